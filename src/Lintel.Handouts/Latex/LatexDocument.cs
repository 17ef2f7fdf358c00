using System.Text;

namespace Lintel.Handouts.Latex;

/// <summary>Writes notebooks as one LaTeX document.</summary>
internal static class LatexDocument
{
    /// <summary>Spanish hyphenation, where it is installed, with none of babel's changes to numbers or keys.</summary>
    private const string SpanishHyphenation =
        "\\IfFileExists{spanish.ldf}{\\usepackage[spanish,es-minimal,es-nodecimaldot,es-noshorthands]{babel}}{}\n";

    /// <param name="book">The title of the book, or null for a single handout.</param>
    public static string Write(
        IReadOnlyList<Notebook> notebooks,
        string? book,
        ExportOptions options,
        Action<Message> warn
    )
    {
        var isBook = book is not null;
        var tex = new StringBuilder(Preamble(isBook ? "report" : "article", notebooks[0].Language, options.Paper));
        tex.Append(Opening(book ?? Prose.TitleOf(notebooks[0])));
        if (isBook)
            tex.Append("\\setcounter{tocdepth}{1}\\tableofcontents\n");
        foreach (var notebook in notebooks)
        {
            if (isBook)
                tex.Append("\\chapter{" + LatexText.Escape(Prose.TitleOf(notebook)) + "}\n");
            var writer = new NotebookLatex(notebook, options, warn);
            foreach (var cell in notebook.Cells)
                tex.Append(writer.Write(cell));
        }
        return tex.Append("\\end{document}\n").ToString();
    }

    private static string Preamble(string documentClass, Language language, PaperSize paper) =>
        $"\\documentclass[11pt,{paper.ToString().ToLowerInvariant()}paper]{{{documentClass}}}\n"
        + Assets.Text("preamble.tex")
        + TikzOutput.Colours
        + (language == Language.Spanish ? SpanishHyphenation : "")
        + $"\\renewcommand{{\\figurename}}{{{language.Say("page.figure")}}}\n"
        + $"\\newcommand{{\\exercisename}}{{{language.Say("page.exercise")}}}\n"
        + $"\\renewcommand{{\\contentsname}}{{{language.Say("page.contents")}}}\n";

    private static string Opening(string title) =>
        "\\title{" + LatexText.Escape(title) + "}\n\\author{}\n\\date{}\n\\begin{document}\n\\maketitle\n";
}
