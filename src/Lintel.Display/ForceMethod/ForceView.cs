using System.Globalization;

namespace Lintel.Display.ForceMethod;

/// <summary>The worked force method.</summary>
internal sealed class ForceView : WorkingView<ForceWorking>
{
    /// <summary>The most redundants whose states and equations are all printed.</summary>
    private const int MostShown = 6;

    /// <summary>What a state's unit action measures: a ratio for E0.</summary>
    public static Quantity Per(ForceWorking working, int state) =>
        state == 0 ? Quantity.Ratio : Quantity.ForceAlong(working.Released[state - 1].Component);

    public static Quantity Measure(ForceWorking working, int i, int j) =>
        Quantity.Energy / Per(working, i) / Per(working, j);

    protected override Notation NotationOf(ForceWorking value) => value.Skeleton.Model.Notation;

    protected override Line Title(ForceWorking working, Writer writer) => writer.Say("force.title");

    protected override IEnumerable<Stage> Stages(ForceWorking working, Writer writer)
    {
        var state = working.Solution.State;
        yield return new(nameof(working.Degree), writer.Say("force.degree"), () => Degree(working, writer));
        if (working.Released.Count == 0)
            yield return new(nameof(working.Equations), writer.Say("force.equilibrium"), () =>
                [
                    .. ReactionEquations.Of(new SupportEquations(state), writer),
                    new Paragraph(writer.Say("force.byCuts")),
                    new SideBySide([.. ResultTables.MemberForces(state, writer)]),
                ]
            );
        else
        {
            yield return new(nameof(working.Primary), writer.Say("force.primary"), () => Primary(working, writer));
            yield return new(nameof(working.States), writer.Say("force.states"), () => States(working, writer));
            yield return new(nameof(working.Coefficients), writer.Say("force.coefficients"), () =>
                Coefficients(working, writer)
            );
            yield return new(nameof(working.Equations), writer.Say("force.equations"), () =>
                Equations(working, writer)
            );
            yield return new(nameof(working.Superposition), writer.Say("force.superposition"), () =>
                Superposition(working, writer)
            );
        }
        yield return new(nameof(working.Results), writer.Say("result.results"), () =>
            ResultFigures.All(working.Solution, writer)
        );
        yield return new(nameof(working.Check), writer.Say("result.check"), () =>
            [.. Compatibility(working, writer), .. ResultTables.Check(state, writer)]
        );
    }

    protected override IEnumerable<Block> Show(ForceWorking value, Step step, Writer writer) =>
        step.Name switch
        {
            nameof(value.State) =>
            [
                new SideBySide([.. State(value, int.Parse(step.Item!, CultureInfo.InvariantCulture), writer)]),
            ],
            nameof(value.LeastWork) => LeastWorkView.Show(
                value,
                int.Parse(step.Item!, CultureInfo.InvariantCulture),
                writer
            ),
            _ => base.Show(value, step, writer),
        };

    private static Tex Delta(int i, int j) => i > 9 || j > 9 ? $@"\delta_{{{i},{j}}}" : (Tex)$@"\delta_{{{i}{j}}}";

    private static List<int> Numbers(ForceWorking working) => [.. Enumerable.Range(1, working.Released.Count)];

    private static IEnumerable<Block> Degree(ForceWorking working, Writer writer) =>
        [
            .. ClassificationView.Count(new Classification(working.Skeleton), writer),
            new Paragraph(
                working.Released.Count == 0
                    ? writer.Say("force.determinate")
                    : writer.Say("force.indeterminate", working.Released.Count)
            ),
        ];

    private static IEnumerable<Block> Primary(ForceWorking working, Writer writer)
    {
        var sketch = PrimaryPainter
            .Sketch(working.Skeleton, working.Released, writer, FigureSize.Full)
            .Structure()
            .Releases(working.Released);
        foreach (
            var (index, redundant) in working
                .Released.Index()
                .Take(working.Released.Count <= 2 * MostShown ? int.MaxValue : 0)
        )
            sketch.Redundant(redundant, $"X_{index + 1}");
        yield return new Paragraph(writer.Say("force.primaryIntro"));
        yield return new SideBySide([
            sketch.NodeNames().Finish(writer.Say("force.primaryCaption"), writer.Say("force.primaryCaption")),
            Table.Of(writer, [Line.Empty, writer.Say("force.redundant")], Numbers(working), i =>
                [Line.Math($"X_{i}"), writer.Say(working.Released[i - 1].Describe(working.Skeleton))]
            ) with
            {
                LabelColumns = 2,
            },
        ]);
    }

