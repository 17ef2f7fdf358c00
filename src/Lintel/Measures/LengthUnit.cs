namespace Lintel.Measures;

/// <summary>Converts a section between units of length.</summary>
internal static class LengthUnit
{
    /// <summary>What turns a length in one unit into one in another. A length with no unit is left as it is.</summary>
    public static double Factor(string from, string to)
    {
        if (from == to || from.Length == 0)
            return 1;
        if (to.Length == 0)
            throw new LintelException("section.noUnit", from);
        return Millimetres(from) / Millimetres(to);
    }

    /// <summary>In millimetres the metric units are whole numbers, so the factors between them are exact.</summary>
    private static double Millimetres(string unit)
    {
        if (Quantities.Size(unit, Quantity.Length) is not { } metres)
            throw new LintelException("section.unit", unit, Quantities.Lengths);
        return 1000 * metres;
    }
}
