namespace Lintel.Modelling;

/// <summary>Finds the near misses of a model, from its geometry alone.</summary>
internal sealed class NearMissFinder
{
    /// <summary>A gap of this share of the members beside it is a hair, however exactly it was typed.</summary>
    private const double Hair = 1e-3;

    /// <summary>A gap of more than this share of those members is meant, however coarsely it was typed.</summary>
    private const double PlainGap = 0.02;

    private readonly Model model;
    private readonly TypedPrecision precision;
    private readonly NodeFinder finder;
    private readonly ILookup<string, Member> membersAt;

    private NearMissFinder(Model model)
    {
        this.model = model;
        precision = new TypedPrecision(model.Nodes.Items);
        var ends = model.Members.Items.SelectMany(member =>
            new[] { (Node: member.From, member), (Node: member.To, member) }
        );
        membersAt = ends.ToLookup(end => end.Node, end => end.member);

        var longest = model.Members.Items.Max(member => model.Chord(member).Length);
        var coarsestPair = 2 * Math.Sqrt(3) * precision.Coarsest;
        finder = new NodeFinder(model.Nodes.Items, margin: Math.Max(Hair * longest, coarsestPair));
    }

    public static IEnumerable<NearMiss> In(Model model)
    {
        if (model.Members.Items.Count == 0)
            return [];
        var search = new NearMissFinder(model);
        return search.Twins().Concat<NearMiss>(search.PassedNodes()).Concat(search.RepeatedMembers());
    }

    /// <summary>A gap, or 0 where it is too small to be worth a figure.</summary>
    private static double Tidy(double gap, double length) => gap < Tolerance.Typed * length ? 0 : gap;

    private static bool IsHair(double gap, double length, double typingError) =>
        gap <= Math.Clamp(typingError, Hair * length, PlainGap * length);

    private IEnumerable<TwinNodes> Twins()
    {
        var pivoted = model.Pivots.Items.SelectMany(pivot => new[] { pivot.First, pivot.Second }).ToHashSet();
        var passed = new HashSet<string>();
        foreach (var node in model.Nodes.Items)
        {
            passed.Add(node.Name);
            foreach (var other in finder.Around(node.At, node.At))
            {
                var gap = (node.At - other.At).Length;
                if (gap > finder.Margin || passed.Contains(other.Name))
                    continue;
                var isMeant = AreJoined(node, other) || (pivoted.Contains(node.Name) && pivoted.Contains(other.Name));
                var length = ShortestMemberAt(node, other);
                if (!isMeant && IsHair(gap, length, precision.ErrorOf(node.At) + precision.ErrorOf(other.At)))
                    yield return new TwinNodes(node, other, Tidy(gap, length));
            }
        }
    }

    private bool AreJoined(Node first, Node second) =>
        membersAt[first.Name].Any(member => member.From == second.Name || member.To == second.Name);

    private double ShortestMemberAt(Node first, Node second)
    {
        var members = membersAt[first.Name].Concat(membersAt[second.Name]);
        return members.DefaultIfEmpty(model.Members.Items[0]).Min(member => model.Chord(member).Length);
    }

    private IEnumerable<PassedNode> PassedNodes()
    {
        foreach (var member in model.Members.Items.Where(member => member.Arc == 0))
        {
            var start = model.Node(member.From).At;
            var end = model.Node(member.To).At;
            foreach (var node in finder.Around(start, end))
            {
                if (Passing(member, start, end, node) is { } passed)
                    yield return passed;
            }
        }
    }

    private PassedNode? Passing(Member member, Vec start, Vec end, Node node)
    {
        var chord = end - start;
        var along = (node.At - start).Dot(chord.Unit);
        var gap = (node.At - start).Cross(chord.Unit).Length;
        if (gap > finder.Margin || along <= 0 || along >= chord.Length)
            return null;

        // A node a hair from one of the ends is that end's twin, or the end itself.
        var error = precision.ErrorOf(node.At) + Math.Max(precision.ErrorOf(start), precision.ErrorOf(end));
        var isAtEnd = IsHair(Math.Min(along, chord.Length - along), chord.Length, error);
        return !isAtEnd && IsHair(gap, chord.Length, error)
            ? new PassedNode(member, node, Tidy(gap, chord.Length))
            : null;
    }

    /// <summary>Members side by side that differ, as steel and concrete do in one column, are taken as meant.</summary>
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
