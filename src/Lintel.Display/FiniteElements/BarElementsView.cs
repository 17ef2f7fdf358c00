namespace Lintel.Display.FiniteElements;

/// <summary>The worked finite element solution of a bar.</summary>
internal sealed class BarElementsView : WorkingView<BarElements>
{
    private const int MostPrinted = 9;

    protected override Notation NotationOf(BarElements value) => AxialBarView.Metric;

    protected override Line Title(BarElements working, Writer writer) => writer.Say("bar.title");

    protected override IEnumerable<Stage> Stages(BarElements working, Writer writer)
    {
        var (bar, linear) = (working.Bar, working.Nodes == 2);
        yield return new(nameof(working.ShapeFunctions), writer.Say("bar.shapes"), () => [
                AxialBarView.Draw(bar, writer, working),
                new Paragraph(writer.Say("bar.shapesIntro")),
                new Equations(
                    Tex.Raw(
                        linear
                            ? @"N_1 = \frac{1 - \xi}{2},\qquad N_2 = \frac{1 + \xi}{2}"
                            : @"N_1 = \frac{\xi(\xi - 1)}{2},\qquad N_2 = 1 - \xi^2,\qquad N_3 = \frac{\xi(\xi + 1)}{2}"
                    )
                ),
                Graphs.Draw(
                    writer,
                    Line.Math($@"\xi"),
                    Line.Math($"N_i"),
                    writer.Say("bar.shapesCaption"),
                    [],
                    [
                        .. Enumerable
                            .Range(0, working.Nodes)
                            .Select(node =>
                                (
                                    new Pen(
                                        node == 0 ? Ink.Blue
                                            : node == 1 ? Ink.Red
                                            : Ink.Green,
                                        1.7
                                    ),
                                    Graphs.Sample(-1, 1, xi => working.Point(0, xi).N[node]),
                                    Tex.Of($"N_{node + 1}")
                                )
                            ),
                    ]
                ),
            ]);
        yield return new(nameof(working.Jacobian), writer.Say("bar.jacobian"), () => Jacobian(working, writer));
        yield return new(nameof(working.Quadrature), writer.Say("bar.quadrature"), () => Quadrature(working, writer));
        yield return new(nameof(working.Assembly), writer.Say("bar.assembly"), () => Assembly(working, writer));
        yield return new(nameof(working.Results), writer.Say("bar.results"), () =>
            [new Paragraph(writer.Say("bar.resultsIntro")), AxialBarView.Results(bar, writer, working)]
        );
        yield return new(nameof(working.Check), writer.Say("result.check"), () => [
                Table.Of(
                    writer,
                    [Line.Empty, writer.Say("bar.elements"), writer.Say("bar.exact")],
                    [
                        (
                            writer.Column(writer.Say("bar.reaction"), Quantity.Force),
                            working.Reaction,
                            RoundOff.Clean(bar.Reaction, bar.Scales.Force)
                        ),
                        (writer.Column(writer.Say("bar.energy"), Quantity.Moment), working.Energy, bar.Energy),
                    ],
                    ((Line Name, double Found, double Exact) row) =>
                        [row.Name, writer.Number(row.Found), writer.Number(row.Exact)]
                ),
                working.EnergyError == 0 ? new Notice(Tone.Check, writer.Say("bar.isExact"))
                : working.Energy <= bar.Energy
                    ? new Notice(Tone.Check, writer.Say("bar.stiffer", 100 * working.EnergyError))
                : new Notice(Tone.Warning, writer.Say("bar.softer", 100 * working.EnergyError)),
            ]);
    }

    private static IEnumerable<Block> Jacobian(BarElements working, Writer writer)
    {
        var (places, centre) = (working.Places(0), working.Point(0, 0));
        var bow = RoundOff.Sum(working.Point(0, 1).Jacobian, -centre.Jacobian);
        Tex Term(double coefficient, string power) => writer.Term(coefficient, Quantity.Ratio, Tex.Raw(power));
        yield return new Paragraph(
            writer.Say(
                "bar.jacobianIntro",
                places.Select((x, node) => Tex.Of($"x_{node + 1} = {writer.Value(x, Quantity.Length)}"))
            )
        );
        yield return new Equations(
            $@"x = \sum N_i\,x_i = {Tex.Sum(writer.Number(centre.X), Term(centre.Jacobian, @"\xi"), Term(bow / 2, @"\xi^2"))}",
            $@"J = \frac{{\mathrm dx}}{{\mathrm d\xi}} = {Tex.Sum(writer.Number(centre.Jacobian), Term(bow, @"\xi"))}"
        );
        string[] slopes =
            working.Nodes == 2 ? [@"-\frac12", @"\frac12"] : [@"\xi - \frac12", @"-2\xi", @"\xi + \frac12"];
        yield return new MatrixEquation(
            Tex.Of(
                $@"\varepsilon = \mathbf{{B\,u}},\qquad\mathbf B = \frac{{1}}{{J}}\,\frac{{\mathrm d\mathbf N}}{{\mathrm d\xi}} ="
            ),
            Grid.Of(1, slopes.Length, (_, column) => Tex.Raw(slopes[column])) with
            {
                Scale = Tex.Raw(@"\frac{1}{J}"),
            }
        );
    }

