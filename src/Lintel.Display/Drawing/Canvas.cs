namespace Lintel.Display.Drawing;

/// <summary>
/// Collects a drawing, in pixels with y up. Labels are placed last, clear of each other and of the lines, and the
/// picture grows to hold everything, so nothing is clipped.
/// </summary>
internal sealed class Canvas
{
    public const double TextSize = 13,
        SmallText = 11.5;

    private readonly List<Shape> shapes = [];
    private readonly List<Shape> obstacles = [];
    private readonly List<LabelRequest> requests = [];

    /// <summary>The extent of what is drawn so far, without its labels.</summary>
    public Box Bounds => Box.Union(shapes.Select(shape => shape.Bounds));

    /// <summary>Adds a shape. Labels keep off it unless it is <paramref name="background"/>.</summary>
    public void Add(Shape shape, bool background = false)
    {
        shapes.Add(shape);
        if (!background)
            obstacles.Add(shape);
    }

    public void Line(Pen pen, params IEnumerable<Vec> points) => Add(new Shape([.. points], pen));

    public void Polygon(Pen? pen, Fill? fill, params IEnumerable<Vec> points) =>
        Add(new Shape([.. points], pen, fill, Closed: true));

    public void Circle(Pen? pen, Fill? fill, Vec centre, double radius) =>
        Add(new Shape([centre], pen, fill, Radius: radius));

    /// <summary>Keeps a point inside the picture, so that related pictures share a frame.</summary>
    public void Include(Vec point) => Add(new Shape([point], null), background: true);

    /// <summary>An arrow. Two <paramref name="heads"/> mark a moment vector.</summary>
    public void Arrow(Pen pen, Vec from, Vec to, int heads = 1)
    {
        var length = (to - from).Length;
        if (length < 1)
            return;
        var along = (to - from) / length;
        var size = Math.Min(4.5 + 2.6 * pen.Width, length);
        Line(pen, from, to - 0.7 * size * along);
        for (var head = 0; head < heads; head++)
            Head(pen.Ink, to - 0.85 * size * head * along, along, size);
    }

    /// <summary>A curved arrow about a point, whose middle lies at the angle <paramref name="facing"/> (radians).</summary>
    public void Turn(Pen pen, Vec centre, double radius, double facing, bool counterClockwise, double sweep = 3.4)
    {
        const int pieces = 14;
        var (sense, size) = (counterClockwise ? 1 : -1, 4.5 + 2.2 * pen.Width);
        Vec At(double angle) => centre + radius * Vec.Polar(facing + sense * angle);
        var neck = sweep / 2 - size / radius;
        Line(pen, Enumerable.Range(0, pieces + 1).Select(i => At(-sweep / 2 + (neck + sweep / 2) * i / pieces)));
        Head(pen.Ink, At(sweep / 2), (At(sweep / 2) - At(neck)).Unit, size);
    }

    /// <summary>Asks for a label beside a point, on the side <paramref name="towards"/> if there is room; zero centres it on the point.</summary>
    public void Label(Tex text, Vec anchor, Vec towards, Ink ink = Ink.Black, double size = TextSize) =>
        Label(text, [(anchor, towards)], ink, size);

    /// <summary>Asks for a label at the best of several places, the first being preferred.</summary>
    public void Label(
        Tex text,
        IReadOnlyList<(Vec Anchor, Vec Towards)> places,
        Ink ink = Ink.Black,
        double size = TextSize
    )
    {
        // Two loads that meet with the same value are labelled once.
        var repeats =
            requests.Count > 0
            && requests[^1] is var last
            && last.Ink == ink
            && last.Places[0] == places[0]
            && last.Text.ToString() == text.ToString();
        if (!text.IsEmpty && !repeats)
            requests.Add(new LabelRequest(text, places, ink, size));
    }

    /// <summary>A dimension line with a tick at each end and its text on the side <paramref name="towards"/>.</summary>
    public void Dimension(Vec from, Vec to, Tex text, Vec towards)
    {
        var pen = new Pen(Ink.Grey, 0.8);
        Line(pen, from, to);
        foreach (var end in (Vec[])[from, to])
        {
            Line(pen, end - 5 * towards.Unit, end + 5 * towards.Unit);
            Line(pen with { Width = 1.3 }, end - new Vec(3, 3), end + new Vec(3, 3));
        }
        Label(text, [((from + to) / 2, towards), ((from + to) / 2, -towards)], Ink.Grey, SmallText);
    }

    /// <summary>Places the labels, those asked for first having first choice.</summary>
    public Picture Finish()
    {
        var placer = new LabelPlacer(obstacles);
        var labels = requests.Select(placer.Place).ToList();
        List<Shape> all = [.. shapes, .. placer.Leaders];
        var bounds = Box.Union(all.Select(shape => shape.Bounds).Concat(labels.Select(label => label.Bounds))).Grown(6);
        return new Picture([.. all.Where(shape => shape.Pen is not null || shape.Fill is not null)], labels, bounds);
    }

    private void Head(Ink ink, Vec tip, Vec along, double size) =>
        Polygon(
            null,
            new Fill(ink),
            tip,
            tip - size * along + 0.36 * size * along.Left,
            tip - size * along - 0.36 * size * along.Left
        );
}
