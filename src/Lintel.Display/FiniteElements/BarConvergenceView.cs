namespace Lintel.Display.FiniteElements;

/// <summary>The errors of a bar's elements as they are halved, in a table and on a logarithmic graph.</summary>
internal static class BarConvergenceView
{
    private const int RateDecimals = 2;

    /// <summary>The logarithm at the top of the graph: a little above an error of 1.</summary>
    private const double HighestLogarithm = 0.3;

    // Sizes in pixels.
    private const double Height = 200;
    private const double LineWidth = 1.5;
    private const double LabelGap = 4;

    public static IEnumerable<Block> Show(BarConvergenceStep step, Writer writer) =>
        [new Paragraph(writer.Say("bar.convergence")), new SideBySide([ErrorTable(step, writer), Graph(step, writer)])];

    /// <summary>
    /// A row of errors for each mesh, with two-node and three-node elements, and a last row of their rates of
    /// convergence.
    /// </summary>
    private static Table ErrorTable(BarConvergenceStep step, Writer writer)
    {
        Line Heading(BarErrorSeries series) => writer.Symbol(series.Symbol);
        Line Rate(BarErrorSeries series) =>
            series.Rate is { } rate ? writer.Number(Math.Round(rate.Value, RateDecimals)) : "–";
        IEnumerable<Line> Errors(int mesh) => step.Series.Select(series => (Line)writer.Bare(series.Errors[mesh]));

        Line[] header = [writer.Say("bar.elements"), .. step.Series.Select(Heading)];
        var table = Table.Of(writer, header, step.ElementCounts.Index(), row =>
            [Line.Math($"{row.Item}"), .. Errors(row.Index)]
        );
        return table.WithTotal([writer.Say("bar.rate"), .. step.Series.Select(Rate)]) with
        {
            Groups = [(Line.Empty, 1), (writer.Say("bar.twoNodes"), 2), (writer.Say("bar.threeNodes"), 2)],
        };
    }

    /// <summary>Plots log₁₀ of each error against the number of times that the elements have been halved.</summary>
    private static Figure Graph(BarConvergenceStep step, Writer writer)
    {
        var logarithms = step.Series.SelectMany(Logarithms).Select(point => point.Y);
        var lowest = Math.Floor(logarithms.Append(-1).Min());
        var range = new Box(0, lowest, step.ElementCounts.Count - 1, HighestLogarithm);
        var yTitle = Line.Math($@"\text{{log}}_{{10}}\,e");
        var plot = new Plot(writer, range, writer.Say("bar.halvings"), yTitle, CurveGraph.Width, Height);
        foreach (var series in step.Series.Where(series => series.Rate is not null))
            Draw(series, plot, writer);

        var caption = writer.Say("bar.convergenceAlt");
        return new Figure(plot.Canvas.Finish(), caption, caption);
    }

    /// <summary>
    /// A point for each error that is not zero: X is how many times the elements were halved, and Y the error's log₁₀.
    /// </summary>
    private static IEnumerable<Vec> Logarithms(BarErrorSeries series)
    {
        foreach (var (halvings, error) in series.Errors.Index())
        {
            if (error.Value > 0)
                yield return new Vec(halvings, Math.Log10(error.Value));
        }
    }

    /// <summary>
    /// Draws one series of errors. Two-node elements have open marks and three-node ones full, so that they differ in
    /// grey too.
    /// </summary>
    private static void Draw(BarErrorSeries series, Plot plot, Writer writer)
    {
        var ink = series.Nodes == 2 ? Ink.Blue : Ink.Red;
        var fill = new Fill(series.Nodes == 2 ? Ink.Paper : ink);
        var dash = series.Symbol == BarErrorSeries.InEnergy ? Dash.Solid : Dash.Dashed;
        var points = Logarithms(series).Select(point => plot.At(point.X, point.Y)).ToList();

        plot.Canvas.Line(new Pen(ink, LineWidth, dash), points);
        foreach (var point in points)
            plot.Canvas.Circle(new Pen(ink), fill, point, CurveGraph.MarkRadius);
        Tex name = $@"{writer.Symbol(series.Symbol)}\;({series.Nodes})";
        plot.Canvas.Label(name, points[^1] + new Vec(LabelGap, 0), Vec.UnitX, ink, Canvas.SmallText);
    }
}
