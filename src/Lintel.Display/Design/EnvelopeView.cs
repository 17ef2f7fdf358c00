namespace Lintel.Display.Design;

/// <summary>The worked envelope.</summary>
internal sealed class EnvelopeView : WorkingView<Envelope>
{
    protected override Notation NotationOf(Envelope value) => value.Skeleton.Model.Notation;

    protected override Line Title(Envelope working, Writer writer) => writer.Say("combo.title");

    protected override IEnumerable<Stage> Stages(Envelope working, Writer writer)
    {
        List<EnvelopeDiagram> forces =
        [
            .. Effect
                .ForcesOf(working.Skeleton.Kind)
                .Select(effect => working.Of(solution => solution.State.Diagram(effect.Component)))
                .Where(force => force.Upper.Max.Value != 0 || force.Lower.Min.Value != 0),
        ];
        var main = forces.Find(force => force.Upper.Effect.Component == Component.Rz) ?? forces.FirstOrDefault();
        yield return new(nameof(working.Combinations), writer.Say("combo.combinations"), () =>
            Combinations(working, writer)
        );
        if (main is null)
            yield break;
        yield return new(nameof(working.Diagrams), writer.Say("combo.diagrams"), () =>
            [
                new Paragraph(writer.Say("combo.diagramsIntro")),
                new SideBySide([.. forces.Select(force => EnvelopeFigures.Draw(force, writer, FigureSize.Small))]),
            ]
        );
        yield return new(nameof(working.Extremes), writer.Say("combo.extremes"), () =>
            [new Paragraph(writer.Say("combo.extremesIntro")), Extremes(working, forces, main, writer)]
        );
        if (working.Skeleton.Model.Supports.Items.Count > 0)
            yield return new(nameof(working.Reactions), writer.Say("combo.reactions"), () =>
                [Reactions(working, writer)]
            );
        yield return new(nameof(working.Check), writer.Say("result.check"), () =>
        {
            var (worst, effect) = (main.Largest, main.Upper.Effect);
            var alone = worst.Solution.State.Diagram(effect.Component);
            var found = worst.Where?.Read(alone) ?? 0;
            return
            [
                .. GoverningView.Working(worst, writer),
                ResultFigures.Diagram(alone, writer, FigureSize.Small),
                UnitLoadView.Agreement(
                    writer,
                    found,
                    worst.Value,
                    0,
                    "combo.agrees",
                    writer.Value(found, effect.Quantity)
                ),
            ];
        });
    }

    private static IEnumerable<Block> Combinations(Envelope working, Writer writer)
    {
        var (model, scenarios) = (working.Skeleton.Model, working.Scenarios);
        if (model.Combinations.Items.Count + model.Groups.Items.Count == 0)
            yield return new Paragraph(
                scenarios.Cases.Length == 0
                    ? writer.Say("combo.oneLoading")
                    : writer.Say("combo.casesAlone", (object)scenarios.Cases)
            );
        if (model.Combinations.Items.Count > 0)
            yield return Table.Of(
                writer,
                [writer.Say("combo.combination"), writer.Say("combo.cases")],
                model.Combinations.Items,
                named => [named.Name, EnvelopeFigures.Sum(named.Terms, writer)]
            ) with
            {
                LabelColumns = 2,
            };
        if (model.Groups.Items.Count > 0)
        {
            yield return Table.Of(
                writer,
                [
                    writer.Say("combo.group"),
                    writer.Say("combo.exclusive"),
                    writer.Say("combo.unfavourable"),
                    writer.Say("combo.favourable"),
                ],
                model.Groups.Items,
                group =>
                    [
                        group.Name,
                        string.Join(", ", group.Cases),
                        writer.Number(group.Unfavourable),
                        writer.Number(group.Favourable),
                    ]
            ) with
            {
                LabelColumns = 2,
            };
            yield return new Paragraph(writer.Say("combo.count", scenarios.Count, scenarios.Cases.Length));
        }
        foreach (var notice in EnvelopeFigures.LeftOut(scenarios, writer))
            yield return notice;
    }

