namespace Lintel.Display.Influence;

/// <summary>
/// A structure with an influence line beneath it: directly beneath where the path runs across the page, and otherwise
/// unrolled. Sizes are in pixels.
/// </summary>
internal sealed class LineFigure
{
    private const double PeakHeight = 52;
    private const double GapBelowStructure = 44;
    private const double NarrowestUnrolled = 240;
    private const double WidestUnrolled = 600;
    private const double TickHalfHeight = 3;

    /// <summary>The room that an ordinate's label takes beyond the line.</summary>
    private const double LabelRoom = 22;

    /// <summary>With more key points than this, only the two peaks are labelled.</summary>
    private const int MostLabels = 24;

    private readonly InfluenceLine line;
    private readonly Writer writer;
    private readonly Sketch sketch;

    /// <summary>What the structure and its loads cover.</summary>
    private readonly Box structureBounds;
    private readonly bool isBeneathPath;
    private readonly double pixelsPerOrdinate;
    private readonly double baselineY;

    /// <summary>
    /// Draws the structure, and beneath it the influence line on a baseline that has a tick for each node.
    /// </summary>
    /// <param name="drawLoads">Draws whatever stands on the structure.</param>
    public LineFigure(InfluenceLine line, Writer writer, Action<Sketch>? drawLoads = null)
    {
        this.line = line;
        this.writer = writer;
        sketch = new Sketch(Path.Skeleton, writer).Structure();
        sketch.MarkResponse(line.Response);
        drawLoads?.Invoke(sketch);
        sketch.NodeNames();

        structureBounds = sketch.Canvas.Bounds;
        isBeneathPath = RunsAcrossPage();
        pixelsPerOrdinate = line.Peak == 0 ? 0 : PeakHeight / line.Peak;
        baselineY = structureBounds.Bottom - GapBelowStructure - pixelsPerOrdinate * Math.Max(line.Max.Value, 0);

        sketch.Canvas.Line(new Pen(Ink.Black, 1.2), At(0, 0), At(Path.Length, 0));
        foreach (var leg in Path.Legs)
            MarkNode(leg.FirstNode, leg.From);
        MarkNode(Path.Legs[^1].LastNode, Path.Length);
        var isStraight = Path.Legs.TrueForAll(leg => leg.Element.Line.IsStraight);
        DiagramPainter.Area(sketch, line.Curve, At, line.Clean, isStraight, []);
    }

    private LoadPath Path => line.Path;

    /// <summary>Labels the ends, corners, jumps and peaks.</summary>
    public LineFigure KeyOrdinates()
    {
        var points = line.KeyPoints.Count <= MostLabels ? line.KeyPoints : [line.Max, line.Min];
        var largestFirst = points.Where(point => point.Value != 0).OrderByDescending(point => Math.Abs(point.Value));
        foreach (var (at, value) in largestFirst)
            Label(at, value, DiagramPainter.InkOf(value));
        return this;
    }

    /// <summary>Draws and labels one ordinate.</summary>
    public void Ordinate(double distance, double value)
    {
        sketch.Canvas.Line(new Pen(Ink.Black, 1.8), At(distance, 0), At(distance, value));
        sketch.Canvas.Circle(null, new Fill(Ink.Black), At(distance, value), 3);
        Label(distance, value, Ink.Black);
    }

    /// <summary>Keeps room for a label at every corner, so that the frames of a live figure do not shift.</summary>
    public void Reserve()
    {
        const double labelWidth = 45;
        const double labelHeight = 24;
        foreach (var ordinate in new[] { line.Max.Value, line.Min.Value })
        {
            var beyond = ordinate > 0 ? labelHeight : -labelHeight;
            sketch.Canvas.Include(At(0, ordinate) + new Vec(-labelWidth, beyond));
            sketch.Canvas.Include(At(Path.Length, ordinate) + new Vec(labelWidth, beyond));
        }
    }

    /// <param name="caption">By default it names the response.</param>
    public Figure Finish(Line? caption = null)
    {
        caption ??= writer.Column(
            writer.Say("line.caption", line.Response.Description),
            line.Response.OrdinateQuantity
        );
        return sketch.Finish(caption, caption);
    }

    /// <summary>The place on the page of an ordinate at a distance along the path.</summary>
    private Vec At(double distance, double ordinate) =>
        new(isBeneathPath ? XBeneathPath(distance) : XUnrolled(distance), baselineY + pixelsPerOrdinate * ordinate);

    private double XBeneathPath(double distance) => sketch.At(Path.Point(distance)).X;

    /// <summary>
    /// The x on the page of a distance along the path, when the path is laid out straight under the structure.
    /// </summary>
    private double XUnrolled(double distance)
    {
        var width = Math.Clamp(Path.Length * sketch.Scale, NarrowestUnrolled, WidestUnrolled);
        return structureBounds.Centre.X + width * (distance / Path.Length - 0.5);
    }

    /// <summary>
    /// Whether the path, in a flat drawing, keeps moving right or keeps moving left, and is nowhere nearly upright.
    /// </summary>
    private bool RunsAcrossPage()
    {
        const int steps = 40;
        const double leastCosine = 0.02;
        var stepLength = Path.Length / steps * sketch.Scale;
        var cosines = new List<double>();
        double XAfter(int stepsTaken) => XBeneathPath(Path.Length * stepsTaken / steps);
        for (var step = 0; step < steps; step++)
            cosines.Add((XAfter(step + 1) - XAfter(step)) / stepLength);

        var keepsRight = cosines.Min() > leastCosine;
        var keepsLeft = cosines.Max() < -leastCosine;
        return sketch.IsFlat && (keepsRight || keepsLeft);
    }

    /// <summary>
    /// Draws a node's tick on the baseline. A dotted line ties it to the structure if that is directly above, and
    /// otherwise it is named. A crowded figure has the tick alone.
    /// </summary>
    private void MarkNode(int node, double distance)
    {
        var foot = At(distance, 0);
        sketch.Canvas.Line(new Pen(Ink.Black, 1), foot - TickHalfHeight * Vec.UnitY, foot + TickHalfHeight * Vec.UnitY);
        if (sketch.IsCrowded)
            return;
        if (!isBeneathPath)
        {
            var freeSide = line.At(distance) > 0 ? -Vec.UnitY : Vec.UnitY;
            sketch.Canvas.Label(Tex.Text(Path.Skeleton.Nodes[node].Name), foot, freeSide, Ink.Grey);
            return;
        }

        // The dotted line stops above the ordinate and its label. At a jump there are two ordinates.
        var highest = Math.Max(line.At(distance), line.Before(distance));
        var clear = highest > 0 ? pixelsPerOrdinate * highest + LabelRoom : 0;
        const double gapBelowStructure = 4;
        Vec[] ends = [new Vec(foot.X, structureBounds.Bottom - gapBelowStructure), foot + clear * Vec.UnitY];
        sketch.Canvas.Add(new Shape(ends, new Pen(Ink.Grey, 0.8, Dash.Dotted)), background: true);
    }

    private void Label(double distance, double value, Ink ink)
    {
        var text = writer.Bare(value, line.Response.OrdinateQuantity);
        sketch.Canvas.Label(text, At(distance, value), value < 0 ? -Vec.UnitY : Vec.UnitY, ink, size: 12.5);
    }
}
