using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.HandMethods;

/// <summary>Lists and draws a frame's unknowns, and what needs none.</summary>
internal static class UnknownsView
{
    private const int MostNamed = 12;

    /// <summary>
    /// The method's idea, a list of the joints, sways and special parts, and a drawing of the unknowns.
    /// </summary>
    /// <param name="jointName">What the method calls each joint that turns.</param>
    /// <param name="method">"slope" or "cross": the prefix of the keys of the method's sentences.</param>
    public static IEnumerable<Block> Show(HandText text, string method, Func<int, Line> jointName)
    {
        var frame = text.Frame;
        var writer = text.Writer;
        yield return Sentences(
            writer.Say($"{method}.idea"),
            writer.Say("hand.convention", writer.PositiveSense()),
            writer.SayIf(frame.WasExtensible, "hand.extensible")
        );
        yield return new Bullets([Joints(text, method, jointName), Sways(text), .. SpecialParts(text).OfType<Line>()]);
        if (frame.IsLarge)
            yield return text.Say("hand.large");
        else if (frame.UnknownCount > 0)
            yield return HandFigures.Unknowns(text, writer.Say($"{method}.unknownsCaption"));
    }

    /// <summary>The sentence that names the joints that turn, or counts them if they are many.</summary>
    /// <param name="method">"slope" or "cross": the prefix of the keys of the method's sentences.</param>
    private static Line Joints(HandText text, string method, Func<int, Line> jointName)
    {
        var count = text.Frame.Joints.Length;
        return count switch
        {
            0 => text.Writer.Say("hand.noJoints"),
            > MostNamed => text.Writer.Say("hand.manyJoints", count),
            _ => text.Writer.Say($"{method}.joints", Enumerable.Range(0, count).Select(jointName)),
        };
    }

    /// <summary>
    /// The sentence on the frame's sways: that there is none (though a guided end may slide), how many there are if
    /// they are too many to name, or else what each one means.
    /// </summary>
    private static Line Sways(HandText text)
    {
        var count = text.Frame.Sways.Count;
        if (count == 0)
            return text.Writer.Say(text.Frame.Guides.Members.Any() ? "hand.onlySliding" : "hand.noSway");
        if (count > MostNamed)
            return text.Writer.Say("hand.manySways", count);
        var meanings = Line.Join("; ", Enumerable.Range(0, count).Select(sway => Meaning(text, sway)));
        return text.Writer.Say(count == 1 ? "hand.oneSway" : "hand.sways", meanings, count);
    }

    /// <summary>
    /// What a sway's Δ is, in words: one node's movement along an axis, which may be relative to the floor below.
    /// </summary>
    private static Line Meaning(HandText text, int sway)
    {
        var sways = text.Frame.Sways;
        var node = text.Name(sways.LeadNode(sway));
        var axis = text.Axis(sways.Leads[sway]);
        if (sways.Below[sway] is { } below)
            return text.Writer.Say("hand.drift", text.Sway(sway), node, axis, text.Name(sways.LeadNode(below)));
        return text.Writer.Say("hand.lead", text.Sway(sway), node, axis);
    }

    /// <summary>
    /// A line for each kind of part that adds no unknown, or null where there is none: pinned and guided ends,
    /// overhangs, rigid members, and bars and springs.
    /// </summary>
    private static IEnumerable<Line?> SpecialParts(HandText text)
    {
        var frame = text.Frame;
        var pinned = frame.Ends.Where(end => end.Kind == EndKind.Pinned).OrderBy(end => end.Node);
        var guided = frame.Ends.Where(end => end.Kind == EndKind.Guided);
        var rigid = frame.NonOverhangs.Where(member => member.Member.RigidBending);

        // A hinge beside members that hold the node is named by its end, not by the node.
        string PinName(MemberEnd end) =>
            frame.IsPinned(end.Node) || !text.Skeleton.Turns(end.Node) ? text.Name(end.Node) : end.Name;
        yield return Listed(text, "hand.pinned", pinned.Select(PinName).Distinct());
        yield return Listed(text, "hand.guided", guided.Select(end => text.Name(end.Node)));
        yield return Listed(text, "hand.overhangs", frame.Overhangs.FromTips.Select(hanging => hanging.Element.Name));
        yield return Listed(text, "hand.rigid", rigid.Select(member => member.Name));
        yield return text.Writer.SayIf(frame.BarsAndSprings.Length > 0, "hand.links");
    }

    /// <summary>A sentence that lists some names, cut short if they are many; or null where there are none.</summary>
    private static Line? Listed(HandText text, string key, IEnumerable<string> names)
    {
        var listed = names.Take(MostNamed + 1).ToList();
        if (listed.Count > MostNamed)
            listed[MostNamed] = "…";
        return text.Writer.SayIf(listed.Count > 0, key, listed);
    }
}
