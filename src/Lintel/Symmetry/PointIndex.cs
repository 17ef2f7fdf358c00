namespace Lintel.Symmetry;

/// <summary>
/// Finds the nodes at a point. It sorts them into thin slices of space, and looks only in the nearest.
/// </summary>
internal sealed class PointIndex
{
    /// <summary>The slices lie square to this, which no row of nodes is likely to do.</summary>
    private static readonly Vec Slant = new Vec(0.62, 0.53, 0.58).Unit;

    private readonly IReadOnlyList<Node> nodes;
    private readonly double reach;
    private readonly ILookup<long, int> slices;

    /// <param name="slack">How far a node, and equally the point, may be from its true place.</param>
    public PointIndex(IReadOnlyList<Node> nodes, double slack)
    {
        this.nodes = nodes;
        reach = 2 * slack;
        slices = Enumerable.Range(0, nodes.Count).ToLookup(node => SliceOf(nodes[node].At));
    }

    /// <summary>
    /// The indices of the nodes at a point, to within the slack. Nodes are kept in thin parallel slices of space, so
    /// only the point's slice and its two neighbours are searched.
    /// </summary>
    public IEnumerable<int> At(Vec point)
    {
        var slice = SliceOf(point);
        var near = slices[slice - 1].Concat(slices[slice]).Concat(slices[slice + 1]);
        return near.Where(node => (nodes[node].At - point).Length <= reach);
    }

    private long SliceOf(Vec point) => (long)Math.Floor(Slant.Dot(point) / reach);
}
