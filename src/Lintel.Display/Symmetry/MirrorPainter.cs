namespace Lintel.Display.Symmetry;

/// <summary>Draws a mirror: a centre line, or in space a pane.</summary>
internal static class MirrorPainter
{
    /// <summary>How far a mirror reaches beyond the structure, in pixels.</summary>
    private const double Overhang = 32;

    private static readonly Pen MirrorPen = new(Ink.Orange, 1, Dash.Axis);

    /// <summary>Draws a plane of symmetry: as a line, or in a space structure as a shaded rectangle.</summary>
    public static Sketch Mirror(this Sketch sketch, Mirror mirror)
    {
        Vec OnPage(Vec offset) => sketch.At(mirror.Point + offset);
        var along = LineIn(mirror, sketch.Skeleton.Kind);
        var (back, front) = Span(sketch, mirror.Point, along);
        if (sketch.Skeleton.Kind != Kind.Space)
        {
            sketch.Canvas.Line(MirrorPen, OnPage(back), OnPage(front));
            return sketch;
        }

        var (low, high) = Span(sketch, mirror.Point, mirror.Normal.Cross(along));
        Vec[] corners = [OnPage(back + low), OnPage(front + low), OnPage(front + high), OnPage(back + high)];
        sketch.Canvas.Add(new Shape(corners, MirrorPen, new Fill(Ink.Orange, 0.06), Closed: true), background: true);
        return sketch;
    }

    /// <summary>A direction in the mirror: the one in a plane structure's plane, and otherwise a level one.</summary>
    private static Vec LineIn(Mirror mirror, Kind kind)
    {
        if (kind == Kind.Plane)
            return mirror.Normal.Left;
        var level = mirror.Normal.Cross(Vec.UnitY);
        return level.Length > Tolerance.Negligible ? level.Unit : Vec.UnitX;
    }

    /// <summary>The offsets from a point, along a direction, that just clear the structure on each side.</summary>
    private static (Vec Back, Vec Front) Span(Sketch sketch, Vec origin, Vec way)
    {
        var points = sketch.Elements.SelectMany(element => Sketch.Stations(element).Select(element.Point));
        var distances = points.Select(point => (point - origin).Dot(way)).ToList();
        var overhang = Overhang / sketch.Scale;
        return ((distances.Min() - overhang) * way, (distances.Max() + overhang) * way);
    }
}
