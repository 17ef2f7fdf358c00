using EndOfMember = (Lintel.Members.Element Element, bool Start);

namespace Lintel.HandMethods;

/// <summary>The balance of a joint along one freedom or both, and the axial forces that it gives.</summary>
internal sealed record AxialBalance(
    IReadOnlyList<int> Freedoms,
    IReadOnlyList<Equation> Equations,
    IReadOnlyList<Named> Found
)
{
    /// <summary>Whether the last equation holds nothing but its unknown, and so says no more than its result.</summary>
    public bool IsTrivial => Equations[^1].Left is Sum { Terms.Count: 1 };
}

/// <summary>The axial forces of members that keep their length, from one joint's equilibrium after another.</summary>
internal sealed class AxialForceWalk
{
    private readonly HandWorking working;
    private readonly HandTerms terms;
    private readonly Dictionary<Element, BeamShears> shears;
    private readonly HashSet<Element> open;
    private readonly List<AxialBalance> balances = [];

    /// <summary>Each member's tension, without what its own loads add at each end.</summary>
    private readonly Dictionary<Element, Term> tensions = [];

    public AxialForceWalk(HandWorking working, IEnumerable<BeamShears> shears, int sense)
    {
        this.working = working;
        this.shears = shears.ToDictionary(beam => beam.Beam);
        terms = working.Terms(sense);
        open = [.. Skeleton.Elements.Where(member => member.IsInextensible)];
        foreach (var link in terms.Frame.Links.Where(link => !link.IsSupportSpring))
            tensions[link.Element!] = working.FinalForce(link.Row, sense);

        while (NextFreedoms() is { } freedoms)
            Balance(freedoms);
    }

    public IReadOnlyList<AxialBalance> Balances => balances;

    /// <summary>
    /// The forces that no joint gives alone. They come from all the joints' equations, solved together.
    /// </summary>
    public IEnumerable<Named> Remaining
    {
        get
        {
            var axial = working.Solution.State.Diagram(Component.X);
            foreach (var member in Skeleton.Elements.Where(open.Contains))
                yield return new Named(SymbolOf((member, true)), axial[member.Name].Start, Quantity.Force);
        }
    }

    private Skeleton Skeleton => terms.Frame.Skeleton;

    private static Symbol SymbolOf(EndOfMember end) => StandardSymbols.AtEnd("N", end.Element, end.Start);

    /// <summary>A known force's share along a freedom, with the sign in front: -0.6(12).</summary>
    private static Term Resolved(Term force, double share)
    {
        var isWhole = Math.Abs(Math.Abs(share) - 1) < Tolerance.Tie;
        if (isWhole)
            return (share > 0 ? force : -force).Evaluated();
        var signedShare = new Number(Math.Sign(force.Value) * share, Quantity.Ratio);
        return new Multiple(signedShare, new Bracketed(new Absolute(force).Evaluated()));
    }

    private List<int>? NextFreedoms() =>
        Enumerable.Range(0, Skeleton.Nodes.Count).Select(SolvableFreedoms).FirstOrDefault(found => found.Count > 0);

    /// <summary>A direction with one unknown force, or both directions where two that are not in line are.</summary>
    private List<int> SolvableFreedoms(int node)
    {
        List<int> free = [Skeleton.FreedomOf(node, Component.X), Skeleton.FreedomOf(node, Component.Y)];
        free.RemoveAll(Skeleton.IsFixed);
        foreach (var freedom in free)
        {
            if (UnknownEnds(freedom).Count == 1)
                return [freedom];
        }

        var axes = free.SelectMany(UnknownEnds).Distinct().Select(end => end.Element.Axes.X).ToList();
        var hasTwoAtAnAngle = axes.Count == 2 && axes[0].Cross(axes[1]).Length > Tolerance.Negligible;
        return free.Count == 2 && hasTwoAtAnAngle ? free : [];
    }

    private void Balance(List<int> freedoms)
    {
        var ends = freedoms.SelectMany(UnknownEnds).Distinct().ToList();
        var unknowns = ends.ConvertAll(end => new Unknown(SymbolOf(end), Quantity.Force));
        var equations = freedoms.ConvertAll(EquationAlong);
        var solution = new LinearSystem(equations, unknowns).Solution;
        List<Named> found = [.. solution.Select(tension => terms.Clean(tension).Called(tension.Symbol))];

        balances.Add(new AxialBalance(freedoms, equations, found));
        foreach (var (end, tension) in ends.Zip(found))
        {
            tensions[end.Element] = tension - TensionOfOwnLoads(end);
            open.Remove(end.Element);
        }
    }

    /// <summary>
    /// The forces on a joint: the unknown ones, and then axial forces, shears, the load and a spring.
    /// </summary>
    private Equation EquationAlong(int freedom)
    {
        var ends = Skeleton.EndsAt[Skeleton.NodeOf(freedom)].ToList();
        var forces = new List<Term>();
        foreach (var end in UnknownEnds(freedom))
        {
            var pull = new Number(Pull(end, freedom), Quantity.Ratio);
            forces.Add(new Multiple(pull, new Unknown(SymbolOf(end), Quantity.Force)));
        }
        foreach (var end in ends.Where(end => !open.Contains(end.Element)))
            forces.Add(Resolved(terms.Clean(tensions[end.Element] + TensionOfOwnLoads(end)), Pull(end, freedom)));
        foreach (var end in ends)
            forces.Add(Resolved(ForceAcross(end), -ShareAlong(freedom, end.Element.Axes.Y)));

        forces.Add(terms.Stored(terms.Frame.Loading.Nodal[freedom], Quantity.Force));
        foreach (var spring in terms.Frame.Links.Where(link => link.Freedom == freedom))
            forces.Add((-working.FinalForce(spring.Row, terms.Sense)).Evaluated());
        return new Equation(Sum.OfNonZero(forces), 0);
    }

    private List<EndOfMember> UnknownEnds(int freedom)
    {
        var ends = Skeleton.EndsAt[Skeleton.NodeOf(freedom)];
        return [.. ends.Where(end => open.Contains(end.Element) && Pull(end, freedom) != 0)];
    }

    private double ShareAlong(int freedom, Vec direction)
    {
        var axis = Skeleton.NodeAxes(Skeleton.NodeOf(freedom)).ToGlobal(Vec.Axis(Skeleton.ComponentOf(freedom)));
        return RoundOff.Clean(direction.Dot(axis), 1);
    }

    /// <summary>The share of a member's tension that pulls its joint along a freedom.</summary>
    private double Pull(EndOfMember end, int freedom) =>
        ShareAlong(freedom, end.Start ? end.Element.Axes.X : -end.Element.Axes.X);

    /// <summary>What a joint applies to a simply supported member, in the member's axes.</summary>
    private Vec SimpleReaction(EndOfMember end) => terms.Frame.LoadingOf(end.Element).Reactions.At(end.Start).Linear;

    private Term TensionOfOwnLoads(EndOfMember end) =>
        terms.Stored(end.Start ? -SimpleReaction(end).X : SimpleReaction(end).X, Quantity.Force);

    /// <summary>What a joint applies to a member's end along the member's y axis.</summary>
    private Term ForceAcross(EndOfMember end)
    {
        var ofLoads = terms.Stored(SimpleReaction(end).Y, Quantity.Force);
        if (!shears.TryGetValue(end.Element, out var beam))
            return ofLoads;
        return terms.Clean(end.Start ? ofLoads + beam.OfMoments : ofLoads - beam.OfMoments);
    }
}
