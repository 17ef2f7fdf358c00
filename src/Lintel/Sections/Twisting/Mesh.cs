using NetTopologySuite.Index.KdTree;
using NetTopologySuite.Triangulate.Polygon;

namespace Lintel.Sections.Twisting;

/// <summary>Three points of a mesh, counter-clockwise, and the modular ratio of the material between them.</summary>
internal readonly record struct Triangle(int A, int B, int C, double Ratio)
{
    public int this[int corner] =>
        (corner % 3) switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    /// <summary>The corner that is neither of these two.</summary>
    public int Facing(int from, int to) => A + B + C - from - to;
}

/// <summary>
/// A constrained Delaunay triangulation of a section that is refined in place by Rivara's longest-edge bisection.
/// Its points are measured from the centroid, in units of the section's size.
/// </summary>
internal sealed class Mesh
{
    /// <summary>The triangle on the left of each directed edge.</summary>
    private readonly Dictionary<(int From, int To), int> owners = [];

    public Mesh(Layout layout)
    {
        var snap = 2 * layout.Snap / layout.Size;
        var welded = new KdTree<object>(snap);
        List<Region> regions =
        [
            .. layout.Regions.Select(region =>
                region.Map(point =>
                    Overlay.Point(
                        welded.Insert(Overlay.Coordinate((point - layout.Moments.Centroid) / layout.Size)).Coordinate
                    )
                )
            ),
        ];
        var numbers = new Dictionary<Vec, int>();
        foreach (var region in regions)
        {
            List<Vec[]> rings =
            [
                .. region.Rings.Select(ring =>
                    Region.Sides(ring).SelectMany(side => Divided(side.From, side.To, welded, snap)).ToArray()
                ),
            ];
            if (rings[0].Length < 3)
                continue;
            foreach (
                var triangle in new PolygonTriangulator(
                    Overlay.Polygon(rings.FindAll(ring => ring.Length > 2))
                ).GetTriangles()
            )
            {
                // The triangulator's triangles run clockwise.
                int Number(int corner) => NumberOf(Overlay.Point(triangle.GetCoordinate(corner)), numbers);
                Put(Triangles.Count, new Triangle(Number(2), Number(1), Number(0), region.Ratio));
            }
        }
        Improve(new(owners.Keys));
    }

    public List<Vec> Points { get; } = [];

    public List<Triangle> Triangles { get; } = [];

    /// <summary>The triangle across an edge from the one on its left, or -1 on the boundary.</summary>
    public int Across(int from, int to) => owners.GetValueOrDefault((to, from), -1);

    /// <summary>The length of a triangle's longest side.</summary>
    public double Size(Triangle triangle) => Length(Longest(triangle));

    /// <summary>Bisects until none of these triangles is left whole.</summary>
    public void Refine(IEnumerable<int> marked)
    {
        foreach (var (index, triangle) in marked.Select(index => (index, Triangles[index])).ToList())
            while (Triangles[index] == triangle)
            {
                // Only an edge that is the longest on both its sides is split, which keeps the angles from closing.
                var edge = Longest(triangle);
                while (
                    Across(edge.From, edge.To) is >= 0 and var next
                    && Longest(Triangles[next]) is var longer
                    && Length(longer) > Length(edge)
                )
                    edge = longer;
                Split(edge.From, edge.To);
            }
    }

    /// <summary>The start of a side and the corners of other materials that lie along it, so that neighbours share their points.</summary>
    private static IEnumerable<Vec> Divided(Vec from, Vec to, KdTree<object> corners, double snap)
    {
        if (from == to)
            return [];
        var (along, length) = ((to - from).Unit, (to - from).Length);
        var around = new NetTopologySuite.Geometries.Envelope(Overlay.Coordinate(from), Overlay.Coordinate(to));
        around.ExpandBy(snap);
        return corners
            .Query(around)
            .Select(node => Overlay.Point(node.Coordinate))
            .Where(point =>
                point != to
                && Math.Abs(along.Left.Dot(point - from)) < snap
                && along.Dot(point - from) is > 0 and var at
                && at < length
            )
            .OrderBy(point => along.Dot(point - from))
            .Prepend(from);
    }

    private int NumberOf(Vec point, Dictionary<Vec, int> numbers)
    {
        if (numbers.TryAdd(point, Points.Count))
            Points.Add(point);
        return numbers[point];
    }

    private double Length((int From, int To) edge) => (Points[edge.To] - Points[edge.From]).Length;

    private (int From, int To) Longest(Triangle triangle) =>
        Enumerable.Range(0, 3).Select(i => (triangle[i], triangle[i + 1])).MaxBy(Length);

    private void Put(int index, Triangle triangle)
    {
        if (index == Triangles.Count)
            Triangles.Add(triangle);
        Triangles[index] = triangle;
        for (var i = 0; i < 3; i++)
            owners[(triangle[i], triangle[i + 1])] = index;
    }

    private void Split(int a, int b)
    {
        var (middle, suspects) = (Points.Count, new Stack<(int, int)>());
        Points.Add((Points[a] + Points[b]) / 2);
        foreach (var (from, to) in new[] { (a, b), (b, a) })
            if (owners.Remove((from, to), out var index))
            {
                var (apex, ratio) = (Triangles[index].Facing(from, to), Triangles[index].Ratio);
                Put(index, new Triangle(from, middle, apex, ratio));
                Put(Triangles.Count, new Triangle(middle, to, apex, ratio));
                suspects.Push((to, apex));
                suspects.Push((apex, from));
            }
        Improve(suspects);
    }

    /// <summary>Lawson's flips: an edge within one material is swapped while the two angles that face it exceed a half turn.</summary>
    private void Improve(Stack<(int, int)> suspects)
    {
        while (suspects.TryPop(out var edge))
        {
            var (a, b) = edge;
            if (
                !owners.TryGetValue((a, b), out var left)
                || !owners.TryGetValue((b, a), out var right)
                || Triangles[left].Ratio != Triangles[right].Ratio
            )
                continue;
            var (c, d, ratio) = (Triangles[left].Facing(a, b), Triangles[right].Facing(a, b), Triangles[left].Ratio);
            if (Angle(a, c, b) + Angle(a, d, b) < Math.PI + 1e-7)
                continue;
            owners.Remove((a, b));
            owners.Remove((b, a));
            Put(left, new Triangle(a, d, c, ratio));
            Put(right, new Triangle(d, b, c, ratio));
            foreach (var side in new[] { (a, d), (d, b), (b, c), (c, a) })
                suspects.Push(side);
        }
    }

    private double Angle(int from, int apex, int to)
    {
        var (u, v) = (Points[from] - Points[apex], Points[to] - Points[apex]);
        return Math.Atan2(Math.Abs(u.Cross(v).Z), u.Dot(v));
    }
}
