using System.Text;

namespace Lintel.Handouts.Html;

/// <summary>Lays out one notebook as a handout, or several as a book.</summary>
internal static class Handout
{
    /// <summary>The fewest sections that earn a table of contents.</summary>
    private const int FewestSections = 3;

    /// <param name="book">The title of the book, or null for a single handout.</param>
    public static string Write(
        IReadOnlyList<Notebook> notebooks,
        string? book,
        ExportOptions options,
        Action<Message> warn
    )
    {
        var language = notebooks[0].Language;
        var chapters = notebooks.Select(notebook => ChapterOf(notebook, options, warn)).ToList();
        var body = book is null
            ? HandoutBody(chapters[0], language, options)
            : BookBody(book, chapters, language, options);
        var title = book ?? Prose.TitleOf(notebooks[0]);
        var kind = book is null ? "handout" : "book";
        return Page.Write(title, kind, $"<main>{body}</main>", language, options, RunningTitle(title));
    }

    private static string HandoutBody(Chapter chapter, Language language, ExportOptions options)
    {
        var course = options.Title is null ? "" : $"<p class=\"course\">{Markup.Escape(options.Title)}</p>";
        var contents = chapter.Sections.Count >= FewestSections ? Contents(chapter.Sections, language) : "";
        return $"<article><header>{course}{TitleAndAuthors(chapter)}</header>{contents}{chapter.Html}</article>";
    }

    private static string BookBody(string title, List<Chapter> chapters, Language language, ExportOptions options)
    {
        var edition = language.Say(options.Student ? "page.studentEdition" : "page.edition");
        var cover =
            $"<header class=\"cover\"><div class=\"title\">{Markup.Escape(title)}</div><p>{edition}</p></header>";
        var headings = chapters.SelectMany(chapter => chapter.Sections.Prepend(chapter.Title));
        var html = new StringBuilder(cover).Append(Contents(headings, language));
        foreach (var chapter in chapters)
            html.Append("<article><header>" + TitleAndAuthors(chapter) + "</header>" + chapter.Html + "</article>");
        return html.ToString();
    }

    private static string TitleAndAuthors(Chapter chapter) =>
        $"<h1 id=\"{chapter.Title.Id}\">{chapter.Title.Html}</h1>"
        + $"<p class=\"authors\">{Markup.Escape(chapter.Authors)}</p>";

    /// <summary>The style that prints a title at the foot of every page but the cover.</summary>
    private static string RunningTitle(string title)
    {
        // Every letter is written as a CSS escape, so none can end the string or the style.
        var escaped = string.Concat(title.EnumerateRunes().Select(letter => $"\\{letter.Value:x6}"));
        var onPages = "@page{@bottom-left{content:\"" + escaped + "\"}}";
        return "<style>" + onPages + "@page cover{@bottom-left{content:none}}</style>";
    }

    /// <summary>A notebook as HTML, with its opening heading taken out of the text to be its title.</summary>
    private static Chapter ChapterOf(Notebook notebook, ExportOptions options, Action<Message> warn)
    {
        var writer = new NotebookHtml(notebook, options, warn);
        var html = string.Join('\n', notebook.Cells.Select(writer.Write));
        var title = new Heading(1, Markup.Escape(ProseHtml.IdInBook(notebook.Name)), Markup.Escape(notebook.Name));
        if (writer.Headings is [{ Level: 1 } opening, ..])
        {
            var element = $"<h1 id=\"{opening.Id}\">{opening.Html}</h1>";
            var linkTarget = $"<span id=\"{opening.Id}\"></span>";
            html = html.Replace(element, linkTarget, StringComparison.Ordinal);
            title = title with { Html = opening.Html };
        }
        var sections = writer.Headings.FindAll(heading => heading.Level == 2);
        return new Chapter(title, string.Join(", ", notebook.Authors), sections, html);
    }

    private static string Contents(IEnumerable<Heading> headings, Language language)
    {
        var label = language.Say("page.contents");
        return $"<nav class=\"contents\" aria-label=\"{label}\"><div class=\"label\">{label}</div>"
            + $"<ol>{string.Concat(headings.Select(ContentsEntry))}</ol></nav>";
    }

    private static string ContentsEntry(Heading heading) =>
        $"<li class=\"level{heading.Level}\"><a href=\"#{heading.Id}\">"
        + $"<span>{heading.Html}</span>{PageNumbers.BlankFor(heading.Id)}</a></li>";

    private sealed record Chapter(Heading Title, string Authors, List<Heading> Sections, string Html);
}
