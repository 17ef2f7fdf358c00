using System.Security.Cryptography;
using Markdig.Syntax;

namespace Lintel.Handouts.Latex;

/// <summary>
/// Writes the cells of one notebook as LaTeX. Lintel's figures are inside it; other pictures go in a folder beside it.
/// What a handout folds away is left out, as on any paper.
/// </summary>
internal sealed class NotebookLatex(Notebook notebook, ExportOptions options, Action<Message> warn)
{
    /// <summary>How many digits of a picture's hash name its file.</summary>
    private const int NameLength = 16;

    /// <summary>The forms of an output that LaTeX can show, best first.</summary>
    private static readonly string[] Forms =
    [
        Output.Latex,
        Image.Png,
        Image.Jpeg,
        Output.Math,
        Output.Markdown,
        Output.Text,
    ];

    private bool isFirstText = true;

    public string Write(Cell cell)
    {
        if (cell.Has("hide-cell"))
            return "";
        var tex = cell.Kind switch
        {
            CellKind.Markdown => Text(cell),
            CellKind.Code => Input(cell) + Outputs(cell),
            _ => Raw(cell),
        };
        if (!cell.Has("solution"))
            return tex;
        return $"\\textbf{{{notebook.Language.Say("page.solution")}}}\\par\\nopagebreak\n{tex}";
    }

    private static string Input(Cell cell) =>
        cell.Has("hide-input") || string.IsNullOrWhiteSpace(cell.Source) ? "" : LatexText.Verbatim(cell.Source);

    /// <summary>A raw cell as LaTeX, or nothing if it is meant for another format.</summary>
    private static string Raw(Cell cell) =>
        cell.RawType switch
        {
            Output.Math or "latex" => $"{cell.Source}\n\n",
            null or "" => LatexText.Verbatim(cell.Source),
            _ => "",
        };

    /// <summary>
    /// A Markdown cell as LaTeX. The first loses its title, which the document or the chapter already has.
    /// </summary>
    private string Text(Cell cell)
    {
        var prose = new Prose(cell.Source);
        var title = prose.Document.OfType<HeadingBlock>().FirstOrDefault(heading => heading.Level == 1);
        if (isFirstText && title is not null)
            prose.Document.Remove(title);
        isFirstText = false;
        return Write(prose, cell);
    }

    private string Outputs(Cell cell) =>
        cell.Has("hide-output") ? "" : string.Concat(cell.Outputs.Select(output => Write(output, cell)));

    private string Write(Prose prose, Cell cell)
    {
        string PictureAt(string address) => Include(Image.Find(address, notebook, cell, warn), cell);

        return new ProseLatex(prose, PictureAt).Write(prose.Document);
    }

    private string Write(Output output, Cell cell)
    {
        var (form, content) = output.Best(Forms);
        if (output.Name == Output.Refusal)
            return LatexOutput.Write([new Notice(Tone.Refusal, content)]);
        return form switch
        {
            null => LeaveOut(HandoutWords.Message("export.latexOutput", notebook.Path, cell.Number)),
            Output.Latex => content,
            Output.Math or Output.Markdown => Write(new Prose(content), cell),
            Output.Text => LatexText.Verbatim(content),
            _ => LatexText.Centred(Include(Image.Stored(form, content), cell)),
        };
    }

    /// <summary>Saves a picture under a name that comes from its content, and gives the command to show it.</summary>
    private string Include(Image? image, Cell cell)
    {
        if (image is null)
            return "";
        if (image.MediaType is not (Image.Png or Image.Jpeg))
            return LeaveOut(HandoutWords.Message("export.latexImage", notebook.Path, cell.Number, image.MediaType));
        var hash = Convert.ToHexStringLower(SHA256.HashData(image.Bytes));
        var extension = image.MediaType == Image.Png ? "png" : "jpg";
        var name = $"pictures/{hash[..NameLength]}.{extension}";
        OutputFile.Write(Path.Combine(options.Folder, name), image.Bytes);
        return $"\\fit{{\\includegraphics{{{name}}}}}";
    }

    private string LeaveOut(Message warning)
    {
        warn(warning);
        return "";
    }
}
