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
    private readonly HashSet<Element> unsolved;
    private readonly List<AxialBalance> balances = [];

    /// <summary>Each member's tension, without what its own loads add at each end.</summary>
    private readonly Dictionary<Element, Term> tensions = [];

    /// <summary>
    /// Finds the axial forces of the members that keep their length, by solving one joint after another for as long as
    /// some joint has few enough unknowns. The forces of elastic bars are known from the start.
    /// </summary>
    public AxialForceWalk(HandWorking working, IEnumerable<BeamShears> shears, int sense)
    {
        this.working = working;
        this.shears = shears.ToDictionary(beam => beam.Beam);
        terms = working.Terms(sense);
        unsolved = [.. Skeleton.Elements.Where(member => member.IsInextensible)];
        foreach (var barOrSpring in terms.Frame.BarsAndSprings.Where(barOrSpring => !barOrSpring.IsSupportSpring))
            tensions[barOrSpring.Element!] = working.FinalForce(barOrSpring.Row, sense);

        while (NextFreedoms() is { } freedoms)
            SolveJoint(freedoms);
    }

    public IReadOnlyList<AxialBalance> Balances => balances;

    /// <summary>
    /// The axial forces that no single joint gives. They come from all the joints' equations, solved together.
    /// </summary>
    public IEnumerable<Named> Remaining
    {
        get
        {
            var axial = working.Solution.State.Diagram(Component.X);
            foreach (var member in Skeleton.Elements.Where(unsolved.Contains))
                yield return new Named(SymbolOf((member, true)), axial[member.Name].Start, Quantity.Force);
        }
    }

    private Skeleton Skeleton => terms.Frame.Skeleton;

    private static Symbol SymbolOf(EndOfMember end) => StandardSymbols.AtEnd("N", end.Element, end.Start);

    /// <summary>The component of a known force along a direction, with its sign in front: -0.6(12).</summary>
    private static Term Resolved(Term force, double cosine)
    {
        var isWhole = Math.Abs(Math.Abs(cosine) - 1) < Tolerance.Tie;
        if (isWhole)
            return (cosine > 0 ? force : -force).Evaluated();
        var signedCosine = new Number(Math.Sign(force.Value) * cosine, Quantity.Ratio);
        return new Multiple(signedCosine, new Bracketed(new Absolute(force).Evaluated()));
    }

    /// <summary>
    /// The directions at the first joint whose equilibrium gives a new force, or null where none does.
    /// </summary>
    private List<int>? NextFreedoms() =>
        Enumerable.Range(0, Skeleton.Nodes.Count).Select(SolvableFreedoms).FirstOrDefault(found => found.Count > 0);

    /// <summary>
    /// The directions in which a joint's equilibrium can be solved: one with a single unknown force, or both where the
    /// joint has two unknown forces that are not in line. Otherwise none.
    /// </summary>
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

    /// <summary>
    /// Writes a joint's equilibrium in these directions, solves it, and records the axial forces found.
    /// </summary>
    private void SolveJoint(List<int> freedoms)
    {
        var ends = freedoms.SelectMany(UnknownEnds).Distinct().ToList();
        var unknowns = ends.ConvertAll(end => new Unknown(SymbolOf(end), Quantity.Force));
        var equations = freedoms.ConvertAll(EquationAlong);
        var solution = new LinearSystem(equations, unknowns).Solution;
        List<Named> found = [.. solution.Select(tension => terms.Clean(tension).Called(tension.Symbol))];

        balances.Add(new AxialBalance(freedoms, equations, found));
        foreach (var (end, tension) in ends.Zip(found))
        {
            // What is stored holds for both ends, so it leaves out what the member's own axial loads add at this one.
            tensions[end.Element] = tension - TensionOfOwnLoads(end);
            unsolved.Remove(end.Element);
        }
    }

    /// <summary>
    /// ΣF = 0 at a joint in one direction: the unknown axial forces, then the known ones, the shears, the load and any
    /// spring.
    /// </summary>
    private Equation EquationAlong(int freedom)
    {
        var ends = Skeleton.EndsAt[Skeleton.NodeOf(freedom)].ToList();
        var forces = new List<Term>();
        foreach (var end in UnknownEnds(freedom))
        {
            var pull = new Number(PullCosine(end, freedom), Quantity.Ratio);
            forces.Add(new Multiple(pull, new Unknown(SymbolOf(end), Quantity.Force)));
        }

        // A known tension pulls on the joint along its member, and a shear acts on it against the member's y axis.
        foreach (var end in ends.Where(end => !unsolved.Contains(end.Element)))
            forces.Add(Resolved(terms.Clean(tensions[end.Element] + TensionOfOwnLoads(end)), PullCosine(end, freedom)));
        foreach (var end in ends)
            forces.Add(Resolved(ForceAcross(end), -CosineAlong(freedom, end.Element.Axes.Y)));

        forces.Add(terms.AsTerm(terms.Frame.Loading.Nodal[freedom], Quantity.Force));
        foreach (var spring in terms.Frame.BarsAndSprings.Where(barOrSpring => barOrSpring.Freedom == freedom))
            forces.Add((-working.FinalForce(spring.Row, terms.Sense)).Evaluated());
        return new Equation(Sum.OfNonZero(forces), 0);
    }

    /// <summary>
    /// The member ends at a joint whose axial force is still unknown and has a component along a freedom.
    /// </summary>
    private List<EndOfMember> UnknownEnds(int freedom)
    {
        var ends = Skeleton.EndsAt[Skeleton.NodeOf(freedom)];
        return [.. ends.Where(end => unsolved.Contains(end.Element) && PullCosine(end, freedom) != 0)];
    }

    /// <summary>The cosine of the angle between a direction and a freedom's axis.</summary>
    private double CosineAlong(int freedom, Vec direction)
    {
        var axis = Skeleton.NodeAxes(Skeleton.NodeOf(freedom)).ToGlobal(Vec.Axis(Skeleton.ComponentOf(freedom)));
        return RoundOff.Clean(direction.Dot(axis), 1);
    }

    /// <summary>The force along a freedom that a unit tension in a member applies to its joint.</summary>
    private double PullCosine(EndOfMember end, int freedom) =>
        CosineAlong(freedom, end.Start ? end.Element.Axes.X : -end.Element.Axes.X);

    /// <summary>What a joint applies to a simply supported member, in the member's axes.</summary>
    private Vec SimpleReaction(EndOfMember end) => terms.Frame.LoadingOf(end.Element).Reactions.At(end.Start).Linear;

    /// <summary>The tension that a member's own axial loads add at one of its ends.</summary>
    private Term TensionOfOwnLoads(EndOfMember end) =>
        terms.AsTerm(end.Start ? -SimpleReaction(end).X : SimpleReaction(end).X, Quantity.Force);

    /// <summary>What a joint applies to a member's end along the member's y axis.</summary>
    private Term ForceAcross(EndOfMember end)
    {
        var ofLoads = terms.AsTerm(SimpleReaction(end).Y, Quantity.Force);
        if (!shears.TryGetValue(end.Element, out var beam))
            return ofLoads;
        return terms.Clean(end.Start ? ofLoads + beam.OfMoments : ofLoads - beam.OfMoments);
    }
}
