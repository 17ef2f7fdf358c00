namespace Lintel.Display.Figures;

/// <summary>
/// Draws what a support of a grillage or a space structure fixes: a plate for a clamp, hollow if it slides, and a pin
/// for a ball joint; otherwise a short link along each held translation, and a note of each held rotation.
/// </summary>
internal sealed class SpaceSupportSymbol(Sketch sketch, int node, Support support, Pen pen)
{
    /// <summary>The degrees that must be clear about a pin.</summary>
    private const double PinClearance = 35;

    // Sizes in pixels.
    private const double HalfPlate = 12;
    private const double LinkLength = 20;
    private const double HalfGround = 7;

    private static readonly Fill PlateFill = new(Ink.Grey, 0.4);

    /// <summary>Lays a plate level where the members that leave it cancel out.</summary>
    private static readonly Vec TieBreak = 1e-3 * Vec.UnitY;

    private readonly Vec at = sketch.At(node);

    private Kind Kind => sketch.Skeleton.Kind;

    /// <summary>
    /// Draws a clamp as a filled plate. Any other support is built up: an open plate if no rotation is free, a pin or
    /// roller if y is held, a short bar for x or z unless a pin holds them all, and a note of the rotations that are
    /// held.
    /// </summary>
    public void Draw()
    {
        var isClamp = support.Fixed == Kind.Freedoms;
        if (isClamp)
        {
            Plate(PlateFill);
            return;
        }
        if (Kind.Components.Where(Component.IsRotation).All(IsFixed))
            Plate(fill: null);

        var isBallJoint = Kind.Components.Where(component => !Component.IsRotation(component)).All(IsFixed);
        if (IsFixed(Component.Y))
            Pin(rolls: !isBallJoint);
        if (IsFixed(Component.X) && !isBallJoint)
            Link(Vec.UnitX);
        if (IsFixed(Component.Z) && !isBallJoint)
            Link(Vec.UnitZ);
        NoteRotations();
    }

    private bool IsFixed(int component) => support.Fixed.Has(component);

    /// <summary>Draws a clamp: a square plate across the axis that the node's members run most nearly along.</summary>
    private void Plate(Fill? fill)
    {
        // The sum of the members' directions away from the node. TieBreak is tiny, and settles a draw.
        var leaving = TieBreak;
        foreach (var (element, start) in sketch.Skeleton.EndsAt[node])
            leaving += start ? element.Axes.X : -element.Axes.X;
        var normal = Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(leaving[axis]));

        var one = HalfPlate * sketch.Way(Vec.Axis((normal + 1) % 3));
        var other = HalfPlate * sketch.Way(Vec.Axis((normal + 2) % 3));
        sketch.Canvas.Polygon(pen, fill, at + one + other, at + one - other, at - one - other, at - one + other);
    }

    private void Pin(bool rolls)
    {
        var down = sketch.Clearest(node, PinClearance, -Vec.UnitY, Vec.UnitY);
        sketch.Canvas.Pin(pen, at, down, rolls);
        sketch.Occupy(node, down);
    }

    /// <summary>Draws a short bar to the ground, for a translation that is held along an axis.</summary>
    private void Link(Vec axis)
    {
        var way = sketch.Clearest(node, SupportPainter.Clearance, sketch.Heading(-axis), sketch.Heading(axis));
        var foot = at + LinkLength * way;
        sketch.Canvas.Line(pen, at, foot);
        sketch.Canvas.Ground(pen, foot, way, HalfGround);
        sketch.Occupy(node, way);
    }

    /// <summary>Writes the rotations that are held, as in "θx = θz = 0".</summary>
    private void NoteRotations()
    {
        var held = support.Fixed.Each().Where(Component.IsRotation);
        var symbols = Tex.Join(
            "=",
            held.Select(component => sketch.Writer.Symbol(StandardSymbols.Movement(Kind, component)))
        );
        if (!symbols.IsEmpty)
            sketch.Canvas.Label($"{symbols} = 0", at, sketch.Open(node), Ink.Grey, Canvas.SmallText);
    }
}
