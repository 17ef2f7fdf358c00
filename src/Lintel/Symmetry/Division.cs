namespace Lintel.Symmetry;

/// <summary>
/// The same structure, redrawn so that a mirror can match it piece for piece: members are divided where they cross the
/// mirror and opposite any node that has no partner, and a hinge is on every member that meets it.
/// </summary>
internal sealed class Division
{
    private readonly Skeleton whole;
    private readonly Mirror mirror;
    private readonly Dictionary<string, List<(string Name, double From, double To)>> pieces = [];
    private readonly List<(Element Bar, string Node)> crossings = [];

    public Division(Skeleton whole, Mirror mirror)
    {
        (this.whole, this.mirror) = (whole, mirror);
        Model = whole.Model with { Members = new(), HingedNodes = new(), Loads = new() };
        Finder = new NodeFinder(whole.Nodes, mirror.Tolerance);
        var lonely = whole.Nodes.Select(node => mirror.Image(node.At)).Where(image => !Finder.At(image).Any()).ToList();
        FindHinges();
        foreach (var element in whole.Elements)
            Divide(element, lonely);
    }

    /// <summary>The divided structure, with no loads.</summary>
    public Model Model { get; private set; }

    /// <summary>For each node that is a hinge in all but name, the one member end that gives it its rotation.</summary>
    public Dictionary<int, (Element Element, bool Start)> Hinges { get; } = [];

    private NodeFinder Finder { get; }

    /// <summary>The piece at one end of a member.</summary>
    public string Piece(Element element, bool start) => pieces[element.Name][start ? 0 : ^1].Name;

    /// <summary>Whether a bar crosses the mirror. The forces on it then go to its nodes, since the new joint in it could not take them.</summary>
    public bool IsCutBar(Element element) => !element.IsBeam && pieces[element.Name].Count > 1;

    /// <summary>The end forces of a cut bar under the forces on it, while its nodes are held.</summary>
    public static Ends Held(Element bar, IEnumerable<Load> loads)
    {
        var (loading, limit) = (
            new MemberLoading(
                bar,
                [
                    .. loads.Where(load =>
                        !load.IsImposed && (load is SelfWeight || (load as MemberLoad)?.Member == bar.Name)
                    ),
                ]
            ),
            bar.IsInextensible
        );
        var stretch = new double[bar.Offset + 1];
        loading.Deform(stretch, limit);
        return loading.Reactions
            + -stretch[bar.Offset] / bar.Elasticity.Flexibility(limit)[0, 0] * Ends.Of(BasicForce.Axial, bar.Length);
    }

    /// <summary>The structure's loads, on the divided members.</summary>
    public IEnumerable<Load> Loads(IReadOnlyList<Load> loads)
    {
        foreach (var bar in whole.Elements.Where(IsCutBar))
        foreach (var start in (bool[])[true, false])
            yield return new NodeLoad(bar.Member.NodeAt(start), -bar.Axes.ToGlobal(Held(bar, loads).At(start)));
        foreach (
            var load in loads.SelectMany(load =>
                load is SelfWeight weight && !KeepsSelfWeight()
                    ? whole.Elements.SelectMany(element => Weight(element, weight))
                    : [load]
            )
        )
            if (load is MemberLoad onMember)
                foreach (var part in load.IsImposed || !IsCutBar(whole.Element(onMember.Member)) ? Share(onMember) : [])
                    yield return part;
            else if (load is NodeLoad onNode && Hinges.TryGetValue(whole.NodeIndex(onNode.Node), out var end))
            {
                yield return onNode with
                {
                    Force = new SixVector(onNode.Force.Linear),
                };
                yield return Share(
                        new PointLoad(
                            end.Element.Name,
                            end.Start ? 0 : end.Element.Length,
                            new SixVector(default, onNode.Force.Angular)
                        )
                    )
                    .Single();
            }
            else
                yield return load;
    }

    /// <summary>Self-weight can stay as it is where it is plainly symmetric.</summary>
    private bool KeepsSelfWeight() =>
        mirror.Normal.Y == 0
        && !whole.Elements.Any(IsCutBar)
        && whole
            .Elements.Where(element => element.Member.K is null)
            .Select(element => (element.Elasticity.Material?.E, element.Elasticity.Material?.Weight))
            .Distinct()
            .Count() == 1
        && whole.Kind != Kind.Grillage;

