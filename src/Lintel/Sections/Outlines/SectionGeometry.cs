namespace Lintel.Sections.Outlines;

/// <summary>The shape of a section's material, after its holes are cut and its overlaps merged.</summary>
internal sealed class SectionGeometry
{
    public const int MostParts = 500;

    /// <summary>The round-off in a difference of coordinates, as a share of their distance from the origin.</summary>
    private const double CoordinateNoise = 5 * Tolerance.LastDigit;

    /// <summary>The most round-off that is accepted. More means that the section is too far from the origin.</summary>
    private const double MostNoise = 1e-5;

    /// <summary>Points that are within this share of the section's size are one, however little the noise.</summary>
    private const double LeastSnap = 1e-7;

    /// <summary>
    /// Cuts the holes and merges the solids, and finds the convex hull and the moments of what is left.
    /// </summary>
    public SectionGeometry(IReadOnlyList<Part> parts)
    {
        if (parts.Count > MostParts || parts.All(part => part.IsHole))
            throw new LintelException("section.parts", MostParts);
        var solids = parts.Where(part => !part.IsHole);
        // The size is not known yet. A huge one gives each curve its coarsest outline, which is enough to measure.
        var uncut = BoundingBox.Around(solids.SelectMany(part => part.Outline(size: double.MaxValue)));
        Size = SectionInput.Size("section", Math.Max(uncut.Width, uncut.Height));
        // The relative round-off, which grows as the section lies further from the origin for its size.
        Noise = Tolerance.RoundOff + CoordinateNoise * Math.Max(uncut.Low.Length, uncut.High.Length) / Size;
        if (Noise > MostNoise)
            throw new LintelException("section.far");
        IsCurved = parts.Any(part => part is EllipsePart);

        var assembly = new PartAssembly(parts, Size, Snap);
        Regions = assembly.Regions;
        SignedParts = assembly.SignedParts;
        if (RealArea < Tolerance.Negligible * Size * Size)
            throw new LintelException("section.empty");
        Bounds = BoundingBox.Around(Regions.SelectMany(region => region.Points));
        Hull = FromLowestCorner(Straightened(PolygonClipper.Hull(Regions.SelectMany(region => region.Outline))));
        Moments = Tidy(AreaMoments.Of(Regions));
    }

    /// <summary>Each connected area of one material.</summary>
    public IReadOnlyList<Region> Regions { get; }

    /// <summary>
    /// The solids, holes and overlaps whose signed sum is the section: the rows of its table of parts.
    /// </summary>
    public IReadOnlyList<SignedPart> SignedParts { get; }

    /// <summary>The convex hull, counter-clockwise from its lowest corner.</summary>
    public Vec[] Hull { get; }

    /// <summary>
    /// The area, centroid and second moments of the transformed section, integrated round its outline.
    /// </summary>
    public AreaMoments Moments { get; }

    public BoundingBox Bounds { get; }

    /// <summary>The greater of the width and height of the solids, before any hole is cut.</summary>
    public double Size { get; }

    /// <summary>The relative round-off in what is computed from these coordinates.</summary>
    public double Noise { get; }

    /// <summary>The distance within which two points are one.</summary>
    public double Snap => Math.Max(LeastSnap, Noise) * Size;

    /// <summary>The relative error in a distance to the outline.</summary>
    public double EdgeNoise => IsCurved ? EllipsePart.Accuracy : 10 * Noise;

    public bool IsCurved { get; }

    public bool IsComposite => Regions.Any(region => region.Ratio != 1);

    /// <summary>The area, not weighted by modular ratios.</summary>
    public double RealArea => Regions.Sum(region => region.Area);

    /// <summary>Zero for a value that is only the round-off of terms as large as <paramref name="scale"/>.</summary>
    public double Tidy(double value, double scale) => Math.Abs(value) <= Noise * scale ? 0 : value;

    /// <summary>A point with 0 for each coordinate that is only round-off beside the section's size.</summary>
    public Vec Tidy(Vec point) => new(Tidy(point.X, Size), Tidy(point.Y, Size));

    /// <summary>A term, or a plain zero in its place where it is only round-off.</summary>
    public Term Tidy(Term term, double scale) =>
        term.Value != 0 && Tidy(term.Value, scale) == 0 ? new Number(0, term.Quantity) : term;

    /// <summary>
    /// The signed difference <paramref name="to"/> − <paramref name="from"/> of two coordinates, or 0 where it is only
    /// round-off beside a length.
    /// </summary>
    public Term Offset(Term to, Term from, double length)
    {
        // Far from the origin a sum of terms would take a real distance for round-off, so this judges for itself.
        var distance = Tidy(to.Value - from.Value, length);
        var difference = to - from;
        return difference.Value == distance ? difference : new Number(distance, Quantity.Length);
    }

    /// <summary>Whether a plane's stress at a point of the outline cannot be told from zero.</summary>
    public bool IsNoStress(double stress, StressPlane plane) =>
        Math.Abs(stress) <= EdgeNoise * Math.Abs(plane.Value) + Noise * plane.Slope.Length * Size;

    /// <summary>How far a point lies inside the convex hull; negative outside it.</summary>
    public double DepthInHull(Vec point) =>
        Region.Sides(Hull).Min(side => (side.To - side.From).Unit.Left.Dot(point - side.From));

    /// <summary>
    /// Where to write a part's number: a point in it that no later hole covers, or else its centroid.
    /// </summary>
    public Vec PointWithin(SignedPart part)
    {
        var clipper = new PolygonClipper(Snap);
        NetTopologySuite.Geometries.Geometry uncovered = PolygonClipper.Polygon(part.Regions[0].Rings);
        if (part.Role == PartRole.Solid)
        {
            var laterHoles = SignedParts.Where(other => other.Role == PartRole.Hole && other.Index > part.Index);
            foreach (var hole in laterHoles.SelectMany(other => other.Regions))
                uncovered = clipper.Minus(uncovered, PolygonClipper.Polygon(hole.Rings));
        }
        return uncovered.IsEmpty ? part.Moments.Centroid : PolygonClipper.Point(uncovered.InteriorPoint.Coordinate);
    }

    /// <summary>The moments with 0 for a centroid coordinate or an Ixy that is only round-off.</summary>
    private AreaMoments Tidy(AreaMoments moments) =>
        moments with
        {
            Centroid = Tidy(moments.Centroid),
            Ixy = Tidy(moments.Ixy, 10 * Math.Sqrt(moments.Ixx * moments.Iyy)),
        };

    /// <summary>Drops the corners that only round-off keeps off a straight side.</summary>
    private List<Vec> Straightened(Vec[] hull)
    {
        var corners = hull.ToList();
        for (var i = corners.Count - 1; i >= 0 && corners.Count > 3; i--)
        {
            var before = corners[(i + corners.Count - 1) % corners.Count];
            var after = corners[(i + 1) % corners.Count];
            var offChord = Math.Abs((after - before).Unit.Left.Dot(corners[i] - before));
            if (offChord < Noise * Size)
                corners.RemoveAt(i);
        }
        return corners;
    }

    /// <summary>The same ring, started at the leftmost of its lowest corners.</summary>
    private Vec[] FromLowestCorner(List<Vec> corners)
    {
        var bottom = corners.Min(corner => corner.Y);
        var lowest = corners.Where(corner => Tidy(corner.Y - bottom, Size) == 0);
        var first = corners.IndexOf(lowest.MinBy(corner => corner.X));
        return [.. corners.Skip(first), .. corners.Take(first)];
    }
}
