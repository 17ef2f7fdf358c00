namespace Lintel.Symmetry;

/// <summary>Matches each node and member of a divided structure with its image in a mirror, and lists those that have none.</summary>
internal sealed class Pairing
{
    private const double Alike = 1e-6;

    private readonly Mirror mirror;
    private readonly bool warmed;

    /// <param name="warmed">Whether a temperature changes, so that expansion must match too.</param>
    public Pairing(Skeleton skeleton, Mirror mirror, bool warmed)
    {
        (Skeleton, this.mirror, this.warmed) = (skeleton, mirror, warmed);
        var finder = new NodeFinder(skeleton.Nodes, mirror.Tolerance);
        Nodes =
        [
            .. skeleton.Nodes.Select(
                (node, index) =>
                    mirror.Side(node.At) == 0 ? index : finder.At(mirror.Image(node.At)).DefaultIfEmpty(-1).First()
            ),
        ];
        Faults.AddRange(
            skeleton
                .Nodes.Where((_, index) => Nodes[index] < 0 || Nodes[Nodes[index]] != index)
                .Select(node => new Message("fault.node", node.Name))
        );
        Members = new (int, bool)[skeleton.Elements.Length];
        var matched = new HashSet<Element>();
        foreach (
            var element in skeleton.Elements.Where(element =>
                Nodes[element.Start] >= 0 && Nodes[element.End] >= 0 && !matched.Contains(element)
            )
        )
        {
            var options = skeleton
                .EndsAt[Nodes[element.Start]]
                .Where(end => end.Element.NodeAt(!end.Start) == Nodes[element.End] && !matched.Contains(end.Element))
                .Where(end =>
                    (end.Element.Point(end.Element.Length / 2) - mirror.Image(element.Point(element.Length / 2))).Length
                    <= 4 * mirror.Tolerance
                )
                .Select(end =>
                    (Image: end.Element, Reversed: !end.Start, Difference: Difference(element, end.Element, !end.Start))
                )
                .OrderBy(option => option.Difference is not null)
                .ToList();
            if (options is not [var (image, reversed, difference), ..])
            {
                Faults.Add(new Message("fault.member", element.Name));
                continue;
            }
            if (difference is not null)
                Faults.Add(new Message(difference, element.Name, image.Name));
            matched.UnionWith([element, image]);
            Members[skeleton.ElementIndex(element.Name)] = (skeleton.ElementIndex(image.Name), reversed);
            Members[skeleton.ElementIndex(image.Name)] = (skeleton.ElementIndex(element.Name), reversed);
        }
    }

    public Skeleton Skeleton { get; }

    /// <summary>The image of each node.</summary>
    public int[] Nodes { get; }

    /// <summary>The image of each member, and whether that runs the other way.</summary>
    public (int Image, bool Reversed)[] Members { get; }

    public List<Message> Faults { get; } = [];

    /// <summary>-1 for a member of the kept half, 0 for one that lies in the mirror, and 1 for an image.</summary>
    public int Side(int member)
    {
        double Distance(int index) =>
            mirror.Distance(Skeleton.Elements[index].Point(Skeleton.Elements[index].Length / 2));
        return Members[member].Image == member ? 0
            : Distance(member) < Distance(Members[member].Image) ? -1
            : 1;
    }

