namespace Lintel.Display.Drawing;

/// <param name="Places">Each point that the label may stand beside, with the side; the first is preferred.</param>
internal sealed record LabelRequest(Tex Text, IReadOnlyList<(Vec Anchor, Vec Towards)> Places, Ink Ink, double Size);

/// <summary>
/// Finds each label the cheapest spot: near its anchor, on the side asked for, and across no line. It never accepts a
/// spot that overlaps another label, and it draws a leader, clear of other labels, to one that ends up far away.
/// </summary>
internal sealed class LabelPlacer
{
    // Sizes in pixels. Spots are tried in rings about the anchor.
    private const double FirstRing = 3.5;
    private const double RingStep = 5;
    private const double LabelMargin = 1;
    private const double CircleMargin = 0.5;
    private const double LeaderBeyond = 20;
    private const double LeaderGap = 3;
    private const double LeaderWidth = 0.6;

    // Each cost is the pixels of extra distance that would be as bad.
    private const double DegreesPerCost = 9;
    private const double NextPlaceCost = 2.5;
    private const double CrossingCost = 45;
    private const double FurtherCrossingCost = CrossingCost / 4;
    private const double LeaderCrossingCost = 2 * CrossingCost;
    private const int MostCrossingsCounted = 3;

    /// <summary>A circle is avoided as a polygon of this many sides.</summary>
    private const int CircleSides = 12;

    /// <summary>Above 1, so that a label on a diagonal stands by its corner and not over its anchor.</summary>
    private const double CornerReach = 1.6;

    /// <summary>The degrees away from the side asked for that are tried, cheapest first.</summary>
    private static readonly double[] Turns = [0, 25, -25, 50, -50, 80, -80, 115, -115, 150, -150, 180];

    private readonly List<Stroke> strokes = [];
    private readonly List<Box> taken = [];

    /// <summary>Breaks the shapes' outlines into straight pieces, for labels to keep off.</summary>
    public LabelPlacer(IEnumerable<Shape> obstacles)
    {
        foreach (var shape in obstacles)
        {
            var isCircle = shape.Radius > 0;
            if (isCircle)
            {
                AddPath(Circumference(shape.Points[0], shape.Radius), closed: true, CircleMargin);
                continue;
            }
            var halfLineWidth = (shape.Pen?.Width ?? 0) / 2;
            foreach (var outline in shape.Holes.Prepend(shape.Points))
                AddPath(outline, shape.Closed, margin: halfLineWidth);
        }
    }

    public List<Shape> Leaders { get; } = [];

    /// <summary>
    /// Gives a label the best spot that is still free, with a leader line if that is far from its anchor.
    /// </summary>
    public Label Place(LabelRequest request)
    {
        var runs = MathRuns.Of(request.Text);
        var (width, height) = TextMetrics.Measure(runs, request.Size);
        var (box, anchor, _) = Cheapest(request.Places, new Vec(width, height));
        taken.Add(box.Grown(LabelMargin));

        var nearest = box.Nearest(anchor);
        if ((nearest - anchor).Length > LeaderBeyond)
        {
            var start = anchor + LeaderGap * (nearest - anchor).Unit;
            Leaders.Add(new Shape([start, nearest], new Pen(request.Ink, LeaderWidth)));
            strokes.Add(new Stroke(anchor, nearest, Margin: 0));
        }
        return new Label(box.Centre, request.Text, runs, request.Ink, request.Size, box);
    }

    /// <summary>
    /// Chooses where a round mark stands: the first of some points that is clear of every label and crosses the fewest
    /// lines. It is null if labels cover them all.
    /// </summary>
    public Vec? PlaceMark(IReadOnlyList<Vec> centres, double radius)
    {
        var boxes = centres.Select(centre => Box.Around([centre]).Grown(radius + LabelMargin));
        var free = boxes.Where(box => !taken.Exists(box.Overlaps)).ToList();
        if (free.Count == 0)
            return null;
        var best = free.MinBy(CostOfCrossings);
        taken.Add(best);
        return best.Centre;
    }

    private static Vec[] Circumference(Vec centre, double radius) =>
        [.. Enumerable.Range(0, CircleSides).Select(i => centre + radius * Vec.Heading(360.0 * i / CircleSides))];

