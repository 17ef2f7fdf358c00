using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>
/// The greatest and least moment and shear along a path, as some traffic takes every position on it while the
/// structure's own loads stay. Each section's values are exact, from its influence lines; the drawing joins them with
/// straight lines.
/// </summary>
public sealed class MovingEnvelope
{
    private const int MostSections = 240;

    /// <summary>A peak is sought beside each section that comes within this share of a member's highest.</summary>
    private const double NearlyHighest = 0.004;

    /// <summary>The most intervals of one member in which a peak is sought.</summary>
    private const int MostSearches = 4;

    /// <summary>
    /// Finds the range of moment and of shear at sections along the path, under the model's own loads plus the traffic
    /// at its worst.
    /// </summary>
    internal MovingEnvelope(Model model, string path, Traffic traffic)
    {
        Path = new LoadPath(model, path);
        Traffic = traffic;
        Permanent = Path.Solve(model.Loads.Items);
        if (Path.Legs.Find(leg => !leg.Element.IsBeam) is { } bar)
            throw new LintelException("traffic.bar", bar.Element.Name);

        foreach (var leg in Path.Legs)
        {
            foreach (var at in Stations(leg))
                Sections.Add(new SectionRange(leg, at, MomentRange(leg, at), ShearRange(leg, at)));
        }
    }

    /// <summary>
    /// The absolute maximum moment: the greatest at any section, with its member and its distance from that member's
    /// start.
    /// </summary>
    public (string Member, double At, double Value) MaxMoment => Peaks.MaxBy(peak => peak.Value);

    /// <summary>The least, most hogging, moment at any section.</summary>
    public (string Member, double At, double Value) MinMoment =>
        Path.Legs.Select(leg => Peak(leg, -1)).MinBy(peak => peak.Value);

    /// <summary>The extremes at each section.</summary>
    public DataFrame Table =>
        new(
            new StringDataFrameColumn("member", Sections.Select(section => section.Leg.Element.Name)),
            new DoubleDataFrameColumn("x", Sections.Select(section => section.At)),
            new DoubleDataFrameColumn("Mmax", Sections.Select(section => section.Moment.Max)),
            new DoubleDataFrameColumn("Mmin", Sections.Select(section => section.Moment.Min)),
            new DoubleDataFrameColumn("Vmax", Sections.Select(section => section.Shear.Max)),
            new DoubleDataFrameColumn("Vmin", Sections.Select(section => section.Shear.Min))
        );

    /// <summary>The envelope of the bending moment.</summary>
    public Step Moment => new TrafficEnvelopeStep(this, new Effect(Component.Rz));

    /// <summary>The envelope of the shear.</summary>
    public Step Shear => new TrafficEnvelopeStep(this, new Effect(Component.Y));

    /// <summary>The absolute maximum moment, with the traffic drawn where it causes that.</summary>
    public Step AbsoluteMaximum => new AbsoluteMaximumStep(this);

    internal LoadPath Path { get; }

    internal Traffic Traffic { get; }

    /// <summary>The structure under its own loads.</summary>
    internal Solution Permanent { get; }

    internal List<SectionRange> Sections { get; } = [];

    /// <summary>The greatest moment in each member of the path.</summary>
    internal List<(string Member, double At, double Value)> Peaks =>
        field ??= Path.Legs.ConvertAll(leg => Peak(leg, 1));

    /// <summary>The extreme moments in one line.</summary>
    public override string ToString()
    {
        string Written((string Member, double At, double Value) peak) =>
            $"{Summary.Value(peak.Value, Quantity.Moment, Path.Notation)} in {peak.Member}";
        return Summary.Of("Moving envelope", $"max M {Written(MaxMoment)}", $"min M {Written(MinMoment)}");
    }

    /// <summary>The sections of a member: evenly spaced, and on both sides of each permanent point load.</summary>
    private double[] Stations(Leg leg)
    {
        // An even number of parts puts a section at midspan.
        var parts = 2 * Math.Clamp(MostSections / Path.Legs.Count / 2, 2, 12);
        var length = leg.Element.Length;
        var stations = Enumerable.Range(1, parts - 1).Select(part => length * part / parts).ToList();
        foreach (var load in Permanent.State.Loading.Member(leg.Index).Loads.OfType<PointLoad>())
            stations.AddRange(load.At - Tolerance.Negligible * length, load.At);
        return Piecewise.Breaks(length, stations);
    }

    private TrafficRange MomentRange(Leg leg, double at) =>
        RangeWithTraffic(Response.Moment(leg.Element.Name, at), Permanent.Moment.Of(leg.Index).At(at));

    private TrafficRange ShearRange(Leg leg, double at) =>
        RangeWithTraffic(Response.Shear(leg.Element.Name, at), Permanent.Shear.Of(leg.Index).At(at));

    /// <summary>
    /// The greatest and least of a response: its permanent value plus the worst that the traffic adds.
    /// </summary>
    private TrafficRange RangeWithTraffic(Response response, double permanent)
    {
        var worst = new InfluenceLine(Path, response).Worst(Traffic);
        return new TrafficRange(RoundOff.Sum(permanent, worst.Max), RoundOff.Sum(permanent, worst.Min));
    }

    /// <summary>A member's greatest (1) or least (-1) moment, which may lie between two of its sections.</summary>
    internal (string Member, double At, double Value) Peak(Leg leg, int sign)
    {
        var sections = Sections.FindAll(section => section.Leg == leg);

        // Times the sign, the least moment is a peak too, so one search serves for both.
        var heights = sections.ConvertAll(section => (section.At, Value: sign * section.Moment.Bound(sign)));
        var best = heights.MaxBy(point => point.Value);

        // Search between the pairs of neighbouring sections that come near the best.
        var high = best.Value - NearlyHighest * Math.Abs(best.Value);
        var promising = heights
            .Zip(heights.Skip(1))
            .Where(pair => Math.Max(pair.First.Value, pair.Second.Value) > high)
            .OrderByDescending(pair => pair.First.Value + pair.Second.Value);

        foreach (var (left, right) in promising.Take(MostSearches))
        {
            var peak = GoldenSection.Peak(at => sign * MomentRange(leg, at).Bound(sign), left.At, right.At);
            var isClearlyHigher = peak.Value > best.Value + Tolerance.Negligible * Math.Abs(best.Value);
            if (isClearlyHigher)
                best = peak;
        }

        // Adding 0 turns -0 into 0.
        return (leg.Element.Name, best.At, sign * best.Value + 0.0);
    }
}
