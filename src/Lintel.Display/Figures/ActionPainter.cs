namespace Lintel.Display.Figures;

/// <summary>One component of a force or moment, with its size and the direction in space in which it acts.</summary>
internal readonly record struct ActionPart(int Component, double Size, Vec Direction)
{
    public bool IsMoment => Numerics.Component.IsRotation(Component);

    /// <summary>The sense of a moment in the plane of the page.</summary>
    public bool IsCounterClockwise => Direction.Z > 0;
}

/// <summary>Draws single forces and couples, each pointing the way that it really acts.</summary>
internal static class ActionPainter
{
    /// <summary>The cosine above which two directions on the page look like one.</summary>
    public const double Parallel = 0.95;

    // The sizes of an arrow, in pixels. A label beside it stands at a share of its length.
    public const double ArrowLength = 40;
    private const double ArrowWidth = 1.8;
    private const double ArrowGap = 4;
    private const double StepAside = 9;
    private const double LabelAside = 2;
    private const double LabelShare = 0.62;

    // The sizes of a couple, in pixels. One with a wide radius sweeps fewer radians.
    private const double CoupleWidth = 1.6;
    private const double CoupleRadius = 17;
    private const double RadiusRoundSupport = 27;
    private const double ImposedTurnRadius = 34;
    private const double WideRadius = 20;
    private const double WideSweep = 2.6;

    // The degrees about a direction that make it roomy for a couple or an arrow, and those that block an arrow.
    private const double CoupleClearance = 85;
    private const double ArrowClearance = 28;
    private const double Blocked = 15;

    private static readonly Vec[] CoupleSides = PageDirection.AtDegrees(90, 180, 0, 270, 135, 45, 225, 315);

    /// <summary>
    /// Draws each component of a force at a node, with its size, keeping off whatever is there already.
    /// </summary>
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
        label ??= sketch.Magnitude;
        foreach (var part in Parts(action, axes ?? Axes.Global))
        {
            var text = label(part.Component, part.Size);
            if (part.IsMoment && sketch.IsFlat)
                CoupleAtNode(sketch, node, part, text, ink);
            else
                ArrowAtNode(sketch, node, part, text, ink);
        }
    }

    /// <summary>
    /// Draws a straight arrow with its label at the far end. An orange one, for an imposed movement, is dashed.
    /// </summary>
    /// <param name="side">The direction from the point in which the arrow lies.</param>
    /// <param name="way">The direction in which it points: away from the point, or back at it.</param>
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
        var pen = new Pen(ink, ArrowWidth, ink == Ink.Orange ? Dash.Dashed : Dash.Solid);
        var far = from + length * side;
        var heads = moment ? 2 : 1;
        var pointsAway = side.Dot(way) > 0;
        if (pointsAway)
            sketch.Canvas.Arrow(pen, from, far, heads);
        else
            sketch.Canvas.Arrow(pen, far, from, heads);

        (Vec, Vec) Beside(Vec across) => (from + LabelShare * length * side + LabelAside * across, across);
        var upper = PageDirection.Upper(side.Left);
        sketch.Canvas.Label(text, [(far, side), Beside(upper), Beside(-upper)], ink);
    }

    /// <summary>A curved arrow on one <paramref name="side"/> of a point, labelled at its middle.</summary>
    public static void Couple(
        this Sketch sketch,
        Vec at,
        bool counterClockwise,
        Vec side,
        Tex text,
        Ink ink,
        double radius = CoupleRadius
    )
    {
        var sweep = radius > WideRadius ? WideSweep : Canvas.TurnSweep;
        sketch.Canvas.Turn(new Pen(ink, CoupleWidth), at, radius, PageDirection.Angle(side), counterClockwise, sweep);
        sketch.Canvas.Label(text, at + radius * side, side, ink);
    }

    /// <summary>The size of a force or moment, with its unit.</summary>
    public static Tex Magnitude(this Sketch sketch, int component, double size) =>
        sketch.Writer.Value(size, Quantity.ForceAlong(component));

    /// <summary>
    /// Each component of a force and moment that is not zero: its size, and the global direction in which its vector
    /// points.
    /// </summary>
    /// <param name="axes">The axes that the action is given in.</param>
    public static IEnumerable<ActionPart> Parts(SixVector action, Axes axes)
    {
        for (var component = Component.X; component <= Component.Rz; component++)
        {
            var value = action[component];
            if (value != 0)
                yield return new ActionPart(
                    component,
                    Math.Abs(value),
                    Math.Sign(value) * axes.ToGlobal(Vec.Axis(component % 3))
                );
        }
    }

    /// <summary>Draws a moment in a plane as a curved arrow round a node, on its clearest side.</summary>
    private static void CoupleAtNode(Sketch sketch, int node, ActionPart part, Tex text, Ink ink)
    {
        var isSupported = sketch.Skeleton.Supports[node]?.Fixed > Freedom.None;
        var radius = isSupported ? RadiusRoundSupport : CoupleRadius;
        // Orange is the colour of an imposed movement: here, a support that is turned.
        if (ink == Ink.Orange)
            radius = ImposedTurnRadius;

        var side = sketch.Clearest(node, CoupleClearance, CoupleSides);
        sketch.Couple(sketch.At(node), part.IsCounterClockwise, side, text, ink, radius);
        sketch.Occupy(node, side);
    }

    private static void ArrowAtNode(Sketch sketch, int node, ActionPart part, Tex text, Ink ink)
    {
        var way = sketch.Heading(part.Direction);
        var (from, side) = PlaceArrow(sketch, node, way);
        sketch.Vector(from, side, way, text, ink, part.IsMoment);
        sketch.Occupy(node, side);
    }

    /// <summary>
    /// Where a force's arrow starts, and the side of its node that it lies on. It pushes on the node if its tail has
    /// room, and otherwise pulls. Failing both, it stands a little way off.
    /// </summary>
    /// <param name="way">The direction on the page in which the force points.</param>
    private static (Vec From, Vec Side) PlaceArrow(Sketch sketch, int node, Vec way)
    {
        var at = sketch.At(node);
        var side = sketch.Clearest(node, ArrowClearance, -way, way);
        var hasRoom = sketch.Clearance(node, side) >= Blocked;
        if (hasRoom)
            return (at + ArrowGap * side, side);

        var members = sketch.MembersLeaving(node);
        var isMemberAhead = members.Exists(leaving => leaving.Dot(way) > Parallel);
        var isMemberBehind = members.Exists(leaving => leaving.Dot(way) < -Parallel);
        // Members lie along the force on both sides, so the arrow is drawn beside them.
        if (isMemberAhead && isMemberBehind)
            return (at + StepAside * way.Left + ArrowGap * side, side);

        // What blocks a side that has no member is a symbol, which the arrow can start beyond.
        if (isMemberAhead)
            side = -way;
        else if (isMemberBehind)
            side = way;
        return (at + sketch.SupportReach(node, side) * side, side);
    }
}
