using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.FixedEnd;

/// <summary>Lays out the fixed-end moments of one beam, load by load: formula, substitution and value.</summary>
internal static class ClampedMomentsView
{
    /// <summary>
    /// The lines that find a beam's two moments with both ends clamped. There are none where the loads do not bend it.
    /// </summary>
    public static List<EquationLine> Lines(ClampedMoments clamped, Writer writer)
    {
        var (atStart, atEnd) = clamped.Moments;
        var lines = new List<EquationLine>();
        // With no standard formula, the moments are those that undo the simply supported beam's end rotations.
        if (clamped.FreeRotations is { } free)
        {
            lines.Add(new(Algebra.Row(writer.Result(free.Start), writer.Result(free.End)), writer.Say("fem.simple")));
            lines.AddRange(Labelled(writer.Say("fem.turnedBack"), writer.Worked(atStart), writer.Worked(atEnd)));
        }

        Tex ByFormula(Named moment) => writer.Worked(moment, TermStyle.Brackets);
        foreach (var (name, moments) in clamped.Parts)
            lines.AddRange(Labelled(writer.Say($"fem.load.{name}"), ByFormula(moments.Start), ByFormula(moments.End)));
        if (clamped.Parts.Count > 1)
            lines.AddRange(
                Labelled(writer.Say("fem.together"), writer.Substituted(atStart), writer.Substituted(atEnd))
            );
        return lines;
    }

    /// <summary>
    /// The line for a modified fixed-end moment, labelled with the node at which the far end is let turn.
    /// </summary>
    public static EquationLine Released(Named moment, string farNode, Writer writer) =>
        new(writer.Worked(moment), writer.Say("fem.released", farNode));

    /// <summary>Some lines of working under the heading "Member AB".</summary>
    public static Titled HeadedByMember(Element member, IReadOnlyList<EquationLine> lines, Writer writer) =>
        new(writer.Say("fem.member", member.Name), [new Equations(lines)]);
}
