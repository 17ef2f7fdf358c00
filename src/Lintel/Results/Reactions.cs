using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>What one support, springs included, applies to the structure, in global axes.</summary>
public sealed class Reaction
{
    internal Reaction(Skeleton skeleton, int node, SixVector value) =>
        (Skeleton, Node, Value) = (skeleton, node, value);

    /// <summary>The force along x.</summary>
    public double Fx => Value.Linear.X;

    /// <summary>The force along y, positive upward.</summary>
    public double Fy => Value.Linear.Y;

    /// <summary>The force along z.</summary>
    public double Fz => Value.Linear.Z;

    /// <summary>The moment about x.</summary>
    public double Mx => Value.Angular.X;

    /// <summary>The moment about y.</summary>
    public double My => Value.Angular.Y;

    /// <summary>The moment about z: counter-clockwise in a plane model.</summary>
    public double Mz => Value.Angular.Z;

    internal Skeleton Skeleton { get; }

    internal int Node { get; }

    internal SixVector Value { get; }
}

/// <summary>The reactions of a structure. They show as a drawing and a table.</summary>
public sealed class Reactions
{
    internal Reactions(ForceState state) => State = state;

    /// <summary>A row for each support.</summary>
    public DataFrame Table =>
        NodeTable.Of(State.Skeleton, Nodes, Component.Forces, (node, component) => State.Reaction(node)[component]);

    internal ForceState State { get; }

    internal List<int> Nodes =>
        [.. Enumerable.Range(0, State.Skeleton.Nodes.Count).Where(node => State.Skeleton.Supports[node] is not null)];

    /// <summary>The reaction at a node.</summary>
    /// <exception cref="LintelException">There is no such node, or it has no support.</exception>
    public Reaction this[string node] =>
        State.Skeleton.NodeIndex(node) is var index && State.Skeleton.Supports[index] is not null
            ? new Reaction(State.Skeleton, index, State.Reaction(index))
            : throw new LintelException(
                "result.noSupport",
                node,
                Nodes.Select(other => State.Skeleton.Nodes[other].Name).Take(12).ToList()
            );
}
