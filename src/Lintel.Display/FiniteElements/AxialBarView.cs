namespace Lintel.Display.FiniteElements;

/// <summary>A bar with the graphs of its exact solution, and those of any mesh over them.</summary>
internal static class AxialBarView
{
    private const int StepsPerElement = 12;
    private const int MostElementsRinged = 16;

    private static readonly Pen ElementPen = new(Ink.Blue, 1.8);

    public static IEnumerable<Block> Show(AxialBar bar, Writer writer) =>
        [new AxialBarFigure(bar, writer).Draw(), Graphs(bar, mesh: null, writer)];

    public static SideBySide Graphs(AxialBar bar, BarElements? mesh, Writer writer) =>
        new([DisplacementGraph(bar, mesh, writer), ForceGraph(bar, mesh, writer)]);

    /// <summary>
    /// The exact displacement in mm and, if there is a mesh, each element's, with a ring at each node.
    /// </summary>
    private static Figure DisplacementGraph(AxialBar bar, BarElements? mesh, Writer writer)
    {
        const double scale = CurveGraph.MillimetresPerMetre;
        var graph = new CurveGraph(DistanceTitle(writer), Line.Concat(Line.Math($"u"), " (mm)"));
        graph.Curves.Add(Exact(bar, x => scale * bar.Displacement(x), isCompared: mesh is not null));
        if (mesh is null)
            return graph.Draw(writer.Say("bar.displacement"), writer);

        foreach (var element in mesh.Elements)
        {
            var curve = Approximate(element, point => scale * mesh.DisplacementIn(element, point));
            graph.Curves.Add(curve);
            var stepsBetweenNodes = StepsPerElement / (mesh.NodesPerElement - 1);
            if (mesh.Elements.Length <= MostElementsRinged)
                graph.Marks.AddRange(curve.Points.Where((_, step) => step % stepsBetweenNodes == 0));
        }
        return graph.Draw(writer.Say("bar.against", writer.Say("bar.displacement")), writer);
    }

    /// <summary>The exact axial force and, if there is a mesh, each element's.</summary>
    private static Figure ForceGraph(AxialBar bar, BarElements? mesh, Writer writer)
    {
        var graph = new CurveGraph(DistanceTitle(writer), writer.Column(Line.Math($"N"), Quantity.Force));
        graph.Curves.Add(Exact(bar, bar.Force, isCompared: mesh is not null));
        if (mesh is null)
            return graph.Draw(writer.Say("bar.force"), writer);

        foreach (var element in mesh.Elements)
            graph.Curves.Add(Approximate(element, point => mesh.ForceIn(element, point)));
        return graph.Draw(writer.Say("bar.against", writer.Say("bar.force")), writer);
    }

    private static Line DistanceTitle(Writer writer) => writer.Column(Line.Math($"x"), Quantity.Length);

    /// <summary>The curve of the exact solution, which is dashed where the elements' is drawn over it.</summary>
    private static GraphCurve Exact(AxialBar bar, Func<double, double> result, bool isCompared) =>
        new(new Pen(Ink.Black, Dash: isCompared ? Dash.Dashed : Dash.Solid), CurveGraph.Sample(0, bar.Length, result));

    /// <summary>The curve of a result over one element, sampled from ξ = -1 to 1.</summary>
    private static GraphCurve Approximate(BarElement element, Func<BarPoint, double> result)
    {
        var points = Enumerable
            .Range(0, StepsPerElement + 1)
            .Select(step => element.Point(2.0 * step / StepsPerElement - 1));
        return new GraphCurve(ElementPen, [.. points.Select(point => new Vec(point.X, result(point)))]);
    }
}
