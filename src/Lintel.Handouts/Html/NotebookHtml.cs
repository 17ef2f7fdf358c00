namespace Lintel.Handouts.Html;

/// <summary>Writes the cells of one notebook as HTML, and gathers its headings.</summary>
internal sealed class NotebookHtml(Notebook notebook, ExportOptions options, Action<Message> warn)
{
    private const string Json = "application/json";

    /// <summary>The forms of an output that a page can show, best first.</summary>
    private static readonly string[] Forms =
    [
        Output.Html,
        Image.Svg,
        Image.Png,
        Image.Jpeg,
        Image.Gif,
        Output.Markdown,
        Output.Math,
        Output.Text,
        Json,
    ];

    private readonly ProseHtml prose = new(notebook, options, warn);

    /// <summary>The headings of the cells that have been written so far.</summary>
    public List<Heading> Headings => prose.Headings;

    public string Write(Cell cell)
    {
        var html = cell.Kind switch
        {
            CellKind.Markdown => prose.Write(cell.Source, cell),
            CellKind.Code => Input(cell) + Outputs(cell),
            _ => Raw(cell),
        };
        if (cell.Has("solution"))
            return Folded("page.solution", html, cssClass: "solution");
        return cell.Has("hide-cell") ? Folded("page.cell", html) : html;
    }

    /// <summary>A raw cell as HTML, or nothing if it is meant for another format.</summary>
    private static string Raw(Cell cell) =>
        cell.RawType switch
        {
            Output.Html or "html" => cell.Source,
            null or "" => $"<pre>{Markup.Escape(cell.Source)}</pre>",
            _ => "",
        };

    /// <summary>HTML inside a closed fold, which the reader opens by its label.</summary>
    private string Folded(string labelKey, string html, string cssClass = "folded")
    {
        if (html.Length == 0)
            return "";
        return $"<details class=\"{cssClass}\"><summary>{notebook.Language.Say(labelKey)}</summary>{html}</details>";
    }

    private string Input(Cell cell)
    {
        if (string.IsNullOrWhiteSpace(cell.Source))
            return "";
        var html = CodeHtml.Write(cell.Source, notebook.IsDotNet ? cell.Kernel : notebook.CodeLanguage);
        return cell.Has("hide-input") ? Folded("page.code", html) : html;
    }

    private string Outputs(Cell cell)
    {
        var shown = cell.Outputs.Select(output => Write(output, cell)).Where(html => html.Length > 0);
        var all = string.Concat(shown.Select(html => $"<div class=\"output\">{html}</div>"));
        return cell.Has("hide-output") ? Folded("page.output", all) : all;
    }

    private string Write(Output output, Cell cell)
    {
        var (form, content) = output.Best(Forms);
        if (output.Name == Output.Refusal)
            return HtmlOutput.Write([new Notice(Tone.Refusal, content)], notebook.Language);
        return form switch
        {
            null => "",
            Output.Html when IsOnlyText(output) => $"<pre>{Markup.Escape(output.Data[Output.Text])}</pre>",
            Output.Html => prose.WithImagesInside(content, cell),
            Output.Markdown or Output.Math => prose.Write(content, cell),
            Output.Text or Json => Printed(output, content),
            _ => Picture(Image.Stored(form, content), description: output.Best(Output.Text).Content),
        };
    }

    /// <summary>Whether the HTML is the kernel's wrapping of a value that is also there as plain text.</summary>
    private static bool IsOnlyText(Output output) =>
        output.Data[Output.Html].Contains("dni-plaintext", StringComparison.Ordinal)
        && output.Data.ContainsKey(Output.Text);

    private static string Printed(Output output, string text)
    {
        var opening = output.IsError() || output.Name == "stderr" ? "<pre class=\"error\">" : "<pre>";
        return $"{opening}{Markup.Escape(Terminal.Uncoloured(text))}</pre>";
    }

    private static string Picture(Image? image, string description) =>
        image is null ? "" : $"<figure><img src=\"{image.DataUrl}\" alt=\"{Markup.Escape(description)}\"></figure>";
}
