namespace Lintel.Statics;

/// <summary>One unknown force of a <see cref="Pivot"/>: a component of its pin's force, or the moment in its spring.</summary>
/// <param name="Row">How far the second node has moved or turned against the first.</param>
/// <param name="Flexibility">0 for the pin, which is rigid.</param>
internal sealed record Tie(Pivot Pivot, int Component, SparseRow Row, double Flexibility)
{
    /// <summary>The ties of every pivot. Nodes that other pivots already hold together get no second pin.</summary>
    public static Tie[] Of(Skeleton skeleton)
    {
        var (ties, pins) = (
            new List<Tie>(),
            new Elimination(skeleton.Model.Pivots.Items.Count == 0 ? 0 : skeleton.Nodes.Count)
        );
        foreach (var pivot in skeleton.Model.Pivots.Items)
        {
            (int Node, double Sign)[] sides =
            [
                (skeleton.NodeIndex(pivot.First), -1),
                (skeleton.NodeIndex(pivot.Second), 1),
            ];
            Tie Along(int component, double flexibility) =>
                new(
                    pivot,
                    component,
                    SparseRow.Of(
                        from side in sides
                        from own in skeleton.Kind.Components
                        select (
                            skeleton.FreedomOf(side.Node, own),
                            side.Sign * skeleton.NodeAxes(side.Node).ToLocal(SixVector.Unit(component))[own]
                        )
                    ),
                    flexibility
                );

            if (pins.Add(SparseRow.Of(sides)))
                ties.AddRange(Along(Numerics.Component.X, 0), Along(Numerics.Component.Y, 0));
            if (pivot.K > 0)
                ties.Add(Along(Numerics.Component.Rz, 1 / pivot.K));
        }
        return [.. ties];
    }
}
