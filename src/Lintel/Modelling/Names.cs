namespace Lintel.Modelling;

/// <summary>
/// Reads the short ways of naming members: "AB", a path of nodes "A-B-C", or a list of either with commas.
/// </summary>
internal static class Names
{
    private const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries;

    /// <summary>The name that a member gets from its nodes: AB, or 1-2 where a name starts with a digit.</summary>
    public static string OfMember(string from, string to) =>
        to.Length > 0 && char.IsDigit(to[0]) ? $"{from}-{to}" : from + to;

    /// <summary>A, B ... Z, AA, AB ..., as a spreadsheet names its columns.</summary>
    public static string Letters(int index)
    {
        const int alphabet = 26;
        var last = (char)('A' + index % alphabet);
        return index < alphabet ? last.ToString() : Letters(index / alphabet - 1) + last;
    }

    /// <summary>A name, with as many primes as it takes to be new.</summary>
    public static string Unused(string name, Func<string, bool> isTaken)
    {
        while (isTaken(name))
            name += "'";
        return name;
    }

    /// <summary>The nodes that some texts name. Each is a node's name, or else a list of names with commas.</summary>
    public static IEnumerable<string> NodesNamed(this Model model, IEnumerable<string> names) =>
        names.SelectMany(name => model.Nodes[name] is null ? name.Split(',', Trimmed) : [name]);

    /// <summary>
    /// The member of a name, which may give its nodes in reverse: "CB" finds BC, if no member is named CB.
    /// </summary>
    public static Member MemberEitherWay(this Model model, string name)
    {
        if (model.Members[name] is { } named)
            return named;
        var backwards = model.Members.Items.Where(member => OfMember(member.To, member.From) == name).ToList();
        return backwards.Count == 1 ? backwards[0] : model.Member(name);
    }

    /// <summary>Each pair of neighbours along some paths of nodes.</summary>
    public static IEnumerable<(string From, string To)> Pairs(string paths)
    {
        foreach (var path in paths.Split(',', Trimmed))
        {
            var nodes = path.Split('-', Trimmed);
            if (nodes.Length < 2)
                throw new LintelException("model.path", path);
            for (var i = 1; i < nodes.Length; i++)
                yield return (nodes[i - 1], nodes[i]);
        }
    }

    /// <summary>The members that a text names. A member's own name wins, even if it has a comma or a dash.</summary>
    public static IEnumerable<Member> MembersNamed(this Model model, string names) =>
        model.Mentions(names).Select(mention => mention.Member);

    /// <summary>The members that a text names, each with whether it was named backwards, as "C-B" names BC.</summary>
    public static List<(Member Member, bool IsBackwards)> Mentions(this Model model, string names)
    {
        // The whole text may be one member's name. Otherwise it is a list of members, and of paths such as "A-B-C".
        if (model.Members[names] is { } named)
            return [(named, IsBackwards: false)];

        var mentions = new List<(Member, bool)>();
        foreach (var name in names.Split(',', Trimmed))
        {
            var isPath = model.Members[name] is null && name.Contains('-');
            if (!isPath)
            {
                var member = model.MemberEitherWay(name);
                mentions.Add((member, member.Name != name));
                continue;
            }
            foreach (var (from, to) in Pairs(name))
            {
                var member = MemberJoining(model, from, to);
                mentions.Add((member, member.From != from));
            }
        }
        return mentions;
    }

    /// <summary>The member between two nodes, whichever way it runs. Refuses nodes that no member joins.</summary>
    private static Member MemberJoining(Model model, string from, string to)
    {
        bool Joins(Member? member) =>
            (member?.From == from && member.To == to) || (member?.From == to && member.To == from);

        // The usual names are tried first, which saves a search through every member.
        Member?[] usual = [model.Members[OfMember(from, to)], model.Members[OfMember(to, from)]];
        var found = Array.Find(usual, Joins) ?? model.Members.Items.FirstOrDefault(Joins);
        return found ?? throw new LintelException("model.notJoined", model.Node(from).Name, model.Node(to).Name);
    }
}
