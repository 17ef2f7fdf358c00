namespace Lintel.Display.FiniteElements;

/// <summary>A plate in plan, with its data.</summary>
internal sealed class PlateView : View<Plate>
{
    /// <summary>Pixels for each metre.</summary>
    public static double Scale(Plate plate) => Math.Min(280 / plate.A, 230 / plate.B);

    /// <summary>The outline, with a broken line inside a simply supported edge and hatching outside a clamped one.</summary>
    public static Canvas Plan(Plate plate, Writer writer)
    {
        var (canvas, pen) = (new Canvas(), new Pen(Ink.Black, 1.5));
        var (a, b) = (Scale(plate) * plate.A, Scale(plate) * plate.B);
        Vec[] corners = [default, new(a, 0), new(a, b), new(0, b)];
        canvas.Polygon(pen, null, corners);
        if (plate.Clamped)
            foreach (var (from, to) in corners.Zip([.. corners[1..], corners[0]]))
                canvas.Ground(pen, (from + to) / 2, -(to - from).Unit.Left, (to - from).Length / 2);
        else
            canvas.Polygon(
                new Pen(Ink.Black, 0.8, Dash.Dashed),
                null,
                new(4, 4),
                new(a - 4, 4),
                new(a - 4, b - 4),
                new(4, b - 4)
            );
        canvas.Dimension(new Vec(0, -18), new Vec(a, -18), $"a = {writer.Value(plate.A, Quantity.Length)}", -Vec.UnitY);
        canvas.Dimension(new Vec(-18, 0), new Vec(-18, b), $"b = {writer.Value(plate.B, Quantity.Length)}", -Vec.UnitX);
        return canvas;
    }

    public static Line Edges(Plate plate, Writer writer) =>
        writer.Say(plate.Clamped ? "plate.clamped" : "plate.simple", writer.Value(plate.Pressure, Quantity.Stress));

    public static IEnumerable<Block> Rigidity(Plate plate, Writer writer) =>
        [
            new Equations(
                $@"D = \frac{{E\,t^3}}{{12(1 - \nu^2)}} = \frac{{{writer.Number(plate.Modulus)}\cdot{writer.Number(plate.Thickness)}^3}}{{12(1 - {writer.Factor(plate.Nu, Quantity.Ratio)}^2)}} = {writer.Value(plate.Rigidity, Quantity.Moment)}"
            ),
            .. plate.Thickness > Math.Min(plate.A, plate.B) / 10
                ? [new Notice(Tone.Warning, writer.Say("plate.thick"))]
                : (Block[])[],
        ];

    protected override Notation NotationOf(Plate value) => AxialBarView.Metric;

    protected override IEnumerable<Block> Show(Plate value, Writer writer) =>
        [
            new Figure(Plan(value, writer).Finish(), Edges(value, writer), Edges(value, writer)),
            .. Rigidity(value, writer),
        ];
}

/// <summary>The worked finite element solution of a plate.</summary>
internal sealed class PlateElementsView : WorkingView<PlateElements>
{
    protected override Notation NotationOf(PlateElements value) => AxialBarView.Metric;

    protected override Line Title(PlateElements working, Writer writer) => writer.Say("plate.title");

    protected override IEnumerable<Stage> Stages(PlateElements working, Writer writer)
    {
        var plate = working.Plate;
        yield return new(nameof(working.Rigidity), writer.Say("plate.rigidity"), () =>
            [new Paragraph(writer.Say("plate.rigidityIntro")), .. PlateView.Rigidity(plate, writer)]
        );
        yield return new(nameof(working.Mesh), writer.Say("plate.mesh"), () =>
            [
                new Paragraph(writer.Say("plate.meshIntro", working.Counts.X, working.Counts.Y, working.Unknowns)),
                new Equations(
                    Tex.Raw(
                        @"U = \frac{D}{2}\int\left[w_{xx}^2 + w_{yy}^2 + 2\nu\,w_{xx}\,w_{yy} + 2(1 - \nu)\,w_{xy}^2\right]\mathrm dA"
                    )
                ),
                Mesh(working, writer),
            ]
        );
        yield return new(nameof(working.Results), writer.Say("plate.results"), () =>
            [
                new Equations(Tex.Raw(@"m_x = -D\,(w_{xx} + \nu\,w_{yy}),\qquad m_y = -D\,(w_{yy} + \nu\,w_{xx})")),
                new SideBySide([
                    Contours(working, writer),
                    Moments(working, writer, alongX: true),
                    Moments(working, writer, alongX: false),
                ]),
            ]
        );
        yield return new(nameof(working.Check), writer.Say("result.check"), () => Check(working, writer));
    }

