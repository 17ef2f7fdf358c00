namespace Lintel.Measures;

/// <summary>Converts a section between units of length.</summary>
internal static class LengthUnit
{
    /// <summary>What a length is multiplied by to change its unit: 100 from m to cm, and 1 if it had no unit.</summary>
    public static double Factor(string from, string to)
    {
        if (from == to || from.Length == 0)
            return 1;
        if (to.Length == 0)
            throw new LintelException("section.noUnit", from);
        return Millimetres(from) / Millimetres(to);
    }

    /// <summary>How many millimetres a unit is. Metric units give whole numbers, so their ratios are exact.</summary>
    private static double Millimetres(string unit)
    {
        if (Quantities.Size(unit, Quantity.Length) is not { } metres)
            throw new LintelException("section.unit", unit, Quantities.Lengths);
        return 1000 * metres;
    }
}
