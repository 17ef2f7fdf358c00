namespace Lintel.Equilibrium;

/// <summary>
/// A part of a structure that can be taken as a free body, and the node that moments are taken about.
/// </summary>
internal sealed record FreePart(HashSet<int> Nodes, int About)
{
    /// <summary>The whole structure, about the support with most reactions, which removes most unknowns.</summary>
    public static FreePart Whole(Skeleton skeleton, IEnumerable<int> heldFreedoms)
    {
        var firmest = heldFreedoms.CountBy(skeleton.NodeOf).MaxBy(support => support.Value).Key;
        return new FreePart([.. Enumerable.Range(0, skeleton.Nodes.Count)], firmest);
    }

    /// <summary>The parts of a plane structure that hang from the rest by one hinge, each about that hinge.</summary>
    public static IEnumerable<FreePart> BeyondHinges(Skeleton skeleton)
    {
        if (skeleton.Kind != Kind.Plane)
            yield break;
        for (var node = 0; node < skeleton.Nodes.Count; node++)
        {
            var parts = PartsHingedAt(skeleton, node);

            // Where the parts make up the whole, the largest one's equation follows from the others'.
            if (parts.Sum(part => part.Count) == skeleton.Nodes.Count - 1)
                parts = [.. parts.SkipLast(1)];
            foreach (var part in parts)
                yield return new FreePart(part, node);
        }
    }

    /// <summary>The parts that come loose when a node is taken out, and are hinged to it; smallest first.</summary>
    private static List<HashSet<int>> PartsHingedAt(Skeleton skeleton, int node)
    {
        var ends = skeleton.EndsAt[node].ToList();
        var parts = new List<HashSet<int>>();
        bool AvoidsNode(Element element) => element.Start != node && element.End != node;
        foreach (var (element, start) in ends)
        {
            var farNode = element.NodeAt(!start);
            var part = skeleton.Reachable(farNode, AvoidsNode);
            var isAllTheRest = part.Count == skeleton.Nodes.Count - 1;
            var endsLeadingToPart = ends.Where(end => part.Contains(end.Element.NodeAt(!end.Start)));
            var isHinged = endsLeadingToPart.All(end => end.Element.Member.IsHingedAt(end.Start));
            if (!isAllTheRest && isHinged && !parts.Exists(part.SetEquals))
                parts.Add(part);
        }
        return [.. parts.OrderBy(part => part.Count)];
    }
}
