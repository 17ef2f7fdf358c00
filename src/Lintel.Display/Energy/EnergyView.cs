namespace Lintel.Display.Energy;

/// <summary>A structure's energy by member and kind, Clapeyron's theorem and Castigliano's first.</summary>
internal sealed class EnergyView : View<StrainEnergy>
{
    private const int MostUnknowns = 6;

    /// <summary>The work of some loads through a solution's movements: force times movement at a node, and an integral along a member.</summary>
    public static Table ExternalWork(Loading loads, Solution moved, Writer writer)
    {
        var (skeleton, parts) = (loads.Skeleton, VirtualWork.External(loads, moved));
        Tex Product(SixVector force, SixVector movement) =>
            Tex.Sum(
                Enumerable
                    .Range(0, 6)
                    .Where(component => force[component] != 0)
                    .Select(component =>
                        Tex.Of(
                            $@"{writer.Factor(force[component], Quantity.ForceAlong(component))}\cdot{writer.Factor(movement[component], Quantity.MovementAlong(component))}"
                        )
                    )
            );
        Tex Along(int member) =>
            Tex.Sum(
                loads
                    .Member(member)
                    .Loads.Where(load => !load.IsImposed)
                    .Select(load =>
                        load is PointLoad point
                            ? Product(
                                point.Force,
                                moved.RoundOff.Clean(
                                    point.Local
                                        ? skeleton
                                            .Elements[member]
                                            .AxesAt(point.At)
                                            .ToLocal(moved.Curve(member).At(point.At))
                                        : moved.Curve(member).At(point.At)
                                )
                            )
                            : Tex.Of($@"\int w\,u\,\mathrm dx")
                    )
                    .DistinctBy(term => term.ToString())
            );
        return Table
            .Of(
                writer,
                [
                    writer.Say("energy.loadOn"),
                    writer.Say("energy.product"),
                    writer.Column(writer.Say("energy.work"), Quantity.Energy),
                ],
                parts,
                part =>
                    [
                        part.Item,
                        part.OnNode
                            ? Product(
                                loads.Skeleton.AtNode(loads.Nodal, skeleton.NodeIndex(part.Item)),
                                moved.Movement(skeleton.NodeIndex(part.Item))
                            )
                            : Along(skeleton.ElementIndex(part.Item)),
                        writer.Bare(part.Work, Quantity.Energy),
                    ]
            )
            .WithTotal(
                writer.Say("word.sum"),
                Line.Empty,
                writer.Bare(RoundOff.Sum(parts.Select(part => part.Work)), Quantity.Energy)
            );
    }

    protected override Notation NotationOf(StrainEnergy value) => value.Solution.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(StrainEnergy value, Writer writer)
    {
        var (elastic, imposed) = (
            value.Shares.FindAll(share => share.IsElastic),
            value.Shares.FindAll(share => !share.IsElastic)
        );
        var sources = elastic.Select(share => share.Source).Distinct().Order().ToList();
        IEnumerable<Line> Cells(IEnumerable<WorkPart> shares) =>
            sources
                .Select(source => shares.Where(share => share.Source == source).Total())
                .Append(shares.Where(share => share.IsElastic).Total())
                .Append(shares.Total())
                .Select(energy => (Line)writer.Bare(energy, Quantity.Energy));
        var table = Table
            .Of(
                writer,
                [
                    writer.Say("work.item"),
                    .. sources.Select(source => writer.Say($"source.{source}")),
                    writer.Column(Line.Math($"U"), Quantity.Energy),
                    writer.Column(Line.Math($"U^*"), Quantity.Energy),
                ],
                value.Shares.GroupBy(share => share.Item),
                item => [item.Key, .. Cells(item)]
            )
            .WithTotal([writer.Say("word.sum"), .. Cells(value.Shares)]);
        Line Percent(Source source) =>
            Line.Concat(
                writer.Number(100 * elastic.Where(share => share.Source == source).Total() / value.Total),
                " %"
            );
        var skeleton = value.Solution.Skeleton;
        return
        [
            new Titled(
                writer.Say("energy.title"),
                [
                    new Equations(
                        $@"U = \frac12\left[{WorkTables.Formula(skeleton, elastic, Tex.Empty, Tex.Empty)}\right] = {writer.Value(value.Total, Quantity.Energy)}"
                    ),
                    sources.Count > 1
                        ? table with
                        {
                            Rows =
                            [
                                .. table.Rows,
                                new TableRow([writer.Say("energy.share"), .. sources.Select(Percent)]),
                            ],
                        }
                        : table,
                    new Paragraph(writer.Say(imposed.Count == 0 ? "energy.equal" : "energy.differ")),
                    .. imposed.Count == 0
                        ? []
                        : (Block[])
                            [
                                new Equations(
                                    $"U^* = {Tex.Sum(Tex.Raw("U"), WorkTables.Formula(skeleton, imposed, Tex.Empty, Tex.Empty))} = {writer.Value(value.Complementary, Quantity.Energy)}"
                                ),
                            ],
                ]
            ),
        ];
    }

