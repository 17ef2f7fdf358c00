using NetTopologySuite.Geometries;

namespace Lintel.Sections.Outlines;

/// <summary>Cuts a section's holes from its solids, and merges the solids of each material.</summary>
internal sealed class PartAssembly
{
    /// <summary>The share of a part's area below which an overlap is only the round-off of a shared edge.</summary>
    private const double Sliver = Tolerance.Typed;

    private readonly IReadOnlyList<Part> parts;
    private readonly Geometry[] outlines;
    private readonly double snap;
    private readonly PolygonClipper clipper;
    private readonly List<SignedPart> signedParts = [];

    /// <summary>What is left of each solid, by its place among the parts.</summary>
    private readonly Dictionary<int, Geometry> solids = [];

    /// <summary>
    /// Cuts each hole out of the solids, and merges the solids of each material. It also lists the signed areas that
    /// add up to the section: solids positive, and holes and overlaps negative.
    /// </summary>
    /// <param name="size">The section's overall size.</param>
    /// <param name="snap">The distance within which two points are one.</param>
    public PartAssembly(IReadOnlyList<Part> parts, double size, double snap)
    {
        this.parts = parts;
        this.snap = snap;
        clipper = new PolygonClipper(snap);
        outlines = [.. parts.Select(part => PolygonClipper.Polygon(part.Outline(size)))];

        var indices = Enumerable.Range(0, parts.Count);
        foreach (var solid in indices.Where(index => !parts[index].IsHole))
        {
            solids[solid] = outlines[solid];
            AddSignedPart(solid, PartRole.Solid, outlines[solid], parts[solid].Ratio);
        }
        foreach (var hole in indices.Where(index => parts[index].IsHole))
            CutHole(hole);
        Regions = [.. MergeByRatio().SelectMany(material => PolygonClipper.Regions(material.Value, material.Key))];
        SignedParts = [.. signedParts.OrderBy(part => part.Index)];
    }

    /// <summary>Each connected area of one material.</summary>
    public IReadOnlyList<Region> Regions { get; }

    /// <summary>Areas whose signed sum is that of the <see cref="Regions"/>.</summary>
    public IReadOnlyList<SignedPart> SignedParts { get; }

    /// <summary>Takes one hole out of each solid that it cuts, and lists the areas that it takes away.</summary>
    private void CutHole(int hole)
    {
        var hosts = SolidsCutBy(hole);
        if (hosts.Count == 0)
            throw new LintelException("section.holeOutside", hole + 1);
        // A hole takes its host's modular ratio. If it gives one of its own, that must be some host's.
        var givesRatio = parts[hole].Ratio != 1;
        if (givesRatio && hosts.TrueForAll(host => parts[host].Ratio != parts[hole].Ratio))
            throw new LintelException("section.holeRatio", hole + 1);
        foreach (var host in hosts)
        {
            var takenAway = clipper.Common(solids[host], outlines[hole]);
            AddSignedPart(hole, PartRole.Hole, takenAway, -parts[host].Ratio);
            solids[host] = clipper.Minus(solids[host], outlines[hole]);
        }
    }

    /// <summary>
    /// The indices of the solids that a hole cuts: those listed before it, and later ones too if it reaches beyond
    /// those. A solid that lies wholly within the hole fills it, and is not cut unless the hole meets nothing else.
    /// </summary>
    private List<int> SolidsCutBy(int hole)
    {
        var shared = solids.Keys.ToDictionary(solid => solid, solid => SharedArea(solid, hole));
        var holeArea = outlines[hole].Area;
        var overlapped = solids
            .Keys.Where(solid => shared[solid] > Sliver * Math.Min(holeArea, outlines[solid].Area))
            .ToList();
        // A hole may say for itself how many of the parts just before it are cut.
        if (parts[hole].Cuts is { } partsCut)
            return overlapped.FindAll(solid => solid < hole && solid >= hole - partsCut);

        var notWithinHole = overlapped.FindAll(solid => shared[solid] < (1 - Sliver) * outlines[solid].Area);
        var earlier = notWithinHole.FindAll(solid => solid < hole);
        var liesWithinEarlier = earlier.Sum(solid => shared[solid]) > (1 - Sliver) * holeArea;
        if (liesWithinEarlier)
            return earlier;
        return notWithinHole.Count > 0 ? notWithinHole : overlapped;
    }

    private double SharedArea(int first, int second) => clipper.Common(outlines[first], outlines[second]).Area;

    /// <summary>The whole area of each material, by its modular ratio.</summary>
    private Dictionary<double, Geometry> MergeByRatio()
    {
        var materials = new Dictionary<double, Geometry>();
        foreach (var index in solids.Keys.Where(index => !solids[index].IsEmpty))
        {
            var ratio = parts[index].Ratio;
            var solid = ClearOfOtherMaterials(index);
            var earlier = materials.GetValueOrDefault(ratio, PolygonClipper.Nothing);
            // An area that two solids share has been counted twice, so the table of parts takes it off once.
            AddSignedPart(index, PartRole.Overlap, clipper.Common(earlier, solid), -ratio);
            materials[ratio] = clipper.Union(earlier, solid);
        }
        return materials;
    }

    /// <summary>A solid without the slivers that it shares with earlier ones of other materials.</summary>
    /// <exception cref="LintelException">It shares more than a sliver.</exception>
    private Geometry ClearOfOtherMaterials(int index)
    {
        var solid = solids[index];
        const double largestSliver = 10 * Sliver;
        bool IsOfOtherMaterial(int other) => parts[other].Ratio != parts[index].Ratio;
        foreach (var other in solids.Keys.Where(other => other < index && IsOfOtherMaterial(other)))
        {
            var shared = clipper.Common(solid, solids[other]).Area;
            var smallerArea = Math.Min(solid.Area, solids[other].Area);
            if (shared > largestSliver * smallerArea)
                throw new LintelException("section.overlap", other + 1, index + 1);
            if (shared > 0)
                solid = clipper.Minus(solid, solids[other]);
        }
        return solid;
    }

    /// <summary>Adds a row to <see cref="SignedParts"/>, unless its area is only round-off.</summary>
    private void AddSignedPart(int index, PartRole role, Geometry area, double ratio)
    {
        if (area.Area > snap * snap)
            signedParts.Add(new SignedPart(index, role, [.. PolygonClipper.Regions(area, ratio)]));
    }
}
