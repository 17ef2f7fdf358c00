namespace Lintel.Sections.Outlines;

internal enum PartRole
{
    Solid,
    Hole,

    /// <summary>What a solid shares with earlier ones, taken off so that it counts once.</summary>
    Overlap,
}

/// <summary>An area that a part adds to the section or takes from it: a row of the parallel-axis table.</summary>
/// <param name="Index">The part's place among the section's parts.</param>
internal sealed record SignedPart(int Index, PartRole Role, IReadOnlyList<Region> Regions)
{
    /// <summary>The modular ratio, made negative where material is taken away.</summary>
    public double Ratio => Regions[0].Ratio;

    public AreaMoments Moments { get; } = AreaMoments.Of(Regions);
}
