namespace Lintel.Display.Sections;

/// <summary>The working of a section that carries no tension.</summary>
internal sealed class NoTensionView : StressWorking<NoTensionStress>
{
    private const int MostRows = 14;

    protected override Line Title(NoTensionStress working, Writer writer) =>
        writer.Heading("section.contact", working.Section);

    protected override IEnumerable<Stage> Middle(NoTensionStress working, Writer writer) =>
        [
            new(nameof(working.FullContact), writer.Say("section.contact.full"), () => FullContact(working, writer)),
            new(nameof(working.Iterations), writer.Say("section.contact.zone"), () =>
                working.LiftsOff ? Zone(working, writer) : [writer.Sentence("section.contact.whole")]
            ),
            new(nameof(working.Pressure), writer.Say("section.contact.pressure"), () => Pressure(working, writer)),
        ];

    private static IEnumerable<Block> FullContact(NoTensionStress stress, Writer w)
    {
        var elastic = new ElasticStress(stress.Section, stress.Load);
        return
        [
            .. ElasticStressView.Formula(stress, w),
            new Equations($@"\sigma_{{\max}} = {Substituted(elastic, elastic.Highest, w)}"),
            w.Sentence(stress.LiftsOff ? "section.contact.lifts" : "section.contact.inKern"),
        ];
    }

    private static IEnumerable<Block> Zone(NoTensionStress stress, Writer w)
    {
        var (last, size) = (stress.Trials[^1], stress.Layout.Size);
        var parallel = stress.Trials.All(trial => trial.Drift < 1e-7 * size);
        var (c, d) = (last.Depth, last.Depth - last.Arm);
        yield return parallel
            ? w.Sentence("section.contact.symmetric", w.Length(d))
            : w.Sentence("section.contact.general");
        yield return new Equations($@"c - d = \frac{{I}}{{\mu}}");
        if (parallel && IsRectangle(stress))
        {
            yield return w.Sentence("section.contact.rectangle");
            yield return new Equations(
                $@"c - d = \frac{{b c^3/3}}{{b c^2/2}} = \frac{{2c}}{{3}} \quad\Rightarrow\quad c = 3d = 3 \cdot {w.Number(d)} = {w.Length(c)}",
                $@"\mu = \frac{{b c^2}}{{2}} = \frac{{{w.Number(last.Area / c)} \cdot {w.Power(c, 2)}}}{{2}} = {w.Value(last.First, SectionWriting.Cubed)}"
            );
            yield break;
        }
        yield return w.Sentence(parallel ? "section.contact.iterate" : "section.contact.iterateBoth");
        var trials = Shown(stress, w);
        Line Cell(double value) => w.Number(value);
        Line[] Turning(Line angle, Line drift) => parallel ? [] : [angle, drift];
        var table = Table.Of(
            w,
            [
                w.Say("section.trial"),
                w.Column(Tex.Raw("c"), Quantity.Length),
                w.Column(Tex.Raw(@"\mu"), SectionWriting.Cubed),
                w.Column(Tex.Raw("I"), Quantity.Inertia),
                w.Column(Tex.Raw(@"I/\mu"), Quantity.Length),
                w.Column(Tex.Raw("c - d"), Quantity.Length),
                .. Turning(Line.Math($@"\beta"), w.Column(Tex.Raw("s"), Quantity.Length)),
            ],
            trials.Index().Where(entry => entry.Index < MostRows - 3 || entry.Index >= trials.Count - 3),
            entry =>
                [
                    w.Say("section.partNumber", entry.Index + 1),
                    Cell(entry.Item.Depth),
                    Cell(entry.Item.First),
                    Cell(entry.Item.Second),
                    Cell(entry.Item.Second / entry.Item.First),
                    Cell(entry.Item.Arm),
                    .. Turning(
                        w.Degrees(SectionStress.AngleOf(entry.Item.Plane)),
                        Cell(entry.Item.Drift < Unseen(w) * c ? 0 : entry.Item.Drift)
                    ),
                ]
        );
        yield return table;
        yield return Trials(stress, trials, w);
    }

