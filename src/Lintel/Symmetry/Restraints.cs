using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Symmetry;

/// <summary>A restraint that has no image: the direction that it holds at a node, and its spring's stiffness or 0.</summary>
internal sealed record Lone(int Node, SixVector Direction, double Stiffness)
{
    public bool IsRotation => Direction.Angular != default;
}

/// <summary>
/// Sorts supports into those that a mirror matches and lone restraints. Lone ones are allowed if each only stops a motion
/// that deforms nothing: statics then gives their reactions, which are treated as loads.
/// </summary>
internal sealed class Restraints
{
    private readonly Skeleton skeleton;

    /// <summary>How each node moves, in global axes, in each motion that the matched supports allow.</summary>
    private readonly List<SixVector[]> motions = [];

    /// <param name="whole">The structure before it was divided. Its nodes are the first of the divided one's.</param>
    public Restraints(Skeleton whole, Pairing pairing, Mirror mirror)
    {
        (skeleton, Matched) = (whole, new Support?[pairing.Nodes.Length]);
        for (var node = 0; node < whole.Nodes.Count; node++)
            if (whole.Supports[node] is { } support && pairing.Nodes[node] >= 0)
                Match(
                    node,
                    support,
                    pairing.Skeleton.Supports[pairing.Nodes[node]],
                    mirror,
                    onMirror: pairing.Nodes[node] == node
                );
        if (Lones.Count == 0)
            return;

        var loose = new Skeleton(
            Matched
                .OfType<Support>()
                .Aggregate(whole.Model with { Supports = new() }, (model, support) => model.With(support))
        );
        var scales = loose.Scales();
        foreach (var mode in loose.Mobility.Modes)
        {
            var displacements = new double[loose.FreedomCount];
            mode.AddTo(displacements, 1 / mode.Entries.Max(entry => Math.Abs(entry.Value) * scales[entry.Column]));
            motions.Add([.. Enumerable.Range(0, loose.Nodes.Count).Select(node => loose.AtNode(displacements, node))]);
        }
        var (stopped, roundOff) = (new Elimination(motions.Count), new RoundOff(1e-9, 1e-9 / whole.Size));
        Faults =
        [
            .. Lones
                .Where(lone =>
                    !stopped.Add(
                        SparseRow.Of(
                            motions
                                .Select(motion =>
                                    roundOff.Clean(
                                        lone.IsRotation ? Component.Rz : Component.X,
                                        lone.Direction.Dot(motion[lone.Node])
                                    )
                                )
                                .ToArray()
                        )
                    )
                )
                .Select(lone => lone.Node)
                .Distinct()
                .Select(node => new Message("fault.support", whole.Nodes[node].Name)),
        ];
    }

    /// <summary>The part of each node's support that has an image.</summary>
    public Support?[] Matched { get; }

    public List<Lone> Lones { get; } = [];

    public List<Message> Faults { get; } = [];

    /// <summary>The lone reactions, which leave the loads no work to do in any of those motions.</summary>
    public double[] Reactions(Loading loading)
    {
        if (Lones.Count == 0)
            return [];
        var work = CreateVector.Dense([
            .. motions.Select(motion =>
                motion.Select((move, node) => move.Dot(skeleton.AtNode(loading.Equivalent, node))).Sum()
            ),
        ]);
        var roundOff = RoundOffLevel.OfForces(loading, new double[skeleton.ForceCount]);
        return
        [
            .. Lones.Zip(Reach().Transpose().PseudoInverse() * -work, (lone, reaction) =>
                roundOff.Clean(lone.IsRotation ? Component.Rz : Component.X, reaction)
            ),
        ];
    }

    /// <summary>Gives each node's part in the free motion that moves the lone restraints by the given amounts.</summary>
    public Func<int, SixVector> FreeMotion(double[] moves)
    {
        double[] shares = Lones.Count == 0 ? [] : [.. Reach().PseudoInverse() * CreateVector.Dense(moves)];
        return node =>
            motions
                .Zip(shares, (motion, share) => share * motion[node])
                .Aggregate(default(SixVector), (sum, part) => sum + part);
    }

