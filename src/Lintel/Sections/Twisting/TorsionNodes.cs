using static Lintel.Sections.Twisting.QuadraticTriangle;

namespace Lintel.Sections.Twisting;

/// <summary>
/// Says which nodes of a mesh's elements are one. Element e has the nodes 6e to 6e + 5, and nodes that are one have the
/// same label. They are shared across sides only, so bodies that meet at a point stay apart.
/// </summary>
internal sealed class TorsionNodes
{
    private readonly SectionMesh mesh;
    private readonly DisjointSets nodes;
    private readonly DisjointSets bodies;
    private readonly List<(int Element, int Side)> boundary = [];

    /// <summary>
    /// Labels the six nodes of every triangle, so that nodes with one label share an unknown. For the warping function
    /// those are the nodes that coincide.
    /// </summary>
    public TorsionNodes(SectionMesh mesh)
    {
        this.mesh = mesh;
        nodes = new DisjointSets(NodeCount * mesh.Triangles.Count);
        bodies = new DisjointSets(mesh.Triangles.Count);
        for (var element = 0; element < mesh.Triangles.Count; element++)
        {
            for (var side = 0; side < 3; side++)
                JoinAcross(element, side);
        }
        WarpingLabels = nodes.Labels();

        // Prandtl's function is constant along each closed boundary, so for it all the nodes of one share a label too.
        foreach (var (element, side) in boundary)
        {
            nodes.Join(Corner(element, side), Middle(element, side));
            nodes.Join(Middle(element, side), Corner(element, side + 1));
        }
        PrandtlLabels = nodes.Labels();
        // Both functions are set to 0 at one outside node of each connected body.
        Held = [.. boundary.GroupBy(edge => bodies.Find(edge.Element)).Select(LeftmostNode)];
    }

    /// <summary>A label for each node, shared by the nodes of neighbouring elements that coincide.</summary>
    public int[] WarpingLabels { get; }

    /// <summary>
    /// A label for each node, in which all the nodes of a closed boundary share one, since Prandtl's function is
    /// constant along it.
    /// </summary>
    public int[] PrandtlLabels { get; }

    /// <summary>One node on the outside of each body, where both functions are 0.</summary>
    public int[] Held { get; }

    /// <summary>The number of the node at a corner of an element.</summary>
    private static int Corner(int element, int corner) => NodeCount * element + corner % 3;

    /// <summary>The number of the node in the middle of a side of an element.</summary>
    private static int Middle(int element, int side) => NodeCount * element + 3 + side % 3;

    /// <summary>
    /// Makes the nodes on an element's side one with its neighbour's, or lists the side as boundary if it has no
    /// neighbour.
    /// </summary>
    private void JoinAcross(int element, int side)
    {
        var edge = mesh.Triangles[element].Side(side);
        if (mesh.Across(edge) is not { } neighbour)
        {
            boundary.Add((element, side));
            return;
        }
        // The neighbour runs along the same side the other way.
        var triangle = mesh.Triangles[neighbour];
        nodes.Join(Corner(element, side), Corner(neighbour, triangle.CornerAt(edge.From)));
        nodes.Join(Middle(element, side), Middle(neighbour, triangle.CornerAt(edge.To)));
        bodies.Join(element, neighbour);
    }

    /// <summary>
    /// The leftmost node at which one of a body's boundary edges starts. Being leftmost, it is on the outside and not
    /// round a hole.
    /// </summary>
    private int LeftmostNode(IEnumerable<(int Element, int Side)> edges)
    {
        var (element, side) = edges.MinBy(edge => mesh.Points[mesh.Triangles[edge.Element][edge.Side]].X);
        return Corner(element, side);
    }

    /// <summary>The numbers from 0 up, in sets that can be joined.</summary>
    private sealed class DisjointSets(int count)
    {
        private readonly int[] parents = [.. Enumerable.Range(0, count)];

        /// <summary>The number that stands for an item's set. The way to it is shortened as it is walked.</summary>
        public int Find(int item)
        {
            while (parents[item] != item)
            {
                parents[item] = parents[parents[item]];
                item = parents[item];
            }
            return item;
        }

        public void Join(int a, int b) => parents[Find(a)] = Find(b);

        public int[] Labels() => [.. Enumerable.Range(0, parents.Length).Select(Find)];
    }
}