    /// <summary>
    /// The box of a label that stands beside its anchor. With no direction, the first try is centred on the anchor.
    /// </summary>
    /// <param name="turn">The degrees, counter-clockwise, by which it is turned from the direction asked for.</param>
    /// <param name="ring">How many steps further out than the nearest it stands.</param>
    private static Box BoxAt(Vec anchor, Vec towards, double turn, int ring, Vec size)
    {
        var centre = anchor;
        var isOnAnchor = towards == default && ring == 0;
        if (!isOnAnchor)
        {
            var way = Vec.Polar(PageDirection.Angle(towards) + double.DegreesToRadians(turn));
            // The centre lies further out by up to half the box, so that its near edge or corner faces the anchor.
            static double Share(double part) => Math.Clamp(CornerReach * part, -1, 1);
            var edgeToCentre = new Vec(Share(way.X) * size.X / 2, Share(way.Y) * size.Y / 2);
            centre += (FirstRing + ring * RingStep) * way + edgeToCentre;
        }
        return new Box(centre.X - size.X / 2, centre.Y - size.Y / 2, centre.X + size.X / 2, centre.Y + size.Y / 2);
    }

    /// <summary>
    /// The spot of least cost for a label of some size. It tries wider and wider rings about each anchor, until
    /// distance alone costs more than the best so far.
    /// </summary>
    private Spot Cheapest(IReadOnlyList<(Vec Anchor, Vec Towards)> places, Vec size)
    {
        var best = new Spot(default, default, double.PositiveInfinity);
        for (var ring = 0; ring * RingStep < best.Cost; ring++)
        {
            foreach (var (index, (anchor, towards)) in places.Index())
            {
                foreach (var turn in Turns)
                {
                    // A spot pays for its distance, its turn from the way asked for, and being a later choice.
                    var cost = ring * RingStep + Math.Abs(turn) / DegreesPerCost + index * NextPlaceCost;
                    // The turns come smallest first, so the rest would cost no less.
                    if (cost >= best.Cost)
                        break;
                    best = Better(best, new Spot(BoxAt(anchor, towards, turn, ring, size), anchor, cost));
                }
            }
        }
        return best;
    }

    /// <summary>
    /// The cheaper of the best spot so far and a trial. The trial pays for each line that crosses it, and more if its
    /// leader (the line back to its anchor) crosses a label. One that overlaps a label always loses.
    /// </summary>
    private Spot Better(Spot best, Spot trial)
    {
        if (taken.Exists(trial.Box.Overlaps))
            return best;
        var cost = trial.Cost + CostOfCrossings(trial.Box);
        var canStillWin = cost < best.Cost;
        if (canStillWin && LeaderCrossesLabel(trial))
            cost += LeaderCrossingCost;
        return cost < best.Cost ? trial with { Cost = cost } : best;
    }

    /// <summary>
    /// Whether a spot is so far from its anchor that it needs a leader line, and that line would cross another label.
    /// </summary>
    private bool LeaderCrossesLabel(Spot spot)
    {
        var end = spot.Box.Nearest(spot.Anchor);
        return (end - spot.Anchor).Length > LeaderBeyond && taken.Exists(label => label.IsCrossedBy(spot.Anchor, end));
    }

    /// <summary>
    /// The penalty for the drawn lines that cross a label's box, as the pixels of extra distance that would be as bad.
    /// </summary>
    private double CostOfCrossings(Box box)
    {
        var count = 0;
        foreach (var stroke in strokes)
        {
            if (box.Grown(stroke.Margin).IsCrossedBy(stroke.From, stroke.To))
                count++;
            if (count == MostCrossingsCounted)
                break;
        }
        return count == 0 ? 0 : CrossingCost + (count - 1) * FurtherCrossingCost;
    }

    /// <summary>Records each straight piece of a line, for labels to keep off.</summary>
    private void AddPath(IReadOnlyList<Vec> points, bool closed, double margin)
    {
        if (closed && points.Count > 0)
            strokes.Add(new Stroke(points[^1], points[0], margin));
        for (var i = 1; i < points.Count; i++)
            strokes.Add(new Stroke(points[i - 1], points[i], margin));
    }

    /// <summary>A straight piece of a line, which labels keep a margin from.</summary>
    private readonly record struct Stroke(Vec From, Vec To, double Margin);

    private readonly record struct Spot(Box Box, Vec Anchor, double Cost);
}
