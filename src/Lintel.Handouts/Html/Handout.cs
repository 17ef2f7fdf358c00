using System.Text;

namespace Lintel.Handouts.Html;

/// <summary>Lays out one notebook as a handout, or several as a book.</summary>
internal static class Handout
{
    /// <summary>The fewest sections that earn a table of contents.</summary>
    private const int FewestSections = 3;

    /// <param name="book">The title of the book, or null for a single handout.</param>
    public static string Page(
        IReadOnlyList<Notebook> notebooks,
        string? book,
        ExportOptions options,
        Action<Message> warn
    )
    {
        var language = notebooks[0].Language;
        var chapters = notebooks.Select(notebook => Chapter(notebook, options, warn)).ToList();
        var (title, body) = (book ?? Prose.TitleOf(notebooks[0]), new StringBuilder("<main>"));
        if (book is not null)
            body.Append("<header class=\"cover\"><div class=\"title\">")
                .Append(Markup.Escape(book))
                .Append("</div><p>")
                .Append(language.Say(options.Student ? "page.studentEdition" : "page.edition"))
                .Append("</p></header>")
                .Append(Contents(chapters.SelectMany(chapter => chapter.Sections.Prepend(chapter.Title)), language));
        foreach (var (notebook, (heading, sections, html)) in notebooks.Zip(chapters))
        {
            var authors = (notebook.Metadata["authors"] as System.Text.Json.Nodes.JsonArray ?? []).Select(author =>
                author.Text("name") ?? author.Text()
            );
            body.Append("<article><header>")
                .Append(
                    book is null && options.Title is { } course
                        ? $"<p class=\"course\">{Markup.Escape(course)}</p>"
                        : ""
                )
                .Append("<h1 id=\"")
                .Append(heading.Id)
                .Append("\">")
                .Append(heading.Html)
                .Append("</h1><p class=\"authors\">")
                .Append(Markup.Escape(string.Join(", ", authors)))
                .Append("</p></header>")
                .Append(book is null && sections.Count >= FewestSections ? Contents(sections, language) : "")
                .Append(html)
                .Append("</article>");
        }
        var runningTitle = string.Concat(title.EnumerateRunes().Select(letter => $"\\{letter.Value:x6}"));
        return Html.Page.Write(
            title,
            book is null ? "handout" : "book",
            body.Append("</main>").ToString(),
            language,
            options,
            $"<style>@page{{@bottom-left{{content:\"{runningTitle}\"}}}}@page cover{{@bottom-left{{content:none}}}}</style>"
        );
    }

    /// <summary>A notebook's opening heading is taken out of its text, to be its title.</summary>
    private static (Heading Title, List<Heading> Sections, string Html) Chapter(
        Notebook notebook,
        ExportOptions options,
        Action<Message> warn
    )
    {
        var writer = new NotebookHtml(notebook, options, warn);
        var html = string.Join('\n', notebook.Cells.Select(writer.Write));
        var title = new Heading(1, Markup.Escape(NotebookHtml.InBook(notebook.Name)), Markup.Escape(notebook.Name));
        if (writer.Headings is [{ Level: 1 } first, ..])
        {
            html = html.Replace(
                $"<h1 id=\"{first.Id}\">{first.Html}</h1>",
                $"<span id=\"{first.Id}\"></span>",
                StringComparison.Ordinal
            );
            title = title with { Html = first.Html };
        }
        return (title, writer.Headings.FindAll(heading => heading.Level == 2), html);
    }

    private static string Contents(IEnumerable<Heading> headings, Language language) =>
        $"<nav class=\"contents\" aria-label=\"{language.Say("page.contents")}\"><div class=\"label\">{language.Say("page.contents")}</div><ol>"
        + string.Concat(
            headings.Select(heading =>
                $"<li class=\"level{heading.Level}\"><a href=\"#{heading.Id}\"><span>{heading.Html}</span>{PdfDocument.PageNumberOf(heading.Id)}</a></li>"
            )
        )
        + "</ol></nav>";
}
