namespace Lintel.Sections;

/// <summary>The point at which an axial force makes a given line the neutral axis.</summary>
public sealed class LoadPoint
{
    internal LoadPoint(CrossSection section, Vec first, Vec second)
    {
        if (first == second)
            throw new LintelException("section.onePoint");
        Section = section;
        First = first;
        Second = second;
        (A, B) = LineCoefficients();
        (Ex, Ey) = Eccentricities();

        var geometry = section.Geometry;
        var centroid = section.Constants.Centroid;
        Point = new SectionPoint(
            geometry.Tidy(centroid.X + Ex, geometry.Size),
            geometry.Tidy(centroid.Y + Ey, geometry.Size)
        );
    }

    /// <summary>The point's x, in drawing coordinates.</summary>
    public double X => Point.X.Value;

    /// <summary>The point's y, in drawing coordinates.</summary>
    public double Y => Point.Y.Value;

    internal CrossSection Section { get; }

    /// <summary>A point of the line.</summary>
    internal Vec First { get; }

    /// <summary>Another point of the line.</summary>
    internal Vec Second { get; }

    /// <summary>The a of the line 1 + a x′ + b y′ = 0.</summary>
    internal Named A { get; }

    /// <summary>The b of that line.</summary>
    internal Named B { get; }

    internal Named Ex { get; }

    internal Named Ey { get; }

    internal SectionPoint Point { get; }

    /// <summary>The stress that the force causes, over its value at the centroid.</summary>
    internal StressPlane Plane => new(Section.Constants.Centroid.Value, 1, new Vec(A.Value, B.Value));

    /// <summary>The point's coordinates in one line.</summary>
    public override string ToString() =>
        Summary.Of("Load point", [Point.X.Called("x"), Point.Y.Called("y")], Section.Notation);

    /// <summary>The a and b for which 1 + a x′ + b y′ = 0 is the line through the two points.</summary>
    private (Named A, Named B) LineCoefficients()
    {
        var geometry = Section.Geometry;
        var first = SectionPoint.Of(First);
        var second = SectionPoint.Of(Second);
        var length = (Second - First).Length;
        var run = geometry.Offset(second.X, first.X, length);
        var rise = geometry.Offset(second.Y, first.Y, length);

        // This is the line's distance from the centroid, times the length between its two points.
        var start = first.From(Section.Constants.Centroid, geometry);
        var twiceTriangle = geometry.Tidy(start.X * rise - start.Y * run, geometry.Size * length);
        if (twiceTriangle.Value == 0)
            throw new LintelException("section.throughCentroid");
        return ((-rise / twiceTriangle).Called("a"), (run / twiceTriangle).Called("b"));
    }

    /// <summary>
    /// The load's distances from the centroid, which on principal axes are eₓ = a Iyy/A and eᵧ = b Ixx/A. They make the
    /// bending formula zero along the line.
    /// </summary>
    private (Named Ex, Named Ey) Eccentricities()
    {
        var constants = Section.Constants;
        var alongX = Product.Spaced(A, constants.Iyy / constants.Area);
        var alongY = Product.Spaced(B, constants.Ixx / constants.Area);
        if (!constants.IsPrincipal)
        {
            alongX = (A * constants.Iyy + B * constants.Ixy) / constants.Area;
            alongY = (A * constants.Ixy + B * constants.Ixx) / constants.Area;
        }
        return (Eccentricity("x", alongX), Eccentricity("y", alongY));
    }

    private Named Eccentricity(string axis, Term distance) =>
        Section.Geometry.Tidy(distance, Section.Geometry.Size).Called("e", axis);
}
