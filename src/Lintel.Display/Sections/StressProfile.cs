namespace Lintel.Display.Sections;

/// <summary>
/// The diagram of a normal stress, projected from its section along the neutral axis. A level is a distance in pixels
/// from the centroid, across that axis.
/// </summary>
internal sealed class StressProfile
{
    // In pixels.
    private const double LongestOrdinate = 70;
    private const double GapFromSection = 46;
    private const double HatchSpacing = 7;
    private const double LoadDepthOffset = 14;
    private const double ZoneDepthOffset = 40;

    private readonly SectionSketch sketch;
    private readonly SectionStress stress;
    private readonly Writer writer;
    private readonly Vec along;
    private readonly Vec across;
    private readonly double pixelsPerStress;

    /// <summary>How far the section and its forces extend towards the diagram.</summary>
    private readonly double reach;

    /// <summary>How far along the neutral axis the line of zero stress stands.</summary>
    private readonly double baseline;

    private readonly double bottom;
    private readonly double top;

    /// <summary>Lays the diagram out, in pixels from the centroid, along the neutral axis and across it.</summary>
    public StressProfile(SectionSketch sketch, SectionStress stress, Writer writer)
    {
        this.sketch = sketch;
        this.stress = stress;
        this.writer = writer;
        along = SectionSketch.Along(stress.Plane);
        across = along.Left;
        pixelsPerStress = LongestOrdinate / Math.Max(stress.Max, -stress.Min);

        var drawn = stress.Geometry.Hull.Concat(stress.Load.Forces.Select(force => force.At));
        reach = drawn.Max(point => along.Dot(sketch.Frame.Nearest(sketch.At(point))));
        // Compression is drawn back towards the section, so the line of zero stress leaves room for it.
        baseline = reach + GapFromSection + pixelsPerStress * Math.Max(0, -stress.Min);
        bottom = stress.Geometry.Hull.Min(LevelOf);
        top = stress.Geometry.Hull.Max(LevelOf);
    }

    private Canvas Canvas => sketch.Canvas;

    private bool LiftsOff => stress is NoTensionStress { LiftsOff: true };

    /// <summary>
    /// Draws each material's stress diagram beside the section, then the line of zero stress (or, if part of the
    /// section lifts off, the dimension of the zone in contact) and the labels.
    /// </summary>
    public void Draw()
    {
        foreach (var material in stress.Geometry.Regions.GroupBy(region => region.Ratio))
        {
            foreach (var (low, high) in LevelsCoveredBy(material))
                DrawWedges(low, high, material.Key);
        }
        if (LiftsOff)
            DimensionZone();
        else
            Canvas.Line(new Pen(Ink.Black), DiagramPoint(bottom, 0), DiagramPoint(top, 0));
        if (stress.Plane.IsUniform)
            LabelUniformStress();
        else
            ProjectAxisAndFibres();
    }

    private static Ink InkOf(double stress) =>
        stress switch
        {
            < 0 => Ink.Red,
            > 0 => Ink.Blue,
            _ => Ink.Black,
        };

    /// <summary>How far a point of the section lies from the centroid, across the neutral axis, in pixels.</summary>
    private double LevelOf(Vec point) => across.Dot(sketch.At(point));

    /// <summary>The point of the diagram for a stress at a level.</summary>
    private Vec DiagramPoint(double level, double value) =>
        level * across + (baseline + pixelsPerStress * value) * along;

    /// <summary>The stress at a level, in the material that has this modular ratio.</summary>
    private double StressAt(double level, double ratio) =>
        ratio * stress.Plane.At(stress.Geometry.Moments.Centroid + level / sketch.Scale * across);

    /// <summary>
    /// The ranges of level that some regions fill, with those that overlap joined. A level is a signed distance in
    /// pixels from the centroid, across the neutral axis.
    /// </summary>
    private List<(double Low, double High)> LevelsCoveredBy(IEnumerable<Region> regions)
    {
        var ranges = regions.Select(region => (Low: region.Points.Min(LevelOf), High: region.Points.Max(LevelOf)));
        var joined = new List<(double Low, double High)>();
        foreach (var range in ranges.Order())
        {
            if (joined.Count > 0 && range.Low <= joined[^1].High)
                joined[^1] = (joined[^1].Low, Math.Max(range.High, joined[^1].High));
            else
                joined.Add(range);
        }
        return joined;
    }

    /// <summary>
    /// The diagram of one material between two levels, in one piece for each sign. A level is a signed distance in
    /// pixels from the centroid, across the neutral axis.
    /// </summary>
    /// <param name="ratio">The material's modular ratio.</param>
    private void DrawWedges(double low, double high, double ratio)
    {
        var atLow = StressAt(low, ratio);
        var atHigh = StressAt(high, ratio);
        if ((atLow < 0) == (atHigh < 0))
        {
            DrawWedge(low, high, ratio);
            return;
        }
        var zero = low + (high - low) * atLow / (atLow - atHigh);
        DrawWedge(low, zero, ratio);
        DrawWedge(zero, high, ratio);
    }

