namespace Lintel.HandMethods;

/// <summary>Sorts the nodes that can turn into joints, whose rotations are unknown, and pinned ends.</summary>
internal sealed class JointKinds
{
    private readonly Skeleton skeleton;
    private readonly Overhangs overhangs;
    private readonly Guides guides;
    private readonly HashSet<int> pinned;

    /// <summary>
    /// Finds the nodes that are free to turn, and among them the pinned ends, whose rotation only one beam resists.
    /// </summary>
    /// <param name="modified">False treats no node as a pinned end, so that the rotation of each is an unknown.</param>
    public JointKinds(Skeleton skeleton, Overhangs overhangs, Guides guides, bool modified)
    {
        this.skeleton = skeleton;
        this.overhangs = overhangs;
        this.guides = guides;
        Turning = [.. Enumerable.Range(0, skeleton.Nodes.Count).Where(IsFreeToTurn)];
        pinned = modified ? [.. Turning.Where(IsPinnedEnd)] : [];
    }

    /// <summary>The joints and the pinned ends.</summary>
    public int[] Turning { get; }

    /// <summary>
    /// Whether a node is a pinned end: one member frames into it, and nothing else stops it from turning.
    /// </summary>
    public bool IsPinned(int node) => pinned.Contains(node);

    /// <summary>
    /// Where the moment on a member's end comes from: statics on an overhang, a pin or a rigid member, and otherwise
    /// the rotations.
    /// </summary>
    public EndKind KindOf(Element element, bool start)
    {
        var row = MemberEnd.RowOf(element, start);
        var node = element.NodeAt(start);
        if (overhangs.Contains(element))
            return EndKind.Overhang;

        // A hinged end has no moment among the structure's forces.
        if (row < 0)
            return EndKind.Pinned;
        if (skeleton.Rigid[row])
            return EndKind.Rigid;
        if (guides.IsGuided(node))
            return EndKind.Guided;
        return IsPinned(node) ? EndKind.Pinned : EndKind.Elastic;
    }

    /// <summary>Whether a node has a rotation of its own: no clamp, rigid member or overhang decides it.</summary>
    private bool IsFreeToTurn(int node) =>
        !overhangs.ContainsNode(node)
        && !skeleton.IsFixed(skeleton.FreedomOf(node, Component.Rz))
        && skeleton.Turns(node)
        && !MomentsHolding(node).Any(row => skeleton.Rigid[row]);

    /// <summary>
    /// Whether just one beam, and no spring, resists a node's rotation. A beam whose other end is guided does not
    /// count, because its moments come from this very rotation.
    /// </summary>
    private bool IsPinnedEnd(int node) =>
        skeleton.SpringAt(skeleton.FreedomOf(node, Component.Rz)) == 0
        && MomentsHolding(node).Count() == 1
        && !skeleton.EndsAt[node].Any(end => guides.Contains(end.Element));

    /// <summary>
    /// The indices, among the structure's forces, of the end moments at a node. Hinged ends and overhangs do not resist
    /// its rotation, and are left out.
    /// </summary>
    private IEnumerable<int> MomentsHolding(int node) =>
        skeleton
            .EndsAt[node]
            .Where(end => !overhangs.Contains(end.Element))
            .Select(end => MemberEnd.RowOf(end.Element, end.Start))
            .Where(row => row >= 0);
}
