using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>
/// The greatest and least moment and shear along a path, as some traffic takes every position on it while the structure's
/// own loads stay. Each section's values are exact, from its influence lines; the drawing joins them with straight lines.
/// </summary>
public sealed class MovingEnvelope
{
    private const int MostSections = 240;

    private readonly Solution permanent;

    internal MovingEnvelope(Model model, string path, Traffic traffic)
    {
        (Path, Traffic) = (new LoadPath(model, path), traffic);
        permanent = Path.Solve(model.Loads.Items);
        if (Path.Legs.Find(leg => !leg.Element.IsBeam) is { } bar)
            throw new LintelException("traffic.bar", bar.Element.Name);
        var count = 2 * Math.Clamp(MostSections / Path.Legs.Count / 2, 2, 12);
        Sections =
        [
            .. from leg in Path.Legs
            let loaded = permanent
                .State.Loading.Member(leg.Index)
                .Loads.OfType<PointLoad>()
                .SelectMany(load => new[] { load.At - 1e-9 * leg.Element.Length, load.At })
            from at in Piecewise.Breaks(
                leg.Element.Length,
                Enumerable.Range(1, count - 1).Select(i => leg.Element.Length * i / count).Concat(loaded)
            )
            let moment = Range(leg, at, Response.Moment, permanent.Moment)
            let shear = Range(leg, at, Response.Shear, permanent.Shear)
            select new SectionRange(leg, at, moment.Max, moment.Min, shear.Max, shear.Min),
        ];
    }

    /// <summary>The absolute maximum moment: the greatest at any section, with its member and its distance from that member's start.</summary>
    public (string Member, double At, double Value) MaxMoment => Peaks.MaxBy(peak => peak.Value);

    /// <summary>The least, most hogging, moment at any section.</summary>
    public (string Member, double At, double Value) MinMoment =>
        Path.Legs.Select(leg => Peak(leg, -1)).MinBy(peak => peak.Value);

    /// <summary>The extremes at each section.</summary>
    public DataFrame Table =>
        new(
            new StringDataFrameColumn("member", Sections.Select(section => section.Leg.Element.Name)),
            new DoubleDataFrameColumn("x", Sections.Select(section => section.At)),
            new DoubleDataFrameColumn("Mmax", Sections.Select(section => section.MaxMoment)),
            new DoubleDataFrameColumn("Mmin", Sections.Select(section => section.MinMoment)),
            new DoubleDataFrameColumn("Vmax", Sections.Select(section => section.MaxShear)),
            new DoubleDataFrameColumn("Vmin", Sections.Select(section => section.MinShear))
        );

    /// <summary>The envelope of the bending moment.</summary>
    public Step Moment => new(this);

    /// <summary>The envelope of the shear.</summary>
    public Step Shear => new(this);

    /// <summary>The absolute maximum moment, with the traffic drawn where it causes that.</summary>
    public Step AbsoluteMaximum => new(this);

    internal LoadPath Path { get; }

    internal Traffic Traffic { get; }

    internal List<SectionRange> Sections { get; }

    /// <summary>The greatest moment in each member of the path.</summary>
    internal List<(string Member, double At, double Value)> Peaks =>
        field ??= Path.Legs.ConvertAll(leg => Peak(leg, 1));

    internal double PermanentMoment(string member, double at) => permanent.Moment[member].At(at);

    private (double Max, double Min) Range(
        Leg leg,
        double at,
        Func<string, double, Response> response,
        Diagram standing
    )
    {
        var (worst, own) = (
            new InfluenceLine(Path, response(leg.Element.Name, at)).Worst(Traffic),
            standing.Of(leg.Index).At(at)
        );
        return (RoundOff.Sum(own, worst.Max), RoundOff.Sum(own, worst.Min));
    }

    /// <summary>Searches between the sections on either side of each high one, by golden sections.</summary>
    private (string Member, double At, double Value) Peak(Leg leg, int sign)
    {
        double Height(double at) =>
            Range(leg, at, Response.Moment, permanent.Moment) is var (max, min) && sign > 0 ? max : -min;
        var points = Sections
            .Where(section => section.Leg == leg)
            .Select(section => (section.At, Value: sign > 0 ? section.MaxMoment : -section.MinMoment))
            .ToList();
        var best = points.MaxBy(point => point.Value);
        var (high, ratio) = (best.Value - 0.004 * Math.Abs(best.Value), (Math.Sqrt(5) - 1) / 2);
        foreach (
            var (left, right) in points
                .Zip(points.Skip(1))
                .Where(pair => Math.Max(pair.First.Value, pair.Second.Value) > high)
                .OrderByDescending(pair => pair.First.Value + pair.Second.Value)
                .Take(4)
                .ToList()
        )
        {
            var (from, to) = (left.At, right.At);
            var (inner, outer) = (
                (At: to - ratio * (to - from), Value: Height(to - ratio * (to - from))),
                (At: from + ratio * (to - from), Value: Height(from + ratio * (to - from)))
            );
            for (var step = 0; step < 26; step++)
                if (inner.Value > outer.Value)
                    (to, outer, inner) = (
                        outer.At,
                        inner,
                        (outer.At - ratio * (outer.At - from), Height(outer.At - ratio * (outer.At - from)))
                    );
                else
                    (from, inner, outer) = (
                        inner.At,
                        outer,
                        (inner.At + ratio * (to - inner.At), Height(inner.At + ratio * (to - inner.At)))
                    );
            best = inner.Value > best.Value + 1e-10 * Math.Abs(best.Value) ? inner : best;
        }
        return (leg.Element.Name, best.At, sign * best.Value + 0.0);
    }
}