    protected override IEnumerable<Block> Show(StrainEnergy value, Step step, Writer writer) =>
        step.Name == nameof(value.Clapeyron)
            ? [new Titled(writer.Say("energy.clapeyron"), [.. Clapeyron(value, writer)])]
            : [new Titled(writer.Say("energy.first"), [.. CastiglianoFirst(value, writer)])];

    private static IEnumerable<Block> Clapeyron(StrainEnergy value, Writer writer)
    {
        var (solution, imposed) = (value.Solution, value.Shares.Where(share => !share.IsElastic).Total());
        var work = RoundOff.Sum(VirtualWork.External(solution.State.Loading, solution).Select(part => part.Work));
        var sum = Tex.Sum(
            writer.Bare(work, Quantity.Energy),
            imposed == 0 ? Tex.Empty : writer.Bare(-imposed, Quantity.Energy)
        );
        yield return new Paragraph(writer.Say(imposed == 0 ? "energy.clapeyronIntro" : "energy.clapeyronImposed"));
        yield return ExternalWork(solution.State.Loading, solution, writer);
        yield return new Equations(
            $@"W = \frac12\left({sum}\right) = {writer.Value(RoundOff.Sum(work, -imposed) / 2, Quantity.Energy)}"
        );
        yield return UnitLoadView.Agreement(
            writer,
            (work - imposed) / 2,
            value.Total,
            Math.Abs(work),
            "energy.clapeyronCheck",
            writer.Value(value.Total, Quantity.Energy)
        );
    }

    private static IEnumerable<Block> CastiglianoFirst(StrainEnergy value, Writer writer)
    {
        var working = new StiffnessWorking(value.Solution.Skeleton.Model);
        var (skeleton, unknowns) = (working.Skeleton, working.Skeleton.Constraints.Independent);
        if (unknowns.Length is 0 or > 50 * MostUnknowns)
        {
            yield return new Paragraph(
                unknowns.Length == 0 ? writer.Say("stiff.noUnknowns") : writer.Say("stiff.tooMany", unknowns.Length)
            );
            yield break;
        }
        var (k, loads) = working.ReducedSystem();
        var all = Enumerable.Range(0, unknowns.Length).ToList();
        int Of(int i) => skeleton.ComponentOf(unknowns[i]);
        Tex U(int i) => Signs.Movement(skeleton, unknowns[i]);
        double Derivative(int i) => RoundOff.Sum(all.Select(j => k[i, j] * working.Solution.Freedoms[unknowns[j]]));
        var onNodes = working.Loading.Loads.All(load => load is NodeLoad);

        yield return new Paragraph(writer.Say(onNodes ? "energy.firstIntro" : "energy.firstEquivalent"));
        if (unknowns.Length <= MostUnknowns)
        {
            var terms =
                from i in all
                from j in all.Skip(i)
                select writer.Term(
                    i == j ? k[i, j] / 2 : k[i, j],
                    Quantity.Stiffness(Of(i), Of(j)),
                    i == j ? $"{U(i)}^2" : (Tex)$@"{U(i)}\,{U(j)}"
                );
            yield return new Equations($"U = {Tex.Sum(terms)}");
        }
        yield return new Paragraph(
            writer.Say(
                "energy.firstAt",
                all.Take(MostUnknowns)
                    .Select(i =>
                        Tex.Of(
                            $"{U(i)} = {writer.Value(working.Displacement(unknowns[i]), Quantity.MovementAlong(Of(i)))}"
                        )
                    )
            )
        );
        yield return Table.Of(
            writer,
            [writer.Say("energy.derivative"), writer.Say("energy.value"), writer.Say("energy.load")],
            all.Take(MostUnknowns),
            i =>
                [
                    Line.Math(
                        $@"\frac{{\partial U}}{{\partial {U(i)}}} = {Tex.Sum(all.Select(j => writer.Term(k[i, j], Quantity.Stiffness(Of(i), Of(j)), U(j))))}"
                    ),
                    writer.Value(
                        working.Solution.State.RoundOff.Clean(Of(i), Derivative(i)),
                        Quantity.ForceAlong(Of(i))
                    ),
                    writer.Value(loads[i], Quantity.ForceAlong(Of(i))),
                ]
        );
        yield return UnitLoadView.Agreement(
            writer,
            all.Max(i => Math.Abs(Derivative(i) - loads[i])),
            0,
            loads.Max(Math.Abs),
            "energy.firstCheck"
        );
    }
}