    private static Figure Mesh(PlateElements working, Writer writer)
    {
        var (canvas, pen, corner) = (
            PlateView.Plan(working.Plate, writer),
            new Pen(Ink.Blue, 0.7),
            PlateView.Scale(working.Plate) * new Vec(working.Plate.A, working.Plate.B)
        );
        foreach (var x in Enumerable.Range(1, working.Counts.X - 1).Select(i => corner.X * i / working.Counts.X))
            canvas.Line(pen, new Vec(x, 0), new Vec(x, corner.Y));
        foreach (var y in Enumerable.Range(1, working.Counts.Y - 1).Select(j => corner.Y * j / working.Counts.Y))
            canvas.Line(pen, new Vec(0, y), new Vec(corner.X, y));
        return new Figure(
            canvas.Finish(),
            PlateView.Edges(working.Plate, writer),
            PlateView.Edges(working.Plate, writer)
        );
    }

    /// <summary>The deflection falls away from the centre along every ray, and is the same in the four quarters.</summary>
    private static Figure Contours(PlateElements working, Writer writer)
    {
        const int rays = 12,
            steps = 16;
        var (plate, canvas, scale) = (
            working.Plate,
            PlateView.Plan(working.Plate, writer),
            PlateView.Scale(working.Plate)
        );
        var (centre, peak) = (new Vec(plate.A, plate.B) / 2, working.At(plate.A / 2, plate.B / 2).Deflection);
        var profiles = Enumerable
            .Range(0, rays + 1)
            .Select(ray => Vec.Heading(90.0 * ray / rays))
            .Select(way => new Vec(way.X * centre.X, way.Y * centre.Y) / Math.Max(way.X, way.Y))
            .Select(edge =>
                Enumerable
                    .Range(0, steps + 1)
                    .Select(i => (double)i / steps * edge)
                    .Select(arm => arm with { Z = working.At(centre.X + arm.X, centre.Y + arm.Y).Deflection / peak })
                    .ToList()
            )
            .ToList();
        foreach (var level in (double[])[0.2, 0.4, 0.6, 0.8])
        {
            var quarter = profiles.ConvertAll(profile =>
                profile
                    .Zip(profile.Skip(1))
                    .Where(pair => pair.Second.Z < level)
                    .Select(pair =>
                        pair.First
                        + (level - pair.First.Z) / (pair.Second.Z - pair.First.Z) * (pair.Second - pair.First)
                    )
                    .First()
            );
            List<Vec> half = [.. quarter, .. Enumerable.Reverse(quarter).Select(arm => arm with { X = -arm.X })];
            canvas.Add(
                new Shape(
                    [.. half.Concat(half.Select(arm => -arm)).Select(arm => scale * (centre + arm with { Z = 0 }))],
                    new Pen(Ink.Purple, 1),
                    new Fill(Ink.Purple, 0.07),
                    Closed: true
                ),
                background: true
            );
        }
        canvas.Circle(null, new Fill(Ink.Purple), scale * centre, 2.5);
        canvas.Label(
            $@"{writer.Number(1000 * peak)}\;\text{{mm}}",
            scale * centre,
            Vec.UnitY,
            Ink.Purple,
            Canvas.SmallText
        );
        return new Figure(canvas.Finish(), writer.Say("plate.contours"), writer.Say("plate.contours"));
    }

