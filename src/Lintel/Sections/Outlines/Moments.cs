namespace Lintel.Sections.Outlines;

/// <summary>An area, its centroid, and ∫y², ∫x² and ∫xy about that centroid.</summary>
internal readonly record struct Moments(double Area, Vec Centroid, double Ixx, double Iyy, double Ixy)
{
    public double Determinant => Ixx * Iyy - Ixy * Ixy;

    /// <summary>Integrates round the rings by Green's theorem, each region weighted by its modular ratio.</summary>
    public static Moments Of(params IReadOnlyList<Region> regions)
    {
        if (regions.SelectMany(region => region.Rings).FirstOrDefault() is not [var origin, ..])
            return default;
        // The second pass is about the centroid itself, so that no large terms cancel.
        var rough = About(regions, origin);
        if (rough.Area == 0)
            return default;
        var centroid = origin + rough.First / rough.Area;
        var (area, _, xx, yy, xy) = About(regions, centroid);
        return new Moments(area, centroid, xx, yy, xy);
    }

    /// <summary>The first moment, ∫(x, y) σ dA, of a stress that is zero at the centroid and has this slope.</summary>
    public Vec Times(Vec slope) => new(Iyy * slope.X + Ixy * slope.Y, Ixy * slope.X + Ixx * slope.Y);

    /// <summary>The slope of the stress whose first moment is this: the inverse of <see cref="Times"/>.</summary>
    public Vec SlopeFor(Vec moment) =>
        new Vec(Ixx * moment.X - Ixy * moment.Y, Iyy * moment.Y - Ixy * moment.X) / Determinant;

    /// <summary>∫σ dA for a plane of stress.</summary>
    public double Force(StressPlane plane) => Area * plane.At(Centroid);

    /// <summary>∫(p − point) σ dA for a plane of stress.</summary>
    public Vec FirstMoment(StressPlane plane, Vec point) => Times(plane.Slope) + Force(plane) * (Centroid - point);

    /// <summary>∫σ² dA for a plane of stress.</summary>
    public double Square(StressPlane plane) => Force(plane) * plane.At(Centroid) + plane.Slope.Dot(Times(plane.Slope));

    private static (double Area, Vec First, double Ixx, double Iyy, double Ixy) About(
        IReadOnlyList<Region> regions,
        Vec origin
    )
    {
        var (area, first, xx, yy, xy) = (0.0, default(Vec), 0.0, 0.0, 0.0);
        foreach (var region in regions)
        foreach (var ring in region.Rings)
            for (var i = 0; i < ring.Length; i++)
            {
                var (a, b) = (ring[i] - origin, ring[(i + 1) % ring.Length] - origin);
                var cross = region.Ratio * a.Cross(b).Z;
                area += cross;
                first += cross * (a + b);
                xx += cross * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y);
                yy += cross * (a.X * a.X + a.X * b.X + b.X * b.X);
                xy += cross * (2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y);
            }
        return (area / 2, first / 6, xx / 12, yy / 12, xy / 24);
    }
}
