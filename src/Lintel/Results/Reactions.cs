using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>What one support, springs included, applies to the structure, in global axes.</summary>
public sealed class Reaction
{
    internal Reaction(Skeleton skeleton, int node, SixVector value)
    {
        Skeleton = skeleton;
        Node = node;
        Value = value;
    }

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

    /// <summary>Each component under its symbol.</summary>
    internal IEnumerable<Named> Components
    {
        get
        {
            foreach (var component in Skeleton.Kind.Components.Order())
            {
                var symbol = StandardSymbols.Force(Skeleton.Kind, component, Skeleton.Nodes[Node].Name, "R");
                yield return new Named(symbol, Value[component], Quantity.ForceAlong(component));
            }
        }
    }

    /// <summary>Its components in one line.</summary>
    public override string ToString() => Summary.Of("Reaction", Components, Skeleton.Model.Notation);
}

/// <summary>The reactions of a structure. They show as a drawing and a table.</summary>
public sealed class Reactions
{
    /// <summary>The most supports that a refusal lists.</summary>
    private const int MostNamed = 12;

    internal Reactions(ForceState state) => State = state;

    /// <summary>A row for each support.</summary>
    public DataFrame Table =>
        NodeTable.Of(State.Skeleton, Nodes, Component.Forces, (node, component) => State.Reaction(node)[component]);

    internal ForceState State { get; }

    internal List<int> Nodes => State.SupportedNodes;

    /// <summary>Every component that is not zero, support by support.</summary>
    internal IEnumerable<Named> Acting =>
        Nodes.SelectMany(node => Of(node).Components).Where(reaction => reaction.Value != 0);

    /// <summary>The reaction at a node.</summary>
    /// <exception cref="LintelException">There is no such node, or it has no support.</exception>
    public Reaction this[string node]
    {
        get
        {
            var index = State.Skeleton.NodeIndex(node);
            if (State.Skeleton.Supports[index] is not null)
                return Of(index);
            var supports = Nodes.Take(MostNamed).Select(other => State.Skeleton.Nodes[other].Name).ToList();
            throw new LintelException("result.noSupport", node, supports);
        }
    }

    /// <summary>The first few reactions that are not zero, in one line.</summary>
    public override string ToString() => Summary.Of("Reactions", Acting, State.Notation);

    private Reaction Of(int node) => new(State.Skeleton, node, State.Reaction(node));
}
