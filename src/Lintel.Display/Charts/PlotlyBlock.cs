using GenericChart = Plotly.NET.GenericChart;

namespace Lintel.Display.Charts;

/// <summary>Puts a Plotly.NET chart in a document, with plotly.js inside it so that it works offline.</summary>
internal static class PlotlyBlock
{
    private static readonly Lazy<string> Library = new(() =>
    {
        var assembly = typeof(GenericChart).Assembly;
        using var reader = new StreamReader(
            assembly.GetManifestResourceStream(
                assembly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
            )!
        );
        return $"<script data-lintel=\"plotly.js\" type=\"application/gzip\">{Widget.Pack(reader.ReadToEnd())}</script>";
    });

    /// <summary>
    /// The chart takes the page's width and colours. <paramref name="still"/> stands for it on paper, in text, in a live figure
    /// and where WebGL is missing. Plotly reads tags in its labels, so pass a user's names through <see cref="Markup.Escape"/>.
    /// </summary>
    public static BrowserBlock Of(GenericChart chart, Writer writer, params IReadOnlyList<Block> still) =>
        new(
            $"{Library.Value}{Widget.Script("chart.js")}<lintel-chart data-figure=\"{Widget.Pack(GenericChart.toJson(chart))}\">"
                + $"<div class=\"l-still\">{HtmlOutput.Write(still, writer.Options.Language)}</div></lintel-chart>",
            still
        );
}
