namespace Lintel.Results;

/// <summary>Finds what is allowed in a model but is seldom meant.</summary>
internal static class Warnings
{
    private const int Most = 10;

    /// <summary>Displacements beyond this share of the structure's size are not small.</summary>
    private const double Large = 0.05;

    /// <summary>Nodes that coincide, and members that pass through a node without joining it.</summary>
    public static List<Message> Of(Skeleton skeleton)
    {
        var near = 1e-6 * skeleton.Size;
        var sorted = Enumerable
            .Range(0, 3)
            .Select(axis => skeleton.Nodes.OrderBy(node => node.At[axis]).ToArray())
            .ToArray();
        var keys = sorted.Select((nodes, axis) => Array.ConvertAll(nodes, node => node.At[axis])).ToArray();
        IEnumerable<Node> Between(Vec a, Vec b) =>
            Enumerable
                .Range(0, 3)
                .Select(axis =>
                {
                    var (first, last) = (
                        Place(keys[axis], Math.Min(a[axis], b[axis]) - near),
                        Place(keys[axis], Math.Max(a[axis], b[axis]) + near)
                    );
                    return new ArraySegment<Node>(sorted[axis], first, last - first);
                })
                .MinBy(nodes => nodes.Count);

        var pinned = skeleton.Model.Pivots.Items.SelectMany(pivot => new[] { pivot.First, pivot.Second }).ToHashSet();
        var coincident =
            from node in skeleton.Nodes
            from other in Between(node.At, node.At)
            where (node.At - other.At).Length < near && skeleton.NodeIndex(node.Name) < skeleton.NodeIndex(other.Name)
            where !(pinned.Contains(node.Name) && pinned.Contains(other.Name))
            select new Message("warning.coincident", node.Name, other.Name);
        var passed =
            from element in skeleton.Elements
            where element.Line.IsStraight
            from node in Between(element.Origin, element.Point(element.Length))
            let local = element.Axes.ToLocal(node.At - element.Origin)
            where local.X > near && local.X < element.Length - near && Math.Abs(local.Y) + Math.Abs(local.Z) < near
            select new Message("warning.passes", element.Name, node.Name);
        return [.. skeleton.Model.Notes, .. coincident.Concat(passed).Take(Most)];
    }

    /// <summary>The model's warnings, and displacements that are too large for linear theory.</summary>
    public static List<Message> Of(Solution solution)
    {
        var (skeleton, warnings) = (solution.Skeleton, Of(solution.Skeleton));

        // Where E is 1 the stiffness is only relative, and so are the displacements.
        if (skeleton.Model.Materials.Items.All(material => material.E is 1 or null))
            return warnings;
        var (node, reach) = skeleton
            .Nodes.Select((node, index) => (node, solution.Movement(index).Linear.Length))
            .MaxBy(entry => entry.Length);
        var sag = solution.Deflection.Largest;
        if (reach > Large * skeleton.Size && reach >= 0.999 * Math.Abs(sag.Value))
            warnings.Add(new Message("warning.largeNode", node.Name, reach));
        else if (Math.Abs(sag.Value) > Large * skeleton.Size)
            warnings.Add(new Message("warning.largeMember", sag.Member, Math.Abs(sag.Value)));
        return warnings;
    }

    private static int Place(double[] keys, double key) =>
        Array.BinarySearch(keys, key) is var place && place < 0 ? ~place : place;
}
