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

/// <summary>A section that is being sized.</summary>
/// <param name="Series">The profiles that it may take, from the lightest.</param>
/// <param name="Start">The place in that series of the profile that the search starts from.</param>
/// <param name="Turned">Whether it bends about its weak axis.</param>
internal sealed record SizedSection(string Name, IReadOnlyList<RolledProfile> Series, int Start, bool Turned);
