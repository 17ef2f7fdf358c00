using Plotly.NET.CSharp;
using StyleParam = Plotly.NET.StyleParam;

namespace Lintel.Display.MomentDistribution;

/// <summary>The largest unbalanced moment after each release, on a logarithmic scale, for each table of a distribution.</summary>
internal static class ConvergenceChart
{
    private const int MostCurves = 4;
    private const double Width = 420,
        Height = 210;

    private static readonly (Ink Ink, Dash Dash)[] Pens =
    [
        (Ink.Blue, Dash.Solid),
        (Ink.Red, Dash.Dashed),
        (Ink.Green, Dash.Dotted),
        (Ink.Purple, Dash.Axis),
    ];

    public static Block Of(MomentDistributionWorking working, HandText text)
    {
        var writer = text.Writer;
        List<Curve> curves =
        [
            .. working
                .Tables.Take(MostCurves)
                .Select(
                    (table, stage) =>
                        new Curve(
                            stage == 0 ? writer.Say("word.loads") : writer.Say("cross.swayNumber", stage),
                            [
                                100,
                                .. table
                                    .Releases.Select(release => 100 * release.Left / table.FirstUnbalanced)
                                    .TakeWhile(share => share > 1e-9),
                            ]
                        )
                )
                .Where(curve => curve.Shares.Length > 1),
        ];
        if (curves.Count == 0)
            return text.Say("cross.noChart");
        var (across, up) = (
            writer.Say(working.Schedule.OneAtATime ? "cross.axisReleases" : "cross.axisCycles"),
            writer.Say("cross.axisUnbalanced")
        );
        var chart = Chart
            .Combine(
                curves.Select(curve =>
                    Chart.Line<int, double, string>(
                        Enumerable.Range(0, curve.Shares.Length),
                        curve.Shares,
                        ShowMarkers: true,
                        Name: curve.Name.ToString()
                    )
                )
            )
            .WithXAxisStyle<int, int, string>(TitleText: across.ToString())
            .WithYAxisStyle<double, double, string>(TitleText: up.ToString(), AxisType: StyleParam.AxisType.Log);
        chart = Plotly
            .NET.Chart.withXAxis(Ticks(curves.Max(curve => curve.Shares.Length) / 12 + 1), null)
            .Invoke(chart);
        return PlotlyBlock.Of(
            Plotly.NET.Chart.withYAxis(Ticks(1), null).Invoke(chart),
            writer,
            Still(curves, across, up, writer)
        );
    }

    /// <summary>An axis with a tick every so many units, or powers of ten.</summary>
    private static Plotly.NET.LayoutObjects.LinearAxis Ticks(int step)
    {
        var axis = new Plotly.NET.LayoutObjects.LinearAxis();
        axis.SetProperty("dtick", step);
        return axis;
    }

    private static Figure Still(List<Curve> curves, Line across, Line up, Writer writer)
    {
        var (canvas, steps) = (new Canvas(), curves.Max(curve => curve.Shares.Length) - 1);
        var (low, high) = (
            (int)Math.Floor(Math.Log10(curves.Min(curve => curve.Shares.Min()))),
            (int)Math.Ceiling(Math.Log10(curves.Max(curve => curve.Shares.Max())) - 1e-9)
        );
        low = Math.Min(low, high - 1);
        Vec At(int step, double power) => new(Width * step / steps, Height * (power - low) / (high - low));
        for (var power = low; power <= high; power++)
        {
            canvas.Add(new Shape([At(0, power), At(steps, power)], new Pen(Ink.Grey, 0.4)), background: true);
            canvas.Label(writer.Number(Math.Pow(10, power)), At(0, power), -Vec.UnitX, Ink.Grey, Canvas.SmallText);
        }
        for (var step = 0; step <= steps; step += steps / 12 + 1)
            canvas.Label($"{step}", At(step, low), -Vec.UnitY, Ink.Grey, Canvas.SmallText);
        canvas.Line(new Pen(Ink.Black, 1), At(0, high), At(0, low), At(steps, low));
        foreach (var (index, curve) in curves.Index())
        {
            var (pen, key) = (
                new Pen(Pens[index].Ink, 1.7, Pens[index].Dash),
                At(steps, high) + new Vec(18, -10 - 22 * index)
            );
            List<Vec> points = [.. curve.Shares.Select((share, step) => At(step, Math.Log10(share)))];
            canvas.Line(pen, points);
            points.ForEach(point => canvas.Circle(null, new Fill(pen.Ink), point, 2.6));
            canvas.Line(pen, key, key + 26 * Vec.UnitX);
            canvas.Label(curve.Name.ToTex(), key + 28 * Vec.UnitX, Vec.UnitX, pen.Ink);
        }
        canvas.Label(across.ToTex(), new Vec(Width / 2, -22), -Vec.UnitY);
        return new Figure(canvas.Finish(), up, up);
    }

    private sealed record Curve(Line Name, double[] Shares);
}
