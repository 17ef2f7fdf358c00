namespace Lintel.Files;

/// <summary>
/// Which tables of some sheets make up the model, with a warning for each choice that could be wrong.
/// </summary>
internal sealed class TableChoice
{
    private readonly IReadOnlyList<Sheet> sheets;

    /// <summary>Every table that was found, other than Lintel's own saved results.</summary>
    private readonly List<SheetTable> found;

    /// <summary>The names of the model's nodes, members and cases.</summary>
    private readonly HashSet<string> names;

    public TableChoice(IReadOnlyList<Sheet> sheets)
    {
        this.sheets = sheets;
        var layouts = sheets
            .Where(sheet => !SavedResults.Include(sheet, sheets))
            .Select(sheet => new SheetLayout(sheet))
            .ToList();
        found = [.. layouts.SelectMany(layout => layout.Tables)];
        foreach (var table in found)
            Choose(table);

        string[] namingColumns = ["node", "member", "name", "case"];
        names = [.. Tables.SelectMany(table => namingColumns.SelectMany(table.Texts))];
        names.UnionWith(
            TablesOf(TableSubject.Members).SelectMany(table => table.Texts("from").Concat(table.Texts("to")))
        );
        layouts.ForEach(CheckCellsOutsideTables);
        Tables.ForEach(CheckHiddenRows);
        foreach (var table in TablesOf(TableSubject.Loads))
            CheckLoads(table);
    }

    /// <summary>The tables to read.</summary>
    public List<SheetTable> Tables { get; } = [];

    public List<Message> Warnings { get; } = [];

    /// <summary>The sentence that lists the sheets that were read, and those that were not.</summary>
    public Message Summary
    {
        get
        {
            List<string> read = [.. Tables.Select(table => table.Sheet.Name).Distinct()];
            List<string> unread = [.. sheets.Select(sheet => sheet.Name).Except(read)];
            return unread.Count == 0 ? new Message("table.read", read) : new Message("table.readSome", read, unread);
        }
    }

    private IEnumerable<SheetTable> TablesOf(TableSubject subject) => Tables.Where(table => table.Subject == subject);

    /// <summary>The nodes that the tables of a subject list.</summary>
    private HashSet<string> NodesIn(TableSubject subject) =>
        [
            .. found
                .Where(table => table.Subject == subject)
                .SelectMany(table => table.Texts("node").Concat(table.Texts("name"))),
        ];

    /// <summary>Takes a table, unless it holds results, or is hidden while another of its subject is in view.</summary>
    private void Choose(SheetTable table)
    {
        var hasVisibleRival = found.Exists(other => other.Subject == table.Subject && !other.Sheet.IsHidden);
        if (IsTitledAsResults(table))
            Warnings.Add(table.At(table.Header, new Message("table.results")));
        else if (table.Sheet.IsHidden && hasVisibleRival)
            Warnings.Add(new Message("table.hidden", table.Sheet.Name));
        else
        {
            Tables.Add(table);

            // Loads or supports that the user cannot see would change the answer unnoticed.
            var isLoadsOrSupports = table.Subject is TableSubject.Loads or TableSubject.Supports;
            if (table.Sheet.IsHidden && isLoadsOrSupports)
                Warnings.Add(new Message("table.hiddenRead", table.Sheet.Name));
        }
    }

    /// <summary>A table's own title and, unless its sheet also holds the nodes or members, the sheet's name.</summary>
    private string TitlesOf(SheetTable table)
    {
        var sharesSheetWithGeometry = found.Exists(other =>
            other.Sheet == table.Sheet && other.Subject is TableSubject.Nodes or TableSubject.Members
        );
        return sharesSheetWithGeometry ? table.Title : $"{table.Sheet.Name} {table.Title}";
    }

    /// <summary>
    /// Whether a table with the columns of loads is called reactions, a check, or every node's displacements.
    /// </summary>
    private bool IsTitledAsResults(SheetTable table)
    {
        if (table.Subject != TableSubject.Loads)
            return false;
        var titles = TitlesOf(table);
        if (TitleWords.SuggestResults(titles))
        {
            // A model's only table of loads is taken for one, whatever its title, if it has columns that results lack.
            var isOnlyOne = found.Count(other => other.Subject == TableSubject.Loads) == 1;
            var isSurelyLoads = isOnlyOne && (table.Has("w") || table.Has("type"));
            return !isSurelyLoads;
        }

        // Displacements given for only some of the nodes are settlements, which are loads.
        return TitleWords.SuggestDisplacements(titles) && NodesIn(TableSubject.Nodes).IsSubsetOf(table.Texts("node"));
    }

