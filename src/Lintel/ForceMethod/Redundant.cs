namespace Lintel.ForceMethod;

/// <summary>One reaction or internal force, as a linear function of the basic forces and the loads.</summary>
internal abstract record Redundant(int Component)
{
    /// <summary>What it measures: a force or a moment.</summary>
    public Quantity Quantity => Quantity.ForceAlong(Component);

    /// <summary>What it is, in words.</summary>
    public abstract Message Describe(Skeleton skeleton);

    /// <summary>Its value for a unit of each basic force.</summary>
    public abstract SparseRow Row(Skeleton skeleton);

    /// <summary>
    /// The part of its value that comes straight from the loads, such as wL²/8 at the middle of a span. The basic
    /// forces add the rest.
    /// </summary>
    public abstract double FromLoads(Loading loading);

    /// <summary>
    /// The settlement or dislocation that opens its release by a given size, against the positive sense of the force:
    /// it lengthens a cut bar. It is null for a spring support, whose node can already move.
    /// </summary>
    public abstract Load? Opening(Skeleton skeleton, double size);

    public double ValueIn(ForceState state) =>
        state.RoundOff.Clean(Component, Row(state.Skeleton).Dot(state.Forces) + FromLoads(state.Loading));
}

/// <summary>A reaction, in its support's axes.</summary>
internal sealed record ReactionRedundant(int Node, int Component) : Redundant(Component)
{
    public override Message Describe(Skeleton skeleton)
    {
        var momentKey = skeleton.Kind == Kind.Plane ? "redundant.clamp" : "redundant.moment";
        var key = Numerics.Component.IsRotation(Component) ? momentKey : "redundant.reaction";
        return new Message(key, skeleton.Nodes[Node].Name, "xyz"[Component % 3]);
    }

    /// <summary>
    /// The reaction for a unit of each basic force. At a fixed freedom that is its equation of equilibrium.
    /// </summary>
    public override SparseRow Row(Skeleton skeleton)
    {
        var freedom = skeleton.FreedomOf(Node, Component);
        if (skeleton.IsFixed(freedom))
            return skeleton.Equilibrium[freedom];

        // The forces in springs follow those of the members, and a reaction is the opposite of its spring's force.
        var springForce = skeleton.MemberForceCount + Array.IndexOf(skeleton.Springs, freedom);
        return new SparseRow([springForce], [-1]);
    }

    /// <summary>
    /// The reaction to the loads that reach the support directly, with each member simply supported. A spring has none,
    /// since its force is itself a basic force.
    /// </summary>
    public override double FromLoads(Loading loading)
    {
        var freedom = loading.Skeleton.FreedomOf(Node, Component);
        return loading.Skeleton.IsFixed(freedom) ? -loading.Equivalent[freedom] : 0;
    }

    /// <summary>
    /// A settlement of this size against the reaction's positive sense; null at a spring, which can already move.
    /// </summary>
    public override Load? Opening(Skeleton skeleton, double size) =>
        skeleton.IsFixed(skeleton.FreedomOf(Node, Component))
            ? new Settlement(skeleton.Nodes[Node].Name, -size * SixVector.Unit(Component))
            : null;
}

/// <summary>An internal force at a section, with the sign that diagrams give it.</summary>
internal sealed record SectionRedundant(Element Element, double At, int Component) : Redundant(Component)
{
    public bool IsBending => Component is Numerics.Component.Ry or Numerics.Component.Rz;

    /// <summary>The global direction of a positive force, or moment's axis, on the face that looks along +x.</summary>
    public Vec Direction => Sign * Element.AxesAt(At).ToGlobal(Vec.Axis(Component % 3));

    private int Sign => MemberState.Sign(Component);

    /// <summary>The internal forces that a member carries at a section.</summary>
    public static IEnumerable<SectionRedundant> AllAt(Element element, double at)
    {
        var distance = Checks.Within(element.Name, element.Length, at);
        var components = Effect.ForcesOf(element.Model.Kind).Select(effect => effect.Component);
        return components
            .Where(component => Carries(element, component))
            .Select(component => new SectionRedundant(element, distance, component));
    }

    /// <summary>The bending moments that a hinge at a node releases.</summary>
    public static List<SectionRedundant> AtHinge(Skeleton skeleton, int node)
    {
        var rigidEnds = skeleton.EndsAt[node].Where(end => !end.Element.Member.IsHingedAt(end.Start));

        // Unless a support holds the joint, its equilibrium gives the last moment.
        var isClamped = skeleton.Supports[node]?.Holds(Numerics.Component.Rz) == true;
        var released = isClamped ? rigidEnds : rigidEnds.SkipLast(1);
        var forces = released.SelectMany(end => AllAt(end.Element, end.Start ? 0 : end.Element.Length));
        return [.. forces.Where(force => force.IsBending)];
    }

    /// <summary>This force in words: the axial force of a bar, a force at a member's end, or one along it.</summary>
    public override Message Describe(Skeleton skeleton)
    {
        var isAxialForceOfBar = !Element.IsBeam && Component == Numerics.Component.X;
        if (isAxialForceOfBar)
            return new Message("redundant.bar", Element.Name);
        var force = new Effect(Component).Name(skeleton.Kind);
        if (At == 0 || At == Element.Length)
            return new Message("redundant.end", force, Element.Name, Element.Member.NodeAt(start: At == 0));
        return new Message("redundant.section", force, Element.Name, new Distance(At), Element.Member.From);
    }

    public override SparseRow Row(Skeleton skeleton) =>
        SparseRow.Of(Element.Forces.Select((force, index) => (Element.Offset + index, UnderUnit(force))));

    /// <summary>The force at this section when the member is simply supported under its own loads.</summary>
    public override double FromLoads(Loading loading)
    {
        // A section at the very start lies just inside the member, beyond any load there.
        var member = loading.Member(loading.Skeleton.ElementIndex(Element.Name));
        return Sign * member.Resultant(member.Reactions.Start, Math.Max(At, double.Epsilon))[Component];
    }

    public override Load? Opening(Skeleton skeleton, double size) =>
        new Dislocation(Element.Name, At, size * Sign * SixVector.Unit(Component));

    /// <summary>
    /// Whether a member has this internal force: a bar has only N, and a beam all, but a torque only if it resists
    /// twist.
    /// </summary>
    private static bool Carries(Element element, int component)
    {
        if (!element.IsBeam)
            return component == Numerics.Component.X;
        return component != Numerics.Component.Rx || element.IndexOf(BasicForce.Torque) >= 0;
    }

    /// <summary>
    /// This section force, with its diagram's sign, when one basic force of its member (N, an end moment ...) is 1.
    /// </summary>
    private double UnderUnit(BasicForce force)
    {
        var value = Sign * Element.UnitResultant(force, At)[Component];
        if (!IsBending)
            return value;

        // At a hinged end the moment must be exactly 0, not round-off, so that a release there is seen to be needless.
        return RoundOff.Clean(value, force == BasicForce.Axial ? Element.Length : 1);
    }
}