    /// <summary>A support in axes of which one is square to a mirror.</summary>
    public static Support InMirrorAxes(Support support, Mirror mirror, Kind kind)
    {
        if (Enumerable.Range(0, 3).Any(axis => Math.Abs(support.Axes.ToLocal(mirror.Normal)[axis]) > 1 - 1e-12))
            return support;
        var axes = kind == Kind.Plane ? Axes.Along(mirror.Normal) : Upright(mirror.Normal);
        return Rebased(support, axes, kind);
    }

    private static Axes Upright(Vec x) =>
        x.Cross(Vec.UnitY) is { Length: > 1e-9 } z ? new Axes(x, z.Unit.Cross(x), z.Unit) : Axes.Along(x);

    /// <summary>The same support in other axes, or itself if they cannot express it.</summary>
    private static Support Rebased(Support support, Axes axes, Kind kind)
    {
        var turned =
            kind == Kind.Plane
                ? support with
                {
                    Angle = double.RadiansToDegrees(Math.Atan2(axes.X.Y, axes.X.X)),
                    Turned = null,
                }
                : support with
                {
                    Turned = axes,
                };
        var holds = Enumerable
            .Range(0, 6)
            .Select(component =>
                kind.Has(component) ? Holding(support, turned.Axes.ToGlobal(SixVector.Unit(component))) : 0
            )
            .ToList();
        return holds.Contains(null)
            ? support
            : turned with
            {
                Fixed = Enumerable
                    .Range(0, 6)
                    .Where(component => holds[component] == double.PositiveInfinity)
                    .Aggregate(Freedom.None, (all, component) => all | Component.Flag(component)),
                Springs = SixVector.Of(component =>
                    double.IsFinite(holds[component]!.Value) ? holds[component]!.Value : 0
                ),
            };
    }

    /// <summary>The stiffness with which a support holds a direction, infinite if fixed; null if it holds the parts of that direction differently.</summary>
    private static double? Holding(Support? support, SixVector direction) =>
        support is null ? 0
        : Enumerable
            .Range(0, 6)
            .Where(component => Math.Abs(support.Axes.ToLocal(direction)[component]) > 1e-6)
            .Select(component => support.Fixed.Has(component) ? double.PositiveInfinity : support.Springs[component])
            .Distinct()
            .ToList()
            is [var only]
            ? only
        : null;

    private void Match(int node, Support support, Support? opposite, Mirror mirror, bool onMirror)
    {
        // A pin opposite a sloping roller is taken along and across that slope, so that half of it matches.
        if (onMirror)
            support = InMirrorAxes(support, mirror, skeleton.Kind);
        else if (
            opposite is not null
            && skeleton.Kind.Components.Count(support.Holds) > skeleton.Kind.Components.Count(opposite.Holds)
            && skeleton.Kind == Kind.Plane
        )
            support = Rebased(support, Axes.Along(-mirror.Reflect(opposite.Axes.X)), skeleton.Kind);
        var kept = support;
        foreach (var component in skeleton.Kind.Components.Where(support.Holds))
        {
            var direction = support.Axes.ToGlobal(SixVector.Unit(component));
            var idle = Component.IsRotation(component) && !skeleton.Turns(node);
            if (!idle && Holding(opposite, mirror.Reflect(direction)) == Holding(support, direction))
                continue;
            kept = kept with
            {
                Fixed = kept.Fixed & ~Component.Flag(component),
                Springs = kept.Springs - kept.Springs[component] * SixVector.Unit(component),
            };
            if (!idle)
                Lones.Add(new Lone(node, direction, support.Springs[component]));
        }
        Matched[node] = kept;
    }

    /// <summary>How far each free motion moves each lone restraint.</summary>
    private Matrix<double> Reach() =>
        CreateMatrix.Dense(Lones.Count, motions.Count, (i, j) => Lones[i].Direction.Dot(motions[j][Lones[i].Node]));
}
