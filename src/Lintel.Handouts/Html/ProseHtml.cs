using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Lintel.Handouts.Html;

internal sealed record Heading(int Level, string Id, string Html);

/// <summary>Writes a notebook's Markdown as HTML, with its pictures inside and its links led to handouts.</summary>
internal sealed partial class ProseHtml(Notebook notebook, ExportOptions options, Action<Message> warn)
{
    private readonly HashSet<string> ids = [];

    /// <summary>The headings that have been written so far.</summary>
    public List<Heading> Headings { get; } = [];

    /// <summary>In a book, a heading's id starts with its notebook's name. The name alone is the chapter's.</summary>
    public static string IdInBook(string notebookName, string id = "") => $"{notebookName}.{id}";

    /// <summary>
    /// Markdown as HTML, with its formulas, links and pictures ready for a handout. Its headings are given ids, and are
    /// added to <see cref="Headings"/>.
    /// </summary>
    public string Write(string markdown, Cell cell)
    {
        var prose = new Prose(markdown);
        foreach (var heading in prose.Document.Descendants<HeadingBlock>())
            heading.GetAttributes().Id = NewId(prose.Plain(heading.Inline));
        var html = WithFormulas(Rendered(prose), prose);
        html = Links().Replace(html, Relink);
        html = WithImagesInside(html, cell);
        Headings.AddRange(HeadingElements().Matches(html).Select(HeadingOf));
        return html;
    }

    /// <summary>Puts each picture's data in place of its address, or a note in place of one that is missing.</summary>
    public string WithImagesInside(string html, Cell cell) =>
        Images().Replace(html, image => EmbeddedImage(image, cell));

    private static string Rendered(Prose prose)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Prose.Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Replace<CodeBlockRenderer>(new HighlightedCode(prose));
        renderer.Render(prose.Document);
        return html.ToString();
    }

    /// <summary>
    /// Puts the formulas back in HTML that has a placeholder for each. One inside a tag, as in a picture's description,
    /// can only be text.
    /// </summary>
    private static string WithFormulas(string marked, Prose prose)
    {
        var html = new StringBuilder();
        foreach (var (index, part) in Tags().Split(marked).Index())
        {
            var isTag = int.IsOddInteger(index);
            html.Append(prose.Restore(part, text => text, isTag ? AsText : ToTypeset));
        }
        return html.ToString();
    }

    private static string AsText(Formula formula) => Markup.Escape(formula.Written);

    /// <summary>A formula in the element that KaTeX typesets when the page opens.</summary>
    private static string ToTypeset(Formula formula)
    {
        var cssClass = formula.Display ? "math display" : "math";
        return $"<span class=\"{cssClass}\">{Markup.Escape(formula.Tex)}</span>";
    }

    /// <summary>
    /// The heading in a matched h1 to h6 element, without the links in it, since the table of contents makes it a link.
    /// </summary>
    private static Heading HeadingOf(Match element)
    {
        var level = int.Parse(element.Groups["level"].Value, CultureInfo.InvariantCulture);
        return new Heading(level, element.Groups["id"].Value, Anchors().Replace(element.Groups["html"].Value, ""));
    }

    /// <summary>
    /// An unused id for a heading: as in Jupyter, its words joined by hyphens, with a number if they repeat.
    /// </summary>
    private string NewId(string words)
    {
        var stem = words.Trim().Replace(' ', '-');
        var id = stem;
        for (var count = 2; !ids.Add(id); count++)
            id = $"{stem}-{count}";
        return options.Book ? IdInBook(notebook.Name, id) : id;
    }

    /// <summary>
    /// The new address of a link to a notebook or a heading: that of its handout, or of its place in the book.
    /// </summary>
    private string Relink(Match link)
    {
        var name = link.Groups["name"];
        var fragment = link.Groups["fragment"];
        if (options.Book)
        {
            var chapter = name.Success ? name.Value : Uri.EscapeDataString(notebook.Name);
            return "#" + IdInBook(chapter, fragment.Value);
        }
        var file = name.Success ? name.Value + options.Extension : "";
        return fragment.Success ? $"{file}#{fragment.Value}" : file;
    }

    /// <summary>
    /// A matched img element with its picture inside it as a data address, or a note that the picture is missing.
    /// </summary>
    private string EmbeddedImage(Match element, Cell cell)
    {
        var address = WebUtility.HtmlDecode(element.Groups["address"].Value.Trim('"', '\''));
        if (Image.Find(address, notebook, cell, warn) is { } image)
            return $"{element.Groups["before"]}\"{image.DataUrl}\"{element.Groups["after"]}";
        return $"<span class=\"missing\">{Markup.Escape(notebook.Language.Say("page.image", address))}</span>";
    }

    [GeneratedRegex("(<[^>]*>)")]
    private static partial Regex Tags();

    [GeneratedRegex(
        """(?<before><img\b[^>]*?\ssrc\s*=\s*)(?<address>"[^"]*"|'[^']*'|[^\s>]+)(?<after>[^>]*>)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Images();

    /// <summary>The address of a link to a notebook beside this one, to a heading, or to both.</summary>
    [GeneratedRegex(
        """(?<=<a\s[^>]*?href=")(?:(?:\./)?(?<name>[^"#:/]+)\.(?:ipynb|dib))?(?:#(?<fragment>[^"]*))?(?=")"""
    )]
    private static partial Regex Links();

    [GeneratedRegex("""<h(?<level>[1-6]) id="(?<id>[^"]*)">(?<html>.*?)</h\k<level>>""", RegexOptions.Singleline)]
    private static partial Regex HeadingElements();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex Anchors();

    private sealed class HighlightedCode(Prose prose) : HtmlObjectRenderer<CodeBlock>
    {
        protected override void Write(HtmlRenderer renderer, CodeBlock code)
        {
            var language = (code as FencedCodeBlock)?.Info;
            renderer.Write(CodeHtml.Write(prose.AsWritten(code.Lines.ToString()), language));
        }
    }
}
