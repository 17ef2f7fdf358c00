namespace Lintel.Symmetry;

/// <summary>
/// The same structure, redrawn so that a mirror can match it piece for piece: members are divided where they cross the
/// mirror and opposite any node that has no partner, and a hinge is on every member that meets it.
/// </summary>
internal sealed class Division
{
    private readonly Dictionary<string, List<MemberPiece>> pieces = [];

    private readonly Model? halved;

    /// <summary>For each piece's name, that of the member that it was cut from.</summary>
    private readonly Dictionary<string, string> originals = [];

    /// <summary>The new nodes in bars, until each bar's image comes to share its node.</summary>
    private readonly List<(Element Bar, string Node)> barCrossings = [];

    /// <summary>
    /// Redraws a structure so that a mirror can match it piece for piece. Members are cut where they cross the mirror,
    /// and opposite any node that has no partner.
    /// </summary>
    /// <param name="halved">
    /// If the structure is a half, the model that it is half of. Its hinges have then been moved already, and a new
    /// node must not take the name of one on the other side.
    /// </param>
    public Division(Skeleton whole, Mirror mirror, Model? halved)
    {
        this.halved = halved;
        Whole = whole;
        Mirror = mirror;
        Model = whole.Model with { Members = new(), HingedNodes = new(), Loads = new() };
        for (var node = 0; node < whole.Nodes.Count; node++)
        {
            // Where every beam but one is hinged, that one is hinged too, so that mirrored hinges look alike.
            if (halved is null && OnlyRigidEnd(node) is { } end)
                Hinges[node] = end;
        }

        var finder = new PointIndex(whole.Nodes, mirror.Slack);
        var images = whole.Nodes.Select(node => mirror.Image(node.At));
        var missingNodes = images.Where(image => !finder.At(image).Any()).ToList();
        foreach (var element in whole.Elements)
            Divide(element, Cuts(element, missingNodes));
    }

    public Skeleton Whole { get; }

    public Mirror Mirror { get; }

    /// <summary>The divided structure, with no loads.</summary>
    public Model Model { get; private set; }

    /// <summary>
    /// The nodes where every beam but one is hinged, each with that one rigid end. The division hinges that end too, so
    /// that mirrored hinges look alike whichever beam they were put on.
    /// </summary>
    public Dictionary<int, (Element Element, bool Start)> Hinges { get; } = [];

    /// <summary>The pieces of a member, from its start.</summary>
    public List<MemberPiece> PiecesOf(Element element) => pieces[element.Name];

    /// <summary>The name of the piece at one end of a member.</summary>
    public string PieceAt(Element element, bool start) => PiecesOf(element)[start ? 0 : ^1].Name;

    /// <summary>The name of the member that a piece was cut from.</summary>
    public string OriginalOf(Element piece) => originals[piece.Name];

    /// <summary>Whether a node was added inside a member, and so is not one of the original's.</summary>
    public bool IsNewNode(string node) => Whole.Model.Nodes[node] is null;

    /// <summary>Whether a bar crosses the mirror, and so has a new joint in it.</summary>
    public bool IsCutBar(Element element) => !element.IsBeam && PiecesOf(element).Count > 1;

    /// <summary>The distance along a member at which a point would lie, if it were on that member.</summary>
    private static double DistanceAlong(Element element, Vec point)
    {
        var local = element.Axes.ToLocal(point - element.Origin);
        if (element.Line.IsStraight)
            return local.X;

        // The line from an arc's start to a point that moves along it turns steadily, from half the arc's angle to 0.
        var halfAngle = double.DegreesToRadians(element.Member.Arc / 2);
        return element.Length * (1 - Math.Atan2(local.Y, local.X) / halfAngle);
    }

    /// <summary>
    /// The one rigid end at a node where the other beams are hinged and nothing else resists turning; otherwise null.
    /// </summary>
    private (Element Element, bool Start)? OnlyRigidEnd(int node)
    {
        var ends = Whole.EndsAt[node].Where(end => end.Element.IsBeam).ToList();
        var unhinged = ends.FindAll(end => !end.Element.Member.IsHingedAt(end.Start));
        if (ends.Count < 2 || unhinged is not [var only])
            return null;
        var isSemiRigid = only.Element.Member.SpringAt(only.Start) is not null;
        if (isSemiRigid)
            return null;

        // Outside a plane a hinge still passes torque, which bends any beam that is not in line.
        var areTwoInLine =
            ends.Count == 2 && ends[0].Element.Axes.X.Cross(ends[1].Element.Axes.X).Length < Tolerance.Negligible;
        var hingesPassNoBending = Whole.Kind == Kind.Plane || areTwoInLine;
        var rotations = Enumerable.Range(Component.Rx, count: 3);
        var supportResistsTurning = Whole.Supports[node] is { } support && rotations.Any(support.Holds);
        return hingesPassNoBending && !supportResistsTurning ? only : null;
    }

