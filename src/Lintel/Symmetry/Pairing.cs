namespace Lintel.Symmetry;

/// <summary>The member that is another's image, and whether it runs the other way.</summary>
internal readonly record struct MemberImage(int Index, bool Reversed);

/// <summary>
/// Matches each node and member of a divided structure with its image, and lists those that have none.
/// </summary>
internal sealed class Pairing
{
    /// <summary>The image of a node that has none.</summary>
    public const int None = -1;

    private readonly HashSet<Element> matched = [];
    private readonly MirrorFaults wording;
    private readonly bool warmed;

    /// <summary>Pairs each node and member with its mirror image, and notes a fault for each that has none.</summary>
    /// <param name="warmed">Whether a temperature changes, so that expansion must match too.</param>
    public Pairing(Division division, bool warmed)
    {
        Division = division;
        Skeleton = new Skeleton(division.Model);
        wording = new MirrorFaults(division);
        this.warmed = warmed;

        Nodes = NodeImages();
        foreach (var (node, image) in Nodes.Index())
        {
            var isPaired = image != None && Nodes[image] == node;
            if (!isPaired)
                Faults.Add(wording.NoImage(Skeleton, node));
        }

        Members = new MemberImage[Skeleton.Elements.Length];
        foreach (var element in Skeleton.Elements)
        {
            // An end with no image is a fault already, and matching a member matches its image too.
            var endsHaveImages = Nodes[element.Start] != None && Nodes[element.End] != None;
            if (endsHaveImages && !matched.Contains(element))
                Match(element);
        }
    }

    public Division Division { get; }

    /// <summary>The divided structure.</summary>
    public Skeleton Skeleton { get; }

    public Mirror Mirror => Division.Mirror;

    /// <summary>The image of each node.</summary>
    public int[] Nodes { get; }

    /// <summary>The image of each member.</summary>
    public MemberImage[] Members { get; }

    public List<Message> Faults { get; } = [];

    /// <summary>-1 for a member of the kept half, 0 for one that lies in the mirror, and 1 for an image.</summary>
    public int Side(int member)
    {
        var image = Members[member].Index;
        if (image == member)
            return 0;
        double Distance(int index) => Mirror.Distance(Middle(Skeleton.Elements[index]));
        return Distance(member) < Distance(image) ? -1 : 1;
    }

    private static Vec Middle(Element element) => element.Point(element.Length / 2);

    /// <summary>
    /// For each node, the index of the node at its mirror image: its own if it is on the mirror, and None if there is
    /// no such node.
    /// </summary>
    private int[] NodeImages()
    {
        var finder = new PointIndex(Skeleton.Nodes, Mirror.Slack);
        var images = new int[Skeleton.Nodes.Count];
        foreach (var (index, node) in Skeleton.Nodes.Index())
            images[index] = Mirror.Side(node.At) == 0 ? index : finder.At(Mirror.Image(node.At)).FirstOrDefault(None);
        return images;
    }

    /// <summary>
    /// Pairs a member with the one in its image's place, and notes a fault if there is none or they differ.
    /// </summary>
    private void Match(Element element)
    {
        var candidates = InImagePlace(element).ToList();
        if (candidates.Count == 0)
        {
            Faults.Add(wording.NoImage(element));
            return;
        }

        var pair = candidates.Find(candidate => wording.Difference(candidate, warmed) is null) ?? candidates[0];
        if (wording.Difference(pair, warmed) is { } fault)
            Faults.Add(fault);
        matched.UnionWith([element, pair.Image]);
        var own = Skeleton.ElementIndex(element.Name);
        var image = Skeleton.ElementIndex(pair.Image.Name);
        Members[own] = new MemberImage(image, pair.Reversed);
        Members[image] = new MemberImage(own, pair.Reversed);
    }

    /// <summary>The members, not yet matched, that lie where a member's image should.</summary>
    private IEnumerable<MirroredPair> InImagePlace(Element element)
    {
        foreach (var (other, start) in Skeleton.EndsAt[Nodes[element.Start]])
        {
            var joinsImages = other.NodeAt(!start) == Nodes[element.End];
            // Two arcs may join the same nodes, so the middles must be images too.
            if (joinsImages && !matched.Contains(other) && Mirror.Swaps(Middle(element), Middle(other)))
                yield return new MirroredPair(Mirror, element, other, Reversed: !start);
        }
    }
}
