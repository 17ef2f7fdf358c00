using Lintel.Display;
using static Lintel.Handouts.LatexText;

namespace Lintel.Handouts;

/// <summary>Writes a Lintel document as LaTeX, with the commands of <c>preamble.tex</c>.</summary>
internal static class LatexOutput
{
    /// <summary>The most rows of a table that are kept on one page.</summary>
    private const int MostRows = 40;

    public static string Write(IEnumerable<Block> blocks) => string.Concat(blocks.Select(Write));

    public static string Centred(string boxes) => $"\\begin{{center}}\\lineskip=8pt\n{boxes}\n\\end{{center}}\n";

    private static string Write(Block block) => block switch
    {
        Titled section => $"\\par\\medskip\\textbf{{{(section.Number is { } number ? $"{number}. " : "")}{Of(section.Title)}}}\\par\\nopagebreak\n{Write(section.Blocks)}",
        Paragraph paragraph => $"{Of(paragraph.Text)}\n\n",
        Bullets { Items.Count: > 0 } bullets => $"\\begin{{itemize}}\n{string.Concat(bullets.Items.Select(item => $"\\item {Of(item)}\n"))}\\end{{itemize}}\n",
        Notice notice => $"\\notice{{{TikzOutput.Colour(notice.Tone switch { Tone.Check => Ink.Green, Tone.Warning => Ink.Orange, _ => Ink.Red })}}}{{{Of(notice.Text)}}}\n",
        Equations equations => string.Concat(equations.Rows.Select(row =>
            $"\\fit{{\\quad {(row.Label is { } label ? $"{Of(label)}\\quad " : "")}$\\displaystyle {Of(row.Formula)}$}}\\par\n")),
        SideBySide row when row.Blocks.All(part => Boxed(part) is not null) => Centred(string.Join("\\hskip 1.5em\n", row.Blocks.Select(Boxed))),
        SideBySide row => Write(row.Blocks),
        Figure figure => Centred(Boxed(figure)!),
        Display.Interactive interactive => Write(interactive.Still),
        Answers answers => AnswerMarks.Latex(Write(answers.Blocks)),
        Table table => string.Concat(table.Rows.Chunk(MostRows).DefaultIfEmpty([]).Select(rows => Centred(Write(table, rows)))),
        MatrixEquation equation => Centred(string.Join('\n', equation.Terms.Select(term => $"\\fit{{$\\displaystyle {{}}{(term.Grid is { } grid ? Write(grid) : Of(term.Formula!))}{{}}$}}"))),
        _ => "",
    };

    /// <summary>A figure, or a titled one, as a box that can stand beside others.</summary>
    private static string? Boxed(Block block) => block switch
    {
        Figure figure => $"\\lintelfigure{{{TikzOutput.Write(figure.Picture)}}}{{{Of(figure.Caption)}}}",
        Titled { Blocks: [Figure figure] } section => Boxed(figure with { Caption = Line.Join(". ", new[] { section.Title, figure.Caption }.OfType<Line>().Where(line => line.Phrases.Count > 0)) }),
        _ => null,
    };

    private static string Write(Table table, TableRow[] rows)
    {
        string Cells(IEnumerable<Line> cells) => string.Join(" & ", cells.Take(table.Header.Count).Select(Of)) + " \\\\\n";

        var columns = string.Concat(Enumerable.Range(0, Math.Max(1, table.Header.Count)).Select(column => column < table.LabelColumns ? 'l' : 'r'));
        var groups = table.Groups.Count == 0 ? "" : string.Join(" & ", table.Groups.Select(group => $"\\multicolumn{{{group.Span}}}{{c}}{{{Of(group.Title)}}}")) + " \\\\\n";
        var body = string.Concat(rows.Select(row => (row.Style == RowStyle.Total ? "\\midrule\n" : "") + Cells(row.Cells) + (row.Style == RowStyle.Ruled ? "\\midrule\n" : "")));
        return $"\\small {Of(table.Caption)}\\par\\nopagebreak\n\\fit{{\\renewcommand{{\\arraystretch}}{{1.2}}\\begin{{tabular}}{{{columns}}}\n\\toprule\n{groups}{Cells(table.Header)}\\midrule\n"
            + $"{body}\\bottomrule\n\\end{{tabular}}}}\\par\n{Of(table.Footnote)}";
    }

    /// <summary>The labels are rows and columns of the same array as the entries, so the brackets are drawn as its rules.</summary>
    private static string Write(Grid grid)
    {
        string Entry(int row, int column) =>
            (grid.Marked?.Invoke(row, column) == true ? @"\cellcolor{inkOrange!25}" : row < grid.Partition && column < grid.Partition ? @"\cellcolor{inkBlue!14}" : "")
            + (grid.Entries[row, column].ToString() == "0" ? @"\textcolor{inkGrey}{0}" : Of(grid.Entries[row, column]));
        string Label(Tex? label) => label is null ? "" : $@"\textcolor{{inkBlue}}{{\scriptstyle {Of(label)}}}";

        var columns = Enumerable.Range(0, grid.Columns).ToList();
        var serifs = $"\\cline{{1-1}}\\cline{{{grid.Columns + 2}-{grid.Columns + 2}}}\n";
        var head = grid.ColumnLabels is { } labels
            ? $"\\multicolumn{{1}}{{@{{}}c@{{}}}}{{}} & {string.Join(" & ", labels.Select(Label))} & \\multicolumn{{1}}{{@{{}}c@{{}}}}{{}} \\\\\n"
            : "";
        var rows = Enumerable.Range(0, grid.Rows).Select(row => $"\\, & {string.Join(" & ", columns.Select(column => Entry(row, column)))} & \\, & {Label(grid.RowLabels?[row])} \\\\\n");
        return $"{Of(grid.Scale)}\\;\\renewcommand{{\\arraystretch}}{{1.25}}\\setlength{{\\arraycolsep}}{{4pt}}\\begin{{array}}{{|@{{}}c@{{}}{new string('r', grid.Columns)}@{{}}c@{{}}|l@{{}}}}\n"
            + $"{head}{serifs}{string.Concat(rows)}{serifs}\\end{{array}}";
    }
}
