namespace Lintel.Trusses;

/// <summary>The point where the other cut bars meet, with the name of the node that is there, if one is.</summary>
internal sealed record RitterPoint(Vec At, string? Node);

/// <summary>The equation that holds one cut bar's force and no other, and its solution.</summary>
/// <param name="About">The point that moments are taken about, or null where forces are resolved instead.</param>
internal sealed record RitterEquation(Element Bar, RitterPoint? About, Equation Equation, Named Tension);

/// <summary>A cut through some bars of a truss, and the equilibrium of the part that it frees.</summary>
internal sealed class TrussCut
{
    /// <summary>
    /// Cuts a truss through some bars, keeps the side with fewer loads and reactions, and writes an equation for each
    /// cut bar whose force one equation can give.
    /// </summary>
    public TrussCut(DeterminateTruss truss, IEnumerable<Element> bars)
    {
        Truss = truss;
        Bars = [.. bars.Distinct()];
        var names = Bars.Select(bar => bar.Name).ToList();
        Part = SimplerSide() ?? throw new LintelException("truss.notSplit", names);
        Equations = [.. Bars.Select(EquationFor).OfType<RitterEquation>()];
        if (Equations.Count == 0)
            throw new LintelException("truss.noEquation", names);
    }

    public DeterminateTruss Truss { get; }

    public IReadOnlyList<Element> Bars { get; }

    /// <summary>The nodes of the free body.</summary>
    public HashSet<int> Part { get; }

    public IReadOnlyList<RitterEquation> Equations { get; }

    private Skeleton Skeleton => Truss.Skeleton;

    /// <summary>The end of a cut bar that lies in the free body.</summary>
    public int InnerEnd(Element bar) => Part.Contains(bar.Start) ? bar.Start : bar.End;

    /// <summary>The way that a cut bar in tension pulls on the free body.</summary>
    public Vec Pull(Element bar) => DeterminateTruss.Pull(bar, InnerEnd(bar));

    /// <summary>
    /// The side with fewer loads and reactions, or null where the bars do not divide the truss in two.
    /// </summary>
    private HashSet<int>? SimplerSide()
    {
        int[] ends = [Bars[0].Start, Bars[0].End];
        var sides = ends.Select(node => Skeleton.Reachable(node, bar => !Bars.Contains(bar)));
        bool IsCutOff(HashSet<int> side) => Bars.All(bar => side.Contains(bar.Start) != side.Contains(bar.End));
        return sides.Where(IsCutOff).MinBy(side => side.Sum(node => Truss.AppliedAt(node).Count));
    }

    /// <summary>
    /// The equation that gives one cut bar's force alone: moments about the point where the other cut bars meet, or
    /// forces across them where they are parallel. Null where there is none.
    /// </summary>
    private RitterEquation? EquationFor(Element bar)
    {
        var others = Bars.Where(other => other != bar).ToList();
        // The direction in which forces are resolved if there is no centre. A bar cut alone is resolved along itself.
        var across = others.Count == 0 ? bar.Axes.X : Upward(others[0].Axes.Y);
        var centre = MomentCentre(bar, others);

        // What a unit force adds to the equation: its lever arm, or its cosine.
        Number ArmOrCosine(Vec at, Vec way) =>
            centre is { } point
                ? new Number(ZeroIfNegligible((at - point).Cross(way).Z, Skeleton.Size), Quantity.Length)
                : new Number(ZeroIfNegligible(across.Dot(way), 1), Quantity.Ratio);

        var own = ArmOrCosine(bar.Origin, Pull(bar));
        bool EntersEquation(Element other) => ArmOrCosine(other.Origin, other.Axes.X).Value != 0;
        var dropsOutItself = own.Value == 0;
        if (dropsOutItself || others.Exists(EntersEquation))
            return null;

        var unknown = DeterminateTruss.UnknownTension(bar);
        List<Term> terms = [new Multiple(own, unknown)];
        foreach (var node in Part.Order())
        {
            foreach (var force in Truss.AppliedAt(node))
            {
                terms.Add(AppliedTerm(force.X, ArmOrCosine(Skeleton.Nodes[node].At, Vec.UnitX)));
                terms.Add(AppliedTerm(force.Y, ArmOrCosine(Skeleton.Nodes[node].At, Vec.UnitY)));
            }
        }

        var equation = new Equation(Sum.OfNonZero(terms), 0);
        var tension = new LinearSystem([equation], [unknown]).Solution[0];
        return new RitterEquation(bar, centre is null ? null : NamedPointAt(centre.Value), equation, tension);
    }

    private static Vec Upward(Vec direction) => direction.Y < 0 ? -direction : direction;

    private static double ZeroIfNegligible(double value, double scale) =>
        Math.Abs(value) <= Tolerance.Negligible * scale ? 0 : value;

    /// <summary>A force times its arm or cosine, with the sign on the force. A cosine of 1 is not written.</summary>
    private static Term AppliedTerm(double force, Number factor)
    {
        var signed = new Number(Math.Sign(factor.Value) * force, Quantity.Force);
        var size = new Number(Math.Abs(factor.Value), factor.Quantity);
        return size.Quantity == Quantity.Ratio && size.Value == 1 ? signed : signed * size;
    }

    /// <summary>
    /// A point that every other cut bar passes through, or null where resolving forces serves better.
    /// </summary>
    private Vec? MomentCentre(Element bar, List<Element> others)
    {
        if (others.Count == 0)
            return null;
        var first = others[0];
        var crossing = others.Find(other => !DeterminateTruss.AreParallel(other.Axes.X, first.Axes.X));
        if (crossing is not null)
        {
            // Go along the crossing bar until its offset from the first, along the first's y axis, is used up.
            var distance = (first.Origin - crossing.Origin).Dot(first.Axes.Y) / crossing.Axes.X.Dot(first.Axes.Y);
            return crossing.Origin + distance * crossing.Axes.X;
        }

        // Of two parallel bars, each is found by moments about an end of the other.
        var isParallelPair = others.Count == 1 && DeterminateTruss.AreParallel(bar.Axes.X, first.Axes.X);
        return isParallelPair ? Skeleton.Nodes[InnerEnd(first)].At : null;
    }

    /// <summary>A centre of moments, with the name of the node that is there, if any.</summary>
    private RitterPoint NamedPointAt(Vec place)
    {
        var node = Skeleton.Nodes.FirstOrDefault(node =>
            (node.At - place).Length < Tolerance.Negligible * Skeleton.Size
        );
        var cleaned = new Vec(RoundOff.Clean(place.X, Skeleton.Size), RoundOff.Clean(place.Y, Skeleton.Size));
        return new RitterPoint(cleaned, node?.Name);
    }
}
