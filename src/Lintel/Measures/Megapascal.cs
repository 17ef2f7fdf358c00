namespace Lintel.Measures;

/// <summary>The unit in which the strength of steel is known.</summary>
internal static class Megapascal
{
    /// <summary>1 MPa in a model's units, or null where those are not metric.</summary>
    public static double? In(Units units)
    {
        if (units.Length is not ("m" or "cm" or "mm"))
            return null;

        // 1 MPa is 1 N/mm².
        var millimetres = Math.Round(LengthUnit.Factor(units.Length, "mm"));
        var newtons = Quantities.Size(units.Force, Quantity.Force);
        return millimetres * millimetres / newtons;
    }
}
