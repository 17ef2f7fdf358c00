namespace Lintel.Display.Figures;

/// <summary>How much of the page a figure takes.</summary>
internal enum FigureSize
{
    Full,

    /// <summary>Two or three fit side by side.</summary>
    Small,
}

/// <summary>The pixels that a structure may take in a figure of one size.</summary>
/// <param name="MemberLength">How long a short member must be to leave room for its labels.</param>
/// <param name="LeastFlat">The box that a plane structure fills at least.</param>
/// <param name="LeastInSpace">The same for a grillage or a space structure.</param>
/// <param name="Greatest">The box that no structure grows beyond.</param>
internal sealed record FigureRoom(double MemberLength, Vec LeastFlat, Vec LeastInSpace, Vec Greatest)
{
    private static readonly FigureRoom Full = new(105, new(520, 220), new(360, 260), new(680, 480));
    private static readonly FigureRoom Small = new(80, new(270, 185), new(260, 200), new(560, 320));

    public static FigureRoom Of(FigureSize size) => size == FigureSize.Full ? Full : Small;
}
