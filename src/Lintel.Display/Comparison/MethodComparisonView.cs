namespace Lintel.Display.Comparison;

/// <summary>The same results by each method, and what axial deformation changes in them.</summary>
internal sealed class MethodComparisonView : View<MethodComparison>
{
    /// <summary>Methods agree when they differ by less than this share of the largest result of each kind.</summary>
    private const double Agreement = 1e-7;

    private const int MostOfAKind = 12;

    protected override Notation NotationOf(MethodComparison value) => value.Reference.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(MethodComparison value, Writer writer)
    {
        var (reference, rough) = (
            value.Reference,
            writer with
            {
                Options = writer.Options with { Digits = 2, Exact = false },
            }
        );
        var kinds = Kinds(reference.Skeleton, writer)
            .Where(kind =>
                kind.Exists(result =>
                    result.Of(reference) != 0 || (value.Extensible is { } other && result.Of(other) != 0)
                )
            )
            .ToList();
        List<Block> blocks =
        [
            new Paragraph(
                writer.Say(
                    reference.Skeleton.Model.AxiallyRigid && !reference.Skeleton.IsTruss
                        ? "compare.rigid"
                        : "compare.asGiven"
                )
            ),
            Table(value, kinds, writer, rough),
            value
                .Solved.Select(entry =>
                    kinds.Select(kind => Apart(kind, entry.Solution, reference)).DefaultIfEmpty().Max()
                )
                .Max()
                is var apart
            && apart < Agreement
                ? new Notice(
                    Tone.Check,
                    writer.Say(value.Solved.Count > 1 ? "compare.agree" : "compare.alone", value.Solved.Count)
                )
                : new Notice(Tone.Warning, writer.Say("compare.differ", rough.Number(100 * apart))),
        ];
        if (value.Extensible is { } extensible)
        {
            Tex Cost(Func<Result, bool> wanted) =>
                rough.Number(
                    100
                        * RoundOff.Clean(
                            kinds
                                .Where(kind => wanted(kind[0]))
                                .Select(kind => Apart(kind, reference, extensible))
                                .DefaultIfEmpty()
                                .Max(),
                            1
                        )
                );
            blocks.Add(
                new Paragraph(
                    writer.Say(
                        "compare.cost",
                        Cost(result => result.Quantity == Quantity.Moment),
                        Cost(result => result.Quantity == Quantity.Displacement)
                    )
                )
            );
        }
        else if (
            reference.Skeleton is { Model.AxiallyRigid: true, IsTruss: false }
            && reference.Skeleton.Kind == Kind.Plane
        )
            blocks.Add(new Paragraph(writer.Say("compare.noArea")));
        if (value.Refused.Count > 0)
            blocks.Add(
                new Bullets([
                    .. value
                        .Refused.GroupBy(entry => entry.Reason.Reason.In(writer.Options.Language))
                        .Select(same =>
                            writer.Say("compare.refused", same.Select(entry => Name(entry.Name, writer)), same.Key)
                        ),
                ])
            );
        return [new Titled(writer.Say("compare.title"), blocks)];
    }

    private static Line Name(string method, Writer writer) =>
        Writer.Words.Table(writer.Options.Language).ContainsKey($"compare.method.{method}")
            ? writer.Say($"compare.method.{method}")
            : method;

    /// <summary>The largest difference in one kind of result, as a share of the largest such result.</summary>
    private static double Apart(List<Result> kind, Solution solution, Solution truth) =>
        kind.Max(result => Math.Max(Math.Abs(result.Of(truth)), 1e-3 * Math.Abs(result.Of(solution))))
            is > 0
                and var largest
            ? Math.Min(1, kind.Max(result => Math.Abs(result.Of(solution) - result.Of(truth))) / largest)
            : 0;

