namespace Lintel.Formats;

/// <summary>The rows under one header, and what they are a table of.</summary>
internal sealed class SheetTable
{
    private readonly Sheet sheet;
    private readonly DecimalMark numbers;
    private readonly Dictionary<string, (int Index, string Unit)> columns = [];

    private SheetTable(Sheet sheet, DecimalMark numbers, Row header, string subject)
    {
        (this.sheet, this.numbers, Header, Subject) = (sheet, numbers, header, subject);
        foreach (var (index, text) in header.Cells.Select(Row.Text).Index().Where(cell => cell.Item.Length > 0))
        {
            var name = Columns.Canonical(text)
                ?? throw Refusal(header, new Message("table.column", text, Spelling.Suggest(text, Columns.All)));
            if (!columns.TryAdd(name, (index, Columns.Unit(text))) && name != "note")
                throw Refusal(header, new Message("table.twice", text));
        }
    }

    /// <summary>nodes, members, supports, loads, materials, sections or settings.</summary>
    public string Subject { get; }

    public string SheetName => sheet.Name;

    public Row Header { get; }

    public List<Row> Rows { get; } = [];

    public IEnumerable<string> Names => columns.Keys.Where(name => name != "note");

    /// <summary>The tables of a sheet. Empty rows, and titles before a header, are passed over.</summary>
    public static List<SheetTable> In(Sheet sheet)
    {
        var (tables, numbers, rows) = (
            new List<SheetTable>(),
            new DecimalMark(sheet),
            sheet.Rows.Where(row => row.Filled > 0).ToList()
        );
        var subjects = rows.ConvertAll(SubjectOf);
        foreach (var (index, row) in rows.Index())
        {
            var text = Row.Text(row.Cells.First(cell => cell is not ""));
            var title =
                row.Filled == 1
                && Columns.Word(text) != "self-weight"
                && subjects
                    .Skip(index)
                    .Zip(rows.Skip(index))
                    .TakeWhile(next => next.First is null)
                    .All(next => next.Second.Filled == 1);
            if (subjects[index] is { } subject)
                tables.Add(new SheetTable(sheet, numbers, row, subject));
            else if (title || text.StartsWith('#'))
                continue;
            else if (tables.Count > 0)
                tables[^1].Add(row);
            else if (row.Cells.Count(DecimalMark.IsNumber) > 1 && subjects.Exists(found => found is not null))
                throw new LintelException("table.at", sheet.Name, row.Line, new Message("table.noHeader"));
        }
        return tables;
    }

    public bool Has(string column) => columns.ContainsKey(column);

    /// <summary>A cell's text, or null where it is empty.</summary>
    public string? Text(Row row, string column) => Cell(row, column) is { } cell ? Row.Text(cell) : null;

    /// <summary>A cell's number; or the number and its unit as text, where the cell or its header has one; or null.</summary>
    public object? Number(Row row, string column)
    {
        try
        {
            return Cell(row, column) is not { } cell ? null
                : numbers.Read(cell) is var (number, unit)
                && (unit.Length > 0 ? unit : columns[column].Unit) is { Length: > 0 } given
                && IsConverted(column)
                    ? $"{Row.Text(number)} {given}"
                : number;
        }
        catch (LintelException refusal)
        {
            throw Refusal(row, refusal.Reason);
        }
    }

    public LintelException Refusal(Row row, Message cause) => new("table.at", sheet.Name, row.Line, cause);

    /// <summary>Angles and temperatures have one unit each, which a header may name.</summary>
    private static bool IsConverted(string column) =>
        column is not ("angle" or "roll" or "uniform" or "gradient" or "alpha" or "nu");

    /// <summary>What a row is the header of, or null if it is not one. Names such as A and E can be data, so a header needs a word.</summary>
    private static string? SubjectOf(Row row)
    {
        if (row.Filled < 2 || row.Cells.Any(DecimalMark.IsNumber))
            return null;
        var names = row.Cells.Select(cell => Columns.Canonical(Row.Text(cell))).OfType<string>().ToList();
        bool Any(params string[] wanted) => wanted.Any(names.Contains);
        return 2 * names.Count <= row.Filled ? null
            : Any("setting") ? "settings"
            : Any("node", "member")
            && Any(
                "fx",
                "fy",
                "fz",
                "mx",
                "my",
                "mz",
                "w",
                "at",
                "uniform",
                "gradient",
                "length",
                "N",
                "case",
                "ux",
                "uy",
                "uz",
                "rx",
                "ry",
                "rz"
            )
            && !Any("fixed", "material", "section")
                ? "loads"
            : Any("member", "name") && Any("from", "to") ? "members"
            : Any("node", "name") && Any("fixed", "kx", "ky", "kz", "krx", "kry", "krz") ? "supports"
            : Any("node", "name") && Any("x") ? "nodes"
            : Any("material", "name") && Any("E") ? "materials"
            : Any("section", "name") && Any("A", "I", "Iz", "profile") ? "sections"
            : null;
    }

    private object? Cell(Row row, string column) =>
        columns.TryGetValue(column, out var place) && place.Index < row.Cells.Count && row.Cells[place.Index] is not ""
            ? row.Cells[place.Index]
            : null;

    private void Add(Row row)
    {
        if (
            row
                .Cells.Where((cell, index) => cell is not "" && Header.Cells.ElementAtOrDefault(index) is null or "")
                .FirstOrDefault() is
            { } stray
        )
            throw Refusal(row, new Message("table.stray", Row.Text(stray)));
        Rows.Add(row);
    }
}
