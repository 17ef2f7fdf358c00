namespace Lintel.Display.FiniteElements;

/// <summary>A bar with its exact solution, and the convergence of its elements.</summary>
internal sealed class AxialBarView : View<AxialBar>
{
    private const double Width = 420;

    public static Notation Metric { get; } = new(Units.Default, Symbols.None);

    /// <summary>The bar, as deep as its EA, with its loads and any mesh.</summary>
    public static Figure Draw(AxialBar bar, Writer writer, BarElements? mesh = null)
    {
        var (canvas, pen, red) = (new Canvas(), new Pen(Ink.Black, 1.2), new Pen(Ink.Red, 1.2));
        var (depths, loads) = (
            Graphs.Sample(0, bar.Length, bar.Rigidity).ToList(),
            Graphs.Sample(0, bar.Length, bar.Load, 12).ToList()
        );
        var (stiffest, strongest) = (depths.Max(point => point.Y), loads.MaxBy(point => Math.Abs(point.Y)).Y);
        Vec At(double x, double side = 0) => new(Width * x / bar.Length, side * 18 * bar.Rigidity(x) / stiffest);
        canvas.Polygon(
            pen,
            new Fill(Ink.Grey, 0.2),
            depths.Select(point => At(point.X, 1)).Concat(Enumerable.Reverse(depths).Select(point => At(point.X, -1)))
        );
        canvas.Ground(pen, default, -Vec.UnitX, 26);
        if (bar.HeldAtEnd)
            canvas.Ground(pen, At(bar.Length), Vec.UnitX, 26);
        if (bar.EndForce != 0)
        {
            canvas.Arrow(
                red with
                {
                    Width = 1.8,
                },
                At(bar.Length) + new Vec(bar.EndForce > 0 ? 4 : 46, 0),
                At(bar.Length) + new Vec(bar.EndForce > 0 ? 46 : 4, 0)
            );
            canvas.Label(
                writer.Value(Math.Abs(bar.EndForce), Quantity.Force),
                At(bar.Length) + new Vec(48, 0),
                Vec.UnitX,
                Ink.Red
            );
        }
        foreach (var x in Enumerable.Range(0, strongest == 0 ? 0 : 12).Select(i => bar.Length * (i + 0.5) / 12))
            canvas.Arrow(
                red,
                At(x) + new Vec(-13 * bar.Load(x) / Math.Abs(strongest), 29),
                At(x) + new Vec(13 * bar.Load(x) / Math.Abs(strongest), 29)
            );
        if (strongest != 0)
            canvas.Label(
                $@"{Tex.Raw(loads.TrueForAll(point => point.Y == strongest) ? "b" : @"b_\max")} = {writer.Value(Math.Abs(strongest), Quantity.LineLoad)}",
                new Vec(Width / 2, 34),
                Vec.UnitY,
                Ink.Red
            );
        var nodes =
            mesh is null || mesh.Values.Length > 41
                ? []
                : Enumerable
                    .Range(0, mesh.Count)
                    .SelectMany(element => mesh.Places(element).Skip(element == 0 ? 0 : 1))
                    .ToList();
        foreach (var (index, x) in nodes.Index())
        {
            if (index % (mesh!.Nodes - 1) == 0)
                canvas.Line(new Pen(Ink.Blue, 1.2), At(x, -1), At(x, 1));
            canvas.Circle(null, new Fill(Ink.Blue), At(x), 3);
            canvas.Label(
                nodes.Count <= 13 ? $"{index + 1}" : Tex.Empty,
                At(x) + new Vec(index == 0 ? 6 : 0, -20),
                -Vec.UnitY,
                Ink.Blue
            );
        }
        canvas.Dimension(new Vec(0, -50), new Vec(Width, -50), writer.Value(bar.Length, Quantity.Length), -Vec.UnitY);
        var caption = depths.TrueForAll(point => point.Y == stiffest)
            ? writer.Say("bar.uniform", writer.Value(stiffest, Quantity.Force))
            : writer.Say(
                "bar.varying",
                writer.Value(depths[0].Y, Quantity.Force),
                writer.Value(depths[^1].Y, Quantity.Force)
            );
        return new Figure(canvas.Finish(), caption, caption);
    }

