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

/// <summary>The columns that each kind of table may have, by their standard names.</summary>
internal static class TableColumns
{
    public static string[] OfMaterial { get; } = ["E", "G", "nu", "alpha"];

    public static string[] OfSection { get; } = ["A", "I", "Iy", "Iz", "J", "As"];

    /// <summary>The columns of a support's springs, in the order of the components.</summary>
    public static string[] OfSprings { get; } = ["kx", "ky", "kz", "krx", "kry", "krz"];

    /// <summary>The columns that name what a row is about. A table usually starts with one.</summary>
    public static string[] OfItems { get; } = ["node", "member", "material", "section", "setting", "name"];

    private static readonly string[] OfText =
    [
        .. OfItems,
        .. "type case axes direction fixed hinges rigid shear profile value".Split(),
    ];

    private static readonly Dictionary<TableSubject, string[]> Allowed = new()
    {
        [TableSubject.Settings] = ["setting", "value"],
        [TableSubject.Nodes] = ["name", "node", "x", "y", "z"],
        [TableSubject.Materials] = ["name", "material", .. OfMaterial, "weight", "fy"],
        [TableSubject.Sections] = ["name", "section", .. OfSection, "profile"],
        [TableSubject.Members] =
        [
            .. "name member from to type material section".Split(),
            .. OfMaterial,
            .. OfSection,
            .. "k hinges kstart kend rigid shear roll foundation".Split(),
        ],
        [TableSubject.Supports] = ["name", "node", "fixed", "angle", .. OfSprings],
        [TableSubject.Loads] =
        [
            .. "type case node member at axes w w2 direction from to uniform gradient length N".Split(),
            .. Component.Forces,
            .. Component.Movements,
        ],
    };

    public static string[] Of(TableSubject subject) => Allowed[subject];

    /// <summary>
    /// Whether a column holds numbers. "from" and "to" are nodes of a member, but distances of a load.
    /// </summary>
    public static bool HoldsNumbers(string column, TableSubject subject) =>
        column is "from" or "to" ? subject == TableSubject.Loads : !OfText.Contains(column);
}
