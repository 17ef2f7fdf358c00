using System.Runtime.CompilerServices;
using Plotly.NET.CSharp;

namespace Lintel.Display.Influence;

/// <summary>An influence line as a Plotly chart. Only this class names Plotly, which loads when it is called.</summary>
internal static class InfluenceChart
{
    private const int StepsPerPiece = 24;

    /// <summary>The chart of a line.</summary>
    /// <param name="still">The figure that is shown where a chart cannot run, as in print.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static BrowserBlock Of(InfluenceLine line, Writer writer, Figure still)
    {
        var distances = new List<double>();
        var ordinates = new List<double>();
        foreach (var piece in line.Curve.Pieces)
        {
            for (var step = 0; step <= StepsPerPiece; step++)
            {
                // Position takes -1 at the piece's start and 1 at its end.
                var distance = piece.Position(2.0 * step / StepsPerPiece - 1);
                distances.Add(distance);
                ordinates.Add(line.Clean(piece.At(distance)));
            }
        }

        var xTitle = writer.Column(writer.Say("line.position"), Quantity.Length);
        var yTitle = Plot.Title(writer, Tex.Raw(@"\eta"), line.Response.OrdinateQuantity);
        var chart = Chart
            .Area<double, double, string>(distances, ordinates)
            .WithXAxisStyle<double, double, string>(TitleText: Markup.Escape(xTitle.ToString()))
            .WithYAxisStyle<double, double, string>(TitleText: Markup.Escape(yTitle.ToString()));
        return PlotlyBlock.Of(chart, writer, still);
    }
}
