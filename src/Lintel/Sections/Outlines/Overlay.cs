using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Lintel.Sections.Outlines;

/// <summary>Joins and cuts areas with NetTopologySuite. Edges closer than <paramref name="snap"/> are taken to touch.</summary>
internal sealed class Overlay(double snap)
{
    private static readonly GeometryFactory Factory = new();

    public static Geometry Nothing => Factory.CreatePolygon();

    public static Polygon Polygon(params IReadOnlyList<Vec[]> rings) =>
        Factory.CreatePolygon(Ring(rings[0]), [.. rings.Skip(1).Select(Ring)]);

    public static Coordinate Coordinate(Vec point) => new(point.X, point.Y);

    public static Vec Point(Coordinate point) => new(point.X, point.Y);

    /// <summary>One region for each connected polygon, with its outline first.</summary>
    public static IEnumerable<Region> Regions(Geometry area, double ratio) =>
        Polygons(area)
            .Select(polygon => new Region(
                ratio,
                [
                    Points(polygon.Shell, counterClockwise: true),
                    .. polygon.Holes.Select(hole => Points(hole, counterClockwise: false)),
                ]
            ));

    public static Vec[] Hull(IEnumerable<Vec> points) =>
        Points(
            (
                (Polygon)
                    new NetTopologySuite.Algorithm.ConvexHull([.. points.Select(Coordinate)], Factory).GetConvexHull()
            ).Shell,
            counterClockwise: true
        );

    public Geometry Union(Geometry a, Geometry b) => a.IsEmpty ? b : Apply(a, b, SpatialFunction.Union);

    public Geometry Minus(Geometry a, Geometry b) => Apart(a, b) ? a : Apply(a, b, SpatialFunction.Difference);

    public Geometry Common(Geometry a, Geometry b) => Apart(a, b) ? Nothing : Apply(a, b, SpatialFunction.Intersection);

    private static bool Apart(Geometry a, Geometry b) => !a.EnvelopeInternal.Intersects(b.EnvelopeInternal);

    private static IEnumerable<Polygon> Polygons(Geometry area) =>
        PolygonExtracter.GetPolygons(area).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    private static LinearRing Ring(Vec[] points) =>
        Factory.CreateLinearRing([.. points.Append(points[0]).Select(Coordinate)]);

    private static Vec[] Points(LinearRing ring, bool counterClockwise) =>
        [
            .. (ring.IsCCW == counterClockwise ? ring.Coordinates : Enumerable.Reverse(ring.Coordinates))
                .SkipLast(1)
                .Select(Point),
        ];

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
