namespace Lintel.Statics;

/// <summary>Some loads on a numbered structure, as the vectors that every method starts from.</summary>
internal sealed class Loading
{
    /// <summary>
    /// A moment on a pin is compared with the largest force times an arm of this share of the structure's size.
    /// </summary>
    private const double ShortArm = 1e-3;

    private readonly MemberLoading?[] members;

    /// <summary>The model's own loads.</summary>
    public Loading(Skeleton skeleton)
        : this(skeleton, skeleton.Model.Loads.Items) { }

    /// <summary>
    /// Turns loads into vectors: the forces on the nodes, the settlements, and for each loaded member, taken as simply
    /// supported, how it deforms and what it passes to its nodes.
    /// </summary>
    public Loading(Skeleton skeleton, IReadOnlyList<Load> loads)
    {
        Skeleton = skeleton;
        Loads = loads;
        HasImposed = loads.Any(load => load.IsImposed);
        Nodal = new double[skeleton.FreedomCount];
        Settlements = new double[skeleton.FreedomCount];
        var onMembers = EnterNodeLoadsAndGroupTheRest();

        Equivalent = (double[])Nodal.Clone();
        Deformations = new double[skeleton.ForceCount];
        members = new MemberLoading?[onMembers.Length];
        for (var index = 0; index < members.Length; index++)
        {
            if (onMembers[index] is { } own)
                members[index] = LoadMember(skeleton.Elements[index], own);
        }
        RefuseMomentsOnPins();
    }

    public Skeleton Skeleton { get; }

    public IReadOnlyList<Load> Loads { get; }

    /// <summary>The loads that act on the nodes themselves.</summary>
    public double[] Nodal { get; }

    /// <summary>
    /// The nodal loads plus what the members, each simply supported, pass to the nodes: the f of Aᵀq = f.
    /// </summary>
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

    /// <summary>
    /// The misfit v₀ - A u of each basic deformation: what the loads alone cause, less what these displacements of the
    /// nodes impose.
    /// </summary>
    public double[] Gaps(double[] displacements)
    {
        var gaps = Skeleton.Deformations(displacements);
        for (var row = 0; row < gaps.Length; row++)
            gaps[row] = Deformations[row] - gaps[row];
        return gaps;
    }

    /// <summary>
    /// The elongations and end rotations that the loads would cause in the rigid parts of members, if those were
    /// elastic.
    /// </summary>
    private double[] FindLimitDeformations()
    {
        var deformations = new double[Skeleton.ForceCount];
        foreach (var member in members)
            member?.Deform(deformations, limit: true);
        return deformations;
    }

    /// <summary>Enters the loads on nodes and the settlements, and returns the other loads by their member.</summary>
    private List<Load>?[] EnterNodeLoadsAndGroupTheRest()
    {
        var onMembers = new List<Load>?[Skeleton.Elements.Length];
        void PutOn(int member, Load load) => (onMembers[member] ??= []).Add(load);

        foreach (var load in Loads)
        {
            switch (load)
            {
                case NodeLoad onNode:
                    Skeleton.AddAtNode(Nodal, Skeleton.NodeIndex(onNode.Node), onNode.Force);
                    break;
                case Settlement settlement:
                    Settle(settlement);
                    break;
                case MemberLoad onMember:
                    PutOn(Skeleton.ElementIndex(onMember.Member), load);
                    break;
                case SelfWeight:
                    for (var member = 0; member < onMembers.Length; member++)
                        PutOn(member, load);
                    break;
            }
        }
        return onMembers;
    }

    /// <summary>Enters what a simply supported member's loads do: they deform it, and pass to its nodes.</summary>
    private MemberLoading LoadMember(Element element, List<Load> loads)
    {
        var loading = new MemberLoading(element, loads);
        loading.Deform(Deformations);
        Skeleton.AddAtNode(Equivalent, element.Start, -element.Axes.ToGlobal(loading.Reactions.Start));
        Skeleton.AddAtNode(Equivalent, element.End, -element.Axes.ToGlobal(loading.Reactions.End));
        return loading;
    }

    /// <summary>Enters a settlement, and refuses one along a freedom that no support fixes.</summary>
    private void Settle(Settlement settlement)
    {
        var node = Skeleton.NodeIndex(settlement.Node);
        foreach (var component in Skeleton.Kind.Components.Where(component => settlement.Movement[component] != 0))
        {
            var freedom = Skeleton.FreedomOf(node, component);
            if (!Skeleton.IsFixed(freedom))
                throw new LintelException("solve.settlementFree", settlement.Node, Component.Movements[component]);
            Settlements[freedom] += settlement.Movement[component];
        }
    }

    /// <summary>Refuses a moment that does work through a rotation which nothing resists.</summary>
    private void RefuseMomentsOnPins()
    {
        var rotations = Skeleton.Mobility.IdleRotations;
        if (rotations.Length == 0)
            return;

        // Round-off is judged against the largest equivalent nodal load. A force needs an arm to compare as a moment.
        double AsMoment(double load, int freedom) =>
            Math.Abs(load) * (Skeleton.IsRotation(freedom) ? 1 : ShortArm * Skeleton.Size);
        var negligibleMoment = Tolerance.Negligible * Equivalent.Select(AsMoment).Max();
        foreach (var rotation in rotations)
        {
            var work = Math.Abs(rotation.Dot(Equivalent));
            var largestTurn = rotation.Values.Max(Math.Abs);
            if (work <= negligibleMoment * largestTurn)
                continue;
            // The refusal names the node whose moment does the most work. An entry's column is its freedom.
            var worst = rotation.Entries.MaxBy(entry => Math.Abs(entry.Value * Equivalent[entry.Column]));
            throw new LintelException("solve.idleMoment", Skeleton.Nodes[Skeleton.NodeOf(worst.Column)].Name);
        }
    }
}
