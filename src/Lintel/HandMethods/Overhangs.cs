namespace Lintel.HandMethods;

/// <summary>A member of an overhang. Its root is the end that it hangs by, and its tip the other.</summary>
internal sealed record HangingMember(Element Element, bool TipIsStart)
{
    public int Tip => Element.NodeAt(TipIsStart);

    public int Root => Element.NodeAt(!TipIsStart);

    /// <summary>1 where the member's x axis runs from its root to its tip, and otherwise -1.</summary>
    public int Outward => TipIsStart ? -1 : 1;

    public int AxialRow => Element.IndexOf(BasicForce.Axial);

    /// <summary>The row of the moment at the tip, or -1 at a hinge.</summary>
    public int TipRow => MemberEnd.RowOf(Element, TipIsStart);

    public int RootRow => MemberEnd.RowOf(Element, !TipIsStart);
}

/// <summary>
/// The members that hang from the rest by one end, alone or in branches. Statics gives their forces, so they add no
/// unknown.
/// </summary>
internal sealed class Overhangs
{
    private readonly Skeleton skeleton;
    private readonly List<HangingMember> fromTips = [];
    private readonly HashSet<Element> members = [];
    private readonly HashSet<int> tips = [];

    /// <summary>
    /// Finds the members that hang from the rest by one end, by taking members away from the unsupported tips inwards.
    /// </summary>
    public Overhangs(Skeleton skeleton)
    {
        this.skeleton = skeleton;

        // Taking away the member at a free tip may leave its root as a free tip in turn.
        var waiting = new Queue<int>(Enumerable.Range(0, skeleton.Nodes.Count));
        while (waiting.TryDequeue(out var node))
        {
            var ends = skeleton.EndsAt[node].Where(end => !members.Contains(end.Element)).ToList();
            if (IsSupported(node) || ends.Count != 1)
                continue;
            var member = new HangingMember(ends[0].Element, ends[0].Start);
            fromTips.Add(member);
            members.Add(member.Element);
            tips.Add(node);
            waiting.Enqueue(member.Root);
        }
    }

    /// <summary>The members, each after those that hang from it.</summary>
    public IReadOnlyList<HangingMember> FromTips => fromTips;

    public bool Contains(Element element) => members.Contains(element);

    /// <summary>Whether a node is on an overhang, beyond its root.</summary>
    public bool ContainsNode(int node) => tips.Contains(node);

    /// <summary>
    /// The structure's vector of forces, with those of the overhangs found by statics and all others 0.
    /// </summary>
    public double[] Forces(Loading loading)
    {
        var forces = new double[skeleton.ForceCount];
        var unbalanced = (double[])loading.Equivalent.Clone();
        void Set(int row, double force)
        {
            if (row < 0)
                return;
            forces[row] = force;
            skeleton.Compatibility[row].AddTo(unbalanced, -force);
        }

        // From the tips inwards, each member carries what is still unbalanced at its tip. Outward is 1 where its x axis
        // points to the tip, and otherwise -1.
        foreach (var member in fromTips)
        {
            var load = member.Element.Axes.ToLocal(skeleton.AtNode(unbalanced, member.Tip));
            Set(member.AxialRow, member.Outward * load.Linear.X);
            Set(member.TipRow, load.Angular.Z);
            Set(member.RootRow, RoundOff.Sum(-load.Angular.Z, -member.Outward * load.Linear.Y * member.Element.Length));
        }
        return forces;
    }

    /// <summary>
    /// Sets the displacements of the overhangs' nodes, from each member's root (the end that it hangs by) out to its
    /// tip.
    /// </summary>
    /// <param name="deformations">
    /// For each of the structure's forces: a lengthening, or an end's turn against its chord.
    /// </param>
    public void Move(double[] displacements, double[] deformations)
    {
        foreach (var member in FromTips.Reverse())
        {
            var root = skeleton.AtNode(displacements, member.Root);
            var chordRotation = root.Angular.Z - deformations[member.RootRow];
            var local = new Vec(deformations[member.AxialRow], chordRotation * member.Element.Length);
            var translation = root.Linear + member.Outward * member.Element.Axes.ToGlobal(local);
            var rotation = member.TipRow < 0 ? 0 : chordRotation + deformations[member.TipRow];

            Array.Clear(displacements, member.Tip * skeleton.Width, skeleton.Width);
            skeleton.AddAtNode(displacements, member.Tip, new SixVector(translation, rotation * Vec.UnitZ));
        }
    }

    /// <summary>Makes the hanging nodes follow their roots as rigid bodies.</summary>
    /// <param name="freedoms">Each freedom in terms of some unknowns.</param>
    public void Follow(SparseRow[] freedoms)
    {
        foreach (var member in FromTips.Reverse())
        {
            foreach (var component in skeleton.Kind.Components)
                freedoms[skeleton.FreedomOf(member.Tip, component)] = RigidArm(member, component).CleanTimes(freedoms);
        }
    }

    private bool IsSupported(int node) =>
        skeleton.Supports[node] is { } support && skeleton.Kind.Components.Any(support.Holds);

    /// <summary>
    /// One displacement of a member's tip in terms of those of its root, when it moves as a rigid body. By virtual work
    /// the coefficients are those of a unit force at the tip, moved to the root.
    /// </summary>
    private SparseRow RigidArm(HangingMember member, int component)
    {
        var arm = skeleton.Nodes[member.Tip].At - skeleton.Nodes[member.Root].At;
        var unitForce = skeleton.NodeAxes(member.Tip).ToGlobal(SixVector.Unit(component));
        var atRoot = skeleton.NodeAxes(member.Root).ToLocal(unitForce.ActingAt(arm));
        return SparseRow.Of(
            skeleton.Kind.Components.Select(own => (skeleton.FreedomOf(member.Root, own), atRoot[own]))
        );
    }
}
