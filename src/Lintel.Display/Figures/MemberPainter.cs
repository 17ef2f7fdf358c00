namespace Lintel.Display.Figures;

/// <summary>Draws members, their labels, and the names of nodes.</summary>
internal static class MemberPainter
{
    // The widths of lines, in pixels.
    public const double BeamWidth = 2.6;
    public const double BarWidth = 1.7;
    public const double SpringWidth = 1.3;
    private const double RigidWidth = 5.5;
    private const double OutlineWidth = 1.2;
    private const double CrowdedShare = 0.5;

    // A member that varies is this deep each side of its axis, in pixels, unless its deepest part would pass the limit.
    private const double HalfDepth = 3.2;
    private const double GreatestHalfDepth = 9;
    private const double OutlineOpacity = 0.3;
    private const int OutlineSteps = 24;

    private const double NameGap = 2;

    /// <summary>Two members cross if their middles are within these pixels.</summary>
    private const double CrossingDistance = 8;

    // The shares of a member's length at which its label may stand, best first.
    private static readonly double[] LabelShares = [0.5, 0.33, 0.67, 0.22, 0.78];
    private static readonly double[] CrossedLabelShares = [0.27, 0.73, 0.2, 0.8, 0.35, 0.65];

    /// <summary>The members with their supports and hinges: what most figures start from.</summary>
    public static Sketch Structure(this Sketch sketch, Ink ink = Ink.Black) =>
        sketch.Supports(ink).Members(ink).Joints(ink);

    public static Sketch Members(this Sketch sketch, Ink ink = Ink.Black)
    {
        foreach (var element in sketch.Elements)
            sketch.Member(element, new Pen(ink, WidthOf(element) * (sketch.IsCrowded ? CrowdedShare : 1)));
        return sketch;
    }

    /// <summary>
    /// Draws one member: a zigzag for a spring, an outline if its section varies, and otherwise a line.
    /// </summary>
    public static void Member(this Sketch sketch, Element element, Pen pen)
    {
        if (element.Member.Type == MemberType.Spring)
            sketch.Canvas.Zigzag(pen with { Width = SpringWidth }, sketch.At(element.Start), sketch.At(element.End));
        else if (element.Member.Segments.Count > 0 && pen.Dash == Dash.Solid)
            Outline(sketch, element, pen);
        else
            sketch.Canvas.Line(pen, Sketch.Stations(element).Select(at => sketch.At(element, at)));
    }

    public static Sketch NodeNames(this Sketch sketch, Ink ink = Ink.Black)
    {
        if (sketch.IsCrowded)
            return sketch;
        foreach (var node in sketch.Nodes)
        {
            var way = sketch.Open(node);
            sketch.Canvas.Label(Tex.Text(sketch.Skeleton.Nodes[node].Name), sketch.At(node) + NameGap * way, way, ink);
        }
        return sketch;
    }

    /// <summary>Labels a member near its middle, on whichever side is free.</summary>
    /// <param name="side">The side to try first: 1 for the member's local +y, and -1 for its -y.</param>
    public static void Beside(
        this Sketch sketch,
        Element element,
        Tex text,
        Ink ink = Ink.Black,
        double side = 1,
        double size = Canvas.TextSize
    )
    {
        var places = new List<(Vec Anchor, Vec Towards)>();
        foreach (var share in sketch.IsCrossed(element) ? CrossedLabelShares : LabelShares)
        {
            var at = share * element.Length;
            var across = sketch.Across(element, at);
            places.Add((sketch.At(element, at), side * across));
            places.Add((sketch.At(element, at), -side * across));
        }
        sketch.Canvas.Label(text, places, ink, size);
    }

    /// <summary>Whether another member crosses the middle of this one, as in a braced panel.</summary>
    public static bool IsCrossed(this Sketch sketch, Element element)
    {
        Vec Middle(Element member) => sketch.At(member, member.Length / 2);
        bool Crosses(Element other) => other != element && (Middle(other) - Middle(element)).Length < CrossingDistance;
        return !sketch.IsCrowded && sketch.Elements.Any(Crosses);
    }

    private static double WidthOf(Element element)
    {
        if (element.Member.RigidBending)
            return RigidWidth;
        return element.IsBeam ? BeamWidth : BarWidth;
    }

    /// <summary>A non-prismatic member, drawn by its two faces.</summary>
    private static void Outline(Sketch sketch, Element element, Pen pen)
    {
        var stations = OutlineStations(element);
        // Half the drawn depth of the member's own section, in pixels, reduced if the deepest part would be too big.
        var half = Math.Min(HalfDepth, GreatestHalfDepth / stations.Max(at => RelativeDepth(element, at)));
        IEnumerable<Vec> Face(double sign) =>
            stations.Select(at =>
                sketch.At(element, at) + sign * half * RelativeDepth(element, at) * sketch.Across(element, at)
            );
        var fill = new Fill(pen.Ink, OutlineOpacity);
        sketch.Canvas.Polygon(pen with { Width = OutlineWidth }, fill, Face(1).Concat(Face(-1).Reverse()));
    }

    /// <summary>
    /// The distances at which to draw a member's faces: even steps, and both sides of each place where its section may
    /// jump.
    /// </summary>
    private static List<double> OutlineStations(Element element)
    {
        var stations = Sketch.Stations(element, OutlineSteps).ToList();
        var hair = Tolerance.Unseen * element.Length;
        foreach (var segment in element.Member.Segments)
            stations.AddRange(segment.From - hair, segment.From + hair, segment.To - hair, segment.To + hair);
        return [.. stations.Where(at => at >= 0 && at <= element.Length).Order()];
    }

    /// <summary>
    /// The depth at which to draw a point of a member, over that of the member's own section: the cube root of the
    /// ratio of their I.
    /// </summary>
    private static double RelativeDepth(Element element, double at)
    {
        var segment = element.Member.Segments.FirstOrDefault(segment => at >= segment.From && at <= segment.To);
        if (segment is null)
            return 1;
        // A segment may taper the member's own section, or a different one that it names.
        if (segment.Section is null)
            return segment.DepthAt(at);
        var inertiaRatio = element.Model.Section(segment.Section).Iz / element.Model.SectionOf(element.Member)?.Iz;
        return segment.DepthAt(at) * Math.Cbrt(inertiaRatio ?? 1);
    }
}
