namespace Lintel.FiniteElements;

/// <summary>The deflection at a point of a plate, with its second derivatives.</summary>
internal readonly record struct PlateShape(double W, double Wxx, double Wyy, double Wxy)
{
    public static PlateShape operator +(PlateShape a, PlateShape b) =>
        new(a.W + b.W, a.Wxx + b.Wxx, a.Wyy + b.Wyy, a.Wxy + b.Wxy);
}