    /// <summary>
    /// The distances at which a member's pieces start and end: its ends, the mirror and, for a beam of one section, any
    /// missing node that lies on it.
    /// </summary>
    /// <param name="missingNodes">The images of nodes at which the structure has no node.</param>
    private double[] Cuts(Element element, List<Vec> missingNodes)
    {
        var cuts = new List<double>();
        var isBeamOfOneSection = element.IsBeam && element.Member.Segments.Count == 0;
        if (isBeamOfOneSection)
        {
            foreach (var point in missingNodes)
            {
                var at = DistanceAlong(element, point);
                var isBetweenEnds = at > 0 && at < element.Length;
                if (isBetweenEnds && (element.Point(at) - point).Length <= Mirror.Slack)
                    cuts.Add(at);
            }
        }
        if (Mirror.IsCrossedBy(element))
        {
            // The signed distance from the mirror is interpolated between the ends, to where it is 0.
            var atStart = Mirror.Distance(element.Origin);
            var atEnd = Mirror.Distance(element.Point(element.Length));
            cuts.Add(element.Length * atStart / (atStart - atEnd));
        }
        return Piecewise.Breaks(element.Length, cuts);
    }

    /// <summary>
    /// Adds a member to the divided model as one piece between each two cuts, with new nodes between them.
    /// </summary>
    private void Divide(Element element, double[] cuts)
    {
        string[] nodes = [element.Member.From, .. cuts[1..^1].Select(at => NodeInside(element, at)), element.Member.To];
        var member = SelfContained(element);
        pieces[element.Name] = [];
        for (var next = 1; next < cuts.Length; next++)
        {
            var name = cuts.Length == 2 ? member.Name : UnusedMemberName(nodes[next - 1], nodes[next]);
            var piece = new MemberPiece(name, cuts[next - 1], cuts[next]);
            pieces[element.Name].Add(piece);
            var shortened = piece.Of(member, element.Length, Mirror.Slack);
            originals[name] = element.Name;
            Model = Model.With(shortened with { From = nodes[next - 1], To = nodes[next] });
        }
    }

    /// <summary>
    /// A member that names its material and section outright rather than by default, and has a hinge (a spring of 0) at
    /// each end whose node the division makes a hinge.
    /// </summary>
    private Member SelfContained(Element element)
    {
        var member = element.Member with
        {
            Material = Model.MaterialOf(element.Member)?.Name,
            Section = Model.SectionOf(element.Member)?.Name,
        };
        if (element.IsBeam && Hinges.ContainsKey(element.Start))
            member = member.WithSpring(start: true, 0);
        if (element.IsBeam && Hinges.ContainsKey(element.End))
            member = member.WithSpring(start: false, 0);
        return member;
    }

    /// <summary>
    /// Adds a node at a distance along a member, and gives its name. A bar that crosses its own image shares one pin
    /// with it, which changes no force.
    /// </summary>
    private string NodeInside(Element element, double at)
    {
        var point = element.Point(at);
        var isBar = !element.IsBeam;
        if (isBar && TakeCrossingOfImage(element, point) is { } shared)
            return shared;

        var name = UnusedNodeName();
        // A point that is on the mirror to within round-off is put exactly on it.
        if (Mirror.Side(point) == 0)
            point -= Mirror.Distance(point) * Mirror.Normal;
        Model = Model.With(new Node(name, point));
        // The bar's image may be cut later, and looks here for a pin to share.
        if (isBar)
            barCrossings.Add((element, name));
        return name;
    }

    /// <summary>
    /// Where a bar crosses its mirror image at a point, the node that was added there when that image was cut;
    /// otherwise null. Each such node is given out only once.
    /// </summary>
    private string? TakeCrossingOfImage(Element bar, Vec point)
    {
        foreach (var (other, node) in barCrossings)
        {
            var crosses = bar.Axes.X.Cross(other.Axes.X).Length > Tolerance.Typed;
            var isImage = Mirror.Reflect(bar.Axes.X).Cross(other.Axes.X).Length < Tolerance.Typed;
            if (crosses && isImage && (Model.Node(node).At - point).Length <= Mirror.Slack)
            {
                barCrossings.Remove((other, node));
                return node;
            }
        }
        return null;
    }

    private string UnusedNodeName()
    {
        var letters = "MPQRSTUVW".Select(letter => letter.ToString());
        var numbered = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"M{number}");
        return letters.Concat(numbered).First(name => Model.Nodes[name] is null && halved?.Nodes[name] is null);
    }

    private string UnusedMemberName(string from, string to) =>
        Names.Unused(Names.OfMember(from, to), name =>
            Model.Members[name] is not null || Whole.Model.Members[name] is not null
        );
}