    /// <summary>Warns of the first row outside a sheet's tables that could be part of the model.</summary>
    private void CheckCellsOutsideTables(SheetLayout layout)
    {
        var isNamedForAPart = layout.Tables.Count == 0 && TitleWords.SuggestAModel(layout.Sheet.Name);
        var linesOfData = layout.Tables.SelectMany(table => table.Rows).Select(row => row.Line).ToHashSet();
        bool IsNumberBesideData(Row row) => linesOfData.Contains(row.Line) && DecimalMark.IsNumber(row.Values.First());

        var doubtful = layout.Outside.Find(row => isNamedForAPart || IsNumberBesideData(row) || ResemblesData(row));
        if (doubtful is not null)
            Warnings.Add(new Message("table.at", layout.Sheet.Name, doubtful.Line, new Message("table.noHeader")));
    }

    /// <summary>
    /// Whether a row says something of a node, member or case: "AB, -10" does, and "Homework, 3" does not.
    /// </summary>
    private bool ResemblesData(Row row)
    {
        var cells = row.Values.ToList();

        // Self-weight is the one load that needs no name and no value.
        var saysSelfWeight = cells.Exists(cell => Columns.Word(Row.Text(cell)) == "self-weight");
        if (saysSelfWeight && !cells.Exists(DecimalMark.IsQuantity))
            return true;

        var placeOfName = cells.FindIndex(cell => names.Contains(Row.Text(cell)));
        var hasNameAndMore = placeOfName >= 0 && cells.Count >= 2;
        if (!hasNameAndMore)
            return false;

        // A name further along the row may be chance, so it counts only with a quantity or a keyword in another cell.
        var startsWithName = placeOfName == 0;
        cells.RemoveAt(placeOfName);
        return startsWithName
            || cells.Exists(cell => DecimalMark.IsQuantity(cell) || Columns.IsKeyword(Row.Text(cell)));
    }

    /// <summary>
    /// A filter hides rows without removing them, so they are read, but the user may have forgotten them.
    /// </summary>
    private void CheckHiddenRows(SheetTable table)
    {
        if (table.Rows.Find(row => row.IsHidden) is { } hidden)
            Warnings.Add(table.At(hidden, new Message("table.hiddenRow")));
    }

    /// <summary>
    /// Warns of loads that are read as they stand, but may be reactions, a copy, or short of their case.
    /// </summary>
    private void CheckLoads(SheetTable table)
    {
        var others = TablesOf(TableSubject.Loads).Where(other => other != table).ToList();
        if (others.Count > 0 && ResemblesReactions(table))
            Warnings.Add(table.At(table.Header, new Message("table.likeReactions")));

        var earlier = TablesOf(TableSubject.Loads).TakeWhile(other => other != table);
        var isCalledACopy = others.Count > 0 && TitleWords.SuggestACopy(TitlesOf(table));
        if (isCalledACopy || earlier.Any(other => RepeatsALoad(table, other)))
            Warnings.Add(table.At(table.Header, new Message("table.copy")));

        if (RowMissingItsCase(table) is { } caseless)
            Warnings.Add(table.At(caseless, new Message("table.noCase")));
    }

    /// <summary>
    /// The first load with no case below one that has a case, in a table that writes each case only once. That is how
    /// a case that is merged down several rows is saved to CSV.
    /// </summary>
    private static Row? RowMissingItsCase(SheetTable table)
    {
        bool HasCase(Row row) => table.Text(row, "case") is not null;

        if (table.Texts("case").Distinct().Count() < table.Texts("case").Count())
            return null;
        return table.Rows.SkipWhile(row => !HasCase(row)).FirstOrDefault(row => !HasCase(row));
    }

    /// <summary>
    /// Whether a table that is not called loads gives only forces, at every support and nowhere else.
    /// </summary>
    private bool ResemblesReactions(SheetTable table) =>
        !TitleWords.SuggestLoads(TitlesOf(table))
        && table.Rows.Count > 0
        && table.ColumnNames.All(column => column is "node" or "case" || Component.Forces.Contains(column))
        && NodesIn(TableSubject.Supports).SetEquals(table.Texts("node"));

    /// <summary>Whether two tables list the same load. Its case counts only if both tables have that column.</summary>
    private static bool RepeatsALoad(SheetTable table, SheetTable other)
    {
        var bothHaveCases = table.Has("case") && other.Has("case");
        var compared = TableColumns.Of(TableSubject.Loads).Where(column => column != "case" || bothHaveCases).ToList();
        IEnumerable<string> RowsAsText(SheetTable loads) =>
            loads.Rows.Select(row => string.Join('\t', compared.Select(column => loads.Text(row, column))));

        return RowsAsText(table).Intersect(RowsAsText(other)).Any();
    }
}
