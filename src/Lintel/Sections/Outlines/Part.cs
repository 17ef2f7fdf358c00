using NetTopologySuite.Operation.Valid;

namespace Lintel.Sections.Outlines;

/// <summary>One outline of a section, as its author gave it: a solid or a hole.</summary>
internal abstract record Part
{
    /// <summary>The modular ratio.</summary>
    public double Ratio { get; init; } = 1;

    public bool IsHole { get; init; }

    /// <summary>How many of the parts just before this hole it cuts. Null leaves that to the geometry.</summary>
    public int? Cuts { get; init; }

    public string? Name { get; init; }

    /// <summary>The outline, counter-clockwise, with curves divided finely enough for a section of this size.</summary>
    public abstract Vec[] Outline(double size);

    /// <summary>This part after a map that keeps shapes: a move, a turn, a reflection or a change of scale.</summary>
    public abstract Part Map(Func<Vec, Vec> linear, Vec shift);
}

internal sealed record PolygonPart(Vec[] Corners) : Part
{
    public const int MostCorners = 20_000;

    /// <summary>The least mean thickness, as a share of the length, at which a polygon is more than a line.</summary>
    private const double Thinnest = 1e-7;

    /// <summary>Checks an outline given in either winding, with or without its first point repeated.</summary>
    public static PolygonPart Of(IEnumerable<Vec> points)
    {
        Vec[] given = [.. points.Select(point => SectionInput.Point("polygon", point))];
        // A repeated point makes a side of no length, and is dropped with it.
        Vec[] corners = [.. Region.Sides(given).Where(side => side.From != side.To).Select(side => side.From)];
        if (corners.Length is < 3 or > MostCorners)
            throw new LintelException("section.corners", corners.Length, MostCorners);
        var polygon = PolygonClipper.Polygon(corners);
        var size = SectionInput.Size("polygon", polygon.EnvelopeInternal.MaxExtent);
        var liesOnOneLine = polygon.ConvexHull().Area < Thinnest * size * size;
        if (liesOnOneLine)
            throw new LintelException("section.flat");
        if (new IsValidOp(polygon).ValidationError is { } fault)
            throw new LintelException("section.crossing", fault.Coordinate.X, fault.Coordinate.Y);
        return new PolygonPart(corners);
    }

    public override Vec[] Outline(double size)
    {
        var isCounterClockwise = new Region(1, [Corners]).Area > 0;
        return isCounterClockwise ? Corners : [.. Enumerable.Reverse(Corners)];
    }

    public override Part Map(Func<Vec, Vec> linear, Vec shift) =>
        this with
        {
            Corners = [.. Corners.Select(corner => linear(corner) + shift)],
        };
}

/// <summary>An ellipse whose first radius lies along the unit vector <paramref name="Axis"/>.</summary>
internal sealed record EllipsePart(Vec Centre, double RadiusX, double RadiusY, Vec Axis) : Part
{
    /// <summary>How far the polygon that stands for a curve may stray from it, over the section's size.</summary>
    public const double Accuracy = 2e-5;

    /// <summary>The sides of the polygon, where the curve is about as large as the section.</summary>
    public int Sides { get; init; } = 768;

    public static EllipsePart Of(Vec centre, double radiusX, double radiusY, double degrees = 0) =>
        new(
            SectionInput.Point("center", centre),
            SectionInput.Size("radius", radiusX),
            SectionInput.Size("radius", radiusY),
            Vec.Heading(degrees)
        );

    /// <summary>A polygon with the curve's own area, whose corners on the two axes lie exactly on the curve.</summary>
    public override Vec[] Outline(double size)
    {
        var sides = SidesNeeded(size);
        var swell = SwellThatKeepsArea(sides);
        var corners = new Vec[sides];
        for (var i = 0; i < sides; i++)
        {
            // A corner after a whole number of quarter turns is on an axis. The others swell to make up the area.
            var isOnAxis = 4 * i % sides == 0;
            var onCircle = (isOnAxis ? 1 : swell) * Vec.Heading(360.0 * i / sides);
            corners[i] = Centre + RadiusX * onCircle.X * Axis + RadiusY * onCircle.Y * Axis.Left;
        }
        return corners;
    }

    public override Part Map(Func<Vec, Vec> linear, Vec shift)
    {
        var scale = linear(Vec.UnitX).Length;
        return this with
        {
            Centre = linear(Centre) + shift,
            RadiusX = scale * RadiusX,
            RadiusY = scale * RadiusY,
            Axis = linear(Axis).Unit,
        };
    }

    /// <summary>
    /// The radius k, just above 1, at which to put the corners that are off the axes so that a polygon has the area π
    /// of the unit circle.
    /// </summary>
    private static double SwellThatKeepsArea(int sides)
    {
        // The 8 triangles beside the axes have the area k sin(step)/2, and the rest k² sin(step)/2. They sum to π.
        var rest = sides - 8;
        var total = 2 * Math.PI / Math.Sin(2 * Math.PI / sides);
        // The positive root of rest k² + 8k = total.
        return (Math.Sqrt(16 + rest * total) - 4) / rest;
    }

    /// <summary>
    /// How many sides this curve needs in a section of some size. A curve a quarter as large is as accurate with half
    /// the sides, and the smallest keeps an eighth of them.
    /// </summary>
    private int SidesNeeded(double size)
    {
        var sides = Sides;
        var diameter = 2 * Math.Max(RadiusX, RadiusY);
        while (4 * diameter < size && 8 * sides > Sides)
        {
            sides /= 2;
            diameter *= 4;
        }
        return sides;
    }
}
