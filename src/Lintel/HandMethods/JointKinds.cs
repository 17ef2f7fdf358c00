namespace Lintel.HandMethods;

/// <summary>Sorts the nodes that can turn into joints, whose rotations are unknown, and pinned ends.</summary>
internal sealed class JointKinds
{
    private readonly Skeleton skeleton;
    private readonly Overhangs overhangs;
    private readonly Guides guides;
    private readonly HashSet<int> pinned;

    /// <param name="modified">False finds no pinned ends, which leaves each as a joint.</param>
    public JointKinds(Skeleton skeleton, Overhangs overhangs, Guides guides, bool modified)
    {
        this.skeleton = skeleton;
        this.overhangs = overhangs;
        this.guides = guides;
        Turning = [.. Enumerable.Range(0, skeleton.Nodes.Count).Where(IsFreeToTurn)];
        pinned = modified ? [.. Turning.Where(HoldsOneEnd)] : [];
    }

    /// <summary>The joints and the pinned ends.</summary>
    public int[] Turning { get; }

    /// <summary>Whether one member frames into a node, and nothing else stops it from turning.</summary>
    public bool IsPinned(int node) => pinned.Contains(node);

    public EndKind KindOf(Element element, bool start)
    {
        var row = MemberEnd.RowOf(element, start);
        var node = element.NodeAt(start);
        if (overhangs.Contains(element))
            return EndKind.Overhang;
        if (row < 0)
            return EndKind.Pinned;
        if (skeleton.Rigid[row])
            return EndKind.Rigid;
        if (guides.IsGuided(node))
            return EndKind.Guided;
        return IsPinned(node) ? EndKind.Pinned : EndKind.Elastic;
    }

    private bool IsFreeToTurn(int node) =>
        !overhangs.Carry(node)
        && !skeleton.IsFixed(skeleton.FreedomOf(node, Component.Rz))
        && skeleton.Turns(node)
        && !MomentsHolding(node).Any(row => skeleton.Rigid[row]);

    /// <summary>
    /// A beam with a guided end does not make a pinned end, as the node's rotation gives its moments.
    /// </summary>
    private bool HoldsOneEnd(int node) =>
        skeleton.SpringAt(skeleton.FreedomOf(node, Component.Rz)) == 0
        && MomentsHolding(node).Count() == 1
        && !skeleton.EndsAt[node].Any(end => guides.Contains(end.Element));

    /// <summary>The rows of the moments with which members, other than overhangs, hold a node.</summary>
    private IEnumerable<int> MomentsHolding(int node) =>
        skeleton
            .EndsAt[node]
            .Where(end => !overhangs.Contains(end.Element))
            .Select(end => MemberEnd.RowOf(end.Element, end.Start))
            .Where(row => row >= 0);
}