    private static Table Table(MethodComparison comparison, List<List<Result>> kinds, Writer writer, Writer rough)
    {
        var (reference, extensible) = (comparison.Reference, comparison.Extensible);
        IEnumerable<Line> Axial(Result result) =>
            extensible is null
                ? []
                :
                [
                    writer.Bare(result.Of(extensible), result.Quantity),
                    result.Of(extensible) == 0 || result.Of(reference) == 0
                        ? "–"
                        : rough.Number(100 * RoundOff.Clean(result.Of(reference) / result.Of(extensible) - 1, 100)),
                ];
        var rows =
            from kind in kinds
            let moving = kind.FindAll(result =>
                result.Of(reference) != 0 || (extensible is not null && result.Of(extensible) != 0)
            )
            let shown = moving
                .Intersect(
                    moving.OrderByDescending(result => Math.Abs(result.Of(extensible ?? reference))).Take(MostOfAKind)
                )
                .ToList()
            from result in shown
            select new TableRow(
                [
                    writer.Column(result.Symbol, result.Quantity),
                    .. comparison.Solved.Select(entry => (Line)writer.Bare(result.Of(entry.Solution), result.Quantity)),
                    .. Axial(result),
                ],
                result == shown[^1] ? RowStyle.Ruled : RowStyle.Plain
            );
        return new Table(
            [
                Line.Empty,
                .. comparison.Solved.Select(entry => Name(entry.Name, writer)),
                .. extensible is null ? (Line[])[] : [Name("stiffness", writer), writer.Say("compare.error")],
            ],
            [.. rows]
        )
        {
            Groups = extensible is null
                ? []
                :
                [
                    (Line.Empty, 1),
                    (writer.Say("compare.without"), comparison.Solved.Count),
                    (writer.Say("compare.with"), 2),
                ],
            Footnote = reference.Skeleton.IsTruss
                ? writer.Say("compare.shown", MostOfAKind)
                : Line.Join(
                    " ",
                    [
                        writer.Say("compare.shown", MostOfAKind),
                        writer.Say("compare.sense", writer.Say($"hand.sense.{writer.Options.EndMoments}")),
                    ]
                ),
        };
    }

    /// <summary>End moments or bar forces, reactions, translations and rotations, as the reader's convention shows them.</summary>
    private static List<List<Result>> Kinds(Skeleton skeleton, Writer writer)
    {
        var (kind, nodes) = (skeleton.Kind, Enumerable.Range(0, skeleton.Nodes.Count).ToList());
        var sense = kind == Kind.Plane ? writer.EndMomentSign : 1;
        List<Result> Movements(bool rotations) =>
            [
                .. from node in nodes
                from component in kind.Components.Order()
                where Component.IsRotation(component) == rotations
                select new Result(
                    Signs.Movement(kind, component, skeleton.Nodes[node].Name),
                    Quantity.MovementAlong(component),
                    solution => (rotations ? sense : 1) * solution.Displacements.At(node, component) ?? 0
                ),
            ];
        return
        [
            [
                .. from entry in skeleton.Elements.Index()
                where entry.Item.IsBeam
                from start in (bool[])[true, false]
                select new Result(EndSymbols.Of("M", entry.Item, start), Quantity.Moment, solution =>
                    sense * solution.State.EndForce(entry.Index, start).Angular.Z
                ),
            ],
            [
                .. from entry in skeleton.Elements.Index()
                where !entry.Item.IsBeam
                select new Result($"N_{entry.Item.Name}", Quantity.Force, solution =>
                    solution.State.EndForce(entry.Index, start: false).Linear.X
                ),
            ],
            [
                .. from node in nodes
                where skeleton.Supports[node] is not null
                from component in kind.Components.Order()
                where !Component.IsRotation(component)
                select new Result(
                    Signs.Force(kind, component, skeleton.Nodes[node].Name, "R"),
                    Quantity.Force,
                    solution => solution.State.Reaction(node)[component]
                ),
            ],
            Movements(rotations: false),
            Movements(rotations: true),
        ];
    }

    private sealed record Result(Tex Symbol, Quantity Quantity, Func<Solution, double> Of);
}
