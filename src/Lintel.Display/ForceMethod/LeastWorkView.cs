namespace Lintel.Display.ForceMethod;

/// <summary>Lays out Menabrea's theorem: the complementary energy as a function of one redundant.</summary>
internal static class LeastWorkView
{
    /// <summary>
    /// The theorem of least work for one redundant X: the complementary energy U*, ∂U*/∂X = 0, and a plot of its
    /// minimum.
    /// </summary>
    public static IEnumerable<Block> Show(LeastWorkStep step, Writer writer)
    {
        var x = writer.Symbol(step.X.Symbol);
        var intro = step.States.Count == 1 ? "energy.leastIntro" : "energy.leastOthers";
        yield return new Paragraph(writer.Say(intro, x, step.Redundant.Describe(step.States.Skeleton)));
        yield return new Equations(
            $"U^* = {writer.Print(step.Energy)}",
            $@"\frac{{\partial U^*}}{{\partial {x}}} = {writer.Print(step.Stationary)}"
        );
        // Only rigid members carry this X, so U* has no minimum in it.
        if (step.Flexibility.Value == 0)
        {
            yield return new Paragraph(writer.Say("force.undecided", x));
            yield break;
        }
        yield return Parabola(step, writer);
        yield return writer.Check(step.Check, "energy.leastCheck", writer.Result(step.Minimum));
    }

    /// <summary>The plot of U* against X, with its minimum marked.</summary>
    private static Figure Parabola(LeastWorkStep step, Writer writer)
    {
        double Energy(double trial) => step.Energy.ValueAt(step.X, trial);
        var x = writer.Symbol(step.X.Symbol);
        var minimum = step.Minimum.Value;
        var least = step.LeastEnergy.Value;
        var reach = Reach(step);
        var rise = Energy(minimum + reach) - least;
        var range = new Box(minimum - reach, least - 0.3 * rise, minimum + reach, least + 1.05 * rise);
        var plot = new Plot(
            writer,
            range,
            Plot.Title(writer, x, step.X.Quantity),
            Plot.Title(writer, $"U^*", Quantity.Energy)
        );
        plot.Curve(new Pen(Ink.Blue, 2), Energy);

        var lowest = plot.At(minimum, least);
        plot.Canvas.Line(new Pen(Ink.Red, 1, Dash.Dashed), lowest, plot.At(minimum, range.Bottom));
        plot.Canvas.Circle(null, new Fill(Ink.Red), lowest, 4);
        plot.Canvas.Label(writer.Result(step.Minimum), lowest + 4 * Vec.UnitY, Vec.UnitY, Ink.Red);
        var caption = writer.Say("energy.leastCaption", x);
        return new Figure(plot.Canvas.Finish(), caption, caption);
    }

    /// <summary>
    /// How far the plot runs on each side of the minimum: past X = 0, and far enough to show a curve.
    /// </summary>
    private static double Reach(LeastWorkStep step)
    {
        // NaturalSize is the X that would alone store the least energy, which gives a scale even if the minimum is at
        // 0.
        var reach = Math.Max(1.25 * Math.Abs(step.Minimum.Value), 0.3 * step.NaturalSize);
        return reach > 0 ? reach : 1;
    }
}
