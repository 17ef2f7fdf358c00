namespace Lintel.Statics;

/// <summary>
/// The groups of nodes that unhinged members join. While nothing deforms, each group moves as one body.
/// </summary>
internal sealed class RigidBodies
{
    private readonly Skeleton skeleton;

    /// <summary>For each node, the first node of its body, whose movement stands for the body's.</summary>
    private readonly int[] leaders;

    /// <summary>For each node, the number of its body.</summary>
    private readonly int[] bodies;

    /// <summary>
    /// Groups the nodes that unhinged beams join into bodies, and numbers the bodies. A body's leader is its first
    /// node.
    /// </summary>
    public RigidBodies(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        leaders = [.. Enumerable.Range(0, skeleton.Nodes.Count)];
        foreach (var element in skeleton.Elements)
        {
            // Each hinge takes away a force, so only an unhinged beam has as many as a node has freedoms (Width).
            var holdsEveryFreedom = element.Forces.Length - element.SoilForces == skeleton.Width;
            if (holdsEveryFreedom)
                Merge(element.Start, element.End);
        }

        bodies = new int[leaders.Length];
        for (var node = 0; node < leaders.Length; node++)
        {
            leaders[node] = LeaderOf(node);
            var startsNewBody = leaders[node] == node;
            bodies[node] = startsNewBody ? Count++ : bodies[leaders[node]];
        }
    }

    public int Count { get; }

    /// <summary>Every freedom of the structure in terms of the bodies' freedoms.</summary>
    public SparseRow[] Freedoms => field ??= [.. Enumerable.Range(0, skeleton.FreedomCount).Select(Freedom)];

    public bool AreApart(int firstNode, int secondNode) => bodies[firstNode] != bodies[secondNode];

    /// <summary>
    /// One freedom of a node in terms of the freedoms of its body, as u = u₀ - θ y. By virtual work, the coefficients
    /// are the force and moment that a unit force on that freedom has about the body's first node.
    /// </summary>
    public SparseRow Freedom(int freedom)
    {
        var node = skeleton.NodeOf(freedom);
        var arm = skeleton.Nodes[node].At - skeleton.Nodes[leaders[node]].At;
        var shares = skeleton.NodeAxes(node).ToGlobal(SixVector.Unit(skeleton.ComponentOf(freedom))).ActingAt(arm);
        var first = bodies[node] * skeleton.Width;
        return SparseRow.Of(skeleton.Kind.Components.Select((component, i) => (first + i, shares[component])));
    }

    /// <summary>Makes two nodes' bodies one, whose leader is the lower-numbered of their two leading nodes.</summary>
    private void Merge(int firstNode, int secondNode)
    {
        var first = LeaderOf(firstNode);
        var second = LeaderOf(secondNode);
        leaders[Math.Max(first, second)] = Math.Min(first, second);
    }

    /// <summary>
    /// The first node of the body that a node belongs to so far. It shortens the chain of merges as it follows it.
    /// </summary>
    private int LeaderOf(int node)
    {
        while (leaders[node] != node)
        {
            leaders[node] = leaders[leaders[node]];
            node = leaders[node];
        }
        return node;
    }
}