    private static IEnumerable<Block> Quadrature(BarElements working, Writer writer)
    {
        var (nodes, bar) = (Enumerable.Range(0, working.Nodes).ToList(), working.Bar);
        List<Tex> labels = [.. nodes.Select(node => Tex.Of($"{node + 1}"))];
        Line Cell(double value, double scale) => writer.Number(RoundOff.Clean(value, scale));
        yield return new Paragraph(writer.Say("bar.quadratureIntro", working.Rule.Order, 2 * working.Rule.Order - 1));
        yield return new Equations(
            Tex.Raw(
                @"\mathbf k = \sum w\,\mathbf B^\mathrm T EA\,\mathbf B\,J,\qquad\mathbf f = \sum w\,\mathbf N^\mathrm T b\,J"
            )
        );
        yield return Table.Of(
            writer,
            [
                .. ((string[])[@"\xi", "w", "x", "J", "EA", "b"]).Select(symbol => Line.Math(Tex.Raw(symbol))),
                .. nodes.Select(node => Line.Math($"N_{node + 1}")),
                .. nodes.Select(node => Line.Math($"B_{node + 1}")),
            ],
            Enumerable
                .Range(0, working.Rule.Order)
                .Select(index => working.Rule.Point(index, -1, 1))
                .Select(sample => (sample.Weight, Point: working.Point(0, sample.At))),
            row =>
                [
                    Cell(row.Point.Xi, 1),
                    writer.Number(row.Weight),
                    writer.Number(row.Point.X),
                    writer.Number(row.Point.Jacobian),
                    writer.Number(bar.Rigidity(row.Point.X)),
                    Cell(bar.Load(row.Point.X), bar.Scales.Force / bar.Length),
                    .. row.Point.N.Select(shape => Cell(shape, 1)),
                    .. row.Point.B.Select(slope => Cell(slope, 1 / row.Point.Jacobian)),
                ]
        ) with
        {
            LabelColumns = 0,
        };
        yield return new SideBySide([
            new MatrixEquation(
                Tex.Of($@"\mathbf k ="),
                Grid.Of(
                    writer,
                    nodes.Count,
                    nodes.Count,
                    (i, j) => working.Matrices[0][i, j],
                    (_, _) => Quantity.Ratio
                ) with
                {
                    RowLabels = labels,
                    ColumnLabels = labels,
                }
            ),
            new MatrixEquation(
                Tex.Of($@"\mathbf f ="),
                Grid.Column(writer, working.ElementLoads(0), _ => Quantity.Ratio) with
                {
                    RowLabels = labels,
                }
            ),
        ]);
    }

    private static IEnumerable<Block> Assembly(BarElements working, Writer writer)
    {
        var size = working.Values.Length;
        bool IsHeld(int node) => node == 0 || (node == size - 1 && working.Bar.HeldAtEnd);
        yield return new Paragraph(writer.Say("bar.assemblyIntro", size));
        if (size <= MostPrinted)
        {
            List<Tex> labels = [.. Enumerable.Range(1, size).Select(node => Tex.Of($"{node}"))];
            yield return new MatrixEquation(
                Grid.Of(writer, size, size, working.K.At, (_, _) => Quantity.Ratio) with
                {
                    RowLabels = labels,
                    ColumnLabels = labels,
                },
                Grid.Column([
                    .. Enumerable.Range(0, size).Select(node => IsHeld(node) ? Tex.Raw("0") : Tex.Of($"u_{node + 1}")),
                ]),
                Tex.Raw("="),
                Grid.Column([
                    .. working.Loads.Select(
                        (load, node) =>
                            Tex.Sum(
                                load == 0 ? Tex.Empty : writer.Number(load),
                                IsHeld(node) ? Tex.Of($"R_{node + 1}") : Tex.Empty
                            )
                    ),
                ])
            );
        }
        var shown = Enumerable
            .Range(0, size)
            .Where(node => !IsHeld(node))
            .TakeLast(size <= MostPrinted ? size : 1)
            .ToList();
        if (shown.Count > 0)
            yield return new Equations([
                .. shown
                    .Chunk(3)
                    .Select(line =>
                        Tex.Join(
                            @",\qquad ",
                            line.Select(node =>
                                Tex.Of($"u_{node + 1} = {writer.Value(working.Values[node], Quantity.Length)}")
                            )
                        )
                    ),
            ]);
    }
}
