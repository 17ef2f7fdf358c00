namespace Lintel.Display.Space;

/// <summary>
/// A line that follows every member, with a place and a text to hover over at each distance along it.
/// </summary>
/// <param name="Pieces">How many straight pieces each member's part has at least.</param>
internal sealed record MemberTrace(Line Name, Ink Ink, int Pieces)
{
    /// <summary>By default, the point of the member itself.</summary>
    public Func<Element, double, Vec> Place { get; init; } = (element, at) => element.Point(at);

    public required Func<Element, double, Line> Hover { get; init; }

    /// <summary>A diagram is closed down to its member at both ends, and starts switched off.</summary>
    public bool IsDiagram { get; init; }
}

/// <summary>Draws lines along the members, surfaces and nodes in a view that can be turned.</summary>
internal sealed class SpaceDrawing(Skeleton skeleton, Writer writer)
{
    private const double SurfaceOpacity = 0.25;

    // Sizes in pixels.
    private const int LineWidth = 5;
    private const int GreyLineWidth = 3;
    private const int NodeSize = 6;
    private const int SupportSize = 15;

    private readonly PlotlyScene scene = new(skeleton);

    /// <summary>One line for all the members, broken between them.</summary>
    public void Add(MemberTrace trace)
    {
        var vertices = skeleton.Elements.SelectMany(element => Vertices(trace, element)).ToList();
        var width = trace.Ink == Ink.Grey ? GreyLineWidth : LineWidth;
        scene.Add(
            "scatter3d",
            vertices.ConvertAll(vertex => vertex.Point),
            ("mode", "lines"),
            ("name", ToPlotlyText(trace.Name)),
            ("text", vertices.ConvertAll(vertex => vertex.Hover)),
            ("hoverinfo", "text"),
            ("line", new { color = SvgOutput.Colour(trace.Ink), width }),
            ("visible", trace.IsDiagram ? "legendonly" : true)
        );
    }

    /// <summary>A translucent sheet through the points of a trace.</summary>
    public void AddSurface(MemberTrace trace)
    {
        var points = skeleton.Elements.SelectMany(
            element => Sketch.Stations(element, trace.Pieces),
            (element, at) => (Vec?)trace.Place(element, at)
        );
        scene.Add(
            "mesh3d",
            [.. points],
            ("color", SvgOutput.Colour(trace.Ink)),
            ("opacity", SurfaceOpacity),
            ("hoverinfo", "skip")
        );
    }

    /// <summary>Marks the nodes, the supported ones in green, and names them unless the members are many.</summary>
    /// <param name="hover">What to say of a node after its name. By default, nothing.</param>
    public void AddNodes(Func<int, Line>? hover = null)
    {
        var nodes = Enumerable.Range(0, skeleton.Nodes.Count).ToList();
        string Name(int node) => skeleton.Nodes[node].Name;
        string Hover(int node) => ToPlotlyText(Line.Concat(Name(node), " ", hover?.Invoke(node) ?? Line.Empty));
        var colours = skeleton.Supports.Select(support => SvgOutput.Colour(support is null ? Ink.Grey : Ink.Green));
        var sizes = skeleton.Supports.Select(support => support is null ? NodeSize : SupportSize);
        scene.Add(
            "scatter3d",
            nodes.ConvertAll(node => (Vec?)skeleton.Nodes[node].At),
            ("mode", skeleton.Elements.Length > Sketch.Crowd ? "markers" : "markers+text"),
            ("name", ToPlotlyText(writer.Say("view.nodes"))),
            ("text", nodes.ConvertAll(node => ToPlotlyText(Name(node)))),
            ("hoverinfo", "text"),
            ("hovertext", nodes.ConvertAll(Hover)),
            ("marker", new { color = colours.ToList(), size = sizes.ToList() })
        );
    }

    /// <param name="still">What stands for the view on paper and in text.</param>
    public BrowserBlock Finish(IReadOnlyList<Block> still) => scene.Finish(writer, still);

    /// <summary>
    /// The points of a trace along one member, followed by a break in the line. A force diagram also starts and ends on
    /// the member, which closes its outline.
    /// </summary>
    private static IEnumerable<Vertex> Vertices(MemberTrace trace, Element element)
    {
        if (trace.IsDiagram)
            yield return new Vertex(element.Origin);
        foreach (var at in Sketch.Stations(element, trace.Pieces))
            yield return new Vertex(trace.Place(element, at), ToPlotlyText(trace.Hover(element, at)));
        if (trace.IsDiagram)
            yield return new Vertex(element.Point(element.Length));
        yield return new Vertex(Point: null);
    }

    /// <summary>A text in the little HTML that Plotly reads, with tags for subscripts and superscripts.</summary>
    private static string ToPlotlyText(Line line) => string.Concat(MathRuns.Of(line.ToTex()).Select(ToPlotlyText));

    private static string ToPlotlyText(Run run) =>
        run.Level switch
        {
            < 0 => $"<sub>{Markup.Escape(run.Text)}</sub>",
            > 0 => $"<sup>{Markup.Escape(run.Text)}</sup>",
            _ => Markup.Escape(run.Text),
        };

    /// <summary>A point of a line, or with no point a break in it.</summary>
    private sealed record Vertex(Vec? Point, string Hover = "");
}
