namespace Lintel.Formats;

/// <summary>What a table lists.</summary>
internal enum TableSubject
{
    Settings,
    Materials,
    Sections,
    Nodes,
    Members,
    Supports,
    Loads,
}

/// <summary>Tells a header from a row of data, and what it is the header of.</summary>
internal static class TableHeader
{
    private static readonly string[] LoadColumns =
    [
        .. "case at w uniform gradient length N".Split(' '),
        .. Component.Forces,
        .. Component.Movements,
    ];

    /// <summary>
    /// What a row is the header of, or null if it is not one. Names such as A and E can be data, so a header needs
    /// a word too.
    /// </summary>
    public static TableSubject? SubjectOf(Row row)
    {
        if (row.Filled < 2 || row.Cells.Any(DecimalMark.IsNumber))
            return null;
        var names = row.Cells.Select(cell => Columns.Canonical(Row.Text(cell))).OfType<string>().ToList();
        var isMostlyNames = 2 * names.Count > row.Filled;
        return isMostlyNames ? SubjectOf(names) : null;
    }

    private static TableSubject? SubjectOf(List<string> names)
    {
        bool HasAny(params string[] wanted) => wanted.Any(names.Contains);

        if (HasAny("setting"))
            return TableSubject.Settings;
        if (HasAny("node", "member") && HasAny(LoadColumns) && !HasAny("fixed", "material", "section"))
            return TableSubject.Loads;
        if (HasAny("member", "name") && HasAny("from", "to"))
            return TableSubject.Members;
        if (HasAny("node", "name") && HasAny("fixed", "kx", "ky", "kz", "krx", "kry", "krz"))
            return TableSubject.Supports;
        if (HasAny("node", "name") && HasAny("x"))
            return TableSubject.Nodes;
        if (HasAny("material", "name") && HasAny("E"))
            return TableSubject.Materials;
        if (HasAny("section", "name") && HasAny("A", "I", "Iz", "profile"))
            return TableSubject.Sections;
        return null;
    }
}
