using System.Net;
using System.Text.RegularExpressions;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Lintel.Handouts.Html;

internal sealed record Heading(int Level, string Id, string Html);

/// <summary>Writes the cells of one notebook as HTML, and gathers its headings.</summary>
internal sealed partial class NotebookHtml(Notebook notebook, ExportOptions options, Action<Message> warn)
{
    private readonly HashSet<string> ids = [];

    public List<Heading> Headings { get; } = [];

    /// <summary>The id of a heading in a book, where every notebook has its own. Without a fragment, that of the notebook.</summary>
    public static string InBook(string name, string fragment = "") =>
        fragment.Length == 0 ? $"{name}." : $"{name}.{fragment}";

    /// <summary>Text without the codes that colour it in a terminal.</summary>
    public static string Uncoloured(string text) => TerminalCodes().Replace(text, "").TrimEnd();

    public string Write(Cell cell)
    {
        var html = cell.Kind switch
        {
            CellKind.Markdown => Write(new Prose(cell.Source), cell),
            CellKind.Code => Folded(cell.Has("hide-input"), "page.code", Input(cell))
                + Folded(cell.Has("hide-output"), "page.output", Outputs(cell)),
            _ when cell.RawType is Output.Html or "html" => cell.Source,
            _ when cell.RawType is null or "" => $"<pre>{Markup.Escape(cell.Source)}</pre>",
            _ => "",
        };
        return cell.Has("solution")
            ? Folded(true, "page.solution", html, "solution")
            : Folded(cell.Has("hide-cell"), "page.cell", html);
    }

    [GeneratedRegex(@"\x1B\[[0-9;]*[A-Za-z]")]
    private static partial Regex TerminalCodes();

    [GeneratedRegex("(<[^>]*>)")]
    private static partial Regex Tags();

    [GeneratedRegex("""<img\b[^>]*?\ssrc\s*=\s*(?<address>"[^"]*"|'[^']*'|[^\s>]+)[^>]*>""", RegexOptions.IgnoreCase)]
    private static partial Regex Images();

    [GeneratedRegex(
        """(?<=<a\s[^>]*?href=")(?:(?:\./)?(?<name>[^"#:/]+)\.(?:ipynb|dib))?(?:#(?<fragment>[^"]*))?(?=")"""
    )]
    private static partial Regex Links();

    [GeneratedRegex("""<h(?<level>[1-6]) id="(?<id>[^"]*)">(?<html>.*?)</h\k<level>>""", RegexOptions.Singleline)]
    private static partial Regex HeadingElements();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex Anchors();

    private static string Math(Formula formula) =>
        $"<span class=\"math{(formula.Display ? " display" : "")}\">{Markup.Escape(formula.Tex)}</span>";

    private string Folded(bool folded, string label, string html, string kind = "folded") =>
        folded && html.Length > 0
            ? $"<details class=\"{kind}\"><summary>{notebook.Language.Say(label)}</summary>{html}</details>"
            : html;

    private string Input(Cell cell) =>
        string.IsNullOrWhiteSpace(cell.Source)
            ? ""
            : CodeHtml.Write(cell.Source, notebook.IsDotNet ? cell.Kernel : notebook.CodeLanguage);

    private string Outputs(Cell cell) =>
        string.Concat(
            cell.Outputs.Select(output => Write(output, cell))
                .Where(html => html.Length > 0)
                .Select(html => $"<div class=\"output\">{html}</div>")
        );

    private string Write(Output output, Cell cell) =>
        output.Best(
            Output.Html,
            "image/svg+xml",
            "image/png",
            "image/jpeg",
            "image/gif",
            Output.Markdown,
            Output.Math,
            Output.Text,
            "application/json"
        ) switch
        {
            (_, var text) when output is { Name: Output.Refusal } => HtmlOutput.Write(
                [new Notice(Tone.Refusal, text)],
                notebook.Language
            ),
            (Output.Html, var html)
                when html.Contains("dni-plaintext", StringComparison.Ordinal)
                    && output.Data.TryGetValue(Output.Text, out var text) => $"<pre>{Markup.Escape(text)}</pre>",
            (Output.Html, var html) => WithImages(html, cell),
            (Output.Markdown or Output.Math, var text) => Write(new Prose(text), cell),
            (Output.Text or "application/json", var text) =>
                $"<pre{(output.IsError() || output.Name == "stderr" ? " class=\"error\"" : "")}>{Markup.Escape(Uncoloured(text))}</pre>",
            ({ } type, var content) when Image.Stored(type, content) is { } image =>
                $"<figure><img src=\"{image.DataUrl}\" alt=\"{Markup.Escape(output.Best(Output.Text).Content)}\"></figure>",
            _ => "",
        };

    private string Write(Prose prose, Cell cell)
    {
        foreach (var heading in prose.Document.Descendants<HeadingBlock>())
            heading.GetAttributes().Id = NewId(prose.Plain(heading.Inline));
        using var text = new StringWriter();
        var renderer = new HtmlRenderer(text);
        Prose.Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Replace<CodeBlockRenderer>(new HighlightedCode(prose));
        renderer.Render(prose.Document);

        // A formula inside a tag, as in a picture's description, can only be text.
        var html = string.Concat(
            Tags()
                .Split(text.ToString())
                .Select(
                    (part, index) =>
                        prose.Restore(
                            part,
                            words => words,
                            formula => index % 2 == 0 ? Math(formula) : Markup.Escape(formula.Written)
                        )
                )
        );
        html = WithImages(Links().Replace(html, Relink), cell);
        Headings.AddRange(
            HeadingElements()
                .Matches(html)
                .Select(found => new Heading(
                    found.Groups["level"].Value[0] - '0',
                    found.Groups["id"].Value,
                    Anchors().Replace(found.Groups["html"].Value, "")
                ))
        );
        return html;
    }

    /// <summary>As in Jupyter, a heading's id is its words joined by hyphens.</summary>
    private string NewId(string words)
    {
        var stem = words.Trim().Replace(' ', '-');
        var id = Enumerable
            .Range(1, int.MaxValue)
            .Select(count => count == 1 ? stem : $"{stem}-{count}")
            .First(ids.Add);
        return options.Book ? InBook(notebook.Name, id) : id;
    }

    /// <summary>A link to another notebook leads to its handout.</summary>
    private string Relink(Match link)
    {
        var (name, fragment) = (link.Groups["name"], link.Groups["fragment"]);
        return options.Book
            ? $"#{InBook(name.Success ? name.Value : Uri.EscapeDataString(notebook.Name), fragment.Value)}"
            : (name.Success ? name.Value + options.Extension : "") + (fragment.Success ? $"#{fragment.Value}" : "");
    }

    private string WithImages(string html, Cell cell) =>
        Images()
            .Replace(html, element =>
            {
                var written = element.Groups["address"];
                var address = WebUtility.HtmlDecode(written.Value.Trim('"', '\''));
                return Image.Find(address, notebook, cell, warn) is { } image
                    ? element
                        .Value.Remove(written.Index - element.Index, written.Length)
                        .Insert(written.Index - element.Index, $"\"{image.DataUrl}\"")
                    : $"<span class=\"missing\">{Markup.Escape(notebook.Language.Say("page.image", address))}</span>";
            });

    private sealed class HighlightedCode(Prose prose) : HtmlObjectRenderer<CodeBlock>
    {
        protected override void Write(HtmlRenderer renderer, CodeBlock code) =>
            renderer.Write(CodeHtml.Write(prose.AsWritten(code.Lines.ToString()), (code as FencedCodeBlock)?.Info));
    }
}
