namespace Lintel.HandMethods;

/// <summary>An elastic bar, a spring member or a support spring: one force in proportion to one deformation.</summary>
/// <param name="Element">The member, or null for a support spring, which acts on <paramref name="Freedom"/>.</param>
/// <param name="Row">The index of its force among the structure's forces.</param>
internal sealed record BarOrSpring(int Row, double Stiffness, Element? Element, int Freedom = -1)
{
    public bool IsSupportSpring => Element is null;

    /// <summary>
    /// The elastic bars and spring members, and then the support springs, each with the index of its force among the
    /// structure's forces and its stiffness.
    /// </summary>
    public static BarOrSpring[] AllOf(Skeleton skeleton)
    {
        var barsAndSprings = new List<BarOrSpring>();
        foreach (var (index, element) in skeleton.Elements.Index())
        {
            // Its first force, at its offset, is the axial one, and its stiffness is 1 over that force's flexibility.
            if (!element.IsBeam && !skeleton.Rigid[element.Offset])
                barsAndSprings.Add(new BarOrSpring(element.Offset, 1 / skeleton.Flexibilities[index][0, 0], element));
        }

        // The support springs have no member, and their forces come after all those of the members.
        foreach (var (spring, freedom) in skeleton.Springs.Index())
            barsAndSprings.Add(
                new BarOrSpring(skeleton.MemberForceCount + spring, skeleton.SpringAt(freedom), null, freedom)
            );
        return [.. barsAndSprings];
    }
}
