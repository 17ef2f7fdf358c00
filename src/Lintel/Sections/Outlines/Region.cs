namespace Lintel.Sections.Outlines;

/// <summary>An area of one material.</summary>
/// <param name="Ratio">The material's modular ratio.</param>
/// <param name="Rings">The outline, counter-clockwise, and then its holes, clockwise: material is on the left.</param>
internal sealed record Region(double Ratio, IReadOnlyList<Vec[]> Rings)
{
    public Vec[] Outline => Rings[0];

    public IEnumerable<Vec[]> Holes => Rings.Skip(1);

    public IEnumerable<Vec> Points => Rings.SelectMany(ring => ring);

    public IEnumerable<(Vec From, Vec To)> Edges => Rings.SelectMany(Sides);

    /// <summary>The real area, whatever the modular ratio.</summary>
    public double Area => AreaMoments.Of(this with { Ratio = 1 }).Area;

    /// <summary>A point well inside the material, which the centroid need not be.</summary>
    public Vec InteriorPoint() => PolygonClipper.Point(PolygonClipper.Polygon(Rings).InteriorPoint.Coordinate);

    /// <summary>Each side of a closed ring of corners, ending with the one from the last corner to the first.</summary>
    public static IEnumerable<(Vec From, Vec To)> Sides(Vec[] ring) =>
        ring.Select((point, i) => (point, ring[(i + 1) % ring.Length]));

    /// <summary>Whether a point lies in this region or within some distance of it.</summary>
    public bool IsNear(Vec point, double distance) =>
        PolygonClipper
            .Polygon(Rings)
            .IsWithinDistance(new NetTopologySuite.Geometries.Point(point.X, point.Y), distance);

    public Region Map(Func<Vec, Vec> move) => new(Ratio, [.. Rings.Select(ring => ring.Select(move).ToArray())]);

    /// <summary>
    /// The part of this region where the stress is negative. If that is in several pieces, they stay joined by edges
    /// that run out and back along the neutral axis, which add nothing to any integral.
    /// </summary>
    public Region CompressedBy(StressPlane plane) =>
        new(Ratio, [.. Rings.Select(ring => CompressedPart(ring, plane)).Where(ring => ring.Length > 2)]);

    /// <summary>
    /// The corners of a ring that are in compression, and the points where it crosses the neutral axis.
    /// </summary>
    private static Vec[] CompressedPart(Vec[] ring, StressPlane plane)
    {
        var kept = new List<Vec>();
        for (var i = 0; i < ring.Length; i++)
        {
            var from = ring[i];
            var to = ring[(i + 1) % ring.Length];
            var startsCompressed = plane.At(from) < 0;
            var endsCompressed = plane.At(to) < 0;
            if (startsCompressed)
                kept.Add(from);
            if (startsCompressed != endsCompressed)
                kept.Add(ZeroBetween(from, to, plane));
        }
        return [.. kept];
    }

    /// <summary>Where the neutral axis cuts a side. It is measured from the nearer end, to keep its digits.</summary>
    private static Vec ZeroBetween(Vec a, Vec b, StressPlane plane)
    {
        var atA = plane.At(a);
        var atB = plane.At(b);
        return Math.Abs(atA) < Math.Abs(atB) ? a + atA / (atA - atB) * (b - a) : b + atB / (atB - atA) * (a - b);
    }
}
