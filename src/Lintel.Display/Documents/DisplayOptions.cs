namespace Lintel.Display;

/// <summary>The sense in which a moment on a member's end is shown as positive.</summary>
public enum EndMoments
{
    /// <summary>Counter-clockwise, as in stored values.</summary>
    CounterClockwise,

    /// <summary>Clockwise.</summary>
    Clockwise,
}

/// <summary>The side of a member on which its bending moment is drawn.</summary>
public enum MomentSide
{
    /// <summary>The stretched side.</summary>
    Tension,

    /// <summary>The compressed side.</summary>
    Compression,
}

/// <summary>What a reader can choose about a display. None of it changes a stored or computed value.</summary>
public sealed record DisplayOptions
{
    /// <summary>The language, with its decimal mark. The default is English.</summary>
    public Language Language { get; init; }

    /// <summary>Significant figures, from 2 to 12. The default is 4.</summary>
    public int Digits
    {
        get;
        init => field = value is >= 2 and <= 12 ? value : throw Writer.Refusal("options.digits", value);
    } = 4;

    /// <summary>Whether a value that is a simple fraction or surd shows as one, such as 80P/253.</summary>
    public bool Exact { get; init; }

    /// <summary>The positive sense of end moments. The default is counter-clockwise.</summary>
    public EndMoments EndMoments { get; init; }

    /// <summary>The side that moment diagrams are drawn on. The default is the tension side.</summary>
    public MomentSide MomentSide { get; init; }

    /// <summary>The options that displays use unless they are given others.</summary>
    internal static DisplayOptions Current { get; set; } = new();

    /// <summary>Whether the display shares a row with others, so that its figures are drawn small.</summary>
    internal bool InRow { get; init; }
}
