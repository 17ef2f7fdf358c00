using System.Text;

namespace Lintel.Display.Output;

/// <summary>Writes a document as plain text, for a terminal. Figures are left out, unless there is nothing else.</summary>
internal static class TextOutput
{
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
            Equations equations => string.Join(
                '\n',
                equations.Rows.Select(row =>
                    $"  {(row.Label is null ? "" : $"{row.Label}  ")}{MathRuns.Plain(row.Formula)}"
                )
            ),
            SideBySide row => Write(row.Blocks),
            BrowserBlock interactive => Write(interactive.Still),
            Table table => Write(table),
            MatrixEquation equation => string.Join(
                '\n',
                equation.Terms.Select(term => term.Grid is { } grid ? Write(grid) : MathRuns.Plain(term.Formula!))
            ),
            _ => "",
        };

    private static string Heading(Titled section)
    {
        var title = section.Number is { } number ? $"{number}. {section.Title}" : section.Title.ToString();
        return $"{title}\n{new string('-', title.Length)}";
    }

    private static string Write(Table table)
    {
        List<IReadOnlyList<Line>> rows = [table.Header, .. table.Rows.Select(row => row.Cells)];
        if (table.Groups.Count > 0)
            rows.Insert(
                0,
                [
                    .. table.Groups.SelectMany(group =>
                        Enumerable.Repeat(Line.Empty, group.Span - 1).Prepend(group.Title)
                    ),
                ]
            );
        var body = Align([.. rows.Select(row => row.Select(cell => cell.ToString()).ToArray())], table.LabelColumns);
        return string.Join(
            '\n',
            new[] { table.Caption?.ToString(), body, table.Footnote?.ToString() }.OfType<string>()
        );
    }

    private static string Write(Grid grid)
    {
        var rows = Enumerable
            .Range(0, grid.Rows)
            .Select(row =>
                Enumerable
                    .Range(0, grid.Columns)
                    .Select(column => MathRuns.Plain(grid.Entries[row, column]))
                    .Prepend("[")
                    .Append("]")
                    .ToArray()
            );
        return (grid.Scale.IsEmpty ? "" : MathRuns.Plain(grid.Scale) + " ×\n") + Align([.. rows], labelColumns: 1);
    }

    private static string Align(List<string[]> rows, int labelColumns)
    {
        var widths = Enumerable
            .Range(0, rows.Select(row => row.Length).DefaultIfEmpty().Max())
            .Select(column => rows.Max(row => column < row.Length ? row[column].Length : 0))
            .ToArray();
        var text = new StringBuilder();
        foreach (var row in rows)
            text.Append("  ")
                .Append(
                    string.Join(
                            "  ",
                            row.Select(
                                (cell, column) =>
                                    column < labelColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])
                            )
                        )
                        .TrimEnd()
                )
                .Append('\n');
        return text.ToString().TrimEnd('\n');
    }
}
