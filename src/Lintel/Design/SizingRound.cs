namespace Lintel.Design;

/// <summary>Why a round of sizing took its profiles.</summary>
internal enum SizingMove
{
    Start,
    Stress,
    Deflection,
    Trim,
}

/// <summary>A structure with a profile for each section that is being sized, solved and checked.</summary>
/// <param name="Sizes">The place of each profile in its series.</param>
internal sealed record SizingRound(
    SizingMove Move,
    int[] Sizes,
    Utilisation Utilisation,
    double Deflection,
    double Mass
);
