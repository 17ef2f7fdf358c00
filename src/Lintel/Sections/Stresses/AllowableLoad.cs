namespace Lintel.Sections;

/// <summary>A load scaled, with its line of action fixed, until a stress reaches its limit.</summary>
public sealed class AllowableLoad
{
    internal AllowableLoad(SectionStress stress, double compression, double tension)
    {
        Stress = stress;
        Limits =
        [
            .. new[]
            {
                (Allowed: compression, Reached: -stress.Min, InTension: false),
                (Allowed: tension, Reached: stress.Max, InTension: true),
            }.Where(limit => limit.Reached > 0),
        ];
        Factor =
            Limits.Count > 0
                ? Limits.Min(limit => limit.Allowed / limit.Reached)
                : throw new LintelException("section.unloaded");
    }

    /// <summary>What the given load may be multiplied by.</summary>
    public double Factor { get; }

    /// <summary>The allowable axial force, positive in tension.</summary>
    public double N => Factor * Stress.N;

    internal SectionStress Stress { get; }

    internal IReadOnlyList<(double Allowed, double Reached, bool InTension)> Limits { get; }
}
