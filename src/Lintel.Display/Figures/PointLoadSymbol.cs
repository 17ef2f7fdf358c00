namespace Lintel.Display.Figures;

/// <summary>Draws a single force or couple inside a member.</summary>
/// <param name="bands">The distributed loads that are drawn on the member already.</param>
internal sealed class PointLoadSymbol(LoadedMember member, PointLoad load, List<LoadBand> bands)
{
    // Sizes in pixels. A force along the member is drawn beside it, on a short stalk.
    private const double ArrowGap = 2;
    private const double PastBand = 24;
    private const double StepAside = 8;
    private const double StalkLength = 12;
    private const double StalkWidth = 1;
    private const double CoupleDotRadius = 2.8;

    // A couple on a member's very end moves these pixels in, and rises by this much for each unit in.
    private const double EndCoupleInset = 7;
    private const double EndCoupleRise = 0.6;

    /// <summary>A band lies in an arrow's path if the cosine between their sides is above this.</summary>
    private const double SameSide = 0.7;

    private Sketch Sketch => member.Sketch;

    private Vec Point => Sketch.At(member.Element, load.At);

    private Vec Along => Sketch.Heading(member.Element.AxesAt(load.At).X);

    private Vec Above => Along.Left.Y >= 0 ? Along.Left : -Along.Left;

    /// <summary>
    /// Draws each component of the load: a moment in a plane as a curved arrow, and any other as straight.
    /// </summary>
    public void Draw()
    {
        var axes = load.Local ? member.Element.AxesAt(load.At) : Axes.Global;
        foreach (var part in ActionPainter.Parts(load.Force, axes))
        {
            var text = member.Labels.OfForce(part.Component, part.Size);
            if (part.IsMoment && Sketch.IsFlat)
                Couple(part, text);
            else
                Arrow(part, text);
        }
    }

    /// <summary>
    /// Draws a couple in a plane as a dot with a curved arrow: above the member, or below it if other loads are there.
    /// </summary>
    private void Couple(ActionPart part, Tex text)
    {
        Sketch.Canvas.Circle(null, new Fill(member.Ink), Point, CoupleDotRadius);
        var hasDistributedLoad = bands.Count > 0;
        var hasForceToo = load.Force.Linear != default;
        var isTopTaken = hasDistributedLoad || hasForceToo;
        var centre = Point;
        var side = isTopTaken ? -Above : Above;
        // At a member's end it is moved inwards, so that it does not read as a load on the node.
        if (load.At == 0 || load.At == member.Element.Length)
        {
            var inward = load.At == 0 ? Along : -Along;
            centre += EndCoupleInset * inward;
            side = (inward + EndCoupleRise * Above).Unit;
        }
        Sketch.Couple(centre, part.IsCounterClockwise, side, text, member.Ink);
    }

    /// <summary>
    /// Draws one component as a straight arrow, long enough to reach over any distributed load in its way.
    /// </summary>
    private void Arrow(ActionPart part, Tex text)
    {
        var way = Sketch.Heading(part.Direction);
        var head = Point - ArrowGap * way;
        // A force along the member would be hidden by it, so it is drawn below, on a short stalk.
        if (Math.Abs(way.Dot(Along)) > ActionPainter.Parallel)
        {
            head = Point - StepAside * Above;
            Sketch.Canvas.Line(new Pen(member.Ink, StalkWidth), Point, Point - StalkLength * Above);
        }

        // A band is the strip that a distributed load fills. The arrow crosses those here on its tail's side.
        var crossed = bands.Where(band => band.Side.Dot(-way) > SameSide && band.From <= load.At && load.At <= band.To);
        var bandTop = crossed.Select(band => band.Top).DefaultIfEmpty().Max();
        var length = Math.Max(ActionPainter.ArrowLength, bandTop + PastBand);
        Sketch.Vector(head, side: -way, way, text, member.Ink, part.IsMoment, length);
    }
}
