namespace Lintel.HandMethods;

/// <summary>An elastic bar, a spring member or a support spring: one force in proportion to one deformation.</summary>
/// <param name="Element">The member, or null for a support spring, which acts on <paramref name="Freedom"/>.</param>
internal sealed record Link(int Row, double Stiffness, Element? Element, int Freedom = -1)
{
    public bool IsSupportSpring => Element is null;

    public static Link[] AllOf(Skeleton skeleton)
    {
        var links = new List<Link>();
        foreach (var (index, element) in skeleton.Elements.Index())
        {
            if (!element.IsBeam && !skeleton.Rigid[element.Offset])
                links.Add(new Link(element.Offset, 1 / skeleton.Flexibilities[index][0, 0], element));
        }
        foreach (var (spring, freedom) in skeleton.Springs.Index())
            links.Add(new Link(skeleton.MemberForceCount + spring, skeleton.SpringAt(freedom), null, freedom));
        return [.. links];
    }
}
