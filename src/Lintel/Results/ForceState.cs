namespace Lintel.Results;

/// <summary>Loads, with internal forces and reactions that balance them. They need not be compatible: a canonical or virtual state is one too.</summary>
/// <param name="displacements">Those of the solution, where there is one, to judge round-off by.</param>
internal sealed class ForceState(Loading loading, double[] forces, double[]? displacements = null)
{
    private readonly MemberState?[] members = new MemberState?[loading.Skeleton.Elements.Length];
    private RoundOff? roundOff;

    public Loading Loading { get; } = loading;

    public Skeleton Skeleton => Loading.Skeleton;

    /// <summary>The basic forces of the members, and then the forces in support springs.</summary>
    public double[] Forces { get; } = forces;

    public RoundOff RoundOff => roundOff ??= RoundOffLevel.OfForces(Loading, Forces, displacements);

    /// <summary>What the supports apply along each freedom, in their own axes.</summary>
    public double[] Reactions => field ??= FindReactions();

    public MemberState Member(int index) => members[index] ??= Loading.State(index, Forces);

    /// <summary>What a node's support applies, in global axes.</summary>
    public SixVector Reaction(int node) => RoundOff.Clean(Skeleton.AtNode(Reactions, node));

    /// <summary>What a node applies to a member's end, in the axes of the section there.</summary>
    public SixVector EndForce(int member, bool start)
    {
        var element = Skeleton.Elements[member];
        return RoundOff.Clean(element.Line.Axes(start ? 0 : element.Length).ToLocal(Member(member).Forces.At(start)));
    }

    /// <summary>One internal force over the whole structure.</summary>
    public Diagram Diagram(int component) =>
        new(Skeleton, new Effect(component), index => Member(index).Diagram(component), RoundOff);

    /// <summary>The resultant of the loads, about the global origin.</summary>
    public SixVector TotalLoad() =>
        Skeleton
            .Elements.Select(
                (element, index) => element.Axes.ToGlobal(Loading.Member(index).Total).ActingAt(element.Origin)
            )
            .Aggregate(AboutOrigin(Loading.Nodal), (sum, load) => sum + load);

    /// <summary>The resultant of the reactions and of any foundations, about the global origin.</summary>
    public SixVector TotalReaction() =>
        Skeleton
            .Elements.Select(
                (element, index) =>
                    element.OnSoil && Member(index).Soil is { } soil
                        ? element.Axes.ToGlobal(soil.Total).ActingAt(element.Origin)
                        : default
            )
            .Aggregate(AboutOrigin(Reactions), (sum, force) => sum + force);

    /// <summary>M M'/k of each spring between the groups of a joint, with M of this state and M' of another.</summary>
    public IEnumerable<(string Node, double Work)> TieWork(ForceState other) =>
        Skeleton.Ties.Select(
            (tie, index) =>
                (
                    tie.Pivot.First,
                    tie.Flexibility * Forces[Skeleton.FirstTie + index] * other.Forces[Skeleton.FirstTie + index]
                )
        );

    private SixVector AboutOrigin(double[] nodal) =>
        Skeleton
            .Nodes.Select((node, index) => Skeleton.AtNode(nodal, index).ActingAt(node.At))
            .Aggregate(default(SixVector), (sum, force) => sum + force);

    private double[] FindReactions()
    {
        double[] reactions =
        [
            .. Skeleton
                .Unbalanced(Loading.Equivalent, Forces)
                .Select((rest, freedom) => Skeleton.IsFixed(freedom) ? -rest : 0),
        ];
        foreach (var (spring, freedom) in Skeleton.Springs.Index())
            reactions[freedom] = -Forces[Skeleton.MemberForceCount + spring];
        return reactions;
    }
}