    /// <summary>A load as it is seen in the mirror. Settlements are in global axes here.</summary>
    public IEnumerable<Load> Image(Load load)
    {
        string Opposite(string node) => Skeleton.Nodes[Nodes[Skeleton.NodeIndex(node)]].Name;
        if (load is not MemberLoad onMember)
            return
            [
                load switch
                {
                    NodeLoad given => new NodeLoad(Opposite(given.Node), mirror.Reflect(given.Force)),
                    Settlement given => new Settlement(Opposite(given.Node), mirror.Reflect(given.Movement)),
                    _ => load,
                },
            ];

        var (element, (index, reversed)) = (
            Skeleton.Element(onMember.Member),
            Members[Skeleton.ElementIndex(onMember.Member)]
        );
        var image = Skeleton.Elements[index];
        double Place(double at) => image.Length * (reversed ? 1 - at / element.Length : at / element.Length);
        SixVector Local(SixVector value, double at) =>
            Tidy(image.AxesAt(Place(at)).ToLocal(mirror.Reflect(element.AxesAt(at).ToGlobal(value))));
        switch (onMember with { Member = image.Name })
        {
            case PointLoad point:
                return
                [
                    point with
                    {
                        At = Place(point.At),
                        Force = point.Local ? Local(point.Force, point.At) : Tidy(mirror.Reflect(point.Force)),
                    },
                ];
            case Dislocation jump:
                return [jump with { At = Place(jump.At), Jump = (reversed ? -1 : 1) * Local(jump.Jump, jump.At) }];
            case Temperature change:
                var gradient = Local(new SixVector(change.Gradient * Vec.UnitY), 0).Linear;
                return gradient.Z == 0
                    ? [change with { Gradient = gradient.Y }]
                    : throw new LintelException("mirror.cannotSplit", element.Name);
            case DistributedLoad spread:
                var (from, to) = spread.Over ?? (0, element.Length);
                var placed = reversed
                    ? spread with
                    {
                        Over = (Place(to), Place(from)),
                        Start = spread.End,
                        End = spread.Start,
                    }
                    : spread with
                    {
                        Over = (Place(from), Place(to)),
                    };
                var unit = new SixVector(Vec.Axis(spread.Axis));
                var way = (spread.IsLocal ? Local(unit, 0) : Tidy(mirror.Reflect(unit))).Linear;
                var axes = Enumerable.Range(0, 3).Where(axis => way[axis] != 0).ToList();
                if (!spread.IsProjected || axes is [0 or 1])
                    return axes.Select(axis =>
                        (placed with { Direction = (Direction)((int)spread.Direction - spread.Axis + axis) }).Scaled(
                            way[axis]
                        )
                    );
                return element.Line.IsStraight
                    ? axes.Select(axis =>
                        (placed with { Direction = (Direction)axis }).Scaled(
                            way[axis] * element.Axes.X.Cross(unit.Linear).Length
                        )
                    )
                    : throw new LintelException("mirror.cannotSplit", element.Name);
            case var other:
                return [other];
        }
    }

    public static SixVector Tidy(SixVector value) =>
        new RoundOff(1e-9 * value.Linear.Length, 1e-9 * value.Angular.Length).Clean(value);

    private static bool Same(double? a, double? b) =>
        a == b || Math.Abs((a - b) ?? double.NaN) <= Alike * Math.Abs(a ?? 0);

    /// <summary>The key of the way in which two members differ, or null.</summary>
    private string? Difference(Element element, Element image, bool reversed)
    {
        var (own, other) = (element.Member, image.Member);
        if (
            !((bool[])[true, false]).All(start =>
                own.IsHingedAt(start)
                    ? other.IsHingedAt(start != reversed)
                    : Same(own.SpringAt(start), other.SpringAt(start != reversed))
            )
        )
            return "fault.hinges";
        static Member Rest(Member member) =>
            member with
            {
                Name = "",
                From = "",
                To = "",
                Material = null,
                Section = null,
                StartSpring = null,
                EndSpring = null,
                Arc = 0,
                Roll = 0,
                K = null,
                Segments = Array.Empty<Segment>(),
                RigidAxial = false,
            };
        if (
            Rest(own) != Rest(other)
            || element.IsInextensible != image.IsInextensible
            || (warmed && element.Elasticity.Material?.Alpha != image.Elasticity.Material?.Alpha)
        )
            return "fault.stiffness";
        var breaks = Piecewise.Breaks(
            element.Length,
            element.Elasticity.Breaks.Concat(image.Elasticity.Breaks.Select(at => reversed ? element.Length - at : at))
        );
        var stations = breaks
            .Zip(breaks.Skip(1))
            .Where(piece => piece.Second - piece.First > 10 * mirror.Tolerance)
            .Select(piece => 0.4 * piece.First + 0.6 * piece.Second);
        return stations.All(at =>
            SameSection(element, image, at, reversed, limit: false)
            && SameSection(element, image, at, reversed, limit: true)
        )
            ? null
            : "fault.stiffness";
    }

    /// <summary>Compares compliances along the same directions in space, whichever way the two members' own axes are turned.</summary>
    private bool SameSection(Element element, Element image, double at, bool reversed, bool limit)
    {
        var there = reversed ? element.Length - at : at;
        var (own, other, axes) = (
            element.Elasticity.Compliance(at, limit),
            image.Elasticity.Compliance(there, limit),
            image.AxesAt(there)
        );
        return ((Vec[])[Vec.UnitX, Vec.UnitY, Vec.UnitZ, new Vec(0, 1, 1).Unit]).All(probe =>
        {
            static double Along(Vec compliance, Vec way) =>
                compliance.Dot(new Vec(way.X * way.X, way.Y * way.Y, way.Z * way.Z));
            var seen = element.AxesAt(at).ToLocal(mirror.Reflect(axes.ToGlobal(probe)));
            return Math.Abs(Along(own.Linear, seen) - Along(other.Linear, probe)) <= Alike * own.Linear.Length
                && Math.Abs(Along(own.Angular, seen) - Along(other.Angular, probe)) <= Alike * own.Angular.Length;
        });
    }
}
