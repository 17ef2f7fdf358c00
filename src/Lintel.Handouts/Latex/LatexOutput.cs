using static Lintel.Handouts.Latex.LatexText;

namespace Lintel.Handouts.Latex;

/// <summary>Writes a Lintel document as LaTeX, with the commands of <c>preamble.tex</c>.</summary>
internal static class LatexOutput
{
    /// <summary>The most rows of a table that are kept on one page.</summary>
    private const int MostRows = 40;

    public static string Write(IEnumerable<Block> blocks) => string.Concat(blocks.Select(Write));

    public static string Centred(string boxes) => $"\\begin{{center}}\\lineskip=8pt\n{boxes}\n\\end{{center}}\n";

    private static string Write(Block block) =>
        block switch
        {
            Titled section =>
                $"\\par\\medskip\\textbf{{{(section.Number is { } number ? $"{number}. " : "")}{Of(section.Title)}}}\\par\\nopagebreak\n{Write(section.Blocks)}",
            Paragraph paragraph => $"{Of(paragraph.Text)}\n\n",
            Bullets { Items.Count: > 0 } bullets =>
                $"\\begin{{itemize}}\n{string.Concat(bullets.Items.Select(item => $"\\item {Of(item)}\n"))}\\end{{itemize}}\n",
            Notice notice =>
                $"\\notice{{{TikzOutput.Colour(notice.Tone switch { Tone.Check => Ink.Green, Tone.Warning => Ink.Orange, _ => Ink.Red })}}}{{{Of(notice.Text)}}}\n",
            Equations equations => string.Concat(
                equations.Rows.Select(row =>
                    $"\\fit{{\\quad {(row.Label is { } label ? $"{Of(label)}\\quad " : "")}$\\displaystyle {Of(row.Formula)}$}}\\par\n"
                )
            ),
            SideBySide row when row.Blocks.All(part => Boxed(part) is not null) => Centred(
                string.Join("\\hskip 1.5em\n", row.Blocks.Select(Boxed))
            ),
            SideBySide row => Write(row.Blocks),
            Figure figure => Centred(Boxed(figure)!),
            BrowserBlock { Still: [.., Answers] } exercise => $"\\lintelexercise\n{Write(exercise.Still)}",
            BrowserBlock interactive => Write(interactive.Still),
            Answers answers => AnswerMarks.Latex(Write(answers.Blocks)),
            Table table => string.Concat(
                table.Rows.Chunk(MostRows).DefaultIfEmpty([]).Select(rows => Centred(Write(table, rows)))
            ),
            MatrixEquation equation => Write(equation),
            _ => "",
        };

    /// <summary>A figure, or a titled one, as a box that can stand beside others.</summary>
    private static string? Boxed(Block block) =>
        block switch
        {
            Figure figure => $"\\lintelfigure{{{TikzOutput.Write(figure.Picture)}}}{{{Of(figure.Caption)}}}",
            Titled { Blocks: [Figure figure] } section => Boxed(
                figure with
                {
                    Caption = Line.Join(
                        ". ",
                        new[] { section.Title, figure.Caption }.OfType<Line>().Where(line => line.Phrases.Count > 0)
                    ),
                }
            ),
            _ => null,
        };

    private static string Write(Table table, TableRow[] rows)
    {
        string Cells(IEnumerable<Line> cells) =>
            string.Join(" & ", cells.Take(table.Header.Count).Select(Of)) + " \\\\\n";

        var columns = string.Concat(
            Enumerable
                .Range(0, Math.Max(1, table.Header.Count))
                .Select(column => column < table.LabelColumns ? 'l' : 'r')
        );
        var groups =
            table.Groups.Count == 0
                ? ""
                : string.Join(
                    " & ",
                    table.Groups.Select(group => $"\\multicolumn{{{group.Span}}}{{c}}{{{Of(group.Title)}}}")
                ) + " \\\\\n";
        var body = string.Concat(
            rows.Select(row =>
                (row.Style == RowStyle.Total ? "\\midrule\n" : "")
                + Cells(row.Cells)
                + (row.Style == RowStyle.Ruled ? "\\midrule\n" : "")
            )
        );
        return $"\\small {Of(table.Caption)}\\par\\nopagebreak\n\\fit{{\\renewcommand{{\\arraystretch}}{{1.2}}\\begin{{tabular}}{{{columns}}}\n\\toprule\n{groups}{Cells(table.Header)}\\midrule\n"
            + $"{body}\\bottomrule\n\\end{{tabular}}}}\\par\n{Of(table.Footnote)}";
    }

    /// <summary>An equation with one matrix shrinks as a whole. One with more may break between its terms.</summary>
    private static string Write(MatrixEquation equation)
    {
        var terms = equation.Terms.Select(term => term.Grid is { } grid ? Write(grid) : Of(term.Formula!)).ToList();
        List<string> boxes = equation.Terms.Count(term => term.Grid is not null) == 1 ? [string.Concat(terms)] : terms;
        return Centred(string.Join('\n', boxes.Select(box => $"\\fit{{$\\displaystyle {{}}{box}{{}}$}}")));
    }

    /// <summary>Labels hang outside the brackets from the first row and the last column, and take their room afterwards.</summary>
    private static string Write(Grid grid)
    {
        string Entry(int row, int column) =>
            (
                grid.Marked?.Invoke(row, column) == true ? @"\cellcolor{inkOrange!25}"
                : row < grid.Partition && column < grid.Partition ? @"\cellcolor{inkBlue!14}"
                : ""
            )
            + (grid.Entries[row, column].ToString() == "0" ? @"\textcolor{inkGrey}{0}" : Of(grid.Entries[row, column]))
            + (row == 0 && grid.ColumnLabels is { } above ? $@"\columnlabel{{{Of(above[column])}}}" : "")
            + (column == grid.Columns - 1 && grid.RowLabels is { } beside ? $@"\rowlabel{{{Of(beside[row])}}}" : "");

        var rows = Enumerable
            .Range(0, grid.Rows)
            .Select(row => string.Join(" & ", Enumerable.Range(0, grid.Columns).Select(column => Entry(row, column))));
        var widest = grid.RowLabels?.MaxBy(label => MathRuns.Plain(label).Length);
        return $"{Of(grid.Scale)}\\lintelmatrix{{{new string('r', Math.Max(1, grid.Columns))}}}{{{(grid.ColumnLabels is null ? 0 : 1)}}}{{\n{string.Join(" \\\\\n", rows)}}}"
            + (widest is null ? "" : $@"\hphantom{{\;\scriptstyle {Of(widest)}}}");
    }
}
