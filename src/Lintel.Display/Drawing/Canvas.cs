namespace Lintel.Display.Drawing;

/// <summary>
/// Collects a drawing, in pixels with y up. Labels are placed last, clear of each other and of the lines, and the
/// picture grows to hold everything, so nothing is clipped.
/// </summary>
internal sealed class Canvas
{
    public const double TextSize = 13;
    public const double SmallText = 11.5;

    /// <summary>The radians that a curved arrow usually sweeps.</summary>
    public const double TurnSweep = 3.4;

    private const int TurnSteps = 14;
    private const double PictureMargin = 6;

    // An arrowhead is as long as the first, in pixels, plus a multiple of its pen's width.
    private const double LeastHead = 4.5;
    private const double ArrowHeadPerWidth = 2.6;
    private const double TurnHeadPerWidth = 2.2;

    // As shares of a head's length: its half-width, where the shaft stops behind the tip, and where a second head
    // starts.
    private const double HeadHalfWidth = 0.36;
    private const double ShaftSetback = 0.7;
    private const double SecondHeadSetback = 0.85;

    private const double HalfExtensionLine = 5;
    private const double PlusRadius = 4.5;
    private const double PlusArm = 2.7;

    private static readonly Pen DimensionPen = new(Ink.Grey, 0.8);
    private static readonly Pen TickPen = new(Ink.Grey, 1.3);
    private static readonly Pen PlusPen = new(Ink.Grey, 0.9);
    private static readonly Vec HalfTick = new(3, 3);

    private readonly List<Shape> shapes = [];
    private readonly List<Shape> obstacles = [];
    private readonly List<LabelRequest> requests = [];

    /// <summary>For each ⊕, the points at which it may stand.</summary>
    private readonly List<IReadOnlyList<Vec>> plusMarks = [];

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
        const double onePixel = 1;
        if (length < onePixel)
            return;
        var along = (to - from) / length;
        var headLength = Math.Min(LeastHead + ArrowHeadPerWidth * pen.Width, length);
        // The shaft stops inside the head, so that it does not blunt the point.
        Line(pen, from, to - ShaftSetback * headLength * along);
        for (var head = 0; head < heads; head++)
            Head(pen.Ink, to - SecondHeadSetback * headLength * head * along, along, headLength);
    }

    /// <summary>
    /// A curved arrow about a point, whose middle lies at the angle <paramref name="facing"/> (radians).
    /// </summary>
    public void Turn(Pen pen, Vec centre, double radius, double facing, bool counterClockwise, double sweep = TurnSweep)
    {
        var sense = counterClockwise ? 1 : -1;
        Vec At(double angle) => centre + radius * Vec.Polar(facing + sense * angle);

        // Angles are from the middle of the arc. The shaft runs from the tail to the neck, where the head begins.
        var headLength = LeastHead + TurnHeadPerWidth * pen.Width;
        var tail = -sweep / 2;
        var tip = sweep / 2;
        var neck = tip - headLength / radius;
        Line(pen, Enumerable.Range(0, TurnSteps + 1).Select(i => At(tail + (neck - tail) * i / TurnSteps)));
        Head(pen.Ink, At(tip), (At(tip) - At(neck)).Unit, headLength);
    }

    /// <summary>
    /// Asks for a label beside a point, on the side <paramref name="towards"/> if there is room; zero centres it on the
    /// point.
    /// </summary>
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
        var last = requests.LastOrDefault();
        var repeats = last?.Ink == ink && last.Places[0] == places[0] && last.Text.ToString() == text.ToString();
        if (!text.IsEmpty && !repeats)
            requests.Add(new LabelRequest(text, places, ink, size));
    }

    /// <summary>
    /// Asks for a small ⊕ at the first of some points that the labels and lines leave free. It keeps out of the red
    /// areas drawn so far, which are negative.
    /// </summary>
    public void PlusMark(IEnumerable<Vec> centres)
    {
        var negative = shapes.FindAll(shape => shape.Fill?.Ink == Ink.Red);
        plusMarks.Add([.. centres.Where(centre => !negative.Exists(area => area.Encloses(centre)))]);
    }

    /// <summary>A dimension line with a tick at each end and its text on the side <paramref name="towards"/>.</summary>
    public void Dimension(Vec from, Vec to, Tex text, Vec towards)
    {
        var extension = HalfExtensionLine * towards.Unit;
        void End(Vec at)
        {
            Line(DimensionPen, at - extension, at + extension);
            Line(TickPen, at - HalfTick, at + HalfTick);
        }

        Line(DimensionPen, from, to);
        End(from);
        End(to);
        var middle = (from + to) / 2;
        Label(text, [(middle, towards), (middle, -towards)], Ink.Grey, SmallText);
    }

    /// <summary>Places the labels, those asked for first having first choice.</summary>
    public Picture Finish()
    {
        var placer = new LabelPlacer(obstacles);
        var labels = requests.Select(placer.Place).ToList();
        var marks = plusMarks.Select(centres => placer.PlaceMark(centres, PlusRadius)).OfType<Vec>();
        List<Shape> all = [.. shapes, .. placer.Leaders, .. marks.SelectMany(CircledPlus)];
        var bounds = Box.Union([.. all.Select(shape => shape.Bounds), .. labels.Select(label => label.Bounds)]);
        var visible = all.FindAll(shape => shape.Pen is not null || shape.Fill is not null);
        return new Picture(visible, labels, bounds.Grown(PictureMargin));
    }

    private static Shape[] CircledPlus(Vec centre) =>
        [
            new([centre], PlusPen, new Fill(Ink.Paper), Radius: PlusRadius),
            new([centre - PlusArm * Vec.UnitX, centre + PlusArm * Vec.UnitX], PlusPen),
            new([centre - PlusArm * Vec.UnitY, centre + PlusArm * Vec.UnitY], PlusPen),
        ];

    /// <summary>Draws an arrowhead with its point at the tip.</summary>
    private void Head(Ink ink, Vec tip, Vec along, double length)
    {
        var back = tip - length * along;
        var wing = HeadHalfWidth * length * along.Left;
        Polygon(null, new Fill(ink), tip, back + wing, back - wing);
    }
}
