namespace Lintel.Equilibrium;

/// <summary>The balance of one component of force or moment on a free part.</summary>
internal sealed record PartBalance(FreePart Part, int Component, Equation Equation);

/// <summary>
/// The reactions of a determinate structure, from the equations of the whole and one for each hinge that divides it.
/// </summary>
internal sealed class SupportEquations
{
    /// <summary>With more loads than this, an equation has their resultant in place of each.</summary>
    private const int MostLoads = 8;

    private readonly ForceState statics;
    private readonly List<int> held;
    private readonly List<Unknown> unknowns;

    /// <summary>
    /// Finds the reactions from the equilibrium of the whole structure and, for each reaction beyond those equations,
    /// from ΣM = 0 about a hinge for the part on one side of it.
    /// </summary>
    /// <param name="statics">
    /// The structure with all its joints balanced at once, for what these equations leave open.
    /// </param>
    public SupportEquations(ForceState statics)
    {
        this.statics = statics;
        held = [.. Enumerable.Range(0, Skeleton.FreedomCount).Where(Skeleton.IsHeld)];
        unknowns = held.ConvertAll(UnknownReaction);

        var whole = FreePart.Whole(Skeleton, held);
        var hinged = FreePart.BeyondHinges(Skeleton).Take(held.Count - Skeleton.Width);
        OfWhole = [.. Skeleton.Kind.Components.Order().Select(component => Balance(whole, component))];
        AtHinges = [.. hinged.Select(part => Balance(part, Component.Rz))];

        var equations = OfWhole.Concat(AtHinges).Select(balance => balance.Equation);
        var system = LinearSystem.OfIndependent(equations, unknowns);
        NeedsJoints = system is null;
        Reactions = system?.Solution ?? ReactionsFromJoints();
    }

    public Skeleton Skeleton => statics.Skeleton;

    public IReadOnlyList<PartBalance> OfWhole { get; }

    public IReadOnlyList<PartBalance> AtHinges { get; }

    /// <summary>
    /// Whether the equations of the whole and of the hinges are too few, so that the reactions come from the
    /// equilibrium of all the joints.
    /// </summary>
    public bool NeedsJoints { get; }

    /// <summary>One for each freedom that a support or spring holds, in that support's axes.</summary>
    public IReadOnlyList<Named> Reactions { get; }

    /// <summary>What a node's support applies, in global axes.</summary>
    public SixVector ReactionAt(int node)
    {
        var reaction = default(SixVector);
        foreach (var (index, freedom) in held.Index())
        {
            if (Skeleton.NodeOf(freedom) == node)
                reaction += Reactions[index].Value * UnitForceAlong(freedom);
        }
        return statics.RoundOff.Clean(reaction);
    }

    /// <summary>A unit force or moment along a support's freedom, in global axes.</summary>
    private SixVector UnitForceAlong(int freedom) =>
        Skeleton.NodeAxes(Skeleton.NodeOf(freedom)).ToGlobal(SixVector.Unit(Skeleton.ComponentOf(freedom)));

    private Unknown UnknownReaction(int freedom)
    {
        var component = Skeleton.ComponentOf(freedom);
        var node = Skeleton.Nodes[Skeleton.NodeOf(freedom)].Name;
        return new Unknown(StandardSymbols.Force(Skeleton.Kind, component, node, "R"), Quantity.ForceAlong(component));
    }

    /// <summary>The reactions as the equilibrium of all the joints at once gives them.</summary>
    private List<Named> ReactionsFromJoints()
    {
        var reactions = new List<Named>();
        foreach (var (freedom, unknown) in held.Zip(unknowns))
        {
            var value = statics.RoundOff.Clean(Skeleton.ComponentOf(freedom), statics.Reactions[freedom]);
            reactions.Add(new Named(unknown.Symbol, value, unknown.Quantity));
        }
        return reactions;
    }

