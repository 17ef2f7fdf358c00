namespace Lintel.Display;

/// <summary>The table of fixed-end moments that books print inside their covers.</summary>
public static class FixedEndTable
{
    /// <summary>
    /// Each standard load, drawn, with its moments at both clamped ends and at A when B is pinned, in the reader's sign
    /// convention. The coefficients come from solving each beam.
    /// </summary>
    public static Shown Standard => new(Blocks);

    /// <summary>A drawing of one member that defines its end moments, its end rotations and the rotation of its chord, each in its positive sense.</summary>
    public static Shown Signs => new(writer => [MemberSigns.Draw(writer)]);

    private static Structure Beam => Structure.Plane(EI: 1, alpha: 1).InUnits("", "").ContinuousBeam(1).Fixed("A", "B");

    private static IEnumerable<Block> Blocks(Writer writer)
    {
        var (forced, spread) = (Beam.InTermsOf(force: "P"), Beam.InTermsOf(lineLoad: "w"));
        (string, double)[] whole = [("L", 1)],
            halves = [("L/2", 0.5), ("L/2", 1)],
            parts = [("a", 0.35), ("b", 1)];
        Block Solved(string name, Structure beam, (string, double)[] spans, string above, string below = "") =>
            Card(
                name,
                beam,
                spans,
                writer,
                [
                    .. new[]
                    {
                        beam.SlopeDeflection().EndMoment("A", "B"),
                        beam.SlopeDeflection().EndMoment("B", "A"),
                        beam.Pinned("B").SlopeDeflection().EndMoment("A", "B"),
                    }.Select(moment => Coefficient(writer.EndMomentSign * moment, above, below)),
                ]
            );
        Block General(FixedEndFormula formula, Structure beam, (string, double)[] spans) =>
            Card(
                formula.Name,
                beam,
                spans,
                writer,
                [formula.Letters(start: true, writer), formula.Letters(start: false, writer)]
            );

        yield return new Titled(
            writer.Say("fem.table"),
            [
                new Paragraph(writer.Say("fem.tableIntro", writer.Say($"hand.sense.{writer.Options.EndMoments}"))),
                Solved("uniform", spread.DistributedLoad("AB", -1), whole, "wL^2"),
                Solved("central", forced.PointLoad("AB", 0.5, fy: -1), halves, "PL"),
                Solved("triangle", spread.DistributedLoad("AB", 0, to: -1), whole, "wL^2"),
                Solved(
                    "peaked",
                    spread.DistributedLoad("AB", 0, -1, (0, 0.5)).DistributedLoad("AB", -1, 0, (0.5, 1)),
                    halves,
                    "wL^2"
                ),
                Solved("half", spread.DistributedLoad("AB", -1, over: (0, 0.5)), halves, "wL^2"),
                Solved(
                    "thirds",
                    forced.PointLoad("AB", 1 / 3.0, fy: -1).PointLoad("AB", 2 / 3.0, fy: -1),
                    [("L/3", 1 / 3.0), ("L/3", 2 / 3.0), ("L/3", 1)],
                    "PL"
                ),
                General(FixedEndFormula.Point, forced.PointLoad("AB", 0.35, fy: -1), parts),
                General(FixedEndFormula.Couple, Beam.InTermsOf(force: "M₀").PointLoad("AB", 0.35, mz: 1), parts),
                Solved("settlement", Beam.Settlement("B", uy: -1), whole, @"EI\Delta", "L^2"),
                Solved("rotation", Beam.Settlement("A", rz: writer.EndMomentSign), whole, @"EI\theta", "L"),
                Solved("gradient", Beam.Temperature("AB", gradient: 1), whole, @"EI\alpha T'"),
            ]
        );
    }

    private static Tex Coefficient(double value, string above, string below)
    {
        var (top, bottom) = ClosedForm.Of(Math.Abs(value)) ?? throw new System.Diagnostics.UnreachableException();
        return Tex.Raw(
            (value < 0 ? "-" : "") + (bottom + below == "" ? top + above : $@"\frac{{{top}{above}}}{{{bottom}{below}}}")
        );
    }

    private static SideBySide Card(
        string name,
        Structure beam,
        (string Text, double To)[] spans,
        Writer writer,
        Tex[] moments
    )
    {
        var sketch = new Sketch(
            new Skeleton(beam.Model),
            writer with
            {
                Notation = beam.Model.Notation,
            },
            FigureSize.Small
        );
        var (element, title) = (sketch.Elements[0], writer.Say($"fem.load.{name}"));
        if (beam.Model.Loads.Items[0] is Settlement settlement)
        {
            var (magnification, _, _) = sketch.Ghost().ElasticCurve(beam.Solve());
            var turned = settlement.Movement.Angular != default;
            var end = sketch.At(
                element.Point(turned ? 0.1 : 1)
                    + magnification * new Vec(0, turned ? 0.08 * writer.EndMomentSign : -0.7)
            );
            sketch.Canvas.Label(
                turned ? Tex.Raw(@"\theta") : Tex.Raw(@"\Delta"),
                end,
                turned ? writer.EndMomentSign * Vec.UnitY : -Vec.UnitX,
                Ink.Purple
            );
        }
        else if (beam.Model.Loads.Items[0] is Temperature)
            sketch.Structure().Beside(element, Tex.Raw(@"T' = \mathrm dT/\mathrm dy"), Ink.Orange);
        else
            sketch.Structure().Loads();
        var level = Math.Min(-26, sketch.Canvas.Bounds.Bottom - 8) * Vec.UnitY;
        foreach (var (index, (text, to)) in spans.Index())
            sketch.Canvas.Dimension(
                sketch.At(element, index == 0 ? 0 : spans[index - 1].To) + level,
                sketch.At(element, to) + level,
                Tex.Raw(text),
                -Vec.UnitY
            );
        sketch.Canvas.Include(sketch.At(0) + new Vec(-30, 20));
        sketch.Canvas.Include(sketch.At(1) + new Vec(30, 0));
        Tex[] symbols =
        [
            writer.FixedEnd(element, start: true),
            writer.FixedEnd(element, start: false),
            writer.FixedEnd(element, start: true, released: true),
        ];
        Tex[] formulas =
        [
            .. symbols
                .Zip(moments, (symbol, moment) => Tex.Of($"{symbol} = {moment}"))
                .Chunk(2)
                .Select(pair => Tex.Join(@",\quad ", pair)),
        ];
        return new SideBySide([sketch.NodeNames().Finish(title, title), new Equations(formulas)]);
    }
}
