namespace Lintel.Sections.Twisting;

/// <summary>A side of a triangle, from one point of the mesh to another.</summary>
internal readonly record struct MeshEdge(int From, int To)
{
    public MeshEdge Reversed() => new(To, From);
}

/// <summary>Three points of a mesh, counter-clockwise, and the modular ratio of the material between them.</summary>
internal readonly record struct MeshTriangle(int A, int B, int C, double Ratio)
{
    public MeshEdge[] Sides => [Side(0), Side(1), Side(2)];

    public int this[int corner] =>
        (corner % 3) switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    /// <summary>The side that leaves a corner.</summary>
    public MeshEdge Side(int corner) => new(this[corner], this[corner + 1]);

    /// <summary>Which corner, from 0 to 2, a point of this triangle is.</summary>
    public int CornerAt(int point)
    {
        if (point == A)
            return 0;
        return point == B ? 1 : 2;
    }

    /// <summary>The point that is not on this side.</summary>
    public int Facing(MeshEdge side) => A + B + C - side.From - side.To;
}

/// <summary>
/// A constrained Delaunay triangulation of a section that is refined in place by Rivara's longest-edge bisection.
/// Its points are measured from the centroid, in units of the section's size.
/// </summary>
internal sealed class SectionMesh
{
    /// <summary>Radians by which a flip must be due, so that four points on one circle do not flip for ever.</summary>
    private const double FlipMargin = 1e-7;

    /// <summary>The triangle on the left of each directed edge.</summary>
    private readonly Dictionary<MeshEdge, int> triangleOnLeft = [];

    /// <summary>
    /// Fills the outline with triangles, numbers their corners, and swaps diagonals to avoid thin triangles.
    /// </summary>
    public SectionMesh(SectionGeometry geometry)
    {
        var numbers = new Dictionary<Vec, int>();
        int NumberOf(Vec point)
        {
            if (numbers.TryAdd(point, Points.Count))
                Points.Add(point);
            return numbers[point];
        }

        foreach (var (a, b, c, ratio) in new OutlineTriangulation(geometry).Triangles())
            Put(Triangles.Count, new MeshTriangle(NumberOf(a), NumberOf(b), NumberOf(c), ratio));
        FlipToDelaunay(new Stack<MeshEdge>(triangleOnLeft.Keys));
    }

    public List<Vec> Points { get; } = [];

    public List<MeshTriangle> Triangles { get; } = [];

    /// <summary>The triangle across an edge from the one on its left; null on the boundary.</summary>
    public int? Across(MeshEdge edge) =>
        triangleOnLeft.TryGetValue(edge.Reversed(), out var triangle) ? triangle : null;

    public Vec Along(MeshEdge edge) => Points[edge.To] - Points[edge.From];

    /// <summary>The length of a triangle's longest side.</summary>
    public double Size(MeshTriangle triangle) => Length(Longest(triangle));

    /// <summary>Bisects until none of these triangles is left whole.</summary>
    public void Refine(IEnumerable<int> marked)
    {
        var before = marked.Select(index => (index, Triangles[index])).ToList();
        foreach (var (index, triangle) in before)
        {
            while (Triangles[index] == triangle)
                Split(EdgeToSplitFor(triangle));
        }
    }

    private double Length(MeshEdge edge) => Along(edge).Length;

    private MeshEdge Longest(MeshTriangle triangle) => triangle.Sides.MaxBy(Length);

    /// <summary>
    /// The edge to bisect next in refining a triangle. It goes from longest side to longest side until one is the
    /// longest of both its triangles, since splitting only those keeps the angles from closing.
    /// </summary>
    private MeshEdge EdgeToSplitFor(MeshTriangle triangle)
    {
        var edge = Longest(triangle);
        while (Across(edge) is { } neighbour)
        {
            var next = Longest(Triangles[neighbour]);
            if (Length(next) <= Length(edge))
                break;
            edge = next;
        }
        return edge;
    }

    /// <summary>Replaces a triangle, or adds one after the last.</summary>
    private void Put(int index, MeshTriangle triangle)
    {
        if (index == Triangles.Count)
            Triangles.Add(triangle);
        Triangles[index] = triangle;
        for (var corner = 0; corner < 3; corner++)
            triangleOnLeft[triangle.Side(corner)] = index;
    }

    /// <summary>Puts a point in the middle of an edge, and halves the triangle on each side of it.</summary>
    private void Split(MeshEdge edge)
    {
        var middle = Points.Count;
        Points.Add((Points[edge.From] + Points[edge.To]) / 2);
        var edgesToCheck = new Stack<MeshEdge>();
        foreach (var side in new[] { edge, edge.Reversed() })
        {
            if (!triangleOnLeft.Remove(side, out var index))
                continue;
            var apex = Triangles[index].Facing(side);
            var ratio = Triangles[index].Ratio;
            Put(index, new MeshTriangle(side.From, middle, apex, ratio));
            Put(Triangles.Count, new MeshTriangle(middle, side.To, apex, ratio));
            edgesToCheck.Push(new MeshEdge(side.To, apex));
            edgesToCheck.Push(new MeshEdge(apex, side.From));
        }
        FlipToDelaunay(edgesToCheck);
    }

    /// <summary>
    /// Lawson's flips: an edge within one material is swapped while the two angles that face it exceed a half turn.
    /// </summary>
    private void FlipToDelaunay(Stack<MeshEdge> edgesToCheck)
    {
        while (edgesToCheck.TryPop(out var edge))
        {
            // An edge that an earlier flip removed, or that is on the boundary, has no two triangles.
            if (!triangleOnLeft.TryGetValue(edge, out var left) || Across(edge) is not { } right)
                continue;
            var ratio = Triangles[left].Ratio;
            var (a, b) = edge;
            var c = Triangles[left].Facing(edge);
            var d = Triangles[right].Facing(edge);
            var dividesMaterials = Triangles[right].Ratio != ratio;
            if (dividesMaterials || Angle(a, c, b) + Angle(a, d, b) < Math.PI + FlipMargin)
                continue;

            // The diagonal ab of the quadrilateral adbc gives way to cd, which may spoil its four sides.
            triangleOnLeft.Remove(edge);
            triangleOnLeft.Remove(edge.Reversed());
            Put(left, new MeshTriangle(a, d, c, ratio));
            Put(right, new MeshTriangle(d, b, c, ratio));
            MeshEdge[] around = [new(a, d), new(d, b), new(b, c), new(c, a)];
            foreach (var side in around)
                edgesToCheck.Push(side);
        }
    }

    /// <summary>The angle in radians at one point of the mesh, between the lines to two others.</summary>
    private double Angle(int from, int apex, int to)
    {
        var u = Points[from] - Points[apex];
        var v = Points[to] - Points[apex];
        return Math.Atan2(Math.Abs(u.Cross(v).Z), u.Dot(v));
    }
}
