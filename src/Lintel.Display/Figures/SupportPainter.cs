namespace Lintel.Display.Figures;

/// <summary>Draws the standard symbols of supports.</summary>
internal static class SupportPainter
{
    private static readonly Vec Down = -Vec.UnitY;
    private static readonly Vec[] Sides = [Down, -Vec.UnitX, Vec.UnitX, Vec.UnitY];

    public static Sketch Supports(this Sketch sketch, Ink ink = Ink.Black, bool soil = true)
    {
        if (soil)
            sketch.Foundations(ink);
        var (pen, supported) = (
            new Pen(ink, 1.2),
            sketch.Nodes.Where(node => sketch.Skeleton.Supports[node] is not null).ToList()
        );

        // Pins stand on one side where they all can, as on a wall or under a ceiling.
        var pins = supported.FindAll(node => sketch.Skeleton.Supports[node]!.Fixed == (Freedom.Ux | Freedom.Uy));
        double Room(Vec side) =>
            pins.Select(node => Math.Round(sketch.Clearance(node, side))).DefaultIfEmpty(180).Min();
        Vec[] sides =
        [
            .. Sides.OrderByDescending(side =>
                Room(side) < 70 ? 0
                : side == Down ? 360
                : Room(side)
            ),
        ];
        foreach (var node in supported)
        {
            var support = sketch.Skeleton.Supports[node]!;
            if (sketch.IsFlat)
                Flat(sketch, node, support, pen, sides);
            else
                InSpace(sketch, node, support, pen);
            foreach (
                var component in sketch.Skeleton.Kind.Components.Where(component => support.Springs[component] != 0)
            )
                Spring(sketch, node, support, component, pen);
        }
        return sketch;
    }

    /// <summary>A line of ground, hatched on the side <paramref name="down"/>.</summary>
    public static void Ground(this Canvas canvas, Pen pen, Vec centre, Vec down, double half)
    {
        canvas.Line(pen with { Width = 1.5 }, centre - half * down.Left, centre + half * down.Left);
        for (var along = -half + 4; along <= half + 0.1; along += (2 * half - 4) / Math.Round(half / 2.8))
            canvas.Line(
                pen with
                {
                    Width = 0.8,
                },
                centre + along * down.Left,
                centre + (along - 4.5) * down.Left + 5.5 * down
            );
    }

    private static void Flat(Sketch sketch, int node, Support support, Pen pen, Vec[] sides)
    {
        var (x, y, clamped) = (
            support.Fixed.Has(Component.X),
            support.Fixed.Has(Component.Y),
            support.Fixed.Has(Component.Rz)
        );
        var (canvas, at) = (sketch.Canvas, sketch.At(node));
        if (!x && !y)
        {
            if (clamped)
                canvas.Polygon(
                    pen,
                    new Fill(pen.Ink),
                    ((double[])[45, 135, 225, 315]).Select(angle => at + 7 * Vec.Heading(angle))
                );
            return;
        }
        var axis = x ? support.Axes.X : support.Axes.Y;
        var down = sketch.Clearest(
            node,
            clamped ? 120 : 40,
            x && y ? [.. (clamped ? Sides : sides).Select(support.Axes.ToGlobal)] : [-axis, axis]
        );
        if (!clamped)
            Pin(canvas, pen, at, down, rolls: !(x && y));
        else if (x && y)
            canvas.Ground(pen, at, down, 15);
        else
        {
            var (along, across) = (11 * down.Left, 4 * down);
            canvas.Polygon(
                pen,
                new Fill(pen.Ink),
                at - along - 0.5 * across,
                at + along - 0.5 * across,
                at + along + across,
                at - along + across
            );
            Rollers(canvas, pen, at + 4.6 * down, down);
        }
        if (support.Angle % 90 != 0 && pen.Ink == Ink.Black)
            canvas.Label(
                $@"{sketch.Writer.Number(Math.Abs(support.Angle))}^\circ",
                [(at + 20 * down + 15 * down.Left, down.Left), (at + 20 * down - 15 * down.Left, -down.Left)],
                Ink.Grey,
                Canvas.SmallText
            );
        foreach (var spread in (double[])[0, clamped ? 2 : 0.5, clamped ? -2 : -0.5])
            sketch.Occupy(node, (down + spread * down.Left).Unit);
    }

