using NetTopologySuite.Index.KdTree;
using NetTopologySuite.Triangulate.Polygon;

namespace Lintel.Sections.Twisting;

/// <summary>
/// The first triangles of a section, whose corners are those of its outline. They are measured from the centroid, in
/// units of the section's size, and neighbouring materials share their points.
/// </summary>
internal sealed class OutlineTriangulation
{
    private readonly double snap;

    /// <summary>Every corner of every region. Corners that nearly coincide are one entry.</summary>
    private readonly KdTree<object> corners;

    private readonly List<Region> regions;

    /// <summary>
    /// Measures the outlines from the centroid, in units of the section's size, and makes corners that nearly coincide
    /// one point (welds them), so that the triangles of neighbouring materials meet.
    /// </summary>
    public OutlineTriangulation(SectionGeometry geometry)
    {
        snap = 2 * geometry.Snap / geometry.Size;
        corners = new KdTree<object>(snap);
        Vec Scaled(Vec point) => (point - geometry.Moments.Centroid) / geometry.Size;
        regions = [.. geometry.Regions.Select(region => region.Map(point => Weld(Scaled(point))))];
    }

    /// <summary>The triangles that fill every region, each with its corners counter-clockwise.</summary>
    public IEnumerable<QuadraticTriangle> Triangles()
    {
        foreach (var region in regions)
        {
            var rings = region.Rings.Select(WithSharedCorners).ToList();
            if (rings[0].Length < 3)
                continue;
            var polygon = PolygonClipper.Polygon(rings.FindAll(ring => ring.Length >= 3));
            foreach (var clockwise in new PolygonTriangulator(polygon).GetTriangles())
            {
                Vec Corner(int index) => PolygonClipper.Point(clockwise.GetCoordinate(index));
                yield return new QuadraticTriangle(Corner(2), Corner(1), Corner(0), region.Ratio);
            }
        }
    }

    /// <summary>Records a corner, and gives the earlier one that it nearly coincides with, if there is one.</summary>
    private Vec Weld(Vec point) => PolygonClipper.Point(corners.Insert(PolygonClipper.Coordinate(point)).Coordinate);

    /// <summary>A ring with the corners of other materials that lie along its sides.</summary>
    private Vec[] WithSharedCorners(Vec[] ring)
    {
        var points = new List<Vec>();
        foreach (var (from, to) in Region.Sides(ring).Where(side => side.From != side.To))
        {
            points.Add(from);
            points.AddRange(CornersBetween(from, to));
        }
        return [.. points];
    }

    /// <summary>The corners of any region that lie along a side, in order from its start.</summary>
    private IEnumerable<Vec> CornersBetween(Vec from, Vec to)
    {
        var along = (to - from).Unit;
        double Distance(Vec point) => along.Dot(point - from);
        bool IsOnLine(Vec point) => Math.Abs(along.Left.Dot(point - from)) < snap;
        bool IsBetweenEnds(Vec point) => point != to && Distance(point) > 0 && Distance(point) < (to - from).Length;

        var around = new NetTopologySuite.Geometries.Envelope(from.X, to.X, from.Y, to.Y);
        around.ExpandBy(snap);
        var nearby = corners.Query(around).Select(node => PolygonClipper.Point(node.Coordinate));
        return nearby.Where(IsOnLine).Where(IsBetweenEnds).OrderBy(Distance);
    }
}
