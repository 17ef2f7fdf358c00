namespace Lintel.Display.ForceMethod;

/// <summary>Draws the cuts of a released structure on its moved shape. Sizes are in pixels.</summary>
internal static class OpenCutPainter
{
    /// <summary>The narrowest gap that is drawn. A smaller gap or overlap looks like a closed cut.</summary>
    private const double NarrowestGap = 4;

    private const double FaceHalfWidth = 5.5;

    private static readonly Pen OverlapPen = new(Ink.Purple, 5);
    private static readonly Pen FacePen = new(Ink.Purple, 1.2);
    private static readonly Pen Eraser = new(Ink.Paper, 4);

    /// <summary>
    /// Parts each cut member of an elastic curve that is already drawn, so that the movement at the cut shows as a gap
    /// or an overlap and not as a stretch of the member.
    /// </summary>
    /// <param name="moved">The solution that was drawn, whose dislocations are the movements at the cuts.</param>
    /// <param name="magnification">The factor by which its movements were drawn.</param>
    public static void OpenCuts(
        this Sketch sketch,
        IEnumerable<Redundant> released,
        Solution moved,
        double magnification
    )
    {
        var cuts = released.OfType<SectionRedundant>().Where(force => !force.IsBending);
        foreach (var cut in cuts.DistinctBy(force => (force.Element, force.At)))
        {
            var (back, front, along) = cut.Element.IsBeam
                ? FacesInBeam(sketch, cut, moved, magnification)
                : FacesInBar(sketch, cut, moved, magnification);
            Draw(sketch, back, front, along);
        }
    }

    /// <summary>How far the face after a cut has moved from the face before it, in the section's axes.</summary>
    private static Vec Slip(SectionRedundant cut, Solution moved)
    {
        var jumps = moved.State.Loading.Loads.OfType<Dislocation>();
        var here = jumps.Where(jump => jump.Member == cut.Element.Name && jump.At == cut.At);
        return here.Aggregate(default(Vec), (sum, jump) => sum + jump.Jump.Linear);
    }

    /// <summary>
    /// Where the two faces of a cut in a bar are drawn. Both pieces stay on the line between the moved joints, and the
    /// faces are parted by the slip at the cut.
    /// </summary>
    private static CutFaces FacesInBar(Sketch sketch, SectionRedundant cut, Solution moved, double magnification)
    {
        var bar = cut.Element;
        var start = bar.Origin + magnification * moved.Movement(bar.Start).Linear;
        var end = bar.Point(bar.Length) + magnification * moved.Movement(bar.End).Linear;
        var along = (end - start).Unit;
        var back = start + ReleasePainter.CutShare * bar.Length * along;
        var front = back + magnification * Slip(cut, moved).X * along;
        return new CutFaces(sketch.At(back), sketch.At(front), sketch.Heading(along));
    }

    /// <summary>
    /// Where the two faces of a cut in a beam are drawn: the back one on the elastic curve just before the cut, and the
    /// front one moved from it by the slip at the cut.
    /// </summary>
    private static CutFaces FacesInBeam(Sketch sketch, SectionRedundant cut, Solution moved, double magnification)
    {
        var beam = cut.Element;
        var axes = beam.AxesAt(cut.At);
        var justBefore = cut.At - Tolerance.Unseen * beam.Length;
        var shift =
            justBefore < 0 ? moved.Movement(beam.Start).Linear : moved.DisplacedShape.Translation(beam, justBefore);
        var back = beam.Point(cut.At) + magnification * shift;
        var front = back + magnification * axes.ToGlobal(Slip(cut, moved));
        return new CutFaces(sketch.At(back), sketch.At(front), sketch.Heading(axes.X));
    }

    /// <summary>
    /// Draws a cut that has moved: a thick line where the two pieces overlap, and otherwise a gap with a stroke on each
    /// face.
    /// </summary>
    /// <param name="back">Where the face before the cut is on the page.</param>
    /// <param name="front">Where the face after it is.</param>
    /// <param name="along">The member's direction on the page.</param>
    private static void Draw(Sketch sketch, Vec back, Vec front, Vec along)
    {
        var gap = front - back;
        // A gap too narrow to see is widened to the narrowest that shows.
        if (gap.Length < NarrowestGap)
        {
            sketch.Cut(back + gap / 2, along, NarrowestGap / 2, Ink.Purple);
            return;
        }
        var areInLine = Math.Abs(gap.Dot(along.Left)) < NarrowestGap;
        var havePassedEachOther = gap.Dot(along) < 0;
        if (areInLine && havePassedEachOther)
        {
            sketch.Canvas.Line(OverlapPen, back, front);
            return;
        }

        var across = FaceHalfWidth * along.Left;
        sketch.Canvas.Line(Eraser, back, front);
        sketch.Canvas.Line(FacePen, back - across, back + across);
        sketch.Canvas.Line(FacePen, front - across, front + across);
    }

    /// <summary>On the page: the faces before and after a cut, and the way that the member runs there.</summary>
    private readonly record struct CutFaces(Vec Back, Vec Front, Vec Along);
}
