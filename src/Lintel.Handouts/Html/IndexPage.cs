namespace Lintel.Handouts.Html;

/// <summary>The page that lists a folder's handouts.</summary>
internal static class IndexPage
{
    /// <summary>Whether a page is an index that Lintel wrote.</summary>
    public static bool IsOne(string html) =>
        html.Contains($"<body class=\"{Page.Index}\" data-save=", StringComparison.Ordinal);

    public static string Write(IReadOnlyList<Notebook> notebooks, string title, ExportOptions options)
    {
        var entries = string.Concat(notebooks.Select(notebook => Entry(notebook, options)));
        var body = $"<main><header><h1>{Markup.Escape(title)}</h1></header><ol>{entries}</ol></main>";
        return Page.Write(title, Page.Index, body, notebooks[0].Language, options);
    }

    private static string Entry(Notebook notebook, ExportOptions options)
    {
        var address = Uri.EscapeDataString(notebook.Name) + options.Extension;
        var title = Markup.Escape(Prose.TitleOf(notebook));
        var sections = notebook.TextCells.SelectMany(cell => new Prose(cell.Source).Headings(level: 2));
        return $"<li><a href=\"{address}\">{title}</a><p>{Markup.Escape(string.Join(" · ", sections))}</p></li>";
    }
}
