using static Lintel.Handouts.Latex.LatexText;

namespace Lintel.Handouts.Latex;

/// <summary>Writes a Lintel document as LaTeX, with the commands of <c>preamble.tex</c>.</summary>
internal static class LatexOutput
{
    public static string Write(IEnumerable<Block> blocks) => string.Concat(blocks.Select(Write));

    private static string Write(Block block) =>
        block switch
        {
            Titled section => WriteSection(section),
            Paragraph paragraph => $"{Of(paragraph.Text)}\n\n",
            Bullets { Items.Count: > 0 } bullets => WriteBullets(bullets),
            Notice notice => $"\\notice{{{TikzOutput.Colour(InkOf(notice.Tone))}}}{{{Of(notice.Text)}}}\n",
            Equations equations => string.Concat(equations.Rows.Select(row => WriteEquation(row.Label, row.Formula))),
            SideBySide row => WriteSideBySide(row),
            Figure figure => Centred(FigureWithCaption(figure)),
            BrowserBlock { Still: [.., Answers] } exercise => $"\\lintelexercise\n{Write(exercise.Still)}",
            BrowserBlock interactive => Write(interactive.Still),
            Answers answers => AnswerMarks.Latex(Write(answers.Blocks)),
            Table table => TableLatex.Write(table),
            MatrixEquation equation => MatrixLatex.Write(equation),
            _ => "",
        };

    private static string WriteSection(Titled section)
    {
        var number = section.Number is null ? "" : $"{section.Number}. ";
        return $"\\par\\medskip\\textbf{{{number}{Of(section.Title)}}}\\par\\nopagebreak\n{Write(section.Blocks)}";
    }

    private static string WriteBullets(Bullets bullets)
    {
        var items = string.Concat(bullets.Items.Select(item => $"\\item {Of(item)}\n"));
        return $"\\begin{{itemize}}\n{items}\\end{{itemize}}\n";
    }

    private static Ink InkOf(Tone tone) =>
        tone switch
        {
            Tone.Check => Ink.Green,
            Tone.Warning => Ink.Orange,
            _ => Ink.Red,
        };

    private static string WriteEquation(Line? label, Tex formula)
    {
        var lead = label is null ? "" : $"{Of(label)}\\quad ";
        return $"\\fit{{\\quad {lead}$\\displaystyle {Of(formula)}$}}\\par\n";
    }

    /// <summary>Figures in a row. If anything but a figure is among the blocks, all go in a column.</summary>
    private static string WriteSideBySide(SideBySide row)
    {
        var figures = row.Blocks.Select(AsFigure).OfType<Figure>().ToList();
        if (figures.Count < row.Blocks.Count)
            return Write(row.Blocks);
        return Centred(string.Join("\\hskip 1.5em\n", figures.Select(FigureWithCaption)));
    }

    /// <summary>A figure; or a titled one, with the title moved into its caption; or else null.</summary>
    private static Figure? AsFigure(Block block)
    {
        if (block is not Titled { Blocks: [Figure figure] } section)
            return block as Figure;
        Line?[] parts = [section.Title, figure.Caption];
        var present = parts.OfType<Line>().Where(line => line.Phrases.Count > 0);
        return figure with { Caption = Line.Join(". ", present) };
    }

    private static string FigureWithCaption(Figure figure) =>
        $"\\lintelfigure{{{TikzOutput.Write(figure.Picture)}}}{{{Of(figure.Caption)}}}";
}
