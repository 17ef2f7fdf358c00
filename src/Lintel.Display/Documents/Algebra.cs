namespace Lintel.Display.Documents;

/// <summary>Small pieces of written algebra.</summary>
internal static class Algebra
{
    /// <summary>a = b = c, leaving out any part that is empty or repeats the one before.</summary>
    public static Tex Chain(params Tex[] parts)
    {
        var kept = new List<Tex>();
        foreach (var part in parts.Where(part => !part.IsEmpty))
            if (kept.Count == 0 || Look(kept[^1]) != Look(part))
                kept.Add(part);
        return Tex.Join(" = ", kept);
    }

    /// <summary>
    /// symbol = substitution = value with its unit. A substitution that is only the value is left out.
    /// </summary>
    public static Tex Worked(this Writer writer, Tex symbol, Tex substitution, double value, Quantity quantity) =>
        $"{Chain(symbol, Look(substitution) == Look(writer.Bare(value, quantity)) ? Tex.Empty : substitution)} = {writer.Value(value, quantity)}";

    /// <summary>Whether two formulas print the same.</summary>
    public static bool LookAlike(Tex first, Tex second) => Look(first) == Look(second);

    public static Tex Bracket(Tex body) => $@"\left({body}\right)";

    /// <summary>A formula as a factor: in brackets, unless it is one symbol with an index.</summary>
    public static Tex Operand(Tex body) => TexParser.Parse(body) is MathNode.Scripts ? body : Bracket(body);

    /// <summary>Several formulas on one line.</summary>
    public static Tex Row(params IEnumerable<Tex> formulas) => Tex.Join(@",\qquad ", formulas);

    /// <summary>A number as a term of a sum, which drops it if it is 0.</summary>
    public static Tex Addend(this Writer writer, double value, Quantity quantity) =>
        value == 0 ? Tex.Empty : writer.Bare(value, quantity);

    /// <summary>A whole number times a value that may be in letters: 2EI, 2(3EI) or 2(5000).</summary>
    public static Tex Multiple(int count, Tex value) =>
        value.ToString().All(char.IsAsciiLetter) ? Tex.Of($"{count}{value}") : $"{count}{Bracket(value)}";

    /// <summary>
    /// A coefficient times a body, written as the body over a length where the coefficient is one over a round number.
    /// </summary>
    public static Tex Over(this Writer writer, double coefficient, Quantity quantity, Tex body)
    {
        if (coefficient == 0)
            return Tex.Empty;
        var divisor = 1 / Math.Abs(coefficient);
        var below = writer.Bare(divisor, Quantity.Ratio / quantity);
        var round =
            quantity != Quantity.Ratio
            && IsShort(divisor)
            && below.ToString() != "1"
            && !below.ToString().Contains(@"\frac", StringComparison.Ordinal);
        if (!round)
            return writer.Term(
                coefficient,
                quantity,
                TexParser.Parse(body) is MathNode.Glyphs { Text: "Δ" } ? body : Operand(body)
            );
        return coefficient < 0 ? Tex.Of($@"-\frac{body}{below}") : $@"\frac{body}{below}";
    }

    /// <summary>Whether a positive number has four significant figures at most.</summary>
    private static bool IsShort(double value) =>
        value / Math.Pow(10, Math.Floor(Math.Log10(value)) - 3) is var digits
        && Math.Abs(digits - Math.Round(digits)) < 1e-7;

    private static string Look(Tex formula) =>
        formula.ToString().Replace("{", "", StringComparison.Ordinal).Replace("}", "", StringComparison.Ordinal);
}
