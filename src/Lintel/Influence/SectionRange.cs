namespace Lintel.Influence;

/// <summary>The extremes of moment and shear at one section, under some traffic and the structure's own loads together.</summary>
internal sealed record SectionRange(
    Leg Leg,
    double At,
    double MaxMoment,
    double MinMoment,
    double MaxShear,
    double MinShear
);