    private static IEnumerable<Figure> State(ForceWorking working, int number, Writer writer) =>
        PrimaryPainter.State(
            working.AllStates[number],
            working.Released,
            writer,
            Per(working, number),
            $"{number}",
            number == 0
                ? writer.Say("force.stateLoads")
                : writer.Say("force.stateUnit", Tex.Of($"E_{number}"), Tex.Of($"X_{number} = 1")),
            sketch =>
                _ =
                    number == 0
                        ? sketch.Loads(
                            sketch.Skeleton.Model.Loads.Items,
                            working.Skeleton.IsTruss ? Ink.Black : Ink.Red
                        )
                        : sketch.Redundant(working.Released[number - 1], $"1")
        );

    private static IEnumerable<Block> States(ForceWorking working, Writer writer)
    {
        var shown = working.Released.Count <= MostShown ? working.Released.Count : 2;
        var states = Enumerable.Range(0, shown + 1).Select(number => State(working, number, writer).ToList()).ToList();
        yield return new Paragraph(writer.Say("force.statesIntro"));
        foreach (
            var row in states.TrueForAll(figures => figures.Count == 1)
                ?
                [
                    [.. states.SelectMany(figures => figures)],
                ]
                : states
        )
            yield return new SideBySide(row);
        if (shown < working.Released.Count)
            yield return new Paragraph(
                writer.Say("force.otherStates", working.Released.Count - shown, working.Released.Count)
            );
    }

    private static IEnumerable<Block> Coefficients(ForceWorking working, Writer writer)
    {
        var (skeleton, numbers) = (
            working.Skeleton,
            Numbers(working).Take(working.Released.Count <= MostShown ? MostShown : 2).ToList()
        );
        List<WorkState> states =
        [
            .. numbers
                .Prepend(0)
                .Select(number => new WorkState(working.AllStates[number], $"{number}", Per(working, number))),
        ];
        List<WorkColumn> Columns(IEnumerable<(int I, int J)> pairs) =>
            [
                .. pairs.Select(pair => new WorkColumn(
                    Delta(pair.I, pair.J),
                    working.Shares(pair.I, pair.J),
                    Measure(working, pair.I, pair.J),
                    states[pair.I],
                    states[pair.J]
                )),
            ];
        var (loads, units) = (
            Columns(numbers.Select(i => (i, 0))),
            Columns(numbers.SelectMany(i => numbers.Where(j => j >= i), (i, j) => (i, j)))
        );
        yield return new Paragraph(writer.Say("force.coefficientsIntro"));
        yield return new Equations(
            $@"\delta_{{ij}} = {WorkTables.Formula(skeleton, units.SelectMany(column => column.Shares), $"i", $"j")}",
            $@"\delta_{{i0}} = {WorkTables.Formula(skeleton, loads.SelectMany(column => column.Shares), $"i", $"0")}"
        );
        foreach (var block in WorkTables.Working(states, [.. loads, .. units], writer))
            yield return block;
        if (numbers.Count < working.Released.Count)
            yield return new Paragraph(writer.Say("force.otherCoefficients"));
    }

    private static IEnumerable<Block> Equations(ForceWorking working, Writer writer)
    {
        var (numbers, x) = (Numbers(working), working.X);
        Tex Result(int i) => $"X_{i} = {writer.Value(x[i - 1], Per(working, i))}";
        yield return new Paragraph(writer.Say("force.equationsIntro"));
        if (numbers.Count == 1 && working.Solver.Undecided.Length == 0)
        {
            var (load, own) = (
                writer.Bare(working.LoadTerms[0], Measure(working, 1, 0)),
                writer.Bare(working.Flexibility[0, 0], Measure(working, 1, 1))
            );
            yield return new Equations(
                $@"\delta_{{10}} + \delta_{{11}}X_1 = {Tex.Sum(load, Tex.Of($@"{own}\,X_1"))} = 0",
                $@"X_1 = -\frac{{\delta_{{10}}}}{{\delta_{{11}}}} = {writer.Value(x[0], Per(working, 1))}"
            );
            yield break;
        }
        if (numbers.Count <= MostShown + 3)
        {
            var (flexibility, loads) = (working.Flexibility, working.LoadTerms);
            yield return new MatrixEquation(
                Grid.Of(writer, numbers.Count, numbers.Count, flexibility.At, (i, j) => Measure(working, i + 1, j + 1)),
                Grid.Column([.. numbers.Select(i => Tex.Of($"X_{i}"))]),
                Tex.Raw("= -"),
                Grid.Column(writer, [.. loads], i => Measure(working, i + 1, 0))
            );
        }
        if (working.Solver.Undecided.Length > 0)
            yield return new Paragraph(
                writer.Say(
                    "force.undecided",
                    working.Solver.Undecided.Take(MostShown).Select(i => Tex.Of($"X_{i + 1}"))
                )
            );
        yield return numbers.Count <= 4 * MostShown
            ? new Equations([.. numbers.Select(Result).Chunk(3).Select(row => Tex.Join(@",\qquad ", row))])
            : Table.Of(writer, [writer.Say("force.redundant")], numbers, i => [Result(i)]);
    }

