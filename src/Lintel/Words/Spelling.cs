namespace Lintel.Words;

/// <summary>Suggests what a misspelt name may have been meant as.</summary>
internal static class Spelling
{
    private const int MostListed = 12;
    private const int MostEdits = 3;

    /// <summary>A name longer than this is compared with nothing, since the cost grows as its square.</summary>
    private const int LongestName = 200;

    /// <summary>"Did you mean ...?" where one of the known names is close, or else a list of them.</summary>
    public static Message Suggest(string name, IEnumerable<string> known)
    {
        var names = known.ToList();
        if (names.Count == 0)
            return new Message("spelling.none");
        if (Nearest(name, names) is { } nearest)
            return new Message("spelling.near", nearest);
        return new Message("spelling.list", names.Count > MostListed ? names.Take(MostListed).Append("…") : names);
    }

    /// <summary>
    /// The name that is fewest edits away, in any letter case, if that is about one in three letters or less. Null if
    /// there is none, or the name is too long to be worth comparing.
    /// </summary>
    private static string? Nearest(string name, List<string> names)
    {
        if (name.Length > LongestName)
            return null;
        // One edit would turn a single letter into any other, so it is allowed none.
        var allowed = name.Length <= 1 ? 0 : Math.Clamp(name.Length / 3, 1, MostEdits);
        int EditsTo(string other) => Edits(name.ToUpperInvariant(), other.ToUpperInvariant());
        bool IsNearInLength(string other) => Math.Abs(other.Length - name.Length) <= allowed;
        var nearest = names.Where(IsNearInLength).MinBy(EditsTo);
        return nearest is not null && EditsTo(nearest) <= allowed ? nearest : null;
    }

    /// <summary>The edits between two words, where swapping two neighbouring letters is one edit.</summary>
    private static int Edits(string first, string second)
    {
        // edits[i, j] is the count between the first i letters of one word and the first j of the other.
        var edits = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
            edits[i, 0] = i;
        for (var j = 0; j <= second.Length; j++)
            edits[0, j] = j;

        for (var i = 1; i <= first.Length; i++)
        {
            for (var j = 1; j <= second.Length; j++)
            {
                var byAddingOrDropping = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                var byReplacing = edits[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(byAddingOrDropping, byReplacing);

                var areSwapped = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                if (areSwapped)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[first.Length, second.Length];
    }
}
