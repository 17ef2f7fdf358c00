namespace Lintel.Words;

/// <summary>Suggests what a misspelt name may have been meant as.</summary>
internal static class Spelling
{
    private const int Listed = 12;

    /// <summary>"Did you mean ...?" where one of the <paramref name="known"/> names is close, or else a list of them.</summary>
    public static Message Suggest(string name, IEnumerable<string> known)
    {
        var names = known.ToList();
        if (names.Count == 0)
            return new Message("spelling.none");
        var allowed = Math.Max(name.Length > 1 ? 1 : 0, Math.Min(3, name.Length / 3));
        var (nearest, distance) = names
            .Where(other => Math.Abs(other.Length - name.Length) <= allowed)
            .Select(other => (other, Distance(name.ToUpperInvariant(), other.ToUpperInvariant())))
            .DefaultIfEmpty(("", int.MaxValue))
            .MinBy(pair => pair.Item2);
        return distance <= allowed
            ? new Message("spelling.near", nearest)
            : new Message("spelling.list", names.Count > Listed ? names.Take(Listed).Append("…") : names);
    }

    /// <summary>The edits between two words, where swapping two neighbouring letters is one edit.</summary>
    private static int Distance(string a, string b)
    {
        const int longest = 200;
        if (a.Length > longest)
            return int.MaxValue;
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        for (var j = 0; j <= b.Length; j++)
        {
            edits[i, j] =
                i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                        edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                    );
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
        }
        return edits[a.Length, b.Length];
    }
}