    /// <summary>The exact displacement and force, with those of any mesh over them.</summary>
    public static SideBySide Results(AxialBar bar, Writer writer, BarElements? mesh = null)
    {
        var (exact, approximate, along) = (
            new Pen(Ink.Black, 1.2, mesh is null ? Dash.Solid : Dash.Dashed),
            new Pen(Ink.Blue, 1.8),
            writer.Column(Line.Math($"x"), Quantity.Length)
        );
        Figure Graph(
            Line title,
            string key,
            Func<double, double> known,
            Func<BarElements, int, BarPoint, double> found,
            bool ringed
        )
        {
            List<List<Vec>> pieces = mesh is null
                ? []
                :
                [
                    .. Enumerable
                        .Range(0, mesh.Count)
                        .Select(element =>
                            Enumerable
                                .Range(0, 13)
                                .Select(i => mesh.Point(element, i / 6.0 - 1))
                                .Select(point => new Vec(point.X, found(mesh, element, point)))
                                .ToList()
                        ),
                ];
            return Graphs.Draw(
                writer,
                along,
                title,
                mesh is null ? writer.Say(key) : writer.Say("bar.against", writer.Say(key)),
                ringed && pieces.Count <= 16
                    ? pieces.SelectMany(piece => piece.Where((_, i) => i % (mesh!.Nodes == 2 ? 12 : 6) == 0))
                    : [],
                [
                    (exact, Graphs.Sample(0, bar.Length, known), Tex.Empty),
                    .. pieces.Select(piece => (approximate, piece.AsEnumerable(), Tex.Empty)),
                ]
            );
        }

        return new SideBySide([
            Graph(
                Line.Concat(Line.Math($"u"), " (mm)"),
                "bar.displacement",
                x => 1000 * bar.Displacement(x),
                (own, element, point) => 1000 * own.Interpolate(element, point.N),
                ringed: true
            ),
            Graph(
                writer.Column(Line.Math($"N"), Quantity.Force),
                "bar.force",
                bar.Force,
                (own, element, point) => own.ForceIn(element, point),
                ringed: false
            ),
        ]);
    }

    protected override Notation NotationOf(AxialBar value) => Metric;

    protected override IEnumerable<Block> Show(AxialBar value, Writer writer) =>
        [Draw(value, writer), Results(value, writer)];

    protected override IEnumerable<Block> Show(AxialBar value, Step step, Writer writer)
    {
        int[] counts = [1, 2, 4, 8, 16, 32];
        var series = (
            from nodes in (int[])[2, 3]
            let meshes = Array.ConvertAll(counts, count => value.Elements(count, nodes))
            from energy in (bool[])[true, false]
            select (
                Nodes: nodes,
                Energy: energy,
                Errors: Array.ConvertAll(meshes, mesh => energy ? mesh.EnergyError : mesh.DisplacementError)
            )
        ).ToList();
        var table = Table
            .Of(
                writer,
                [
                    writer.Say("bar.elements"),
                    .. series.Select(own => Line.Math(own.Energy ? Tex.Raw("e_E") : Tex.Raw("e_u"))),
                ],
                counts.Index(),
                row => [Line.Math($"{row.Item}"), .. series.Select(own => (Line)writer.Number(own.Errors[row.Index]))]
            )
            .WithTotal([
                writer.Say("bar.rate"),
                .. series.Select(own =>
                    own.Errors[^1] > 0
                        ? (Line)writer.Number(Math.Round(Math.Log2(own.Errors[^2] / own.Errors[^1]), 2))
                        : "–"
                ),
            ]) with
        {
            Groups = [(Line.Empty, 1), (writer.Say("bar.twoNodes"), 2), (writer.Say("bar.threeNodes"), 2)],
        };
        var lowest = Math.Floor(
            series.SelectMany(own => own.Errors).Where(error => error > 0).Select(Math.Log10).Append(-1).Min()
        );
        var plot = new Plot(
            writer,
            new Box(0, lowest, 5, 0.3),
            writer.Say("bar.halvings"),
            Line.Math($@"\text{{log}}_{{10}}\,e"),
            270,
            200
        );
        foreach (var (nodes, energy, errors) in series.Where(own => own.Errors[^1] > 0))
        {
            List<Vec> points =
            [
                .. errors
                    .Index()
                    .Where(entry => entry.Item > 0)
                    .Select(entry => plot.At(entry.Index, Math.Log10(entry.Item))),
            ];
            var ink = nodes == 2 ? Ink.Blue : Ink.Red;
            plot.Canvas.Line(new Pen(ink, 1.5, energy ? Dash.Solid : Dash.Dashed), points);
            points.ForEach(point =>
                plot.Canvas.Circle(new Pen(ink, 1.2), new Fill(nodes == 2 ? Ink.Paper : ink), point, 2.6)
            );
            plot.Canvas.Label(
                $@"{Tex.Raw(energy ? "e_E" : "e_u")}\;({nodes})",
                points[^1] + new Vec(4, 0),
                Vec.UnitX,
                ink,
                Canvas.SmallText
            );
        }
        return
        [
            new Paragraph(writer.Say("bar.convergence")),
            new SideBySide([
                table,
                new Figure(plot.Canvas.Finish(), writer.Say("bar.convergenceAlt"), writer.Say("bar.convergenceAlt")),
            ]),
        ];
    }
}
