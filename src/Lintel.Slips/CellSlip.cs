using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>One slip: what is wrong, where in the cell it is, and the edits that mend it, if any do.</summary>
internal sealed record CellSlip(Message Reason, TextSpan Span, params TextChange[] Edits)
{
    public static Phrasebook Words { get; } = new(typeof(CellSlip).Assembly);

    public static Message Message(string key, params object[] arguments) => new(key, arguments) { Book = Words };

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>
    /// The edits of several slips in the order of the text, without any that overlaps the one before.
    /// </summary>
    public static List<TextChange> EditsOf(IEnumerable<CellSlip> slips)
    {
        var edits = new List<TextChange>();
        foreach (var edit in slips.SelectMany(slip => slip.Edits).OrderBy(edit => edit.Span))
        {
            if (edits.Count == 0 || edit.Span.Start >= edits[^1].Span.End)
                edits.Add(edit);
        }
        return edits;
    }
}
