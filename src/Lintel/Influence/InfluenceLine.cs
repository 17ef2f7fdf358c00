using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>
/// A response to a unit downward load, as an exact function of the load's distance along a path. It shows as a drawing.
/// </summary>
public sealed class InfluenceLine
{
    /// <summary>A line is fitted to the shape, which makes its round-off up to this many times the shape's.</summary>
    private const double RoundOffGrowth = 10;

    private readonly double roundOff;

    /// <summary>
    /// By Müller-Breslau's principle, the line is the upward displacement along the path when the response's release is
    /// opened by one unit.
    /// </summary>
    internal InfluenceLine(LoadPath path, Response response)
    {
        Path = path;
        Response = response;
        Shape = path.Shape(response);
        Curve = path.Lift(Shape);
        roundOff = RoundOffGrowth * Shape.RoundOff.Linear;
    }

    /// <summary>The length of the path.</summary>
    public double Length => Path.Length;

    /// <summary>The greatest ordinate and its distance along the path.</summary>
    public (double At, double Value) Max => Candidates.MaxBy(point => point.Value);

    /// <summary>The least ordinate and its distance along the path.</summary>
    public (double At, double Value) Min => Candidates.MinBy(point => point.Value);

    /// <summary>The distances at which the line changes sign, or meets or leaves zero.</summary>
    public IReadOnlyList<double> Zeros => [.. Stretches.SelectMany(EndsAtZero).Distinct()];

    /// <summary>The area under the positive parts of the line.</summary>
    public double PositiveArea => Stretches.Sum(stretch => Math.Max(stretch.Area, 0));

    /// <summary>The area of the negative parts, which is negative.</summary>
    public double NegativeArea => Stretches.Sum(stretch => Math.Min(stretch.Area, 0));

    /// <summary>The ordinates at the ends, corners and peaks, and on both sides of each jump.</summary>
    public DataFrame Table =>
        new(
            new DoubleDataFrameColumn("x", KeyPoints.Select(point => point.At)),
            new DoubleDataFrameColumn("ordinate", KeyPoints.Select(point => point.Value))
        );

    /// <summary>
    /// How the line follows from the principle of Müller-Breslau: the release, the unit action, the deflected shape
    /// and its scale.
    /// </summary>
    public Step Working => new InfluenceWorkingStep(this);

    /// <summary>The line as a chart that shows its ordinate under the pointer.</summary>
    public Step Chart => new InfluenceChartStep(this);

    internal LoadPath Path { get; }

    internal Response Response { get; }

    /// <summary>
    /// The structure with the response's release opened by one unit. Its upward displacements are the line.
    /// </summary>
    internal Solution Shape { get; }

    /// <summary>The ordinate, as a function of the distance along the path.</summary>
    internal Piecewise Curve { get; }

    internal List<(double At, double Value)> KeyPoints => field ??= Curve.KeyPoints(Clean);

    /// <summary>The stretches over which the line is all positive or all negative, with their areas.</summary>
    internal List<LineStretch> Stretches => field ??= FindStretches();

    /// <summary>The size of the largest ordinate.</summary>
    internal double Peak => Math.Max(Max.Value, -Min.Value);

    /// <summary>Every point at which an extreme can lie.</summary>
    private IEnumerable<(double At, double Value)> Candidates =>
        Curve.Candidates().Select(point => (point.At, Clean(point.Value)));

    /// <summary>The ordinate with the load at a distance along the path. At a jump it is the one just after.</summary>
    /// <exception cref="LintelException">The distance is beyond the path.</exception>
    public double At(double distance) => Clean(Curve.After(Path.Within(distance)));

    /// <summary>The ordinate just before a distance, which differs from <see cref="At"/> at a jump.</summary>
    /// <exception cref="LintelException">The distance is beyond the path.</exception>
    public double Before(double distance) => Clean(Curve.Before(Path.Within(distance)));

    /// <summary>The unit load drawn at a distance along the path, with its ordinate marked.</summary>
    /// <exception cref="LintelException">The distance is beyond the path.</exception>
    public Step LoadAt(double distance) => new UnitLoadAtStep(this, Path.Within(distance));

    /// <summary>The placings of some traffic that make this response greatest and least.</summary>
    public WorstPlacing Worst(Traffic traffic) => new(this, traffic);

    /// <summary>The response and its extreme ordinates in one line.</summary>
    public override string ToString()
    {
        string Written((double At, double Value) peak)
        {
            var ordinate = Summary.Value(peak.Value, Response.OrdinateQuantity, Path.Notation);
            return $"{ordinate} at {Summary.Value(peak.At, Quantity.Length, Path.Notation)}";
        }
        return Summary.Of($"Influence line of {Response.Description}", $"max {Written(Max)}", $"min {Written(Min)}");
    }

    /// <summary>An ordinate, or 0 where it is round-off.</summary>
    internal double Clean(double value) => Math.Abs(value) <= roundOff ? 0 : value;

    /// <summary>Those of a stretch's two ends at which the ordinate is zero.</summary>
    private IEnumerable<double> EndsAtZero(LineStretch stretch)
    {
        if (At(stretch.From) == 0)
            yield return stretch.From;
        if (Before(stretch.To) == 0)
            yield return stretch.To;
    }

    /// <summary>Integrates between corners and zeros, and joins neighbouring stretches of the same sign.</summary>
    private List<LineStretch> FindStretches()
    {
        var integral = Curve.Integral();
        var breaks = CornersAndZeros();
        var stretches = new List<LineStretch>();
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            var area = integral.Before(to) - integral.After(from);
            var meanOrdinate = area / (to - from);

            // Where the line is zero but for round-off, it has no sign and so no stretch.
            if (Clean(meanOrdinate) == 0)
                continue;

            // The last stretch grows if it ends here and its area has the same sign.
            if (stretches is [.., var last] && last.To == from && last.Area * area > 0)
                stretches[^1] = new LineStretch(last.From, to, last.Area + area);
            else
                stretches.Add(new LineStretch(from, to, area));
        }
        return stretches;
    }

    /// <summary>The places between which the line is smooth and has one sign.</summary>
    private double[] CornersAndZeros()
    {
        // Round-off moves a zero that lies on a corner a little to one side of it.
        var corners = Curve.Pieces.Select(piece => piece.From).Append(Length).ToList();
        bool IsOnCorner(double zero) => corners.Exists(corner => Math.Abs(corner - zero) <= Tolerance.Unseen * Length);
        return Piecewise.Breaks(Length, corners.Concat(Curve.Zeros().Where(zero => !IsOnCorner(zero))));
    }
}
