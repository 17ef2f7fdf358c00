namespace Lintel.Display.HandMethods;

/// <summary>Draws the whole frame with its unknowns, its props or its end moments.</summary>
internal static class HandFigures
{
    private const double RotationRadius = 19;
    private const double RotationSweep = 2.2;

    private const double MomentRadius = 13;
    private const double MomentSweep = 3;
    private const double MomentLabelSize = 12;

    /// <summary>An end moment is drawn this far from its node, or this share of a short member.</summary>
    private const double MomentInset = 31;
    private const double MomentInsetShare = 0.3;

    /// <summary>The room kept for a moment's label, so that the picture keeps its size as the moments change.</summary>
    private const double LabelRoom = 34;

    /// <summary>The clear angle beside a node, in degrees, that is enough for a straight arrow.</summary>
    private const double ArrowRoom = 28;

    /// <summary>Where round a joint its rotation may go, in degrees, best first.</summary>
    private static readonly double[] RotationHeadings = [90, 45, 135, 315, 225];

    /// <summary>The structure with each unknown drawn in its positive sense.</summary>
    public static Figure Unknowns(HandText text, Line caption)
    {
        var sketch = new Sketch(text.Skeleton, text.Writer).Structure(Ink.Grey);
        for (var sway = 0; sway < text.Frame.Sways.Count; sway++)
            sketch.AlongSway(text.Frame.Sways, sway, text.Sway(sway), Ink.Purple);
        foreach (var (joint, node) in text.Frame.Joints.Index())
        {
            var side = sketch.Clearest(node, 80, [.. RotationHeadings.Select(Vec.Heading)]);
            var facing = Math.Atan2(side.Y, side.X);
            sketch.Canvas.Turn(
                new Pen(Ink.Blue, 1.6),
                sketch.At(node),
                RotationRadius,
                facing,
                text.Sense > 0,
                RotationSweep
            );
            sketch.Canvas.Label(text.Rotation(joint), sketch.At(node) + RotationRadius * side, side, Ink.Blue);
            sketch.Occupy(node, side);
        }
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>Each end moment as an arrow on its member, drawn the way that it acts.</summary>
    /// <param name="moment">
    /// Gives an end's moment, in the reader's sign convention, from its index among the frame's forces.
    /// </param>
    /// <param name="writeSize">Writes a moment without its sign.</param>
    /// <param name="ringed">Nodes to ring.</param>
    public static Figure EndMoments(
        HandText text,
        Func<int, Term> moment,
        Func<double, Tex> writeSize,
        Line caption,
        params IEnumerable<int> ringed
    )
    {
        var sketch = new Sketch(text.Skeleton, text.Writer).Structure(Ink.Grey);
        foreach (var node in ringed)
            sketch.Canvas.Circle(new Pen(Ink.Orange, 2), new Fill(Ink.Orange, 0.25), sketch.At(node), radius: 8);
        foreach (var end in text.Frame.Ends.Where(end => !end.IsHinged))
        {
            var counterClockwise = text.Sense * moment(end.Row).Value;
            DrawEndMoment(sketch, end, counterClockwise, writeSize(Math.Abs(counterClockwise)));
        }
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>The loaded frame with a prop on each sway.</summary>
    public static Figure Propped(HandText text, Line caption)
    {
        var sketch = new Sketch(text.Skeleton, text.Writer).Structure().Loads();
        for (var sway = 0; sway < text.Frame.Sways.Count; sway++)
            sketch.AlongSway(text.Frame.Sways, sway, text.Prop(sway), Ink.Green);
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>
    /// Draws a labelled arrow in the direction of a sway: at the node that measures it or, if that has no room, at one
    /// in line that moves with it.
    /// </summary>
    public static void AlongSway(this Sketch sketch, Sways sways, int sway, Tex label, Ink ink)
    {
        var direction = sways.Direction(sway);
        var lead = sways.LeadNode(sway);
        bool IsInLine(int node) => Math.Abs((sketch.At(node) - sketch.At(lead)).Dot(direction.Left)) < Tolerance.Unseen;
        double Room(int node) =>
            Math.Min(ArrowRoom, Math.Max(sketch.Clearance(node, direction), sketch.Clearance(node, -direction)));

        var roomiest = sways.NodesMovingWithLead(sway).Where(IsInLine).Prepend(lead).MaxBy(Room);
        sketch.Action(roomiest, new SixVector(Vec.UnitX), ink, Axes.Along(direction), (_, _) => label);
    }

    /// <summary>
    /// Draws an end moment as a labelled curved arrow just inside its member. A zero one only keeps its room.
    /// </summary>
    /// <param name="counterClockwise">The moment on the member, positive counter-clockwise.</param>
    private static void DrawEndMoment(Sketch sketch, MemberEnd end, double counterClockwise, Tex label)
    {
        var along = sketch.Leaving(end.Element, end.Start);
        var inset = Math.Min(MomentInset, MomentInsetShare * end.Element.Length * sketch.Scale);
        var centre = sketch.At(end.Node) + inset * along;

        // Labels go above a beam and outside a column, where they need more room because they are wider than tall.
        const double cos60Degrees = 0.5;
        var isBeam = Math.Abs(along.X) > cos60Degrees;
        var side = isBeam ? Math.Sign(along.X) * along.Left : Outside(sketch, end.Node, along);
        sketch.Canvas.Include(centre + (isBeam ? LabelRoom : 2 * LabelRoom) * side);
        if (counterClockwise == 0)
            return;

        var towardsNode = Math.Atan2(-along.Y, -along.X);
        sketch.Canvas.Turn(
            new Pen(Ink.Blue, 1.5),
            centre,
            MomentRadius,
            towardsNode,
            counterClockwise > 0,
            MomentSweep
        );
        const double shiftFromNode = 6;
        (Vec, Vec) Place(Vec way) => (centre + MomentRadius * way + shiftFromNode * along, way);
        sketch.Canvas.Label(label, [Place(side), Place(-side)], Ink.Blue, MomentLabelSize);
    }

    /// <summary>The side of a column that faces away from the middle of the frame.</summary>
    /// <param name="along">The column's direction on the page.</param>
    private static Vec Outside(Sketch sketch, int node, Vec along)
    {
        var right = Math.Sign(along.Left.X) * along.Left;
        var middle = sketch.Nodes.Average(other => sketch.At(other).X);
        return sketch.At(node).X < middle ? -right : right;
    }
}
