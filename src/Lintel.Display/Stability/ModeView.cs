namespace Lintel.Display.Stability;

/// <summary>A buckled or vibrating shape over the frame at rest.</summary>
internal static class ModeView
{
    private const int MostDrawn = 6;

    /// <summary>The furthest point moves by this share of a diagram's height.</summary>
    private const double TravelShare = 0.75;

    // Sizes in pixels.
    private const double CrowdedTravel = 20;
    private const double PieceLength = 3;

    // A beam's curve is drawn in straight pieces.
    private const int FewestPieces = 6;
    private const int MostPieces = 160;

    /// <summary>A buckling or vibration mode, drawn over a faint copy of the structure at rest.</summary>
    public static Figure Draw(Mode mode, Writer writer, FigureSize size = FigureSize.Full)
    {
        var sketch = new Sketch(mode.Skeleton, writer, size).Ghost();
        // The length, in the model's units, at which a unit movement of the mode is drawn.
        var travel = (sketch.IsCrowded ? CrowdedTravel : TravelShare * sketch.Height()) / sketch.Scale;
        IEnumerable<double> Stations(Element member)
        {
            var pieces = Math.Clamp((int)(member.Length * sketch.Scale / PieceLength), FewestPieces, MostPieces);
            return Sketch.Stations(member, member.IsBeam ? pieces : 1);
        }
        sketch.Moved(
            Stations,
            (member, at) => travel * mode.Move(mode.Skeleton.ElementIndex(member.Name), at),
            Ink.Purple
        );

        var caption = writer.Say("modes.caption", mode.Number, Result(mode, writer));
        return sketch.NodeNames(Ink.Grey).Finish(caption, caption);
    }

    public static SideBySide Draw(IEnumerable<Mode> modes, Writer writer) =>
        new([.. modes.Take(MostDrawn).Select(mode => Draw(mode, writer, FigureSize.Small))]);

    /// <summary>A mode's critical load factor or natural frequency, such as λ₁ = 9.87 or ω₁ = 12 rad/s.</summary>
    public static Tex Result(Mode mode, Writer writer)
    {
        var value = mode.Vibrates ? InRadiansPerSecond(mode.Result, writer) : writer.Bare(mode.Result);
        return $"{writer.Symbol(mode.Result.Symbol)} = {value}";
    }

    public static Tex InRadiansPerSecond(Term frequency, Writer writer) => $@"{writer.Bare(frequency)}\;\text{{rad/s}}";
}