    private static IEnumerable<Load> Weight(Element element, SelfWeight weight)
    {
        if (element.Member.Segments.Any(segment => segment.Parabolic))
            throw new LintelException("mirror.cannotSplit", element.Name);
        var (elasticity, breaks) = (
            element.Elasticity,
            Piecewise.Breaks(
                element.Length,
                element.Member.Segments.SelectMany(segment => new[] { segment.From, segment.To })
            )
        );
        double At(double at) =>
            elasticity.SectionAt(at) is var (section, depth)
                ? -weight.Factor
                    * elasticity.Needed(elasticity.Material?.Weight, "weight")
                    * elasticity.Needed(section, section?.A, "A")
                    * depth
                : 0;
        return element.Member.K is not null
            ? []
            : breaks.Zip(breaks.Skip(1), (from, to) =>
                new DistributedLoad(
                    element.Name,
                    At(from + 1e-13 * element.Length),
                    At(to - 1e-13 * element.Length),
                    Direction.Y,
                    (from, to)
                )
            );
    }

    private void FindHinges()
    {
        for (var node = 0; node < whole.Nodes.Count; node++)
        {
            var ends = whole.EndsAt[node].Where(end => end.Element.IsBeam).ToList();
            var inLine =
                whole.Kind == Kind.Plane
                || (ends.Count == 2 && ends[0].Element.Axes.X.Cross(ends[1].Element.Axes.X).Length < 1e-9);
            if (
                inLine
                && ends.Count > 1
                && ends.FindAll(end => !end.Element.Member.IsHingedAt(end.Start)) is [var only]
                && only.Element.Member.SpringAt(only.Start) is null
                && !Enumerable.Range(Component.Rx, 3).Any(component => whole.Supports[node]?.Holds(component) == true)
            )
                Hinges[node] = only;
        }
    }

    private void Divide(Element element, List<Vec> lonely)
    {
        var (from, to) = (mirror.Distance(element.Origin), mirror.Distance(element.Point(element.Length)));
        var crosses = mirror.Side(element.Origin) * mirror.Side(element.Point(element.Length)) < 0;
        double Along(Vec point) =>
            element.Axes.ToLocal(point - element.Origin) is var local && element.Line.IsStraight
                ? local.X
                : element.Length * (1 - Math.Atan2(local.Y, local.X) / double.DegreesToRadians(element.Member.Arc / 2));
        var opposite = lonely
            .Where(_ => element.IsBeam && element.Member.Segments.Count == 0)
            .Select(image => (image, At: Along(image)))
            .Where(cut =>
                cut.At > 0 && cut.At < element.Length && (element.Point(cut.At) - cut.image).Length <= mirror.Tolerance
            )
            .Select(cut => cut.At);
        var cuts = Piecewise.Breaks(
            element.Length,
            crosses ? opposite.Append(element.Length * from / (from - to)) : opposite
        );
        string[] nodes = [element.Member.From, .. cuts[1..^1].Select(at => NewNode(element, at)), element.Member.To];

        var member = element.Member with
        {
            Material = Model.MaterialOf(element.Member)?.Name,
            Section = Model.SectionOf(element.Member)?.Name,
        };
        foreach (
            var start in ((bool[])[true, false]).Where(start =>
                element.IsBeam && Hinges.ContainsKey(element.NodeAt(start))
            )
        )
            member = member.WithSpring(start, 0);
        pieces[element.Name] = [];
        for (var i = 1; i < cuts.Length; i++)
        {
            var (first, last, share) = (cuts[i - 1], cuts[i], (cuts[i] - cuts[i - 1]) / element.Length);
            var name =
                cuts.Length == 2
                    ? member.Name
                    : Unused(Names.OfMember(nodes[i - 1], nodes[i]), taken =>
                        Model.Members[taken] is not null || whole.Model.Members[taken] is not null
                    );
            pieces[element.Name].Add((name, first, last));
            Model = Model.With(
                member with
                {
                    Name = name,
                    From = nodes[i - 1],
                    To = nodes[i],
                    StartSpring = i == 1 ? member.StartSpring : null,
                    EndSpring = i == cuts.Length - 1 ? member.EndSpring : null,
                    K = member.K / share,
                    Arc = member.Arc * share,
                    Segments =
                    [
                        .. member
                            .Segments.Where(segment =>
                                Math.Min(segment.To, last) - Math.Max(segment.From, first) > mirror.Tolerance
                            )
                            .Select(segment => Clipped(segment, first, last)),
                    ],
                }
            );
        }
    }

