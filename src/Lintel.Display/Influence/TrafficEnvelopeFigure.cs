namespace Lintel.Display.Influence;

/// <summary>Draws one envelope on its structure: a band between the greatest and least values.</summary>
internal sealed class TrafficEnvelopeFigure
{
    /// <summary>On a path of more members than this, only the peaks are labelled.</summary>
    private const int MostLegsWithEndLabels = 8;

    private static readonly Pen GreatestPen = new(Ink.Blue, 1.6);
    private static readonly Pen LeastPen = new(Ink.Red, 1.6, Dash.Dashed);

    private readonly TrafficEnvelopeStep envelope;
    private readonly Writer writer;
    private readonly Sketch sketch;
    private readonly DiagramLayout layout;

    /// <summary>The labels so far, so that two members that meet do not both write the value there.</summary>
    private readonly HashSet<(string Text, double X, double Y)> written = [];

    public TrafficEnvelopeFigure(TrafficEnvelopeStep envelope, Writer writer)
    {
        this.envelope = envelope;
        this.writer = writer;
        sketch = new Sketch(envelope.Path.Skeleton, writer).Supports(Ink.Grey);
        layout = new DiagramLayout(sketch, envelope.Effect, PixelsPerUnit());
    }

    private List<Leg> Legs => envelope.Path.Legs;

    /// <summary>
    /// Draws the greatest (1) and least (-1) curves along each member of the path, and shades the band between them.
    /// </summary>
    public Figure Draw()
    {
        foreach (var leg in Legs)
        {
            List<Vec> band = [.. Edge(leg, 1), .. Edge(leg, -1).Reverse()];
            sketch.Canvas.Add(new Shape(band, null, new Fill(Ink.Grey, 0.18), Closed: true), background: true);
            DrawBound(leg, 1, GreatestPen);
            DrawBound(leg, -1, LeastPen);
        }
        sketch.Signs(envelope.Effect, Legs.ConvertAll(leg => leg.Element));
        var name = ResultFigures.Name(envelope.Effect, sketch.Skeleton.Kind, writer);
        var caption = writer.Say("envelope.caption", writer.Column(name, envelope.Effect.Quantity));
        return sketch.Members().Joints().NodeNames(Ink.Grey).Finish(caption, caption);
    }

    /// <summary>The scale of the diagram, in pixels for a unit of moment or shear.</summary>
    private double PixelsPerUnit()
    {
        var points = Legs.SelectMany(leg => envelope.Bound(leg, 1).Concat(envelope.Bound(leg, -1)));
        var largest = points.Max(point => Math.Abs(point.Value));

        // Where the path is the whole structure, no other member is in the way of a taller diagram.
        var height = (sketch.Elements.Count == Legs.Count ? 2 : 1.2) * sketch.Height();
        return largest > 0 ? height / largest : 0;
    }

    /// <summary>The place on the page of a value, drawn square to the member at a distance from its start.</summary>
    private Vec Tip(Leg leg, double at, double value) => layout.Tip(leg.Element, at, value);

    /// <summary>-1 where the sign that is drawn on a member is the opposite of its own, and otherwise 1.</summary>
    private int RunSign(Leg leg) => envelope.Effect.DrawnSign(sketch.Runs, leg.Element);

    /// <summary>The points of the greatest (1) or least (-1) curve along one member.</summary>
    private IEnumerable<Vec> Edge(Leg leg, int sign) =>
        envelope.Bound(leg, RunSign(leg) * sign).Select(point => Tip(leg, point.At, RunSign(leg) * point.Value));

    /// <summary>Draws the greatest (1) or least (-1) curve along one member, and labels its peak and ends.</summary>
    private void DrawBound(Leg leg, int sign, Pen pen)
    {
        sketch.Canvas.Line(pen, Edge(leg, sign));
        // RunSign is -1 on a member that is drawn with its signs reversed, where the greatest drawn is its own least.
        var ownSign = RunSign(leg) * sign;
        var bound = envelope.Bound(leg, ownSign);
        List<(double At, double Value)> labelled = [envelope.Extreme(leg, ownSign)];
        if (Legs.Count <= MostLegsWithEndLabels)
            labelled.AddRange(bound[0], bound[^1]);

        // The greatest curve is labelled only where it is positive, and the least only where it is negative.
        foreach (var (at, ownValue) in labelled.Where(point => ownSign * point.Value > 0))
        {
            var value = RunSign(leg) * ownValue;
            var text = writer.Bare(value, envelope.Effect.Quantity);
            var tip = Tip(leg, at, value);
            var outward = (Tip(leg, at, sign) - Tip(leg, at, 0)).Unit;
            // A value that two members share at a joint is written once.
            var isFirstHere = written.Add((text.ToString(), Math.Round(tip.X), Math.Round(tip.Y)));
            if (isFirstHere)
                sketch.Canvas.Label(text, tip, outward, pen.Ink, size: 12.5);
        }
    }
}
