namespace Lintel.Sections;

/// <summary>Converts a section between units of length.</summary>
internal static class LengthUnit
{
    private static readonly Dictionary<string, double> Millimetres = new(StringComparer.OrdinalIgnoreCase)
    {
        ["mm"] = 1,
        ["cm"] = 10,
        ["dm"] = 100,
        ["m"] = 1000,
        ["in"] = 25.4,
        ["ft"] = 304.8,
    };

    /// <summary>What a length in one unit is multiplied by to be in another. A length with no unit is left as it is.</summary>
    public static double Factor(string from, string to) => from == to || from.Length == 0 ? 1
        : to.Length == 0 ? throw new LintelException("section.noUnit", from) : Of(from) / Of(to);

    private static double Of(string unit) => Millimetres.TryGetValue(unit, out var size)
        ? size
        : throw new LintelException("section.unit", unit, Millimetres.Keys);
}
