using Lintel.ForceMethod;
using Lintel.Members;
using Lintel.Numerics;

namespace Lintel;

/// <summary>A determinate truss by the method of joints: one joint at a time, each with at most two unknown bars.</summary>
public sealed class JointsWorking
{
    private readonly Dictionary<Element, double> forces = [];

    internal JointsWorking(Model model)
    {
        State = DeterminateTruss.Statics(model);
        FindZeroBars();
        var skeleton = State.Skeleton;
        var waiting = new Queue<int>(Enumerable.Range(0, skeleton.Nodes.Count).OrderByDescending(node => skeleton.Supports[node] is not null));
        var next = new Stack<int>();
        while (next.TryPop(out var node) || waiting.TryDequeue(out node))
            if (Unknown(node) is { Count: 1 or 2 } bars && (bars.Count == 1 || !DeterminateTruss.IsParallel(bars[0].Axes.X, bars[1].Axes.X)))
            {
                Balance(node, bars);
                foreach (var other in bars.Select(bar => bar.Start + bar.End - node).OrderByDescending(other => Math.Abs(skeleton.Nodes[other].At.X - skeleton.Nodes[Order[0].Node].At.X)))
                    next.Push(other);
            }

        // In a compound or complex truss no joint may be left with only two unknowns.
        Simultaneous = [.. skeleton.Elements.Where(bar => !forces.ContainsKey(bar))];
        foreach (var bar in Simultaneous)
            forces[bar] = State.Forces[bar.Offset];
    }

    /// <summary>The reactions, from the equilibrium of the whole.</summary>
    public Step Reactions => new(this);

    /// <summary>The bars that inspection shows to carry nothing.</summary>
    public Step ZeroForceBars => new(this);

    /// <summary>Each joint's free body and equations, in order.</summary>
    public Step Joints => new(this);

    /// <summary>All the bar forces, and a check at a joint that was not used.</summary>
    public Step Results => new(this);

    internal ForceState State { get; }

    /// <summary>Each bar that carries nothing, with the joint that shows it and whether that joint has only two bars.</summary>
    internal List<(Element Bar, int Node, bool Pair)> Zeros { get; } = [];

    internal List<(int Node, List<Element> Found)> Order { get; } = [];

    internal List<Element> Simultaneous { get; }

    /// <summary>The tension in a bar.</summary>
    /// <exception cref="LintelException">There is no such bar.</exception>
    public double this[string bar] => State.RoundOff.Clean(Component.X, forces[State.Skeleton.Element(bar)]);

    private List<Element> Unknown(int node) => [.. State.Skeleton.EndsAt[node].Select(end => end.Element).Where(bar => !forces.ContainsKey(bar))];

    /// <summary>A bar carries nothing if every other force at one of its joints lies on one line, and it does not.</summary>
    private void FindZeroBars()
    {
        var waiting = new Queue<int>(Enumerable.Range(0, State.Skeleton.Nodes.Count));
        while (waiting.TryDequeue(out var node))
        {
            var bars = Unknown(node);
            foreach (var bar in bars)
            {
                List<Vec> others = [.. bars.Where(other => other != bar).Select(other => other.Axes.X), .. State.Applied(node)];
                if (others.Count > 0 && (DeterminateTruss.IsParallel(others[0], bar.Axes.X) || !others.TrueForAll(other => DeterminateTruss.IsParallel(other, others[0]))))
                    continue;
                forces[bar] = 0;
                Zeros.Add((bar, node, bars.Count <= 2 && !State.Applied(node).Any()));
                waiting.Enqueue(bar.Start + bar.End - node);
            }
        }
    }

    private void Balance(int node, List<Element> bars)
    {
        var known = State.Skeleton.EndsAt[node].Select(end => forces.GetValueOrDefault(end.Element) * end.Element.Pull(node)).Concat(State.Applied(node)).Aggregate((sum, force) => sum + force);
        foreach (var bar in bars)
        {
            // Resolving across the other unknown bar leaves this one alone in the equation.
            var across = bars.Count == 1 ? bar.Axes.X : bars.First(other => other != bar).Axes.Y;
            forces[bar] = -known.Dot(across) / bar.Pull(node).Dot(across);
        }
        Order.Add((node, bars));
    }
}

public sealed partial class Structure
{
    /// <summary>Works a determinate plane truss by the method of joints. It needs no stiffness.</summary>
    /// <exception cref="LintelException">This is not a determinate plane truss that is loaded at its joints.</exception>
    public JointsWorking MethodOfJoints() => new(Model);
}
