namespace Lintel.Display.Drawing;

/// <summary>
/// Black draws structures, red loads and compression, green reactions, blue tension and purple movement.
/// </summary>
internal enum Ink
{
    Black,
    Grey,
    Red,
    Blue,
    Green,
    Purple,
    Orange,

    /// <summary>The colour of the page.</summary>
    Paper,
}

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,

    /// <summary>The dash and dot of a centre line.</summary>
    Axis,
}

internal readonly record struct Pen(Ink Ink, double Width = 1.2, Dash Dash = Dash.Solid);

internal readonly record struct Fill(Ink Ink, double Opacity = 1);

/// <summary>A polyline, a polygon, or (with a radius) a circle about its one point.</summary>
internal sealed record Shape(
    IReadOnlyList<Vec> Points,
    Pen? Pen,
    Fill? Fill = null,
    bool Closed = false,
    double Radius = 0
)
{
    public IReadOnlyList<IReadOnlyList<Vec>> Holes { get; init; } = [];

    public Box Bounds => Box.Around(Points).Grown(Radius + (Pen?.Width ?? 0) / 2);

    /// <summary>
    /// Whether a point is inside the polygon: a ray from it to the right crosses an odd number of sides.
    /// </summary>
    public bool Encloses(Vec point)
    {
        var crossings = 0;
        foreach (var (from, to) in Points.Zip(Points.Skip(1).Append(Points[0])))
        {
            var spansLevel = (from.Y > point.Y) != (to.Y > point.Y);
            if (spansLevel && point.X < from.X + (point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X))
                crossings++;
        }
        return crossings % 2 == 1;
    }
}

/// <summary>Text that has found its place.</summary>
internal sealed record Label(Vec Centre, Tex Text, IReadOnlyList<Run> Runs, Ink Ink, double Size, Box Bounds)
{
    /// <summary>Half the height of a capital, as a share of the text's size.</summary>
    private const double HalfCapital = 0.35;

    public double Baseline => Centre.Y - HalfCapital * Size;
}

/// <summary>A finished drawing, in pixels with y up. <paramref name="Bounds"/> holds all of it.</summary>
internal sealed record Picture(IReadOnlyList<Shape> Shapes, IReadOnlyList<Label> Labels, Box Bounds);