    private static Figure Moments(PlateElements working, Writer writer, bool alongX)
    {
        var (plate, axis) = (working.Plate, Tex.Raw(alongX ? "x" : "y"));
        var (span, count) = alongX ? (plate.A, working.Counts.X) : (plate.B, working.Counts.Y);
        double Moment(double at, Func<double, double, (double, double Mx, double My, double)> result) =>
            alongX ? result(at, plate.B / 2).Mx : result(plate.A / 2, at).My;
        var pieces = Enumerable
            .Range(0, count)
            .Select(i =>
                (
                    new Pen(Ink.Blue, 1.7),
                    Graphs.Sample(
                        i == 0 ? 0 : span * (i + 1e-6) / count,
                        i + 1 == count ? span : span * (i + 1 - 1e-6) / count,
                        at => Moment(at, working.At),
                        6
                    ),
                    Tex.Empty
                )
            );
        var series = (
            new Pen(Ink.Black, 1.1, Dash.Dashed),
            Graphs.Sample(0, span, at => Moment(at, (x, y) => plate.Navier(x, y, 25))),
            Tex.Empty
        );
        return Graphs.Draw(
            writer,
            writer.Column(axis, Quantity.Length),
            Line.Concat(Line.Math($"m_{axis}"), " (kN·m/m)"),
            writer.Say(
                plate.Clamped ? "plate.moment" : "plate.momentAgainst",
                Tex.Of($"m_{axis}"),
                Tex.Raw(alongX ? "y = b/2" : "x = a/2")
            ),
            [],
            [.. plate.Clamped ? pieces : pieces.Prepend(series)]
        );
    }

    private static IEnumerable<Block> Check(PlateElements working, Writer writer)
    {
        var plate = working.Plate;
        static (double, double, double) Centre((double Deflection, double Mx, double My, double) all) =>
            (all.Deflection, all.Mx, all.My);
        List<(string Key, (double Deflection, double Mx, double My) Values)> rows =
        [
            ("plate.byElements", Centre(working.At(plate.A / 2, plate.B / 2))),
            .. plate.Clamped
                ? []
                : new[]
                {
                    ("plate.bySeries", Centre(plate.Navier(plate.A / 2, plate.B / 2))),
                    ("plate.byOneTerm", Centre(plate.Navier(plate.A / 2, plate.B / 2, 1))),
                },
            ("plate.byGrillage", working.InGrillage(torsion: true)),
            ("plate.byBeams", working.InGrillage(torsion: false)),
        ];
        yield return new Paragraph(writer.Say(plate.Clamped ? "plate.checkClamped" : "plate.checkIntro"));
        if (!plate.Clamped)
            yield return new Equations(
                Tex.Raw(
                    @"w = \frac{16\,q}{\pi^6D}\sum_{m,n}\frac{\sin(m\pi x/a)\,\sin(n\pi y/b)}{mn\,(m^2/a^2 + n^2/b^2)^2},\qquad m,\,n = 1,\,3,\,5\,\ldots"
                )
            );
        yield return Table.Of(
            writer,
            [
                writer.Say("plate.atCentre"),
                Line.Concat(Line.Math($"w"), " (mm)"),
                Line.Concat(Line.Math($"m_x"), " (kN·m/m)"),
                Line.Concat(Line.Math($"m_y"), " (kN·m/m)"),
            ],
            rows,
            row =>
                [
                    writer.Say(row.Key),
                    writer.Number(1000 * row.Values.Deflection),
                    writer.Number(row.Values.Mx),
                    writer.Number(row.Values.My),
                ]
        );
        if (!plate.Clamped && Math.Abs(100 * (rows[0].Values.Deflection / rows[1].Values.Deflection - 1)) is var error)
            yield return new Notice(
                error < 1 ? Tone.Check : Tone.Warning,
                writer.Say(error < 1 ? "plate.agrees" : "plate.coarse", Math.Ceiling(1000 * error) / 1000)
            );
    }
}