    private static IEnumerable<Block> Superposition(ForceWorking working, Writer writer)
    {
        var (skeleton, x) = (working.Skeleton, working.X);
        var numbers = working.Released.Count <= MostShown ? Numbers(working) : [];
        var sum =
            numbers.Count == 0
                ? Tex.Of($@"E_0 + \sum X_iE_i")
                : Tex.Sum(numbers.Select(i => Tex.Of($"X_{i}E_{i}")).Prepend(Tex.Raw("E_0")));
        yield return new Paragraph(writer.Say("force.superpositionIntro", sum));
        if (numbers.Count == 0)
        {
            yield return new SideBySide([.. ResultTables.MemberForces(working.Solution.State, writer)]);
            yield break;
        }
        foreach (
            var effect in skeleton.IsTruss
                ? [new Effect(Component.X)]
                : WorkTables.Deforming(skeleton).Where(effect => WorkTables.Acts(working.Solution.State, effect))
        )
        {
            var (diagrams, final) = (
                working.AllStates.Select(state => state.Diagram(effect.Component)).ToList(),
                working.Solution.State.Diagram(effect.Component)
            );
            Line Heading(Tex symbol) => writer.Column(symbol, effect.Quantity);
            var rows =
                from entry in skeleton.Elements.Index()
                where WorkTables.Deforms(entry.Item, effect)
                from key in final.KeyOrdinates(entry.Index) is [var first, var last]
                && first.Value == last.Value
                && effect.Component == Component.X
                    ? [first]
                    : final.KeyOrdinates(entry.Index)
                select (entry.Index, entry.Item, key);
            double Part(int state, int member, Ordinate key) =>
                diagrams[state].Of(member).At(key.At) * (state == 0 ? 1 : x[state - 1]);
            yield return Table.Of(
                writer,
                [
                    writer.Say("word.member"),
                    .. skeleton.IsTruss ? [] : (Line[])[writer.Column(Line.Math($"x"), Quantity.Length)],
                    Heading(WorkTables.Symbol(effect, skeleton.Kind, $"0")),
                    .. numbers.Select(i => Heading($"X_{i}{WorkTables.Symbol(effect, skeleton.Kind, $"{i}")}")),
                    Heading(effect.Symbol(skeleton.Kind)),
                ],
                rows,
                row =>
                {
                    // E0's part is what the others leave, which puts it on the right side of a jump.
                    var parts = numbers.Select(i => Part(i, row.Index, row.key)).ToList();
                    return
                    [
                        row.key.At == 0 ? row.Item.Name : "",
                        .. skeleton.IsTruss ? [] : (Line[])[writer.Bare(row.key.At, Quantity.Length)],
                        .. parts
                            .Prepend(final.Clean(RoundOff.Sum(parts.Select(part => -part).Append(row.key.Value))))
                            .Append(row.key.Value)
                            .Select(part => (Line)writer.Bare(part, effect.Quantity)),
                    ];
                }
            );
        }
    }

    private static IEnumerable<Block> Compatibility(ForceWorking working, Writer writer)
    {
        if (working.Released.Count == 0)
            yield break;
        var gaps = Numbers(working)
            .Take(MostShown)
            .Select(i => (Number: i, Shares: VirtualWork.Shares(working.Solution.State, working.AllStates[i])))
            .ToList();
        double Gap(int number, List<WorkPart> shares) =>
            RoundOff.Clean(
                shares.Total(),
                1e3 * working.Shares(number, 0).Concat(shares).Sum(share => Math.Abs(share.Value))
            );
        Tex Row(int number, List<WorkPart> shares)
        {
            var parts =
                shares.Count <= 6
                    ? shares.Select(share => share.Value)
                    : shares.GroupBy(share => share.Value < 0).Select(side => side.Total());
            var gap = writer.Bare(Gap(number, shares), Measure(working, number, 0));
            return shares.Count < 2
                ? $@"\delta_{number} = {gap}"
                : (Tex)
                    $@"\delta_{number} = {Tex.Sum(parts.Select(part => writer.Bare(part, Measure(working, number, 0))))} = {gap}";
        }

        yield return new Paragraph(writer.Say("force.checkIntro"));
        yield return new Equations([.. gaps.Select(gap => Row(gap.Number, gap.Shares))]);
        yield return gaps.TrueForAll(gap => Gap(gap.Number, gap.Shares) == 0)
            ? new Notice(Tone.Check, writer.Say("force.closed"))
            : new Notice(Tone.Warning, writer.Say("result.unbalanced"));
    }
}
