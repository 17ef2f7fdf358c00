using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>
/// How one node moves, in global axes. Rotations are in radians, and are 0 where every member is pinned to the node.
/// </summary>
public sealed class Displacement
{
    internal Displacement(Skeleton skeleton, int node, SixVector value)
    {
        Skeleton = skeleton;
        Node = node;
        Value = value;
    }

    /// <summary>The translation along x.</summary>
    public double Ux => Value.Linear.X;

    /// <summary>The translation along y, positive upward.</summary>
    public double Uy => Value.Linear.Y;

    /// <summary>The translation along z.</summary>
    public double Uz => Value.Linear.Z;

    /// <summary>The rotation about x.</summary>
    public double Rx => Value.Angular.X;

    /// <summary>The rotation about y.</summary>
    public double Ry => Value.Angular.Y;

    /// <summary>The rotation about z: counter-clockwise in a plane model.</summary>
    public double Rz => Value.Angular.Z;

    internal Skeleton Skeleton { get; }

    internal int Node { get; }

    internal SixVector Value { get; }

    /// <summary>Each component that the node has, under its symbol.</summary>
    internal IEnumerable<Named> Components
    {
        get
        {
            foreach (var component in Skeleton.Kind.Components.Order())
            {
                if (Component.IsRotation(component) && !Skeleton.Turns(Node))
                    continue;
                var symbol = StandardSymbols.Movement(Skeleton.Kind, component, Skeleton.Nodes[Node].Name);
                yield return new Named(symbol, Value[component], Quantity.MovementAlong(component));
            }
        }
    }

    /// <summary>Its components in one line.</summary>
    public override string ToString() => Summary.Of("Displacement", Components, Skeleton.Model.Notation);
}

/// <summary>The movements of a structure's nodes. They show as a table.</summary>
public sealed class Displacements
{
    internal Displacements(Solution solution) => Solution = solution;

    /// <summary>A row for each node. A node that has no rotation has none in the table.</summary>
    public DataFrame Table => NodeTable.Of(Solution.Skeleton, Nodes, Component.Movements, At);

    internal Solution Solution { get; }

    internal List<int> Nodes => [.. Enumerable.Range(0, Solution.Skeleton.Nodes.Count)];

    /// <summary>The movement of a node.</summary>
    /// <exception cref="LintelException">There is no such node.</exception>
    public Displacement this[string node] => Of(Solution.Skeleton.NodeIndex(node));

    /// <summary>The first few movements that are not zero, in one line.</summary>
    public override string ToString()
    {
        var movements = Nodes.SelectMany(node => Of(node).Components).Where(movement => movement.Value != 0);
        return Summary.Of("Displacements", movements, Solution.Notation);
    }

    /// <summary>One component, or null for the rotation of a node that has none.</summary>
    internal double? At(int node, int component) =>
        Component.IsRotation(component) && !Solution.Skeleton.Turns(node) ? null : Solution.Movement(node)[component];

    private Displacement Of(int node) => new(Solution.Skeleton, node, Solution.Movement(node));
}
