namespace Lintel.Modelling;

/// <summary>
/// Finds the likely slips in a model's geometry: nodes that almost coincide, nodes that lie on a member without being
/// joined to it, and members entered twice.
/// </summary>
internal sealed class NearMissFinder
{
    /// <summary>
    /// A gap below this share of the adjoining members' length is an accident, however exactly it was typed.
    /// </summary>
    private const double TinyGapShare = 1e-3;

    /// <summary>
    /// A gap above this share of the adjoining members' length is deliberate, however coarsely it was typed.
    /// </summary>
    private const double DeliberateGapShare = 0.02;

    private readonly Model model;
    private readonly TypedPrecision precision;
    private readonly NodeFinder finder;
    private readonly ILookup<string, Member> membersAt;

    private NearMissFinder(Model model)
    {
        this.model = model;
        precision = new TypedPrecision(model);
        var ends = model.Members.Items.SelectMany(member =>
            new[] { (Node: member.From, member), (Node: member.To, member) }
        );
        membersAt = ends.ToLookup(end => end.Node, end => end.member);

        var longest = model.Members.Items.Max(member => model.Chord(member).Length);

        // The furthest that rounding could part two nodes: each may be off by the coarsest error along all three axes.
        var coarsestPair = 2 * Math.Sqrt(3) * precision.Coarsest;
        finder = new NodeFinder(model.Nodes.Items, margin: Math.Max(TinyGapShare * longest, coarsestPair));
    }

    public static IEnumerable<NearMiss> In(Model model)
    {
        if (model.Members.Items.Count == 0)
            return [];
        var search = new NearMissFinder(model);
        return search.CoincidentNodes().Concat<NearMiss>(search.PassedNodes()).Concat(search.RepeatedMembers());
    }

    /// <summary>A gap, or 0 where it is too small to be worth a figure.</summary>
    private static double ReportedGap(double gap, double length) => gap < Tolerance.Typed * length ? 0 : gap;

    /// <summary>
    /// Whether a gap is small enough, beside a member of this length, to come from rounded coordinates.
    /// </summary>
    /// <param name="typingError">How far rounding may have moved the two points, together.</param>
    private static bool IsAccidentalGap(double gap, double length, double typingError) =>
        gap <= Math.Clamp(typingError, TinyGapShare * length, DeliberateGapShare * length);

    /// <summary>The pairs of nodes at one place, or nearly, that no member or joint connects.</summary>
    private IEnumerable<TwinNodes> CoincidentNodes()
    {
        var pivoted = model.Pivots.Items.SelectMany(pivot => new[] { pivot.First, pivot.Second }).ToHashSet();
        var passed = new HashSet<string>();
        foreach (var node in model.Nodes.Items)
        {
            passed.Add(node.Name);
            foreach (var other in finder.Around(node.At, node.At))
            {
                var gap = (node.At - other.At).Length;

                // Skipping the nodes passed so far, this one among them, gives each pair once.
                if (gap > finder.Margin || passed.Contains(other.Name))
                    continue;
                var isMeant = AreJoined(node, other) || (pivoted.Contains(node.Name) && pivoted.Contains(other.Name));
                var length = ShortestMemberAt(node, other);
                if (!isMeant && IsAccidentalGap(gap, length, precision.ErrorOf(node.At) + precision.ErrorOf(other.At)))
                    yield return new TwinNodes(node, other, ReportedGap(gap, length));
            }
        }
    }

    private bool AreJoined(Node first, Node second) =>
        membersAt[first.Name].Any(member => member.From == second.Name || member.To == second.Name);

    /// <summary>
    /// The length of the shortest member at either node; where they have none, that of the model's first member.
    /// </summary>
    private double ShortestMemberAt(Node first, Node second)
    {
        var members = membersAt[first.Name].Concat(membersAt[second.Name]);
        return members.DefaultIfEmpty(model.Members.Items[0]).Min(member => model.Chord(member).Length);
    }

    /// <summary>The nodes that lie on a straight member, or nearly, between its ends.</summary>
    private IEnumerable<PassedNode> PassedNodes()
    {
        foreach (var member in model.Members.Items.Where(member => member.Arc == 0))
        {
            var start = model.Node(member.From).At;
            var end = model.Node(member.To).At;
            foreach (var node in finder.Around(start, end))
            {
                if (AsPassedNode(member, start, end, node) is { } passed)
                    yield return passed;
            }
        }
    }

    /// <summary>The near miss of a node that lies on a member between its ends, or null if it lies elsewhere.</summary>
    private PassedNode? AsPassedNode(Member member, Vec start, Vec end, Node node)
    {
        var chord = end - start;
        var along = (node.At - start).Dot(chord.Unit);
        var gap = (node.At - start).Cross(chord.Unit).Length;
        var isBeyondEnds = along <= 0 || along >= chord.Length;
        if (gap > finder.Margin || isBeyondEnds)
            return null;

        // A node very near one of the ends is that end itself, or is reported as coincident with it.
        var error = precision.ErrorOf(node.At) + Math.Max(precision.ErrorOf(start), precision.ErrorOf(end));
        var isAtEnd = IsAccidentalGap(Math.Min(along, chord.Length - along), chord.Length, error);
        return !isAtEnd && IsAccidentalGap(gap, chord.Length, error)
            ? new PassedNode(member, node, ReportedGap(gap, chord.Length))
            : null;
    }

    /// <summary>
    /// The pairs of members with the same nodes, type, material and section. Members side by side that differ, as steel
    /// and concrete do in one column, are taken as meant.
    /// </summary>
    private IEnumerable<TwinMembers> RepeatedMembers()
    {
        var seen = new Dictionary<object, Member>();
        foreach (var member in model.Members.Items.Where(member => member.Type != MemberType.Spring))
        {
            var isForward = string.CompareOrdinal(member.From, member.To) < 0;
            var place = isForward ? (member.From, member.To, member.Arc) : (member.To, member.From, -member.Arc);
            var likeness = (place, member.Type, model.MaterialOf(member)?.Name, model.SectionOf(member)?.Name);
            if (!seen.TryAdd(likeness, member))
                yield return new TwinMembers(seen[likeness], member);
        }
    }
}
