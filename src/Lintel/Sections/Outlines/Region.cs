namespace Lintel.Sections.Outlines;

/// <summary>A stress that varies linearly over the section: <paramref name="Value"/> at <paramref name="Origin"/>.</summary>
internal readonly record struct StressPlane(Vec Origin, double Value, Vec Slope)
{
    public double At(Vec point) => Value + Slope.Dot(point - Origin);
}

/// <summary>An area of one material. Outlines run counter-clockwise and holes clockwise, so the material is always on the left.</summary>
internal sealed record Region(double Ratio, IReadOnlyList<Vec[]> Rings)
{
    public IEnumerable<Vec> Points => Rings.SelectMany(ring => ring);

    public IEnumerable<(Vec From, Vec To)> Edges => Rings.SelectMany(Sides);

    /// <summary>The real area, whatever the modular ratio.</summary>
    public double Area => Moments.Of(this with { Ratio = 1 }).Area;

    public static IEnumerable<(Vec From, Vec To)> Sides(Vec[] ring) =>
        ring.Select((point, i) => (point, ring[(i + 1) % ring.Length]));

    public Region Map(Func<Vec, Vec> move) =>
        this with
        {
            Rings = [.. Rings.Select(ring => ring.Select(move).ToArray())],
        };

    /// <summary>
    /// The part where the plane is negative. Where that falls into pieces, they stay joined by edges that run out and back
    /// along the cut, which add nothing to any integral.
    /// </summary>
    public Region Below(StressPlane plane) =>
        this with
        {
            Rings = [.. Rings.Select(ring => Clip(ring, plane)).Where(ring => ring.Length > 2)],
        };

    private static Vec[] Clip(Vec[] ring, StressPlane plane)
    {
        var kept = new List<Vec>();
        for (var i = 0; i < ring.Length; i++)
        {
            var (a, b) = (ring[i], ring[(i + 1) % ring.Length]);
            var (here, there) = (plane.At(a), plane.At(b));
            if (here < 0)
                kept.Add(a);
            if (here < 0 != there < 0)
                kept.Add(
                    Math.Abs(here) < Math.Abs(there)
                        ? a + here / (here - there) * (b - a)
                        : b + there / (there - here) * (a - b)
                );
        }
        return [.. kept];
    }
}
