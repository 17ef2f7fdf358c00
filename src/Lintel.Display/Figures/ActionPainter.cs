namespace Lintel.Display.Figures;

/// <summary>Draws single forces and couples, each pointing the way that it really acts.</summary>
internal static class ActionPainter
{
    private const double ArrowLength = 40;

    /// <summary>Draws each component of a force at a node, with its size, keeping off whatever is there already.</summary>
    /// <param name="label">The text for a component and its size. The default is the size with its unit.</param>
    public static void Action(
        this Sketch sketch,
        int node,
        SixVector action,
        Ink ink,
        Axes? axes = null,
        Func<int, double, Tex>? label = null
    )
    {
        foreach (var (component, size, direction) in Parts(action, axes ?? Axes.Global))
        {
            var (at, text, way) = (
                sketch.At(node),
                label?.Invoke(component, size) ?? sketch.Size(component, size),
                sketch.Heading(direction)
            );
            if (Component.IsRotation(component) && sketch.IsFlat)
            {
                var supported = sketch.Skeleton.Supports[node]?.Fixed > Freedom.None;
                var side = sketch.Clearest(
                    node,
                    85,
                    [.. ((double[])[90, 180, 0, 270, 135, 45, 225, 315]).Select(Vec.Heading)]
                );
                sketch.Couple(
                    at,
                    direction.Z > 0,
                    side,
                    text,
                    ink,
                    ink == Ink.Orange ? 34
                        : supported ? 27
                        : 17
                );
                sketch.Occupy(node, side);
                continue;
            }

            // The arrow pushes on the node where its tail has room, and otherwise pulls; failing both, it stands off.
            var tail = sketch.Clearest(node, 28, -way, way);
            var blocked = sketch.Clearance(node, tail) < 15;
            var alongMember = sketch
                .Skeleton.EndsAt[node]
                .Select(end => sketch.Leaving(end.Element, end.Start))
                .Where(leaving => Math.Abs(leaving.Dot(way)) > 0.95)
                .ToList();
            if (blocked && alongMember.Count > 0 && alongMember.TrueForAll(leaving => leaving.Dot(alongMember[0]) > 0))
                (tail, alongMember) = (alongMember[0].Dot(way) > 0 ? -way : way, []);
            var from =
                !blocked ? at + 4 * tail
                : alongMember.Count == 0 ? at + sketch.Reach(node, tail) * tail
                : at + 9 * way.Left + 4 * tail;
            sketch.Vector(from, tail, way, text, ink, Component.IsRotation(component));
            sketch.Occupy(node, tail);
        }
    }

