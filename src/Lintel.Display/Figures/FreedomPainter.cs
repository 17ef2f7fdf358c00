namespace Lintel.Display.Figures;

/// <summary>Draws freedoms as small arrows in their positive sense.</summary>
internal static class FreedomPainter
{
    public static Sketch Freedoms(this Sketch sketch, IEnumerable<(int Freedom, Tex Label, Ink Ink)> freedoms)
    {
        foreach (var (freedom, label, ink) in freedoms.OrderBy(entry => sketch.Skeleton.IsRotation(entry.Freedom)))
        {
            var (node, component, pen) = (
                sketch.Skeleton.NodeOf(freedom),
                sketch.Skeleton.ComponentOf(freedom),
                new Pen(ink, 1.4)
            );
            var at = sketch.At(node);
            if (Component.IsRotation(component) && sketch.IsFlat)
            {
                var side = sketch.Clearest(node, 44, [.. ((double[])[135, 225, 315, 45]).Select(Vec.Heading)]);
                sketch.Canvas.Turn(pen, at, 17, Math.Atan2(side.Y, side.X), counterClockwise: true, sweep: 2.9);
                sketch.Canvas.Label(label, at + 17 * side, side, ink);
                sketch.Occupy(node, side);
                continue;
            }
            var way = sketch.Heading(sketch.Skeleton.NodeAxes(node).ToGlobal(Vec.Axis(component % 3)));
            var beyond = Component.IsRotation(component) && sketch.Skeleton.Kind == Kind.Space ? 38 : 6;
            at +=
                sketch.Clearance(node, way) < 12
                    ? 6 * (way.Left.Y + 0.1 * way.Left.X > 0 ? -way.Left : way.Left) + 4 * way
                    : default;
            var tip = at + (beyond + 27) * way;
            sketch.Canvas.Arrow(pen, at + beyond * way, tip, Component.IsRotation(component) ? 2 : 1);
            sketch.Canvas.Label(
                label,
                [(tip, way), (tip - 4 * way + 2 * way.Left, way.Left), (tip - 4 * way - 2 * way.Left, -way.Left)],
                ink
            );
            sketch.Occupy(node, way);
        }
        return sketch;
    }
}
