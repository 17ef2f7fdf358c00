namespace Lintel.Display.Figures;

/// <summary>Draws supports and their springs, each on a side of its node that is free.</summary>
internal static class SupportPainter
{
    /// <summary>The degrees that must be clear about a pin, a link or a spring.</summary>
    public const double Clearance = 40;

    /// <summary>A side suits all the pins of a structure if it is clear by these degrees at each.</summary>
    private const double SharedClearance = 70;

    // A spring, in pixels.
    private const double ZigzagLength = 34;
    private const double SpiralRadius = 13;
    private const double SpiralReach = 24;
    private const double HalfGround = 9;

    // How far what is drawn at a node reaches, in pixels. A side is beside the symbol if it is clear by some degrees.
    private const double BareNodeReach = 5;
    private const double ReachBesideSymbol = 9;
    private const double ClampReach = 18;
    private const double PinReach = 27;
    private const double SpringReach = 43;
    private const double BesideSymbol = 35;

    /// <summary>The sides that a support may stand on, the most usual first.</summary>
    public static Vec[] Sides { get; } = [-Vec.UnitY, -Vec.UnitX, Vec.UnitX, Vec.UnitY];

    /// <summary>Draws each support's symbol and its springs.</summary>
    /// <param name="soil">Whether to draw the soil beneath members on an elastic foundation too.</param>
    public static Sketch Supports(this Sketch sketch, Ink ink = Ink.Black, bool soil = true)
    {
        if (soil)
            sketch.Foundations(ink);
        var pen = new Pen(ink);
        var pinSides = PinSides(sketch);
        foreach (var node in sketch.Nodes)
        {
            if (sketch.Skeleton.Supports[node] is not { } support)
                continue;
            if (sketch.IsFlat)
                new PlaneSupportSymbol(sketch, node, support, pen).Draw(pinSides);
            else
                new SpaceSupportSymbol(sketch, node, support, pen).Draw();
            var sprung = sketch.Skeleton.Kind.Components.Where(component => support.Springs[component] != 0);
            foreach (var component in sprung)
                Spring(sketch, node, component, pen);
        }
        return sketch;
    }

    /// <summary>How far the symbol of a node's support may reach on one side, in pixels.</summary>
    public static double SupportReach(this Sketch sketch, int node, Vec side)
    {
        if (sketch.Skeleton.Supports[node] is not { } support)
            return BareNodeReach;
        var missesSymbol = sketch.Clearance(node, side) > BesideSymbol;
        if (missesSymbol)
            return ReachBesideSymbol;
        var hasSprings = support.Springs != default;
        if (hasSprings)
            return SpringReach;
        var isClamp = support.Fixed.Has(Component.Rz);
        return isClamp ? ClampReach : PinReach;
    }

    /// <summary>
    /// The sides that a pin may stand on, best first. A side that is clear at every pin of the structure is preferred,
    /// so that pins on a wall all face one way.
    /// </summary>
    private static Vec[] PinSides(Sketch sketch)
    {
        var pins = sketch
            .Nodes.Where(node => sketch.Skeleton.Supports[node]?.Fixed == (Freedom.Ux | Freedom.Uy))
            .ToList();
        // Room is in degrees, at the most crowded pin. Beneath the node wins whenever it has enough.
        double Merit(Vec side)
        {
            var room = pins.Select(node => Math.Round(sketch.Clearance(node, side)))
                .DefaultIfEmpty(Sketch.AllClear)
                .Min();
            if (room < SharedClearance)
                return 0;
            return side == -Vec.UnitY ? double.PositiveInfinity : room;
        }
        return [.. Sides.OrderByDescending(Merit)];
    }

    /// <summary>
    /// Draws one of a support's springs from its node to the ground: a spiral for a rotation, or else a zigzag.
    /// </summary>
    /// <param name="component">0 to 2 for a translation along x, y or z, and 3 to 5 for a rotation about it.</param>
    private static void Spring(Sketch sketch, int node, int component, Pen pen)
    {
        var at = sketch.At(node);
        var isRotational = Component.IsRotation(component);
        var axis = sketch.Heading(sketch.Skeleton.NodeAxes(node).ToGlobal(Vec.Axis(component % 3)));
        // In a plane, a rotation's axis points out of the page, so its spring takes whichever side is most open.
        var way = isRotational && sketch.IsFlat ? sketch.Open(node) : sketch.Clearest(node, Clearance, -axis, axis);
        var foot = at + (isRotational ? SpiralReach : ZigzagLength) * way;
        if (isRotational)
        {
            sketch.Canvas.Spiral(pen, at, SpiralRadius, way);
            sketch.Canvas.Line(pen, at + SpiralRadius * way, foot);
        }
        else
            sketch.Canvas.Zigzag(pen, at, foot);
        sketch.Canvas.Ground(pen, foot, way, HalfGround);
        sketch.Occupy(node, way);
    }
}
