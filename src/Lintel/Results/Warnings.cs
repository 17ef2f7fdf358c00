namespace Lintel.Results;

/// <summary>Finds what is allowed in a model but is seldom meant.</summary>
internal static class Warnings
{
    private const int Most = 10;

    /// <summary>Displacements beyond this share of the structure's size are not small.</summary>
    private const double Large = 0.05;

    /// <summary>A node is named as the place of the largest movement if it has this share of any member's.</summary>
    private const double NearlyAll = 0.999;

    /// <summary>Nodes that coincide, and members that pass through a node without joining it.</summary>
    public static List<Message> Of(Skeleton skeleton)
    {
        var finder = new NodeFinder(skeleton.Nodes, Tolerance.Typed * skeleton.Size);
        var doubts = CoincidentNodes(skeleton, finder).Concat(PassedNodes(skeleton, finder));
        return [.. skeleton.Model.Notes, .. doubts.Take(Most)];
    }

    /// <summary>The model's warnings, and displacements that are too large for linear theory.</summary>
    public static List<Message> Of(Solution solution)
    {
        var warnings = Of(solution.Skeleton);

        // Where E is 1 the stiffness is only relative, and so are the displacements.
        var isRelative = solution.Skeleton.Model.Materials.Items.All(material => material.E is 1 or null);
        if (!isRelative && LargeMovement(solution) is { } warning)
            warnings.Add(warning);
        return warnings;
    }

    private static IEnumerable<Message> CoincidentNodes(Skeleton skeleton, NodeFinder finder)
    {
        var pivoted = skeleton.Model.Pivots.Items.SelectMany(pivot => new[] { pivot.First, pivot.Second }).ToHashSet();
        foreach (var (index, node) in skeleton.Nodes.Index())
        {
            foreach (var other in finder.Around(node.At, node.At))
            {
                var coincide = (node.At - other.At).Length < finder.Margin;
                var isMeant = pivoted.Contains(node.Name) && pivoted.Contains(other.Name);
                if (coincide && !isMeant && index < skeleton.NodeIndex(other.Name))
                    yield return new Message("warning.coincident", node.Name, other.Name);
            }
        }
    }

    private static IEnumerable<Message> PassedNodes(Skeleton skeleton, NodeFinder finder)
    {
        foreach (var element in skeleton.Elements.Where(element => element.Line.IsStraight))
        {
            foreach (var node in finder.Around(element.Origin, element.Point(element.Length)))
            {
                var local = element.Axes.ToLocal(node.At - element.Origin);
                var isBetweenEnds = local.X > finder.Margin && local.X < element.Length - finder.Margin;
                var isOnAxis = Math.Abs(local.Y) + Math.Abs(local.Z) < finder.Margin;
                if (isBetweenEnds && isOnAxis)
                    yield return new Message("warning.passes", element.Name, node.Name);
            }
        }
    }

    private static Message? LargeMovement(Solution solution)
    {
        var skeleton = solution.Skeleton;
        var limit = Large * skeleton.Size;
        double Travel(int node) => solution.Movement(node).Linear.Length;
        var furthest = Enumerable.Range(0, skeleton.Nodes.Count).MaxBy(Travel);
        var deflection = solution.Deflection.Largest;
        var sag = Math.Abs(deflection.Value);

        if (Travel(furthest) > limit && Travel(furthest) >= NearlyAll * sag)
            return new Message("warning.largeNode", skeleton.Nodes[furthest].Name, Travel(furthest));
        return sag > limit ? new Message("warning.largeMember", deflection.Member, sag) : null;
    }
}
