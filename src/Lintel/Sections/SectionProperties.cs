namespace Lintel.Sections;

/// <summary>The geometric properties of a section. With several materials they are those of the transformed section.</summary>
public sealed class SectionProperties
{
    internal SectionProperties(CrossSection section)
    {
        Section = section;
        var layout = section.Layout;
        (Area, _, Ixx, Iyy, Ixy) = layout.Moments;
        var half = layout.Tidy((Ixx - Iyy) / 2, 10 * Ixx);
        MohrRadius = double.Hypot(half, Ixy);
        I1 = (Ixx + Iyy) / 2 + MohrRadius;
        I2 = MohrRadius == 0 ? I1 : layout.Moments.Determinant / I1;
        PrincipalAngle =
            Ixy == 0
                ? half < 0
                    ? 90
                    : 0
                : double.RadiansToDegrees(Math.Atan2(-Ixy, half)) / 2;
    }

    /// <summary>The section that these are the properties of.</summary>
    public CrossSection Section { get; }

    /// <summary>The area.</summary>
    public double Area { get; }

    /// <summary>The centroid, in drawing coordinates.</summary>
    public (double X, double Y) Centroid => (Centre.X, Centre.Y);

    /// <summary>∫y² dA about the centroid.</summary>
    public double Ixx { get; }

    /// <summary>∫x² dA about the centroid.</summary>
    public double Iyy { get; }

    /// <summary>∫xy dA about the centroid.</summary>
    public double Ixy { get; }

    /// <summary>The greater principal second moment.</summary>
    public double I1 { get; }

    /// <summary>The lesser principal second moment.</summary>
    public double I2 { get; }

    /// <summary>Degrees counter-clockwise from x to the axis of <see cref="I1"/>, above -90 and up to 90.</summary>
    public double PrincipalAngle { get; }

    /// <summary>The radii of gyration about the centroidal x and y axes and about the principal axes.</summary>
    public (double X, double Y, double Major, double Minor) Radii =>
        (Math.Sqrt(Ixx / Area), Math.Sqrt(Iyy / Area), Math.Sqrt(I1 / Area), Math.Sqrt(I2 / Area));

    /// <summary>The elastic moduli: Ixx over the distance to the top and bottom fibres, and Iyy over that to the left and right.</summary>
    public (double Top, double Bottom, double Left, double Right) Moduli =>
        (Ixx / Above.Y, Ixx / Below.Y, Iyy / Below.X, Iyy / Above.X);

    /// <summary>The step that finds the area and the centroid.</summary>
    public Step FirstMoments => new(this);

    /// <summary>The step that finds the second moments by the parallel-axis theorem.</summary>
    public Step ParallelAxes => new(this);

    /// <summary>The step that finds the principal axes, with Mohr's circle.</summary>
    public Step PrincipalAxes => new(this);

    /// <summary>The step that finds the radii of gyration and the elastic moduli.</summary>
    public Step RadiiAndModuli => new(this);

    /// <summary>The table's sums against an integration round the outline.</summary>
    public Step Check => new(this);

    internal double MohrRadius { get; }

    internal Vec Centre => Section.Layout.Moments.Centroid;

    /// <summary>The distances from the centroid to the right and top fibres.</summary>
    internal Vec Above => Section.Layout.High - Centre;

    /// <summary>The distances from the centroid to the left and bottom fibres.</summary>
    internal Vec Below => Centre - Section.Layout.Low;
}
