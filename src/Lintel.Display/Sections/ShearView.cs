namespace Lintel.Display.Sections;

/// <summary>The working of the shear stress over a section's depth.</summary>
internal sealed class ShearView : SectionWorking<ShearStress>
{
    private const double Ordinate = 120;

    protected override CrossSection SectionOf(ShearStress working) => working.Section;

    protected override Line Title(ShearStress working, Writer writer) =>
        writer.Heading("section.shear", working.Section);

    protected override Figure? FigureOf(ShearStress working, string step, Writer writer) =>
        step == nameof(working.Diagram) ? Draw(working, writer) : null;

    protected override IEnumerable<Stage> Stages(ShearStress working, Writer writer) =>
        [
            new(nameof(working.Levels), writer.Say("section.shear.levels"), () => Levels(working, writer)),
            new(nameof(working.Check), writer.Say("section.check"), () =>
                [
                    new Equations($@"\int \tau\,b \, dy = {writer.Value(working.Total, Quantity.Force)}"),
                    writer.Verdict(
                        Math.Abs(working.Total - working.V) <= 1e-5 * Math.Abs(working.V),
                        "section.shear.holds"
                    ),
                ]
            ),
        ];

    /// <summary>From the top down: the peak, the ends of each deep band, and both sides of each jump in width.</summary>
    private static List<ShearCut> Notable(ShearStress shear)
    {
        var (bands, height) = (shear.Bands, shear.Section.Height);
        var jumps = bands
            .Zip(bands.Skip(1))
            .Where(pair => Math.Abs(pair.First[^1].Width - pair.Second[0].Width) > 1e-3 * shear.Section.Width)
            .SelectMany(pair =>
                new[] { (Band: pair.First, Cut: pair.First[^1]), (Band: pair.Second, Cut: pair.Second[0]) }
            )
            .Where(side => side.Band[^1].Y - side.Band[0].Y > height / 500)
            .Select(side => side.Cut);
        var ends = bands
            .Where(band => band[^1].Y - band[0].Y > height / 12)
            .SelectMany(band => new[] { band[0], band[^1] });
        HashSet<ShearCut> chosen = [bands[0][0], bands[^1][^1], shear.Peak, .. jumps, .. ends];
        return
        [
            .. bands
                .SelectMany(band => band)
                .Reverse()
                .Where(chosen.Contains)
                .DistinctBy(cut => (Math.Round(cut.Y / height, 6), Math.Round(cut.Width / height, 6))),
        ];
    }

    private static IEnumerable<Block> Levels(ShearStress shear, Writer w)
    {
        var (m, peak) = (shear.Section.Layout.Moments, shear.Peak);
        Tex v = w.Times(shear.V),
            q = w.Times(peak.First.Y),
            b = w.Number(peak.Width),
            skew = Tex.Raw("Q'");
        yield return w.Sentence(m.Ixy == 0 ? "section.shear.why" : "section.shear.skew");
        if (shear.Section.Layout.IsComposite)
            yield return w.Sentence("section.shear.transformed");
        yield return Table.Of(
            w,
            [
                w.Column(Tex.Raw("y"), Quantity.Length),
                w.Column(Tex.Raw("Q"), SectionWriting.Cubed),
                .. m.Ixy == 0 ? [] : new[] { w.Column(skew, SectionWriting.Cubed) },
                w.Column(Tex.Raw("b"), Quantity.Length),
                w.Column(Tex.Raw(@"\tau"), Quantity.Stress),
            ],
            Notable(shear)
                .Select(cut =>
                    m.Ixy == 0
                        ? new[] { cut.Y, cut.First.Y, cut.Width, cut.Stress }
                        : [cut.Y, cut.First.Y, cut.First.X, cut.Width, cut.Stress]
                ),
            row => row.Select(value => (Line)w.Number(value))
        ) with
        {
            LabelColumns = 0,
        };
        yield return w.Sentence("section.shear.peak", w.Length(peak.Y));
        yield return new Equations(
            m.Ixy == 0
                ? Tex.Of(
                    $@"\tau = \frac{{V Q}}{{I_{{xx}}\,b}} = \frac{{{v} \cdot {q}}}{{{w.Number(m.Ixx)} \cdot {b}}} = {w.Stress(peak.Stress)}"
                )
                : Tex.Of(
                    $@"\tau = \frac{{V\,(I_{{yy}} Q - I_{{xy}} Q')}}{{(I_{{xx}} I_{{yy}} - I_{{xy}}^2)\,b}} = \frac{{{v}\,({w.Number(m.Iyy)} \cdot {q} - {w.Times(m.Ixy)} \cdot {w.Times(peak.First.X)})}}{{{w.Number(m.Determinant)} \cdot {b}}} = {w.Stress(peak.Stress)}"
                )
        );
        yield return Draw(shear, w);
    }

    private static Figure Draw(ShearStress shear, Writer w)
    {
        var sketch = new SectionSketch(shear.Section, w, 220);
        var (canvas, baseline) = (sketch.Canvas, sketch.Body.Right + 50);
        Vec Place(double y, double stress) =>
            new(baseline + (stress == 0 ? 0 : Ordinate * stress / shear.Peak.Stress), sketch.At(new Vec(0, y)).Y);
        sketch.Material();
        sketch.Centroid();
        var cuts = shear.Bands.SelectMany(band => band).ToList();
        canvas.Polygon(
            new Pen(Ink.Green, 1.4),
            new Fill(Ink.Green, 0.2),
            Contours.Simplified([
                Place(cuts[0].Y, 0),
                .. cuts.Select(cut => Place(cut.Y, cut.Stress)),
                Place(cuts[^1].Y, 0),
            ])
        );
        canvas.Line(new Pen(Ink.Black), Place(cuts[0].Y, 0), Place(cuts[^1].Y, 0));
        foreach (var cut in Notable(shear).OrderByDescending(cut => Math.Abs(cut.Stress)).Take(9))
        {
            var end = Place(cut.Y, cut.Stress);
            canvas.Add(
                new Shape([end with { X = sketch.Body.Right + 5 }, end], StressFigure.Projection),
                background: true
            );
            if (cut.Stress != 0)
                canvas.Label(
                    w.Number(cut.Stress),
                    end,
                    new Vec(1, cut == shear.Peak ? 0 : 0.6 * Math.Sign(cut.Y - shear.Peak.Y)),
                    Ink.Green
                );
        }
        return sketch.Finish(w.Say("section.shear.figure"), w.Caption(w.Say("section.shear.figure"), Quantity.Stress));
    }
}