    /// <summary>Draws a reaction outside its support's symbol.</summary>
    /// <remarks>Only what the sketch's own supports hold is drawn, so that a primary structure leaves out its redundants.</remarks>
    public static Sketch Reactions(this Sketch sketch, ForceState state, Func<int, double, Tex>? label = null)
    {
        foreach (var node in sketch.Nodes.Where(node => sketch.Skeleton.Supports[node] is not null))
        {
            var (axes, at) = (sketch.Skeleton.NodeAxes(node), sketch.At(node));
            var members = sketch.Skeleton.EndsAt[node].Select(end => sketch.Leaving(end.Element, end.Start)).ToList();
            foreach (
                var (component, size, direction) in Parts(
                        state.RoundOff.Clean(axes.ToLocal(state.Reaction(node))),
                        axes
                    )
                    .Where(part => sketch.Skeleton.Supports[node]!.Holds(part.Component))
            )
            {
                var (text, way) = (
                    sketch.IsCrowded ? Tex.Empty : label?.Invoke(component, size) ?? sketch.Size(component, size),
                    sketch.Heading(direction)
                );
                if (Component.IsRotation(component) && sketch.IsFlat)
                {
                    var back = -members.Aggregate(new Vec(1e-3, 2e-3), (sum, leaving) => sum + leaving).Unit;
                    sketch.Couple(
                        at,
                        direction.Z > 0,
                        (back + (back.Left.X + back.Left.Y > 0 ? 1 : -1) * back.Left).Unit,
                        text,
                        Ink.Green,
                        21
                    );
                    continue;
                }
                double Crowding(Vec side) =>
                    members.Select(leaving => leaving.Dot(side)).DefaultIfEmpty().Max()
                    + 0.15 * (side.Y + 0.1 * side.X)
                    - (
                        sketch.Clearance(node, side) < 10
                            ? members.Exists(leaving => leaving.Dot(side) > 0.8)
                                ? 0
                                : 1.7
                            : 0
                    );
                var side = Crowding(-way) <= Crowding(way) ? -way : way;
                var shift = members.Exists(leaving => leaving.Dot(side) > 0.95)
                    ? 12 * (way.Left.Y > 0 ? -way.Left : way.Left)
                    : default;
                var beyond =
                    Component.IsRotation(component) && state.Reaction(node).Linear[component % 3] != 0 ? 62 : 0;
                sketch.Vector(
                    at
                        + shift
                        + (
                            beyond
                            + Math.Max(sketch.Reach(node, side), state.Reaction(node).Angular == default ? 0 : 25)
                        ) * side,
                    side,
                    way,
                    text,
                    Ink.Green,
                    Component.IsRotation(component),
                    32
                );
            }
        }
        return sketch;
    }

    /// <summary>An arrow that lies on one <paramref name="side"/> of a point and points either <paramref name="way"/>, labelled at its far end. Orange, for an imposed movement, is dashed.</summary>
    public static void Vector(
        this Sketch sketch,
        Vec from,
        Vec side,
        Vec way,
        Tex text,
        Ink ink,
        bool moment = false,
        double length = ArrowLength
    )
    {
        var far = from + length * side;
        var outward = side.Dot(way) > 0;
        sketch.Canvas.Arrow(
            new Pen(ink, 1.8, ink == Ink.Orange ? Dash.Dashed : Dash.Solid),
            outward ? from : far,
            outward ? far : from,
            moment ? 2 : 1
        );
        var (middle, across) = (
            from + 0.62 * length * side,
            side.Left.Y + 0.1 * side.Left.X > 0 ? side.Left : -side.Left
        );
        sketch.Canvas.Label(text, [(far, side), (middle + 2 * across, across), (middle - 2 * across, -across)], ink);
    }

    public static void Couple(
        this Sketch sketch,
        Vec at,
        bool counterClockwise,
        Vec side,
        Tex text,
        Ink ink,
        double radius = 17
    )
    {
        sketch.Canvas.Turn(
            new Pen(ink, 1.6),
            at,
            radius,
            Math.Atan2(side.Y, side.X),
            counterClockwise,
            radius > 20 ? 2.6 : 3.4
        );
        sketch.Canvas.Label(text, at + radius * side, side, ink);
    }

    /// <summary>The size of a force or moment, with its unit.</summary>
    public static Tex Size(this Sketch sketch, int component, double size) =>
        sketch.Writer.Value(size, Quantity.ForceAlong(component));

    /// <summary>Each component that is not zero, with its size and the direction in space in which it acts.</summary>
    public static IEnumerable<(int Component, double Size, Vec Direction)> Parts(SixVector action, Axes axes) =>
        from component in Enumerable.Range(0, 6)
        where action[component] != 0
        select (
            component,
            Math.Abs(action[component]),
            Math.Sign(action[component]) * axes.ToGlobal(Vec.Axis(component % 3))
        );

    /// <summary>How far the symbol of a node's support may reach on one side.</summary>
    private static double Reach(this Sketch sketch, int node, Vec side) =>
        sketch.Skeleton.Supports[node] is not { } support ? 5
        : sketch.Clearance(node, side) > 35 ? 9
        : support.Springs != default ? 43
        : support.Fixed.Has(Component.Rz) ? 18
        : 27;
}
