namespace Lintel.Design;

/// <summary>The unit in which the strength of steel is known.</summary>
internal static class Megapascal
{
    private static readonly Dictionary<string, double> Newtons = new() { ["N"] = 1, ["kN"] = 1e3, ["MN"] = 1e6, ["kgf"] = 9.80665, ["tf"] = 9806.65 };

    /// <summary>1 MPa in a model's units, or null where those are not metric.</summary>
    public static double? In(Units units) =>
        Newtons.TryGetValue(units.Force, out var force) && units.Length is "m" or "cm" or "mm" ? Math.Pow(Sections.LengthUnit.Factor(units.Length, "mm"), 2) / force : null;
}
