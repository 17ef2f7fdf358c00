namespace Lintel.Display.Figures;

/// <summary>How much of the page a figure takes.</summary>
internal enum FigureSize
{
    Full,

    /// <summary>Two or three fit side by side.</summary>
    Small,
}

/// <summary>
/// A canvas that knows where a structure lies on it: flat for a plane model, axonometric for the others. The painters in
/// this folder add members, supports, loads and results to it.
/// </summary>
internal sealed class Sketch
{
    /// <summary>Past this many members a figure names nothing and labels only extremes.</summary>
    public const int Crowd = 60;

    private readonly Dictionary<int, List<Vec>> occupied = [];
    private readonly (Vec Right, Vec Up) view;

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
        size = writer.Options.InRow ? FigureSize.Small : size;
        (Skeleton, Writer, Size, Elements) = (skeleton, writer, size, only ?? skeleton.Elements);
        Nodes = only is null
            ? [.. Enumerable.Range(0, skeleton.Nodes.Count)]
            : [.. only.SelectMany(element => new[] { element.Start, element.End }).Distinct()];
        var (yaw, pitch) = (
            Vec.Heading(IsFlat ? 0 : 33),
            Vec.Heading(
                IsFlat ? 0
                : skeleton.Kind == Kind.Grillage ? 34
                : 21
            )
        );
        view = (new Vec(yaw.X, 0, -yaw.Y), new Vec(-yaw.Y * pitch.Y, pitch.X, -yaw.X * pitch.Y));

        var extent = Box.Around(
            Nodes
                .Select(node => Way(skeleton.Nodes[node].At))
                .Concat(Elements.SelectMany(element => Stations(element).Select(at => Way(element.Point(at)))))
        );
        double Fit(double width, double height) =>
            Math.Min(
                width / Math.Max(extent.Width, 1e-9 * skeleton.Size),
                height / Math.Max(extent.Height, 1e-9 * skeleton.Size)
            );
        var lengths = Elements.Select(element => element.Length).Order().DefaultIfEmpty(skeleton.Size).ToList();
        var roomy = (size == FigureSize.Full ? 105 : 80) * (skeleton.IsTruss ? 1.25 : 1) / lengths[lengths.Count / 4];
        Scale =
            scaleOf is not null ? new Sketch(scaleOf, writer, size).Scale
            : Nodes.Count < 2 ? 1
            : size == FigureSize.Full ? Math.Clamp(roomy, IsFlat ? Fit(520, 220) : Fit(360, 260), Fit(680, 480))
            : Math.Clamp(roomy, IsFlat ? Fit(270, 185) : Fit(260, 200), Fit(560, 320));
        TypicalLength = Scale * lengths[lengths.Count / 2];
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

    public bool IsFlat => Skeleton.Kind == Kind.Plane;

    public bool IsCrowded => Elements.Count > Crowd;

    /// <summary>Distances along a member that are close enough to draw it by.</summary>
    public static IEnumerable<double> Stations(Element element, int least = 1)
    {
        var pieces = Math.Max(least, (int)Math.Ceiling(Math.Abs(element.Member.Arc) / 4));
        return Enumerable.Range(0, pieces + 1).Select(i => element.Length * i / pieces);
    }

    /// <summary>A direction in space as it looks on the page. It is shorter where it points at the reader.</summary>
    public Vec Way(Vec direction) => new(view.Right.Dot(direction), view.Up.Dot(direction));

    public Vec At(Vec point) => Scale * Way(point);

    public Vec At(int node) => At(Skeleton.Nodes[node].At);

    public Vec At(Element element, double distance) => At(element.Point(distance));

    /// <summary>The unit direction on the page in which a member leaves one of its ends.</summary>
    public Vec Leaving(Element element, bool start) =>
        Heading(start ? element.AxesAt(0).X : -element.AxesAt(element.Length).X);

    /// <summary>A direction in space as a unit direction on the page.</summary>
    public Vec Heading(Vec direction) => Way(direction) is { Length: > 1e-9 } way ? way.Unit : Vec.UnitX;

    /// <summary>Notes that something is drawn on one side of a node, so that what comes later keeps off it.</summary>
    public void Occupy(int node, Vec way) => Taken(node).Add(way);

    /// <summary>The degrees between a direction and the nearest thing at a node.</summary>
    public double Clearance(int node, Vec way) =>
        Taken(node)
            .Select(taken => double.RadiansToDegrees(Math.Acos(Math.Clamp(taken.Dot(way), -1, 1))))
            .DefaultIfEmpty(180)
            .Min();

    /// <summary>The first of some directions that is clear by the given degrees, or else the clearest.</summary>
    public Vec Clearest(int node, double enough, params Vec[] ways) =>
        ways.MaxBy(way => Math.Min(enough, Math.Round(Clearance(node, way))));

    /// <summary>The most open side of a node.</summary>
    public Vec Open(int node) =>
        Clearest(node, 180, [.. ((double[])[135, 45, 90, 180, 0, 225, 315, 270]).Select(Vec.Heading)]);

    public Figure Finish(Line description, Line? caption = null) => new(Canvas.Finish(), description, caption);

    private List<Vec> Taken(int node) =>
        occupied.TryGetValue(node, out var ways)
            ? ways
            : occupied[node] = [
                .. Skeleton
                    .EndsAt[node]
                    .Where(end => Elements.Count == Skeleton.Elements.Length || Elements.Contains(end.Element))
                    .Select(end => Leaving(end.Element, end.Start)),
            ];
}