    private static double Unseen(Writer w) => Math.Max(1e-9, Math.Pow(10, -w.Options.Digits - 1));

    /// <summary>The trials up to the first that the reader's digits cannot tell from the answer.</summary>
    private static List<ContactTrial> Shown(NoTensionStress stress, Writer w)
    {
        var last = stress.Trials[^1];
        return
        [
            .. stress
                .Trials.SkipLast(1)
                .TakeWhile(trial => Math.Abs(trial.Depth - last.Depth) + trial.Drift > Unseen(w) * last.Depth),
            last,
        ];
    }

    /// <summary>Whether the compressed zone has one width and one material over all its depth.</summary>
    private static bool IsRectangle(NoTensionStress stress)
    {
        var (last, across) = (stress.Trials[^1], stress.Plane.Slope.Unit);
        var box = Box.Around(
            stress
                .Compressed.SelectMany(region => region.Points)
                .Select(point => new Vec(point.Dot(across), point.Dot(across.Left)))
        );
        return !stress.Layout.IsComposite && Math.Abs(last.Area / (box.Width * box.Height) - 1) < 1e-7;
    }

    private static Figure Trials(NoTensionStress stress, List<ContactTrial> trials, Writer w)
    {
        var sketch = new SectionSketch(stress.Section, w);
        sketch.Shade(stress.Compressed, new Fill(Ink.Red, 0.3));
        sketch.Material(filled: false);
        sketch.Force(stress.Resultant!.Value, stress.N, $"N");
        sketch.NeutralAxis(stress.Plane, w.NeutralAxisName());
        foreach (
            var (index, trial) in trials
                .Index()
                .Take(4)
                .Where(entry => entry.Index == 0 || Math.Abs(entry.Item.Depth - trials[^1].Depth) * sketch.Scale > 5)
        )
            sketch.NeutralAxis(trial.Plane, $"{index + 1}", new Pen(Ink.Grey, 0.9));
        return sketch.Finish(w.Say("section.contact.trials"), w.Say("section.contact.trials"));
    }

    private static IEnumerable<Block> Pressure(NoTensionStress stress, Writer w)
    {
        yield return w.Sentence(stress.LiftsOff ? "section.contact.force" : "section.contact.elastic");
        if (stress.LiftsOff)
        {
            var (last, fibre) = (stress.Trials[^1], stress.Lowest);
            var (n, ratio) =
                fibre.Ratio == 1
                    ? (Tex.Empty, Tex.Empty)
                    : (Tex.Raw(@"n\,"), Tex.Of($@"{w.Number(fibre.Ratio)} \cdot"));
            var depth = -stress.Plane.At(fibre.At) / stress.Plane.Slope.Length;
            // With several materials the greatest stress need not be at the fibre farthest from the axis.
            var arm = Tex.Raw(Math.Abs(depth - last.Depth) < 1e-6 * depth ? "c" : "z");
            yield return new Equations(
                $@"\sigma_{{\min}} = {n}\frac{{N {arm}}}{{\mu}} = {ratio}\frac{{{w.Number(stress.N)} \cdot {w.Number(depth)}}}{w.Number(last.First)} = {w.Stress(stress.Min)}"
            );
            yield return w.Sentence(
                "section.contact.area",
                w.Value(stress.CompressedArea, Quantity.Area),
                100 * stress.CompressedArea / stress.Layout.Regions.Sum(region => region.Area)
            );
        }
        else
            yield return new Equations($@"\sigma_{{\min}} = {Substituted(stress, stress.Lowest, w)}");
        yield return StressFigure.Diagram(stress, w);
    }
}

/// <summary>A load that overturns a section, drawn with the convex hull that it has left.</summary>
internal sealed class OverturningView : View<Overturning>
{
    protected override IEnumerable<Block> Show(Overturning value, Writer writer)
    {
        var sketch = new SectionSketch(value.Section, writer, 180, value.Load);
        sketch.Outline(value.Section.Layout.Hull, KernView.HullEdge);
        sketch.Material();
        sketch.Force(value.Load, -1, $"N");
        return [sketch.Finish(writer.Say("section.overturning"), writer.Say("section.overturning"))];
    }
}
