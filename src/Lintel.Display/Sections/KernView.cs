namespace Lintel.Display.Sections;

/// <summary>The working of a section's kern.</summary>
internal sealed class KernView : SectionWorking<Kern>
{
    private const int MostSides = 16,
        SampledSides = 8;

    public static Pen Edge { get; } = new(Ink.Green, 1.4);

    public static Pen HullEdge { get; } = new(Ink.Orange, 1.3, Dash.Dashed);

    protected override CrossSection SectionOf(Kern working) => working.Section;

    protected override Line Title(Kern working, Writer writer) => writer.Heading("section.kern", working.Section);

    protected override Figure? FigureOf(Kern working, string step, Writer writer) =>
        step == nameof(working.Diagram) ? Draw(working, writer, withKern: true) : null;

    protected override IEnumerable<Stage> Stages(Kern working, Writer writer) =>
        [
            new(nameof(working.Hull), writer.Say("section.hull"), () =>
                [writer.Sentence("section.hull.why"), Draw(working, writer, withKern: false)]
            ),
            new(nameof(working.Sides), writer.Say("section.kern.sides"), () => Sides(working, writer)),
            new(nameof(working.Check), writer.Say("section.check"), () => Check(working, writer)),
        ];

    /// <summary>Every side of a polygon. Of a curved hull, the long straight sides and tangents in eight directions.</summary>
    private static List<LoadPoint> Listed(Kern kern)
    {
        if (kern.Vertices.Count <= MostSides)
            return [.. kern.Vertices];
        var layout = kern.Section.Layout;
        bool IsLong(LoadPoint side) => (side.Second - side.First).Length > layout.Size / 20;
        var straight = kern
            .Vertices.Where(IsLong)
            .OrderByDescending(side => (side.Second - side.First).Length)
            .Take(MostSides - SampledSides);
        var tangents =
            from index in Enumerable.Range(0, SampledSides)
            let outwards = Vec.Heading(360.0 * index / SampledSides - 90)
            let touch = layout.Hull.MaxBy(outwards.Dot)
            where kern.Vertices.Where(side => side.First == touch || side.Second == touch).All(side => !IsLong(side))
            select new LoadPoint(
                kern.Section,
                touch - layout.Size * outwards.Left,
                touch + layout.Size * outwards.Left
            );
        return
        [
            .. straight
                .Concat(tangents)
                .OrderBy(side => (Math.Atan2(-side.Line.X, side.Line.Y) + 2 * Math.PI + 1e-9) % (2 * Math.PI)),
        ];
    }

    private static Figure Draw(Kern kern, Writer w, bool withKern)
    {
        var (sketch, sides) = (new SectionSketch(kern.Section, w, withKern ? 290 : 200), Listed(kern));
        sketch.Outline(kern.Section.Layout.Hull, HullEdge);
        sketch.Material();
        if (withKern)
            sketch.Outline(kern.Outline, Edge, new Fill(Ink.Green, 0.25));
        foreach (var (index, side) in sides.Index())
        {
            sketch.Canvas.Label($"{index + 1}", sketch.At((side.First + side.Second) / 2), -side.Line, Ink.Orange);
            if (withKern)
                sketch.Dot(side.Point, $"K_{index + 1}", side.Eccentricity, Ink.Green);
        }
        sketch.Centroid();
        var caption = w.Say(
            !withKern ? "section.hull.figure"
            : kern.Vertices.Count > MostSides ? "section.kern.tangents"
            : "section.kern.figure"
        );
        return sketch.Finish(caption, caption);
    }