    /// <summary>For each member, the extremes of the main force, and the largest of each other one.</summary>
    private static Table Extremes(Envelope working, List<EnvelopeDiagram> forces, EnvelopeDiagram main, Writer writer)
    {
        var kind = working.Skeleton.Kind;
        var rows = working.Skeleton.Elements.SelectMany(element =>
            forces
                .OrderBy(force => force != main)
                .SelectMany(force =>
                    force == main
                        ? new[] { main[element.Name].Max, main[element.Name].Min }
                        : [force[element.Name].Largest]
                )
                .Where(extreme => extreme.Value != 0)
                .Select((extreme, index) => (Name: index == 0 ? element.Name : "", Extreme: extreme))
        );
        return Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Say("combo.extreme"),
                writer.Say("combo.combination"),
                writer.Column(Line.Math($"x"), Quantity.Length),
                .. forces.Select(force => writer.Column(force.Upper.Effect.Symbol(kind), force.Upper.Effect.Quantity)),
            ],
            rows,
            row =>
                [
                    row.Name,
                    GoverningView.Symbol(row.Extreme),
                    EnvelopeFigures.Name(working.Scenarios, row.Extreme.LoadOption, writer),
                    writer.Bare(row.Extreme.At, Quantity.Length),
                    .. forces.Select(force =>
                        (Line)
                            writer.Bare(
                                row.Extreme.Accompanying(force.Upper.Effect.Component),
                                force.Upper.Effect.Quantity
                            )
                    ),
                ]
        ) with
        {
            LabelColumns = 3,
        };
    }

    private static Table Reactions(Envelope working, Writer writer)
    {
        var skeleton = working.Skeleton;
        var rows =
            from node in working.Scenarios.Solutions[0].Reactions.Nodes
            from component in skeleton.Kind.Components.Order()
            from extreme in new[]
            {
                working.Max(solution => solution.State.Reaction(node)[component]),
                working.Min(solution => solution.State.Reaction(node)[component]),
            }
            where extreme.Values.Any(value => value != 0)
            select (
                Symbol: Signs.Force(skeleton.Kind, component, skeleton.Nodes[node].Name, "R"),
                Quantity: Quantity.ForceAlong(component),
                Extreme: extreme
            );
        return Table.Of(
            writer,
            [writer.Say("combo.extreme"), writer.Say("combo.combination"), writer.Say("combo.value")],
            rows,
            row =>
                [
                    GoverningView.Symbol(row.Extreme, row.Symbol),
                    EnvelopeFigures.Name(working.Scenarios, row.Extreme.LoadOption, writer),
                    writer.Value(row.Extreme.Value, row.Quantity),
                ]
        ) with
        {
            LabelColumns = 2,
        };
    }
}

/// <summary>An extreme as the sum of its factored cases.</summary>
internal sealed class GoverningView : View<Governing>
{
    /// <summary>"max M" and the like.</summary>
    public static Tex Symbol(Governing extreme, Tex? of = null) =>
        $@"{Tex.Raw(extreme.Sense > 0 ? @"\max" : @"\min")}\,{of ?? extreme.Where?.Effect.Symbol(extreme.Scenarios.Skeleton.Kind) ?? Tex.Raw("S")}";

    public static IEnumerable<Block> Working(Governing extreme, Writer writer)
    {
        var (scenarios, place, kind) = (extreme.Scenarios, extreme.Where, extreme.Scenarios.Skeleton.Kind);
        var (quantity, name) = (
            place?.Effect.Quantity ?? Quantity.Ratio,
            EnvelopeFigures.Name(scenarios, extreme.LoadOption, writer)
        );
        yield return new Paragraph(
            extreme.Member is { } member
                ? writer.Say(
                    "combo.governsAt",
                    member,
                    writer.Value(extreme.At, Quantity.Length),
                    scenarios.Skeleton.Element(member).Member.From,
                    name
                )
                : writer.Say("combo.governs", name)
        );
        var symbol = place?.Effect.Symbol(kind) ?? Tex.Raw("S");
        if (scenarios.Cases.Length > 0)
            yield return Table
                .Of(
                    writer,
                    [
                        writer.Say("combo.case"),
                        writer.Column(symbol, quantity),
                        Line.Math($@"\gamma"),
                        writer.Column(Line.Math($@"\gamma\,{symbol}"), quantity),
                    ],
                    scenarios.Cases.Index(),
                    own =>
                        [
                            own.Item,
                            writer.Bare(extreme.Values[own.Index], quantity),
                            writer.Number(extreme.LoadOption.Factors[own.Index]),
                            writer.Bare(extreme.LoadOption.Factors[own.Index] * extreme.Values[own.Index], quantity),
                        ]
                )
                .WithTotal(Symbol(extreme), Line.Empty, Line.Empty, writer.Bare(extreme.Value, quantity));
        else
            yield return new Equations($"{Symbol(extreme)} = {writer.Value(extreme.Value, quantity)}");
        var others = place is null ? [] : Effect.ForcesOf(kind).Where(effect => effect != place.Effect).ToList();
        if (others.Count > 0)
            yield return new Paragraph(
                writer.Say(
                    "combo.accompanied",
                    others.Select(effect =>
                        Tex.Of(
                            $"{effect.Symbol(kind)} = {writer.Value(extreme.Accompanying(effect.Component), effect.Quantity)}"
                        )
                    )
                )
            );
    }

    protected override Notation NotationOf(Governing value) =>
        value.Where is null ? Notation.Plain : value.Scenarios.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Governing value, Writer writer) => Working(value, writer);
}
