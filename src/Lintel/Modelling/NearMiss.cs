namespace Lintel.Modelling;

/// <summary>Something in a model's geometry that is allowed, but is seldom meant.</summary>
internal abstract record NearMiss
{
    public abstract Message Description { get; }
}

/// <summary>Two nodes at one place, or a hair apart, that nothing joins.</summary>
internal sealed record TwinNodes(Node First, Node Second, double Gap) : NearMiss
{
    public override Message Description =>
        Gap == 0
            ? new("warning.coincident", First.Name, Second.Name)
            : new("warning.nearNodes", First.Name, Second.Name, new Distance(Gap));
}

/// <summary>A node on a member, or a hair off it, that is not joined to it.</summary>
internal sealed record PassedNode(Member Member, Node Node, double Gap) : NearMiss
{
    public override Message Description =>
        Gap == 0
            ? new("warning.passes", Member.Name, Node.Name)
            : new("warning.nearMember", Member.Name, Node.Name, new Distance(Gap));
}

/// <summary>Two members that are alike and join the same nodes.</summary>
internal sealed record TwinMembers(Member First, Member Second) : NearMiss
{
    public override Message Description => new("warning.twice", First.Name, Second.Name, First.From, First.To);
}
