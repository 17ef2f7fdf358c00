using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>A value of a diagram, with the member that it is on and its distance from that member's start.</summary>
public sealed class Ordinate
{
    internal Ordinate(Diagram diagram, string member, double at, double value) =>
        (Diagram, Member, At, Value) = (diagram, member, at, value);

    /// <summary>The member's name.</summary>
    public string Member { get; }

    /// <summary>The distance from the member's start.</summary>
    public double At { get; }

    /// <summary>The value there.</summary>
    public double Value { get; }

    internal Diagram Diagram { get; }
}

/// <summary>
/// An internal force, slope or deflection as an exact function of distance along the members. It shows as a drawing.
/// Pick a member to read it: <c>Moment["AB"].At(2)</c>.
/// </summary>
public sealed class Diagram
{
    private readonly Func<int, Piecewise> curves;
    private readonly RoundOff roundOff;

    internal Diagram(
        Skeleton skeleton,
        Effect effect,
        Func<int, Piecewise> curves,
        RoundOff roundOff,
        int? only = null
    ) => (Skeleton, Effect, this.curves, this.roundOff, Only) = (skeleton, effect, curves, roundOff, only);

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

    internal RoundOff RoundOff => roundOff;

    /// <summary>The one member that this diagram has been narrowed to, if any.</summary>
    internal int? Only { get; }

    internal IEnumerable<int> Members => Only is { } only ? [only] : Enumerable.Range(0, Skeleton.Elements.Length);

    /// <summary>The value of greatest size.</summary>
    internal Ordinate Largest => Extreme(Math.Abs);

    private int Single =>
        Only
        ?? (
            Skeleton.Elements.Length == 1
                ? 0
                : throw new LintelException("result.whichMember", Skeleton.Elements[0].Name)
        );

    /// <summary>The diagram of one member.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public Diagram this[string member] => Of(Skeleton.ElementIndex(member));

    /// <summary>The value at a distance from the member's start. At a jump this is the value just after it.</summary>
    /// <exception cref="LintelException">This diagram has several members, or the distance is beyond the member.</exception>
    public double At(double x) => Clean(curves(Single).After(Within(x)));

    /// <summary>The value just before a distance, which differs from <see cref="At"/> at a jump.</summary>
    /// <exception cref="LintelException">This diagram has several members, or the distance is beyond the member.</exception>
    public double Before(double x) => Clean(curves(Single).Before(Within(x)));

    internal Diagram Of(int member) => new(Skeleton, Effect, curves, roundOff, member);

    internal Piecewise Curve(int member) => curves(member);

    internal double Clean(double value) => roundOff.Clean(Effect.Component, value);

    /// <summary>What a textbook would label: the ends, both sides of each jump, the corners and the peaks.</summary>
    internal List<Ordinate> KeyOrdinates(int member)
    {
        var (element, points) = (Skeleton.Elements[member], curves(member).KeyPoints(Clean));

        // On a foundation the waves never quite die, and the small ones are not worth a label.
        var faint = element.OnSoil ? 0.01 * points.Max(point => Math.Abs(point.Value)) : 0;
        return
        [
            .. points
                .Where((point, i) => i == 0 || i == points.Count - 1 || Math.Abs(point.Value) >= faint)
                .Select(point => new Ordinate(this, element.Name, point.At, point.Value)),
        ];
    }

    private double Within(double x) =>
        Checks.Within(Skeleton.Elements[Single].Name, Skeleton.Elements[Single].Length, x);

    /// <summary>The first place at which a measure of the value is, to round-off, greatest.</summary>
    private Ordinate Extreme(Func<double, double> measure)
    {
        var all = Members
            .SelectMany(member =>
                curves(member).Candidates().Select(point => (member, point.At, Value: Clean(point.Value)))
            )
            .ToList();
        var best = all.Max(point => measure(point.Value));
        var (member, at, value) = all.First(point => measure(point.Value) >= best - 1e-13 * Math.Abs(best));
        return new Ordinate(this, Skeleton.Elements[member].Name, at, value);
    }
}
