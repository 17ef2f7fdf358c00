namespace Lintel.Display.Sections;

/// <summary>A drawing of a section, with the marks that its figures share. Points are given in drawing coordinates.</summary>
internal sealed class SectionSketch
{
    private const double Margin = 22;

    private readonly Layout layout;
    private readonly Writer writer;

    /// <param name="pixels">The size of the section, together with any points <paramref name="beyond"/> it that must be shown.</param>
    public SectionSketch(CrossSection section, Writer writer, double pixels = 240, params IEnumerable<Vec> beyond)
    {
        (layout, this.writer) = (section.Layout, writer);
        var extent = Box.Around([layout.Low, layout.High, .. beyond]);
        Scale = Math.Min(pixels / layout.Size, 1.7 * pixels / Math.Max(extent.Width, extent.Height));
        Body = Box.Around([At(layout.Low), At(layout.High)]);
        Frame = Box.Around([At(layout.Low), At(layout.High), .. beyond.Select(At)]).Grown(Margin);
    }

    public Canvas Canvas { get; } = new();

    /// <summary>Pixels for each unit of length.</summary>
    public double Scale { get; }

    /// <summary>The section's bounding box, in pixels.</summary>
    public Box Body { get; }

    /// <summary>Where axes and other unending lines stop.</summary>
    public Box Frame { get; }

    /// <summary>The way along a plane's level lines that leads to its diagram: rightwards, or down where they are steep.</summary>
    public static Vec Along(StressPlane plane) =>
        plane.Slope == default
            ? Vec.UnitX
            : Vec.Heading(
                SectionStress.AngleOf(plane) switch
                {
                    > 60 and var steep => steep - 180,
                    var angle => angle,
                }
            );

    /// <summary>A point in pixels, measured from the centroid.</summary>
    public Vec At(Vec point) => Scale * (point - layout.Moments.Centroid);

    /// <summary>Draws the material. A stiffer one is darker.</summary>
    public void Material(bool filled = true)
    {
        var ratios = layout.Regions.Select(region => region.Ratio).Distinct().Order().ToList();
        foreach (var region in layout.Regions)
        {
            var shade = 0.16 + 0.4 * ratios.IndexOf(region.Ratio) / Math.Max(1, ratios.Count - 1);
            Canvas.Add(Area(region, new Pen(Ink.Black, 1.5), filled ? new Fill(Ink.Grey, shade) : null));
        }
    }

    public void Shade(IEnumerable<Region> regions, Fill fill)
    {
        foreach (var region in regions.Where(region => region.Rings.Count > 0))
            Canvas.Add(Area(region, null, fill), background: true);
    }

    public void Outline(Vec[] ring, Pen pen, Fill? fill = null) => Canvas.Add(Area(new Region(1, [ring]), pen, fill));

    public void Centroid() => Dot(layout.Moments.Centroid, $"G", new Vec(-1, -1));

    public void Dot(Vec point, Tex name, Vec towards, Ink ink = Ink.Black)
    {
        Canvas.Circle(null, new Fill(ink), At(point), 2.6);
        Canvas.Label(name, At(point), towards, ink);
    }

    /// <summary>An axis through the centroid, with its name at the arrow.</summary>
    public void Axis(Vec direction, Tex name, Ink ink = Ink.Grey)
    {
        var (from, to) = Across(default, direction)!.Value;
        Canvas.Line(new Pen(ink, 0.8, Dash.Axis), from + 10 * direction, to);
        Canvas.Arrow(new Pen(ink, 0.8), to - 8 * direction, to + 4 * direction);
        Canvas.Label(name, to + 4 * direction, direction, ink);
    }

    public void CentroidalAxes()
    {
        Axis(Vec.UnitX, $"x'");
        Axis(Vec.UnitY, $"y'");
    }

