namespace Lintel.Trusses;

/// <summary>
/// What the methods of joints and of sections start from: a determinate plane truss, loaded at its joints.
/// </summary>
internal sealed class DeterminateTruss
{
    /// <summary>
    /// Solves a plane truss by statics, and refuses one that is indeterminate or is loaded between its joints.
    /// Settlements, temperatures and misfits are left out, since they cause no force in it.
    /// </summary>
    public DeterminateTruss(Model model)
    {
        Skeleton = new Skeleton(model);
        if (Skeleton.Kind != Kind.Plane || !Skeleton.IsTruss)
            throw new LintelException("truss.notTruss");
        model.RequirePlainJoints();

        var primary = RedundantChoice.Primary(Skeleton, given: []);
        var loading = new Loading(Skeleton, [.. model.Loads.Items.Where(load => !load.IsImposed)]);
        if (primary.Redundants.Count > 0)
            throw new LintelException("truss.indeterminate", primary.Redundants.Count);
        if (loading.Loads.Any(load => load is not NodeLoad))
            throw new LintelException("truss.memberLoads");

        Statics = primary.State(loading);
        Supports = new SupportEquations(Statics);
    }

    public Skeleton Skeleton { get; }

    public Notation Notation => Skeleton.Model.Notation;

    /// <summary>The forces that balance every joint at once. The hand methods are checked against them.</summary>
    public ForceState Statics { get; }

    public SupportEquations Supports { get; }

    /// <summary>The size of its forces, which tells round-off from a failed check.</summary>
    public double LargestForce => Statics.Forces.Max(Math.Abs);

    /// <summary>The way that a bar in tension pulls on one of its joints.</summary>
    public static Vec Pull(Element bar, int node) => bar.Start == node ? bar.Axes.X : -bar.Axes.X;

    public static bool AreParallel(Vec first, Vec second) =>
        Math.Abs(first.Left.Dot(second)) <= Tolerance.Negligible * first.Length * second.Length;

    public static Unknown UnknownTension(Element bar) => new(StandardSymbols.Tension(bar), Quantity.Force);

    public IEnumerable<Element> BarsAt(int node) => Skeleton.EndsAt[node].Select(end => end.Element);

    /// <summary>The load and the reaction at a joint, each where there is one.</summary>
    public List<Vec> AppliedAt(int node)
    {
        List<Vec> forces = [Skeleton.AtNode(Statics.Loading.Nodal, node).Linear, Supports.ReactionAt(node).Linear];
        return forces.FindAll(force => force != default);
    }

    /// <summary>A bar's tension, from the balance of every joint at once.</summary>
    public Named TensionByStatics(Element bar) =>
        new(
            StandardSymbols.Tension(bar),
            Statics.RoundOff.Clean(Component.X, Statics.Forces[bar.Offset]),
            Quantity.Force
        );
}