    /// <summary>
    /// Shades and hatches the diagram between two levels over which the stress keeps its sign. A level is a signed
    /// distance in pixels from the centroid, across the neutral axis.
    /// </summary>
    /// <param name="ratio">The material's modular ratio.</param>
    private void DrawWedge(double from, double to, double ratio)
    {
        var middle = StressAt((from + to) / 2, ratio);
        var isOutOfContact = middle > 0 && stress is NoTensionStress;
        if (isOutOfContact)
            return;
        Vec Tip(double level) => DiagramPoint(level, StressAt(level, ratio));
        var ink = InkOf(middle);
        var fill = middle < 0 ? StressFigure.Compression : StressFigure.Tension with { Ink = ink };
        Canvas.Polygon(new Pen(ink), fill, DiagramPoint(from, 0), Tip(from), Tip(to), DiagramPoint(to, 0));

        const double EdgeClearance = 2;
        var hatchPen = new Pen(ink, Width: 0.5);
        for (var level = from + HatchSpacing; level < to - EdgeClearance; level += HatchSpacing)
            Canvas.Add(new Shape([DiagramPoint(level, 0), Tip(level)], hatchPen), background: true);
    }

    /// <summary>
    /// Draws the diagram's base line over the compressed zone, and dimensions the depths d of the load and c of the
    /// neutral axis, both from the most compressed fibre. A level is a position across that axis, in pixels.
    /// </summary>
    private void DimensionZone()
    {
        Vec OnDimensionLine(double level, double offset) => DiagramPoint(level, 0) + offset * along;
        var edge = LevelOf(stress.Geometry.Hull.MinBy(stress.Plane.At));
        var axis = LevelOf(stress.NeutralPoint);
        var load = stress.Resultant!.Value;
        var loadTick = OnDimensionLine(LevelOf(load), LoadDepthOffset);
        Tex depth = $"c = {writer.Length(((NoTensionStress)stress).Depth!.Value)}";

        Canvas.Line(new Pen(Ink.Black), DiagramPoint(edge, 0), DiagramPoint(axis, 0));
        Canvas.Dimension(OnDimensionLine(edge, LoadDepthOffset), loadTick, $"d", along);
        Canvas.Dimension(OnDimensionLine(edge, ZoneDepthOffset), OnDimensionLine(axis, ZoneDepthOffset), depth, along);
        DrawProjectionLine(sketch.At(load), loadTick, Ink.Grey);
    }

    /// <summary>
    /// Writes each material's one stress above the diagram. Materials are told apart by their modular ratios.
    /// </summary>
    private void LabelUniformStress()
    {
        foreach (var fibre in stress.Extremes.DistinctBy(fibre => fibre.Ratio))
            Canvas.Label(writer.Number(fibre.Stress), DiagramPoint(top, fibre.Stress), across, InkOf(fibre.Stress));
    }

    /// <summary>
    /// Draws dotted lines from the neutral axis and the outermost fibres across to the diagram, and writes those
    /// fibres' stresses.
    /// </summary>
    private void ProjectAxisAndFibres()
    {
        // A level is a position across the neutral axis, in pixels. The section spans from bottom to top.
        var axis = LevelOf(stress.NeutralPoint);
        if (axis > bottom && axis < top)
            DrawProjectionLine(axis * across + reach * along, DiagramPoint(axis, 0), Ink.Purple);

        // Where part of the section lifts off, a fibre with no stress is out of contact and gets no label.
        foreach (var fibre in stress.Extremes.Where(fibre => fibre.Stress != 0 || !LiftsOff))
        {
            var level = LevelOf(fibre.At);
            var signed = Tex.Raw((fibre.Stress > 0 ? "+" : "") + writer.Number(fibre.Stress));
            DrawProjectionLine(sketch.At(fibre.At), DiagramPoint(level, 0), Ink.Grey);
            Canvas.Label(
                signed,
                DiagramPoint(level, fibre.Stress),
                LabelSide(level, fibre.Stress),
                InkOf(fibre.Stress)
            );
        }
    }

    /// <summary>
    /// The direction in which a stress is written: beyond the diagram's end for an outer fibre, within a pixel of it,
    /// and otherwise beyond the ordinate's tip.
    /// </summary>
    /// <param name="level">The fibre's signed distance in pixels from the centroid, across the neutral axis.</param>
    private Vec LabelSide(double level, double value)
    {
        if (level > top - 1)
            return across;
        if (level < bottom + 1)
            return -across;
        return value < 0 ? -along : along;
    }

    private void DrawProjectionLine(Vec from, Vec to, Ink ink) =>
        Canvas.Add(new Shape([from, to], StressFigure.Projection with { Ink = ink }), background: true);
}
