namespace Lintel.Sections.Stresses;

/// <summary>A load outside the convex hull, to be drawn beneath its refusal.</summary>
internal sealed record Overturning(CrossSection Section, Vec Load);
