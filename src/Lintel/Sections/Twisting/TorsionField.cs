namespace Lintel.Sections.Twisting;

/// <summary>The bounds on J that one mesh gave.</summary>
internal readonly record struct TorsionRound(int Elements, double Lower, double Upper)
{
    public double Mean => (Lower + Upper) / 2;

    /// <summary>The most by which the mean can differ from J, as a share of it.</summary>
    public double Error => Math.Abs(Upper - Lower) / (Upper + Lower);
}

/// <summary>The torsion of a section for Gθ = 1, on a mesh refined until the bounds on J meet.</summary>
/// <param name="Peak">The steepest slope of Prandtl's function.</param>
/// <param name="Corners">The sharp re-entrant corners, where the elastic stress has no limit.</param>
/// <param name="Clearance">How far from those corners the peak is sought: 2A over the perimeter.</param>
internal sealed record TorsionField(
    TorsionSolution Solution,
    IReadOnlyList<TorsionRound> Rounds,
    double Peak,
    Vec PeakAt,
    IReadOnlyList<Vec> Corners,
    double Clearance
)
{
    /// <summary>
    /// The volume under the exact Prandtl function. Each bound is twice an estimate of it, one too small and one too
    /// large, and this is the mean of the last two estimates.
    /// </summary>
    public double Volume => (Rounds[^1].Lower / 2 + Rounds[^1].Upper / 2) / 2;
}
