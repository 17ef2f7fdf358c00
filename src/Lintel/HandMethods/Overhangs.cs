namespace Lintel.HandMethods;

/// <summary>The members that hang from the rest by one end, alone or in branches. Statics gives their forces, so they add no unknown.</summary>
internal sealed class Overhangs
{
    private readonly Skeleton skeleton;
    private readonly List<(Element Element, bool TipIsStart)> fromTips = [];
    private readonly HashSet<Element> members = [];
    private readonly HashSet<int> tips = [];

    public Overhangs(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        var waiting = new Queue<int>(Enumerable.Range(0, skeleton.Nodes.Count));
        while (waiting.TryDequeue(out var node))
        {
            if (skeleton.Supports[node] is { } support && skeleton.Kind.Components.Any(support.Holds))
                continue;
            if (
                skeleton.EndsAt[node].Where(end => !members.Contains(end.Element)).ToList()
                is not [var (element, start)]
            )
                continue;
            fromTips.Add((element, start));
            members.Add(element);
            tips.Add(node);
            waiting.Enqueue(element.NodeAt(!start));
        }
    }

    /// <summary>The members, each after those that hang from it.</summary>
    public IReadOnlyList<(Element Element, bool TipIsStart)> FromTips => fromTips;

    public bool Contains(Element element) => members.Contains(element);

    /// <summary>Whether a node hangs from the rest.</summary>
    public bool Carry(int node) => tips.Contains(node);

    /// <summary>A vector of the structure's forces that holds those of the overhangs.</summary>
    public double[] Forces(Loading loading)
    {
        var (forces, rest) = (new double[skeleton.ForceCount], (double[])loading.Equivalent.Clone());
        void Carry(int row, double force)
        {
            if (row >= 0)
                skeleton.Compatibility[row].AddTo(rest, -(forces[row] = force));
        }

        foreach (var (element, tip) in fromTips)
        {
            var (load, outward) = (element.Axes.ToLocal(skeleton.AtNode(rest, element.NodeAt(tip))), tip ? -1 : 1);
            Carry(element.IndexOf(BasicForce.Axial), outward * load.Linear.X);
            Carry(MemberEnd.RowOf(element, tip), load.Angular.Z);
            Carry(
                MemberEnd.RowOf(element, !tip),
                RoundOff.Sum(-load.Angular.Z, -outward * load.Linear.Y * element.Length)
            );
        }
        return forces;
    }

    /// <summary>Gives the hanging nodes their displacements, from the root outward, given the members' deformations.</summary>
    public void Move(double[] displacements, double[] deformations)
    {
        foreach (var (element, tip) in FromTips.Reverse())
        {
            var (root, node, tipRow) = (
                skeleton.AtNode(displacements, element.NodeAt(!tip)),
                element.NodeAt(tip),
                MemberEnd.RowOf(element, tip)
            );
            var chord = root.Angular.Z - deformations[MemberEnd.RowOf(element, !tip)];
            var reach =
                (tip ? -1 : 1)
                * element.Axes.ToGlobal(
                    new Vec(deformations[element.IndexOf(BasicForce.Axial)], chord * element.Length)
                );
            Array.Clear(displacements, node * skeleton.Width, skeleton.Width);
            skeleton.AddAtNode(
                displacements,
                node,
                new SixVector(root.Linear + reach, (tipRow < 0 ? 0 : chord + deformations[tipRow]) * Vec.UnitZ)
            );
        }
    }

    /// <summary>Makes the hanging nodes follow their roots as rigid bodies, in the rows that give each freedom in terms of some unknowns.</summary>
    public void Follow(SparseRow[] freedoms)
    {
        foreach (var (element, tip) in FromTips.Reverse())
        {
            var (root, node) = (element.NodeAt(!tip), element.NodeAt(tip));
            foreach (var component in skeleton.Kind.Components)
            {
                var reach = skeleton
                    .NodeAxes(root)
                    .ToLocal(
                        skeleton
                            .NodeAxes(node)
                            .ToGlobal(SixVector.Unit(component))
                            .ActingAt(skeleton.Nodes[node].At - skeleton.Nodes[root].At)
                    );
                freedoms[skeleton.FreedomOf(node, component)] = SparseRow
                    .Of(skeleton.Kind.Components.Select(own => (skeleton.FreedomOf(root, own), reach[own])))
                    .CleanTimes(freedoms);
            }
        }
    }
}
