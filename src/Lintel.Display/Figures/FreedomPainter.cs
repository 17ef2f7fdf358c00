namespace Lintel.Display.Figures;

/// <summary>Draws freedoms as small arrows in their positive sense.</summary>
internal static class FreedomPainter
{
    // Sizes in pixels.
    private const double PenWidth = 1.4;
    private const double ArrowGap = 6;
    private const double ArrowLength = 27;
    private const double TurnRadius = 17;

    /// <summary>In space a rotation's arrow starts beyond that of the translation along the same axis.</summary>
    private const double PastTranslation = 38;

    // An arrow that would lie on a member steps aside and forward. A label beside an arrow stands back from its tip.
    private const double StepAside = 6;
    private const double StepForward = 4;
    private const double LabelBack = 4;
    private const double LabelAside = 2;

    // The degrees that must be clear about an arrow and about a turn, and the radians that a turn sweeps.
    private const double ArrowClearance = 12;
    private const double TurnClearance = 44;
    private const double TurnSweep = 2.9;

    private static readonly Vec[] Corners = PageDirection.AtDegrees(135, 225, 315, 45);

    public static Sketch Freedoms(this Sketch sketch, IEnumerable<(int Freedom, Tex Label, Ink Ink)> freedoms)
    {
        // Translations come first, because their directions are fixed and a rotation can take any free corner.
        foreach (var (freedom, label, ink) in freedoms.OrderBy(entry => sketch.Skeleton.IsRotation(entry.Freedom)))
        {
            var node = sketch.Skeleton.NodeOf(freedom);
            var pen = new Pen(ink, PenWidth);
            if (sketch.Skeleton.IsRotation(freedom) && sketch.IsFlat)
                Turn(sketch, node, label, pen);
            else
                Arrow(sketch, node, sketch.Skeleton.ComponentOf(freedom), label, pen);
        }
        return sketch;
    }

    /// <summary>Draws a plane rotation: a counter-clockwise arrow on a free side of its node.</summary>
    private static void Turn(Sketch sketch, int node, Tex label, Pen pen)
    {
        var at = sketch.At(node);
        var side = sketch.Clearest(node, TurnClearance, Corners);
        sketch.Canvas.Turn(pen, at, TurnRadius, PageDirection.Angle(side), counterClockwise: true, TurnSweep);
        sketch.Canvas.Label(label, at + TurnRadius * side, side, pen.Ink);
        sketch.Occupy(node, side);
    }

    /// <summary>Draws a translation's arrow from its node or, in space, a rotation's double arrow.</summary>
    private static void Arrow(Sketch sketch, int node, int component, Tex label, Pen pen)
    {
        var isRotation = Component.IsRotation(component);
        // Components 0 to 2 are along x, y and z, and 3 to 5 are about the same axes.
        var axis = Vec.Axis(component % 3);
        var way = sketch.Heading(sketch.Skeleton.NodeAxes(node).ToGlobal(axis));
        var origin = sketch.At(node);
        // An arrow that would lie on a member or a symbol is moved to its lower side.
        if (sketch.Clearance(node, way) < ArrowClearance)
            origin += StepAside * -PageDirection.Upper(way.Left) + StepForward * way;

        // In space a translation has an arrow on the same axis, so the rotation's starts beyond it.
        var gap = isRotation && sketch.Skeleton.Kind == Kind.Space ? PastTranslation : ArrowGap;
        var tip = origin + (gap + ArrowLength) * way;
        sketch.Canvas.Arrow(pen, origin + gap * way, tip, heads: isRotation ? 2 : 1);

        (Vec, Vec) Beside(Vec side) => (tip - LabelBack * way + LabelAside * side, side);
        sketch.Canvas.Label(label, [(tip, way), Beside(way.Left), Beside(-way.Left)], pen.Ink);
        sketch.Occupy(node, way);
    }
}
