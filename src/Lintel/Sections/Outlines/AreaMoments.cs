namespace Lintel.Sections.Outlines;

/// <summary>An area, its centroid, and ∫y², ∫x² and ∫xy about that centroid.</summary>
internal readonly record struct AreaMoments(double Area, Vec Centroid, double Ixx, double Iyy, double Ixy)
{
    public double Determinant => Ixx * Iyy - Ixy * Ixy;

    /// <summary>Integrates round the rings by Green's theorem, each region weighted by its modular ratio.</summary>
    public static AreaMoments Of(params IReadOnlyList<Region> regions)
    {
        if (regions.SelectMany(region => region.Rings).FirstOrDefault() is not [var corner, ..])
            return default;
        var aboutCorner = Integrate(regions, corner);
        if (aboutCorner.Area == 0)
            return default;

        // The second pass is about the centroid itself, so that no large terms cancel.
        var centroid = corner + aboutCorner.First / aboutCorner.Area;
        var central = Integrate(regions, centroid);
        return new AreaMoments(central.Area, centroid, central.Ixx, central.Iyy, central.Ixy);
    }

    /// <summary>The first moment, ∫(x, y) σ dA, of a stress that is zero at the centroid and has this slope.</summary>
    public Vec MomentFor(Vec slope) => new(Iyy * slope.X + Ixy * slope.Y, Ixy * slope.X + Ixx * slope.Y);

    /// <summary>The slope of the stress whose first moment is this: the inverse of <see cref="MomentFor"/>.</summary>
    public Vec SlopeFor(Vec moment) =>
        new Vec(Ixx * moment.X - Ixy * moment.Y, Iyy * moment.Y - Ixy * moment.X) / Determinant;

    /// <summary>∫σ dA for a plane of stress.</summary>
    public double Force(StressPlane plane) => Area * plane.At(Centroid);

    /// <summary>∫(p − point) σ dA for a plane of stress.</summary>
    public Vec FirstMoment(StressPlane plane, Vec point) => MomentFor(plane.Slope) + Force(plane) * (Centroid - point);

    /// <summary>∫σ² dA for a plane of stress.</summary>
    public double IntegralOfSquare(StressPlane plane) =>
        Force(plane) * plane.At(Centroid) + plane.Slope.Dot(MomentFor(plane.Slope));

    /// <summary>
    /// A, ∫(x, y) dA and the second moments about a point, summed over the triangles that each side makes with it.
    /// </summary>
    private static Integrals Integrate(IReadOnlyList<Region> regions, Vec origin)
    {
        var first = default(Vec);
        var area = 0.0;
        var xx = 0.0;
        var yy = 0.0;
        var xy = 0.0;
        foreach (var region in regions)
        foreach (var ring in region.Rings)
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var a = ring[i] - origin;
                var b = ring[(i + 1) % ring.Length] - origin;
                var twiceArea = region.Ratio * a.Cross(b).Z;
                area += twiceArea;
                first += twiceArea * (a + b);
                xx += twiceArea * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y);
                yy += twiceArea * (a.X * a.X + a.X * b.X + b.X * b.X);
                xy += twiceArea * (2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y);
            }
        }
        // A triangle with corners 0, a and b has ∫y dA = A (y₁ + y₂) / 3, ∫y² dA = A (y₁² + y₁y₂ + y₂²) / 6, and
        // ∫xy dA = A (2x₁y₁ + x₁y₂ + x₂y₁ + 2x₂y₂) / 12. The sums hold 2A, so each divisor is doubled.
        return new Integrals(area / 2, first / 6, xx / 12, yy / 12, xy / 24);
    }

    /// <summary>An area with its first and second moments about some point.</summary>
    private readonly record struct Integrals(double Area, Vec First, double Ixx, double Iyy, double Ixy);
}
