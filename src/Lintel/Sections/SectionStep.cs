namespace Lintel.Sections;

/// <summary>A step of a working about one section, written in that section's units.</summary>
internal abstract class SectionStep(CrossSection section) : Step(section.Notation)
{
    public CrossSection Section { get; } = section;
}

/// <summary>A check of one value that is found in two ways, at least one of them from the section's outline.</summary>
/// <param name="Scale">The size of the values behind them.</param>
internal sealed record SectionCheck(Term Found, Term Expected, double Scale)
{
    /// <summary>
    /// The share of the scale by which the two values may differ. It is more than round-off, since polygons stand for
    /// curves.
    /// </summary>
    private const double Accuracy = 1e-5;

    public bool Holds => Math.Abs(Found.Value - Expected.Value) <= Accuracy * Scale;
}
