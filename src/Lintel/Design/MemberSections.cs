namespace Lintel.Design;

/// <summary>A section at a place on a member.</summary>
/// <param name="Depth">What a taper multiplies its depth by there.</param>
internal readonly record struct PlacedSection(Section Section, double Depth)
{
    public double Area => Depth * (Section.A ?? 0);
}

/// <summary>The sections along a member that is being checked.</summary>
/// <param name="trial">A section to try in place of the member's own of the same name.</param>
internal sealed class MemberSections(Element element, Section? trial)
{
    public Element Element { get; } = element;

    /// <summary>The section at a distance from the member's start.</summary>
    /// <exception cref="LintelException">The member has no section with an area there.</exception>
    public PlacedSection At(double distance)
    {
        var (section, depth) = Element.Elasticity.SectionAt(distance);
        // This refuses a missing section or area. A trial section replaces the member's own of the same name.
        Element.Elasticity.Needed(section, trial?.A ?? section?.A, "A");
        var isTried = trial is not null && trial.Name == section!.Name;
        return new PlacedSection(isTried ? trial! : section!, depth);
    }

    /// <summary>The section that is least stiff in bending, of those at the ends and middles of the segments.</summary>
    public PlacedSection Weakest()
    {
        var ends = Element.Elasticity.Breaks;
        var middles = ends.Zip(ends.Skip(1), (from, to) => (from + to) / 2);
        // Depth is the factor by which a taper multiplies the section's depth, so I grows as its cube.
        return ends.Concat(middles).Select(At).MinBy(placed => placed.Section.Iz * Math.Pow(placed.Depth, 3));
    }
}
