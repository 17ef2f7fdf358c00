using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.HandMethods;

/// <summary>
/// Lays out the fixed-end forces of a frame: those that statics gives, those of beams, those of bars.
/// </summary>
internal static class FrameFixedEndView
{
    /// <summary>How many beams of a large frame are worked.</summary>
    private const int Samples = 2;

    /// <summary>
    /// The forces that the loads cause with every joint locked: at the roots of overhangs, at pinned ends, in beams and
    /// in bars. A large frame shows only a few beams.
    /// </summary>
    public static IEnumerable<Block> Show(HandText text)
    {
        var writer = text.Writer;
        var fixedEnd = text.Terms.FixedEnd;
        if (text.Frame.IsLarge)
            return Beams([.. fixedEnd.LoadedBeams.Take(Samples)], text);

        var roots = fixedEnd.AtRoots.Select(moment => writer.Substituted(moment));
        var pinnedEnds = fixedEnd.AtPinnedEnds.Select(moment => PinnedEndMoment(moment, writer));
        var bars = fixedEnd.InBars.Select(force => new Equations(writer.Worked(force))).ToList();
        return
        [
            .. Introduced("fem.overhangIntro", [.. roots], text),
            .. Introduced("fem.givenIntro", [.. pinnedEnds], text),
            .. Beams([.. fixedEnd.LoadedBeams], text),
            .. bars.Count > 0 ? bars.Prepend<Block>(text.Say("fem.links")) : [],
        ];
    }

    /// <summary>A sentence and the equations that it introduces, or nothing where there are no equations.</summary>
    private static Block[] Introduced(string key, Tex[] lines, HandText text) =>
        lines.Length == 0 ? [] : [text.Say(key), new Equations(lines)];

    /// <summary>
    /// The line for the moment on a pinned end: its value, after its formula where overhangs add to it.
    /// </summary>
    private static Tex PinnedEndMoment(Named moment, Writer writer)
    {
        var isOnlyCouple = Algebra.LookAlike(writer.Formula(moment.Definition), writer.Bare(moment));
        return isOnlyCouple ? writer.Result(moment) : $"{writer.Defined(moment)} = {writer.Value(moment)}";
    }

    private static IEnumerable<Block> Beams(List<BeamFixedEnds> beams, HandText text) =>
        beams.Count == 0 ? [text.Say("fem.none")] : [Introduction(text), .. beams.Select(beam => OfBeam(beam, text))];

    /// <summary>
    /// The opening of the step on fixed-end moments, with a sentence for each special case that this frame has.
    /// </summary>
    private static Paragraph Introduction(HandText text)
    {
        var frame = text.Frame;
        var writer = text.Writer;
        bool IsLoaded(MemberEnd end) => frame.LoadsOn(end.Element).Count > 0;
        var withoutFormulas = text.Terms.FixedEnd.WithoutFormulas.ToList();
        // A pinned far end is let go, which matters only if the member has a load or a fixed-end moment.
        var hasReleasedEnd = frame.Ends.Any(end =>
            end.HasPinnedFarEnd && (IsLoaded(end) || end.In(frame.FixedEnd) != 0)
        );
        // A beam is known by its start. A plain one has one section, bending alone and rigid joints.
        var hasLoadedPlainBeam = frame.BendingBeams.Any(start => start.Clamped.IsPlain && IsLoaded(start));
        return Sentences(
            writer.Say("fem.intro"),
            writer.SayIf(hasLoadedPlainBeam, "fem.letters"),
            writer.SayIf(withoutFormulas.Count > 0, "fem.special"),
            writer.SayIf(withoutFormulas.Exists(start => start.Clamped.IsPlain), "fem.constants"),
            writer.SayIf(hasReleasedEnd, "fem.releasedIntro"),
            writer.SayIf(text.Terms.FixedEnd.HasLoadedGuidedBeam, "fem.guidedIntro")
        );
    }

    /// <summary>
    /// One beam's fixed-end moments: with both ends clamped, and then with any pinned or guided end let go.
    /// </summary>
    private static Titled OfBeam(BeamFixedEnds beam, HandText text)
    {
        var lines = ClampedMomentsView.Lines(beam.Clamped, text.Writer);
        return ClampedMomentsView.HeadedByMember(
            beam.Start.Element,
            [.. lines, .. FarEndLetGo(beam, text)],
            text.Writer
        );
    }

    /// <summary>
    /// The lines that correct a beam's clamped moments where one end is really pinned, or guided (free to slide but not
    /// to turn). There are none if both ends are held.
    /// </summary>
    private static IEnumerable<EquationLine> FarEndLetGo(BeamFixedEnds beam, HandText text)
    {
        if (beam is not { Held: { } held, AtHeldEnd: { } atHeldEnd })
            return [];
        var writer = text.Writer;
        var farNode = text.Name(held.Far.Node);
        // Only a guided beam has these, so without them the far end is pinned.
        if (beam is not { MomentSum: { } sum, AtGuidedEnd: { } atGuidedEnd })
            return [ClampedMomentsView.Released(atHeldEnd, farNode, writer)];

        var byStatics = new EquationLine(writer.Substituted(sum), writer.Say("fem.about", text.Name(held.Node)));
        var slid = Labelled(writer.Say("fem.slid", farNode), writer.Worked(atHeldEnd), writer.Worked(atGuidedEnd));
        return [byStatics, .. slid];
    }
}
