namespace Lintel.Design;

/// <summary>Which stress of a member is sought.</summary>
internal enum CheckedStress
{
    Normal,
    Shear,
    VonMises,
}

/// <summary>The stresses at one point of one section under one combination, in plain numbers for a search.</summary>
/// <param name="At">The section's distance from the member's start.</param>
/// <param name="Chi">What the area is multiplied by: χ in a check of compression, and otherwise 1.</param>
internal readonly record struct PointStress(
    double At,
    LoadOption Option,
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

    public double SizeOf(CheckedStress stress) =>
        stress switch
        {
            CheckedStress.Normal => Math.Abs(Normal),
            CheckedStress.Shear => Shear,
            _ => VonMises,
        };
}
