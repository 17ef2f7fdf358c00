namespace Lintel;

/// <summary>
/// The greatest and least values of one effect at every section, exactly. It shows as a drawing. Pick a member to read
/// it: <c>Moment["AB"].MaxAt(2)</c>.
/// </summary>
public sealed class EnvelopeDiagram
{
    private readonly Diagram[] cases;

    /// <summary>The greatest and the least values of a diagram over all the combinations.</summary>
    /// <param name="pick">Takes that diagram from one load case's solution.</param>
    internal EnvelopeDiagram(Scenarios scenarios, Func<Solution, Diagram> pick)
    {
        Scenarios = scenarios;
        cases = [.. scenarios.Solutions.Select(pick)];
        Upper = Bound(sense: 1);
        Lower = Bound(sense: -1);
    }

    /// <summary>An envelope narrowed to one member.</summary>
    private EnvelopeDiagram(EnvelopeDiagram whole, int member)
    {
        Scenarios = whole.Scenarios;
        cases = whole.cases;
        Upper = whole.Upper.Of(member);
        Lower = whole.Lower.Of(member);
    }

    /// <summary>
    /// A copy with the signs that are drawn, which follow each run of beams that continue one another, whichever way
    /// each beam was entered.
    /// </summary>
    private EnvelopeDiagram(EnvelopeDiagram inOwnAxes, MemberRuns runs)
    {
        Scenarios = inOwnAxes.Scenarios;
        cases = Array.ConvertAll(inOwnAxes.cases, diagram => diagram.WithRunSigns(runs));
        Upper = Bound(sense: 1);
        Lower = Bound(sense: -1);
    }

    /// <summary>The greatest value anywhere.</summary>
    public Governing Max => GoverningAt(Upper.Max, sense: 1);

    /// <summary>The least value anywhere.</summary>
    public Governing Min => GoverningAt(Lower.Min, sense: -1);

    internal Scenarios Scenarios { get; }

    internal Diagram Upper { get; }

    internal Diagram Lower { get; }

    internal Effect Effect => Upper.Effect;

    /// <summary>The size of the <see cref="Largest"/> extreme.</summary>
    internal double Peak => Math.Max(Upper.Max.Value, -Lower.Min.Value);

    /// <summary>The extreme of greatest size.</summary>
    internal Governing Largest => Upper.Max.Value >= -Lower.Min.Value ? Max : Min;

    /// <summary>The envelope of one member.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public EnvelopeDiagram this[string member] => new(this, Scenarios.Skeleton.ElementIndex(member));

    /// <summary>The greatest value just after a distance from the member's start.</summary>
    /// <exception cref="LintelException">
    /// This envelope has several members, or the distance is beyond the member.
    /// </exception>
    public Governing MaxAt(double x) => GoverningAt(OrdinateAt(Upper, x), sense: 1);

    /// <summary>The least value just after a distance from the member's start.</summary>
    /// <exception cref="LintelException">
    /// This envelope has several members, or the distance is beyond the member.
    /// </exception>
    public Governing MinAt(double x) => GoverningAt(OrdinateAt(Lower, x), sense: -1);

    /// <summary>The least and the greatest value in one line.</summary>
    public override string ToString()
    {
        string Value(Ordinate ordinate) =>
            Summary.Value(ordinate.Value, Effect.Quantity, Scenarios.Skeleton.Model.Notation);
        var symbol = StandardSymbols.OfEffect(Effect, Scenarios.Skeleton.Kind);
        return $"Envelope of {symbol}: from {Value(Lower.Min)} to {Value(Upper.Max)}";
    }

    /// <summary>
    /// This envelope with the signs that are drawn, which follow each run of beams that continue one another. Where
    /// that changes a member's sign, its bounds swap.
    /// </summary>
    internal EnvelopeDiagram WithRunSigns(MemberRuns runs)
    {
        var whole = new EnvelopeDiagram(this, runs);
        return Upper.Only is { } member ? new EnvelopeDiagram(whole, member) : whole;
    }

    /// <summary>
    /// The positive local maxima of a member's upper bound, and the negative local minima of its lower.
    /// </summary>
    internal IEnumerable<Ordinate> LocalPeaks(int member) =>
        LocalPeaks(Upper, member, sense: 1).Concat(LocalPeaks(Lower, member, sense: -1));

