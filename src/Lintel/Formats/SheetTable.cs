namespace Lintel.Formats;

/// <summary>The rows under one header, and what they are a table of.</summary>
internal sealed class SheetTable
{
    /// <summary>The columns that say which part of the model a row is about, and so are empty in a total.</summary>
    private static readonly string[] IdentifyingColumns = [.. TableColumns.OfItems, "type", "fixed"];

    private readonly DecimalMark numbers;
    private readonly Dictionary<string, Column> columns = [];

    public SheetTable(Sheet sheet, DecimalMark numbers, TableHeader header, string title)
    {
        Sheet = sheet;
        this.numbers = numbers;
        Headings = header;
        Title = title;
        LastLine = header.Row.Line;
        foreach (var (place, name) in header.Names.Index())
        {
            if (name is not (null or Columns.Note) && TableColumns.Of(Subject).Contains(name))
                columns.TryAdd(name, new Column(place, Columns.Unit(Row.Text(Header.Cells[place]))));
        }
    }

    public Sheet Sheet { get; }

    public TableHeader Headings { get; }

    public TableSubject Subject => Headings.Subject;

    public Row Header => Headings.Row;

    /// <summary>The text of the lone cell above the header, or empty.</summary>
    public string Title { get; }

    /// <summary>The rows of data, without the row of units, totals and remarks.</summary>
    public List<Row> Rows { get; } = [];

    /// <summary>The number in the file of the last row that had anything in this table's columns.</summary>
    public int LastLine { get; private set; }

    public IEnumerable<string> ColumnNames => columns.Keys;

    public bool Has(string column) => columns.ContainsKey(column);

    /// <summary>Whether the cells at a place in the rows are read into the model.</summary>
    public bool Reads(int place) => columns.Values.Any(column => column.Place == place);

    /// <summary>A cell's text, or null where it is empty.</summary>
    public string? Text(Row row, string column) => ReadableCell(row, column) is { } cell ? Row.Text(cell) : null;

    /// <summary>The texts of a column's cells that are not empty.</summary>
    public IEnumerable<string> Texts(string column) =>
        Rows.Select(row => Cell(row, column)).OfType<object>().Select(Row.Text);

    /// <summary>
    /// A cell's number, or null where it is empty. Where the cell or its header has a unit, it is text that holds
    /// the number and that unit; but an angle is a number of degrees, and a column that is never converted drops it.
    /// </summary>
    public object? Number(Row row, string column)
    {
        if (ReadableCell(row, column) is not { } cell)
            return null;
        var (number, ownUnit) = ReadNumber(row, cell);
        var unit = ownUnit.Length > 0 ? ownUnit : columns[column].Unit;
        var isAngle = column is "angle" or "roll";
        if (isAngle && unit.StartsWith("rad", StringComparison.OrdinalIgnoreCase))
            return double.RadiansToDegrees(number);
        if (unit.Length == 0 || IsNeverConverted(column))
            return number;
        return $"{Row.Text(number)} {unit}";
    }

    public LintelException Refusal(Row row, Message cause) => new(At(row, cause));

    /// <summary>A message with the sheet and row that it is about.</summary>
    public Message At(Row row, Message message) => new("table.at", Sheet.Name, row.Line, message);

    /// <summary>
    /// Whether a row cannot be a header in this table's columns: it has a number there, or is a member such as
    /// "NW, N, W, beam, end", whose cells happen to be names of columns.
    /// </summary>
    public bool IsPlainlyData(Row row)
    {
        if (row.Places.Any(place => Header.Spans(place) && DecimalMark.IsNumber(row.Cells[place])))
            return true;
        if (Subject != TableSubject.Members)
            return false;
        object?[] nameAndEnds = [Cell(row, "name") ?? Cell(row, "member"), Cell(row, "from"), Cell(row, "to")];
        return nameAndEnds.All(cell => cell is not null && !CouldStartAHeader(cell));
    }

    /// <summary>
    /// Whether a row that follows an empty one starts something else: a title such as "Hand check", or several cells
    /// of text under a table whose rows all have values.
    /// </summary>
    public bool IsEndedBy(Row row)
    {
        var followsEmptyRow = row.Line != LastLine + 1;
        if (row.Filled == 0 || !followsEmptyRow)
            return false;

        // A table goes on past a gap to its first row, to more values, or to its total.
        if (Rows.Count == 0 || HasValues(row) || IsTotal(row))
            return false;
        if (row.Filled == 1)
            return TitleWords.SuggestResults(Row.Text(row.Values.First()));

        // Earlier rows of one cell are subtitles, which say nothing of what the table's data look like.
        return Rows.TrueForAll(earlier => earlier.Filled == 1 || HasValues(earlier));
    }

    /// <summary>Takes the next row. A row of units sets the columns' units; a total or a remark is left out.</summary>
    public void Add(Row row)
    {
        LastLine = row.Line;

        // Units come only before the first row of data. A remark is a row that fills none of the known columns.
        bool FillsAColumn() => columns.Keys.Any(column => Cell(row, column) is not null);
        if (Rows.Count == 0 && IsRowOfUnits(row))
            TakeUnits(row);
        else if (FillsAColumn() && !IsTotal(row))
            Rows.Add(row);
    }

    /// <summary>
    /// Removes the last rows that have only one cell: a footnote, or the next table's title. Self-weight is the one
    /// load that takes a single cell, so it stays.
    /// </summary>
    public void DropTrailingTitles()
    {
        while (Rows is [.., { Filled: 1 } last] && Columns.Word(Row.Text(last.Values.First())) != "self-weight")
            Rows.RemoveAt(Rows.Count - 1);
    }

