namespace Lintel.Measures;

/// <summary>The units and letters that one model's answers are written in.</summary>
/// <param name="Stiffness">"EI" or "EA" where stiffness is only relative, and otherwise null.</param>
internal sealed record Notation(Units Units, Symbols Symbols, string? Stiffness = null)
{
    public static Notation Plain { get; } = new(Units.None, Symbols.None);
}