    private static Segment Clipped(Segment segment, double first, double last) =>
        (Math.Max(segment.From, first), Math.Min(segment.To, last)) is var (from, to)
            ? segment with
            {
                From = from - first,
                To = to - first,
                StartDepth = segment.DepthAt(from),
                EndDepth = segment.DepthAt(to),
            }
            : segment;

    private static string Unused(string name, Func<string, bool> taken) =>
        taken(name) ? Unused(name + "'", taken) : name;

    /// <summary>A node inside a member. A bar that crosses its own image is pinned to it there, which changes no force.</summary>
    private string NewNode(Element element, double at)
    {
        var point = element.Point(at);
        var partner = crossings.FindIndex(other =>
            !element.IsBeam
            && element.Axes.X.Cross(other.Bar.Axes.X).Length > 1e-6
            && mirror.Reflect(element.Axes.X).Cross(other.Bar.Axes.X).Length < 1e-6
            && (Model.Node(other.Node).At - point).Length <= mirror.Tolerance
        );
        if (partner >= 0)
        {
            var shared = crossings[partner].Node;
            crossings.RemoveAt(partner);
            return shared;
        }
        var name = "MPQRSTUVW"
            .Select(letter => letter.ToString())
            .Concat(Enumerable.Range(1, int.MaxValue - 1).Select(i => $"M{i}"))
            .First(letter => Model.Nodes[letter] is null);
        Model = Model.With(
            new Node(name, mirror.Side(point) == 0 ? point - mirror.Distance(point) * mirror.Normal : point)
        );
        if (!element.IsBeam)
            crossings.Add((element, name));
        return name;
    }

    private IEnumerable<Load> Share(MemberLoad load)
    {
        var (element, parts) = (whole.Element(load.Member), pieces[load.Member]);
        int PartAt(double at) => Math.Max(0, parts.FindLastIndex(part => part.From <= at + 1e-11 * element.Length));
        switch (load)
        {
            case PointLoad point
                when PartAt(point.At) is > 0 and var index && point.At - parts[index].From <= 1e-11 * element.Length:
                return
                [
                    new NodeLoad(
                        Model.Member(parts[index].Name).From,
                        point.Local ? element.AxesAt(point.At).ToGlobal(point.Force) : point.Force
                    ),
                ];
            case PointLoad point:
                return
                [
                    point with
                    {
                        Member = parts[PartAt(point.At)].Name,
                        At = point.At - parts[PartAt(point.At)].From,
                    },
                ];
            case Dislocation jump:
                return [jump with { Member = parts[PartAt(jump.At)].Name, At = jump.At - parts[PartAt(jump.At)].From }];
            case DistributedLoad spread:
                var (from, to) = spread.Over ?? (0, element.Length);
                double Size(double at) => spread.Start + (spread.End - spread.Start) * (at - from) / (to - from);
                return from part in parts
                    let first = Math.Max(@from, part.From)
                    let last = Math.Min(to, part.To)
                    where last - first > 1e-11 * element.Length
                    select spread with
                    {
                        Member = part.Name,
                        Start = Size(first),
                        End = Size(last),
                        Over = (first - part.From, last - part.From),
                    };
            default:
                return parts.Select(part =>
                    (load with { Member = part.Name }).Scaled(
                        load is Misfit ? (part.To - part.From) / element.Length : 1
                    )
                );
        }
    }
}

/// <summary>Finds the nodes at a point.</summary>
internal sealed class NodeFinder(IReadOnlyList<Node> nodes, double tolerance)
{
    private static readonly Vec Slant = new Vec(0.62, 0.53, 0.58).Unit;

    private readonly ILookup<long, int> cells = Enumerable
        .Range(0, nodes.Count)
        .ToLookup(node => Cell(nodes[node].At, tolerance));

    public IEnumerable<int> At(Vec point) =>
        ((long[])[-1, 0, 1])
            .SelectMany(step => cells[Cell(point, tolerance) + step])
            .Where(node => (nodes[node].At - point).Length <= 2 * tolerance);

    private static long Cell(Vec point, double tolerance) => (long)Math.Floor(Slant.Dot(point) / (2 * tolerance));
}
