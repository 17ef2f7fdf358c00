namespace Lintel.Results;

/// <summary>
/// Loads, with internal forces and reactions that balance them. They need not be compatible: a canonical or virtual
/// state is one too.
/// </summary>
/// <param name="displacements">Those of the solution, where there is one, to judge round-off by.</param>
internal sealed class ForceState(Loading loading, double[] forces, double[]? displacements = null)
{
    private readonly MemberState?[] members = new MemberState?[loading.Skeleton.Elements.Length];
    private RoundOff? roundOff;

    public Loading Loading { get; } = loading;

    public Skeleton Skeleton => Loading.Skeleton;

    public Notation Notation => Skeleton.Model.Notation;

    /// <summary>The basic forces of the members, and then the forces in support springs.</summary>
    public double[] Forces { get; } = forces;

    public RoundOff RoundOff => roundOff ??= RoundOffLevel.OfForces(Loading, Forces, displacements);

    /// <summary>What the supports apply along each freedom, in their own axes.</summary>
    public double[] Reactions => field ??= FindReactions();

    public List<int> SupportedNodes =>
        [.. Enumerable.Range(0, Skeleton.Nodes.Count).Where(node => Skeleton.Supports[node] is not null)];

    /// <summary>The check that the reactions balance the loads.</summary>
    public OverallEquilibrium OverallEquilibrium => new(this);

    /// <summary>The joints that best show bending passed on as torsion. A plane structure has none.</summary>
    public List<FreeJoint> TwistedJoints => FreeJoint.MostTwisted(this);

    public FreeJoint Joint(int node) => new(this, node);

    public MemberState Member(int index) => members[index] ??= Loading.State(index, Forces);

    /// <summary>What a node's support applies, in global axes.</summary>
    public SixVector Reaction(int node) => RoundOff.Clean(Skeleton.AtNode(Reactions, node));

    /// <summary>What a node's support applies, in some other axes.</summary>
    public SixVector ReactionIn(Axes axes, int node) => RoundOff.Clean(axes.ToLocal(Reaction(node)));

    /// <summary>What a node applies to a member's end, in the axes of the section there.</summary>
    public SixVector EndForce(int member, bool start)
    {
        var element = Skeleton.Elements[member];
        return RoundOff.Clean(element.Line.Axes(start ? 0 : element.Length).ToLocal(Member(member).Forces.At(start)));
    }

    /// <summary>One internal force over the whole structure.</summary>
    public Diagram Diagram(int component) =>
        new(Skeleton, new Effect(component), index => Member(index).Diagram(component), RoundOff);

    /// <summary>Each internal force that this kind of model reports.</summary>
    public List<Diagram> Diagrams() => [.. Effect.ForcesOf(Skeleton.Kind).Select(effect => Diagram(effect.Component))];

    /// <summary>The internal forces that are not zero throughout.</summary>
    public List<Diagram> ActingDiagrams() => Diagrams().FindAll(diagram => diagram.Largest.Value != 0);

    /// <summary>Whether the loads inside a member have a resultant, which bends even a bar.</summary>
    public bool IsLoaded(int member) => Loading.Member(member).Total != default;

    /// <summary>The resultant of the loads, about the global origin.</summary>
    public SixVector TotalLoad()
    {
        var total = AboutOrigin(Loading.Nodal);
        foreach (var (index, element) in Skeleton.Elements.Index())
            total += element.Axes.ToGlobal(Loading.Member(index).Total).ActingAt(element.Origin);
        return total;
    }

    /// <summary>The resultant of the reactions and of any foundations, about the global origin.</summary>
    public SixVector TotalReaction()
    {
        var total = AboutOrigin(Reactions);
        foreach (var (index, element) in Skeleton.Elements.Index())
        {
            if (element.OnSoil && Member(index).Soil is { } soil)
                total += element.Axes.ToGlobal(soil.Total).ActingAt(element.Origin);
        }
        return total;
    }

    /// <summary>
    /// The virtual work M M′/k in each spring that joins two groups of members at a joint, with M from this state and
    /// M′ from another.
    /// </summary>
    public IEnumerable<(string Node, double Work)> TieWork(ForceState other)
    {
        foreach (var (index, tie) in Skeleton.Ties.Index())
        {
            var row = Skeleton.FirstTie + index;
            yield return (tie.Pivot.First, tie.Flexibility * Forces[row] * other.Forces[row]);
        }
    }

    /// <summary>The elastic energy that these forces store in the members, joints, springs and foundations.</summary>
    public double StrainEnergy()
    {
        var members = Enumerable.Range(0, Skeleton.Elements.Length).Sum(index => OwnWork(Member(index)));
        var ties = TieWork(this).Sum(tie => tie.Work);
        var springs = Skeleton.Springs.Sum(freedom => Math.Pow(Reactions[freedom], 2) / Skeleton.SpringAt(freedom));
        return (members + ties + springs) / 2;
    }

    /// <summary>The work of a member's forces through the deformations that they cause.</summary>
    private double OwnWork(MemberState member)
    {
        var work = member.MutualWork(member);
        var inSections = Skeleton.Kind.Components.Sum(component => work[component]);
        return inSections + member.JointWork(member) + member.SoilWork(member);
    }

    /// <summary>The resultant, about the global origin, of forces that are given along each freedom.</summary>
    private SixVector AboutOrigin(double[] nodal)
    {
        var total = default(SixVector);
        foreach (var (index, node) in Skeleton.Nodes.Index())
            total += Skeleton.AtNode(nodal, index).ActingAt(node.At);
        return total;
    }

    /// <summary>
    /// At a fixed freedom, the force that restores its equilibrium; at a spring, the opposite of the spring's force.
    /// </summary>
    private double[] FindReactions()
    {
        var unbalanced = Skeleton.Unbalanced(Loading.Equivalent, Forces);
        var reactions = new double[unbalanced.Length];
        for (var freedom = 0; freedom < reactions.Length; freedom++)
        {
            if (Skeleton.IsFixed(freedom))
                reactions[freedom] = -unbalanced[freedom];
        }
        foreach (var (spring, freedom) in Skeleton.Springs.Index())
            reactions[freedom] = -Forces[Skeleton.MemberForceCount + spring];
        return reactions;
    }
}