    private static IEnumerable<Block> Sides(Kern kern, Writer w)
    {
        var (sides, perLength) = (Listed(kern), new Quantity(0, -1));
        yield return w.Sentence("section.kern.data", w.Point(kern.Section.Layout.Moments.Centroid));
        yield return w.Constants(kern.Section.Layout.Moments);
        yield return w.Sentence("section.kern.why");
        yield return LoadPointView.Formulas(sides[0], w);
        if (kern.Vertices.Count > MostSides)
            yield return w.Sentence("section.kern.curved");
        yield return Table.Of(
            w,
            [
                w.Say("section.side"),
                w.Column(Tex.Raw("a"), perLength),
                w.Column(Tex.Raw("b"), perLength),
                .. "e_x e_y x y".Split(' ').Select(name => w.Column(Tex.Raw(name), Quantity.Length)),
            ],
            sides.Select(
                (side, i) =>
                    new[] { i + 1, side.Line.X, side.Line.Y, side.Eccentricity.X, side.Eccentricity.Y, side.X, side.Y }
            ),
            row => row.Select(value => (Line)w.Number(value))
        );
        yield return Draw(kern, w, withKern: true);
        yield return w.Sentence("section.kern.area", w.Value(kern.Area, Quantity.Area));
    }

    private static IEnumerable<Block> Check(Kern kern, Writer w)
    {
        var vertex = Listed(kern)[0];
        var stress = kern.Section.Stress(-kern.Section.Layout.Moments.Area, (vertex.X, vertex.Y));
        yield return w.Sentence("section.kern.check");
        yield return new Equations(
            $@"\sigma_{{\max}} = {w.Number(stress.Max)} \qquad \sigma_{{\min}} = {w.Number(stress.Min)}\,\frac{{P}}{{A}}"
        );
        yield return w.Verdict(stress.Max == 0, "section.kern.holds");
    }
}

/// <summary>The working from a neutral axis to its load point.</summary>
internal sealed class LoadPointView : View<LoadPoint>
{
    /// <summary>The eccentricities from the line's coefficients: formula, substitution and result.</summary>
    public static Equations Formulas(LoadPoint point, Writer w)
    {
        var m = point.Section.Layout.Moments;
        Tex a = w.Times(point.Line.X),
            b = w.Times(point.Line.Y),
            area = w.Number(m.Area),
            ex = w.Length(point.Eccentricity.X),
            ey = w.Length(point.Eccentricity.Y);
        return m.Ixy == 0
            ? new Equations(
                $@"e_x = a\,\frac{{I_{{yy}}}}{{A}} = {a} \cdot \frac{w.Number(m.Iyy)}{area} = {ex}",
                $@"e_y = b\,\frac{{I_{{xx}}}}{{A}} = {b} \cdot \frac{w.Number(m.Ixx)}{area} = {ey}"
            )
            : new Equations(
                $@"e_x = \frac{{a I_{{yy}} + b I_{{xy}}}}{{A}} = \frac{{{a} \cdot {w.Number(m.Iyy)} + {b} \cdot {w.Times(m.Ixy)}}}{area} = {ex}",
                $@"e_y = \frac{{a I_{{xy}} + b I_{{xx}}}}{{A}} = \frac{{{a} \cdot {w.Times(m.Ixy)} + {b} \cdot {w.Number(m.Ixx)}}}{area} = {ey}"
            );
    }

    protected override Notation NotationOf(LoadPoint value) => value.Section.Notation();

    protected override IEnumerable<Block> Show(LoadPoint value, Writer writer)
    {
        var (w, layout) = (writer, value.Section.Layout);
        var sketch = new SectionSketch(value.Section, w, 220, value.Point, value.First, value.Second);
        sketch.Material();
        sketch.Force(value.Point, -1, $"N");
        sketch.Centroid();
        sketch.NeutralAxis(new StressPlane(layout.Moments.Centroid, 1, value.Line), w.NeutralAxisName());
        return
        [
            new Titled(
                w.Heading("section.loadPoint", value.Section),
                [
                    w.Sentence(
                        "section.loadPoint.why",
                        w.Point(value.First),
                        w.Point(value.Second),
                        w.Point(layout.Moments.Centroid)
                    ),
                    new Equations(
                        $@"1 + a x' + b y' = 0 \qquad a = {w.Number(value.Line.X)} \qquad b = {w.Number(value.Line.Y)}"
                    ),
                    Formulas(value, w),
                    w.Sentence("section.loadPoint.result", w.Point(value.Point)),
                    sketch.Finish(w.Say("section.loadPoint.figure"), w.Say("section.loadPoint.figure")),
                ]
            ),
        ];
    }
}
