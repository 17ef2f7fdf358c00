namespace Lintel.Sections.Stresses;

/// <summary>The stress at one point of one material.</summary>
internal readonly record struct Fibre(Vec At, double Ratio, double Stress);
