namespace Lintel.Display.FixedEnd;

/// <summary>A dimension under a beam, which runs from the one before it to this share of the span.</summary>
internal sealed record SpanMark(string Label, double To);

/// <summary>Draws a clamped beam of unit length under one standard load or movement.</summary>
internal static class StandardLoadFigure
{
    /// <summary>How far the dimensions stand below the beam at least, and below whatever hangs lower.</summary>
    private const double LeastDrop = 26;
    private const double Clearance = 8;

    /// <summary>Room at the sides and above, so that every beam of the table is drawn in the same place.</summary>
    private const double SideRoom = 30;
    private const double Headroom = 20;

    /// <summary>
    /// Draws a clamped beam of the table of fixed-end moments, under its one load or imposed movement.
    /// </summary>
    /// <param name="marks">The dimensions to draw beneath it.</param>
    public static Figure Draw(Solution solved, SpanMark[] marks, Line title, Writer writer)
    {
        var model = solved.Skeleton.Model;
        var sketch = new Sketch(solved.Skeleton, writer.In(model.Notation), FigureSize.Small);
        var load = model.Loads.Items[0];
        if (load is Settlement settlement)
            DrawMovement(sketch, solved, isRotation: settlement.Movement.Angular != default, writer.EndMomentSign);
        else if (load is Temperature)
            sketch.Structure().Beside(sketch.Elements[0], Tex.Raw(@"T' = \mathrm dT/\mathrm dy"), Ink.Orange);
        else
            sketch.Structure().Loads();

        DrawDimensions(sketch, marks);
        // The same room is kept round every beam, so that they line up in the table.
        sketch.Canvas.Include(sketch.At(0) + new Vec(-SideRoom, Headroom));
        sketch.Canvas.Include(sketch.At(1) + new Vec(SideRoom, 0));
        return sketch.NodeNames().Finish(title, title);
    }

    /// <summary>The elastic curve, with θ over the end that turns or Δ beside the end that settles.</summary>
    /// <param name="sense">The positive rotation: 1 for counter-clockwise, and -1 for clockwise.</param>
    private static void DrawMovement(Sketch sketch, Solution solved, bool isRotation, int sense)
    {
        var (magnification, _, _) = sketch.Ghost().ElasticCurve(solved);
        // The span and the imposed movement are both 1, so the labels' places are shares of them.
        Vec Beside(double along, double deflection) =>
            sketch.At(sketch.Elements[0].Point(along) + magnification * new Vec(0, deflection));
        if (isRotation)
            sketch.Canvas.Label(Tex.Raw(@"\theta"), Beside(0.1, 0.08 * sense), sense * Vec.UnitY, Ink.Purple);
        else
            sketch.Canvas.Label(Tex.Raw(@"\Delta"), Beside(1, -0.7), -Vec.UnitX, Ink.Purple);
    }

    private static void DrawDimensions(Sketch sketch, SpanMark[] marks)
    {
        var drop = Math.Min(-LeastDrop, sketch.Canvas.Bounds.Bottom - Clearance) * Vec.UnitY;
        Vec Below(double along) => sketch.At(sketch.Elements[0], along) + drop;
        var from = 0.0;
        foreach (var mark in marks)
        {
            sketch.Canvas.Dimension(Below(from), Below(mark.To), Tex.Raw(mark.Label), -Vec.UnitY);
            from = mark.To;
        }
    }
}
