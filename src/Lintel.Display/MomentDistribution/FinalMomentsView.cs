namespace Lintel.Display.MomentDistribution;

/// <summary>Lays out the final moments: the sum of the tables, and the converged values that are used.</summary>
internal static class FinalMomentsView
{
    public static IEnumerable<Block> Show(FinalMomentsStep step, Writer writer)
    {
        var text = PropsView.InDecimals(step, writer);
        var moments = step.Superposition(text.Sense) is { } sum
            ? Superposed(sum, step, text)
            : [text.Say("cross.converged")];
        return [.. moments, .. Springs(step, text), .. FrameResultsView.EndMoments(step, writer)];
    }

    /// <summary>
    /// The table that adds the propped frame's moments to each assumed sway's, times its multiple. The converged
    /// moments follow where they differ.
    /// </summary>
    private static IEnumerable<Block> Superposed(TableSuperposition sum, FinalMomentsStep step, HandText text)
    {
        var writer = text.Writer;
        var derivation = step.Derivation(text.Sense);
        var sheet = new MomentSheet(text, derivation.Factors.Columns, sum.Scale);
        sheet.AddMoments(writer.Say("cross.row.propped"), sum.Propped);
        foreach (var (sway, multiple) in derivation.Multiples.Index())
        {
            var label = writer.Say("cross.row.sway", writer.Symbol(multiple.Symbol), text.Sway(sway));
            sheet.AddMoments(label, row => sum.OfSway(sway, row));
        }
        sheet.AddMoments(writer.Say("cross.row.total"), sum.Total, RowStyle.Total);
        if (sum.Error is not { } error)
            return [text.Say("cross.superpose"), .. sheet.Tables()];

        sheet.AddMoments(writer.Say("cross.row.converged"), sum.Converged);
        return [text.Say("cross.superpose"), .. sheet.Tables(), Verdict(error, writer), text.Say("cross.converged")];
    }

    /// <summary>
    /// How far the summed tables are from convergence: a warning where that is too far to rely on them.
    /// </summary>
    private static Block Verdict(TableError error, Writer writer)
    {
        var words = DistributionTableView.InWords(error, writer);
        if (error.IsRough)
            return new Notice(Tone.Warning, Line.Join(" ", [words, writer.Say("cross.rough")]));
        return new Paragraph(words);
    }

    /// <summary>The final forces in the frame's bars and springs, unless it is large or has none.</summary>
    private static IEnumerable<Block> Springs(FinalMomentsStep step, HandText text)
    {
        if (step.Frame.IsLarge || step.Frame.BarsAndSprings.Length == 0)
            return [];
        var forces = step.Frame.BarsAndSprings.Select(barOrSpring =>
            step.Working.FinalForce(barOrSpring.Row, text.Sense)
        );
        return [text.Say("cross.springs"), text.Writer.Results(forces)];
    }
}
