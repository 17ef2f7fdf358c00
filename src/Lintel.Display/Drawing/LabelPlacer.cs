namespace Lintel.Display.Drawing;

internal sealed record LabelRequest(Tex Text, IReadOnlyList<(Vec Anchor, Vec Towards)> Places, Ink Ink, double Size);

/// <summary>
/// Finds each label the cheapest spot: near its anchor, on the side asked for, and across no line. It never accepts a
/// spot that overlaps another label, and it draws a leader, clear of other labels, to one that ends up far away.
/// </summary>
internal sealed class LabelPlacer
{
    private const double Gap = 3.5,
        RingStep = 5,
        LeaderBeyond = 20,
        CrossingCost = 45,
        NextPlaceCost = 2.5;

    private static readonly double[] Turns = [0, 25, -25, 50, -50, 80, -80, 115, -115, 150, -150, 180];

    private readonly List<(Vec From, Vec To, double Margin)> segments = [];
    private readonly List<Box> taken = [];

    public LabelPlacer(IEnumerable<Shape> obstacles)
    {
        foreach (var shape in obstacles)
            if (shape.Radius > 0)
                AddPath(
                    [.. Enumerable.Range(0, 12).Select(i => shape.Points[0] + shape.Radius * Vec.Heading(30 * i))],
                    closed: true,
                    0.5
                );
            else
                foreach (var ring in shape.Holes.Prepend(shape.Points))
                    AddPath(ring, shape.Closed, (shape.Pen?.Width ?? 0) / 2);
    }

    public List<Shape> Leaders { get; } = [];

    public Label Place(LabelRequest request)
    {
        var runs = MathRuns.Of(request.Text);
        var (width, height) = TextMetrics.Measure(runs, request.Size);
        var (best, bestCost, from) = (default(Box), double.PositiveInfinity, default(Vec));
        for (var ring = 0; ring * RingStep < bestCost; ring++)
            foreach (var (index, (anchor, towards)) in request.Places.Index())
            foreach (var turn in Turns)
            {
                var cost = ring * RingStep + Math.Abs(turn) / 9 + index * NextPlaceCost;
                if (cost >= bestCost)
                    break;
                var box = Spot(anchor, towards, turn, ring, width, height);
                if (taken.Exists(box.Overlaps))
                    continue;
                cost += CrossingCost * Crossings(box);
                if (
                    cost < bestCost
                    && box.Nearest(anchor) is var end
                    && (end - anchor).Length > LeaderBeyond
                    && taken.Exists(label => label.IsCrossedBy(anchor, end))
                )
                    cost += 2 * CrossingCost;
                if (cost < bestCost)
                    (best, bestCost, from) = (box, cost, anchor);
            }
        taken.Add(best.Grown(1));
        var near = best.Nearest(from);
        if ((near - from).Length > LeaderBeyond)
        {
            Leaders.Add(new Shape([from + 3 * (near - from).Unit, near], new Pen(request.Ink, 0.6)));
            segments.Add((from, near, 0));
        }
        return new Label(best.Centre, request.Text, runs, request.Ink, request.Size, best);
    }

    /// <summary>The box that lies just beyond the line through the anchor, square to the turned direction.</summary>
    private static Box Spot(Vec anchor, Vec towards, double turn, int ring, double width, double height)
    {
        var centre = anchor;
        if (towards != default || ring > 0)
        {
            var way = Vec.Polar(Math.Atan2(towards.Y, towards.X) + double.DegreesToRadians(turn));
            var corner = new Vec(
                Math.Clamp(1.6 * way.X, -1, 1) * width / 2,
                Math.Clamp(1.6 * way.Y, -1, 1) * height / 2
            );
            centre += (Gap + ring * RingStep) * way + corner;
        }
        return new Box(centre.X - width / 2, centre.Y - height / 2, centre.X + width / 2, centre.Y + height / 2);
    }

    private double Crossings(Box box)
    {
        var count = 0;
        foreach (var (from, to, margin) in segments)
            if (box.Grown(margin).IsCrossedBy(from, to) && ++count == 3)
                break;
        return count == 0 ? 0 : 0.75 + count / 4.0;
    }

    private void AddPath(IReadOnlyList<Vec> points, bool closed, double margin)
    {
        for (var i = closed ? 0 : 1; i < points.Count; i++)
            segments.Add((points[i == 0 ? points.Count - 1 : i - 1], points[i], margin));
    }
}
