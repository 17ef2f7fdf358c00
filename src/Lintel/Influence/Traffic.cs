namespace Lintel;

/// <summary>A live load that can stand anywhere on a path: axles at fixed spacings, a uniform load of any extent, or both. Weights are positive.</summary>
public sealed class Traffic
{
    private Traffic(double[] loads, double[] offsets, double lane) => (Loads, Offsets, Lane) = (loads, offsets, lane);

    internal double[] Loads { get; }

    /// <summary>How far each axle is behind the first.</summary>
    internal double[] Offsets { get; }

    internal double Lane { get; }

    /// <summary>A downward load of <paramref name="w"/> per length, which covers whatever stretches are worst.</summary>
    /// <exception cref="LintelException">The load is not positive.</exception>
    public static Traffic Uniform(double w) => new Traffic([], [], 0).AndUniform(w);

    /// <summary>A train of downward axle loads, which may face either way and may stand partly off the path.</summary>
    /// <param name="spacings">The distance from each axle to the next.</param>
    /// <exception cref="LintelException">A load or spacing is not positive, or the spacings are not one fewer than the loads.</exception>
    public static Traffic Axles(double[] loads, params double[] spacings)
    {
        var total = 0.0;
        return spacings.Length != loads.Length - 1
            ? throw new LintelException("traffic.spacings", loads.Length, spacings.Length)
            : new([.. loads.Select(Positive)], [0, .. spacings.Select(spacing => total += Positive(spacing))], 0);
    }

    /// <summary>These axles together with a uniform load, which lies under them too.</summary>
    /// <exception cref="LintelException">The load is not positive.</exception>
    public Traffic AndUniform(double w) => new(Loads, Offsets, Lane + Positive(w));

    private static double Positive(double value) =>
        value is > 0 and < 1e30 ? value : throw new LintelException("traffic.positive", value);
}

/// <summary>Where some traffic must stand to make a response greatest, and where to make it least. It shows both, drawn.</summary>
public sealed class WorstPlacing
{
    internal WorstPlacing(InfluenceLine line, Traffic traffic)
    {
        (Line, Traffic) = (line, traffic);

        // With the train at x the response is a piecewise polynomial in x, so its extremes are found exactly.
        var trials = (
            from way in traffic.Loads.Length > 1 ? (int[])[1, -1]
            : traffic.Loads.Length > 0 ? [1]
            : []
            let shifts = traffic.Offsets.Select(offset => way > 0 ? offset : traffic.Offsets[^1] - offset).ToArray()
            let breaks = Piecewise.Breaks(
                line.Length + traffic.Offsets[^1],
                line.Curve.Pieces.Select(piece => piece.From)
                    .Append(line.Length)
                    .SelectMany(_ => shifts, (corner, shift) => corner + shift)
            )
            from piece in Piecewise
                .Fit(breaks, line.Path.Degree, x => Under(shifts, x, x).Sum(axle => axle.Load * axle.Ordinate))
                .Pieces
            from point in new Piecewise([piece]).Candidates()
            select (shifts, point.At, Middle: piece.Position(0), point.Value)
        ).ToList();
        Placing Place(int sign)
        {
            var (best, area) = (
                trials.Select(trial => sign * trial.Value).DefaultIfEmpty().Max(),
                sign > 0 ? line.PositiveArea : line.NegativeArea
            );
            var axles =
                line.Clean(best / Math.Max(traffic.Loads.Sum(), double.Epsilon)) <= 0
                    ? []
                    : trials
                        .Where(trial => sign * trial.Value >= best * (1 - 1e-12))
                        .Select(trial => Under(trial.shifts, trial.At, trial.Middle).OrderBy(axle => axle.At).ToList())
                        .First();
            return new Placing(sign, axles, area, axles.Sum(axle => axle.Load * axle.Ordinate) + traffic.Lane * area);
        }

        (Greatest, Least) = (Place(1), Place(-1));
    }

    /// <summary>The greatest value of the response. It is 0 if the traffic cannot make it positive.</summary>
    public double Max => Greatest.Value;

    /// <summary>The least value. It is 0 if the traffic cannot make it negative.</summary>
    public double Min => Least.Value;

    internal InfluenceLine Line { get; }

    internal Traffic Traffic { get; }

    internal Placing Greatest { get; }

    internal Placing Least { get; }

    /// <summary>The axles on the path with the train at x. One that is on a jump or an end stays on the side that it has with the train at <paramref name="near"/>.</summary>
    private IEnumerable<(double At, double Load, double Ordinate)> Under(double[] shifts, double x, double near) =>
        from axle in shifts.Zip(Traffic.Loads)
        where near > axle.First && near - axle.First < Line.Length
        let at = Math.Clamp(x - axle.First, 0, Line.Length)
        select (at, axle.Second, Line.Clean(near < x ? Line.Curve.Before(at) : Line.Curve.After(at)));
}
