namespace Lintel.Display.FiniteElements;

/// <summary>Lays out the steps of the finite element solution of a bar.</summary>
internal static class BarElementsView
{
    private const int MostEquationsPrinted = 9;
    private const double ShapeLineWidth = 1.7;

    private const string LinearShapes = @"N_1 = \frac{1 - \xi}{2},\qquad N_2 = \frac{1 + \xi}{2}";
    private const string QuadraticShapes =
        @"N_1 = \frac{\xi(\xi - 1)}{2},\qquad N_2 = 1 - \xi^2,\qquad N_3 = \frac{\xi(\xi + 1)}{2}";
    private const string StrainMatrix =
        @"\varepsilon = \mathbf{B\,u},\qquad\mathbf B = \frac{1}{J}\,\frac{\mathrm d\mathbf N}{\mathrm d\xi} =";
    private const string QuadratureSums =
        @"\mathbf k = \sum w\,\mathbf B^\mathrm T EA\,\mathbf B\,J,\qquad"
        + @"\mathbf f = \sum w\,\mathbf N^\mathrm T b\,J";

    private static readonly string[] LinearSlopes = [@"-\frac12", @"\frac12"];
    private static readonly string[] QuadraticSlopes = [@"\xi - \frac12", @"-2\xi", @"\xi + \frac12"];
    private static readonly Ink[] ShapeInks = [Ink.Blue, Ink.Red, Ink.Green];

    public static IEnumerable<Block> ShapeFunctions(BarShapeFunctionsStep step, Writer writer)
    {
        var element = step.Mesh.Elements[0];
        yield return new AxialBarFigure(step.Mesh.Bar, writer).Draw(step.Mesh);
        yield return new Paragraph(writer.Say("bar.shapesIntro"));
        yield return new Equations(Tex.Raw(element.IsLinear ? LinearShapes : QuadraticShapes));
        yield return ShapesGraph(element, writer);
    }

