using System.Text;

namespace Lintel.Display.Output;

/// <summary>
/// Writes an equation between matrices as HTML. Each matrix is a table, whose outer cells draw its brackets.
/// </summary>
internal static class MatrixHtml
{
    /// <summary>A matrix with more columns than this is set smaller.</summary>
    private const int MostColumnsAtFullSize = 8;

    public static void Write(StringBuilder html, MatrixEquation equation)
    {
        // Where one matrix has column labels the others get an empty row, so that their entries stay level.
        var hasHeaderRow = equation.Terms.Any(term => term.Grid?.ColumnLabels is not null);
        html.Append(hasHeaderRow ? "<div class=\"l-matrices l-headed\">" : "<div class=\"l-matrices\">");
        foreach (var term in equation.Terms)
        {
            if (term.Grid is { } grid)
                WriteGrid(html, grid, hasHeaderRow);
            else
                html.Element("<div class=\"l-term\">", term.Formula!, "</div>");
        }
        html.Append("</div>");
    }

    /// <summary>Writes a matrix as a table, after any factor that its entries share.</summary>
    /// <param name="hasHeaderRow">Whether to write a row of column labels, which is blank if it has none.</param>
    private static void WriteGrid(StringBuilder html, Grid grid, bool hasHeaderRow)
    {
        html.Append("<div class=\"l-scaled\">");
        if (!grid.Scale.IsEmpty)
            html.Element("<div class=\"l-term\">", grid.Scale, "</div>");
        html.Append(
            grid.Columns > MostColumnsAtFullSize ? "<table class=\"l-matrix l-wide\">" : "<table class=\"l-matrix\">"
        );
        if (hasHeaderRow)
        {
            html.Append("<tr><th></th>");
            for (var column = 0; column < grid.Columns; column++)
                html.Element("<th>", grid.ColumnLabels?[column] ?? Tex.Raw(@"\,"), "</th>");
            html.Append("</tr>");
        }
        for (var row = 0; row < grid.Rows; row++)
            WriteRow(html, grid, row);
        html.Append("</table></div>");
    }

    /// <summary>
    /// Writes one row of a matrix. An empty cell at each end draws, by its borders, that row's part of the bracket.
    /// </summary>
    private static void WriteRow(StringBuilder html, Grid grid, int row)
    {
        var top = row == 0 ? "l-top" : null;
        var bottom = row == grid.Rows - 1 ? "l-bottom" : null;
        string Bracket(string side) => $"<td{Markup.Classes("l-bracket", top, bottom, side)}></td>";

        html.Append("<tr>").Append(Bracket("l-open"));
        for (var column = 0; column < grid.Columns; column++)
            html.Element($"<td{EntryClasses(grid, row, column)}>", grid.Entries[row, column], "</td>");
        html.Append(Bracket("l-close"));
        if (grid.RowLabels is { } labels)
            html.Element("<th class=\"l-name\">", labels[row], "</th>");
        html.Append("</tr>");
    }

    /// <summary>
    /// An entry's class attribute: muted if zero, highlighted if marked, and shaded or ruled by the partition.
    /// </summary>
    private static string EntryClasses(Grid grid, int row, int column)
    {
        var isZero = grid.Entries[row, column].ToString() == "0";
        var isMarked = grid.Marked?.Invoke(row, column) == true;
        // Partition is the number of leading rows and columns that form the first block.
        var isShaded = !isMarked && row < grid.Partition && column < grid.Partition;
        var isBelowPartition = row > 0 && row == grid.Partition;
        var isBesidePartition = column > 0 && column == grid.Partition;
        return Markup.Classes(
            isZero ? "l-zero" : null,
            isMarked ? "l-marked" : null,
            isShaded ? "l-shaded" : null,
            isBelowPartition ? "l-below" : null,
            isBesidePartition ? "l-beside" : null
        );
    }
}
