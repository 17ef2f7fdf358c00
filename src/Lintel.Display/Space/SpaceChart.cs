using Plotly.NET;
using Line = Lintel.Display.Documents.Line;

namespace Lintel.Display.Space;

/// <summary>A structure, a solution or an influence surface as a Plotly view that the reader can turn and hover over.</summary>
internal sealed class SpaceChart(Skeleton skeleton, Writer writer)
{
    private readonly List<Trace> traces = [];

    public static BrowserBlock Of(Structure structure, Writer writer, IReadOnlyList<Block> still)
    {
        var chart = new SpaceChart(new Skeleton(structure.Model), writer);
        chart.Members(
            writer.Say("view.structure"),
            Ink.Blue,
            (element, at) =>
                (element.Point(at), Line.Concat(element.Name, ": ", StructureView.Rigidity(element, writer))),
            pieces: 2
        );
        chart.Nodes(_ => Line.Empty);
        return chart.Finish(still);
    }

    public static BrowserBlock Of(Solution solution, Writer writer, IReadOnlyList<Block> still)
    {
        var (skeleton, chart) = (solution.Skeleton, new SpaceChart(solution.Skeleton, writer));
        var forces = Effect
            .ForcesOf(skeleton.Kind)
            .Select(effect => solution.State.Diagram(effect.Component))
            .Where(diagram => diagram.Largest.Value != 0)
            .ToList();
        Line Reading(Element element, double at, IEnumerable<Diagram> diagrams) =>
            Line.Join(
                ", ",
                diagrams
                    .Select(diagram =>
                        Line.Math(
                            $"{diagram.Effect.Symbol(skeleton.Kind)} = {writer.Value(diagram[element.Name].At(at), diagram.Effect.Quantity)}"
                        )
                    )
                    .Prepend(element.Name)
            );
        Vec Move(Element element, double at) =>
            solution.RoundOff.Clean(solution.Curve(skeleton.ElementIndex(element.Name)).At(at)).Linear;
        var (reach, pieces) = (
            0.08 * skeleton.Size,
            skeleton.IsTruss ? 2
            : skeleton.Elements.Length > Sketch.Crowd ? 4
            : 12
        );
        var largest = skeleton.Elements.Max(element =>
            Sketch.Stations(element, pieces).Max(at => Move(element, at).Length)
        );

        chart.Members(
            writer.Say("view.structure"),
            Ink.Grey,
            (element, at) => (element.Point(at), Reading(element, at, forces)),
            pieces
        );
        chart.Members(
            writer.Say("result.deflected"),
            Ink.Purple,
            (element, at) =>
                (
                    element.Point(at) + (largest == 0 ? 0 : reach / largest) * Move(element, at),
                    Line.Math($@"\delta = {writer.Value(Move(element, at).Length, Quantity.Displacement)}")
                ),
            pieces
        );
        foreach (var diagram in skeleton.IsTruss ? [] : forces)
        {
            var scale = reach / Math.Abs(diagram.Largest.Value);
            chart.Members(
                ResultFigures.Name(diagram.Effect, skeleton.Kind, writer),
                Ink.Blue,
                (element, at) =>
                    (
                        element.Point(at)
                            + scale
                                * diagram[element.Name].At(at)
                                * DiagramPainter.Side(diagram.Effect, element, at, writer),
                        Reading(element, at, [diagram])
                    ),
                pieces,
                diagram: true
            );
        }
        chart.Nodes(node =>
            Line.Join(
                ", ",
                skeleton
                    .Kind.Components.Order()
                    .Where(component => !Component.IsRotation(component))
                    .Select(component =>
                        Line.Math(
                            $"{Signs.Movement(skeleton.Kind, component)} = {writer.Value(solution.Movement(node)[component], Quantity.Displacement)}"
                        )
                    )
            )
        );
        return chart.Finish(still);
    }

    public static BrowserBlock Of(InfluenceSurface surface, Writer writer, IReadOnlyList<Block> still)
    {
        var (skeleton, peak) = (surface.Shape.Skeleton, Math.Abs(surface.Ordinates.Largest.Value));
        var chart = new SpaceChart(skeleton, writer);
        Vec Raised(Element element, double at) =>
            element.Point(at) + (peak == 0 ? 0 : 0.2 * skeleton.Size * surface.At(element.Name, at) / peak) * Vec.UnitY;
        chart.Members(
            writer.Say("view.structure"),
            Ink.Grey,
            (element, at) => (element.Point(at), element.Name),
            pieces: 1
        );
        chart.Members(
            writer.Say("line.ordinate"),
            Ink.Blue,
            (element, at) =>
                (
                    Raised(element, at),
                    Line.Concat(
                        element.Name,
                        ": ",
                        writer.Value(surface.At(element.Name, at), LineFigure.Measure(surface.Response))
                    )
                ),
            pieces: 10
        );
        if (skeleton.Kind == Kind.Grillage)
            chart.Add(
                "mesh3d",
                [
                    .. skeleton.Elements.SelectMany(element =>
                        Sketch.Stations(element, 10).Select(at => (Vec?)Raised(element, at))
                    ),
                ],
                ("color", SvgOutput.Colour(Ink.Blue)),
                ("opacity", 0.25),
                ("hoverinfo", "skip")
            );
        chart.Nodes(_ => Line.Empty);
        return chart.Finish(still);
    }

