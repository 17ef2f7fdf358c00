namespace Lintel;

/// <summary>A restraint to take away for the force method. The force that it carried becomes a redundant.</summary>
public sealed class Release
{
    private readonly Func<Skeleton, IEnumerable<Redundant>> resolve;

    private Release(Func<Skeleton, IEnumerable<Redundant>> resolve) => this.resolve = resolve;

    /// <summary>Frees a support, or its spring, along some freedoms; by default along all. Reactions are positive along the support's axes.</summary>
    public static Release Reaction(string node, Freedom along = Freedom.None) =>
        new(skeleton =>
        {
            var index = skeleton.NodeIndex(node);
            var support = skeleton.Supports[index] ?? throw new LintelException("release.noSupport", node);
            return (along == Freedom.None ? skeleton.Kind.Components.Where(support.Holds) : along.Each()).Select(
                component =>
                    support.Holds(component)
                        ? new ReactionRedundant(index, component)
                        : throw new LintelException("release.notHeld", node, Component.Movements[component])
            );
        });

    /// <summary>Cuts a bar or spring. Its tension is the redundant.</summary>
    public static Release Bar(string member) =>
        new(skeleton =>
            skeleton.Element(member) is { IsBeam: false } element
                ? [new SectionRedundant(element, element.Length / 2, Component.X)]
                : throw new LintelException("release.notBar", member)
        );

    /// <summary>Puts a hinge at a node. Where more than two beams meet, that releases one moment fewer than there are beams.</summary>
    public static Release Hinge(string node) =>
        new(skeleton =>
            HingeAt(skeleton, skeleton.NodeIndex(node)) is { Count: > 0 } moments
                ? moments
                : throw new LintelException("release.noMoment", node)
        );

    /// <summary>Puts a hinge in a beam, <paramref name="at"/> a distance from its start. The bending moment there is the redundant.</summary>
    public static Release Hinge(string member, double at) =>
        new(skeleton => Section(skeleton.Element(member), at).Where(redundant => redundant.IsBending));

    /// <summary>Cuts right through a member, <paramref name="at"/> a distance from its start. Every internal force there is a redundant.</summary>
    public static Release Cut(string member, double at) => new(skeleton => Section(skeleton.Element(member), at));

    internal static List<Redundant> HingeAt(Skeleton skeleton, int node)
    {
        var ends = skeleton.EndsAt[node].Where(end => !end.Element.Member.IsHingedAt(end.Start)).ToList();
        var clamped = skeleton.Supports[node]?.Holds(Component.Rz) == true;
        return
        [
            .. ends.SkipLast(clamped ? 0 : 1)
                .SelectMany(end => Section(end.Element, end.Start ? 0 : end.Element.Length))
                .Where(redundant => redundant.IsBending),
        ];
    }

    /// <summary>The internal forces that a member carries at a section.</summary>
    internal static IEnumerable<SectionRedundant> Section(Element element, double at)
    {
        var distance = Checks.Within(element.Name, element.Length, at);
        return Effect
            .ForcesOf(element.Model.Kind)
            .Select(effect => effect.Component)
            .Where(component =>
                element.IsBeam
                    ? component != Component.Rx || element.IndexOf(BasicForce.Torque) >= 0
                    : component == Component.X
            )
            .Select(component => new SectionRedundant(element, distance, component));
    }

    internal List<Redundant> Resolve(Skeleton skeleton) => [.. resolve(skeleton)];
}
