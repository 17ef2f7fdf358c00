using Lintel.Numerics;
using Lintel.Statics;
using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Symmetry;

/// <summary>A restraint that has no image: the direction that it holds at a node, and its spring's stiffness or 0.</summary>
internal sealed record Lone(int Node, Screw Direction, double Stiffness);

/// <summary>
/// Sorts supports into those that a mirror matches and lone restraints. Lone ones are allowed if they only stop the whole
/// from moving as a rigid body: statics then gives their reactions, which are treated as loads.
/// </summary>
internal sealed class Restraints
{
    private readonly Skeleton skeleton;
    private readonly List<Screw> motions;

    public Restraints(Pairing pairing, Mirror mirror)
    {
        skeleton = pairing.Skeleton;
        Matched = new Support?[skeleton.Nodes.Count];
        for (var node = 0; node < Matched.Length; node++)
            if (skeleton.Supports[node] is { } support && pairing.Nodes[node] >= 0)
                Match(node, support, pairing.Nodes[node] == node ? support : skeleton.Supports[pairing.Nodes[node]], mirror, onMirror: pairing.Nodes[node] == node);

        var equations = new Elimination([.. skeleton.Kind.Components.Select(component => Component.IsRotation(component) ? skeleton.Size : 1)]);
        foreach (var (node, support) in Matched.Index())
            foreach (var component in skeleton.Kind.Components.Where(component => support?.Holds(component) == true))
                equations.Add(Row(node, support!.Axes.ToGlobal(Screw.Unit(component))));
        var modes = SparseRow.Transpose([.. Enumerable.Range(0, skeleton.Width).Select(equations.Expression)], skeleton.Width);
        motions = [.. modes.Where(mode => mode.Count > 0).Select(mode => mode.Entries.Aggregate(default(Screw), (sum, entry) => sum + entry.Value * Screw.Unit(skeleton.Kind.Components[entry.Column])))];
        Faults = [.. Lones.Where(lone => !equations.Add(Row(lone.Node, lone.Direction))).Select(lone => lone.Node).Distinct().Select(node => new Message("fault.support", skeleton.Nodes[node].Name))];
    }

    /// <summary>The part of each node's support that has an image.</summary>
    public Support?[] Matched { get; }

    public List<Lone> Lones { get; } = [];

    public List<Message> Faults { get; }

    /// <summary>The lone reactions, which leave the loads no work to do in any rigid motion.</summary>
    /// <param name="total">The resultant of the loads, about the global origin.</param>
    public double[] Reactions(Screw total) => Lones.Count == 0 ? []
        : [.. Reach().Transpose().PseudoInverse() * CreateVector.Dense([.. motions.Select(motion => -motion.Dot(total.ActingAt(-skeleton.Nodes[0].At)))])];

    /// <summary>Gives the rigid motion of each node that moves the lone restraints by the given amounts.</summary>
    public Func<int, Screw> RigidMotion(double[] moves)
    {
        var motion = Lones.Count == 0 ? default : (Reach().PseudoInverse() * CreateVector.Dense(moves)).Zip(motions, (share, mode) => share * mode).Aggregate((sum, part) => sum + part);
        return node => new Screw(motion.Linear + motion.Angular.Cross(Arm(node)), motion.Angular);
    }

    /// <summary>Axes whose x is square to a mirror, and whose y is as near to upward as it can be.</summary>
    public static Support InMirrorAxes(Support support, Mirror mirror, Kind kind)
    {
        if (Enumerable.Range(0, 3).Any(axis => Math.Abs(support.Axes.ToLocal(mirror.Normal)[axis]) > 1 - 1e-12))
            return support;
        var axes = kind == Kind.Plane ? Axes.Along(mirror.Normal) : Upright(mirror.Normal);
        return Rebased(support, axes, kind);
    }

    private static Axes Upright(Vec x) => x.Cross(Vec.UnitY) is { Length: > 1e-9 } z ? new Axes(x, z.Unit.Cross(x), z.Unit) : Axes.Along(x);

    /// <summary>The same support in other axes, or itself if they cannot express it.</summary>
    private static Support Rebased(Support support, Axes axes, Kind kind)
    {
        var turned = kind == Kind.Plane
            ? support with { Angle = double.RadiansToDegrees(Math.Atan2(axes.X.Y, axes.X.X)), Turned = null }
            : support with { Turned = axes };
        var holds = Enumerable.Range(0, 6).Select(component => kind.Has(component) ? Holding(support, turned.Axes.ToGlobal(Screw.Unit(component))) : 0).ToList();
        return holds.Contains(null) ? support : turned with
        {
            Fixed = Enumerable.Range(0, 6).Where(component => holds[component] == double.PositiveInfinity).Aggregate(Freedom.None, (all, component) => all | Component.Flag(component)),
            Springs = Screw.Of(component => double.IsFinite(holds[component]!.Value) ? holds[component]!.Value : 0),
        };
    }

    /// <summary>The stiffness with which a support holds a direction, infinite if fixed; null if it holds the parts of that direction differently.</summary>
    private static double? Holding(Support? support, Screw direction) => support is null ? 0
        : Enumerable.Range(0, 6).Where(component => Math.Abs(support.Axes.ToLocal(direction)[component]) > 1e-6)
            .Select(component => support.Fixed.Has(component) ? double.PositiveInfinity : support.Springs[component]).Distinct().ToList() is [var only] ? only : null;

    private void Match(int node, Support support, Support? opposite, Mirror mirror, bool onMirror)
    {
        // A pin opposite a sloping roller is taken along and across that slope, so that half of it matches.
        if (onMirror)
            support = InMirrorAxes(support, mirror, skeleton.Kind);
        else if (opposite is not null && skeleton.Kind.Components.Count(support.Holds) > skeleton.Kind.Components.Count(opposite.Holds) && skeleton.Kind == Kind.Plane)
            support = Rebased(support, Axes.Along(-mirror.Reflect(opposite.Axes.X)), skeleton.Kind);
        var kept = support;
        foreach (var component in skeleton.Kind.Components.Where(support.Holds))
        {
            var direction = support.Axes.ToGlobal(Screw.Unit(component));
            var idle = Component.IsRotation(component) && !skeleton.Turns(node);
            if (!idle && Holding(opposite, mirror.Reflect(direction)) == Holding(support, direction))
                continue;
            kept = kept with { Fixed = kept.Fixed & ~Component.Flag(component), Springs = kept.Springs - kept.Springs[component] * Screw.Unit(component) };
            if (!idle)
                Lones.Add(new Lone(node, direction, support.Springs[component]));
        }
        Matched[node] = kept;
    }

    private Vec Arm(int node) => skeleton.Nodes[node].At - skeleton.Nodes[0].At;

    private SparseRow Row(int node, Screw direction) => SparseRow.Of(Array.ConvertAll(skeleton.Kind.Components, component => direction.ActingAt(Arm(node))[component]));

    /// <summary>How far each rigid motion moves each lone restraint.</summary>
    private Matrix<double> Reach() => CreateMatrix.Dense(Lones.Count, motions.Count, (i, j) => Lones[i].Direction.ActingAt(Arm(Lones[i].Node)).Dot(motions[j]));
}
