namespace Lintel.Display.LiveFigures;

/// <summary>Writes a live figure: its controls, its first frame, and all its frames compressed.</summary>
internal static class LiveBlock
{
    /// <summary>The most that the compressed frames may add to a page.</summary>
    private const int MostKilobytes = 600;

    /// <summary>How much wider than its largest frame a figure may be made, to hold them all in one place.</summary>
    private const double MostGrowth = 1.35;

    /// <summary>
    /// A figure with controls. It carries the HTML of every frame, one for each combination of the parameters' values,
    /// so that the browser only has to swap them.
    /// </summary>
    /// <param name="start">The frame that is shown first, and printed.</param>
    public static BrowserBlock Of(
        IReadOnlyList<Parameter> parameters,
        IReadOnlyList<object> frames,
        int start,
        Writer writer
    )
    {
        var documents = WithSharedBounds([.. frames.Select(frame => Paper.Of(writer.Show(frame)))], start);
        var pages = documents.ConvertAll(document => HtmlOutput.Write(document, writer.Options.Language));
        var html =
            Widget.Script("live.js")
            + $"<lintel-live data-frames=\"{CompressedFrames(pages)}\">"
            + LiveControls.Html(parameters, writer)
            + $"<div class=\"l-frame\">{pages[start]}</div>"
            + "<div class=\"l-moved\"></div>"
            + "</lintel-live>";
        var settings = Line.Join("; ", parameters.Select(parameter => StartingValue(parameter, writer)));
        return new BrowserBlock(html, [new Paragraph(settings), .. documents[start]]);
    }

    private static Line StartingValue(Parameter parameter, Writer writer) =>
        Line.Concat(parameter.Name, ": ", parameter.Label(parameter.Start, writer));

    /// <summary>
    /// The HTML of every frame, parted by NULs and compressed into one string. It is refused if it is too large.
    /// </summary>
    private static string CompressedFrames(List<string> pages)
    {
        // No frame holds a NUL, since Markup.Escape turns it into a space.
        var packed = Widget.Pack(string.Join('\0', pages));
        if (packed.Length > MostKilobytes * 1000)
            throw Writer.Refusal("live.large", pages.Count, packed.Length / 1000, MostKilobytes);
        return packed;
    }

    /// <summary>
    /// Gives a figure the same bounds in every frame, so that the structure stands still while its diagram moves.
    /// A frame that has more or fewer figures than the first, such as a refusal, is left alone.
    /// </summary>
    private static List<IReadOnlyList<Block>> WithSharedBounds(List<IReadOnlyList<Block>> documents, int start)
    {
        var figureCount = FigureBounds(documents[start]).Count;
        bool IsLikeStart(IReadOnlyList<Block> document) => FigureBounds(document).Count == figureCount;

        var boundsByFrame = documents.Where(IsLikeStart).Select(FigureBounds).ToList();
        var shared = new List<Box?>();
        for (var figure = 0; figure < figureCount; figure++)
            shared.Add(CommonBounds(boundsByFrame.ConvertAll(bounds => bounds[figure])));
        return documents.ConvertAll(document => IsLikeStart(document) ? WithBounds(document, shared) : document);
    }

    private static List<Box> FigureBounds(IReadOnlyList<Block> document) =>
        [.. Paper.Figures(document).Select(figure => figure.Picture.Bounds)];

    /// <summary>
    /// The box that holds all of these, or null if it is so much wider than the widest that the figure would shrink.
    /// </summary>
    private static Box? CommonBounds(List<Box> boxes)
    {
        var all = Box.Union(boxes);
        return all.Width <= MostGrowth * boxes.Max(box => box.Width) ? all : null;
    }

    /// <summary>A document with the box that each of its figures shows replaced.</summary>
    /// <param name="bounds">One for each figure in order, or null to leave it as it is.</param>
    private static IReadOnlyList<Block> WithBounds(IReadOnlyList<Block> document, List<Box?> bounds)
    {
        var remaining = new Queue<Box?>(bounds);
        return Paper.WithFigures(document, figure =>
        {
            var box = remaining.Dequeue() ?? figure.Picture.Bounds;
            return figure with { Picture = figure.Picture with { Bounds = box } };
        });
    }
}
