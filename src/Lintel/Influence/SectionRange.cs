namespace Lintel.Influence;

/// <summary>The greatest and least of one force, as some traffic takes every position.</summary>
internal readonly record struct TrafficRange(double Max, double Min)
{
    /// <summary>The greatest for 1, and the least for -1.</summary>
    public double Bound(int sign) => sign > 0 ? Max : Min;
}

/// <summary>The extremes at one section, under some traffic and the structure's own loads together.</summary>
internal sealed record SectionRange(Leg Leg, double At, TrafficRange Moment, TrafficRange Shear);
