namespace Lintel.Modelling;

/// <summary>Changes to where a model's nodes are.</summary>
internal static class ModelGeometry
{
    /// <summary>
    /// The model with some nodes moved. Loads and segments keep their shares of their member's length, and a node that
    /// is pinned to a moved one moves with it.
    /// </summary>
    public static Model WithNodesAt(this Model model, IReadOnlyDictionary<string, Vec> places)
    {
        var moved = model with { Nodes = new() };
        var all = WithJointGroups(model, places);
        foreach (var node in model.Nodes.Items)
            moved = moved.With(node with { At = all.GetValueOrDefault(node.Name, node.At) });

        double LengthRatio(Member member) => moved.Length(member) / model.Length(member);
        bool HasMovedEnd(Member member) => all.ContainsKey(member.From) || all.ContainsKey(member.To);
        foreach (var member in model.Members.Items.Where(HasMovedEnd))
        {
            var stretched = member.Segments.Select(segment => segment.Stretched(LengthRatio(member)));
            moved = moved.With(member with { Segments = [.. stretched] });
        }

        Load Repositioned(Load load) =>
            load is MemberLoad onMember ? onMember.Stretched(LengthRatio(model.Member(onMember.Member))) : load;
        return moved.WithLoads([.. model.Loads.Items.Select(Repositioned)]);
    }

    /// <summary>
    /// The new places of some nodes, with the same place added for every node that is pinned to one of them.
    /// </summary>
    private static Dictionary<string, Vec> WithJointGroups(Model model, IReadOnlyDictionary<string, Vec> places)
    {
        var all = places.ToDictionary();

        // A pivot pins two nodes together. Pivots can form chains, so repeat until no node is added.
        for (var grew = true; grew; )
        {
            grew = false;
            foreach (var pivot in model.Pivots.Items)
            {
                if (all.TryGetValue(pivot.First, out var place) || all.TryGetValue(pivot.Second, out place))
                {
                    grew |= all.TryAdd(pivot.First, place);
                    grew |= all.TryAdd(pivot.Second, place);
                }
            }
        }
        return all;
    }
}
