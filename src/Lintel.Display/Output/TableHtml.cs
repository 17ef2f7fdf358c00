using System.Text;

namespace Lintel.Display.Output;

/// <summary>Writes a table as HTML.</summary>
internal static class TableHtml
{
    public static void Write(StringBuilder html, Table table)
    {
        var classes = ColumnClasses(table);
        html.Append("<div class=\"l-scroll\">");
        html.Element("<div class=\"l-caption\">", table.Caption, "</div>");
        html.Append("<table class=\"l-table\"><thead>");
        if (table.Groups.Count > 0)
            WriteGroups(html, table);
        WriteRow(html, "<tr>", "th", table.Header, classes);
        html.Append("</thead><tbody>");
        foreach (var row in table.Rows)
            WriteRow(html, RowTag(row.Style), "td", row.Cells, classes);
        html.Append("</tbody></table>");
        html.Element("<div class=\"l-caption\">", table.Footnote, "</div>");
        html.Append("</div>");
    }

    private static string RowTag(RowStyle style) =>
        style switch
        {
            RowStyle.Total => "<tr class=\"l-total\">",
            RowStyle.Ruled => "<tr class=\"l-ruled\">",
            _ => "<tr>",
        };

    /// <summary>
    /// Each column's class attribute, which marks the columns of labels and those that start a new group.
    /// </summary>
    private static string[] ColumnClasses(Table table)
    {
        // A rule parts each group from the next. None is drawn at the table's left or right edge.
        var ruled = new HashSet<int>();
        var nextStart = 0;
        foreach (var group in table.Groups.SkipLast(1))
        {
            nextStart += group.Span;
            if (nextStart > 0)
                ruled.Add(nextStart);
        }

        string ClassesOf(int column) =>
            Markup.Classes(column < table.LabelColumns ? "l-name" : null, ruled.Contains(column) ? "l-split" : null);
        return [.. Enumerable.Range(0, table.Header.Count).Select(ClassesOf)];
    }

    /// <summary>Writes the row of titles that span groups of columns, with a rule before each but the first.</summary>
    private static void WriteGroups(StringBuilder html, Table table)
    {
        html.Append("<tr>");
        foreach (var (index, group) in table.Groups.Index())
        {
            var namesRows = index == 0 && table.LabelColumns > 0;
            var classes = Markup.Classes(namesRows ? "l-name" : "l-group", index > 0 ? "l-split" : null);
            html.Element($"<th colspan=\"{group.Span}\"{classes}>", group.Title, "</th>");
        }
        html.Append("</tr>");
    }

    /// <summary>Writes one row. A row that is short of cells is filled with empty ones.</summary>
    private static void WriteRow(
        StringBuilder html,
        string opening,
        string tag,
        IReadOnlyList<Line> cells,
        string[] classes
    )
    {
        html.Append(opening);
        for (var column = 0; column < classes.Length; column++)
            html.Element($"<{tag}{classes[column]}>", column < cells.Count ? cells[column] : Line.Empty, $"</{tag}>");
        html.Append("</tr>");
    }
}
