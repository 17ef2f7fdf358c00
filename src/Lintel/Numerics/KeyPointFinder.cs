namespace Lintel.Numerics;

/// <summary>
/// Picks the points of a curve that deserve a label: its ends, and wherever it jumps, turns or kinks.
/// </summary>
internal sealed class KeyPointFinder
{
    /// <summary>Points closer than this share of the longest piece would get one label.</summary>
    private const double SameLabel = 1e-5;

    private readonly Piecewise curve;
    private readonly Func<double, double> clean;
    private readonly List<(double At, double Value)> candidates;
    private readonly double samePlace;
    private readonly double negligible;

    /// <param name="clean">Makes round-off 0.</param>
    public KeyPointFinder(Piecewise curve, Func<double, double> clean)
    {
        this.curve = curve;
        this.clean = clean;
        candidates = [.. curve.Candidates()];
        samePlace = SameLabel * curve.Pieces.Max(piece => piece.To - piece.From);
        negligible = Tolerance.Negligible * candidates.Max(point => Math.Abs(point.Value));
    }

    /// <summary>
    /// The points that deserve a label, in order: the curve's two ends, and its jumps, kinks, peaks and troughs.
    /// </summary>
    public List<(double At, double Value)> Find()
    {
        var points = WithoutRepeats();
        var keys = new List<(double At, double Value)>();
        foreach (var (i, (at, value)) in points.Index())
        {
            var isEnd = i == 0 || i == points.Count - 1;
            if (isEnd || IsKeyBetweenEnds(points[i - 1].Value, at, value, points[i + 1].Value))
                keys.Add((at, clean(value)));
        }
        return keys;
    }

    /// <summary>
    /// The curve's possible extremes in order, without any that repeats the place and value of the one before it, or
    /// lies at the far end. The first and last are always kept.
    /// </summary>
    private List<(double At, double Value)> WithoutRepeats()
    {
        List<(double At, double Value)> points = [candidates[0]];
        for (var i = 1; i < candidates.Count - 1; i++)
        {
            var point = candidates[i];
            var previous = candidates[i - 1];
            var isNew = point.At - previous.At > samePlace || Differ(point.Value, previous.Value);
            if (isNew && point.At < curve.To - samePlace)
                points.Add(point);
        }
        points.Add(candidates[^1]);
        return points;
    }

    /// <summary>Whether two values of the curve differ by more than round-off.</summary>
    private bool Differ(double first, double second) => Math.Abs(clean(first - second)) > negligible;

    /// <summary>Whether a point is a jump, kink, peak or trough, and clear of the start, which has its label.</summary>
    private bool IsKeyBetweenEnds(double previous, double at, double value, double next)
    {
        var isClearOfStart = at > curve.From + samePlace;
        return isClearOfStart && (JumpsOrKinks(at) || IsPeakOrTrough(previous, value, next));
    }

    /// <summary>Whether a value is above both its neighbours or below both, by more than round-off.</summary>
    private bool IsPeakOrTrough(double previous, double value, double next)
    {
        var isPeak = value > previous && value > next;
        var isTrough = value < previous && value < next;
        return (isPeak || isTrough) && Differ(value, previous) && Differ(value, next);
    }

    /// <summary>Whether the curve's value, or its slope, changes abruptly at a point.</summary>
    private bool JumpsOrKinks(double at)
    {
        var before = curve.Before(at);
        var after = curve.After(at);
        var step = samePlace / 10;
        var riseBefore = before - curve.Before(at - step);
        var riseAfter = curve.After(at + step) - after;
        return Differ(before, after) || Differ(riseAfter, riseBefore);
    }
}
