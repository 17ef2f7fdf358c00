using GenericChart = Plotly.NET.GenericChart;

namespace Lintel.Display.Charts;

/// <summary>Puts a Plotly.NET chart in a document, with plotly.js inside it so that it works offline.</summary>
internal static class PlotlyBlock
{
    private static readonly Lazy<string> Library = new(PackLibrary);

    /// <summary>
    /// The chart takes the page's width and colours. <paramref name="still"/> stands for it on paper, in text, in a
    /// live figure and where WebGL is missing. Plotly reads tags in its labels, so pass a user's names through
    /// <see cref="Markup.Escape"/>.
    /// </summary>
    public static BrowserBlock Of(GenericChart chart, Writer writer, params IReadOnlyList<Block> still)
    {
        var figure = Widget.Pack(GenericChart.toJson(chart));
        var picture = $"<div class=\"l-still\">{HtmlOutput.Write(still, writer.Options.Language)}</div>";
        var element = $"<lintel-chart data-figure=\"{figure}\">{picture}</lintel-chart>";
        return new BrowserBlock(Library.Value + Widget.Script("chart.js") + element, still);
    }

    /// <summary>The copy of plotly.js that Plotly.NET carries, compressed into a script element.</summary>
    private static string PackLibrary()
    {
        var assembly = typeof(GenericChart).Assembly;
        var resource = assembly
            .GetManifestResourceNames()
            .Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        var packed = Widget.Pack(reader.ReadToEnd());
        return $"<script data-lintel=\"plotly.js\" type=\"application/gzip\">{packed}</script>";
    }
}
