using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Symmetry;

/// <summary>A restraint that has no image.</summary>
/// <param name="Direction">What it holds at its node, in global axes.</param>
/// <param name="Stiffness">That of its spring, or 0 where it is fixed.</param>
internal sealed record LoneRestraint(int Node, SixVector Direction, double Stiffness)
{
    /// <summary>
    /// X if it holds a translation and Rz if a rotation, which tells whether its reaction is a force or a moment.
    /// </summary>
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

    /// <summary>
    /// Sorts the restraints into those with a mirror image and lone ones. A lone one is a fault unless statics alone
    /// gives its reaction.
    /// </summary>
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
        Faults = [.. NodesThatSpoilSymmetry().Select(node => new Message("fault.support", whole.Nodes[node].Name))];
    }

    /// <summary>The part of each node's support that has an image.</summary>
    public Support?[] Matched { get; }

    public List<LoneRestraint> Lone { get; } = [];

    public List<Message> Faults { get; } = [];

    /// <summary>A model that keeps only the part of each support that has a mirror image.</summary>
    public Model OnMatchedSupports(Model model)
    {
        model = model with { Supports = new() };
        foreach (var support in Matched.OfType<Support>())
            model = model.With(support);
        return model;
    }

    /// <summary>
    /// The reactions of the restraints with no image, by virtual work: with the loads, they do no work in any motion
    /// that the other supports allow.
    /// </summary>
    public double[] Reactions(Loading loading)
    {
        if (Lone.Count == 0)
            return [];
        double Work(SixVector[] motion) =>
            motion.Select((move, node) => move.Dot(whole.AtNode(loading.Equivalent, node))).Sum();
        var work = CreateVector.DenseOfEnumerable(motions.Select(Work));
        var reactions = MovesOfLoneRestraints().Transpose().PseudoInverse() * -work;
        var roundOff = RoundOffLevel.OfForces(loading, new double[whole.ForceCount]);
        return [.. Lone.Zip(reactions, (lone, reaction) => roundOff.Clean(lone.LikeComponent, reaction))];
    }

    /// <summary>
    /// How each node moves, in global axes, when the restraints with no mirror image (the lone ones) move by given
    /// amounts, the other supports hold, and nothing deforms.
    /// </summary>
    public SixVector[] FreeMotion(double[] moves)
    {
        var total = new SixVector[whole.Nodes.Count];
        if (Lone.Count == 0)
            return total;
        foreach (
            var (motion, amount) in motions.Zip(MovesOfLoneRestraints().PseudoInverse() * CreateVector.Dense(moves))
        )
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

    /// <summary>
    /// The nodes with a restraint that has no mirror image (a lone one) and is redundant, so that statics cannot give
    /// its reaction.
    /// </summary>
    private List<int> NodesThatSpoilSymmetry()
    {
        // The other supports leave some motions free. A lone restraint is redundant if it stops none beyond those that
        // the lone ones before it stop.
        var stopped = new Elimination(motions.Count);
        var roundOff = new RoundOff(Tolerance.Negligible, Tolerance.Negligible / whole.Size);
        var nodes = new List<int>();
        foreach (var (lone, moves) in Lone.Zip(MovesOfLoneRestraints().EnumerateRows()))
        {
            double[] cleaned = [.. moves.Select(move => roundOff.Clean(lone.LikeComponent, move))];
            if (!stopped.Add(SparseRow.Of(cleaned)) && !nodes.Contains(lone.Node))
                nodes.Add(lone.Node);
        }
        return nodes;
    }

    /// <summary>
    /// Sorts each direction that one support holds: into <see cref="Matched"/> if the support across the mirror holds
    /// its image as stiffly, and otherwise into <see cref="Lone"/>. A clamp on a pinned joint goes into neither.
    /// </summary>
    private void Match(int node, Support support, Pairing pairing)
    {
        var opposite = pairing.Skeleton.Supports[pairing.Nodes[node]];
        // Directions are compared one by one, so the support is first put in axes that suit the mirror.
        var isOnMirror = pairing.Nodes[node] == node;
        support = isOnMirror
            ? SupportAxes.SquareTo(support, pairing.Mirror, whole.Kind)
            : AlignedWith(opposite, support, pairing.Mirror);

        var kept = support;
        foreach (var component in whole.Kind.Components.Where(support.Holds))
        {
            var direction = SupportAxes.Direction(support, component);
            var imageStiffness = SupportAxes.Stiffness(opposite, pairing.Mirror.Reflect(direction));
            var isClampOnPin = Component.IsRotation(component) && !whole.Turns(node);
            var isMatched = !isClampOnPin && imageStiffness == SupportAxes.Stiffness(support, direction);
            if (isMatched)
                continue;

            // Take this direction out of the matched support, whether a spring holds it or it is fixed.
            var springs = kept.Springs - kept.Springs[component] * SixVector.Unit(component);
            kept = kept with { Fixed = kept.Fixed & ~Component.Flag(component), Springs = springs };
            if (!isClampOnPin)
                Lone.Add(new LoneRestraint(node, direction, support.Springs[component]));
        }
        Matched[node] = kept;
    }

    /// <summary>
    /// A support in the mirrored axes of the one opposite, if that holds less. So a pin opposite a sloping roller
    /// becomes one restraint that matches the roller and one that does not.
    /// </summary>
    private Support AlignedWith(Support? opposite, Support support, Mirror mirror)
    {
        int HeldCount(Support of) => whole.Kind.Components.Count(of.Holds);
        if (opposite is null || whole.Kind != Kind.Plane || HeldCount(support) <= HeldCount(opposite))
            return support;
        return SupportAxes.InAxes(support, Axes.Along(-mirror.Reflect(opposite.Axes.X)), whole.Kind);
    }

    /// <summary>How far each free motion (a column) moves each lone restraint (a row).</summary>
    private Matrix<double> MovesOfLoneRestraints() =>
        CreateMatrix.Dense(Lone.Count, motions.Count, (i, j) => Lone[i].Direction.Dot(motions[j][Lone[i].Node]));
}
