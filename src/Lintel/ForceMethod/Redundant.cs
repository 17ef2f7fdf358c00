namespace Lintel.ForceMethod;

/// <summary>One reaction or internal force, as a linear function of the structure's basic forces and its loads.</summary>
internal abstract record Redundant(int Component)
{
    /// <summary>What it is, in words.</summary>
    public abstract Message Describe(Skeleton skeleton);

    /// <summary>Its value for a unit of each basic force.</summary>
    public abstract SparseRow Row(Skeleton skeleton);

    /// <summary>Its value while all the basic forces are zero.</summary>
    public abstract double FromLoads(Loading loading);

    /// <summary>
    /// The settlement or dislocation that opens its release so that the force does negative work through it. Unlike the
    /// others, a spring support needs none: its node is free to move.
    /// </summary>
    public abstract Load? Opening(Skeleton skeleton, double size);

    public double ValueIn(ForceState state) =>
        state.RoundOff.Clean(Component, Row(state.Skeleton).Dot(state.Forces) + FromLoads(state.Loading));
}

/// <summary>A reaction, in its support's axes.</summary>
internal sealed record ReactionRedundant(int Node, int Component) : Redundant(Component)
{
    public override Message Describe(Skeleton skeleton) =>
        new(
            !Numerics.Component.IsRotation(Component) ? "redundant.reaction"
                : skeleton.Kind == Kind.Plane ? "redundant.clamp"
                : "redundant.moment",
            skeleton.Nodes[Node].Name,
            "xyz"[Component % 3]
        );

    public override SparseRow Row(Skeleton skeleton) =>
        skeleton.FreedomOf(Node, Component) is var freedom && skeleton.IsFixed(freedom)
            ? skeleton.Equilibrium[freedom]
            : new SparseRow([skeleton.MemberForceCount + Array.IndexOf(skeleton.Springs, freedom)], [-1]);

    public override double FromLoads(Loading loading) =>
        loading.Skeleton.FreedomOf(Node, Component) is var freedom && loading.Skeleton.IsFixed(freedom)
            ? -loading.Equivalent[freedom]
            : 0;

    public override Load? Opening(Skeleton skeleton, double size) =>
        skeleton.IsFixed(skeleton.FreedomOf(Node, Component))
            ? new Settlement(skeleton.Nodes[Node].Name, -size * SixVector.Unit(Component))
            : null;
}

/// <summary>An internal force at a section, with the sign that diagrams give it.</summary>
internal sealed record SectionRedundant(Element Element, double At, int Component) : Redundant(Component)
{
    public bool IsBending => Component is Numerics.Component.Ry or Numerics.Component.Rz;

    public override Message Describe(Skeleton skeleton) =>
        !Element.IsBeam && Component == Numerics.Component.X ? new("redundant.bar", Element.Name)
        : At == 0 || At == Element.Length
            ? new(
                "redundant.end",
                new Effect(Component).Name(skeleton.Kind),
                Element.Name,
                Element.Member.NodeAt(start: At == 0)
            )
        : new(
            "redundant.section",
            new Effect(Component).Name(skeleton.Kind),
            Element.Name,
            new Distance(At),
            Element.Member.From
        );

    public override SparseRow Row(Skeleton skeleton) =>
        SparseRow.Of(
            Element.Forces.Select(
                (force, i) =>
                    (
                        Element.Offset + i,
                        RoundOff.Clean(
                            MemberState.Sign(Component) * Element.UnitResultant(force, At)[Component],
                            IsBending && force != BasicForce.Axial ? 1
                                : IsBending ? Element.Length
                                : 0
                        )
                    )
            )
        );

    public override double FromLoads(Loading loading)
    {
        // A section at the very start lies just inside the member, beyond any load there.
        var member = loading.Member(loading.Skeleton.ElementIndex(Element.Name));
        return MemberState.Sign(Component)
            * member.Resultant(member.Reactions.Start, Math.Max(At, double.Epsilon))[Component];
    }

    public override Load? Opening(Skeleton skeleton, double size) =>
        new Dislocation(Element.Name, At, size * MemberState.Sign(Component) * SixVector.Unit(Component));
}
