using static Lintel.Handouts.Latex.LatexText;

namespace Lintel.Handouts.Latex;

/// <summary>Writes a table of a Lintel document as LaTeX.</summary>
internal static class TableLatex
{
    /// <summary>The most rows that are kept on one page. A longer table is cut into several.</summary>
    private const int MostRows = 40;

    public static string Write(Table table)
    {
        var pages = table.Rows.Chunk(MostRows).DefaultIfEmpty([]);
        return string.Concat(pages.Select(rows => Centred(WritePage(table, rows))));
    }

    private static string WritePage(Table table, TableRow[] rows)
    {
        var tabular =
            $"\\begin{{tabular}}{{{Alignments(table)}}}\n"
            + "\\toprule\n"
            + GroupTitles(table)
            + Cells(table.Header, table)
            + "\\midrule\n"
            + string.Concat(rows.Select(row => WriteRow(row, table)))
            + "\\bottomrule\n"
            + "\\end{tabular}";
        return $"\\small {Of(table.Caption)}\\par\\nopagebreak\n"
            + $"\\fit{{\\renewcommand{{\\arraystretch}}{{1.2}}{tabular}}}\\par\n"
            + Of(table.Footnote);
    }

    /// <summary>The column specification, such as "lrr": labels to the left, and numbers to the right.</summary>
    private static string Alignments(Table table)
    {
        var columns = Enumerable.Range(0, Math.Max(1, table.Header.Count));
        return string.Concat(columns.Select(column => column < table.LabelColumns ? 'l' : 'r'));
    }

    /// <summary>The row of titles above the header that each span several columns, if there are any.</summary>
    private static string GroupTitles(Table table)
    {
        if (table.Groups.Count == 0)
            return "";
        return TabularRow(table.Groups.Select(group => $"\\multicolumn{{{group.Span}}}{{c}}{{{Of(group.Title)}}}"));
    }

    private static string WriteRow(TableRow row, Table table) =>
        row.Style switch
        {
            RowStyle.Total => "\\midrule\n" + Cells(row.Cells, table),
            RowStyle.Ruled => Cells(row.Cells, table) + "\\midrule\n",
            _ => Cells(row.Cells, table),
        };

    private static string Cells(IEnumerable<Line> cells, Table table) =>
        TabularRow(cells.Take(table.Header.Count).Select(Of));
}
