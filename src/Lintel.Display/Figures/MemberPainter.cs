namespace Lintel.Display.Figures;

/// <summary>Draws members, their hinges and springs, and the names of nodes.</summary>
internal static class MemberPainter
{
    public const double BeamWidth = 2.6;
    public const double BarWidth = 1.7;
    public const double SpringWidth = 1.3;

    private const double HingeRadius = 3.6;

    /// <summary>The members with their supports and hinges: what most figures start from.</summary>
    public static Sketch Structure(this Sketch sketch, Ink ink = Ink.Black) =>
        sketch.Supports(ink).Members(ink).Joints(ink);

    public static Sketch Members(this Sketch sketch, Ink ink = Ink.Black)
    {
        foreach (var element in sketch.Elements)
            sketch.Member(
                element,
                new Pen(
                    ink,
                    (
                        element.Member.RigidBending ? 5.5
                        : element.IsBeam ? 2.6
                        : 1.7
                    ) * (sketch.IsCrowded ? 0.5 : 1)
                )
            );
        return sketch;
    }

    public static void Member(this Sketch sketch, Element element, Pen pen)
    {
        if (element.Member.Type == MemberType.Spring)
            sketch.Canvas.Zigzag(pen with { Width = 1.3 }, sketch.At(element.Start), sketch.At(element.End));
        else if (element.Member.Segments.Count > 0 && pen.Dash == Dash.Solid)
            Outline(sketch, element, pen);
        else
            sketch.Canvas.Line(pen, Sketch.Stations(element).Select(at => sketch.At(element, at)));
    }

    /// <summary>
    /// Draws a ring at a node that is a hinge, and one just inside each member end that is hinged to a rigid joint.
    /// </summary>
    public static Sketch Joints(this Sketch sketch, Ink ink = Ink.Black)
    {
        foreach (var node in sketch.Elements.Count > 6 * Sketch.Crowd ? [] : sketch.Nodes)
        {
            var ends = sketch.Skeleton.EndsAt[node].Where(end => sketch.Elements.Contains(end.Element)).ToList();
            var hinged = ends.FindAll(end => end.Element.Member.IsHingedAt(end.Start));
            var clamped =
                sketch.Skeleton.Supports[node] is { } support
                && sketch.Skeleton.Kind.Components.Any(c => Component.IsRotation(c) && support.Holds(c));
            if (hinged.Count == ends.Count || (hinged.Count > 0 && hinged.Count == ends.Count - 1 && !clamped))
                sketch.Hinge(sketch.At(node), ink);
            else
                foreach (var (element, start) in hinged)
                    sketch.Hinge(sketch.At(node) + (element.IsBeam ? 7 : 5.5) * sketch.Leaving(element, start), ink);
            foreach (var (element, start) in ends.Where(end => end.Element.Member.SpringAt(end.Start) > 0))
            {
                var centre = sketch.At(node) + 13 * sketch.Leaving(element, start);
                sketch.Canvas.Circle(null, new Fill(Ink.Paper), centre, 8);
                sketch.Canvas.Spiral(new Pen(ink, 1.1), centre, 8, -sketch.Leaving(element, start));
            }
        }
        sketch.Pivots(ink);
        return sketch;
    }

    public static void Hinge(this Sketch sketch, Vec at, Ink ink = Ink.Black) =>
        sketch.Canvas.Circle(
            new Pen(ink, 1.3),
            new Fill(Ink.Paper),
            at,
            sketch.IsCrowded ? 0.6 * HingeRadius : HingeRadius
        );

    public static Sketch NodeNames(this Sketch sketch, Ink ink = Ink.Black)
    {
        foreach (var node in sketch.IsCrowded ? [] : sketch.Nodes)
        {
            var way = sketch.Open(node);
            sketch.Canvas.Label(Tex.Text(sketch.Skeleton.Nodes[node].Name), sketch.At(node) + 2 * way, way, ink);
        }
        return sketch;
    }

    /// <summary>
    /// Labels a member near its middle, on whichever side is free, starting with local <paramref name="side"/> y.
    /// </summary>
    public static void Beside(
        this Sketch sketch,
        Element element,
        Tex text,
        Ink ink = Ink.Black,
        double side = 1,
        double size = Canvas.TextSize
    ) =>
        sketch.Canvas.Label(
            text,
            [
                .. from share in sketch.IsCrossed(element)
                    ? [0.27, 0.73, 0.2, 0.8, 0.35, 0.65]
                    : (double[])[0.5, 0.33, 0.67, 0.22, 0.78]
                from sign in (double[])[side, -side]
                select (
                    sketch.At(element, share * element.Length),
                    sign * sketch.Heading(element.AxesAt(share * element.Length).X).Left
                ),
            ],
            ink,
            size
        );

    /// <summary>Whether another member crosses the middle of this one, as in a braced panel.</summary>
    public static bool IsCrossed(this Sketch sketch, Element element) =>
        !sketch.IsCrowded
        && sketch.Elements.Any(other =>
            other != element && (sketch.At(other, other.Length / 2) - sketch.At(element, element.Length / 2)).Length < 8
        );

    public static void Zigzag(this Canvas canvas, Pen pen, Vec from, Vec to)
    {
        const int strokes = 6;
        var (along, coil) = ((to - from).Unit, Math.Min(0.64 * (to - from).Length, 34));
        var first = (from + to) / 2 - coil / 2 * along;
        var turns = Enumerable
            .Range(0, strokes)
            .Select(i => first + coil * (i + 0.5) / strokes * along + (i % 2 == 0 ? 5.5 : -5.5) * along.Left);
        canvas.Line(pen, [from, first, .. turns, first + coil * along, to]);
    }

    /// <summary>A rotational spring, whose outer end lies on the side <paramref name="ending"/>.</summary>
    public static void Spiral(this Canvas canvas, Pen pen, Vec centre, double radius, Vec ending) =>
        canvas.Line(
            pen,
            Enumerable
                .Range(0, 41)
                .Select(i =>
                    centre + radius * i / 40 * Vec.Polar(Math.Atan2(ending.Y, ending.X) + (i - 40) * Math.PI / 10)
                )
        );

    /// <summary>A non-prismatic member, as deep at each point as the cube root of its I suggests.</summary>
    private static void Outline(Sketch sketch, Element element, Pen pen)
    {
        var (model, segments) = (element.Model, element.Member.Segments);
        var own = model.SectionOf(element.Member)?.Iz;
        double Depth(double at) =>
            segments.FirstOrDefault(segment => at >= segment.From && at <= segment.To) is { } segment
                ? segment.DepthAt(at)
                    * Math.Cbrt((segment.Section is null ? 1 : model.Section(segment.Section).Iz / own) ?? 1)
                : 1;
        var edges = segments
            .SelectMany(segment => new[] { segment.From, segment.To })
            .SelectMany(at => new[] { at - 1e-6 * element.Length, at + 1e-6 * element.Length });
        var stations = Sketch
            .Stations(element, 24)
            .Concat(edges)
            .Where(at => at >= 0 && at <= element.Length)
            .Order()
            .ToList();
        var half = Math.Min(3.2, 9 / stations.Max(Depth));
        IEnumerable<Vec> Side(double sign) =>
            stations.Select(at =>
                sketch.At(element, at) + sign * half * Depth(at) * sketch.Heading(element.AxesAt(at).X).Left
            );
        sketch.Canvas.Polygon(pen with { Width = 1.2 }, new Fill(pen.Ink, 0.3), Side(1).Concat(Side(-1).Reverse()));
    }
}
