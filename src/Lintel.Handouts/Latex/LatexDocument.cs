using System.Security.Cryptography;
using System.Text;
using Markdig.Syntax;

namespace Lintel.Handouts.Latex;

/// <summary>Writes notebooks as one LaTeX document. Lintel's figures are inside it; other pictures go in a folder beside it.</summary>
internal sealed class LatexDocument(Notebook notebook, ExportOptions options, Action<Message> warn)
{
    private bool titled;

    /// <param name="book">The title of the book, or null for a single handout.</param>
    public static string Write(
        IReadOnlyList<Notebook> notebooks,
        string? book,
        ExportOptions options,
        Action<Message> warn
    )
    {
        var language = notebooks[0].Language;
        var tex = new StringBuilder(
            $"\\documentclass[11pt,{options.Paper.ToString().ToLowerInvariant()}paper]{{{(book is null ? "article" : "report")}}}\n"
        )
            .Append(Assets.Text("preamble.tex"))
            .Append(TikzOutput.Colours)
            .Append(
                language == Language.Spanish
                    ? "\\IfFileExists{spanish.ldf}{\\usepackage[spanish,es-minimal,es-nodecimaldot,es-noshorthands]{babel}}{}\n"
                    : ""
            )
            .Append("\\renewcommand{\\figurename}{")
            .Append(language.Say("page.figure"))
            .Append("}\n")
            .Append("\\newcommand{\\exercisename}{")
            .Append(language.Say("page.exercise"))
            .Append("}\n")
            .Append("\\renewcommand{\\contentsname}{")
            .Append(language.Say("page.contents"))
            .Append("}\n")
            .Append("\\title{")
            .Append(LatexText.Escape(book ?? Prose.TitleOf(notebooks[0])))
            .Append("}\n\\author{}\n\\date{}\n\\begin{document}\n\\maketitle\n")
            .Append(book is null ? "" : "\\setcounter{tocdepth}{1}\\tableofcontents\n");
        foreach (var notebook in notebooks)
            tex.Append(book is null ? "" : $"\\chapter{{{LatexText.Escape(Prose.TitleOf(notebook))}}}\n")
                .AppendJoin("", notebook.Cells.Select(new LatexDocument(notebook, options, warn).Write));
        return tex.Append("\\end{document}\n").ToString();
    }

    /// <summary>What a handout folds away is left out, as on any paper.</summary>
    private string Write(Cell cell) =>
        cell.Has("hide-cell")
            ? ""
            : (cell.Has("solution") ? $"\\textbf{{{notebook.Language.Say("page.solution")}}}\\par\\nopagebreak\n" : "")
                + cell.Kind switch
                {
                    CellKind.Markdown => Write(WithoutTitle(new Prose(cell.Source)), cell),
                    CellKind.Code => (
                        cell.Has("hide-input") || string.IsNullOrWhiteSpace(cell.Source)
                            ? ""
                            : LatexText.Verbatim(cell.Source)
                    )
                        + (
                            cell.Has("hide-output")
                                ? ""
                                : string.Concat(cell.Outputs.Select(output => Write(output, cell)))
                        ),
                    _ when cell.RawType is Output.Math or "latex" => $"{cell.Source}\n\n",
                    _ when cell.RawType is null or "" => LatexText.Verbatim(cell.Source),
                    _ => "",
                };

    private Prose WithoutTitle(Prose prose)
    {
        if (!titled && prose.Document.OfType<HeadingBlock>().FirstOrDefault(heading => heading.Level == 1) is { } title)
            prose.Document.Remove(title);
        titled = true;
        return prose;
    }

    private string Write(Prose prose, Cell cell) =>
        new ProseLatex(prose, address => Include(Image.Find(address, notebook, cell, warn), cell)).Write(
            prose.Document
        );

    private string Write(Output output, Cell cell) =>
        output.Best(Output.Latex, "image/png", "image/jpeg", Output.Math, Output.Markdown, Output.Text) switch
        {
            (_, var text) when output.Name == Output.Refusal => LatexOutput.Write([new Notice(Tone.Refusal, text)]),
            (Output.Latex, var latex) => latex,
            (Output.Math or Output.Markdown, var text) => Write(new Prose(text), cell),
            (Output.Text, var text) => LatexText.Verbatim(text),
            ({ } type, var content) => LatexOutput.Centred(Include(Image.Stored(type, content), cell)),
            _ => LeaveOut(HandoutWords.Message("export.latexOutput", notebook.Path, cell.Number)),
        };

    private string Include(Image? image, Cell cell)
    {
        if (image is not { MediaType: "image/png" or "image/jpeg" })
            return image is null
                ? ""
                : LeaveOut(HandoutWords.Message("export.latexImage", notebook.Path, cell.Number, image.MediaType));
        var name =
            $"pictures/{Convert.ToHexStringLower(SHA256.HashData(image.Bytes))[..16]}.{(image.MediaType == "image/png" ? "png" : "jpg")}";
        TextFile.Write(Path.Combine(options.Folder, name), image.Bytes);
        return $"\\fit{{\\includegraphics{{{name}}}}}";
    }

    private string LeaveOut(Message warning)
    {
        warn(warning);
        return "";
    }
}
