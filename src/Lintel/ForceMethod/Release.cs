namespace Lintel;

/// <summary>A restraint to take away for the force method. The force that it carried becomes a redundant.</summary>
public sealed class Release
{
    private readonly string description;
    private readonly Func<Skeleton, IEnumerable<Redundant>> resolve;

    private Release(string description, Func<Skeleton, IEnumerable<Redundant>> resolve)
    {
        this.description = description;
        this.resolve = resolve;
    }

    /// <summary>
    /// Frees a support, or its spring, along some freedoms; by default along all. Reactions are positive along the
    /// support's axes.
    /// </summary>
    public static Release Reaction(string node, Freedom along = Freedom.None)
    {
        var description = along == Freedom.None ? $"the support at {node}" : $"the support at {node}, along {along}";
        return new(description, skeleton => Reactions(skeleton, node, along));
    }

    /// <summary>Cuts a bar or spring. Its tension is the redundant.</summary>
    public static Release Bar(string member) =>
        new($"a cut in bar {member}", skeleton => [Tension(skeleton.Element(member))]);

    /// <summary>
    /// Puts a hinge at a node. Where more than two beams meet, that releases one moment fewer than there are beams.
    /// </summary>
    public static Release Hinge(string node) => new($"a hinge at {node}", skeleton =>
        {
            var moments = SectionRedundant.AtHinge(skeleton, skeleton.NodeIndex(node));
            return moments.Count > 0 ? moments : throw new LintelException("release.noMoment", node);
        });

    /// <summary>
    /// Puts a hinge in a beam, <paramref name="at"/> a distance from its start. The bending moment there is the
    /// redundant.
    /// </summary>
    public static Release Hinge(string member, double at) =>
        new($"a hinge in {member} at {Summary.Number(at)}", skeleton =>
            SectionRedundant.AllAt(skeleton.Element(member), at).Where(force => force.IsBending)
        );

    /// <summary>
    /// Cuts right through a member, <paramref name="at"/> a distance from its start. Every internal force there is a
    /// redundant.
    /// </summary>
    public static Release Cut(string member, double at) =>
        new($"a cut in {member} at {Summary.Number(at)}", skeleton =>
            SectionRedundant.AllAt(skeleton.Element(member), at)
        );

    /// <summary>Says what is released, as in "Release: a hinge at B".</summary>
    public override string ToString() => Summary.Of("Release", description);

    /// <summary>The forces that this release frees in a structure.</summary>
    internal List<Redundant> Resolve(Skeleton skeleton) => [.. resolve(skeleton)];

    /// <summary>
    /// A support's reactions along some directions, or all its reactions if none is named. Refuses a node with no
    /// support, and a direction that the support does not hold.
    /// </summary>
    private static IEnumerable<Redundant> Reactions(Skeleton skeleton, string node, Freedom along)
    {
        var index = skeleton.NodeIndex(node);
        var support = skeleton.Supports[index] ?? throw new LintelException("release.noSupport", node);
        var components = along == Freedom.None ? skeleton.Kind.Components.Where(support.Holds) : along.Each();
        foreach (var component in components)
        {
            if (!support.Holds(component))
                throw new LintelException("release.notHeld", node, Component.Movements[component]);
            yield return new ReactionRedundant(index, component);
        }
    }

    private static SectionRedundant Tension(Element bar) =>
        bar.IsBeam
            ? throw new LintelException("release.notBar", bar.Name)
            : new SectionRedundant(bar, bar.Length / 2, Component.X);
}
