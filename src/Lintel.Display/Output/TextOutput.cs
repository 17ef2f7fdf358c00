namespace Lintel.Display.Output;

/// <summary>
/// Writes a document as plain text, for a terminal. Figures are left out, unless there is nothing else.
/// </summary>
internal static class TextOutput
{
    /// <summary>
    /// The blocks as plain text. Figures are left out, unless there is nothing else: then their descriptions stand in.
    /// </summary>
    public static string Write(IReadOnlyList<Block> blocks)
    {
        var text = string.Join("\n\n", blocks.Select(Write).Where(part => part.Length > 0));
        return text.Length > 0 ? text : string.Join('\n', blocks.OfType<Figure>().Select(figure => figure.Description));
    }

    private static string Write(Block block) =>
        block switch
        {
            Titled section => $"{Heading(section)}\n\n{Write(section.Blocks)}",
            Paragraph paragraph => paragraph.Text.ToString(),
            Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {item}")),
            Notice notice => notice.Text.ToString(),
            Equations equations => string.Join('\n', equations.Rows.Select(WriteEquation)),
            SideBySide row => Write(row.Blocks),
            BrowserBlock live => Write(live.Still),
            Table table => WriteTable(table),
            MatrixEquation equation => string.Join('\n', equation.Terms.Select(WriteMatrixTerm)),
            _ => "",
        };

    private static string Heading(Titled section)
    {
        var title = section.Number is { } number ? $"{number}. {section.Title}" : section.Title.ToString();
        return $"{title}\n{new string('-', title.Length)}";
    }

    private static string WriteEquation(EquationLine line)
    {
        var formula = MathRuns.Plain(line.Formula);
        return line.Label is null ? $"  {formula}" : $"  {line.Label}  {formula}";
    }

    private static string WriteTable(Table table)
    {
        static string[] Texts(IEnumerable<Line> cells) => [.. cells.Select(cell => cell.ToString())];

        var rows = new List<string[]>();
        if (table.Groups.Count > 0)
        {
            // A group's title stands over its first column.
            var titles = table.Groups.SelectMany(group =>
                Enumerable.Repeat(Line.Empty, group.Span - 1).Prepend(group.Title)
            );
            rows.Add(Texts(titles));
        }
        rows.Add(Texts(table.Header));
        rows.AddRange(table.Rows.Select(row => Texts(row.Cells)));

        string?[] parts = [table.Caption?.ToString(), Align(rows, table.LabelColumns), table.Footnote?.ToString()];
        return string.Join('\n', parts.OfType<string>());
    }

    private static string WriteMatrixTerm(MatrixTerm term)
    {
        if (term.Grid is not { } grid)
            return MathRuns.Plain(term.Formula!);

        var rows = new List<string[]>();
        for (var row = 0; row < grid.Rows; row++)
        {
            var entries = Enumerable.Range(0, grid.Columns).Select(column => MathRuns.Plain(grid.Entries[row, column]));
            rows.Add(["[", .. entries, "]"]);
        }
        var scale = grid.Scale.IsEmpty ? "" : MathRuns.Plain(grid.Scale) + " ×\n";
        return scale + Align(rows, labelColumns: 1);
    }

    /// <summary>Pads cells into columns: labels to the left, and numbers to the right.</summary>
    private static string Align(List<string[]> rows, int labelColumns)
    {
        var widths = new int[rows.Select(row => row.Length).DefaultIfEmpty().Max()];
        foreach (var (column, cell) in rows.SelectMany(row => row.Index()))
            widths[column] = Math.Max(widths[column], cell.Length);

        string Pad(string cell, int column) =>
            column < labelColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        return string.Join('\n', rows.Select(row => "  " + string.Join("  ", row.Select(Pad)).TrimEnd()));
    }
}
