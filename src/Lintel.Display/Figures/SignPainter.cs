namespace Lintel.Display.Figures;

/// <summary>
/// Tells the reader of a diagram which side is positive, and where its signs are not the members' own.
/// </summary>
internal static class SignPainter
{
    private const int MostNamed = 6;

    /// <summary>The pixels from a member to its mark, best first.</summary>
    private static readonly double[] Offsets = [10, 17];

    /// <summary>The shares of a member's length at which its mark may stand, best first.</summary>
    private static readonly double[] Shares = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];

    /// <summary>
    /// Puts a ⊕ on a diagram's positive side, once for each line of members between two corners. Members in line are
    /// all drawn in one direction, so one that was entered backwards may be drawn with the opposite of its own sign:
    /// the caption names those.
    /// </summary>
    /// <param name="members">The members on which the diagram is not zero throughout.</param>
    public static void Signs(this Sketch sketch, Effect effect, IReadOnlyList<Element> members)
    {
        var names = members.Select(member => member.Name).ToHashSet();
        if (!sketch.IsCrowded)
        {
            foreach (var stretch in sketch.Runs.Stretches)
            {
                var drawn = stretch.Where(member => names.Contains(member.Name));
                var longestFirst = drawn.OrderByDescending(member => member.Length);
                sketch.Canvas.PlusMark(longestFirst.SelectMany(member => MarkPlaces(sketch, effect, member)));
            }
        }

        var opposite = members.Where(member => effect.DrawnSign(sketch.Runs, member) < 0).ToList();
        if (opposite.Count > MostNamed)
            sketch.Footnote = sketch.Writer.Say("result.manyOppositeSigns", opposite.Count, opposite[0].Name);
        else if (opposite.Count > 0)
            sketch.Footnote = sketch.Writer.Say("result.oppositeSigns", opposite.Select(member => member.Name));
    }

    /// <summary>The points of the page, on a member's positive side, at which its ⊕ may stand, best first.</summary>
    private static IEnumerable<Vec> MarkPlaces(Sketch sketch, Effect effect, Element member)
    {
        // A mark that is near a joint could be read as belonging to the next member.
        bool IsClearOfEnds(double share, double offset) =>
            Math.Min(share, 1 - share) * member.Length * sketch.Scale >= 2 * offset;

        // Offsets are pixels out from the member, and shares are of its length. The middle is always allowed.
        const double middle = 0.5;
        foreach (var offset in Offsets)
        foreach (var share in Shares.Where(share => share == middle || IsClearOfEnds(share, offset)))
        {
            var at = share * member.Length;
            var side = DiagramPainter.Side(effect, effect.DrawnAxes(sketch.Runs, member, at), sketch.Writer);
            yield return sketch.At(member, at) + offset * sketch.Heading(side);
        }
    }
}
