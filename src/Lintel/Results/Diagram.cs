using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>
/// An internal force, slope or deflection as an exact function of distance along the members. It shows as a drawing.
/// Pick a member to read it: <c>Moment["AB"].At(2)</c>.
/// </summary>
public sealed class Diagram
{
    /// <summary>On a foundation the waves never quite die. Those below this share of the peak get no label.</summary>
    private const double FaintWave = 0.01;

    private readonly Func<int, Piecewise> curves;

    internal Diagram(Skeleton skeleton, Effect effect, Func<int, Piecewise> curves, RoundOff roundOff, int? only = null)
    {
        Skeleton = skeleton;
        Effect = effect;
        this.curves = curves;
        RoundOff = roundOff;
        Only = only;
    }

    /// <summary>The greatest value and its place: a true extreme, not the greatest of some samples.</summary>
    public Ordinate Max => Extreme(value => value);

    /// <summary>The least value and its place.</summary>
    public Ordinate Min => Extreme(value => -value);

    /// <summary>The value just inside the member's start.</summary>
    /// <exception cref="LintelException">This diagram has several members.</exception>
    public double Start => At(0);

    /// <summary>The value just inside the member's end.</summary>
    /// <exception cref="LintelException">This diagram has several members.</exception>
    public double End => At(Skeleton.Elements[Single].Length);

    /// <summary>The values at the members' ends, at their peaks and on both sides of each jump.</summary>
    public DataFrame Table
    {
        get
        {
            var rows = Members.SelectMany(KeyOrdinates).ToList();
            return new DataFrame(
                new StringDataFrameColumn("member", rows.Select(row => row.Member)),
                new DoubleDataFrameColumn("x", rows.Select(row => row.At)),
                new DoubleDataFrameColumn(Effect.Key(Skeleton.Kind), rows.Select(row => row.Value))
            );
        }
    }

    internal Skeleton Skeleton { get; }

    internal Effect Effect { get; }

    internal Symbol Symbol => StandardSymbols.OfEffect(Effect, Skeleton.Kind);

    internal Notation Notation => Skeleton.Model.Notation;

    internal RoundOff RoundOff { get; }

    /// <summary>The one member that this diagram has been narrowed to, if any.</summary>
    internal int? Only { get; }

    internal IEnumerable<int> Members => Only is { } only ? [only] : Enumerable.Range(0, Skeleton.Elements.Length);

    /// <summary>The value of greatest size.</summary>
    internal Ordinate Largest => Extreme(Math.Abs);

    /// <summary>The name that its member was asked for by, where that runs from the member's far end.</summary>
    private string? BackwardsName { get; init; }

    /// <summary>The member that a distance refers to, which must not be in doubt.</summary>
    private int Single
    {
        get
        {
            if (Only is null && Skeleton.Elements.Length != 1)
                throw new LintelException("result.whichMember", Skeleton.Elements[0].Name);
            var member = Skeleton.Elements[Only ?? 0].Member;
            if (BackwardsName is not null)
                throw new LintelException("result.backwards", BackwardsName, member.Name, member.From);
            return Only ?? 0;
        }
    }

    /// <summary>
    /// The diagram of one member. Its name may be given backwards, unless a place on it is then read.
    /// </summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public Diagram this[string member]
    {
        get
        {
            var name = Skeleton.Model.MemberEitherWay(member).Name;
            return new Diagram(Skeleton, Effect, curves, RoundOff, Skeleton.ElementIndex(name))
            {
                BackwardsName = name == member ? null : member,
            };
        }
    }

    /// <summary>The value at a distance from the member's start. At a jump this is the value just after it.</summary>
    /// <exception cref="LintelException">
    /// This diagram has several members, or the distance is beyond the member.
    /// </exception>
    public double At(double x) => Clean(curves(Single).After(Within(x)));

    /// <summary>The value just before a distance, which differs from <see cref="At"/> at a jump.</summary>
    /// <exception cref="LintelException">
    /// This diagram has several members, or the distance is beyond the member.
    /// </exception>
    public double Before(double x) => Clean(curves(Single).Before(Within(x)));

    /// <summary>Its extremes in one line.</summary>
    public override string ToString() => Summary.Of("Diagram", $"least {Min}", $"greatest {Max}");

    /// <summary>This diagram narrowed to one member, by its index.</summary>
    internal Diagram Of(int member) => new(Skeleton, Effect, curves, RoundOff, member);

    internal Piecewise Curve(int member) => curves(member);

    /// <summary>
    /// This diagram with the signs that are drawn, which do not depend on which way round each member was entered.
    /// Distances are still from each member's own start.
    /// </summary>
    internal Diagram WithRunSigns(MemberRuns runs)
    {
        Piecewise CurveOf(int member) => curves(member).Times(Effect.DrawnSign(runs, Skeleton.Elements[member]));

        return new Diagram(Skeleton, Effect, CurveOf, RoundOff, Only);
    }

    /// <summary>A value of this diagram, or 0 if it is only round-off.</summary>
    internal double Clean(double value) => RoundOff.Clean(Effect.Component, value);

    /// <summary>What a textbook would label: the ends, both sides of each jump, the corners and the peaks.</summary>
    internal List<Ordinate> KeyOrdinates(int member)
    {
        var element = Skeleton.Elements[member];
        var points = curves(member).KeyPoints(Clean);

        // On a foundation a diagram dies away in waves, of which the faint ones get no label.
        var faint = element.OnSoil ? FaintWave * points.Max(point => Math.Abs(point.Value)) : 0;

        var ordinates = new List<Ordinate>();
        foreach (var (index, point) in points.Index())
        {
            var isEnd = index == 0 || index == points.Count - 1;
            if (isEnd || Math.Abs(point.Value) >= faint)
                ordinates.Add(new Ordinate(this, element.Name, point.At, point.Value));
        }
        return ordinates;
    }

    /// <summary>A distance along the one member, which is refused if it lies beyond its ends.</summary>
    private double Within(double x) =>
        Checks.Within(Skeleton.Elements[Single].Name, Skeleton.Elements[Single].Length, x);

    /// <summary>
    /// The ordinate at which a measure of the value, such as its size, is greatest. Of those that tie, it is the first.
    /// </summary>
    private Ordinate Extreme(Func<double, double> measure)
    {
        var candidates = new List<Ordinate>();
        foreach (var member in Members)
        {
            foreach (var point in curves(member).Candidates())
                candidates.Add(new Ordinate(this, Skeleton.Elements[member].Name, point.At, Clean(point.Value)));
        }
        var best = candidates.Max(candidate => measure(candidate.Value));
        return candidates.First(candidate => measure(candidate.Value) >= best - Tolerance.Tie * Math.Abs(best));
    }
}