    /// <summary>The positive local maxima of a bound for a sense of 1, or its negative local minima for -1.</summary>
    private static IEnumerable<Ordinate> LocalPeaks(Diagram bound, int member, int sense)
    {
        double Excess(Ordinate ordinate, Ordinate other) => sense * RoundOff.Sum(ordinate.Value, -other.Value);

        // A level bound has its peak in its middle.
        var keys = bound.KeyOrdinates(member);
        if (keys.TrueForAll(key => Excess(key, keys[0]) == 0))
            keys = [new Ordinate(bound, keys[0].Member, keys[^1].At / 2, keys[0].Value)];
        foreach (var (index, key) in keys.Index())
        {
            var rose = index == 0 || Excess(key, keys[index - 1]) > 0;
            var risesNoMore = index == keys.Count - 1 || Excess(key, keys[index + 1]) >= 0;
            if (sense * key.Value > 0 && rose && risesNoMore)
                yield return key;
        }
    }

    private static Ordinate OrdinateAt(Diagram bound, double x) =>
        new(bound, bound.Skeleton.Elements[bound.Members.First()].Name, x, bound.At(x));

    /// <summary>The combination that causes an ordinate of the upper bound (sense 1) or of the lower (-1).</summary>
    private Governing GoverningAt(Ordinate ordinate, int sense)
    {
        var member = Scenarios.Skeleton.ElementIndex(ordinate.Member);
        var bound = ordinate.Diagram.Of(member);
        // At a jump the bound has two values, so find which side the ordinate was read on.
        var missBefore = Math.Abs(bound.Before(ordinate.At) - ordinate.Value);
        var missAfter = Math.Abs(bound.At(ordinate.At) - ordinate.Value);
        var place = new GoverningPlace(bound.Effect, member, ordinate.At, Before: missBefore < missAfter);
        return new Governing(Scenarios, Array.ConvertAll(cases, place.Read), sense, place);
    }

    /// <summary>
    /// The upper bound (sense 1) or the lower (-1) as a diagram. Each member's curve is found when it is first needed.
    /// </summary>
    private Diagram Bound(int sense)
    {
        var linear = cases.Sum(diagram => diagram.RoundOff.Linear);
        var angular = cases.Sum(diagram => diagram.RoundOff.Angular);
        var curves = new Piecewise?[Scenarios.Skeleton.Elements.Length];
        Piecewise CurveOf(int member) => curves[member] ??= BoundOf(member, sense);
        return new Diagram(Scenarios.Skeleton, cases[0].Effect, CurveOf, new RoundOff(linear, angular), cases[0].Only);
    }

    /// <summary>
    /// One member's upper bound for a sense of 1, or its lower bound for -1, exactly. It is cut wherever the governing
    /// combination may change, so that each piece is one combination's polynomial.
    /// </summary>
    private Piecewise BoundOf(int member, int sense)
    {
        var curves = Array.ConvertAll(cases, diagram => diagram.Curve(member));
        var pieces = curves.SelectMany(curve => curve.Pieces).ToList();
        var length = curves[0].To;
        var degree = pieces.Max(piece => piece.Terms.Length) - 1;
        Piecewise Fit(double[] breaks, Func<double[], double> ofCases) =>
            Piecewise.Fit(breaks, degree, at => ofCases(Array.ConvertAll(curves, curve => curve.After(at))));

        // Within a family, the worst option can change only where two that exclude each other give the same value.
        var ownBreaks = Piecewise.Breaks(length, pieces.Select(piece => piece.From));
        var crossings = new List<double>();
        foreach (var (first, second) in Scenarios.Families.SelectMany(family => family.Rivals()))
            crossings.AddRange(Fit(ownBreaks, values => first.Combine(values) - second.Combine(values)).Zeros());
        var allBreaks = Piecewise.Breaks(length, ownBreaks.Concat(crossings));

        // It also changes where the worst named combination overtakes the worst of those made from groups.
        if (Scenarios.Families is [var named, var grouped])
        {
            var lead = Fit(allBreaks, values => named.Bound(values, sense) - grouped.Bound(values, sense));
            allBreaks = Piecewise.Breaks(length, allBreaks.Concat(lead.Zeros()));
        }
        return Fit(allBreaks, values => sense * Scenarios.Families.Max(family => family.Bound(values, sense)));
    }
}
