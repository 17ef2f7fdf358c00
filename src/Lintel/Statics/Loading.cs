namespace Lintel.Statics;

/// <summary>Some loads on a numbered structure, as the vectors that every method starts from.</summary>
internal sealed class Loading
{
    private readonly MemberLoading?[] members;

    /// <summary>The model's own loads.</summary>
    public Loading(Skeleton skeleton)
        : this(skeleton, skeleton.Model.Loads.Items) { }

    public Loading(Skeleton skeleton, IReadOnlyList<Load> loads)
    {
        (Skeleton, Loads) = (skeleton, loads);
        (Nodal, Settlements) = (new double[skeleton.FreedomCount], new double[skeleton.FreedomCount]);
        var onMembers = new List<Load>?[skeleton.Elements.Length];
        foreach (var load in loads)
        {
            HasImposed |= load.IsImposed;
            if (load is NodeLoad onNode)
                skeleton.AddAtNode(Nodal, skeleton.NodeIndex(onNode.Node), onNode.Force);
            else if (load is Settlement settlement)
                Settle(settlement);
            else if (load is MemberLoad onMember)
                (onMembers[skeleton.ElementIndex(onMember.Member)] ??= []).Add(load);
            else
                for (var member = 0; member < onMembers.Length; member++)
                    (onMembers[member] ??= []).Add(load);
        }

        (members, Equivalent, Deformations) = (
            new MemberLoading?[onMembers.Length],
            (double[])Nodal.Clone(),
            new double[skeleton.ForceCount]
        );
        for (var member = 0; member < members.Length; member++)
            if (onMembers[member] is { } own)
            {
                var element = skeleton.Elements[member];
                var loading = members[member] = new MemberLoading(element, own);
                loading.Deform(Deformations);
                skeleton.AddAtNode(Equivalent, element.Start, -element.Axes.ToGlobal(loading.Reactions.Start));
                skeleton.AddAtNode(Equivalent, element.End, -element.Axes.ToGlobal(loading.Reactions.End));
            }
        RequireResisted();
    }

    public Skeleton Skeleton { get; }

    public IReadOnlyList<Load> Loads { get; }

    /// <summary>The loads that act on the nodes themselves.</summary>
    public double[] Nodal { get; }

    /// <summary>The nodal loads plus what the members, each simply supported, pass to the nodes: the f of Aᵀq = f.</summary>
    public double[] Equivalent { get; }

    /// <summary>The movement of each fixed freedom, and 0 for the others.</summary>
    public double[] Settlements { get; }

    /// <summary>The basic deformations v₀ while the basic forces are zero, so that A u = F q + v₀.</summary>
    public double[] Deformations { get; }

    /// <summary>As <see cref="Deformations"/>, with the limit compliance of rigid parts.</summary>
    public double[] LimitDeformations => field ??= FindLimitDeformations();

    public bool HasImposed { get; }

    public MemberLoading Member(int index) => members[index] ??= new MemberLoading(Skeleton.Elements[index], []);

    /// <summary>A member under these loads and its share of the structure's basic forces.</summary>
    public MemberState State(int index, double[] forces) =>
        new(
            Skeleton.Elements[index],
            Member(index),
            Skeleton.Elements[index].EndForces(forces) + Member(index).Reactions
        );

    /// <summary>What some displacements lack of fitting the members with no basic force: v₀ - A u.</summary>
    public double[] Gaps(double[] displacements)
    {
        var gaps = Skeleton.Deformations(displacements);
        for (var row = 0; row < gaps.Length; row++)
            gaps[row] = Deformations[row] - gaps[row];
        return gaps;
    }

    private double[] FindLimitDeformations()
    {
        var deformations = new double[Skeleton.ForceCount];
        foreach (var member in members)
            member?.Deform(deformations, limit: true);
        return deformations;
    }

    private void Settle(Settlement settlement)
    {
        foreach (var component in Skeleton.Kind.Components.Where(component => settlement.Movement[component] != 0))
        {
            var freedom = Skeleton.FreedomOf(Skeleton.NodeIndex(settlement.Node), component);
            Settlements[freedom] += Skeleton.IsFixed(freedom)
                ? settlement.Movement[component]
                : throw new LintelException("solve.settlementFree", settlement.Node, Component.Movements[component]);
        }
    }

    private void RequireResisted()
    {
        if (Skeleton.Mobility.IdleRotations.Length == 0)
            return;
        var moment = Equivalent
            .Select((load, freedom) => Math.Abs(load) * (Skeleton.IsRotation(freedom) ? 1 : 1e-3 * Skeleton.Size))
            .Max();
        foreach (var rotation in Skeleton.Mobility.IdleRotations)
            if (Math.Abs(rotation.Dot(Equivalent)) > 1e-9 * moment * rotation.Values.Max(Math.Abs))
            {
                var node = Skeleton.NodeOf(
                    rotation.Entries.MaxBy(entry => Math.Abs(entry.Value * Equivalent[entry.Column])).Column
                );
                throw new LintelException("solve.idleMoment", Skeleton.Nodes[node].Name);
            }
    }
}
