namespace Lintel.Results;

/// <summary>Where a force on a joint comes from.</summary>
internal enum JointForceSource
{
    Member,
    MemberTorsion,
    MemberBending,
    Loads,
    Support,

    /// <summary>The pin and springs that tie it to the other groups of members at the same point.</summary>
    OtherGroups,
}

/// <summary>One force and moment on a joint, in global axes, with the member that applies it if one does.</summary>
internal sealed record ForceOnJoint(JointForceSource Source, SixVector Value, Element? Member = null)
{
    public Term Along(int component) => new Number(Value[component], Quantity.ForceAlong(component));
}

/// <summary>A joint cut free, with all that acts on it.</summary>
internal sealed class FreeJoint(ForceState state, int node)
{
    private const int MostTwistedJoints = 2;

    public ForceState State { get; } = state;

    public int Node { get; } = node;

    public string Name => Skeleton.Nodes[Node].Name;

    public SixVector Load => State.RoundOff.Clean(Skeleton.AtNode(State.Loading.Nodal, Node));

    public SixVector Reaction => State.Reaction(Node);

    /// <summary>
    /// Where several rigid groups of members are pinned together at one point, what the pin and its springs apply to
    /// this group.
    /// </summary>
    public SixVector FromOtherGroups
    {
        get
        {
            var nodal = new double[Skeleton.FreedomCount];
            foreach (var (index, tie) in Skeleton.Ties.Index())
                tie.Row.AddTo(nodal, -State.Forces[Skeleton.FirstTie + index]);
            return State.RoundOff.Clean(Skeleton.AtNode(nodal, Node));
        }
    }

    /// <summary>The components that it must balance. A joint that every member is pinned to has no moments.</summary>
    public IReadOnlyList<int> Components =>
        [
            .. Skeleton
                .Kind.Components.Order()
                .Where(component => !Component.IsRotation(component) || Skeleton.Turns(Node)),
        ];

    private Skeleton Skeleton => State.Skeleton;

    /// <summary>
    /// The first few joints at which members meet at an angle and one is twisted, most twisted first.
    /// </summary>
    public static List<FreeJoint> MostTwisted(ForceState state)
    {
        // Torques are compared in coarse steps, so that round-off does not choose between two that are equal.
        var step = state.RoundOff.Angular / Tolerance.Unseen;
        var joints = state.Skeleton.EndsAt.Select(ends => new FreeJoint(state, ends.Key));
        var twisted = joints.Where(joint => joint.IsCorner() && joint.LargestTorque() != 0);
        return
        [
            .. twisted.OrderByDescending(joint => Math.Round(joint.LargestTorque() / step)).Take(MostTwistedJoints),
        ];
    }

    /// <summary>What a member's end applies to the joint, in the axes of the section there.</summary>
    public SixVector FromMember(Element member, bool start) =>
        -State.EndForce(Skeleton.ElementIndex(member.Name), start);

    /// <summary>The force from each member, and then those from outside that are not zero.</summary>
    public List<ForceOnJoint> Forces()
    {
        var forces = new List<ForceOnJoint>();
        foreach (var (member, start) in Skeleton.EndsAt[Node])
        {
            var onMember = State.Member(Skeleton.ElementIndex(member.Name)).Forces.At(start);
            var onJoint = State.RoundOff.Clean(-member.Axes.ToGlobal(onMember));
            forces.Add(new ForceOnJoint(JointForceSource.Member, onJoint, member));
        }
        ForceOnJoint[] external =
        [
            new(JointForceSource.Loads, Load),
            new(JointForceSource.Support, Reaction),
            new(JointForceSource.OtherGroups, FromOtherGroups),
        ];
        return [.. forces, .. external.Where(force => force.Value != default)];
    }

    /// <summary>The moments that are not zero, with each member's split into its torsion and its bending.</summary>
    public List<ForceOnJoint> Moments()
    {
        var moments = new List<ForceOnJoint>();
        void Add(JointForceSource source, Vec moment, Element? member = null)
        {
            if (moment != default)
                moments.Add(new ForceOnJoint(source, State.RoundOff.Clean(new SixVector(default, moment)), member));
        }

        foreach (var (member, start) in Skeleton.EndsAt[Node])
        {
            var moment = FromMember(member, start).Angular;
            var axes = member.AxesAt(start ? 0 : member.Length);
            Add(JointForceSource.MemberTorsion, axes.ToGlobal(moment.X * Vec.UnitX), member);
            Add(JointForceSource.MemberBending, axes.ToGlobal(moment with { X = 0 }), member);
        }
        Add(JointForceSource.Loads, Load.Angular);
        Add(JointForceSource.Support, Reaction.Angular);
        return moments;
    }

    /// <summary>The sum of some forces along one component, or zero where it is the solution's round-off.</summary>
    public Term Total(IEnumerable<ForceOnJoint> forces, int component)
    {
        var total = new Sum(forces.Select(force => force.Along(component)));
        return State.RoundOff.Clean(component, total.Value) == 0 ? new Number(0, total.Quantity) : total;
    }

    /// <summary>Whether any two of its members meet at an angle.</summary>
    private bool IsCorner()
    {
        var directions = Skeleton.EndsAt[Node].Select(end => end.Element.Axes.X).ToList();
        return directions.Exists(direction => direction.Cross(directions[0]).Length > Tolerance.Typed);
    }

    private double LargestTorque() =>
        Skeleton.EndsAt[Node].Max(end => Math.Abs(FromMember(end.Element, end.Start).Angular.X));
}
