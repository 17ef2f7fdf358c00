using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>The steps that follow once the end moments are known.</summary>
internal sealed class StaticsSteps(HandText text)
{
    private const int MostFreeBodies = 6;

    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    private ForceState State => text.Working.Solution.State;

    /// <summary>The stages with which both methods end.</summary>
    public IEnumerable<Stage> Stages() =>
        [
            new(nameof(HandWorking.Statics), Writer.Say("hand.statics"), Statics),
            new(nameof(HandWorking.Results), Writer.Say("result.results"), () =>
                [
                    text.Say(
                        "hand.resultsIntro",
                        text.Sense,
                        Writer.Say($"hand.diagramSign.{Writer.Options.EndMoments}")
                    ),
                    .. ResultFigures.All(text.Working.Solution, Writer),
                ]
            ),
            new(nameof(HandWorking.Check), Writer.Say("result.check"), Check),
        ];

    /// <summary>The moments of rigid members, and a drawing of all the end moments; or a table of them for a large frame.</summary>
    public IEnumerable<Block> EndMoments()
    {
        Line Moment(MemberEnd end) =>
            Writer.Bare(text.Sign * text.Working.Moment(end.In(State.Forces)), Quantity.Moment);
        if (text.IsLarge)
        {
            yield return Table.Of(
                Writer,
                [
                    Writer.Say("word.member"),
                    Writer.Column(Writer.Say("word.start"), Quantity.Moment),
                    Writer.Column(Writer.Say("word.end"), Quantity.Moment),
                ],
                Frame.Ends.Where(end => end.Start),
                end => [end.Element.Name, Moment(end), Moment(end.Far)]
            );
            yield break;
        }
        if (Frame.Ends.Where(end => end.Kind == EndKind.Rigid).ToList() is { Count: > 0 } rigid)
        {
            yield return text.Say("hand.rigidMoments");
            yield return new Equations([
                .. rigid
                    .Select(end =>
                        Writer.Worked(
                            text.Force(end.Row),
                            Tex.Empty,
                            text.Shown(end.Row, State.Forces[end.Row]),
                            Quantity.Moment
                        )
                    )
                    .Chunk(2)
                    .Select(Row),
            ]);
        }
        if (Frame.Ends.Any(end => text.Working.Moment(end.In(State.Forces)) != 0))
            yield return HandFigures.EndMoments(
                text,
                end => text.Working.Moment(end.In(State.Forces)),
                size => Writer.Bare(size, Quantity.Moment),
                Writer.Say("hand.momentsCaption", Writer.Column(Writer.Say("hand.endMoments"), Quantity.Moment))
            );
    }

    private IEnumerable<Block> Statics()
    {
        yield return text.Say("hand.shearIntro");
        yield return new Equations(
            Tex.Raw(text.Sign > 0 ? @"V = V^0 + \frac{M_{ij} + M_{ji}}{L}" : @"V = V^0 - \frac{M_{ij} + M_{ji}}{L}")
        );
        if (text.IsLarge)
        {
            yield return new SideBySide([.. ResultTables.MemberForces(State, Writer)]);
            yield break;
        }
        yield return new Equations([.. Frame.Ends.Where(end => end.Start).Select(Shears)]);
        foreach (var block in new AxialSteps(text).Blocks())
            yield return block;
        if (Frame.Ends.Length <= 2 * MostFreeBodies)
            yield return new SideBySide([
                .. Frame
                    .Ends.Where(end => end.Start)
                    .Select(end =>
                        FreeBodies.Member(State, text.Skeleton.ElementIndex(end.Element.Name), Writer, FigureSize.Small)
                    ),
            ]);
    }

    private EquationLine Shears(MemberEnd start)
    {
        var index = text.Skeleton.ElementIndex(start.Element.Name);
        var (simple, shear) = (
            Frame.Loading.State(index, new double[text.Skeleton.ForceCount]).Diagram(Component.Y),
            State.Diagram(Component.Y).Of(index)
        );
        Tex Moment(MemberEnd end) =>
            Writer.Bare(text.Sign * text.Working.Moment(end.In(State.Forces)), Quantity.Moment);
        var couple = Tex.Of(
            $@"{Tex.Raw(text.Sign > 0 ? "" : "-")}\frac{Tex.Sum(Moment(start), Moment(start.Far))}{Writer.Bare(start.Element.Length, Quantity.Length)}"
        );
        Tex At(Tex symbol, double own, double value) =>
            Writer.Worked(
                symbol,
                Tex.Sum(Writer.Addend(shear.Clean(own), Quantity.Force), couple),
                value,
                Quantity.Force
            );
        var (first, last) = (simple.After(0), simple.Before(start.Element.Length));
        return new EquationLine(
            shear.Clean(first - last) == 0
                ? At(Chain(HandText.Symbol("V", start), HandText.Symbol("V", start.Far)), first, shear.Start)
                : Row(
                    At(HandText.Symbol("V", start), first, shear.Start),
                    At(HandText.Symbol("V", start.Far), last, shear.End)
                ),
            start.Element.Name
        );
    }

    private IEnumerable<Block> Check()
    {
        if (!text.IsLarge && Frame.Count > 0)
        {
            yield return text.Say(Frame.Sways.Count > 0 ? "hand.checkSway" : "hand.checkJoints");
            yield return new Equations([.. Enumerable.Range(0, Frame.Count).Select(Satisfied)]);
        }
        foreach (
            var block in ResultTables
                .Check(State, Writer)
                .Concat(StructureView.Notices(Warnings.Of(text.Working.Solution), Writer))
        )
            yield return block;
    }

    /// <summary>One equation of equilibrium, with the final forces put in.</summary>
    private EquationLine Satisfied(int unknown)
    {
        var (equation, joint, quantity) = (
            Frame.Equations[unknown],
            text.IsJoint(unknown),
            text.EquationQuantity(unknown)
        );
        var terms = joint
            ? Tex.Sum(equation.Columns.Select(row => text.Bare(row, State.Forces)))
            : new SwayBalance(text, unknown - Frame.Joints.Length).Moments(row => text.Bare(row, State.Forces));
        var rest = State.RoundOff.Clean(
            joint ? Component.Rz : Component.X,
            RoundOff.Sum(equation.CleanDot(State.Forces), -Frame.Loads[unknown])
        );
        return new EquationLine(
            $"{Tex.Sum(terms, Writer.Addend(-text.UnknownSign(unknown) * Frame.Loads[unknown], quantity))} = {Writer.Value(text.UnknownSign(unknown) * rest, quantity)}",
            joint
                ? Writer.Say("hand.joint", text.Name(Frame.Joints[unknown]))
                : Writer.Say("hand.sway", text.Unknown(unknown))
        );
    }
}
