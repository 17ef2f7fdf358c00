namespace Lintel.Display.Figures;

/// <summary>
/// A canvas that knows where a structure lies on it: flat for a plane model, axonometric for the others. The painters
/// in this folder add members, supports, loads and results to it.
/// </summary>
internal sealed class Sketch
{
    /// <summary>Past this many members a figure names nothing and labels only extremes.</summary>
    public const int Crowd = 60;

    /// <summary>The clearance, in degrees, of a direction at a node that has nothing else.</summary>
    public const double AllClear = 180;

    /// <summary>An arc is drawn in straight pieces of at most these degrees.</summary>
    private const double DegreesPerPiece = 4;

    /// <summary>A truss has a label on every bar, so its bars are drawn this many times as long.</summary>
    private const double TrussRoom = 1.25;

    /// <summary>The sides of a node that its name may stand on, best first.</summary>
    private static readonly Vec[] NameSides = PageDirection.AtDegrees(135, 45, 90, 180, 0, 225, 315, 270);

    private readonly Dictionary<int, List<Vec>> occupied = [];
    private readonly Projection projection;

    /// <summary>
    /// Starts an empty drawing of a structure, and chooses its scale in pixels for each unit of length.
    /// </summary>
    /// <param name="only">The members to draw, where they are not all.</param>
    /// <param name="scaleOf">A structure that this one is part of, to draw both to one scale.</param>
    public Sketch(
        Skeleton skeleton,
        Writer writer,
        FigureSize size = FigureSize.Full,
        IReadOnlyList<Element>? only = null,
        Skeleton? scaleOf = null
    )
    {
        Skeleton = skeleton;
        Writer = writer;
        Size = writer.Options.InRow ? FigureSize.Small : size;
        Elements = only ?? skeleton.Elements;
        var nodes = only?.SelectMany(element => new[] { element.Start, element.End }).Distinct();
        Nodes = [.. nodes ?? Enumerable.Range(0, skeleton.Nodes.Count)];
        projection = Projection.Of(skeleton.Kind);

        var lengths = Elements.Select(element => element.Length).Order().DefaultIfEmpty(skeleton.Size).ToList();
        var lowerQuartile = lengths[lengths.Count / 4];
        var median = lengths[lengths.Count / 2];
        Scale = scaleOf is null ? ChooseScale(shortLength: lowerQuartile) : new Sketch(scaleOf, writer, size).Scale;
        TypicalLength = Scale * median;
    }

    public Skeleton Skeleton { get; }

    public Writer Writer { get; }

    public FigureSize Size { get; }

    public Canvas Canvas { get; } = new();

    public IReadOnlyList<Element> Elements { get; }

    public IReadOnlyList<int> Nodes { get; }

    /// <summary>Pixels for each unit of length.</summary>
    public double Scale { get; }

    /// <summary>The length of a middling member, in pixels.</summary>
    public double TypicalLength { get; }

    /// <summary>The direction in which each member's diagram is drawn.</summary>
    public MemberRuns Runs => Skeleton.Runs;

    /// <summary>A sentence that a painter needs to have after the caption.</summary>
    public Line? Footnote { get; set; }

    public bool IsFlat => Skeleton.Kind == Kind.Plane;

    public bool IsCrowded => Elements.Count > Crowd;

    /// <summary>Whether every member is drawn.</summary>
    public bool IsWhole => Elements.Count == Skeleton.Elements.Length;

    /// <summary>Distances along a member that are close enough to draw it by.</summary>
    public static IEnumerable<double> Stations(Element element, int least = 1)
    {
        var pieces = Math.Max(least, (int)Math.Ceiling(Math.Abs(element.Member.Arc) / DegreesPerPiece));
        return Enumerable.Range(0, pieces + 1).Select(i => element.Length * i / pieces);
    }

    /// <summary>A direction in space as it looks on the page. It is shorter where it points at the reader.</summary>
    public Vec Way(Vec direction) => projection.OnPage(direction);

    /// <summary>Where a point of the structure lies on the page, in pixels.</summary>
    public Vec At(Vec point) => Scale * Way(point);

