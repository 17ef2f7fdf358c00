namespace Lintel.Display.Sections;

/// <summary>A drawing of a section, with the marks that its figures share. Points are in drawing coordinates.</summary>
internal sealed class SectionSketch
{
    // In pixels.
    private const double Margin = 22;
    private const double DotRadius = 2.6;
    private const double ForceRadius = 5.5;
    private const double CrossArm = 3.7;

    /// <summary>How many times the section's own size a figure may grow, to show points beyond it.</summary>
    private const double MostGrowth = 1.7;

    /// <summary>Degrees beyond which a neutral axis is steep.</summary>
    private const double Steep = 60;

    // The opacities of the softest material, and what the stiffest adds to that.
    private const double LightestShade = 0.16;
    private const double ShadeRange = 0.4;

    private static readonly Pen OutlinePen = new(Ink.Black, 1.5);
    private static readonly Pen HullPen = new(Ink.Orange, 1.3, Dash.Dashed);
    private static readonly Pen KernPen = new(Ink.Green, 1.4);
    private static readonly Pen NeutralAxisPen = new(Ink.Purple, 1.6, Dash.Dashed);

    private readonly SectionGeometry geometry;
    private readonly Writer writer;

    /// <summary>Starts a drawing of a section, in pixels from its centroid.</summary>
    /// <param name="pixels">The size at which the section is drawn.</param>
    /// <param name="beyond">Other points that must be shown.</param>
    public SectionSketch(CrossSection section, Writer writer, double pixels = 240, params IEnumerable<Vec> beyond)
    {
        geometry = section.Geometry;
        this.writer = writer;
        Vec[] corners = [geometry.Bounds.Low, geometry.Bounds.High];
        Vec[] shown = [.. corners, .. beyond];
        var extent = Box.Around(shown);
        Scale = Math.Min(pixels / geometry.Size, MostGrowth * pixels / Math.Max(extent.Width, extent.Height));
        Body = Box.Around(corners.Select(At));
        Frame = Box.Around(shown.Select(At)).Grown(Margin);
    }

    public Canvas Canvas { get; } = new();

    /// <summary>Pixels for each unit of length.</summary>
    public double Scale { get; }

    /// <summary>The section's bounding box, in pixels.</summary>
    public Box Body { get; }

    /// <summary>Where axes and other unending lines stop.</summary>
    public Box Frame { get; }

    /// <summary>
    /// The direction along a neutral axis in which its stress diagram is drawn: rightwards, or down where the axis is
    /// steep.
    /// </summary>
    public static Vec Along(StressPlane plane)
    {
        if (plane.IsUniform)
            return Vec.UnitX;
        var angle = plane.AxisAngle();
        return Vec.Heading(angle > Steep ? angle - 180 : angle);
    }

    /// <summary>A point in pixels, measured from the centroid.</summary>
    public Vec At(Vec point) => Scale * (point - geometry.Moments.Centroid);

    /// <summary>Whether a point lies within the frame.</summary>
    public bool Shows(Vec point) => Frame.Nearest(At(point)) == At(point);

    /// <summary>Draws the material. A stiffer one is darker.</summary>
    public void Material(bool filled = true)
    {
        // Each material is known by its modular ratio.
        var ratios = geometry.Regions.Select(region => region.Ratio).Distinct().Order().ToList();
        foreach (var region in geometry.Regions)
        {
            var shade = LightestShade + ShadeRange * ratios.IndexOf(region.Ratio) / Math.Max(1, ratios.Count - 1);
            Canvas.Add(RingShape(region.Rings, OutlinePen, filled ? new Fill(Ink.Grey, shade) : null));
        }
    }

    public void Shade(IEnumerable<Region> regions, Fill fill)
    {
        foreach (var region in regions.Where(region => region.Rings.Count > 0))
            Canvas.Add(RingShape(region.Rings, null, fill), background: true);
    }

    public void Outline(Vec[] ring, Pen pen, Fill? fill = null) => Canvas.Add(RingShape([ring], pen, fill));

    public void Hull() => Outline(geometry.Hull, HullPen);

    public void Kern(Vec[] outline, Fill? fill = null) => Outline(outline, KernPen, fill);

    public void Centroid() => Dot(geometry.Moments.Centroid, $"G", new Vec(-1, -1));

    /// <summary>Marks and names a point, given in the section's coordinates.</summary>
    /// <param name="towards">The direction from the dot to its name.</param>
    public void Dot(Vec point, Tex name, Vec towards, Ink ink = Ink.Black)
    {
        Canvas.Circle(null, new Fill(ink), At(point), DotRadius);
        Canvas.Label(name, At(point), towards, ink);
    }

