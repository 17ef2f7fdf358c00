namespace Lintel.Display.Results;

/// <summary>The count of unknowns and equations, what the rank adds to it, and the kinematic indeterminacy.</summary>
internal static class ClassificationView
{
    private const int MostFreedomsDrawn = 30;

    public static IEnumerable<Block> Show(Classification classification, Writer writer)
    {
        List<Block> steps =
        [
            new Titled(writer.Say("class.counting"), [.. Count(classification, writer)], 1),
            new Titled(writer.Say("class.rank"), [.. Rank(classification, writer)], 2),
        ];
        if (classification.IsStable)
            steps.Add(new Titled(writer.Say("class.kinematic"), [.. Kinematic(classification, writer)], 3));
        return [new Titled(writer.Say("class.title"), steps)];
    }

    /// <summary>The sentence and the equation that count the degree of static indeterminacy.</summary>
    public static IEnumerable<Block> Count(Classification classification, Writer writer)
    {
        var count = classification.Count;
        var words = count.IsTruss
            ? writer.Say("class.truss", count.Bars, count.Reactions, count.Joints, count.EquationsPerJoint)
            : Line.Join(" ", FrameSentences(count, writer));
        return [new Paragraph(words), new Equations(writer.Worked(count.Degree))];
    }

    /// <summary>A sentence for each term in the count of a frame's static indeterminacy.</summary>
    private static IEnumerable<Line> FrameSentences(IndeterminacyCount count, Writer writer)
    {
        yield return writer.Say("class.frame", count.Beams, count.Width, count.Reactions, count.Joints);
        if (count.Bars > 0)
            yield return writer.Say("class.bars", count.Bars);
        if (count.Released > 0)
            yield return writer.Say("class.released", count.Released);
        if (count.Ties > 0)
            yield return writer.Say("joint.count", count.Ties);
        if (count.HasFoundations)
            yield return writer.Say("soil.count");
        if (count.IdleEquations > 0)
            yield return writer.Say("class.idle", count.IdleEquations);
    }

    /// <summary>
    /// What the rank of the equilibrium equations says: the true indeterminacy, and whether the structure is stable.
    /// </summary>
    private static IEnumerable<Block> Rank(Classification classification, Writer writer)
    {
        var key = classification.IsStable ? "class.fullRank" : "class.lowRank";
        var words = writer.Say(key, classification.Count.Equations, classification.Rank, classification.Mechanisms);
        var verdict = classification.IsStable ? Stable(classification, writer) : Unstable(classification, writer);
        return [new Paragraph(words), Degrees(classification, writer), .. verdict];
    }

    /// <summary>The table of the external, internal and total indeterminacy, by counting and by rank.</summary>
    private static Table Degrees(Classification classification, Writer writer)
    {
        TableRow Row(string key, int byCounting, int byRank, RowStyle style = RowStyle.Plain) =>
            new([writer.Say(key), Line.Math($"{byCounting}"), Line.Math($"{byRank}")], style);
        return new Table(
            [writer.Say("class.degree"), writer.Say("class.byCounting"), writer.Say("class.byRank")],
            [
                Row("class.external", classification.ExternalByCounting, classification.External),
                Row("class.internal", classification.InternalByCounting, classification.Internal),
                Row("class.total", classification.StaticByCounting, classification.Static, RowStyle.Total),
            ]
        );
    }

    /// <summary>
    /// The verdict on a stable structure, after a note if it needs some reactions that counting calls redundant.
    /// </summary>
    private static IEnumerable<Block> Stable(Classification classification, Writer writer)
    {
        var needed = classification.ReactionsForShape;
        if (needed != 0)
            yield return new Paragraph(writer.Say("class.splitDiffers", classification.Skeleton.Width, needed));
        var key = classification.Static == 0 ? "class.determinate" : "class.indeterminate";
        yield return new Notice(Tone.Check, writer.Say(key, classification.Static));
    }

    /// <summary>
    /// The verdict on an unstable structure, which says if counting missed it, and a drawing of each mechanism.
    /// </summary>
    private static IEnumerable<Block> Unstable(Classification classification, Writer writer)
    {
        var mechanisms = classification.Skeleton.Mobility.Mechanisms;
        var key = classification.StaticByCounting >= 0 ? "class.misleading" : "class.unstable";
        yield return new Notice(Tone.Refusal, writer.Say(key, mechanisms[0].Description));

        var size = classification.Mechanisms > 1 ? FigureSize.Small : FigureSize.Full;
        yield return new SideBySide([.. mechanisms.Select(mechanism => MechanismView.Draw(mechanism, writer, size))]);
    }

    /// <summary>
    /// The degree of kinematic indeterminacy, with a drawing of the unknown movements if they are few.
    /// </summary>
    private static IEnumerable<Block> Kinematic(Classification classification, Writer writer)
    {
        var skeleton = classification.Skeleton;
        var key = skeleton.Constraints.HasRigidMembers ? "class.freeRigid" : "class.free";
        yield return new Paragraph(
            writer.Say(
                key,
                classification.Kinematic,
                classification.UnknownTranslations,
                classification.UnknownRotations
            )
        );
        if (classification.Kinematic is > 0 and <= MostFreedomsDrawn)
            yield return FreedomsFigure(skeleton, writer);
        if (skeleton.Elements.Any(IsHingedBeam))
            yield return new Paragraph(writer.Say("class.hingedEnds"));
    }

    private static Figure FreedomsFigure(Skeleton skeleton, Writer writer)
    {
        Tex Symbol(int freedom) => writer.Symbol(StandardSymbols.Movement(skeleton, freedom));
        return new Sketch(skeleton, writer, FigureSize.Small)
            .Structure()
            .Freedoms(skeleton.Constraints.Independent.Select(freedom => (freedom, Symbol(freedom), Ink.Blue)))
            .NodeNames()
            .Finish(writer.Say("class.freeAlt"));
    }

    private static bool IsHingedBeam(Element element) =>
        element.IsBeam && (element.Member.IsHingedAt(start: true) || element.Member.IsHingedAt(start: false));
}
