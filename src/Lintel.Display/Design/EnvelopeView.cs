namespace Lintel.Display.Design;

/// <summary>Lays out the steps of a worked envelope.</summary>
internal static class EnvelopeView
{
    /// <summary>The envelope of one effect, shown alone.</summary>
    public static IEnumerable<Block> Diagram(EnvelopeDiagram envelope, Writer writer) =>
        [EnvelopeFigure.Draw(envelope, writer), .. writer.CasesLeftOut(envelope.Scenarios)];

    /// <summary>
    /// Tables of the model's combinations and groups or, with neither, a sentence on what acts instead; then any cases
    /// that are left out.
    /// </summary>
    public static IEnumerable<Block> Combinations(LoadCombinationsStep step, Writer writer)
    {
        var scenarios = step.Envelope.Scenarios;
        var combinations = step.Skeleton.Model.Combinations.Items;
        var groups = step.Skeleton.Model.Groups.Items;
        var blocks = new List<Block>();
        if (combinations.Count > 0)
            blocks.Add(CombinationTable(combinations, writer));
        if (groups.Count > 0)
        {
            blocks.Add(GroupTable(groups, writer));
            blocks.Add(new Paragraph(writer.Say("combo.count", scenarios.Count, scenarios.Cases.Length)));
        }
        if (blocks.Count == 0)
        {
            var key = scenarios.Cases.Length == 0 ? "combo.oneLoading" : "combo.casesAlone";
            blocks.Add(new Paragraph(writer.Say(key, scenarios.Cases.ToList())));
        }
        return [.. blocks, .. writer.CasesLeftOut(scenarios)];
    }

    public static IEnumerable<Block> Diagrams(EnvelopeDiagramsStep step, Writer writer)
    {
        var figures = step.Envelope.Forces.Select(force => EnvelopeFigure.Draw(force, writer, FigureSize.Small));
        return [new Paragraph(writer.Say("combo.diagramsIntro")), new SideBySide([.. figures])];
    }

    public static IEnumerable<Block> Extremes(MemberExtremesStep step, Writer writer)
    {
        var forces = step.Envelope.Forces.ConvertAll(force => force.Effect);
        Line ForceColumn(Effect force) =>
            writer.Column(writer.Symbol(StandardSymbols.OfEffect(force, step.Skeleton.Kind)), force.Quantity);
        Line[] header =
        [
            writer.Say("word.member"),
            writer.Say("combo.extreme"),
            writer.Say("combo.combination"),
            writer.Column(Line.Math($"x"), Quantity.Length),
            .. forces.Select(ForceColumn),
        ];

        // Each member's extremes are numbered from 0, and only the first carries its name.
        var rows = step.Skeleton.Elements.SelectMany(member => step.ExtremesOf(member).Index());
        var table = Table.Of(writer, header, rows, row => ExtremeCells(row.Item, row.Index == 0, forces, writer));
        return [new Paragraph(writer.Say("combo.extremesIntro")), table with { LabelColumns = 3 }];
    }

    public static IEnumerable<Block> Reactions(ReactionExtremesStep step, Writer writer)
    {
        Line[] header = [writer.Say("combo.extreme"), writer.Say("combo.combination"), writer.Say("combo.value")];
        Line[] Cells(ReactionExtreme row) =>
            [
                GoverningView.MaxOrMin(row.Extreme, row.Reaction.Symbol, writer),
                writer.CombinationName(row.Extreme.Scenarios, row.Extreme.Option),
                writer.Value(row.Reaction),
            ];

        var table = Table.Of(writer, header, step.Extremes(), Cells);
        return [table with { LabelColumns = 2 }];
    }

    /// <summary>Checks the envelope's worst value against its combination, solved alone.</summary>
    public static IEnumerable<Block> Check(WorstCombinationStep step, Writer writer) =>
        [
            .. GoverningView.Working(step.Worst, writer),
            ResultFigures.Diagram(step.SolvedAlone, writer, FigureSize.Small),
            writer.Check(step.Check, "combo.agrees", writer.Value(step.Check.Found)),
        ];

    private static Table CombinationTable(IEnumerable<Combination> combinations, Writer writer)
    {
        Line[] header = [writer.Say("combo.combination"), writer.Say("combo.cases")];
        var table = Table.Of(writer, header, combinations, named => [named.Name, writer.SumOfCases(named.Terms)]);
        return table with { LabelColumns = 2 };
    }

    private static Table GroupTable(IEnumerable<CaseGroup> groups, Writer writer)
    {
        Line[] header =
        [
            writer.Say("combo.group"),
            writer.Say("combo.exclusive"),
            writer.Say("combo.unfavourable"),
            writer.Say("combo.favourable"),
        ];
        Line[] Cells(CaseGroup group) =>
            [
                group.Name,
                string.Join(", ", group.Cases),
                writer.InDecimals().Number(group.Unfavourable),
                writer.InDecimals().Number(group.Favourable),
            ];

        var table = Table.Of(writer, header, groups, Cells);
        return table with { LabelColumns = 2 };
    }

    /// <summary>
    /// An extreme's row: its member, which extreme it is, its combination, its place, and every force there.
    /// </summary>
    /// <param name="isNamed">Whether the member's name is written, as it is only on its first row.</param>
    private static Line[] ExtremeCells(Governing extreme, bool isNamed, List<Effect> forces, Writer writer) =>
        [
            isNamed ? extreme.Member! : "",
            GoverningView.MaxOrMin(extreme, extreme.Symbol, writer),
            writer.CombinationName(extreme.Scenarios, extreme.Option),
            writer.Bare(extreme.At, Quantity.Length),
            .. extreme.Accompanying(forces).Select(force => writer.Bare(force)),
        ];
}
