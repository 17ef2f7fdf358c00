namespace Lintel.Display.Results;

/// <summary>The count of unknowns and equations, what the rank adds to it, and the kinematic indeterminacy.</summary>
internal sealed class ClassificationView : View<Classification>
{
    /// <summary>The sentence and the equation that count the degree of static indeterminacy.</summary>
    public static IEnumerable<Block> Count(Classification value, Writer writer)
    {
        var skeleton = value.Skeleton;
        var (bars, beams) = (
            skeleton.Elements.Count(element => !element.IsBeam),
            skeleton.Elements.Count(element => element.IsBeam)
        );
        var (nodes, width, reactions) = (skeleton.Nodes.Count, skeleton.Width, value.Reactions);
        var translations = skeleton.Kind.Components.Count(component => !Component.IsRotation(component));
        if (beams == 0 && skeleton.Ties.Length == 0 && value.Equations == translations * nodes)
        {
            yield return new Paragraph(writer.Say("class.truss", bars, reactions, nodes, translations));
            yield return new Equations(
                $"n = b + r - {translations}j = {bars} + {reactions} - {translations}\\cdot{nodes} = {value.StaticByCounting}"
            );
            yield break;
        }
        var (released, idle) = (
            width * beams + bars - (value.InnerForces - skeleton.Ties.Length),
            width * nodes - value.Equations
        );
        yield return new Paragraph(
            Line.Join(
                " ",
                new[]
                {
                    writer.Say("class.frame", beams, width, reactions, nodes),
                    bars > 0 ? writer.Say("class.bars", bars) : null,
                    released > 0 ? writer.Say("class.released", released) : null,
                    skeleton.Ties.Length > 0 ? writer.Say("joint.count", skeleton.Ties.Length) : null,
                    skeleton.Elements.Any(element => element.OnSoil) ? writer.Say("soil.count") : null,
                    idle > 0 ? writer.Say("class.idle", idle) : null,
                }.OfType<Line>()
            )
        );
        Tex Optional(int count, Tex term) => count == 0 ? Tex.Empty : term;
        Tex Difference(Tex members, Tex b, Tex c, Tex g, Tex r, Tex joints, Tex p) =>
            $"({Tex.Sum(members, Optional(bars, b), Optional(released, $"-{c}"), Optional(skeleton.Ties.Length, g), r)}) - {(idle == 0 ? joints : $"({joints} - {p})")}";
        var formula = Difference($"{width}m", $"b", $"c", $"g", $"r", $"{width}j", $"p");
        var numbers = Difference(
            $@"{width}\cdot{beams}",
            $"{bars}",
            $"{released}",
            $"{skeleton.Ties.Length}",
            $"{reactions}",
            $@"{width}\cdot{nodes}",
            $"{idle}"
        );
        yield return new Equations($"n = {formula} = {numbers} = {value.StaticByCounting}");
    }

    protected override IEnumerable<Block> Show(Classification value, Writer writer) =>
        [
            new Titled(
                writer.Say("class.title"),
                [
                    new Titled(writer.Say("class.counting"), [.. Count(value, writer)], 1),
                    new Titled(writer.Say("class.rank"), [.. Rank(value, writer)], 2),
                    .. value.IsStable
                        ? [new Titled(writer.Say("class.kinematic"), [.. Kinematic(value, writer)], 3)]
                        : (Block[])[],
                ]
            ),
        ];

    protected override IEnumerable<Block> Show(Classification value, Step step, Writer writer) =>
        value.IsStable
            ? [new Paragraph(writer.Say("class.noMotion"))]
            :
            [
                MechanismView.Draw(
                    value.Skeleton.Mobility.Mechanisms[0],
                    writer,
                    share: double.Parse(step.Item!, System.Globalization.CultureInfo.InvariantCulture)
                ),
            ];

    private static IEnumerable<Block> Rank(Classification value, Writer writer)
    {
        var rank = value.Equations - value.Mechanisms;
        yield return new Paragraph(
            writer.Say(value.IsStable ? "class.fullRank" : "class.lowRank", value.Equations, rank, value.Mechanisms)
        );
        TableRow Row(string key, int counted, int ranked) =>
            new([writer.Say(key), Line.Math($"{counted}"), Line.Math($"{ranked}")]);
        yield return new Table(
            [writer.Say("class.degree"), writer.Say("class.byCounting"), writer.Say("class.byRank")],
            [
                Row("class.external", value.ExternalByCounting, value.External),
                Row("class.internal", value.InternalByCounting, value.Internal),
                Row("class.total", value.StaticByCounting, value.Static) with
                {
                    Style = RowStyle.Total,
                },
            ]
        );
        if (!value.IsStable)
        {
            yield return new Notice(
                Tone.Refusal,
                writer.Say(
                    value.StaticByCounting >= 0 ? "class.misleading" : "class.unstable",
                    value.Skeleton.Mobility.Mechanisms[0].Description
                )
            );
            yield return new SideBySide([
                .. value.Skeleton.Mobility.Mechanisms.Select(mechanism =>
                    MechanismView.Draw(mechanism, writer, value.Mechanisms > 1 ? FigureSize.Small : FigureSize.Full)
                ),
            ]);
            yield break;
        }
        if (value.External != value.ExternalByCounting)
            yield return new Paragraph(
                writer.Say("class.splitDiffers", value.Skeleton.Width, value.ExternalByCounting - value.External)
            );
        yield return new Notice(
            Tone.Check,
            value.Static == 0 ? writer.Say("class.determinate") : writer.Say("class.indeterminate", value.Static)
        );
    }

    private static IEnumerable<Block> Kinematic(Classification value, Writer writer)
    {
        var skeleton = value.Skeleton;
        var (free, rotations) = (
            skeleton.Constraints.Independent,
            skeleton.Constraints.Independent.Count(skeleton.IsRotation)
        );
        yield return new Paragraph(
            writer.Say(
                skeleton.Constraints.HasRigidMembers ? "class.freeRigid" : "class.free",
                value.Kinematic,
                free.Length - rotations,
                rotations
            )
        );
        if (free.Length is > 0 and <= 30)
            yield return new Sketch(skeleton, writer, FigureSize.Small)
                .Structure()
                .Freedoms(free.Select(freedom => (freedom, Signs.Movement(skeleton, freedom), Ink.Blue)))
                .NodeNames()
                .Finish(writer.Say("class.freeAlt"));
        if (
            skeleton.Elements.Any(element =>
                element.IsBeam && (element.Member.IsHingedAt(start: true) || element.Member.IsHingedAt(start: false))
            )
        )
            yield return new Paragraph(writer.Say("class.hingedEnds"));
    }
}
