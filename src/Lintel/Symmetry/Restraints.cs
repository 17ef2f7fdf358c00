using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Symmetry;

/// <summary>A restraint that has no image.</summary>
/// <param name="Direction">What it holds at its node, in global axes.</param>
/// <param name="Stiffness">That of its spring, or 0 where it is fixed.</param>
internal sealed record LoneRestraint(int Node, SixVector Direction, double Stiffness)
{
    /// <summary>A component of the same kind, rotation or translation.</summary>
    public int LikeComponent => Direction.Angular == default ? Component.X : Component.Rz;
}

/// <summary>
/// Sorts supports into those that a mirror matches and lone restraints. Lone ones are allowed if each only stops a
/// motion that deforms nothing: statics then gives their reactions, which are treated as loads.
/// </summary>
internal sealed class Restraints
{
    private readonly Skeleton whole;

    /// <summary>How each node moves, in global axes, in each motion that the matched supports allow.</summary>
    private readonly List<SixVector[]> motions = [];

    /// <param name="whole">The structure before it was divided. Its nodes are the first of the divided one's.</param>
    public Restraints(Skeleton whole, Pairing pairing)
    {
        this.whole = whole;
        Matched = new Support?[pairing.Nodes.Length];
        for (var node = 0; node < whole.Nodes.Count; node++)
        {
            if (whole.Supports[node] is { } support && pairing.Nodes[node] != Pairing.None)
                Match(node, support, pairing);
        }
        if (Lone.Count == 0)
            return;

        motions = FreeMotions(new Skeleton(OnMatchedSupports(whole.Model)));
        Faults = [.. NodesThatDeform().Select(node => new Message("fault.support", whole.Nodes[node].Name))];
    }

    /// <summary>The part of each node's support that has an image.</summary>
    public Support?[] Matched { get; }

    public List<LoneRestraint> Lone { get; } = [];

    public List<Message> Faults { get; } = [];

    /// <summary>A model with the matched supports in place of its own.</summary>
    public Model OnMatchedSupports(Model model)
    {
        model = model with { Supports = new() };
        foreach (var support in Matched.OfType<Support>())
            model = model.With(support);
        return model;
    }

    /// <summary>The lone reactions, which leave the loads no work to do in any free motion.</summary>
    public double[] Reactions(Loading loading)
    {
        if (Lone.Count == 0)
            return [];
        double Work(SixVector[] motion) =>
            motion.Select((move, node) => move.Dot(whole.AtNode(loading.Equivalent, node))).Sum();
        var work = CreateVector.DenseOfEnumerable(motions.Select(Work));
        var reactions = Reach().Transpose().PseudoInverse() * -work;
        var roundOff = RoundOffLevel.OfForces(loading, new double[whole.ForceCount]);
        return [.. Lone.Zip(reactions, (lone, reaction) => roundOff.Clean(lone.LikeComponent, reaction))];
    }

    /// <summary>How each node moves in the free motion that moves the lone restraints by given amounts.</summary>
    public SixVector[] FreeMotion(double[] moves)
    {
        var total = new SixVector[whole.Nodes.Count];
        if (Lone.Count == 0)
            return total;
        foreach (var (motion, amount) in motions.Zip(Reach().PseudoInverse() * CreateVector.Dense(moves)))
        {
            for (var node = 0; node < total.Length; node++)
                total[node] += amount * motion[node];
        }
        return total;
    }

    /// <summary>A structure's mechanisms, each scaled to a largest movement of 1.</summary>
    private static List<SixVector[]> FreeMotions(Skeleton loose)
    {
        var scales = loose.Scales();
        var motions = new List<SixVector[]>();
        foreach (var mode in loose.Mobility.Modes)
        {
            var largest = mode.Entries.Max(entry => Math.Abs(entry.Value) * scales[entry.Column]);
            var displacements = new double[loose.FreedomCount];
            mode.AddTo(displacements, 1 / largest);
            motions.Add([.. Enumerable.Range(0, loose.Nodes.Count).Select(node => loose.AtNode(displacements, node))]);
        }
        return motions;
    }

    /// <summary>The nodes of the lone restraints that stop no new motion, and so would deform the structure.</summary>
    private List<int> NodesThatDeform()
    {
        var stopped = new Elimination(motions.Count);
        var roundOff = new RoundOff(Tolerance.Negligible, Tolerance.Negligible / whole.Size);
        var nodes = new List<int>();
        foreach (var (lone, moves) in Lone.Zip(Reach().EnumerateRows()))
        {
            double[] cleaned = [.. moves.Select(move => roundOff.Clean(lone.LikeComponent, move))];
            if (!stopped.Add(SparseRow.Of(cleaned)) && !nodes.Contains(lone.Node))
                nodes.Add(lone.Node);
        }
        return nodes;
    }

    private void Match(int node, Support support, Pairing pairing)
    {
        var opposite = pairing.Skeleton.Supports[pairing.Nodes[node]];
        support =
            pairing.Nodes[node] == node
                ? SupportAxes.SquareTo(support, pairing.Mirror, whole.Kind)
                : AlignedWith(opposite, support, pairing.Mirror);

        var kept = support;
        foreach (var component in whole.Kind.Components.Where(support.Holds))
        {
            var direction = SupportAxes.Direction(support, component);
            var imageStiffness = SupportAxes.Stiffness(opposite, pairing.Mirror.Reflect(direction));
            var holdsNothing = Component.IsRotation(component) && !whole.Turns(node);
            if (!holdsNothing && imageStiffness == SupportAxes.Stiffness(support, direction))
                continue;

            var springs = kept.Springs - kept.Springs[component] * SixVector.Unit(component);
            kept = kept with { Fixed = kept.Fixed & ~Component.Flag(component), Springs = springs };
            if (!holdsNothing)
                Lone.Add(new LoneRestraint(node, direction, support.Springs[component]));
        }
        Matched[node] = kept;
    }

    /// <summary>
    /// A pin opposite a sloping roller is taken along and across that slope, so that half of it matches.
    /// </summary>
    private Support AlignedWith(Support? opposite, Support support, Mirror mirror)
    {
        int HeldCount(Support of) => whole.Kind.Components.Count(of.Holds);
        if (opposite is null || whole.Kind != Kind.Plane || HeldCount(support) <= HeldCount(opposite))
            return support;
        return SupportAxes.InAxes(support, Axes.Along(-mirror.Reflect(opposite.Axes.X)), whole.Kind);
    }

    /// <summary>How far each free motion (a column) moves each lone restraint (a row).</summary>
    private Matrix<double> Reach() =>
        CreateMatrix.Dense(Lone.Count, motions.Count, (i, j) => Lone[i].Direction.Dot(motions[j][Lone[i].Node]));
}
