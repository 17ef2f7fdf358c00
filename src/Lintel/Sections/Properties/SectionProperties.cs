namespace Lintel.Sections;

/// <summary>
/// The geometric properties of a section. With several materials they are those of the transformed section.
/// </summary>
public sealed class SectionProperties : IWorking
{
    private readonly SectionConstants constants;
    private readonly PrincipalMoments principal;
    private readonly RadiiAndModuliStep radiiAndModuli;

    internal SectionProperties(CrossSection section)
    {
        Section = section;
        constants = section.Constants;
        principal = new PrincipalMoments(constants, section.Geometry);
        radiiAndModuli = new RadiiAndModuliStep(section, principal);
    }

    /// <summary>The section that these are the properties of.</summary>
    public CrossSection Section { get; }

    /// <summary>The area.</summary>
    public double Area => constants.Area.Value;

    /// <summary>The centroid, in drawing coordinates.</summary>
    public (double X, double Y) Centroid => (constants.Centroid.X.Value, constants.Centroid.Y.Value);

    /// <summary>∫y² dA about the centroid.</summary>
    public double Ixx => constants.Ixx.Value;

    /// <summary>∫x² dA about the centroid.</summary>
    public double Iyy => constants.Iyy.Value;

    /// <summary>∫xy dA about the centroid.</summary>
    public double Ixy => constants.Ixy.Value;

    /// <summary>The greater principal second moment.</summary>
    public double I1 => principal.Major.Value;

    /// <summary>The lesser principal second moment.</summary>
    public double I2 => principal.Minor.Value;

    /// <summary>Degrees counter-clockwise from x to the axis of <see cref="I1"/>, above -90 and up to 90.</summary>
    public double PrincipalAngle => principal.Angle.Value;

    /// <summary>The radii of gyration about the centroidal x and y axes and about the principal axes.</summary>
    public (double X, double Y, double Major, double Minor) Radii =>
        (
            radiiAndModuli.RadiusX.Value,
            radiiAndModuli.RadiusY.Value,
            radiiAndModuli.MajorRadius.Value,
            radiiAndModuli.MinorRadius.Value
        );

    /// <summary>
    /// The elastic moduli: Ixx over the distance to the top and bottom fibres, and Iyy over that to the left and right.
    /// </summary>
    public (double Top, double Bottom, double Left, double Right) Moduli
    {
        get
        {
            var (top, bottom) = radiiAndModuli.TopAndBottom;
            var (left, right) = radiiAndModuli.LeftAndRight;
            return (top.Value, bottom.Value, left.Value, right.Value);
        }
    }

    /// <summary>The step that finds the area and the centroid.</summary>
    public Step FirstMoments => new SectionCentroidStep(Section);

    /// <summary>The step that finds the second moments by the parallel-axis theorem.</summary>
    public Step ParallelAxes => new ParallelAxesStep(Section);

    /// <summary>The step that finds the principal axes, with Mohr's circle.</summary>
    public Step PrincipalAxes => new PrincipalAxesStep(Section, principal);

    /// <summary>The step that finds the radii of gyration and the elastic moduli.</summary>
    public Step RadiiAndModuli => radiiAndModuli;

    /// <summary>The table's sums against an integration round the outline.</summary>
    public Step Check => new PolarMomentCheckStep(Section);

    Notation IWorking.Notation => Section.Notation;

    IEnumerable<Step> IWorking.Steps => [FirstMoments, ParallelAxes, PrincipalAxes, RadiiAndModuli, Check];

    /// <summary>The area and the second moments in one line.</summary>
    public override string ToString() =>
        Summary.Of(
            "Section properties",
            [constants.Area, constants.Ixx, constants.Iyy, constants.Ixy],
            Section.Notation
        );
}