    /// <summary>A line in the few tags that Plotly reads.</summary>
    private static string Text(Line line) =>
        string.Concat(
            MathRuns
                .Of(line.ToTex())
                .Select(run =>
                    run.Level == 0 ? Markup.Escape(run.Text)
                    : run.Level < 0 ? $"<sub>{Markup.Escape(run.Text)}</sub>"
                    : $"<sup>{Markup.Escape(run.Text)}</sup>"
                )
        );

    /// <summary>One line for all the members, broken between them. A diagram is closed down to its member, and starts switched off.</summary>
    private void Members(
        Line name,
        Ink ink,
        Func<Element, double, (Vec Point, Line Hover)> sample,
        int pieces,
        bool diagram = false
    )
    {
        var points = skeleton
            .Elements.SelectMany(element =>
            {
                var along = Sketch
                    .Stations(element, pieces)
                    .Select(at => sample(element, at))
                    .Select(point => ((Vec?)point.Point, Text(point.Hover)));
                return (
                    diagram ? along.Prepend((element.Origin, "")).Append((element.Point(element.Length), "")) : along
                ).Append((null, ""));
            })
            .ToList();
        Add(
            "scatter3d",
            points.ConvertAll(point => point.Item1),
            ("mode", "lines"),
            ("name", Text(name)),
            ("text", points.ConvertAll(point => point.Item2)),
            ("hoverinfo", "text"),
            ("line", new { color = SvgOutput.Colour(ink), width = ink == Ink.Grey ? 3 : 5 }),
            ("visible", diagram ? "legendonly" : true)
        );
    }

    private void Nodes(Func<int, Line> hover)
    {
        var nodes = Enumerable.Range(0, skeleton.Nodes.Count).ToList();
        Add(
            "scatter3d",
            nodes.ConvertAll(node => (Vec?)skeleton.Nodes[node].At),
            ("mode", skeleton.Elements.Length > Sketch.Crowd ? "markers" : "markers+text"),
            ("name", Text(writer.Say("view.nodes"))),
            ("text", nodes.ConvertAll(node => Text(skeleton.Nodes[node].Name))),
            ("hoverinfo", "text"),
            ("hovertext", nodes.ConvertAll(node => Text(Line.Concat(skeleton.Nodes[node].Name, " ", hover(node))))),
            (
                "marker",
                new
                {
                    color = nodes.ConvertAll(node =>
                        SvgOutput.Colour(skeleton.Supports[node] is null ? Ink.Grey : Ink.Green)
                    ),
                    size = nodes.ConvertAll(node => skeleton.Supports[node] is null ? 6 : 15),
                }
            )
        );
    }

    /// <summary>Plotly's third axis is the upright one, so it takes y.</summary>
    private void Add(string type, List<Vec?> points, params (string Key, object Value)[] settings)
    {
        List<double?> Axis(int axis) =>
            points.ConvertAll(point =>
                point is { } at ? Math.Round(at[axis] / skeleton.Size, 5) * skeleton.Size : (double?)null
            );
        var trace = new Trace3D(type);
        foreach (var (key, value) in ((string, object)[])[("x", Axis(0)), ("y", Axis(2)), ("z", Axis(1)), .. settings])
            trace.SetProperty(key, value);
        traces.Add(trace);
    }

    private BrowserBlock Finish(IReadOnlyList<Block> still)
    {
        // A grillage has no height: what rises from it is drawn to a scale of its own.
        object Axis(string title, object range) =>
            new
            {
                title = new { text = title },
                autorange = range,
                showspikes = false,
                showticklabels = title != "y" || skeleton.Kind != Kind.Grillage,
            };
        var layout = new Plotly.NET.Layout();
        layout.SetProperty(
            "scene",
            new
            {
                aspectmode = "data",
                xaxis = Axis("x", true),
                yaxis = Axis("z", "reversed"),
                zaxis = Axis("y", true),
                camera = new
                {
                    eye = new
                    {
                        x = 1.2,
                        y = -2.0,
                        z = 1.1,
                    },
                },
            }
        );
        layout.SetProperty("height", 500);
        layout.SetProperty(
            "margin",
            new
            {
                l = 0,
                r = 0,
                t = 10,
                b = 0,
            }
        );
        layout.SetProperty("legend", new { orientation = "h" });
        return PlotlyBlock.Of(
            GenericChart.setLayout(
                layout,
                GenericChart.combine(traces.Select(trace => GenericChart.ofTraceObject(false, trace)))
            ),
            writer,
            still
        );
    }
}
