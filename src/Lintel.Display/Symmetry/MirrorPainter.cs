namespace Lintel.Display.Symmetry;

/// <summary>Draws a mirror: a centre line, or in space a pane.</summary>
internal static class MirrorPainter
{
    public static Sketch Mirror(this Sketch sketch, Mirror mirror)
    {
        var (kind, pen) = (sketch.Skeleton.Kind, new Pen(Ink.Orange, 1, Dash.Axis));
        var along =
            kind == Kind.Plane ? mirror.Normal.Left
            : mirror.Normal.Cross(Vec.UnitY) is { Length: > 1e-9 } level ? level.Unit
            : Vec.UnitX;
        var points = sketch.Elements.SelectMany(element => Sketch.Stations(element).Select(element.Point)).ToList();
        Vec[] Span(Vec way) =>
            [
                (points.Min(point => (point - mirror.Point).Dot(way)) - 32 / sketch.Scale) * way,
                (points.Max(point => (point - mirror.Point).Dot(way)) + 32 / sketch.Scale) * way,
            ];
        var (first, second) = (Span(along), Span(mirror.Normal.Cross(along)));
        if (kind == Kind.Space)
            sketch.Canvas.Add(
                new Shape(
                    [
                        .. new[]
                        {
                            first[0] + second[0],
                            first[1] + second[0],
                            first[1] + second[1],
                            first[0] + second[1],
                        }.Select(corner => sketch.At(mirror.Point + corner)),
                    ],
                    pen,
                    new Fill(Ink.Orange, 0.06),
                    Closed: true
                ),
                background: true
            );
        else
            sketch.Canvas.Line(pen, first.Select(end => sketch.At(mirror.Point + end)));
        return sketch;
    }
}
