using System.Text.RegularExpressions;

namespace Lintel.Handouts.Html;

/// <summary>Lays out a notebook as slides.</summary>
internal static partial class Slides
{
    public static string Write(Notebook notebook, ExportOptions options, Action<Message> warn)
    {
        var writer = new NotebookHtml(notebook, options, warn);
        var cells = notebook.Cells.Where(cell => SlideTypeOf(cell) is not ("skip" or "notes")).ToList();
        var slides = cells.Exists(StartsSlide) ? AsMarked(cells, writer) : AtHeadingsAndOutputs(cells, writer);
        var sections = slides.Select((slide, index) => Section(slide, index + 1, slides.Count));
        var body = $"<main>{string.Concat(sections)}</main><script>{Assets.Text("slides.js")}</script>";
        var style = $"<style>{Assets.Text("slides.css")}</style>";
        return Page.Write(Prose.TitleOf(notebook), "slides", body, notebook.Language, options, style);
    }

    /// <summary>Divides a notebook where its author has, with Jupyter's slide types.</summary>
    private static List<string> AsMarked(List<Cell> cells, NotebookHtml writer)
    {
        var slides = new List<string>();
        foreach (var cell in cells)
        {
            var html = writer.Write(cell);
            if (html.Length > 0)
                Add(slides, html, cell, onNewSlide: StartsSlide(cell));
        }
        return slides;
    }

    /// <summary>
    /// Starts a slide at each heading and after each output, so that it holds one figure with the words that lead up
    /// to it.
    /// </summary>
    private static List<string> AtHeadingsAndOutputs(List<Cell> cells, NotebookHtml writer)
    {
        var slides = new List<string>();
        var followsOutput = false;
        foreach (var cell in cells)
        {
            var html = writer.Write(cell);

            // A solution or a hidden cell is folded into one box, which cannot be split at its headings.
            var isOpenProse = cell.Kind == CellKind.Markdown && !cell.Has("solution") && !cell.Has("hide-cell");
            var parts = isOpenProse ? BeforeHeading().Split(html) : [html];
            foreach (var part in parts.Where(part => part.Length > 0))
            {
                var startsWithHeading = BeforeHeading().Match(part) is { Success: true, Index: 0 };
                Add(slides, part, cell, onNewSlide: followsOutput || startsWithHeading);
                followsOutput = cell.Outputs.Count > 0;
            }
        }
        return slides;
    }

    /// <summary>
    /// Adds some of a cell's HTML to the last slide, or to a new one. A fragment is revealed as a step of its slide.
    /// </summary>
    private static void Add(List<string> slides, string html, Cell cell, bool onNewSlide)
    {
        if (onNewSlide || slides.Count == 0)
            slides.Add("");
        slides[^1] += SlideTypeOf(cell) == "fragment" ? $"<div class=\"fragment\">{html}</div>" : html;
    }

    private static string Section(string slide, int number, int count) =>
        $"<section class=\"slide\" data-place=\"{number} / {count}\"><div class=\"sheet\">{slide}</div></section>\n";

    private static string? SlideTypeOf(Cell cell) => cell.Metadata.Text("slideshow", "slide_type");

    private static bool StartsSlide(Cell cell) => SlideTypeOf(cell) is "slide" or "subslide";

    [GeneratedRegex("^(?=<h[1-3] id=)", RegexOptions.Multiline)]
    private static partial Regex BeforeHeading();
}
