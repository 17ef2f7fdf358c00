namespace Lintel.Display.Results;

/// <summary>Draws a solved structure's elastic curve, and marks one movement on it.</summary>
internal sealed class DeflectedFigure
{
    // Sizes in pixels.
    private const double ShortestArrow = 6;
    private const double DotRadius = 2.6;

    private static readonly Pen ArrowPen = new(Ink.Purple, 1.1);
    private static readonly Pen LeaderPen = new(Ink.Purple, 0.9, Dash.Dotted);

    private readonly Sketch sketch;
    private readonly DisplacedShape shape;
    private readonly double magnification;

    // The point that moves furthest.
    private readonly Element furthestMember;
    private readonly double furthestAt;

    public DeflectedFigure(Solution solution, Writer writer, FigureSize size)
    {
        sketch = new Sketch(solution.Skeleton, writer, size).Ghost();
        shape = solution.DisplacedShape;
        (magnification, furthestMember, furthestAt) = sketch.ElasticCurve(solution);
    }

    private bool IsStill => shape.Translation(furthestMember, furthestAt) == default;

    private Tex LargestMovement =>
        sketch.Writer.Value(shape.Translation(furthestMember, furthestAt).Length, Quantity.Displacement);

    public void MarkLargest()
    {
        if (!IsStill)
            Mark(furthestMember, furthestAt, $@"\delta_\max = {LargestMovement}", along: default);
    }

    /// <summary>
    /// Marks the movement that the unit-load method finds: at each unit load, along its direction. Only the point that
    /// moves furthest has the label.
    /// </summary>
    public void MarkSought(IReadOnlyList<Load> unitLoads, Tex label)
    {
        var places = unitLoads.Select(shape.PlaceOf).OfType<LoadedPoint>();
        foreach (var (point, direction) in places.OrderByDescending(place => shape.Translation(place.Point).Length))
        {
            Mark(point.Element, point.At, label, direction);
            label = Tex.Empty;
        }
    }

    public Figure Finish() =>
        sketch.NodeNames(Ink.Grey).Finish(sketch.Writer.Say("result.deflectedAlt", LargestMovement), Caption());

    /// <summary>
    /// Marks where a point of a member moves to: an arrow for its movement along a direction, and dots for the rest.
    /// </summary>
    /// <param name="along">That unit direction, or zero for dots alone.</param>
    private void Mark(Element member, double at, Tex text, Vec along)
    {
        var position = member.Point(at);
        var shift = magnification * shape.Translation(member, at);
        var from = sketch.At(position);
        var corner = sketch.At(position + shift.Dot(along) * along);
        var to = sketch.At(position + shift);

        var hasArrow = (corner - from).Length > ShortestArrow;
        if (hasArrow)
            sketch.Canvas.Arrow(ArrowPen, from, corner);
        sketch.Canvas.Line(LeaderPen, hasArrow ? corner : from, to);
        sketch.Canvas.Circle(null, new Fill(Ink.Purple), to, DotRadius);
        if (hasArrow)
            sketch.Canvas.Label(text, corner, (corner - from).Unit, Ink.Purple);
        else
            sketch.Canvas.Label(text, to, sketch.Heading(shift), Ink.Purple);
    }

    private Line Caption()
    {
        if (IsStill)
            return sketch.Writer.Say("result.still");

        // Where the loads or the stiffness are letters, the movements have no size that could be magnified.
        var isToScale =
            sketch.Skeleton.Model.Notation is
            { Stiffness: null, Symbols: { Force: null, LineLoad: null, Length: null } };
        return isToScale
            ? sketch.Writer.Say("result.deflectedScale", magnification)
            : sketch.Writer.Say("result.deflected");
    }
}
