namespace Lintel.Statics;

/// <summary>
/// One unknown force of a <see cref="Pivot"/>: a component of its pin's force, or the moment in its spring.
/// </summary>
/// <param name="Row">How far the second node has moved or turned against the first.</param>
/// <param name="Flexibility">0 for the pin, which is rigid.</param>
internal sealed record Tie(Pivot Pivot, int Component, SparseRow Row, double Flexibility)
{
    /// <summary>
    /// The links between each two nodes that a pin (a pivot) joins: rigid along x and y, and elastic in rotation if it
    /// has a spring. Nodes that other pins already hold together get no second pin.
    /// </summary>
    public static Tie[] Of(Skeleton skeleton)
    {
        var pivots = skeleton.Model.Pivots.Items;
        if (pivots.Count == 0)
            return [];

        var ties = new List<Tie>();
        // Each pin is an equation, second node - first node = 0. One that follows from the earlier ones is not new.
        var pins = new Elimination(skeleton.Nodes.Count);
        foreach (var pivot in pivots)
        {
            var joined = SparseRow.Of([(skeleton.NodeIndex(pivot.First), -1), (skeleton.NodeIndex(pivot.Second), 1)]);
            var isNewPin = pins.Add(joined);
            if (isNewPin)
            {
                ties.Add(Along(skeleton, pivot, Numerics.Component.X, flexibility: 0));
                ties.Add(Along(skeleton, pivot, Numerics.Component.Y, flexibility: 0));
            }
            var hasSpring = pivot.K > 0;
            if (hasSpring)
                ties.Add(Along(skeleton, pivot, Numerics.Component.Rz, flexibility: 1 / pivot.K));
        }
        return [.. ties];
    }

    /// <summary>
    /// One link between the two nodes that a pin (a pivot) joins, along one global component. Its deformation is the
    /// second node's movement less the first's, and a flexibility of 0 makes it rigid.
    /// </summary>
    private static Tie Along(Skeleton skeleton, Pivot pivot, int component, double flexibility)
    {
        IEnumerable<(int Freedom, double Share)> MovementOf(string name, double sign)
        {
            var node = skeleton.NodeIndex(name);
            var direction = skeleton.NodeAxes(node).ToLocal(SixVector.Unit(component));
            return skeleton.Kind.Components.Select(own => (skeleton.FreedomOf(node, own), sign * direction[own]));
        }
        var relative = SparseRow.Of(MovementOf(pivot.First, -1).Concat(MovementOf(pivot.Second, 1)));
        return new Tie(pivot, component, relative, flexibility);
    }
}
