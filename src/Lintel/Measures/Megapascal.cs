namespace Lintel.Measures;

/// <summary>The unit in which the strength of steel is known.</summary>
internal static class Megapascal
{
    /// <summary>1 MPa in a model's units, or null where those are not metric.</summary>
    public static double? In(Units units) =>
        units.Length is "m" or "cm" or "mm"
            ? Math.Pow(Math.Round(LengthUnit.Factor(units.Length, "mm")), 2) / Quantities.Size(units.Force, force: true)
            : null;
}