    public Vec At(int node) => At(Skeleton.Nodes[node].At);

    public Vec At(Element element, double distance) => At(element.Point(distance));

    /// <summary>The unit direction on the page in which a member leaves one of its ends.</summary>
    public Vec Leaving(Element element, bool start) =>
        Heading(start ? element.AxesAt(0).X : -element.AxesAt(element.Length).X);

    /// <summary>The direction on the page in which each member leaves a node, whether it is drawn or not.</summary>
    public List<Vec> MembersLeaving(int node) =>
        [.. Skeleton.EndsAt[node].Select(end => Leaving(end.Element, end.Start))];

    /// <summary>The ends at a node of the members that are drawn.</summary>
    public IEnumerable<(Element Element, bool Start)> EndsAt(int node) =>
        Skeleton.EndsAt[node].Where(end => IsWhole || Elements.Contains(end.Element));

    /// <summary>The unit direction on the page that is square to a member, on its left.</summary>
    public Vec Across(Element element, double distance) => Heading(element.AxesAt(distance).X).Left;

    /// <summary>A direction in space as a unit direction on the page.</summary>
    public Vec Heading(Vec direction) =>
        Way(direction) is { Length: > Tolerance.Negligible } way ? way.Unit : Vec.UnitX;

    /// <summary>Notes that something is drawn on one side of a node, so that what comes later keeps off it.</summary>
    public void Occupy(int node, Vec way) => OccupiedAt(node).Add(way);

    /// <summary>The degrees between a direction and the nearest member or symbol that is drawn at a node.</summary>
    public double Clearance(int node, Vec way) =>
        OccupiedAt(node)
            .Select(taken => double.RadiansToDegrees(Math.Acos(Math.Clamp(taken.Dot(way), -1, 1))))
            .DefaultIfEmpty(AllClear)
            .Min();

    /// <summary>The first of some directions that is clear by the given degrees, or else the clearest.</summary>
    public Vec Clearest(int node, double enough, params Vec[] ways) =>
        ways.MaxBy(way => Math.Min(enough, Math.Round(Clearance(node, way))));

    /// <summary>The direction from a node that is farthest from all that is drawn there.</summary>
    public Vec Open(int node) => Clearest(node, AllClear, NameSides);

    public Figure Finish(Line description, Line? caption = null)
    {
        if (Footnote is not null)
            caption = caption is null ? Footnote : Line.Concat(caption, ". ", Footnote);
        return new Figure(Canvas.Finish(), description, caption);
    }

    /// <summary>The directions in which something is drawn at a node: at first, its members.</summary>
    private List<Vec> OccupiedAt(int node)
    {
        if (!occupied.TryGetValue(node, out var ways))
        {
            ways = [.. EndsAt(node).Select(end => Leaving(end.Element, end.Start))];
            occupied[node] = ways;
        }
        return ways;
    }

    /// <summary>
    /// The scale that gives a short member room for its labels, within the figure's least and greatest sizes.
    /// </summary>
    /// <param name="shortLength">The length of such a member, in the model's units.</param>
    private double ChooseScale(double shortLength)
    {
        // A lone node has no extent, so any scale will do.
        if (Nodes.Count < 2)
            return 1;
        var nodes = Nodes.Select(node => Skeleton.Nodes[node].At);
        var alongMembers = Elements.SelectMany(element => Stations(element).Select(element.Point));
        var extent = Box.Around(nodes.Concat(alongMembers).Select(Way));

        // A straight beam has no height, and a column no width, so a hair's breadth stands in as the divisor.
        var hair = Tolerance.Negligible * Skeleton.Size;
        double ToFill(Vec box) => Math.Min(box.X / Math.Max(extent.Width, hair), box.Y / Math.Max(extent.Height, hair));

        var room = FigureRoom.Of(Size);
        var wanted = room.MemberLength * (Skeleton.IsTruss ? TrussRoom : 1) / shortLength;
        return Math.Clamp(wanted, ToFill(IsFlat ? room.LeastFlat : room.LeastInSpace), ToFill(room.Greatest));
    }
}
