namespace Lintel.Display.ForceMethod;

/// <summary>Menabrea's theorem: the complementary energy as a function of the redundants.</summary>
internal static class LeastWorkView
{
    public static IEnumerable<Block> Show(ForceWorking working, int number, Writer writer)
    {
        var (per, solved) = (ForceView.Per(working, number), working.X[number - 1]);
        var least = VirtualWork
            .Shares(working.Solution.State, working.Solution.State)
            .Select(share => share.IsElastic ? share with { Value = share.Value / 2 } : share)
            .Total();

        // With the other redundants at their true values, U* is a parabola whose curvature is this one's flexibility.
        var own = working.Flexibility[number - 1, number - 1];
        var slope = working
            .Released.Select((_, j) => j == number - 1 ? 0 : working.Flexibility[number - 1, j] * working.X[j])
            .Append(working.LoadTerms[number - 1])
            .ToList();
        var (linear, x) = (RoundOff.Sum(slope), Tex.Of($"X_{number}"));
        var constant = RoundOff.Sum(least, -linear * solved, -own * solved * solved / 2);
        var (gap, flexibility) = (ForceView.Measure(working, number, 0), ForceView.Measure(working, number, number));
        List<Block> blocks =
        [
            new Paragraph(
                writer.Say(
                    working.Released.Count == 1 ? "energy.leastIntro" : "energy.leastOthers",
                    x,
                    working.Released[number - 1].Describe(working.Skeleton)
                )
            ),
            new Equations(
                $"U^* = {Tex.Sum(writer.Bare(constant, Quantity.Energy), writer.Term(linear, gap, x), writer.Term(own / 2, flexibility, $"{x}^2"))}",
                $@"\frac{{\partial U^*}}{{\partial {x}}} = {Tex.Sum(writer.Bare(linear, gap), writer.Term(own, flexibility, x))} = 0"
            ),
        ];
        if (own == 0)
            return
            [
                new Titled(writer.Say("energy.menabrea"), [.. blocks, new Paragraph(writer.Say("force.undecided", x))]),
            ];

        double Energy(double trial) => constant + linear * trial + own * trial * trial / 2;
        var reach = Math.Max(1.25 * Math.Abs(solved), 0.3 * Math.Sqrt(2 * Math.Abs(least) / own)) is > 0 and var span
            ? span
            : 1;
        var rise = Energy(solved + reach) - least;
        var plot = new Plot(
            writer,
            new Box(solved - reach, least - 0.3 * rise, solved + reach, least + 1.05 * rise),
            Plot.Title(writer, x, per),
            Plot.Title(writer, $"U^*", Quantity.Energy)
        );
        plot.Curve(new Pen(Ink.Blue, 2), Energy);
        plot.Canvas.Line(new Pen(Ink.Red, 1, Dash.Dashed), plot.At(solved, least), plot.At(solved, least - 0.3 * rise));
        plot.Canvas.Circle(null, new Fill(Ink.Red), plot.At(solved, least), 4);
        plot.Canvas.Label(
            $"{x} = {writer.Value(solved, per)}",
            plot.At(solved, least) + 4 * Vec.UnitY,
            Vec.UnitY,
            Ink.Red
        );
        var caption = writer.Say("energy.leastCaption", x);
        blocks.Add(new Figure(plot.Canvas.Finish(), caption, caption));
        blocks.Add(
            UnitLoadView.Agreement(
                writer,
                -linear / own,
                solved,
                reach,
                "energy.leastCheck",
                Tex.Of($"{x} = {writer.Value(solved, per)}")
            )
        );
        return [new Titled(writer.Say("energy.menabrea"), blocks)];
    }
}
