namespace Lintel.Handouts.Html;

/// <summary>The page that lists a folder's handouts.</summary>
internal static class IndexPage
{
    public const string Kind = "index";

    public static bool IsOne(string html) =>
        html.Contains($"<body class=\"{Kind}\" data-save=", StringComparison.Ordinal);

    public static string Write(IReadOnlyList<Notebook> notebooks, string title, ExportOptions options) =>
        Page.Write(
            title,
            Kind,
            $"<main><header><h1>{Markup.Escape(title)}</h1></header><ol>{string.Concat(notebooks.Select(notebook => Entry(notebook, options)))}</ol></main>",
            notebooks[0].Language,
            options
        );

    private static string Entry(Notebook notebook, ExportOptions options)
    {
        var sections = notebook
            .Cells.Where(cell => cell.Kind == CellKind.Markdown)
            .Select(cell => new Prose(cell.Source))
            .SelectMany(prose =>
                prose
                    .Document.OfType<Markdig.Syntax.HeadingBlock>()
                    .Where(heading => heading.Level == 2)
                    .Select(heading => prose.Plain(heading.Inline))
            );
        return $"<li><a href=\"{Uri.EscapeDataString(notebook.Name)}{options.Extension}\">{Markup.Escape(Prose.TitleOf(notebook))}</a>"
            + $"<p>{Markup.Escape(string.Join(" · ", sections))}</p></li>";
    }
}
