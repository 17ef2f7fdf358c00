namespace Lintel.Measures;

/// <summary>The units and letters that one model's answers are written in.</summary>
/// <param name="Stiffness">"EI" or "EA" where stiffness is only relative, and otherwise null.</param>
internal sealed record Notation(Units Units, Symbols Symbols, string? Stiffness = null)
{
    /// <summary>The model or section that the numbers belong to. Its warnings go wherever they are shown.</summary>
    public object? Subject { get; init; }

    public static Notation Plain { get; } = new(Units.None, Symbols.None);

    /// <summary>Whether the structure bends, so that a deflection goes as PL³/EI and not as PL/EA.</summary>
    public bool Bends { get; init; }
}
