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
    /// The sums of the section's table of parts. Where holes take nearly everything those sums lose digits, and a
    /// curve's formula is not quite its polygon's, so there the integrals round the outline stand in their place.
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

    /// <summary>Whether these differ from the outline's integrals by no more than their last few digits.</summary>
    private bool Matches(SectionGeometry geometry)
    {
        static bool Ties(Term found, double expected) =>
            Math.Abs(found.Value - expected) <= Tolerance.Tie * Math.Abs(expected);

        var outline = geometry.Moments;
        var centroidTies = Ties(Centroid.X, outline.Centroid.X) && Ties(Centroid.Y, outline.Centroid.Y);
        var inertiasTie = Ties(Ixx, outline.Ixx) && Ties(Iyy, outline.Iyy) && Ties(Ixy, outline.Ixy);
        var hasSameCentroid = centroidTies && geometry.Tidy(Centroid.Value - outline.Centroid) == default;
        return Ties(Area, outline.Area) && hasSameCentroid && inertiasTie;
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
