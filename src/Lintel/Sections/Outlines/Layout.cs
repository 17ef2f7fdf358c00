using NetTopologySuite.Geometries;

namespace Lintel.Sections.Outlines;

internal enum PartRole
{
    Solid,
    Hole,

    /// <summary>What a solid shares with earlier ones, taken off so that it counts once.</summary>
    Overlap,
}

/// <summary>A row of the parallel-axis table. The ratio of its regions is negative where it takes material away.</summary>
internal sealed record SignedPart(int Part, PartRole Kind, IReadOnlyList<Region> Regions)
{
    public double Ratio => Regions[0].Ratio;

    public Moments Moments { get; } = Moments.Of(Regions);
}

/// <summary>The material that a list of parts leaves once holes are cut and overlaps merged.</summary>
internal sealed class Layout
{
    public const int MostParts = 500;

    /// <summary>The share of a part's area below which an overlap is only the round-off of a shared edge.</summary>
    private const double Sliver = 1e-6;

    private readonly IReadOnlyList<Part> parts;
    private readonly Geometry[] outlines;
    private readonly Overlay overlay;
    private readonly List<SignedPart> pieces = [];

    public Layout(IReadOnlyList<Part> parts)
    {
        if (parts.Count > MostParts || parts.All(part => part.IsHole))
            throw new LintelException("section.parts", MostParts);
        this.parts = parts;
        var (low, high) = Bounds(parts.Where(part => !part.IsHole).SelectMany(part => part.Outline(double.MaxValue)));
        Size = Given.Size("section", Math.Max(high.X - low.X, high.Y - low.Y));
        Noise = 1e-11 + 2e-15 * Math.Max(low.Length, high.Length) / Size;
        if (Noise > 1e-5)
            throw new LintelException("section.far");
        Snap = Math.Max(1e-7, Noise) * Size;
        IsCurved = parts.Any(part => part is EllipsePart);
        overlay = new Overlay(Snap);
        outlines = [.. parts.Select(part => Overlay.Polygon(part.Outline(Size)))];
        Regions = [.. Merge(CutHoles()).SelectMany(material => Overlay.Regions(material.Value, material.Key))];
        if (Regions.Sum(region => region.Area) < 1e-9 * Size * Size)
            throw new LintelException("section.empty");
        Pieces = [.. pieces.OrderBy(piece => piece.Part)];
        (Low, High) = Bounds(Regions.SelectMany(region => region.Points));
        Hull = Straightened(Overlay.Hull(Regions.SelectMany(region => region.Rings[0])));
        var moments = Moments.Of(Regions);
        Moments = moments with
        {
            Centroid = Tidy(moments.Centroid),
            Ixy = Tidy(moments.Ixy, 10 * Math.Sqrt(moments.Ixx * moments.Iyy)),
        };
    }

    /// <summary>Each connected area of one material.</summary>
    public IReadOnlyList<Region> Regions { get; }

    public IReadOnlyList<SignedPart> Pieces { get; }

    /// <summary>The convex hull, counter-clockwise from its lowest corner.</summary>
    public Vec[] Hull { get; }

    /// <summary>Of the transformed section.</summary>
    public Moments Moments { get; }

    public Vec Low { get; }

    public Vec High { get; }

    public double Size { get; }

    /// <summary>The distance within which two points are one.</summary>
    public double Snap { get; }

    /// <summary>The relative round-off in what is computed from these coordinates.</summary>
    public double Noise { get; }

    public bool IsCurved { get; }

    public bool IsComposite => Regions.Any(region => region.Ratio != 1);

    /// <summary>The relative error in a distance to the outline.</summary>
    public double EdgeNoise => IsCurved ? EllipsePart.Accuracy : 10 * Noise;

    /// <summary>Zero for a value that is only the round-off of terms as large as <paramref name="scale"/>.</summary>
    public double Tidy(double value, double scale) => Math.Abs(value) <= Noise * scale ? 0 : value;

    public Vec Tidy(Vec point) => new(Tidy(point.X, Size), Tidy(point.Y, Size));

    /// <summary>How far a point lies inside the convex hull; negative outside it.</summary>
    public double DepthInHull(Vec point) =>
        Region.Sides(Hull).Min(side => (side.To - side.From).Unit.Left.Dot(point - side.From));