    public static IEnumerable<Block> Jacobian(BarJacobianStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("bar.jacobianIntro", step.Places.Select(writer.Result)));
        yield return new Equations(
            $@"x = \sum N_i\,x_i = {writer.Print(step.Map)}",
            $@"J = \frac{{\mathrm dx}}{{\mathrm d\xi}} = {writer.Print(step.Jacobian)}"
        );
        var slopes = step.IsLinear ? LinearSlopes : QuadraticSlopes;
        var row = Grid.Of(1, slopes.Length, (_, column) => Tex.Raw(slopes[column]));
        yield return new MatrixEquation(Tex.Raw(StrainMatrix), row with { Scale = Tex.Raw(@"\frac{1}{J}") });
    }

    public static IEnumerable<Block> Quadrature(BarQuadratureStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("bar.quadratureIntro", step.Points.Count, step.ExactDegree));
        yield return new Equations(Tex.Raw(QuadratureSums));
        yield return GaussTable(step, writer);

        var stiffness = ByNodes(Grid.Of(writer, step.Nodes, step.Nodes, step.Stiffness));
        var loads = Grid.Of(writer, step.Nodes, 1, (node, _) => step.Load(node)) with
        {
            RowLabels = stiffness.RowLabels,
        };
        yield return new SideBySide([
            new MatrixEquation(Tex.Raw(@"\mathbf k ="), stiffness),
            new MatrixEquation(Tex.Raw(@"\mathbf f ="), loads),
        ]);
    }

    /// <summary>The assembled K u = f and its solution; for a large mesh, only the solution's last value.</summary>
    public static IEnumerable<Block> Assembly(BarAssemblyStep step, Writer writer)
    {
        Grid Column(Func<int, Term> entry) => Grid.Of(step.Size, 1, (node, _) => writer.Print(entry(node)));

        yield return new Paragraph(writer.Say("bar.assemblyIntro", step.Size));
        var isSmall = step.Size <= MostEquationsPrinted;
        if (isSmall)
        {
            var stiffness = ByNodes(Grid.Of(writer, step.Size, step.Size, step.Stiffness));
            yield return new MatrixEquation(stiffness, Column(step.Displacement), Tex.Raw("="), Column(step.Force));
        }
        List<Named> shown = [.. isSmall ? step.Solution : step.Solution.TakeLast(1)];
        if (shown.Count > 0)
            yield return writer.Results(shown);
    }

    public static IEnumerable<Block> Results(BarResultsStep step, Writer writer) =>
        [new Paragraph(writer.Say("bar.resultsIntro")), AxialBarView.Graphs(step.Mesh.Bar, step.Mesh, writer)];

    public static IEnumerable<Block> Check(BarCheckStep step, Writer writer)
    {
        TableRow Row(string key, Term found, Term exact) =>
            new([writer.Column(writer.Say(key), exact.Quantity), writer.Bare(found), writer.Bare(exact)]);
        var table = new Table(
            [Line.Empty, writer.Say("bar.elements"), writer.Say("bar.exact")],
            [Row("bar.reaction", step.Reaction, step.ExactReaction), Row("bar.energy", step.Energy, step.ExactEnergy)]
        );
        return [table, Verdict(step, writer)];
    }

    /// <summary>
    /// The error in the energy norm. Elements that are too stiff pass, since exact quadrature makes them so; softer
    /// ones get a warning.
    /// </summary>
    private static Notice Verdict(BarCheckStep step, Writer writer)
    {
        var error = step.PercentError.Value;
        if (error == 0)
            return new Notice(Tone.Check, writer.Say("bar.isExact"));
        return step.IsTooStiff
            ? new Notice(Tone.Check, writer.Say("bar.stiffer", error))
            : new Notice(Tone.Warning, writer.Say("bar.softer", error));
    }

    private static Figure ShapesGraph(BarElement element, Writer writer)
    {
        var graph = new CurveGraph(Line.Math($@"\xi"), Line.Math($"N_i"));
        for (var node = 0; node < element.Nodes.Length; node++)
        {
            var points = CurveGraph.Sample(-1, 1, xi => element.Point(xi).N[node]);
            graph.Curves.Add(new GraphCurve(new Pen(ShapeInks[node], ShapeLineWidth), points, $"N_{node + 1}"));
        }
        return graph.Draw(writer.Say("bar.shapesCaption"), writer);
    }

    /// <summary>
    /// A row for each Gauss point: ξ, weight, x, Jacobian, EA, load b, and each node's shape function N and its slope
    /// B.
    /// </summary>
    private static Table GaussTable(BarQuadratureStep step, Writer writer)
    {
        IEnumerable<Line> Cells(BarGaussPoint point)
        {
            Term[] terms =
            [
                point.Xi,
                point.Weight,
                point.X,
                point.Jacobian,
                point.Rigidity,
                point.Load,
                .. point.N,
                .. point.B,
            ];
            return terms.Select(term => (Line)writer.Bare(term));
        }

        var nodes = Enumerable.Range(1, step.Nodes).ToList();
        Symbol[] symbols =
        [
            "ξ",
            "w",
            "x",
            "J",
            "EA",
            "b",
            .. nodes.Select(new Symbol("N").Sub),
            .. nodes.Select(new Symbol("B").Sub),
        ];
        var header = Array.ConvertAll(symbols, symbol => (Line)writer.Symbol(symbol));
        return Table.Of(writer, header, step.Points, Cells) with { LabelColumns = 0 };
    }

    /// <summary>A square matrix with its rows and columns numbered as the nodes are.</summary>
    private static Grid ByNodes(Grid matrix)
    {
        List<Tex> numbers = [.. Enumerable.Range(1, matrix.Rows).Select(node => Tex.Of($"{node}"))];
        return matrix with { RowLabels = numbers, ColumnLabels = numbers };
    }
}
