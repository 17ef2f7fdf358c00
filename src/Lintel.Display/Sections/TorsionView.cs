namespace Lintel.Display.Sections;

/// <summary>The working of Saint-Venant torsion.</summary>
internal sealed class TorsionView : SectionWorking<Torsion>
{
    protected override CrossSection SectionOf(Torsion working) => working.Section;

    protected override Line Title(Torsion working, Writer writer) => writer.Heading("section.torsion", working.Section);

    protected override Figure? FigureOf(Torsion working, string step, Writer writer) =>
        step == nameof(working.Diagram) ? Draw(working, writer) : null;

    protected override IEnumerable<Stage> Stages(Torsion working, Writer writer) =>
        [
            new(nameof(working.StressFunction), writer.Say("section.prandtl"), () => StressFunction(working, writer)),
            new(nameof(working.Constant), writer.Say("section.torsion.constant"), () => Constant(working, writer)),
            new(nameof(working.PeakStress), writer.Say("section.torsion.peak"), () => Peak(working, writer)),
            new(nameof(working.Check), writer.Say("section.check"), () => Bounds(working, writer)),
        ];

    private static IEnumerable<Block> StressFunction(Torsion torsion, Writer w)
    {
        yield return w.Sentence("section.prandtl.why");
        yield return new Equations(
            $@"\tau_x = G\theta\,\frac{{\partial \phi}}{{\partial y}} \qquad \tau_y = -G\theta\,\frac{{\partial \phi}}{{\partial x}} \qquad \nabla^2 \phi = -2"
        );
        if (torsion.Section.Layout.IsComposite)
            yield return w.Sentence("section.prandtl.materials");
        yield return Draw(torsion, w);
    }

    private static IEnumerable<Block> Constant(Torsion torsion, Writer w)
    {
        var moments = torsion.Section.Layout.Moments;
        yield return w.Sentence("section.torsion.volume");
        yield return new Equations(
            $@"J = \frac{{T}}{{G\theta}} = 2 \int \phi \, dA = 2 \cdot {w.Number(torsion.J / 2)} = {w.Value(torsion.J, Quantity.Inertia)}"
        );
        yield return w.Sentence("section.torsion.polar", w.Value(moments.Ixx + moments.Iyy, Quantity.Inertia));
    }

    private static IEnumerable<Block> Peak(Torsion torsion, Writer w)
    {
        // The slope of a finite-element function is good to about three figures.
        var rough = w with { Options = w.Options with { Digits = Math.Min(3, w.Options.Digits) } };
        yield return w.Sentence("section.torsion.slope", w.Value(torsion.T, Quantity.Moment));
        yield return new Equations(
            $@"\tau_{{\max}} = \frac{{|T|}}{{J}}\,|\nabla \phi|_{{\max}} = \frac{w.Number(Math.Abs(torsion.T))}{w.Number(torsion.J)} \cdot {rough.Number(torsion.Field.Peak)} = {rough.Stress(torsion.Max)}"
        );
        if (torsion.Field.Corners.Count > 0)
            yield return new Notice(
                Tone.Warning,
                w.Say("section.torsion.corners", rough.Length(torsion.Field.Clearance))
            );
    }

    private static IEnumerable<Block> Bounds(Torsion torsion, Writer w)
    {
        var rounds = torsion.Field.Rounds;
        var (fine, every) = (
            w with
            {
                Options = w.Options with { Digits = Math.Max(6, w.Options.Digits), Exact = false },
            },
            (rounds.Count + 3) / 4
        );
        yield return w.Sentence("section.torsion.bounds");
        yield return Table.Of(
            w,
            [
                w.Say("section.triangles"),
                w.Column(w.Say("section.lowerBound"), Quantity.Inertia),
                w.Column(w.Say("section.upperBound"), Quantity.Inertia),
            ],
            rounds.Where((round, i) => (rounds.Count - 1 - i) % every == 0),
            round => [w.Say("section.partNumber", round.Elements), fine.Number(round.Lower), fine.Number(round.Upper)]
        ) with
        {
            LabelColumns = 0,
        };
        yield return new Notice(
            Tone.Check,
            w.Say("section.torsion.holds", Math.Max(1, Math.Ceiling(1e5 * rounds[^1].Error)) / 1000)
        );
    }

    private static Figure Draw(Torsion torsion, Writer w)
    {
        var (sketch, field) = (new SectionSketch(torsion.Section, w, 280), torsion.Field);
        sketch.Shade(torsion.Section.Layout.Regions, new Fill(Ink.Grey, 0.08));
        foreach (
            var line in Contours.Of(
                field.Solution,
                sketch.Scale * torsion.Section.Layout.Size,
                sketch.Scale * field.Clearance
            )
        )
            sketch.Canvas.Add(new Shape(line, new Pen(Ink.Blue, 0.9)));
        sketch.Material(filled: false);
        foreach (var corner in field.Corners.Take(40))
            sketch.Canvas.Circle(new Pen(Ink.Orange), null, sketch.At(corner), 5);
        sketch.Dot(field.PeakAt, $@"\tau_{{\max}}", sketch.At(field.PeakAt), Ink.Red);
        sketch.Canvas.Include(new Vec(0, sketch.Frame.Top));
        sketch.Canvas.Include(new Vec(0, sketch.Frame.Bottom));
        return sketch.Finish(w.Say("section.prandtl.figure"), w.Say("section.prandtl.figure"));
    }
}
