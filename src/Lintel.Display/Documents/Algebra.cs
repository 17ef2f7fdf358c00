namespace Lintel.Display.Documents;

/// <summary>Small pieces of written algebra.</summary>
internal static class Algebra
{
    /// <summary>a = b = c, leaving out any part that is empty or repeats the one before.</summary>
    public static Tex Chain(params Tex[] parts)
    {
        var kept = new List<Tex>();
        foreach (var part in parts.Where(part => !part.IsEmpty))
        {
            if (kept.Count == 0 || !LookAlike(kept[^1], part))
                kept.Add(part);
        }
        return Tex.Join(" = ", kept);
    }

    /// <summary>symbol = substitution = value. A substitution that is only the value is left out.</summary>
    public static Tex Worked(this Writer writer, Tex symbol, Tex substitution, double value, Quantity quantity)
    {
        var isOnlyValue = LookAlike(substitution, writer.Bare(value, quantity));
        var head = isOnlyValue ? symbol : Chain(symbol, substitution);
        return $"{head} = {writer.Value(value, quantity)}";
    }

    /// <summary>Whether two formulas print the same.</summary>
    public static bool LookAlike(Tex first, Tex second) => WithoutBraces(first) == WithoutBraces(second);

    /// <summary>Several formulas on one line.</summary>
    public static Tex Row(params IEnumerable<Tex> formulas) => Tex.Join(@",\qquad ", formulas);

    private static string WithoutBraces(Tex formula) =>
        formula.ToString().Replace("{", "", StringComparison.Ordinal).Replace("}", "", StringComparison.Ordinal);
}
