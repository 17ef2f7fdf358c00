namespace Lintel.Display.MomentDistribution;

/// <summary>The largest unbalanced moment of one table after each round, as percentages of the first.</summary>
internal sealed record UnbalancedCurve(Line Name, double[] Percentages);

/// <summary>How the unbalanced moment of each table falls, on a logarithmic scale.</summary>
internal static class ConvergenceView
{
    private const double Width = 420;
    private const double Height = 210;
    private const int MostTicks = 12;

    private const double KeyLength = 26;
    private const double KeySpacing = 22;
    private const double AxisTitleDrop = 22;
    private static readonly Vec KeyOffset = new(18, -10);

    /// <summary>One for each table that is charted.</summary>
    private static readonly Pen[] Pens =
    [
        new(Ink.Blue, 1.7),
        new(Ink.Red, 1.7, Dash.Dashed),
        new(Ink.Green, 1.7, Dash.Dotted),
        new(Ink.Purple, 1.7, Dash.Axis),
    ];

    /// <summary>
    /// A chart of how the unbalanced moment falls, round by round, in the table of the loads and those of the first
    /// sways.
    /// </summary>
    public static IEnumerable<Block> Show(DistributionConvergenceStep step, Writer writer)
    {
        var curves = new List<UnbalancedCurve>();
        for (var stage = 0; stage < Math.Min(Pens.Length, step.Stages.Tables.Length); stage++)
        {
            var name = stage == 0 ? writer.Say("word.loads") : writer.Say("cross.swayNumber", stage);
            curves.Add(new UnbalancedCurve(name, step.Percentages(stage)));
        }
        const int fewestPointsOfALine = 2;
        curves.RemoveAll(curve => curve.Percentages.Length < fewestPointsOfALine);
        if (curves.Count == 0)
            return [new Paragraph(writer.Say("cross.noChart"))];

        var across = writer.Say(step.Stages.Schedule.OneAtATime ? "cross.axisReleases" : "cross.axisCycles");
        var up = writer.Say("cross.axisUnbalanced");
        var still = new Figure(Still(curves, across, writer), up, up);
        var tickStep = curves.Max(curve => curve.Percentages.Length) / MostTicks + 1;
        return [ConvergenceChart.Of(curves, across, up, tickStep, still, writer)];
    }

    /// <summary>The chart of unbalanced moments as a drawing, for paper.</summary>
    /// <param name="across">The title of the horizontal axis.</param>
    private static Picture Still(List<UnbalancedCurve> curves, Line across, Writer writer)
    {
        var percentages = curves.SelectMany(curve => curve.Percentages).ToList();
        // The powers of ten at the top and bottom of the logarithmic axis.
        var top = (int)Math.Ceiling(Math.Log10(percentages.Max()) - Tolerance.Negligible);
        var bottom = Math.Min((int)Math.Floor(Math.Log10(percentages.Min())), top - 1);
        var plot = new LogPlot(curves.Max(curve => curve.Percentages.Length) - 1, bottom, top);

        var canvas = new Canvas();
        DrawAxes(canvas, plot, writer);
        foreach (var (index, curve) in curves.Index())
        {
            var key = plot.At(plot.Rounds, top) + KeyOffset - index * KeySpacing * Vec.UnitY;
            DrawCurve(canvas, plot, curve, Pens[index], key);
        }
        canvas.Label(across.ToTex(), new Vec(Width / 2, -AxisTitleDrop), -Vec.UnitY);
        return canvas.Finish();
    }

    private static void DrawAxes(Canvas canvas, LogPlot plot, Writer writer)
    {
        for (var power = plot.Bottom; power <= plot.Top; power++)
        {
            var left = plot.At(0, power);
            canvas.Add(new Shape([left, plot.At(plot.Rounds, power)], new Pen(Ink.Grey, 0.4)), background: true);
            canvas.Label(writer.Number(Math.Pow(10, power)), left, -Vec.UnitX, Ink.Grey, Canvas.SmallText);
        }
        for (var round = 0; round <= plot.Rounds; round += plot.Rounds / MostTicks + 1)
            canvas.Label($"{round}", plot.At(round, plot.Bottom), -Vec.UnitY, Ink.Grey, Canvas.SmallText);
        canvas.Line(
            new Pen(Ink.Black, 1),
            plot.At(0, plot.Top),
            plot.At(0, plot.Bottom),
            plot.At(plot.Rounds, plot.Bottom)
        );
    }

    /// <summary>Draws one table's unbalanced moments, with a dot for each round, and its entry in the legend.</summary>
    /// <param name="key">Where that entry starts on the page.</param>
    private static void DrawCurve(Canvas canvas, LogPlot plot, UnbalancedCurve curve, Pen pen, Vec key)
    {
        List<Vec> points = [.. curve.Percentages.Select((percentage, round) => plot.At(round, Math.Log10(percentage)))];
        canvas.Line(pen, points);
        foreach (var point in points)
            canvas.Circle(null, new Fill(pen.Ink), point, radius: 2.6);
        canvas.Line(pen, key, key + KeyLength * Vec.UnitX);
        canvas.Label(curve.Name.ToTex(), key + (KeyLength + 2) * Vec.UnitX, Vec.UnitX, pen.Ink);
    }

    /// <summary>Rounds across, and powers of ten from <paramref name="Bottom"/> up to <paramref name="Top"/>.</summary>
    private sealed record LogPlot(int Rounds, int Bottom, int Top)
    {
        public Vec At(int round, double power) =>
            new(Width * round / Rounds, Height * (power - Bottom) / (Top - Bottom));
    }
}
