using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.HandMethods;

/// <summary>Draws each sway, and any imposed movement, beside the chord rotations that follow from it.</summary>
internal static class SwaysView
{
    private const int MostDrawn = 6;

    public static Line Title(SwaysStep step, Writer writer) =>
        writer.Say(step.Frame.Sways.Count > 0 ? "hand.swaysTitle" : "hand.imposedTitle");

    /// <summary>
    /// Draws each sway with the chord rotations that it causes; then any movement that settlements or changes of length
    /// impose on the locked frame.
    /// </summary>
    public static IEnumerable<Block> Show(SwaysStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        var count = step.Frame.Sways.Count;
        yield return Sentences(
            writer.SayIf(count > 0, "hand.swaysIntro"),
            writer.Say("hand.chordIntro", writer.PositiveSense()),
            writer.SayIf(step.Frame.Guides.Members.Any(), "hand.guidedFollows")
        );
        if (step.Frame.IsLarge)
            yield break;
        for (var sway = 0; sway < Math.Min(MostDrawn, count); sway++)
            yield return Movement(step.Sway(sway, text.Sense), writer.Say("hand.swayCaption", text.Sway(sway)), text);
        if (count > MostDrawn)
            yield return text.Say("hand.otherSways", count - MostDrawn);
        if (!step.Frame.IsMovedWhileLocked)
            yield break;

        yield return text.Say("hand.imposedIntro");
        Tex[] lengthenings = [.. step.Lengthenings.Select(lengthening => writer.Worked(lengthening))];
        if (lengthenings.Length > 0)
            yield return new Equations(lengthenings);
        yield return Movement(step.Imposed(text.Sense), writer.Say("hand.imposedCaption"), text);
    }

    /// <summary>
    /// The drawing of one movement, beside its nodal displacements, chord rotations and bar extensions.
    /// </summary>
    private static SideBySide Movement(ChordMovement movement, Line caption, HandText text)
    {
        var writer = text.Writer;
        var chords = movement.OfChords().ToList();
        var ofNodes = text.Together(movement.OfNodes(), amount => Amount(amount, writer));
        var ofChords = chords.Select(chord => ChordRotation(chord, writer));
        var ofBars = movement
            .OfBars()
            .Select(stretch => Algebra.Chain(writer.Symbol(stretch.Symbol), Amount(stretch, writer)));
        var figure = SwayFigure.Draw(movement, chords, caption, text);
        return new SideBySide([figure, new Equations([.. ofNodes, .. ofChords, .. ofBars])]);
    }

    /// <summary>A multiple of a sway, or a known movement with its unit.</summary>
    private static Tex Amount(Term amount, Writer writer) =>
        amount.IsKnown ? writer.Value(amount) : writer.Print(amount);

    /// <summary>ψ_AB = movement/length = value, without the middle part where the value already reads Δ/4.</summary>
    private static Tex ChordRotation(ChordTurn chord, Writer writer)
    {
        var symbol = writer.Symbol(chord.Rotation.Symbol);
        var rotation = Amount(chord.Rotation, writer);
        var showsItsDivision = chord.IsWholeSway && rotation.ToString().Contains(@"\frac", StringComparison.Ordinal);
        if (showsItsDivision)
            return Algebra.Chain(symbol, rotation);
        return Algebra.Chain(symbol, $@"\frac{Amount(chord.Across, writer)}{writer.Bare(chord.Length)}", rotation);
    }
}
