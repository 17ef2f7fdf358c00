namespace Lintel.Design;

/// <summary>The stresses at one point of one section under one combination.</summary>
/// <param name="Chi">What the area is multiplied by: χ in a check of compression, and otherwise 1.</param>
internal readonly record struct PointStress(
    double At,
    LoadOption LoadOption,
    double N,
    double V,
    double M,
    double Area,
    double Chi,
    CheckPoint Point
)
{
    public double Normal => N / (Chi * Area) + M * Point.Bending;

    public double Shear => Math.Abs(V) * Point.Shearing;

    public double VonMises => Math.Sqrt(Normal * Normal + 3 * Shear * Shear);
}
