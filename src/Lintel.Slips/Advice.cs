using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>What a reader is told of one line: each slip on it, and the line with all of them mended.</summary>
/// <param name="Corrected">Null where no edit of the line would help. It may run over several lines.</param>
internal sealed record Advice(IReadOnlyList<Message> Reasons, string? Corrected)
{
    /// <summary>Gathers slips by the line of the cell that they start on.</summary>
    public static List<Advice> ByLine(IEnumerable<CellSlip> slips, SourceText cell)
    {
        var lines = slips.OrderBy(slip => slip.Span.Start).GroupBy(slip => cell.Lines.IndexOf(slip.Span.Start));
        return [.. lines.Select(line => OfLine([.. line], cell))];
    }

    /// <summary>The advice for the slips on one line of a cell: each reason once, and the corrected code.</summary>
    private static Advice OfLine(List<CellSlip> slips, SourceText cell)
    {
        var reasons = slips.Select(slip => slip.Reason).DistinctBy(reason => reason.ToString());
        return new Advice([.. reasons], CorrectedLines(slips, cell));
    }

    /// <summary>The whole lines that the slips cover, with their edits made. Null if they have none.</summary>
    private static string? CorrectedLines(List<CellSlip> slips, SourceText cell)
    {
        var edits = CellSlip.EditsOf(slips);
        if (edits.Count == 0)
            return null;
        var start = cell.Lines.GetLineFromPosition(slips[0].Span.Start).Start;
        var end = cell.Lines.GetLineFromPosition(slips.Max(slip => slip.Span.End)).End;
        var mended = cell.WithChanges(edits);
        var growth = mended.Length - cell.Length;
        return mended.ToString(TextSpan.FromBounds(start, end + growth)).Trim();
    }
}
