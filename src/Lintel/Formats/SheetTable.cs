namespace Lintel.Formats;

/// <summary>The rows under one header, and what they are a table of.</summary>
internal sealed class SheetTable
{
    /// <summary>The column for the user's own remarks. It is never read, and there may be several.</summary>
    private const string Note = "note";

    private readonly Sheet sheet;
    private readonly DecimalMark numbers;
    private readonly Dictionary<string, Column> columns = [];

    private SheetTable(Sheet sheet, DecimalMark numbers, Row header, TableSubject subject)
    {
        this.sheet = sheet;
        this.numbers = numbers;
        Header = header;
        Subject = subject;
        foreach (var (index, cell) in header.Cells.Index())
        {
            if (cell is not "")
                AddColumn(index, Row.Text(cell));
        }
    }

    public TableSubject Subject { get; }

    public string SheetName => sheet.Name;

    public Row Header { get; }

    public List<Row> Rows { get; } = [];

    public IEnumerable<string> ColumnNames => columns.Keys.Where(name => name != Note);

    /// <summary>The tables of a sheet. Empty rows, comments, and titles before a header are passed over.</summary>
    public static List<SheetTable> In(Sheet sheet)
    {
        var numbers = new DecimalMark(sheet);
        var rows = sheet.Rows.Where(row => row.Filled > 0).ToList();
        var subjects = rows.ConvertAll(TableHeader.SubjectOf);
        var hasHeader = subjects.Exists(subject => subject is not null);
        var tables = new List<SheetTable>();
        foreach (var (index, row) in rows.Index())
        {
            if (subjects[index] is { } subject)
                tables.Add(new SheetTable(sheet, numbers, row, subject));
            else if (FirstText(row).StartsWith('#') || IsTitle(index, rows, subjects))
                continue;
            else if (tables.Count > 0)
                tables[^1].AddRow(row);
            else if (hasHeader && row.Cells.Count(DecimalMark.IsNumber) > 1)
                throw new LintelException("table.at", sheet.Name, row.Line, new Message("table.noHeader"));
        }
        return tables;
    }

    public bool Has(string column) => columns.ContainsKey(column);

    /// <summary>A cell's text, or null where it is empty.</summary>
    public string? Text(Row row, string column) => Cell(row, column) is { } cell ? Row.Text(cell) : null;

    /// <summary>
    /// A cell's number, or null where it is empty. Where the cell or its header has a unit, it is text that holds
    /// the number and that unit.
    /// </summary>
    public object? Number(Row row, string column)
    {
        if (Cell(row, column) is not { } cell)
            return null;
        var (number, ownUnit) = ReadNumber(row, cell);
        var unit = ownUnit.Length > 0 ? ownUnit : columns[column].Unit;
        if (unit.Length == 0 || HasOneUnit(column))
            return number;
        return $"{Row.Text(number)} {unit}";
    }

    public LintelException Refusal(Row row, Message cause) => new("table.at", sheet.Name, row.Line, cause);

    /// <summary>Angles and temperatures have one unit each, which a header may name.</summary>
    private static bool HasOneUnit(string column) =>
        column is "angle" or "roll" or "uniform" or "gradient" or "alpha" or "nu";

    private static string FirstText(Row row) => Row.Text(row.Cells.First(cell => cell is not ""));

    /// <summary>A title is a lone cell with only other lone cells between it and the next header, or the end.</summary>
    private static bool IsTitle(int index, List<Row> rows, List<TableSubject?> subjects)
    {
        for (var next = index; next < rows.Count && subjects[next] is null; next++)
        {
            if (rows[next].Filled > 1)
                return false;
        }

        // Self-weight is the one load that takes a single cell.
        return Columns.Word(FirstText(rows[index])) != "self-weight";
    }

    private object? Cell(Row row, string column) =>
        columns.TryGetValue(column, out var found) ? row.At(found.Index) : null;

    private (double Number, string Unit) ReadNumber(Row row, object cell)
    {
        try
        {
            return numbers.Read(cell);
        }
        catch (LintelException refusal)
        {
            throw Refusal(row, refusal.Reason);
        }
    }

    private void AddColumn(int index, string heading)
    {
        if (Columns.Canonical(heading) is not { } name)
            throw Refusal(Header, new Message("table.column", heading, Spelling.Suggest(heading, Columns.All)));
        if (!columns.TryAdd(name, new Column(index, Columns.Unit(heading))) && name != Note)
            throw Refusal(Header, new Message("table.twice", heading));
    }

    /// <summary>A cell under no heading is refused, since it would otherwise be ignored.</summary>
    private void AddRow(Row row)
    {
        foreach (var (index, cell) in row.Cells.Index())
        {
            if (cell is not "" && Header.At(index) is null)
                throw Refusal(row, new Message("table.stray", Row.Text(cell)));
        }
        Rows.Add(row);
    }

    /// <param name="Unit">The one in its heading, or empty.</param>
    private sealed record Column(int Index, string Unit);
}
