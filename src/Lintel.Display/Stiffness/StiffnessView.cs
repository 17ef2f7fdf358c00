namespace Lintel.Display.Stiffness;

/// <summary>The worked stiffness method: its steps in order, and those that deal with members.</summary>
internal sealed class StiffnessView : WorkingView<StiffnessWorking>
{
    /// <summary>The most members whose matrices are all printed.</summary>
    private const int MostMembers = 6;

    protected override Notation NotationOf(StiffnessWorking value) => value.Skeleton.Model.Notation;

    protected override Line Title(StiffnessWorking working, Writer writer) => writer.Say("stiff.title");

    protected override IEnumerable<Stage> Stages(StiffnessWorking working, Writer writer)
    {
        var system = new StiffnessEquations(working, writer);
        return
        [
            new(nameof(working.Freedoms), writer.Say("stiff.freedoms"), () => Freedoms(working, writer)),
            new(nameof(working.Connectivity), writer.Say("stiff.connectivity"), () => Connectivity(working, writer)),
            new(nameof(working.Members), writer.Say("stiff.members"), () => Members(working, writer)),
            new(nameof(working.Assembly), writer.Say("stiff.assembly"), system.Assembly),
            new(
                nameof(working.FixedEndForces),
                writer.Say(IsLoadedInside(working) ? "stiff.fixedEnd" : "stiff.loads"),
                () => [.. FixedEndForces(working, writer), .. system.LoadVector()]
            ),
            new(nameof(working.Partition), writer.Say("stiff.partition"), system.Partition),
            new(nameof(working.Displacements), writer.Say("stiff.solve"), system.Solution),
            new(nameof(working.MemberForces), writer.Say("stiff.memberForces"), () => MemberForces(working, writer)),
            .. working.Skeleton.Kind == Kind.Plane || TorsionTransfer.Joints(working.Solution.State).Count == 0
                ? []
                : (Stage[])
                    [
                        new(nameof(working.Torsion), writer.Say("torsion.title"), () =>
                            TorsionTransfer.Show(working.Solution.State, writer)
                        ),
                    ],
            new(nameof(working.Results), writer.Say("result.results"), () =>
                [new Paragraph(writer.Say("stiff.reactions")), .. ResultFigures.All(working.Solution, writer)]
            ),
            new(nameof(working.Check), writer.Say("result.check"), () =>
                [
                    .. ResultTables.Check(working.Solution.State, writer),
                    .. StructureView.Notices(Warnings.Of(working.Solution), writer),
                ]
            ),
        ];
    }

    protected override IEnumerable<Block> Show(StiffnessWorking value, Step step, Writer writer) =>
        step.Name == nameof(value.AssemblyUpTo)
            ? new StiffnessEquations(value, writer).AssemblyUpTo(value.Skeleton.ElementIndex(step.Item!))
            : base.Show(value, step, writer);

    private static bool IsLoadedInside(StiffnessWorking working) =>
        working.Loading.Loads.Any(load => load is MemberLoad or SelfWeight);

    private static IEnumerable<Block> Freedoms(StiffnessWorking working, Writer writer)
    {
        var (skeleton, count) = (working.Skeleton, working.Numbered.Length);
        yield return new Paragraph(
            Line.Join(
                " ",
                new[]
                {
                    writer.Say($"stiff.nodeFreedoms.{skeleton.Kind.Name}{(skeleton.IsTruss ? "Truss" : "")}"),
                    writer.Say("stiff.numbering", working.FreeCount, count - working.FreeCount),
                    !skeleton.IsTruss && Enumerable.Range(0, skeleton.Nodes.Count).Any(node => !skeleton.Turns(node))
                        ? writer.Say("stiff.noRotation")
                        : null,
                    Enumerable
                        .Range(0, skeleton.FreedomCount)
                        .Any(freedom => working.NumberOf(freedom) < 0 && !skeleton.IsRotation(freedom))
                        ? writer.Say("stiff.leftOut")
                        : null,
                    skeleton.Supports.Any(support => support is { IsTurned: true }) ? writer.Say("stiff.turned") : null,
                }.OfType<Line>()
            )
        );
        if (count > Sketch.Crowd)
            yield break;
        yield return new Sketch(skeleton, writer)
            .Structure(Ink.Grey)
            .Freedoms(
                working.Numbered.Select(
                    (freedom, number) =>
                        (freedom, Tex.Of($"{number + 1}"), number < working.FreeCount ? Ink.Blue : Ink.Orange)
                )
            )
            .NodeNames()
            .GlobalAxes()
            .Finish(writer.Say("stiff.freedoms"), writer.Say("stiff.freedomsCaption", working.FreeCount));
    }

