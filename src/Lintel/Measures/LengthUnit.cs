namespace Lintel.Measures;

/// <summary>Converts a section between units of length.</summary>
internal static class LengthUnit
{
    /// <summary>What a length in one unit is multiplied by to be in another. A length with no unit is left as it is.</summary>
    public static double Factor(string from, string to) =>
        from == to || from.Length == 0 ? 1
        : to.Length == 0 ? throw new LintelException("section.noUnit", from)
        : Of(from) / Of(to);

    private static double Of(string unit) =>
        1000 * Quantities.Size(unit, force: false)
        ?? throw new LintelException("section.unit", unit, Quantities.Lengths);
}
