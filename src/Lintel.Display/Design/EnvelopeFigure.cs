namespace Lintel.Display.Design;

/// <summary>Draws the band between two bounds: the greatest in a full line and the least in a broken one.</summary>
internal sealed class EnvelopeFigure
{
    /// <summary>How much taller than an ordinary diagram an envelope is drawn.</summary>
    private const double Enlargement = 1.25;

    /// <summary>The least share of the envelope's peak that is labelled.</summary>
    private const double LeastLabelled = 0.06;

    // In pixels.
    private const double SampleSpacing = 5;
    private const double LabelSize = 12.5;
    private const double SamePlace = 4;
    private const double LabelSpacing = 50;

    private static readonly Pen UpperPen = new(Ink.Blue, 1.4);
    private static readonly Pen LowerPen = new(Ink.Red, 1.4, Dash.Dashed);

    private readonly EnvelopeDiagram envelope;
    private readonly Writer writer;
    private readonly Skeleton skeleton;
    private readonly Sketch sketch;
    private readonly DiagramLayout layout;
    private readonly double peak;

    private EnvelopeFigure(EnvelopeDiagram envelope, Writer writer, FigureSize size)
    {
        this.writer = writer;
        skeleton = envelope.Scenarios.Skeleton;
        sketch = new Sketch(skeleton, writer, size, envelope.Upper.Only is { } only ? [skeleton.Elements[only]] : null);
        // Members in line take the signs of one direction, whichever way each was entered.
        this.envelope = envelope.WithRunSigns(sketch.Runs);
        peak = this.envelope.Peak;
        layout = new DiagramLayout(sketch, Effect, peak == 0 ? 0 : Enlargement * sketch.Height() / peak);
    }

    private Effect Effect => envelope.Effect;

    public static Figure Draw(EnvelopeDiagram envelope, Writer writer, FigureSize size = FigureSize.Full) =>
        new EnvelopeFigure(envelope, writer, size).Draw();

    private Figure Draw()
    {
        // Only is set where the figure is of one member, which is drawn without supports.
        if (envelope.Upper.Only is null)
            sketch.Supports(Ink.Grey, soil: false);
        foreach (var member in envelope.Upper.Members)
            DrawBand(member);
        LabelPeaks();
        sketch.Signs(Effect, [.. envelope.Upper.Members.Where(ActsOn).Select(member => skeleton.Elements[member])]);

        var name = ResultFigures.Name(Effect, skeleton.Kind, writer);
        var least = writer.Value(envelope.Lower.Min.Value, Effect.Quantity);
        var greatest = writer.Value(envelope.Upper.Max.Value, Effect.Quantity);
        var description = writer.Say("result.diagramAlt", name, least, greatest);
        var caption = writer.Say("combo.caption", writer.Column(name, Effect.Quantity));
        return sketch.Members().Joints().NodeNames(Ink.Grey).Finish(description, caption);
    }

    /// <summary>Whether either bound of a member is anywhere other than zero.</summary>
    private bool ActsOn(int member) =>
        envelope.Upper.Of(member).Largest.Value != 0 || envelope.Lower.Of(member).Largest.Value != 0;

    /// <summary>The point on the page at which a value is drawn, at a distance along a member.</summary>
    private Vec Tip(int member, double at, double value) => layout.Tip(skeleton.Elements[member], at, value);

    /// <summary>The points on the page of the envelope's upper or lower curve along a member.</summary>
    private List<Vec> Trace(Diagram bound, int member)
    {
        var points = new List<Vec>();
        foreach (var piece in bound.Curve(member).Pieces)
        {
            var count = (int)Math.Ceiling((piece.To - piece.From) * sketch.Scale / SampleSpacing);
            for (var i = 0; i <= count; i++)
            {
                var at = piece.From + (piece.To - piece.From) * i / count;
                points.Add(Tip(member, at, piece.At(at)));
            }
        }
        return points;
    }

    /// <summary>Draws a member's greatest and least curves, and shades the band between them.</summary>
    private void DrawBand(int member)
    {
        var upper = Trace(envelope.Upper, member);
        var lower = Trace(envelope.Lower, member);
        var start = Tip(member, 0, 0);
        var end = Tip(member, skeleton.Elements[member].Length, 0);
        var band = new Shape([.. upper, .. Enumerable.Reverse(lower)], null, new Fill(Ink.Grey, 0.22), Closed: true);
        sketch.Canvas.Add(band, background: true);
        sketch.Canvas.Line(UpperPen, [start, .. upper, end]);
        sketch.Canvas.Line(LowerPen, [start, .. lower, end]);
    }

    /// <summary>
    /// Writes the values of the peaks, largest first, leaving out any that is too near one already written.
    /// </summary>
    private void LabelPeaks()
    {
        var peaks = sketch.IsCrowded
            ? [envelope.Upper.Max, envelope.Lower.Min]
            : envelope.Upper.Members.SelectMany(envelope.LocalPeaks);
        var notable = peaks.Where(ordinate => Math.Abs(ordinate.Value) > LeastLabelled * peak);

        var written = new List<PeakLabel>();
        foreach (var ordinate in notable.OrderByDescending(ordinate => Math.Abs(ordinate.Value)))
        {
            var member = skeleton.ElementIndex(ordinate.Member);
            var text = writer.Bare(ordinate.Value, Effect.Quantity);
            var label = new PeakLabel(ordinate, text.ToString(), Tip(member, ordinate.At, ordinate.Value));
            if (written.Exists(label.IsNeedlessBeside))
                continue;
            written.Add(label);

            // The nudge gives a direction to an ordinate that points straight out of the page.
            var outwards = Math.Sign(ordinate.Value) * layout.Side(skeleton.Elements[member], ordinate.At);
            var towards = (outwards + Tolerance.Negligible * Vec.UnitX).Unit;
            sketch.Canvas.Label(text, label.Tip, towards, DiagramPainter.InkOf(ordinate.Value), LabelSize);
        }
    }

    private sealed record PeakLabel(Ordinate Ordinate, string Text, Vec Tip)
    {
        /// <summary>
        /// Whether another label has the same text at the same place, or lies close by on the same curve.
        /// </summary>
        public bool IsNeedlessBeside(PeakLabel other)
        {
            var distance = (other.Tip - Tip).Length;
            var isOnSameCurve = other.Ordinate.Diagram == Ordinate.Diagram && other.Ordinate.Member == Ordinate.Member;
            return (other.Text == Text && distance < SamePlace) || (isOnSameCurve && distance < LabelSpacing);
        }
    }
}
