namespace Lintel.Modelling;

/// <summary>Finds the nodes near a point or a member without looking at them all, by sorting along each axis.</summary>
internal sealed class NodeFinder
{
    private readonly Node[][] sorted = new Node[3][];
    private readonly double[][] coordinates = new double[3][];

    public NodeFinder(IReadOnlyList<Node> nodes, double margin)
    {
        Margin = margin;
        for (var axis = 0; axis < 3; axis++)
        {
            sorted[axis] = [.. nodes.OrderBy(node => node.At[axis])];
            coordinates[axis] = Array.ConvertAll(sorted[axis], node => node.At[axis]);
        }
    }

    /// <summary>The distance within which two points count as one.</summary>
    public double Margin { get; }

    /// <summary>Every node in the box that has these corners, and perhaps some others.</summary>
    public ArraySegment<Node> Around(Vec corner, Vec opposite) =>
        Enumerable
            .Range(0, 3)
            .Select(axis => NodesBetween(axis, corner[axis], opposite[axis]))
            .MinBy(nodes => nodes.Count);

    /// <summary>The nodes that lie between two coordinates along one axis.</summary>
    private ArraySegment<Node> NodesBetween(int axis, double one, double other)
    {
        var first = CountBelow(axis, Math.Min(one, other) - Margin);
        var last = CountBelow(axis, Math.Max(one, other) + Margin);
        return new ArraySegment<Node>(sorted[axis], first, last - first);
    }

    /// <summary>How many nodes lie below a coordinate along one axis.</summary>
    private int CountBelow(int axis, double coordinate)
    {
        var place = Array.BinarySearch(coordinates[axis], coordinate);
        return place < 0 ? ~place : place;
    }
}