    /// <summary>
    /// One equation of equilibrium of a free body, such as ΣM = 0: its unknown reactions, and then its loads.
    /// </summary>
    private PartBalance Balance(FreePart part, int component)
    {
        var terms = new List<Term>();
        foreach (var (freedom, unknown) in held.Zip(unknowns))
        {
            if (part.Nodes.Contains(Skeleton.NodeOf(freedom)))
                terms.Add(ReactionTerm(part, component, freedom, unknown));
        }

        var loads = LoadsOn(part)
            .Where(load => load[component] != 0)
            .Select(load => LoadTerm(load, component))
            .ToList();
        terms.AddRange(loads.Count > MostLoads ? [new Sum(loads).Evaluated()] : loads);
        return new PartBalance(part, component, Equation.SumIsZero(terms));
    }

    /// <summary>
    /// A reaction's term in one equation of a free body: the unknown times its cosine in a sum of forces, or times its
    /// signed lever arm in a sum of moments.
    /// </summary>
    /// <param name="component">The direction of the equation.</param>
    /// <param name="freedom">The freedom along which the reaction acts.</param>
    private Multiple ReactionTerm(FreePart part, int component, int freedom, Unknown reaction)
    {
        var arm = Skeleton.Nodes[Skeleton.NodeOf(freedom)].At - Skeleton.Nodes[part.About].At;
        var quantity = Quantity.ForceAlong(component) / reaction.Quantity;
        var scale = quantity == Quantity.Length ? Skeleton.Size : 1;
        var factor = RoundOff.Clean(UnitForceAlong(freedom).ActingAt(arm)[component], scale);
        return new Multiple(new Number(factor, quantity), reaction);
    }

    /// <summary>One component of a load. The moment of a force along one axis is that force times its arm.</summary>
    private static Term LoadTerm(SixVector load, int component)
    {
        var axes = Enumerable.Range(0, 3).Where(axis => load[axis] != 0).ToList();
        if (!Component.IsRotation(component) || axes.Count != 1)
            return new Number(load[component], Quantity.ForceAlong(component));

        // The force takes the moment's sign, so that the arm is written as a positive length.
        var force = Math.CopySign(load[axes[0]], load[component]);
        return new Number(force, Quantity.Force) * new Number(load[component] / force, Quantity.Length);
    }

    /// <summary>Each load on a part, reduced to the node that moments are taken about.</summary>
    private IEnumerable<SixVector> LoadsOn(FreePart part)
    {
        var origin = Skeleton.Nodes[part.About].At;
        var loads = new List<SixVector>();
        foreach (var (index, element) in Skeleton.Elements.Index())
        {
            var belongsToPart = part.Nodes.Contains(element.Start) || part.Nodes.Contains(element.End);
            if (!belongsToPart)
                continue;
            foreach (var load in statics.Loading.Member(index).Loads)
                loads.AddRange(ResultantsAbout(element, load, origin));
        }
        foreach (var node in part.Nodes.Order())
        {
            var load = Skeleton.AtNode(statics.Loading.Nodal, node);
            loads.AddRange(ByComponents(load, Skeleton.Nodes[node].At - origin));
        }
        return loads.Select(statics.RoundOff.Clean);
    }

    /// <summary>
    /// A member's load as forces with their moments about a point: one for each component of a point load in global
    /// axes, and a single resultant for any other.
    /// </summary>
    private static IEnumerable<SixVector> ResultantsAbout(Element element, Load load, Vec origin)
    {
        if (load is PointLoad { Local: false } point)
            return ByComponents(point.Force, element.Point(point.At) - origin);
        var total = element.Axes.ToGlobal(new MemberLoading(element, [load]).Total);
        return [total.ActingAt(element.Origin - origin)];
    }

    /// <summary>
    /// A force at the end of an arm, split into its six components, each with its moment about the arm's origin, so
    /// that each has one lever arm.
    /// </summary>
    private static IEnumerable<SixVector> ByComponents(SixVector force, Vec arm) =>
        Enumerable.Range(0, 6).Select(component => (force[component] * SixVector.Unit(component)).ActingAt(arm));
}