    /// <summary>
    /// Angles are in degrees and temperatures in the model's own scale, whatever a header calls them.
    /// </summary>
    private static bool IsNeverConverted(string column) =>
        column is "angle" or "roll" or "uniform" or "gradient" or "alpha" or "nu";

    private static bool CouldStartAHeader(object cell) =>
        Columns.Canonical(Row.Text(cell)) is { } name
        && (name is "case" or "type" or "support" or "number" || TableColumns.OfItems.Contains(name));

    private bool HoldsNumbers(string column) => TableColumns.HoldsNumbers(column, Subject);

    private bool HasKeyword(Row row, string column) => Cell(row, column) is string text && Columns.HasKeyword(text);

    /// <summary>Whether a row has a number where one belongs, or a word such as "pinned" where one belongs.</summary>
    private bool HasValues(Row row)
    {
        bool IsValue(string column) =>
            HoldsNumbers(column)
                ? Cell(row, column) is { } cell && DecimalMark.StartsWithNumber(cell)
                : column is "type" or "fixed" or "setting" && HasKeyword(row, column);

        return columns.Keys.Any(IsValue);
    }

    /// <summary>Whether a row has text where numbers belong, and names no node, member or other item.</summary>
    private bool IsRowOfUnits(Row row)
    {
        // A cell names no item if it is empty, repeats its heading, is in brackets, or is a word such as "units".
        bool IsLabel(string column) =>
            Cell(row, column) is not { } cell
            || cell.Equals(Header.At(columns[column].Place))
            || cell is string text && (text is ['(' or '[', ..] || TitleWords.IsUnitsLabel(text));

        var underNumbers = columns
            .Keys.Where(HoldsNumbers)
            .Select(column => Cell(row, column))
            .OfType<object>()
            .ToList();

        // The units of thermal expansion are allowed by name, since they start with a digit as a number does.
        var couldBeUnits = underNumbers.TrueForAll(cell => cell is "1/°C" or "1/K" || IsPlainText(cell));
        return underNumbers.Count > 0 && couldBeUnits && columns.Keys.Where(name => !HoldsNumbers(name)).All(IsLabel);
    }

    private static bool IsPlainText(object cell) => cell is string && !DecimalMark.StartsWithNumber(cell);

    /// <summary>Gives each column of numbers the unit in this row, with or without brackets round it.</summary>
    private void TakeUnits(Row row)
    {
        foreach (var (name, column) in columns.ToList())
        {
            if (!HoldsNumbers(name) || Cell(row, name) is not string text)
                continue;

            // A heading that is merged over both rows appears again here, and is no unit.
            var repeatsHeading = text.Equals(Header.At(column.Place));
            if (repeatsHeading)
                continue;

            var unit = Columns.WithoutBrackets(text);
            var headingHasOtherUnit =
                column.Unit.Length > 0 && !column.Unit.Equals(unit, StringComparison.OrdinalIgnoreCase);
            if (headingHasOtherUnit)
                throw Refusal(row, new Message("table.twoUnits", Row.Text(Header.Cells[column.Place]), unit));
            columns[name] = column with { Unit = unit };
        }
    }

    /// <summary>
    /// Whether a row is a total: it names no item, and either says "Total" or adds up the rows above.
    /// </summary>
    private bool IsTotal(Row row)
    {
        static bool SaysTotal(object? cell) => cell is string text && TitleWords.SayTotal(text);

        var identifiers = IdentifyingColumns.Select(column => Cell(row, column)).OfType<object>().ToList();
        var hasRowsAbove = Rows.Count > 0;
        var namesNoItem = identifiers.TrueForAll(SaysTotal);
        if (!hasRowsAbove || !namesNoItem)
            return false;

        // A row that is complete is an item that happens to be called "Sum".
        if (Subject == TableSubject.Members && Cell(row, "from") is not null && Cell(row, "to") is not null)
            return false;
        if (Subject == TableSubject.Nodes && columns.Keys.All(column => Cell(row, column) is not null))
            return false;
        return row.Values.Any(SaysTotal) || AddsUpRowsAbove(row);
    }

    /// <summary>Whether each number in a row is the sum of those above it, of which there are several.</summary>
    private bool AddsUpRowsAbove(Row row)
    {
        double ValueIn(Row any, string column) =>
            Cell(any, column) is { } cell && DecimalMark.IsNumber(cell) ? ReadNumber(any, cell).Number : 0;

        bool IsSum(string column)
        {
            var difference = ValueIn(row, column) - Rows.Sum(above => ValueIn(above, column));
            var size = Rows.Sum(above => Math.Abs(ValueIn(above, column)));
            return DecimalMark.IsNumber(Cell(row, column)!) && Math.Abs(difference) <= Tolerance.Rounded * size;
        }

        var filled = columns.Keys.Where(column => HoldsNumbers(column) && Cell(row, column) is not null).ToList();
        return Rows.Count > 1 && filled.Count > 0 && filled.TrueForAll(IsSum);
    }

    /// <summary>A row's cell in a column; null where it is empty or a dash, or there is no such column.</summary>
    private object? Cell(Row row, string column)
    {
        var cell = columns.TryGetValue(column, out var found) ? row.At(found.Place) : null;
        return cell is "-" or "–" or "—" ? null : cell;
    }

    /// <summary>As <see cref="Cell"/>, but a date or an error is refused.</summary>
    private object? ReadableCell(Row row, string column)
    {
        var cell = Cell(row, column);
        return cell is UnreadableCell bad ? throw Refusal(row, new Message("table.cell", bad.Label)) : cell;
    }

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

    /// <param name="Place">The index of its cell in each row.</param>
    /// <param name="Unit">The one in its heading or in the row of units, or empty.</param>
    private sealed record Column(int Place, string Unit);
}
