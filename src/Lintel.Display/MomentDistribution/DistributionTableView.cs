using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.MomentDistribution;

/// <summary>Lays out a table of moment distribution, whole or part of the way.</summary>
internal static class DistributionTableView
{
    public static Line Title(LoadTableStep step, Writer writer) =>
        writer.Say(step.Frame.Sways.Count > 0 ? "cross.proppedTable" : "cross.table");

    /// <summary>
    /// Distributes the loads' fixed-end moments, with any sway propped. There is no table if they are all zero.
    /// </summary>
    public static IEnumerable<Block> OfLoads(LoadTableStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        if (step.Frame.IsLarge)
            return [text.Say("cross.largeTable", step.Frame.Joints.Length)];

        var blocks = new List<Block>();
        if (step.Frame.Sways.Count > 0)
            blocks.AddRange(
                text.Say("cross.proppedIntro"),
                HandFigures.Propped(text, writer.Say("cross.proppedCaption"))
            );
        blocks.Add(Sentences([Procedure(step, text), .. Couples(text)]));
        if (step.Stages.Tables[0].Scale != 0)
            blocks.AddRange(Whole(step, stage: 0, text));
        return blocks;
    }

    /// <summary>The whole table of the loads (stage 0) or of a sway, and how far it is from convergence.</summary>
    public static IEnumerable<Block> Whole(DistributionStep step, int stage, HandText text)
    {
        var writer = text.Writer;
        var derivation = step.Derivation(text.Sense);
        var table = derivation.Table(stage);
        var sheet = Sheet(derivation.Factors, table, table.Rounds.Count, text);
        sheet.AddMoments(writer.Say("cross.row.total"), table.Total, RowStyle.Total);
        if (table.Rounds.Count == 0)
            return sheet.Tables();
        if (step.ErrorOf(stage, text.Sense) is not { } error)
            return [.. sheet.Tables(), text.Say("cross.exact")];

        if (step.Frame.Sways.Count == 0)
            sheet.AddMoments(writer.Say("cross.row.converged"), row => derivation.Converged(stage, row));
        // A closing round carries over to supports only. That is explained once, under the table of the loads.
        var explainsClosing = stage == 0 && table.Rounds[^1].Round.Closing;
        var closing = writer.SayIf(explainsClosing, "cross.closing");
        return [.. sheet.Tables(), Sentences(closing, InWords(error, writer))];
    }

    /// <summary>
    /// The distribution of the loads' moments, stopped after some rounds: a drawing of the moments so far, what is
    /// still unbalanced, and the table.
    /// </summary>
    public static IEnumerable<Block> PartWay(PartialTableStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        var jointCount = step.Frame.Joints.Length;
        if (step.Frame.IsLarge)
            return [text.Say("cross.largeTable", jointCount)];

        var derivation = step.Derivation(text.Sense);
        var table = derivation.Table(0);
        Term SoFar(int row) => step.MomentSoFar(row, text.Sense);
        var sheet = Sheet(derivation.Factors, table, step.Rounds, text);
        sheet.AddMoments(writer.Say("cross.row.soFar"), SoFar, RowStyle.Total);

        var caption =
            step.Rounds == 0
                ? writer.Say("cross.lockedCaption")
                : writer.Say("cross.releasedCaption", step.Rounds, step.Released.Select(text.Name));
        var figure = HandFigures.EndMoments(text, SoFar, sheet.Fixed, caption, step.Released);
        if (jointCount == 0)
            return [figure, .. sheet.Tables()];
        Line UnbalancedAt(int joint) =>
            writer.Say("cross.at", sheet.Fixed(table.Unbalanced(joint, step.Rounds).Value), text.JointName(joint));
        var left = Line.Join("; ", Enumerable.Range(0, jointCount).Select(UnbalancedAt));
        return [figure, text.Say("cross.left", left), .. sheet.Tables()];
    }

    /// <summary>The sentence that says how far a table stops from the converged moments.</summary>
    public static Line InWords(TableError error, Writer writer)
    {
        var rough = writer.Roughly();
        if (error.Percentage is null)
            return writer.Say("cross.errorZero", rough.Value(error.Error));
        return writer.Say("cross.error", rough.Value(error.Error), rough.Bare(error.Percentage));
    }

    /// <summary>The sentence that says in what order the joints are released, or why none needs to be.</summary>
    private static Line Procedure(LoadTableStep step, HandText text)
    {
        var table = step.Stages.Tables[0];
        var schedule = step.Stages.Schedule;
        var hasNoMoments = table.Scale == 0;
        if (table.Rounds.Count == 0)
            return text.Writer.Say(hasNoMoments ? "cross.nothing" : "cross.balancedAlready");
        if (schedule.Order is { } order)
            return text.Writer.Say("cross.inOrder", order.Select(text.JointName));
        return text.Writer.Say(schedule.OneAtATime ? "cross.largestFirst" : "cross.together");
    }

    /// <summary>A sentence for each couple that is applied to a joint.</summary>
    private static IEnumerable<Line> Couples(HandText text)
    {
        for (var joint = 0; joint < text.Frame.Joints.Length; joint++)
        {
            var couple = text.Terms.Couple(joint);
            if (couple.Value != 0)
                yield return text.Writer.Say("cross.couple", text.JointName(joint), text.Writer.Value(couple));
        }
    }

    /// <summary>The factors, the fixed-end moments and the first rounds of a table.</summary>
    private static MomentSheet Sheet(FactorTerms factors, WrittenTable table, int rounds, HandText text)
    {
        var writer = text.Writer;
        var sheet = new MomentSheet(text, factors.Columns, table.Scale);
        var hasCarryOverRow = factors.HasUnusualCarryOver;
        // "row" is an end's index among the frame's forces. It picks a column of this table.
        Line CarryOver(int row) => factors.Of(row) is { } own ? writer.Bare(own.CarryOver) : Line.Empty;
        var factorStyle = hasCarryOverRow ? RowStyle.Plain : RowStyle.Ruled;
        sheet.AddRow(writer.Say("cross.row.factor"), row => writer.Bare(factors.Factor(row)), factorStyle);
        if (hasCarryOverRow)
            sheet.AddRow(writer.Say("cross.row.carryFactor"), CarryOver, RowStyle.Ruled);

        sheet.AddMoments(writer.Say("cross.row.fixed"), row => table.Locked(row).Value == 0 ? null : table.Locked(row));
        foreach (var round in table.Rounds.Take(rounds))
            AddRound(sheet, round, text);
        return sheet;
    }

    /// <summary>Adds one round's two rows to the table: the balancing moments, and their carry-overs.</summary>
    private static void AddRound(MomentSheet sheet, WrittenRound written, HandText text)
    {
        var writer = text.Writer;
        var round = written.Round;
        var isOneOfSeveral = round.Joints.Length == 1 && text.Frame.Joints.Length > 1;
        var label = isOneOfSeveral
            ? writer.Say("cross.row.balanceJoint", text.JointName(round.Joints[0]))
            : writer.Say("cross.row.balance");
        sheet.AddMoments(label, written.Balances.GetValueOrDefault, RowStyle.Ruled);

        // The closing round is the last. Its carry-overs are left off if they would all be written as zero.
        var hasCarryOverRow = written.CarryOvers.Values.Any(moment => !round.Closing || sheet.Shows(moment));
        if (hasCarryOverRow)
            sheet.AddMoments(writer.Say("cross.row.carry"), written.CarryOvers.GetValueOrDefault);
    }
}
