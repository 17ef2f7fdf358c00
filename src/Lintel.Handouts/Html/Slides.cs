using System.Text.RegularExpressions;

namespace Lintel.Handouts.Html;

/// <summary>
/// Lays out a notebook as slides. Where cells have Jupyter's slide types those decide; otherwise a slide starts at each heading
/// and after each output, so that it holds one figure with the words that lead up to it.
/// </summary>
internal static partial class Slides
{
    public static string Page(Notebook notebook, ExportOptions options, Action<Message> warn)
    {
        var writer = new NotebookHtml(notebook, options, warn);
        var marked = notebook.Cells.Any(cell => TypeOf(cell) is "slide" or "subslide");
        var (slides, full) = (new List<string>(), true);
        foreach (var cell in notebook.Cells.Where(cell => TypeOf(cell) is not ("skip" or "notes")))
        {
            var html = writer.Write(cell);
            foreach (
                var part in (
                    marked || cell.Kind != CellKind.Markdown || cell.Has("solution") || cell.Has("hide-cell")
                        ? [html]
                        : BeforeHeading().Split(html)
                ).Where(part => part.Length > 0)
            )
            {
                if (
                    slides.Count == 0
                    || (
                        marked
                            ? TypeOf(cell) is "slide" or "subslide"
                            : full || BeforeHeading().Match(part) is { Success: true, Index: 0 }
                    )
                )
                    slides.Add("");
                slides[^1] += TypeOf(cell) == "fragment" ? $"<div class=\"fragment\">{part}</div>" : part;
                full = cell.Outputs.Count > 0;
            }
        }
        var body = string.Concat(
            slides.Select(
                (slide, index) =>
                    $"<section class=\"slide\" data-place=\"{index + 1} / {slides.Count}\"><div class=\"sheet\">{slide}</div></section>\n"
            )
        );
        return Html.Page.Write(
            Prose.TitleOf(notebook),
            "slides",
            $"<main>{body}</main><script>{Assets.Text("slides.js")}</script>",
            notebook.Language,
            options,
            $"<style>{Assets.Text("slides.css")}</style>"
        );
    }

    private static string? TypeOf(Cell cell) => cell.Metadata.Text("slideshow", "slide_type");

    [GeneratedRegex("^(?=<h[1-3] id=)", RegexOptions.Multiline)]
    private static partial Regex BeforeHeading();
}
