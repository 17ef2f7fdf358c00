namespace Lintel.Files;

/// <summary>
/// Judges the columns of a table that are not read. Remarks pass quietly, what is plainly a mistake is refused, and
/// anything else gets a warning.
/// </summary>
internal static class UnreadColumns
{
    /// <summary>A shorter heading, such as "OK", is one letter away from some column's name by chance.</summary>
    private const int ShortestMisspelling = 4;

    /// <summary>Text of this many words is a remark, and not a name or a keyword.</summary>
    private const int WordsInARemark = 3;

    /// <summary>A warning for each unread column that could be part of the model.</summary>
    public static List<Message> Check(SheetTable table)
    {
        var places = table.Rows.Prepend(table.Header).SelectMany(row => row.Places).Distinct();
        var warnings = new List<Message>();
        foreach (var place in places.Where(place => !table.Reads(place)).Order())
        {
            var warning = table.Header.At(place) is { } heading
                ? CheckHeaded(table, place, Row.Text(heading))
                : CheckUnheaded(table, place);
            if (warning is not null)
                warnings.Add(warning);
        }
        return warnings;
    }

    /// <summary>
    /// The warning for a column that has a heading but is not read, or null if it is harmless. It is refused if it
    /// seems meant as data: a repeated or misspelt heading, one of another table, or numbers beside loads.
    /// </summary>
    private static Message? CheckHeaded(SheetTable table, int place, string heading)
    {
        // The standard name of the column, or null if no kind of table knows its heading.
        var name = table.Headings.Names[place];
        if (name == Columns.Note)
            return null;
        var repeatsAColumn = name is not null && table.Has(name);
        if (repeatsAColumn)
            throw table.Refusal(table.Header, new Message("table.twice", heading));

        var cells = CellsAt(table, place);
        var allowed = TableColumns.Of(table.Subject);
        var suggestion = Spelling.Suggest(Columns.WithoutUnit(heading), Columns.SpellingsOf(allowed));
        var isMisspelt = suggestion.Key == "spelling.near" && heading.Length >= ShortestMisspelling;
        if (!isMisspelt)
            suggestion = Spelling.Suggest(name: "", allowed); // With no name to match, this lists them.

        // A column of names may be a mere label in any table.
        var isOfAnotherTable = name is not (null or "name");
        if (isMisspelt || isOfAnotherTable)
            throw table.Refusal(table.Header, new Message("table.column", heading, suggestion));
        var isFirstColumn = place == table.Header.Places.First();
        if (AreRemarks(cells) || (isFirstColumn && AreRowNumbers(cells)))
            return null;

        // A number beside a load is likely to be a load too, and an answer without it would be wrong.
        var mayBeLoads = table.Subject == TableSubject.Loads && cells.Exists(DecimalMark.IsQuantity);
        if (mayBeLoads && !TitleWords.SayTotal(heading))
            throw table.Refusal(table.Header, new Message("table.column", heading, suggestion));
        return table.At(table.Header, new Message("table.unreadColumn", heading, suggestion));
    }

    /// <summary>
    /// The warning for a column that has no heading, or null if it holds only remarks or row numbers. A number in it is
    /// refused where the decimal mark is a point, since it may be the end of a 4,5 that was split at its comma.
    /// </summary>
    private static Message? CheckUnheaded(SheetTable table, int place)
    {
        var cells = CellsAt(table, place);
        var isBeforeTable = place < table.Header.Places.First();
        if (AreRemarks(cells) || (isBeforeTable && AreRowNumbers(cells)))
            return null;
        var withNumber = table.Rows.Find(row => row.At(place) is { } cell && DecimalMark.StartsWithNumber(cell));
        if (withNumber is not null && table.Sheet.Mark == '.')
            throw table.Refusal(withNumber, new Message("table.stray", Row.Text(withNumber.Cells[place])));
        var rowToQuote = withNumber ?? table.Rows.First(row => row.At(place) is not null);
        return table.At(rowToQuote, new Message("table.noHeading", Row.Text(rowToQuote.Cells[place])));
    }

    private static List<object> CellsAt(SheetTable table, int place) =>
        [.. table.Rows.Select(row => row.At(place)).OfType<object>()];

    /// <summary>Whether some cells are all dates or errors, or hold phrases and no number or keyword.</summary>
    private static bool AreRemarks(List<object> cells)
    {
        static bool IsPhrase(object cell) => Columns.WordsIn(Row.Text(cell)).Length >= WordsInARemark;
        static bool IsValue(object cell) => DecimalMark.IsQuantity(cell) || Columns.IsKeyword(Row.Text(cell));

        return cells.TrueForAll(cell => cell is UnreadableCell) || (cells.Exists(IsPhrase) && !cells.Exists(IsValue));
    }

    /// <summary>Whether some cells are 0, 1, 2, ... or 1, 2, 3, ...</summary>
    private static bool AreRowNumbers(List<object> cells)
    {
        bool CountFrom(int start) =>
            cells.Select(Row.Text).SequenceEqual(Enumerable.Range(start, cells.Count).Select(count => Row.Text(count)));

        return CountFrom(0) || CountFrom(1);
    }
}