    private static (Vec Low, Vec High) Bounds(IEnumerable<Vec> points)
    {
        var all = points.ToList();
        return (
            new Vec(all.Min(point => point.X), all.Min(point => point.Y)),
            new Vec(all.Max(point => point.X), all.Max(point => point.Y))
        );
    }

    /// <summary>Drops the corners that only round-off keeps off a straight side.</summary>
    private Vec[] Straightened(Vec[] hull)
    {
        var corners = hull.ToList();
        for (var i = corners.Count - 1; i >= 0 && corners.Count > 3; i--)
        {
            var (before, after) = (corners[(i + corners.Count - 1) % corners.Count], corners[(i + 1) % corners.Count]);
            if (Math.Abs((after - before).Unit.Left.Dot(corners[i] - before)) < Noise * Size)
                corners.RemoveAt(i);
        }
        var first = corners.IndexOf(corners.MinBy(corner => (Tidy(corner.Y - Low.Y, Size), corner.X)));
        return [.. corners.Skip(first), .. corners.Take(first)];
    }

    private Dictionary<int, Geometry> CutHoles()
    {
        var solids = Enumerable
            .Range(0, parts.Count)
            .Where(i => !parts[i].IsHole)
            .ToDictionary(i => i, i => outlines[i]);
        foreach (var (index, outline) in solids)
            Record(index, PartRole.Solid, outline, parts[index].Ratio);
        foreach (var hole in Enumerable.Range(0, parts.Count).Where(i => parts[i].IsHole))
        {
            var hosts = Hosts(hole, solids.Keys);
            if (hosts.Count == 0)
                throw new LintelException("section.holeOutside", hole + 1);
            if (parts[hole].Ratio != 1 && hosts.TrueForAll(host => parts[host].Ratio != parts[hole].Ratio))
                throw new LintelException("section.holeRatio", hole + 1);
            foreach (var host in hosts)
            {
                Record(hole, PartRole.Hole, overlay.Common(solids[host], outlines[hole]), -parts[host].Ratio);
                solids[host] = overlay.Minus(solids[host], outlines[hole]);
            }
        }
        return solids;
    }

    /// <summary>
    /// The solids that a hole cuts: those listed before it, and later ones too if it reaches beyond those.
    /// A solid that lies wholly within the hole fills it and is spared.
    /// </summary>
    private List<int> Hosts(int hole, IEnumerable<int> solids)
    {
        var met = solids
            .Select(solid => (Solid: solid, Shared: overlay.Common(outlines[solid], outlines[hole]).Area))
            .Where(pair => pair.Shared > Sliver * Math.Min(outlines[hole].Area, outlines[pair.Solid].Area))
            .ToList();
        if (parts[hole].Cuts is { } reach)
            return [.. met.Select(pair => pair.Solid).Where(solid => solid < hole && solid >= hole - reach)];
        var cut = met.FindAll(pair => pair.Shared < (1 - Sliver) * outlines[pair.Solid].Area);
        var earlier = cut.FindAll(pair => pair.Solid < hole);
        var covered = earlier.Sum(pair => pair.Shared) > (1 - Sliver) * outlines[hole].Area;
        return
        [
            .. (
                covered ? earlier
                : cut.Count > 0 ? cut
                : met
            ).Select(pair => pair.Solid),
        ];
    }

    private Dictionary<double, Geometry> Merge(Dictionary<int, Geometry> solids)
    {
        var materials = new Dictionary<double, Geometry>();
        foreach (var (index, whole) in solids.Where(solid => !solid.Value.IsEmpty))
        {
            var (ratio, solid) = (parts[index].Ratio, whole);
            foreach (var (other, area) in solids.Where(other => other.Key < index && parts[other.Key].Ratio != ratio))
            {
                var shared = overlay.Common(solid, area).Area;
                if (shared > 10 * Sliver * Math.Min(solid.Area, area.Area))
                    throw new LintelException("section.overlap", other + 1, index + 1);
                if (shared > 0)
                    solid = overlay.Minus(solid, area);
            }
            var earlier = materials.GetValueOrDefault(ratio, Overlay.Nothing);
            Record(index, PartRole.Overlap, overlay.Common(earlier, solid), -ratio);
            materials[ratio] = overlay.Union(earlier, solid);
        }
        return materials;
    }

    private void Record(int part, PartRole kind, Geometry area, double ratio)
    {
        if (area.Area > Snap * Snap)
            pieces.Add(new SignedPart(part, kind, [.. Overlay.Regions(area, ratio)]));
    }
}
