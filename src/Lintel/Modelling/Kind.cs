using static Lintel.Numerics.Component;

namespace Lintel.Modelling;

/// <summary>A kind of model. The kinds differ only in which components their nodes have.</summary>
internal sealed class Kind
{
    private Kind(string name, params int[] components)
    {
        Name = name;
        Components = components;
    }

    public static Kind Plane { get; } = new("plane", X, Y, Rz) { FlatAxis = Z };

    public static Kind Grillage { get; } = new("grillage", Rx, Y, Rz) { FlatAxis = Y };

    public static Kind Space { get; } = new("space", X, Y, Z, Rx, Ry, Rz);

    public static Kind[] All { get; } = [Plane, Grillage, Space];

    /// <summary>The name in files.</summary>
    public string Name { get; }

    /// <summary>
    /// The components of a node, in the order that they are numbered. A member's local ones are the same.
    /// </summary>
    public int[] Components { get; }

    public Freedom Freedoms => Components.Aggregate(Freedom.None, (all, component) => all | Flag(component));

    /// <summary>The axis along which every node's coordinate is 0, or null in space.</summary>
    public int? FlatAxis { get; private init; }

    public bool Has(int component) => Array.IndexOf(Components, component) >= 0;
}