    private static IEnumerable<Block> Connectivity(StiffnessWorking working, Writer writer)
    {
        var skeleton = working.Skeleton;
        yield return new Paragraph(writer.Say(skeleton.Kind == Kind.Plane ? "stiff.cosines" : "stiff.cosinesSpace"));
        if (skeleton.Elements.Length <= 12)
        {
            var sketch = new Sketch(
                skeleton,
                writer,
                skeleton.Kind == Kind.Plane ? FigureSize.Small : FigureSize.Full
            ).Structure(Ink.Grey);
            foreach (var element in skeleton.Elements)
                if (element.IsBeam)
                    sketch.Triad(
                        sketch.At(element, 0.4 * element.Length),
                        element.AxesAt(0.4 * element.Length),
                        Ink.Blue,
                        primed: true
                    );
                else
                    sketch.Canvas.Arrow(
                        new Pen(Ink.Blue, 1.8),
                        sketch.At(element, 0.25 * element.Length),
                        sketch.At(element, 0.42 * element.Length)
                    );
            yield return sketch
                .NodeNames()
                .Finish(
                    writer.Say("stiff.localAxes"),
                    writer.Say(skeleton.IsTruss ? "stiff.barDirections" : "stiff.localAxes")
                );
        }
        int[] axes =
            skeleton.Kind == Kind.Plane ? [0, 1]
            : skeleton.Kind == Kind.Grillage ? [0, 2]
            : [0, 1, 2];
        Line Cosine(int axis) =>
            Line.Math(
                skeleton.Kind != Kind.Plane ? $"c_{Signs.Axis(axis)}"
                : axis == 0 ? Tex.Of($@"c = \cos\varphi")
                : Tex.Of($@"s = \sin\varphi")
            );
        yield return Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Say("word.start"),
                writer.Say("word.end"),
                writer.Say("stiff.codeNumbers"),
                writer.Column(Line.Math($"L"), Quantity.Length),
                .. axes.Select(Cosine),
            ],
            working.Matrices,
            member =>
                [
                    member.Element.Name,
                    member.Element.Member.From,
                    member.Element.Member.To,
                    string.Join(", ", member.Numbers.Select(number => number + 1)),
                    writer.Bare(member.Element.Length, Quantity.Length),
                    .. axes.Select(axis => (Line)writer.Number(RoundOff.Clean(member.Element.Axes.X[axis], 1))),
                ]
        ) with
        {
            LabelColumns = 4,
        };
    }

    private static IEnumerable<Block> Members(StiffnessWorking working, Writer writer)
    {
        yield return new Paragraph(writer.Say("stiff.membersIntro"));
        var (shown, formulas) = (Shown(working), new HashSet<string>());
        foreach (var member in shown)
            yield return new Titled(
                writer.Say("stiff.member", member.Element.Name),
                [.. MemberMatricesView.Matrices(member, writer, formulas.Add(string.Join(' ', member.LocalFreedoms)))]
            );
        if (shown.Length < working.Matrices.Length)
            yield return new Paragraph(
                writer.Say(
                    "stiff.otherMembers",
                    working.Matrices.Length - shown.Length,
                    working.Matrices[^1].Element.Name
                )
            );
    }

    private static MemberMatrices[] Shown(StiffnessWorking working) =>
        working.Matrices.Length <= (working.Skeleton.Kind == Kind.Space && !working.Skeleton.IsTruss ? 2 : MostMembers)
            ? working.Matrices
            : working.Matrices[..2];

    private static IEnumerable<Block> FixedEndForces(StiffnessWorking working, Writer writer)
    {
        if (!IsLoadedInside(working))
            yield break;
        var (kind, clean) = (working.Skeleton.Kind, working.Solution.State.RoundOff);
        var components = kind
            .Components.Order()
            .Where(component => !working.Skeleton.IsTruss || !Component.IsRotation(component))
            .ToList();
        IEnumerable<Line> Cells(SixVector force) =>
            components.Select(component =>
                (Line)writer.Bare(clean.Clean(component, force[component]), Quantity.ForceAlong(component))
            );
        var headings = components
            .Select(component => writer.Column(Signs.Force(kind, component), Quantity.ForceAlong(component)))
            .ToList();
        yield return new Paragraph(writer.Say("stiff.fixedEndIntro"));
        var formulas = working
            .Skeleton.Elements.Index()
            .Where(_ => kind != Kind.Space)
            .SelectMany(entry =>
                FixedEndWorking.OfMember(
                    entry.Item,
                    working.Loading.Member(entry.Index).Loads,
                    writer with
                    {
                        Options = writer.Options with { EndMoments = EndMoments.CounterClockwise },
                    }
                )
            )
            .Take(MostMembers)
            .ToList();
        foreach (
            var block in formulas.Count == 0
                ? formulas
                : [new Paragraph(writer.Say("fem.letters")), .. formulas, new Paragraph(writer.Say("fem.forces"))]
        )
            yield return block;
        yield return Table.Of(
            writer,
            [writer.Say("word.member"), writer.Say("word.at"), .. headings, .. headings],
            from index in Enumerable.Range(0, working.Matrices.Length)
            where working.Loading.Member(index).Loads.Count > 0
            from start in (bool[])[true, false]
            select (
                working.Matrices[index].Element,
                Start: start,
                Force: working.Matrices[index].FixedEndForces(working.Loading, index).At(start)
            ),
            end =>
                [
                    end.Start ? end.Element.Name : "",
                    end.Element.Member.NodeAt(end.Start),
                    .. Cells(end.Force),
                    .. Cells(
                        working
                            .Skeleton.NodeAxes(end.Element.NodeAt(end.Start))
                            .ToLocal(end.Element.Axes.ToGlobal(end.Force))
                    ),
                ]
        ) with
        {
            LabelColumns = 2,
            Groups =
            [
                (Line.Empty, 2),
                (writer.Say("stiff.memberAxes"), components.Count),
                (writer.Say("stiff.structureAxes"), components.Count),
            ],
        };
    }

    private static IEnumerable<Block> MemberForces(StiffnessWorking working, Writer writer)
    {
        var state = working.Solution.State;
        yield return new Paragraph(
            writer.Say(working.Skeleton.IsTruss ? "stiff.barForcesIntro" : "stiff.endForcesIntro")
        );
        foreach (var (index, member) in Shown(working).Index().Where(entry => entry.Item.LocalFreedoms.Length > 0))
            yield return EndForces(working, index, member, writer);
        if (working.Skeleton.Constraints.HasRigidMembers)
            yield return new Paragraph(writer.Say("stiff.rigidForces"));
        if (!working.Skeleton.IsTruss)
            yield return new Paragraph(writer.Say("stiff.internalSigns"));
        yield return new SideBySide([.. ResultTables.MemberForces(state, writer)]);
    }

    /// <summary>p = k Rᵀu + p⁰ for one member, with each vector written out.</summary>
    private static MatrixEquation EndForces(StiffnessWorking working, int index, MemberMatrices member, Writer writer)
    {
        var (freedoms, state) = (member.LocalFreedoms, working.Solution.State);
        var moves = member.Rotation.TransposeThisAndMultiply(
            MathNet.Numerics.LinearAlgebra.CreateVector.Dense([.. member.Freedoms.Select(working.Displacement)])
        );
        var (elastic, fixedEnd) = (member.Local * moves, member.FixedEndForces(working.Loading, index));
        Grid Forces(Func<int, double> force) =>
            Grid.Column(
                writer,
                [.. freedoms.Select((freedom, i) => state.RoundOff.Clean(freedom.Component, force(i)))],
                i => Quantity.ForceAlong(freedoms[i].Component)
            );
        double Fixed(int i) => fixedEnd.At(freedoms[i].Start)[freedoms[i].Component];
        var displacements = Grid.Column(
            writer,
            [.. moves.Select((move, i) => working.Solution.RoundOff.Clean(freedoms[i].Component, move))],
            i => Quantity.MovementAlong(freedoms[i].Component)
        );
        List<MatrixTerm> terms =
        [
            Tex.Of($@"\mathbf p_{member.Element.Name} = \mathbf k"),
            displacements with
            {
                RowLabels = MemberMatricesView.LocalLabels(member),
            },
        ];
        if (working.Loading.Member(index).Loads.Count > 0)
            terms.AddRange(Tex.Of($@"+\;\mathbf p^0 ="), Forces(i => elastic[i]), Tex.Raw("+"), Forces(Fixed));
        return new MatrixEquation([.. terms, Tex.Raw("="), Forces(i => elastic[i] + Fixed(i))]);
    }
}
