namespace Lintel.Formats;

/// <summary>The tables of a sheet, one below another or side by side, and the cells that are in none of them.</summary>
internal sealed class SheetLayout
{
    /// <summary>A row with more cells than this is not searched for headers, since that would take too long.</summary>
    private const int MostHeadings = 200;

    private readonly DecimalMark numbers;

    /// <summary>The tables that the next row may add to. No two share a column.</summary>
    private readonly List<SheetTable> open = [];

    /// <summary>
    /// Finds a sheet's tables, row by row: each header starts a table, and the row's other cells go to the tables that
    /// they are under, unless the row is a comment.
    /// </summary>
    public SheetLayout(Sheet sheet)
    {
        Sheet = sheet;
        numbers = new DecimalMark(sheet);
        var rows = sheet.Rows.Where(row => row.Filled > 0).ToList();
        foreach (var (index, row) in rows.Index())
        {
            var headers = HeadersIn(row, below: rows.ElementAtOrDefault(index + 1));
            foreach (var header in headers)
                StartTable(header, above: rows.ElementAtOrDefault(index - 1));
            if (!row.IsComment)
                ShareOut(row.Only(place => !headers.Exists(header => header.Row.Spans(place))));
        }
        Tables.ForEach(table => table.DropTrailingTitles());
    }

    public Sheet Sheet { get; }

    public List<SheetTable> Tables { get; } = [];

    /// <summary>The rows, or parts of rows, that are under no header.</summary>
    public List<Row> Outside { get; } = [];

    /// <summary>The headers among those cells of a row that are neither data nor a title.</summary>
    private List<TableHeader> HeadersIn(Row row, Row? below)
    {
        if (row.Filled > MostHeadings)
            return [];

        // A run is a group of filled cells between empty ones. It is data if the row plainly continues its table.
        var continued = open.FindAll(table => table.IsPlainlyData(row));
        bool IsData(Row run) => continued.Exists(table => table.Header.Overlaps(run));
        var runs = row.Runs().FindAll(run => !IsData(run) && HasHeadings(run));

        // Beside a header, a run such as "A, fixed" is the next row of the table that it is under.
        var hasAHeader = runs.Exists(run => TableHeader.Of(run) is not null);
        if (hasAHeader)
            runs.RemoveAll(ContinuesATable);
        if (runs.Count == 0)
            return [];

        var headings = row.Only(place => runs.Exists(run => run.Spans(place)));
        return TableHeader.AllIn(headings, below);
    }

    /// <summary>Whether some neighbouring cells hold the name of a column, and no number.</summary>
    private static bool HasHeadings(Row run) =>
        !run.Values.Any(DecimalMark.IsNumber) && run.Values.Any(cell => Columns.Canonical(Row.Text(cell)) is not null);

    /// <summary>Whether some cells are right under a table's last row, and have no heading such as "node".</summary>
    private bool ContinuesATable(Row run)
    {
        var namesAnItem = run.Values.Any(cell => TableColumns.OfItems.Contains(Columns.Canonical(Row.Text(cell))));
        var isUnderATable = open.Exists(table => table.Header.Overlaps(run) && table.LastLine == run.Line - 1);
        return run.Filled > 1 && isUnderATable && !namesAnItem && TableHeader.Of(run) is null;
    }

    /// <summary>Starts a table, which ends any that were in its columns. A lone cell above it is its title.</summary>
    private void StartTable(TableHeader header, Row? above)
    {
        var overHeader = above?.Only(header.Row.Spans);
        var title = overHeader is { Filled: 1 } ? Row.Text(overHeader.Values.First()) : "";
        var table = new SheetTable(Sheet, numbers, header, title);
        open.RemoveAll(earlier => earlier.Header.Overlaps(header.Row));
        open.Add(table);
        Tables.Add(table);
    }

    /// <summary>Gives each cell of a row to the table that it is under or touches, and the rest to no table.</summary>
    private void ShareOut(Row row)
    {
        // A cell next to a table belongs to it only below the header's own line.
        SheetTable? OwnerOf(int place) =>
            open.Find(table => table.Header.Spans(place))
            ?? open.Find(table => table.Header.Line < row.Line && table.Header.Touches(place));

        // First close any table under which this row starts something else, such as a title, so that it gets no cell.
        var ended = open.FindAll(table => table.IsEndedBy(row.Only(table.Header.Spans)));
        open.RemoveAll(ended.Contains);

        foreach (var places in row.Places.GroupBy(OwnerOf))
        {
            var part = row.Only(places.ToHashSet().Contains);
            if (places.Key is { } table)
                table.Add(part);
            else
                Outside.Add(part);
        }
    }
}
