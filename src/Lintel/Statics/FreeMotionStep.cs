namespace Lintel.Statics;

/// <summary>A structure's first free motion, part of the way.</summary>
internal sealed class FreeMotionStep(Skeleton skeleton, double share) : Step(Notation.Plain)
{
    /// <summary>Null where the structure is stable.</summary>
    public Mechanism? Mechanism => skeleton.Mobility.MechanismCount == 0 ? null : skeleton.Mobility.Mechanisms[0];

    /// <summary>How far it has gone, from -1 to 1.</summary>
    public double Share { get; } = double.IsNaN(share) ? 0 : Math.Clamp(share, -1, 1);
}
