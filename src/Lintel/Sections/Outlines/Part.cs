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

    /// <summary>The outline, counter-clockwise. Curves are divided finely enough for a section of this overall size.</summary>
    public abstract Vec[] Outline(double size);

    /// <summary>This part after a map that keeps shapes: a move, a turn, a reflection or a change of scale.</summary>
    public abstract Part Map(Func<Vec, Vec> linear, Vec shift);
}

internal sealed record PolygonPart(Vec[] Corners) : Part
{
    public const int MostCorners = 20_000;

    /// <summary>Checks an outline given in either winding, with or without its first point repeated.</summary>
    public static PolygonPart Of(IEnumerable<Vec> points)
    {
        Vec[] given = [.. points.Select(point => Given.Point("polygon", point))];
        Vec[] corners = [.. Region.Sides(given).Where(side => side.From != side.To).Select(side => side.From)];
        if (corners.Length is < 3 or > MostCorners)
            throw new LintelException("section.corners", corners.Length, MostCorners);
        var polygon = Overlay.Polygon(corners);
        var size = Given.Size("polygon", polygon.EnvelopeInternal.MaxExtent);
        if (polygon.ConvexHull().Area < 1e-7 * size * size)
            throw new LintelException("section.flat");
        if (new IsValidOp(polygon).ValidationError is { } fault)
            throw new LintelException("section.crossing", fault.Coordinate.X, fault.Coordinate.Y);
        return new PolygonPart(corners);
    }

    public override Vec[] Outline(double size) =>
        Moments.Of(new Region(1, [Corners])).Area > 0 ? Corners : [.. Enumerable.Reverse(Corners)];

    public override Part Map(Func<Vec, Vec> linear, Vec shift) =>
        this with
        {
            Corners = [.. Corners.Select(corner => linear(corner) + shift)],
        };
}

/// <summary>An ellipse whose first radius lies along the unit vector <paramref name="Axis"/>.</summary>
internal sealed record EllipsePart(Vec Centre, double RadiusX, double RadiusY, Vec Axis) : Part
{
    /// <summary>How far, as a share of the section's size, the polygon that stands for a curve may stray from it.</summary>
    public const double Accuracy = 2e-5;

    /// <summary>The sides of the polygon, where the curve is about as large as the section.</summary>
    public int Sides { get; init; } = 768;

    public static EllipsePart Of(Vec centre, double radiusX, double radiusY, double degrees = 0) =>
        new(
            Given.Point("center", centre),
            Given.Size("radius", radiusX),
            Given.Size("radius", radiusY),
            Vec.Heading(degrees)
        );

    /// <summary>A polygon with the curve's own area, whose corners on the two axes lie exactly on the curve.</summary>
    public override Vec[] Outline(double size)
    {
        var sides = Sides;
        for (var reach = 8 * Math.Max(RadiusX, RadiusY); reach < size && 8 * sides > Sides; reach *= 4)
            sides /= 2;
        // With the other corners at radius k, 8 triangles have the area k sin(step)/2 and the rest k² sin(step)/2.
        var (rest, total) = (sides - 8, 2 * Math.PI / Math.Sin(2 * Math.PI / sides));
        var swell = (Math.Sqrt(16 + rest * total) - 4) / rest;
        return
        [
            .. Enumerable
                .Range(0, sides)
                .Select(i => (4 * i % sides == 0 ? 1 : swell) * Vec.Heading(360.0 * i / sides))
                .Select(unit => Centre + RadiusX * unit.X * Axis + RadiusY * unit.Y * Axis.Left),
        ];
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
}
