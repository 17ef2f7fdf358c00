namespace Lintel.Display.HandMethods;

/// <summary>The drawings of the hand methods.</summary>
internal static class HandFigures
{
    /// <summary>The structure with each unknown drawn in its positive sense.</summary>
    public static Figure Unknowns(HandText text, Line caption)
    {
        var (frame, sketch) = (text.Frame, new Sketch(text.Skeleton, text.Writer).Structure(Ink.Grey));
        foreach (var sway in Enumerable.Range(0, frame.Sways.Count))
            sketch.AlongSway(frame, sway, text.Unknown(frame.Joints.Length + sway), Ink.Purple);
        foreach (var (joint, node) in frame.Joints.Index())
        {
            var side = sketch.Clearest(node, 80, [.. ((double[])[90, 45, 135, 315, 225]).Select(Vec.Heading)]);
            sketch.Canvas.Turn(
                new Pen(Ink.Blue, 1.6),
                sketch.At(node),
                19,
                Math.Atan2(side.Y, side.X),
                text.Sign > 0,
                2.2
            );
            sketch.Canvas.Label(text.Unknown(joint), sketch.At(node) + 19 * side, side, Ink.Blue);
            sketch.Occupy(node, side);
        }
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>The chords after a sway, or after what is imposed, with those that turn labelled.</summary>
    public static Figure Movement(HandText text, double[] shape, int? sway, List<Element> turning, Line caption)
    {
        var (skeleton, sketch) = (text.Skeleton, new Sketch(text.Skeleton, text.Writer, FigureSize.Small).Ghost());
        var largest = sketch.Nodes.Max(node => skeleton.AtNode(shape, node).Linear.Length);
        var scale = largest == 0 ? 0 : Math.Clamp(0.22 * sketch.TypicalLength, 20, 30) / sketch.Scale / largest;
        Vec Move(int node) => scale * skeleton.AtNode(shape, node).Linear;
        Vec Moved(int node) => sketch.At(node) + sketch.At(Move(node));
        sketch.RigidMotion(Move);
        foreach (var node in sketch.Nodes.Where(node => (Moved(node) - sketch.At(node)).Length > 9))
            sketch.Occupy(node, sketch.Heading(Move(node)));
        if (sway is { } index && skeleton.NodeOf(text.Frame.Sways.Leads[index]) is var lead)
            sketch.Measure(
                lead,
                sketch.At(scale * Direction(text.Frame, index)),
                text.Unknown(text.Frame.Joints.Length + index)
            );
        foreach (var element in turning)
        {
            var (from, to) = (Moved(element.Start), Moved(element.End));
            var away =
                ((Move(element.Start) + Move(element.End)).Dot(element.Axes.Y) < 0 ? -1 : 1) * (to - from).Unit.Left;
            sketch.Canvas.Label(
                EndSymbols.Of(@"\psi", element, start: true),
                [.. ((double[])[0.5, 0.35, 0.65]).Select(share => (from + share * (to - from), away))],
                Ink.Purple
            );
        }
        return sketch.NodeNames(Ink.Grey).Finish(caption, caption);
    }

    /// <summary>Each end moment as an arrow on its member, drawn the way that it acts.</summary>
    /// <param name="marked">Joints to ring.</param>
    public static Figure EndMoments(
        HandText text,
        Func<MemberEnd, double> moment,
        Func<double, Tex> size,
        Line caption,
        IEnumerable<int>? marked = null
    )
    {
        var sketch = new Sketch(text.Skeleton, text.Writer).Structure(Ink.Grey);
        foreach (var node in marked ?? [])
            sketch.Canvas.Circle(new Pen(Ink.Orange, 2), new Fill(Ink.Orange, 0.25), sketch.At(node), 8);
        foreach (var end in text.Frame.Ends.Where(end => end.Row >= 0))
        {
            var along = sketch.Leaving(end.Element, end.Start);
            var (centre, value) = (
                sketch.At(end.Node) + Math.Min(31, 0.3 * end.Element.Length * sketch.Scale) * along,
                moment(end)
            );
            var above =
                Math.Abs(along.X) > 0.5
                    ? Math.Sign(along.X) * along.Left
                    : (sketch.At(end.Node).X < sketch.Nodes.Average(node => sketch.At(node).X) ? -1 : 1)
                        * Math.Sign(along.Left.X)
                        * along.Left;
            sketch.Canvas.Include(centre + 34 * above + (Math.Abs(along.X) > 0.5 ? default : 34 * above));
            if (value == 0)
                continue;
            sketch.Canvas.Turn(new Pen(Ink.Blue, 1.5), centre, 13, Math.Atan2(-along.Y, -along.X), value > 0, 3);
            sketch.Canvas.Label(
                size(Math.Abs(value)),
                [(centre + 13 * above + 6 * along, above), (centre - 13 * above + 6 * along, -above)],
                Ink.Blue,
                12
            );
        }
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>The loaded frame with a prop on each sway.</summary>
    public static Figure Propped(HandText text, Line caption)
    {
        var sketch = new Sketch(text.Skeleton, text.Writer).Structure().Loads();
        foreach (var sway in Enumerable.Range(0, text.Frame.Sways.Count))
            sketch.AlongSway(text.Frame, sway, text.Numbered("R", sway), Ink.Green);
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>The direction in which a sway is measured.</summary>
    public static Vec Direction(HandFrame frame, int sway) =>
        frame
            .Skeleton.NodeAxes(frame.Skeleton.NodeOf(frame.Sways.Leads[sway]))
            .ToGlobal(Vec.Axis(frame.Skeleton.ComponentOf(frame.Sways.Leads[sway])));

    /// <summary>An arrow along a sway: at its own node or, if there is no room, at another on the same line that moves with it.</summary>
    public static void AlongSway(this Sketch sketch, HandFrame frame, int sway, Tex label, Ink ink)
    {
        var (way, lead, shape) = (
            Direction(frame, sway),
            frame.Skeleton.NodeOf(frame.Sways.Leads[sway]),
            frame.Sways.Shape(sway)
        );
        double Room(int node) => Math.Min(28, Math.Max(sketch.Clearance(node, way), sketch.Clearance(node, -way)));
        var inLine = sketch.Nodes.Where(node =>
            Math.Abs((sketch.At(node) - sketch.At(lead)).Dot(way.Left)) < 1e-6
            && Math.Abs(frame.Skeleton.AtNode(shape, node).Linear.Dot(way) - 1) < 1e-9
        );
        sketch.Action(inLine.Prepend(lead).MaxBy(Room), new SixVector(Vec.UnitX), ink, Axes.Along(way), (_, _) =>
            label
        );
    }

    /// <summary>An arrow as long as the movement of a node, beside any member that lies along it.</summary>
    private static void Measure(this Sketch sketch, int node, Vec move, Tex label)
    {
        var side = sketch.Clearest(node, 60, move.Unit.Left, -move.Unit.Left);
        var covered = sketch
            .Skeleton.EndsAt[node]
            .Any(end => Math.Abs(sketch.Leaving(end.Element, end.Start).Dot(move.Unit)) > 0.8);
        var (from, pen) = (sketch.At(node) + (covered ? 13 : 0) * side, new Pen(Ink.Red, 1.3));
        sketch.Canvas.Line(pen with { Width = 0.8 }, from - 5 * side, from + 5 * side);
        sketch.Canvas.Arrow(pen, from, from + move);
        sketch.Canvas.Label(
            label,
            covered
                ? [(from + move / 2 + 2 * side, side), (from, -move.Unit)]
                : [(from + move + 3 * move.Unit, move.Unit), (from, -move.Unit)],
            Ink.Red
        );
        sketch.Occupy(node, side);
    }
}