    /// <summary>An axis through the centroid, with its name at the arrow.</summary>
    public void Axis(Vec direction, Tex name, Ink ink = Ink.Grey)
    {
        var (from, to) = WithinFrame(default, direction)!.Value;
        var tip = to + 4 * direction;
        Canvas.Line(new Pen(ink, 0.8, Dash.Axis), from + 10 * direction, to);
        Canvas.Arrow(new Pen(ink, 0.8), to - 8 * direction, tip);
        Canvas.Label(name, tip, direction, ink);
    }

    public void CentroidalAxes()
    {
        Axis(Vec.UnitX, $"x'");
        Axis(Vec.UnitY, $"y'");
    }

    /// <summary>
    /// An axial force seen end on: a cross where it pushes into the page, and a dot where it pulls out.
    /// </summary>
    public void Force(Vec point, bool pulls, Tex name)
    {
        var centre = At(point);
        var pen = new Pen(Ink.Black, 1.4);
        Canvas.Circle(pen, new Fill(Ink.Paper), centre, ForceRadius);
        if (pulls)
        {
            Canvas.Circle(null, new Fill(Ink.Black), centre, 2);
        }
        else
        {
            Vec[] arms = [new(CrossArm, CrossArm), new(CrossArm, -CrossArm)];
            foreach (var arm in arms)
                Canvas.Line(pen, centre - arm, centre + arm);
        }
        var away = centre.Length < 1 ? new Vec(1, 1).Unit : centre.Unit;
        Vec[] labelSides = [away, away.Left, -away.Left];
        Canvas.Label(name, [.. labelSides.Select(side => (centre + 5 * side, side))]);
    }

    public void NeutralAxis(StressPlane plane) =>
        ZeroLine(plane, writer.Say("section.neutralAxis").ToTex(), NeutralAxisPen);

    /// <summary>Draws the line on which a linear stress is zero, if it passes through the figure's frame.</summary>
    public void ZeroLine(StressPlane plane, Tex name, Pen pen)
    {
        if (plane.IsUniform)
            return;
        // The line's point that is nearest to the centroid, in pixels from the centroid.
        var nearestCentroid = -Scale * plane.DistanceFromAxis(geometry.Moments.Centroid) * plane.Slope.Unit;
        if (WithinFrame(nearestCentroid, Along(plane)) is not var (from, to))
            return;
        Canvas.Line(pen, from, to);
        Canvas.Label(name, [(from, from - to), (to, to - from)], pen.Ink, Canvas.SmallText);
    }

    /// <summary>The figure, with a caption that also serves as its description.</summary>
    public Figure Finish(Line caption) => Finish(caption, caption);

    public Figure Finish(Line description, Line caption) => new(Canvas.Finish(), description, caption);

    /// <summary>The two values of t between which start + rate × t lies between low and high.</summary>
    private static (double Enters, double Leaves) Crossing(double start, double rate, double low, double high)
    {
        var toLow = (low - start) / rate;
        var toHigh = (high - start) / rate;
        return (Math.Min(toLow, toHigh), Math.Max(toLow, toHigh));
    }

    /// <summary>
    /// The ends of the part of a line that lies in the figure's frame, or null if it misses. Points are in pixels from
    /// the centroid.
    /// </summary>
    private (Vec From, Vec To)? WithinFrame(Vec point, Vec direction)
    {
        var inWidth = Crossing(point.X, direction.X, Frame.Left, Frame.Right);
        var inHeight = Crossing(point.Y, direction.Y, Frame.Bottom, Frame.Top);
        var enters = Math.Max(inWidth.Enters, inHeight.Enters);
        var leaves = Math.Min(inWidth.Leaves, inHeight.Leaves);
        return leaves - enters > 1 ? (point + enters * direction, point + leaves * direction) : null;
    }

    /// <summary>An area with its holes, as one shape of the drawing.</summary>
    /// <param name="rings">An outline, and then its holes.</param>
    private Shape RingShape(IReadOnlyList<Vec[]> rings, Pen? pen, Fill? fill) =>
        new(InPixels(rings[0]), pen, fill, Closed: true) { Holes = [.. rings.Skip(1).Select(InPixels)] };

    /// <summary>A ring in pixels, without the points of a curve that the eye would not miss.</summary>
    private IReadOnlyList<Vec> InPixels(Vec[] ring) => Contours.Simplified(ring.Select(At));
}
