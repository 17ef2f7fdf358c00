namespace Lintel.Modelling;

/// <summary>Reads the short ways of naming members: "AB", a path of nodes "A-B-C", or a list of either with commas.</summary>
internal static class Names
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries;

    /// <summary>The name that a member gets from its nodes: AB, or 1-2 where a name starts with a digit.</summary>
    public static string OfMember(string from, string to) =>
        to.Length > 0 && char.IsDigit(to[0]) ? $"{from}-{to}" : from + to;

    /// <summary>Each pair of neighbours along some paths of nodes.</summary>
    public static IEnumerable<(string From, string To)> Pairs(string paths) =>
        paths
            .Split(',', Tidy)
            .SelectMany(path =>
                path.Split('-', Tidy) is { Length: > 1 } nodes
                    ? nodes.Zip(nodes.Skip(1))
                    : throw new LintelException("model.path", path)
            );

    public static IEnumerable<Member> MembersNamed(this Model model, string names) =>
        model.Members[names] is { } named
            ? [named]
            : names
                .Split(',', Tidy)
                .SelectMany(name =>
                    model.Members[name] is null && name.Contains('-')
                        ? Pairs(name).Select(pair => Between(model, pair.From, pair.To))
                        : [model.Member(name)]
                );

    private static Member Between(Model model, string from, string to)
    {
        bool Joins(Member? member) =>
            member is not null && ((member.From, member.To) == (from, to) || (member.From, member.To) == (to, from));
        return new[] { model.Members[OfMember(from, to)], model.Members[OfMember(to, from)] }.FirstOrDefault(Joins)
            ?? model.Members.Items.FirstOrDefault(Joins)
            ?? throw new LintelException("model.notJoined", model.Node(from).Name, model.Node(to).Name);
    }
}