    /// <summary>An axial force seen end on: a cross where it pushes into the page, and a dot where it pulls out.</summary>
    public void Force(Vec point, double force, Tex name)
    {
        var (centre, pen) = (At(point), new Pen(Ink.Black, 1.4));
        Canvas.Circle(pen, new Fill(Ink.Paper), centre, 5.5);
        if (force > 0)
            Canvas.Circle(null, new Fill(Ink.Black), centre, 2);
        else
            foreach (var arm in (Vec[])[new(3.7, 3.7), new(3.7, -3.7)])
                Canvas.Line(pen, centre - arm, centre + arm);
        var away = centre.Length < 1 ? new Vec(1, 1).Unit : centre.Unit;
        Canvas.Label(name, [.. new[] { away, away.Left, -away.Left }.Select(way => (centre + 5 * way, way))]);
    }

    /// <summary>Draws the line where a plane is zero, if it passes through the frame.</summary>
    public void NeutralAxis(StressPlane plane, Tex name, Pen? pen = null)
    {
        if (plane.Slope == default)
            return;
        var foot = -Scale * plane.At(layout.Moments.Centroid) / plane.Slope.Length * plane.Slope.Unit;
        if (Across(foot, Along(plane)) is not var (from, to))
            return;
        var used = pen ?? new Pen(Ink.Purple, 1.6, Dash.Dashed);
        Canvas.Line(used, from, to);
        Canvas.Label(name, [(from, from - to), (to, to - from)], used.Ink, Canvas.SmallText);
    }

    /// <summary>Dimensions below and to the left: between the straight edges where there are few, and overall.</summary>
    public void Dimensions()
    {
        for (var axis = 0; axis < 2; axis++)
        {
            var outwards = -Vec.Axis(1 - axis);
            Vec Place(double value, double offset) =>
                offset * outwards
                + (
                    axis == 0
                        ? new Vec(At(new Vec(value, 0)).X, Body.Bottom)
                        : new Vec(Body.Left, At(new Vec(0, value)).Y)
                );
            void Draw(double from, double to, double offset) =>
                Canvas.Dimension(Place(from, offset), Place(to, offset), writer.Number(to - from), outwards);
            var stops = Stops(axis);
            var chained = stops.Count is > 2 and <= 6;
            if (chained)
                foreach (var (from, to) in stops.Zip(stops.Skip(1)))
                    Draw(from, to, 26);
            Draw(
                stops[0],
                stops[^1],
                chained
                    ? axis == 0
                        ? 54
                        : 68
                    : 26
            );
        }
    }

    public Figure Finish(Line description, Line? caption = null) => new(Canvas.Finish(), description, caption);

    private List<double> Stops(int axis)
    {
        var straight = layout
            .Regions.SelectMany(region => region.Edges)
            .Where(edge =>
                Math.Abs(edge.To[axis] - edge.From[axis]) < layout.Snap
                && (edge.To - edge.From).Length > layout.Size / 40
            )
            .Select(edge => edge.From[axis]);
        var bores = layout
            .Regions.SelectMany(region => region.Rings.Skip(1))
            .SelectMany(ring => new[] { ring.Min(point => point[axis]), ring.Max(point => point[axis]) });
        List<double> all = [.. straight.Concat(bores).Append(layout.Low[axis]).Append(layout.High[axis]).Order()];
        return [.. all.Where((stop, i) => i == 0 || stop - all[i - 1] > layout.Snap)];
    }

    /// <summary>The ends, in pixels, of the part of a line that lies in the frame.</summary>
    private (Vec From, Vec To)? Across(Vec point, Vec direction)
    {
        var (first, last) = (double.MinValue, double.MaxValue);
        foreach (
            var (start, rate, low, high) in new[]
            {
                (point.X, direction.X, Frame.Left, Frame.Right),
                (point.Y, direction.Y, Frame.Bottom, Frame.Top),
            }
        )
        {
            var (a, b) = ((low - start) / rate, (high - start) / rate);
            (first, last) = (Math.Max(first, Math.Min(a, b)), Math.Min(last, Math.Max(a, b)));
        }
        return last - first > 1 ? (point + first * direction, point + last * direction) : null;
    }

    private Shape Area(Region region, Pen? pen, Fill? fill) =>
        new(Thinned(region.Rings[0]), pen, fill, Closed: true) { Holes = [.. region.Rings.Skip(1).Select(Thinned)] };

    /// <summary>A ring in pixels, without the points of a curve that the eye would not miss.</summary>
    private IReadOnlyList<Vec> Thinned(Vec[] ring) => Contours.Simplified(ring.Select(At));
}
