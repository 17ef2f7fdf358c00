namespace Lintel.Sections.Properties;

/// <summary>A section's area, its centroid, and its second moments about the centroid.</summary>
internal sealed class SectionConstants(Term area, SectionPoint centroid, Term ixx, Term iyy, Term ixy)
{
    public Named Area { get; } = area.Called("A");

    public SectionPoint Centroid { get; } = centroid;

    public Named Ixx { get; } = ixx.Called("I", "xx");

    public Named Iyy { get; } = iyy.Called("I", "yy");

    public Named Ixy { get; } = ixy.Called("I", "xy");

    /// <summary>Whether x′ and y′ are principal axes.</summary>
    public bool IsPrincipal => Ixy.Value == 0;

    /// <summary>Δ = Ixx Iyy − Ixy².</summary>
    public Named Determinant => field ??= FindDeterminant().Called("Δ");

    /// <summary>
    /// The totals of the section's table of parts, if they match the integrals round its outline, and otherwise those
    /// integrals. They differ where holes take nearly everything, or where a polygon stands for a curve.
    /// </summary>
    public static SectionConstants Of(CrossSection section)
    {
        var byParts = section.PartTable.Constants;
        return byParts.Matches(section.Geometry) ? byParts : OfOutline(section.Geometry);
    }

    public static SectionConstants OfOutline(SectionGeometry geometry)
    {
        var moments = geometry.Moments;
        return new SectionConstants(
            new Number(moments.Area, Quantity.Area),
            SectionPoint.Of(moments.Centroid),
            new Number(moments.Ixx, Quantity.Inertia),
            new Number(moments.Iyy, Quantity.Inertia),
            new Number(moments.Ixy, Quantity.Inertia)
        );
    }

    /// <summary>Whether A, the centroid and the second moments equal the outline's integrals, to round-off.</summary>
    private bool Matches(SectionGeometry geometry)
    {
        static bool Agrees(Term found, double expected) =>
            Math.Abs(found.Value - expected) <= Tolerance.Tie * Math.Abs(expected);

        var outline = geometry.Moments;
        var centroidAgrees = Agrees(Centroid.X, outline.Centroid.X) && Agrees(Centroid.Y, outline.Centroid.Y);
        var inertiasAgree = Agrees(Ixx, outline.Ixx) && Agrees(Iyy, outline.Iyy) && Agrees(Ixy, outline.Ixy);
        // Far from the origin a relative test is too loose, so the offset must also be round-off for the section's
        // size.
        var hasSameCentroid = centroidAgrees && geometry.Tidy(Centroid.Value - outline.Centroid) == default;
        return Agrees(Area, outline.Area) && hasSameCentroid && inertiasAgree;
    }

    private Term FindDeterminant()
    {
        var determinant = Ixx * Iyy - Ixy.Squared();
        if (determinant.Value != 0)
            return determinant;

        // That of a very thin slanting strip is so small that a sum of terms takes it for round-off.
        return new Number(Ixx.Value * Iyy.Value - Ixy.Value * Ixy.Value, determinant.Quantity);
    }
}
