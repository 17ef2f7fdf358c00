namespace Lintel.Display.Energy;

/// <summary>Lays out the theorems about the work of the loads: Clapeyron's, Betti's and Maxwell's.</summary>
internal static class LoadWorkTheoremsView
{
    /// <summary>Clapeyron's theorem: half of each load times its movement, checked against the strain energy.</summary>
    public static IEnumerable<Block> Clapeyron(ClapeyronStep step, Writer writer) =>
        [
            new Paragraph(writer.Say(step.OfImposed.Value == 0 ? "energy.clapeyronIntro" : "energy.clapeyronImposed")),
            Products(step.OfLoads, writer),
            new Equations(writer.Substituted(step.Work)),
            writer.Check(step.Check, "energy.clapeyronCheck", writer.Value(step.Check.Expected)),
        ];

    /// <summary>
    /// Betti's theorem: two loadings, and the work of each through the other's movements, which must be equal.
    /// </summary>
    public static IEnumerable<Block> Betti(BettiStep step, Writer writer)
    {
        var first = Products(step.FirstThroughSecond, writer) with { Caption = writer.Say("energy.through", 1, 2) };
        var second = Products(step.SecondThroughFirst, writer) with { Caption = writer.Say("energy.through", 2, 1) };
        yield return new SideBySide([Deflected(step.First, 1, writer), Deflected(step.Second, 2, writer)]);
        yield return new SideBySide([first, second]);
        yield return Check(step, writer);
    }

    /// <summary>
    /// Maxwell's theorem: two unit loads, and the movement that each causes at the other, which must be equal.
    /// </summary>
    public static IEnumerable<Block> Maxwell(MaxwellStep step, Writer writer)
    {
        yield return new SideBySide([
            Deflected(step.First, 1, writer, step.FirstMovement),
            Deflected(step.Second, 2, writer, step.SecondMovement),
        ]);
        yield return new Bullets([
            writer.Say("energy.maxwellLine", 2, step.FirstMovement.Description, writer.Result(step.FirstUnderSecond)),
            writer.Say("energy.maxwellLine", 1, step.SecondMovement.Description, writer.Result(step.SecondUnderFirst)),
        ]);
        yield return Check(step, writer);
    }

    private static Notice Check(ReciprocityStep step, Writer writer) =>
        writer.Check(step.Check, "energy.reciprocal", writer.Value(step.InternalWork));

    /// <summary>The deflected shape under loading 1 or 2, with its loads.</summary>
    /// <param name="movement">The movement whose unit load this is, if it is one.</param>
    private static Figure Deflected(Solution solution, int number, Writer writer, Movement? movement = null)
    {
        var sketch = new Sketch(solution.Skeleton, writer, FigureSize.Small).Ghost();
        sketch.ElasticCurve(solution);
        if (movement is null)
            sketch.Loads(solution.State.Loading.Loads);
        else
            sketch.UnitLoad(solution.State.Loading.Loads, movement);
        var caption = writer.Say("energy.loading", number);
        return sketch.NodeNames().Finish(caption, caption);
    }

    /// <summary>Force times movement for each point load, and an integral for the loads along a member.</summary>
    private static Table Products(ExternalWork work, Writer writer)
    {
        Tex Written(Term term) => term is Product ? writer.Print(term) : Tex.Raw(@"\int w\,u\,\mathrm dx");
        IEnumerable<Line> Row(ExternalPart part) =>
            [part.Item, Tex.Sum(part.Work.Terms.Select(Written)), writer.Bare(part.Work)];

        var product = writer.Column(writer.Say("energy.work"), Quantity.Energy);
        List<Line> header = [writer.Say("energy.loadOn"), writer.Say("energy.product"), product];
        var table = Table.Of(writer, header, work.Parts, Row);
        return table.WithTotal(writer.Say("word.sum"), Line.Empty, writer.Bare(work.Total));
    }
}
