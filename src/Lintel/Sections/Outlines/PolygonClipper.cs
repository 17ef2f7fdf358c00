using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Lintel.Sections.Outlines;

/// <summary>Joins and cuts areas with NetTopologySuite.</summary>
/// <param name="snap">Edges that are closer than this are taken to touch.</param>
internal sealed class PolygonClipper(double snap)
{
    private static readonly GeometryFactory Factory = new();

    public static Geometry Nothing => Factory.CreatePolygon();

    /// <summary>The polygon of an outline followed by its holes.</summary>
    public static Polygon Polygon(params IReadOnlyList<Vec[]> rings) =>
        Factory.CreatePolygon(Ring(rings[0]), [.. rings.Skip(1).Select(Ring)]);

    public static Coordinate Coordinate(Vec point) => new(point.X, point.Y);

    public static Vec Point(Coordinate point) => new(point.X, point.Y);

    /// <summary>One region for each connected polygon, as its outline and then its holes.</summary>
    /// <param name="modularRatio">That of the regions' material; negative for an area that is subtracted.</param>
    public static IEnumerable<Region> Regions(Geometry area, double modularRatio)
    {
        foreach (var polygon in Polygons(area))
        {
            var outline = Points(polygon.Shell, counterClockwise: true);
            var holes = polygon.Holes.Select(hole => Points(hole, counterClockwise: false));
            yield return new Region(modularRatio, [outline, .. holes]);
        }
    }

    /// <summary>The convex hull, counter-clockwise.</summary>
    public static Vec[] Hull(IEnumerable<Vec> points)
    {
        var hull = (Polygon)new ConvexHull([.. points.Select(Coordinate)], Factory).GetConvexHull();
        return Points(hull.Shell, counterClockwise: true);
    }

    public Geometry Union(Geometry a, Geometry b) => a.IsEmpty ? b : Apply(a, b, SpatialFunction.Union);

    public Geometry Minus(Geometry a, Geometry b) => BoxesAreApart(a, b) ? a : Apply(a, b, SpatialFunction.Difference);

    public Geometry Common(Geometry a, Geometry b) =>
        BoxesAreApart(a, b) ? Nothing : Apply(a, b, SpatialFunction.Intersection);

    private static bool BoxesAreApart(Geometry a, Geometry b) => !a.EnvelopeInternal.Intersects(b.EnvelopeInternal);

    private static IEnumerable<Polygon> Polygons(Geometry area) =>
        PolygonExtracter.GetPolygons(area).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    private static LinearRing Ring(Vec[] points) =>
        Factory.CreateLinearRing([.. points.Append(points[0]).Select(Coordinate)]);

    /// <summary>The corners of a ring, without the repeat of the first that closes it.</summary>
    private static Vec[] Points(LinearRing ring, bool counterClockwise)
    {
        var closed = ring.IsCCW == counterClockwise ? ring.Coordinates : Enumerable.Reverse(ring.Coordinates);
        return [.. closed.SkipLast(1).Select(Point)];
    }

    /// <summary>A union, difference or intersection, without any stray lines and points that it leaves.</summary>
    private MultiPolygon Apply(Geometry a, Geometry b, SpatialFunction operation)
    {
        Geometry result;
        try
        {
            result = OverlayNG.Overlay(a, b, operation, new SnappingNoder(snap));
        }
        catch (TopologyException)
        {
            result = OverlayNGRobust.Overlay(a, b, operation);
        }
        return Factory.CreateMultiPolygon([.. Polygons(result)]);
    }
}
