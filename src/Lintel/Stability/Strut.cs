namespace Lintel.Stability;

/// <summary>A member in compression, with the length of the pinned column that buckles under the same force.</summary>
/// <param name="Force">Its greatest compression under the given loads, as a negative number.</param>
/// <param name="Rigidity">Its least EI, or null where it cannot bend.</param>
internal sealed record Strut(int Member, double Force, double? Rigidity)
{
    public double? EffectiveLength(double factor) =>
        Rigidity is { } rigidity ? Math.PI * Math.Sqrt(rigidity / (factor * -Force)) : null;
}