    private static void Pin(Canvas canvas, Pen pen, Vec at, Vec down, bool rolls)
    {
        var foot = at + (rolls ? 12 : 15) * down;
        canvas.Polygon(pen, new Fill(Ink.Paper), at, foot + 8.5 * down.Left, foot - 8.5 * down.Left);
        if (rolls)
            Rollers(canvas, pen, foot, down);
        else
            canvas.Ground(pen, foot, down, 14);
    }

    private static void Rollers(Canvas canvas, Pen pen, Vec top, Vec down)
    {
        foreach (var side in (double[])[-5, 5])
            canvas.Circle(pen with { Width = 1 }, null, top + 3 * down + side * down.Left, 2.6);
        canvas.Ground(pen, top + 6.2 * down, down, 14);
    }

    /// <summary>A plate for a clamp, hollow if it slides, and a pin for a ball joint; otherwise a short link along each held translation, and a note of each held rotation.</summary>
    private static void InSpace(Sketch sketch, int node, Support support, Pen pen)
    {
        var (canvas, at, kind) = (sketch.Canvas, sketch.At(node), sketch.Skeleton.Kind);
        if (kind.Components.Where(Component.IsRotation).All(component => support.Fixed.Has(component)))
        {
            var leaving = sketch
                .Skeleton.EndsAt[node]
                .Aggregate(1e-3 * Vec.UnitY, (sum, end) => sum + (end.Start ? 1 : -1) * end.Element.Axes.X);
            var normal = Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(leaving[axis]));
            var (a, b) = (12 * sketch.Way(Vec.Axis((normal + 1) % 3)), 12 * sketch.Way(Vec.Axis((normal + 2) % 3)));
            canvas.Polygon(
                pen,
                support.Fixed == kind.Freedoms ? new Fill(Ink.Grey, 0.4) : null,
                at + a + b,
                at + a - b,
                at - a - b,
                at - a + b
            );
            if (support.Fixed == kind.Freedoms)
                return;
        }
        var pinned = kind.Components.All(component => Component.IsRotation(component) || support.Fixed.Has(component));
        if (support.Fixed.Has(Component.Y))
        {
            var down = sketch.Clearest(node, 35, Down, -Down);
            Pin(canvas, pen, at, down, rolls: !pinned);
            sketch.Occupy(node, down);
        }
        foreach (
            var axis in support.Fixed.Each().Where(component => !pinned && component is Component.X or Component.Z)
        )
        {
            var way = sketch.Clearest(node, 40, sketch.Heading(-Vec.Axis(axis)), sketch.Heading(Vec.Axis(axis)));
            canvas.Line(pen, at, at + 20 * way);
            canvas.Ground(pen, at + 20 * way, way, 7);
            sketch.Occupy(node, way);
        }
        var held = Tex.Join(
            "=",
            support.Fixed.Each().Where(Component.IsRotation).Select(component => Signs.Movement(kind, component))
        );
        if (!held.IsEmpty)
            canvas.Label($"{held} = 0", at, sketch.Open(node), Ink.Grey, Canvas.SmallText);
    }

    private static void Spring(Sketch sketch, int node, Support support, int component, Pen pen)
    {
        var (canvas, at) = (sketch.Canvas, sketch.At(node));
        var axis = sketch.Heading(support.Axes.ToGlobal(Vec.Axis(component % 3)));
        var way =
            Component.IsRotation(component) && sketch.IsFlat
                ? sketch.Open(node)
                : sketch.Clearest(node, 40, -axis, axis);
        if (Component.IsRotation(component))
        {
            canvas.Spiral(pen, at, 13, way);
            canvas.Line(pen, at + 13 * way, at + 24 * way);
        }
        else
            canvas.Zigzag(pen, at, at + 34 * way);
        canvas.Ground(pen, at + (Component.IsRotation(component) ? 24 : 34) * way, way, 9);
        sketch.Occupy(node, way);
    }
}
