namespace Lintel.Influence;

/// <summary>One member of a path: whether the load crosses it from end to start, and the distance along the path at which it begins.</summary>
internal sealed record Leg(int Index, Element Element, bool Reversed, double From)
{
    public double To => From + Element.Length;

    /// <summary>The distance from the member's start of a distance along the path.</summary>
    public double OnMember(double distance) =>
        Math.Clamp(Reversed ? To - distance : distance - From, 0, Element.Length);

    public double OnPath(double at) => Reversed ? To - at : From + at;
}

/// <summary>The members that a load travels along, on a structure that is factorised once for all its influence lines.</summary>
internal sealed class LoadPath
{
    private readonly StiffnessSolver solver;

    /// <param name="path">Members with commas between them, or nodes with hyphens; null for every member, in no order.</param>
    public LoadPath(Model model, string? path)
    {
        Skeleton = new Skeleton(model);
        solver = new StiffnessSolver(Skeleton);
        if (path is null)
            return;
        List<Element> members = [.. model.MembersNamed(path).Select(member => Skeleton.Element(member.Name))];
        bool Touches(Element element, int node) => element.Start == node || element.End == node;
        var backwards =
            members.Count > 1
                ? !Touches(members[1], members[0].End) && Touches(members[1], members[0].Start)
                : model.Members[path.Trim()] is null && path.Split('-')[0].Trim() == members[0].Member.To;
        var node = members[0].NodeAt(!backwards);
        foreach (var element in members)
        {
            Legs.Add(
                Touches(element, node)
                    ? new Leg(
                        Skeleton.ElementIndex(element.Name),
                        element,
                        element.Start != node,
                        Legs.Count == 0 ? 0 : Length
                    )
                    : throw new LintelException("influence.broken", element.Name, Skeleton.Nodes[node].Name)
            );
            node = element.Start + element.End - node;
        }
    }

    public Skeleton Skeleton { get; }

    public List<Leg> Legs { get; } = [];

    public double Length => Legs[^1].To;

    /// <summary>The degree of an influence line between its breaks.</summary>
    public int Degree => Legs.TrueForAll(leg => leg.Element.IsPrismatic) ? 3 : 11;

    public Leg LegAt(double distance) => Legs.FindLast(leg => leg.From <= distance) ?? Legs[0];

    public Vec Point(double distance) => LegAt(distance).Element.Point(LegAt(distance).OnMember(distance));

    public double Within(double distance) =>
        distance >= -1e-6 * Length && distance <= (1 + 1e-6) * Length
            ? Math.Clamp(distance, 0, Length)
            : throw new LintelException("influence.beyond", distance, Length);

    public Solution Solve(IReadOnlyList<Load> loads) => solver.Solve(new Loading(Skeleton, loads));

    /// <summary>The deflected shape whose upward displacements are a response's ordinates. It costs one solve.</summary>
    public Solution Shape(Response response)
    {
        // Where inextensible members cannot follow the opening, they share it as elastic ones would in the limit.
        var action = response.Action(Skeleton);
        var gaps = Skeleton.Constraints.UnclosedGaps(new Loading(Skeleton, action));
        return Solve([
            .. action,
            .. from element in Skeleton.Elements
            let row = element.IndexOf(BasicForce.Axial)
            where row >= 0 && Skeleton.Rigid[row] && element.IsPrismatic && Math.Abs(gaps[row]) > 1e-11
            select new Misfit(element.Name, -gaps[row]),
        ]);
    }

    /// <summary>The upward displacement along a member. A load reaches a bar only at its ends, so there this is a straight line.</summary>
    public static Piecewise Lift(Solution shape, int member)
    {
        var element = shape.Skeleton.Elements[member];
        double Node(int node) => shape.Movement(node).Linear.Y;
        return element.IsBeam
            ? shape.State.Member(member).Fit(3, at => shape.Curve(member).At(at).Linear.Y)
            : Piecewise.Fit([0, element.Length], 1, at =>
                Node(element.Start) + (Node(element.End) - Node(element.Start)) * at / element.Length
            );
    }

    /// <summary>The upward displacement along the whole path.</summary>
    public Piecewise Lift(Solution shape) =>
        new([
            .. Legs.SelectMany(leg =>
                leg.Reversed
                    ? Lift(shape, leg.Index)
                        .Pieces.Reverse()
                        .Select(piece => new Piecewise.Piece(
                            leg.OnPath(piece.To),
                            leg.OnPath(piece.From),
                            [.. piece.Terms.Select((term, power) => power % 2 == 0 ? term : -term)]
                        ))
                    : Lift(shape, leg.Index)
                        .Pieces.Select(piece => piece with { From = leg.OnPath(piece.From), To = leg.OnPath(piece.To) })
            ),
        ]);

    /// <summary>A downward force at a distance along the path. On a bar it goes to the two panel points.</summary>
    public IEnumerable<Load> Force(double distance, double size)
    {
        var (element, at) = (LegAt(distance).Element, LegAt(distance).OnMember(distance));
        return element.IsBeam
            ? [new PointLoad(element.Name, at, new SixVector(-size * Vec.UnitY))]
            :
            [
                new NodeLoad(element.Member.From, new SixVector(-size * (1 - at / element.Length) * Vec.UnitY)),
                new NodeLoad(element.Member.To, new SixVector(-size * at / element.Length * Vec.UnitY)),
            ];
    }
}
