namespace Lintel.Formats;

/// <summary>
/// Recognises the four tables that a solution is saved as. Three have the columns of loads, settlements and settings,
/// so they are told by their names and by standing together.
/// </summary>
internal static class SavedResults
{
    public const string Displacements = "displacements";
    public const string Reactions = "reactions";
    public const string Members = "members";
    public const string Units = "units";

    private static readonly string[] Tables = [Displacements, Reactions, Members, Units];

    /// <summary>
    /// The names that a file or sheet of results and its three companions would have: out-displacements.csv and so on
    /// for out-units.csv. There are none for a name that results are never given.
    /// </summary>
    public static string[] NamesOfSet(string name)
    {
        foreach (var table in Tables)
        {
            if (name == table)
                return Tables;
            var ending = $"-{table}.csv";
            if (name.EndsWith(ending, StringComparison.Ordinal))
                return Array.ConvertAll(Tables, other => $"{name[..^ending.Length]}-{other}.csv");
        }
        return [];
    }

    /// <summary>Whether a sheet is one of a set of saved results.</summary>
    /// <param name="all">The sheets of its workbook or the files of its folder.</param>
    public static bool Include(Sheet sheet, IReadOnlyList<Sheet> all)
    {
        var set = NamesOfSet(sheet.Name);
        var saved = all.Where(other => set.Contains(other.Name) && HasSavedHeader(other)).ToList();
        if (!saved.Contains(sheet))
            return false;

        // No model has a table like the member forces, so that one settles it.
        var nameOfMemberForces = set[Array.IndexOf(Tables, Members)];
        if (saved.Exists(other => other.Name == nameOfMemberForces))
            return true;

        // Without it, all the other tables must be there, as files such as out-units.csv and not as plain "units".
        var areFiles = set != Tables;
        var hasAllTheOthers = saved.Count == Tables.Length - 1;
        return areFiles && hasAllTheOthers;
    }

    /// <summary>Whether a sheet starts with the headings that the table of its name is saved with.</summary>
    private static bool HasSavedHeader(Sheet sheet)
    {
        if (sheet.Rows is not [var header, ..] || header.Filled < 2)
            return false;
        var first = Row.Text(header.Values.First());
        var others = header.Values.Skip(1).Select(Row.Text).ToList();

        // Which table the name stands for: "reactions" for out-reactions.csv.
        var table = Tables[Array.IndexOf(NamesOfSet(sheet.Name), sheet.Name)];
        return table switch
        {
            Displacements => first == "node" && others.TrueForAll(Component.Movements.Contains),
            Reactions => first == "node" && others.TrueForAll(Component.Forces.Contains),
            Members => first == "member"
                && others[0].EndsWith(" start", StringComparison.Ordinal)
                && others.Exists(IsMax),

            // The table of units, which has no settings but those two.
            _ => first == "setting" && sheet.Rows.Skip(1).All(row => row.At(0) is null or "force" or "length"),
        };
    }

    private static bool IsMax(string heading) => heading.EndsWith(" max", StringComparison.Ordinal);
}
