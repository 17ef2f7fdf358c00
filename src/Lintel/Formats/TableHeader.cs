namespace Lintel.Formats;

/// <summary>The headings of one table, and what they are the headings of.</summary>
/// <param name="Row">The sheet's row, with only this table's cells filled.</param>
/// <param name="Names">The standard name of each cell's column; null where the heading is empty or unknown.</param>
internal sealed record TableHeader(Row Row, TableSubject Subject, IReadOnlyList<string?> Names)
{
    private static readonly string[] LoadColumns =
    [
        .. "case at w uniform gradient length N".Split(' '),
        .. Component.Forces,
        .. Component.Movements,
    ];

    /// <summary>Whether each known column is there once, and belongs in this kind of table.</summary>
    private bool IsConsistent
    {
        get
        {
            var known = Names.OfType<string>().Where(name => name != Columns.Note).ToList();
            return known.Distinct().Count() == known.Count && known.TrueForAll(TableColumns.Of(Subject).Contains);
        }
    }

    /// <summary>
    /// The header that a row is, or null. It needs two cells or more, no number, and names of columns in at least half
    /// its cells. Since names such as A and E can be data, they must also show a subject, by a word such as "node".
    /// </summary>
    public static TableHeader? Of(Row row)
    {
        if (row.Filled < 2 || row.Values.Any(DecimalMark.IsNumber))
            return null;
        var names = NamesIn(row);
        var isMostlyNames = 2 * names.Count(name => name is not null) >= row.Filled;
        if (!isMostlyNames || SubjectOf(names) is not { } subject)
            return null;

        // A member's length follows from its nodes, so a column of lengths is only for the reader.
        if (subject == TableSubject.Members)
            Rename(names, "length", Columns.Note);

        // A support's "type", such as pinned, says how it is fixed, unless another column says that.
        if (subject == TableSubject.Supports && !names.Contains("fixed"))
            Rename(names, "type", "fixed");
        return new TableHeader(row, subject, names);
    }

    /// <summary>The headers in a row, from left to right: several where tables stand side by side.</summary>
    /// <param name="below">The next row that is not empty, if there is one.</param>
    public static List<TableHeader> AllIn(Row row, Row? below)
    {
        var headers = new List<TableHeader>();
        while (StartOfSecondTable(row, below) is { } start)
        {
            headers.Add(Of(row.Only(place => place < start))!);
            row = row.Only(place => place >= start);
        }
        if (Of(row) is { } last)
            headers.Add(last);
        return headers;
    }

    /// <summary>
    /// The first place that divides a row into a header and more headings, or null. A second table starts after an
    /// empty cell or, where the row makes no sense as one header, at a column such as "node".
    /// </summary>
    private static int? StartOfSecondTable(Row row, Row? below)
    {
        var whole = Of(row);
        var couldBeOne = whole is { IsConsistent: true };

        // One table of loads may have both "node" and "member" columns, but none of its rows fills both.
        if (couldBeOne && whole!.Subject == TableSubject.Loads && !whole.NamesNodeAndMember(below))
            return null;
        foreach (var start in row.Places.Skip(1))
        {
            var namesAnItem = TableColumns.OfItems.Contains(Columns.Canonical(Row.Text(row.Cells[start])));
            var mayStartHere = row.At(start - 1) is null || (namesAnItem && !couldBeOne);
            if (mayStartHere && Of(row.Only(place => place < start)) is not null && StartsAHeader(row, start))
                return start;
        }
        return null;
    }

    /// <summary>
    /// Whether the cells from a place on, as far as the next empty one or the row's end, are a header.
    /// </summary>
    private static bool StartsAHeader(Row row, int start)
    {
        var rest = row.Only(place => place >= start);
        return Of(rest) is not null || Of(rest.Runs()[0]) is not null;
    }

    /// <summary>The standard name of each heading, where some depend on the others beside them.</summary>
    private static string?[] NamesIn(Row row)
    {
        string?[] names = [.. row.Cells.Select(cell => cell is string text ? Columns.Canonical(text) : null)];
        bool HasAny(params string[] wanted) => wanted.Any(names.Contains);

        // "support" is the node in "support, type", and how the node is held in "node, support".
        Rename(names, "support", HasAny("node", "name") ? "fixed" : "node");

        // "No." names the items where nothing else does, and otherwise only counts the rows.
        Rename(names, "number", HasAny(TableColumns.OfItems) ? Columns.Note : "name");

        // "load" is a load per length only where nothing suggests a point load.
        var isLineLoad = HasAny("member") && !HasAny(["w", "at", .. Component.Forces]);
        Rename(names, "load", isLineLoad ? "w" : null);

        // In "member, i, j" the letters are the two ends, and not the I and J of a section.
        if (HasAny("member") && !HasAny("from", "to") && row.Cells.Contains("i") && row.Cells.Contains("j"))
        {
            Rename(names, "I", "from");
            Rename(names, "J", "to");
        }
        return names;
    }

    /// <summary>Renames the first column of a name, if there is one.</summary>
    private static void Rename(string?[] names, string name, string? newName)
    {
        var place = Array.IndexOf(names, name);
        if (place >= 0)
            names[place] = newName;
    }

    /// <summary>
    /// What a table lists, or null. Most subjects need a column that names the item and one that is typical of it. The
    /// first match wins, since a table of members, say, may also have the columns of a material or a section.
    /// </summary>
    private static TableSubject? SubjectOf(string?[] names)
    {
        bool HasAny(params string[] wanted) => wanted.Any(names.Contains);

        if (HasAny("setting"))
            return TableSubject.Settings;

        var definesSupportsOrMembers = HasAny("fixed", "material", "section");
        if (HasAny("node", "member") && HasAny(LoadColumns) && !definesSupportsOrMembers)
        {
            // "length" is a misfit among loads, but in "member, from, to, length" it is the member's own.
            var onlyGivesLengths = !HasAny([.. LoadColumns.Except(["length"]), "node"]) && HasAny("from", "to");
            return onlyGivesLengths ? TableSubject.Members : TableSubject.Loads;
        }
        if (HasAny("member", "name") && HasAny("from", "to"))
            return TableSubject.Members;
        if (HasAny("node", "name") && HasAny(["fixed", .. TableColumns.OfSprings]))
            return TableSubject.Supports;
        if (HasAny("node", "name") && HasAny("x"))
            return TableSubject.Nodes;
        if (HasAny("material", "name") && HasAny("E"))
            return TableSubject.Materials;
        if (HasAny("section", "name") && HasAny("A", "I", "Iz", "profile"))
            return TableSubject.Sections;

        // "type" is a column of several tables, so "node, type" means supports only where nothing else fits.
        return HasAny("node") && HasAny("type") && !HasAny("member") ? TableSubject.Supports : null;
    }

    /// <summary>Whether a row fills both these columns, which no single load does.</summary>
    private bool NamesNodeAndMember(Row? row) =>
        row is not null && row.Places.Count(place => Names.ElementAtOrDefault(place) is "node" or "member") > 1;
}
