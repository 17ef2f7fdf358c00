namespace Lintel.Display.Results;

/// <summary>The report of a solved structure, and its single views.</summary>
internal sealed class SolutionView : View<Solution>
{
    protected override Notation NotationOf(Solution value) => value.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Solution value, Writer writer) =>
        [
            new Titled(
                value.Skeleton.Model.Title ?? writer.Say("result.title"),
                [
                    .. StructureView.Notices(Warnings.Of(value), writer),
                    new Titled(
                        writer.Say("word.reactions"),
                        [
                            ResultFigures.Reactions(value.State, writer),
                            ResultTables.Reactions(value.Reactions, writer),
                            .. ResultFigures.Soil(value, writer),
                        ]
                    ),
                    new Titled(
                        writer.Say("result.forces"),
                        [
                            new SideBySide([.. ResultFigures.InternalForces(value.State, writer, FigureSize.Small)]),
                            new SideBySide([.. ResultTables.MemberForces(value.State, writer)]),
                        ]
                    ),
                    new Titled(
                        writer.Say("result.displacements"),
                        [
                            new SideBySide([
                                ResultFigures.Deflected(value, writer, FigureSize.Small),
                                ResultTables.Displacements(value.Displacements, writer),
                            ]),
                        ]
                    ),
                ]
            ),
        ];

    protected override IEnumerable<Block> Show(Solution value, Step step, Writer writer) =>
        step.Name switch
        {
            nameof(Solution.Deflected) => [ResultFigures.Deflected(value, writer)],
            nameof(Solution.BarForces) => [ResultFigures.BarForces(value.State, writer)],
            nameof(Solution.View3D) => [SpaceChart.Of(value, writer, [ResultFigures.Deflected(value, writer)])],
            nameof(Solution.Check) => ResultTables.Check(value.State, writer),
            nameof(Solution.MemberFreeBody) =>
            [
                FreeBodies.Member(
                    value.State,
                    value.Skeleton.ElementIndex(step.Item!),
                    writer,
                    soil: value.SoilPressure
                ),
            ],
            _ => FreeBodies.Joint(value.State, value.Skeleton.NodeIndex(step.Item!), writer),
        };
}

internal sealed class DiagramView : View<Diagram>
{
    protected override Notation NotationOf(Diagram value) => value.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Diagram value, Writer writer) => [ResultFigures.Diagram(value, writer)];
}

internal sealed class OrdinateView : View<Ordinate>
{
    protected override Notation NotationOf(Ordinate value) => value.Diagram.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Ordinate value, Writer writer) =>
        [
            new Paragraph(
                writer.Say(
                    "result.ordinate",
                    Tex.Of(
                        $"{value.Diagram.Effect.Symbol(value.Diagram.Skeleton.Kind)} = {writer.Value(value.Value, value.Diagram.Effect.Quantity)}"
                    ),
                    value.Member,
                    writer.Value(value.At, Quantity.Length),
                    value.Diagram.Skeleton.Element(value.Member).Member.From
                )
            ),
        ];
}

internal sealed class ReactionsView : View<Reactions>
{
    protected override Notation NotationOf(Reactions value) => value.State.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Reactions value, Writer writer) =>
        [ResultFigures.Reactions(value.State, writer), ResultTables.Reactions(value, writer)];
}

internal sealed class DisplacementsView : View<Displacements>
{
    protected override Notation NotationOf(Displacements value) => value.Solution.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Displacements value, Writer writer) =>
        [ResultTables.Displacements(value, writer)];
}

internal sealed class ReactionView : View<Reaction>
{
    protected override Notation NotationOf(Reaction value) => value.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Reaction value, Writer writer) =>
        [
            ResultTables.Components(
                value.Skeleton,
                component => Signs.Force(value.Skeleton.Kind, component, value.Skeleton.Nodes[value.Node].Name, "R"),
                component => writer.Value(value.Value[component], Quantity.ForceAlong(component))
            ),
        ];
}

internal sealed class DisplacementView : View<Displacement>
{
    protected override Notation NotationOf(Displacement value) => value.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Displacement value, Writer writer) =>
        [
            ResultTables.Components(
                value.Skeleton,
                component =>
                    Component.IsRotation(component) && !value.Skeleton.Turns(value.Node)
                        ? Tex.Empty
                        : Signs.Movement(value.Skeleton.Kind, component, value.Skeleton.Nodes[value.Node].Name),
                component => writer.Value(value.Value[component], Quantity.MovementAlong(component))
            ),
        ];
}
