namespace Lintel.Sections.Properties;

/// <summary>The area and the centroid, from the first moments of the parts.</summary>
internal sealed class SectionCentroidStep(CrossSection section) : SectionStep(section)
{
    public PartTable Table => Section.PartTable;
}

/// <summary>The second moments, by the parallel-axis theorem.</summary>
internal sealed class ParallelAxesStep(CrossSection section) : SectionStep(section)
{
    public PartTable Table => Section.PartTable;
}

/// <summary>The principal axes, by Mohr's circle.</summary>
internal sealed class PrincipalAxesStep(CrossSection section, PrincipalMoments principal) : SectionStep(section)
{
    public PrincipalMoments Principal { get; } = principal;
}

/// <summary>The elastic moduli about one axis, for the outer fibre on either side of it.</summary>
internal sealed record ModulusPair(Named First, Named Second)
{
    public bool AreEqual => Math.Abs(First.Value - Second.Value) < Tolerance.Typed * Second.Value;
}

/// <summary>The radii of gyration and the elastic moduli.</summary>
internal sealed class RadiiAndModuliStep(CrossSection section, PrincipalMoments principal) : SectionStep(section)
{
    public Named RadiusX => Radius("x", Constants.Ixx);

    public Named RadiusY => Radius("y", Constants.Iyy);

    public Named MajorRadius => Radius("1", principal.Major);

    public Named MinorRadius => Radius("2", principal.Minor);

    public ModulusPair TopAndBottom =>
        new(Modulus("x", Constants.Ixx, UpperRight.Y), Modulus("x", Constants.Ixx, -LowerLeft.Y));

    public ModulusPair LeftAndRight =>
        new(Modulus("y", Constants.Iyy, -LowerLeft.X), Modulus("y", Constants.Iyy, UpperRight.X));

    private SectionConstants Constants => Section.Constants;

    /// <summary>The upper right corner of the bounding box, measured from the centroid.</summary>
    private SectionPoint UpperRight => FromCentroid(Section.Geometry.Bounds.High);

    /// <summary>The lower left corner of the bounding box, measured from the centroid.</summary>
    private SectionPoint LowerLeft => FromCentroid(Section.Geometry.Bounds.Low);

    /// <summary>The elastic modulus W = I/c, where c is the distance to the outer fibre.</summary>
    private static Named Modulus(string axis, Named inertia, Term toFibre) =>
        (inertia / toFibre.Called("c")).Called("W", axis);

    /// <summary>The radius of gyration i = √(I/A).</summary>
    private Named Radius(string axis, Named inertia) => (inertia / Constants.Area).SquareRoot().Called("i", axis);

    private SectionPoint FromCentroid(Vec point) => SectionPoint.Of(point).From(Constants.Centroid, Section.Geometry);
}

/// <summary>The polar moment: Ixx + Iyy from the table of parts, against I₁ + I₂ from the outline.</summary>
internal sealed class PolarMomentCheckStep(CrossSection section) : SectionStep(section)
{
    public SectionCheck Check => field ??= ComparePolarMoments();

    /// <summary>
    /// Checks Ixx + Iyy from the table of parts against I₁ + I₂ from integrating round the outline. Turning the axes
    /// does not change that sum.
    /// </summary>
    private SectionCheck ComparePolarMoments()
    {
        var byParts = Section.PartTable.Constants;
        var byOutline = new PrincipalMoments(SectionConstants.OfOutline(Section.Geometry), Section.Geometry);
        var polar = byOutline.Major + byOutline.Minor;
        return new SectionCheck(byParts.Ixx + byParts.Iyy, polar, polar.Value);
    }
}
