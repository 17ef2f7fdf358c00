using Plotly.NET.CSharp;
using GenericChart = Plotly.NET.GenericChart;
using LinearAxis = Plotly.NET.LayoutObjects.LinearAxis;
using StyleParam = Plotly.NET.StyleParam;

namespace Lintel.Display.MomentDistribution;

/// <summary>
/// The live chart of convergence. It is a class apart so that Plotly loads only when it is asked for.
/// </summary>
internal static class ConvergenceChart
{
    /// <summary>A chart of the unbalanced moment against the rounds, on a logarithmic scale.</summary>
    /// <param name="tickStep">The number of rounds between ticks.</param>
    /// <param name="still">What stands for the chart on paper.</param>
    /// <param name="across">The title of the horizontal axis.</param>
    /// <param name="up">The title of the vertical axis.</param>
    public static Block Of(
        List<UnbalancedCurve> curves,
        Line across,
        Line up,
        int tickStep,
        Figure still,
        Writer writer
    )
    {
        var chart = Chart
            .Combine(curves.Select(Trace))
            .WithXAxisStyle<int, int, string>(TitleText: across.ToString())
            .WithYAxisStyle<double, double, string>(TitleText: up.ToString(), AxisType: StyleParam.AxisType.Log);
        chart = Plotly.NET.Chart.withXAxis(Ticks(tickStep), null).Invoke(chart);
        chart = Plotly.NET.Chart.withYAxis(Ticks(1), null).Invoke(chart);
        return PlotlyBlock.Of(chart, writer, still);
    }

    private static GenericChart Trace(UnbalancedCurve curve)
    {
        var rounds = Enumerable.Range(0, curve.Percentages.Length);
        return Chart.Line<int, double, string>(
            rounds,
            curve.Percentages,
            ShowMarkers: true,
            Name: curve.Name.ToString()
        );
    }

    /// <summary>An axis with a tick every so many units, or powers of ten.</summary>
    private static LinearAxis Ticks(int step)
    {
        var axis = new LinearAxis();
        axis.SetProperty("dtick", step);
        return axis;
    }
}
