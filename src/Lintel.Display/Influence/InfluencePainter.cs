namespace Lintel.Display.Influence;

/// <summary>
/// Draws on a structure what an influence line is of, and the loads on its path. Sizes are in pixels.
/// </summary>
internal static class InfluencePainter
{
    /// <summary>The height of a uniform load. An axle stands on top of one.</summary>
    public const double LaneHeight = 15;

    /// <summary>The space between a load and the path.</summary>
    private const double Clearance = 3;
    private const double WeightLength = 32;
    private const double ArrowSpacing = 17;
    private const double SectionHalfWidth = 8;

    /// <summary>The share of a marked bar that is left clear at each joint.</summary>
    private const double BarInset = 0.07;

    /// <summary>Marks the section, the bar or the reaction that a response is of.</summary>
    public static void MarkResponse(this Sketch sketch, Response response)
    {
        foreach (var part in response.Parts(sketch.Skeleton))
        {
            switch (part.Force)
            {
                case SectionRedundant { Element.IsBeam: true } section:
                    var at = sketch.At(section.Element, section.At);
                    var across = SectionHalfWidth * sketch.Heading(section.Element.AxesAt(section.At).X).Left;
                    sketch.Canvas.Line(new Pen(Ink.Purple, 2.2), at - across, at + across);
                    break;
                case SectionRedundant { Element: var bar }:
                    var inset = BarInset * bar.Length;
                    var pen = new Pen(Ink.Purple, 4);
                    sketch.Canvas.Line(pen, sketch.At(bar, inset), sketch.At(bar, bar.Length - inset));
                    break;
                case ReactionRedundant reaction:
                    sketch.Canvas.Circle(null, new Fill(Ink.Purple), sketch.At(reaction.Node), 4);
                    break;
            }
        }
    }

    /// <summary>A downward arrow that stands on the path, or some way above it.</summary>
    public static void Weight(this Sketch sketch, LoadPath path, double distance, Tex label, double lift = 0)
    {
        var foot = sketch.At(path.Point(distance)) + (Clearance + lift) * Vec.UnitY;
        sketch.Vector(foot, Vec.UnitY, -Vec.UnitY, label, Ink.Red, length: WeightLength);
    }

    /// <summary>A uniform load over a stretch of the path.</summary>
    public static void Lane(this Sketch sketch, LoadPath path, LineStretch stretch, Tex label)
    {
        var length = stretch.To - stretch.From;
        var spaces = Math.Max(1, (int)Math.Round(length * sketch.Scale / ArrowSpacing));
        var feet = new List<Vec>();
        for (var arrow = 0; arrow <= spaces; arrow++)
            feet.Add(sketch.At(path.Point(stretch.From + length * arrow / spaces)) + Clearance * Vec.UnitY);
        var tops = feet.ConvertAll(foot => foot + LaneHeight * Vec.UnitY);

        var pen = new Pen(Ink.Red, 0.9);
        sketch.Canvas.Line(pen, tops);
        foreach (var (top, foot) in tops.Zip(feet))
            sketch.Canvas.Arrow(pen, top, foot);

        // The label goes over the middle or, if an axle is in the way, near an end.
        var middle = spaces / 2;
        var nearStart = spaces / 5;
        var nearEnd = spaces - nearStart;
        int[] labelled = [middle, nearStart, nearEnd];
        sketch.Canvas.Label(label, [.. labelled.Select(arrow => (tops[arrow], Vec.UnitY))], Ink.Red);
    }
}
