namespace Lintel.Influence;

/// <summary>The members that a load travels along, on a structure that is factorised once for all its lines.</summary>
internal sealed class LoadPath
{
    private const int Cubic = 3;

    /// <summary>The degree that follows a curved or tapered member to round-off.</summary>
    private const int SmoothDegree = 11;

    private readonly StiffnessSolver solver;

    /// <param name="path">Members with commas between them, or nodes with hyphens; null for no path.</param>
    public LoadPath(Model model, string? path)
    {
        Skeleton = new Skeleton(model);
        solver = new StiffnessSolver(Skeleton);
        Legs = path is null ? [] : FindLegs(path);
    }

    public Skeleton Skeleton { get; }

    public Notation Notation => Skeleton.Model.Notation;

    public List<Leg> Legs { get; }

    public double Length => Legs[^1].To;

    /// <summary>The degree of an influence line between its breaks.</summary>
    public int Degree => Legs.TrueForAll(leg => leg.Element.IsPrismatic) ? Cubic : SmoothDegree;

    /// <summary>The upward displacement along a member. A load reaches a bar only at its ends.</summary>
    public static Piecewise Lift(Solution shape, int member)
    {
        var element = shape.Skeleton.Elements[member];
        if (element.IsBeam)
            return shape.State.Member(member).Fit(Cubic, at => shape.Curve(member).At(at).Linear.Y);
        var atStart = shape.Movement(element.Start).Linear.Y;
        var atEnd = shape.Movement(element.End).Linear.Y;
        return Piecewise.Fit([0, element.Length], degree: 1, at => atStart + (atEnd - atStart) * at / element.Length);
    }

    /// <summary>The upward displacement along the whole path.</summary>
    public Piecewise Lift(Solution shape) => new([.. Legs.SelectMany(leg => leg.OnPath(Lift(shape, leg.Index)))]);

    /// <summary>The point at a distance along the path.</summary>
    public Vec Point(double distance)
    {
        var leg = LegAt(distance);
        return leg.Element.Point(leg.OnMember(distance));
    }

    /// <summary>A distance that the user gave, checked to lie on the path.</summary>
    public double Within(double distance)
    {
        var slack = Tolerance.Typed * Length;
        var isOnPath = distance >= -slack && distance <= Length + slack;
        return isOnPath
            ? Math.Clamp(distance, 0, Length)
            : throw new LintelException("influence.beyond", distance, Length);
    }

    public Solution Solve(IReadOnlyList<Load> loads) => solver.Solve(new Loading(Skeleton, loads));

    /// <summary>
    /// The deflected shape whose upward displacements are a response's ordinates. It costs one solve.
    /// </summary>
    public Solution Shape(Response response)
    {
        var action = response.Action(Skeleton);
        var gaps = Skeleton.Constraints.UnclosedGaps(new Loading(Skeleton, action));

        // Where inextensible members cannot follow the opening, they share it as elastic ones would in the limit.
        foreach (var element in Skeleton.Elements)
        {
            var row = element.IndexOf(BasicForce.Axial);
            var isInextensible = row >= 0 && Skeleton.Rigid[row] && element.IsPrismatic;
            if (isInextensible && Math.Abs(gaps[row]) > Tolerance.RoundOff)
                action.Add(new Misfit(element.Name, -gaps[row]));
        }
        return Solve(action);
    }

    /// <summary>A downward force at a distance along the path. On a bar it goes to the two panel points.</summary>
    public IEnumerable<Load> Force(double distance, double size)
    {
        var leg = LegAt(distance);
        var element = leg.Element;
        var at = leg.OnMember(distance);
        var force = new SixVector(-size * Vec.UnitY);
        if (element.IsBeam)
            return [new PointLoad(element.Name, at, force)];
        var toEnd = at / element.Length;
        return [new NodeLoad(element.Member.From, (1 - toEnd) * force), new NodeLoad(element.Member.To, toEnd * force)];
    }

    private static bool Touches(Element element, int node) => element.Start == node || element.End == node;

    private Leg LegAt(double distance) => Legs.FindLast(leg => leg.From <= distance) ?? Legs[0];

    /// <summary>
    /// The members of a path in the order that the load crosses them. Each must start where the last one ends.
    /// </summary>
    private List<Leg> FindLegs(string path)
    {
        var members = Skeleton.Model.MembersNamed(path).Select(member => Skeleton.Element(member.Name)).ToList();
        var legs = new List<Leg>();
        var node = members[0].NodeAt(start: !StartsBackwards(members, path));
        var distance = 0.0;
        foreach (var element in members)
        {
            if (!Touches(element, node))
                throw new LintelException("influence.broken", element.Name, Skeleton.Nodes[node].Name);
            var leg = new Leg(Skeleton.ElementIndex(element.Name), element, Reversed: element.Start != node, distance);
            legs.Add(leg);
            node = leg.LastNode;
            distance = leg.To;
        }
        return legs;
    }

    /// <summary>Whether the load crosses the first member from its end to its start.</summary>
    private bool StartsBackwards(List<Element> members, string path)
    {
        var first = members[0];
        if (members.Count > 1)
            return !Touches(members[1], first.End) && Touches(members[1], first.Start);

        // A lone member is crossed backwards only if the path names its nodes in reverse, as "B-A" does for AB.
        var namesNodes = Skeleton.Model.Members[path.Trim()] is null;
        return namesNodes && path.Split('-')[0].Trim() == first.Member.To;
    }
}
