namespace Lintel.Influence;

/// <summary>
/// Finds where a train of axles does most. With its head at x the response is a piecewise polynomial in x, so its
/// extremes are found exactly.
/// </summary>
internal sealed class TrainSearch
{
    private readonly InfluenceLine line;
    private readonly double[] loads;
    private readonly List<Trial> trials = [];

    public TrainSearch(InfluenceLine line, Traffic traffic)
    {
        this.line = line;
        loads = traffic.Loads;
        if (loads.Length > 0)
            AddTrials(traffic.Offsets);
        if (loads.Length > 1)
            AddTrials(Array.ConvertAll(traffic.Offsets, offset => traffic.Offsets[^1] - offset));
    }

    /// <summary>The axles where the response is greatest (1) or least (-1); none if it never has that sign.</summary>
    public List<PlacedAxle> Worst(int sign)
    {
        if (trials.Count == 0)
            return [];
        var best = trials.Max(trial => sign * trial.Response);
        if (line.Clean(best / loads.Sum()) <= 0)
            return [];
        var worst = trials.First(trial => sign * trial.Response >= best * (1 - Tolerance.Tie));
        return [.. OnPath(worst.Offsets, worst.Head, worst.Near).OrderBy(axle => axle.At)];
    }

    /// <summary>Adds every position that could be an extreme, for the train facing one way.</summary>
    private void AddTrials(double[] offsets)
    {
        // The polynomial changes whenever an axle passes a corner of the line.
        var corners = line.Curve.Pieces.Select(piece => piece.From).Append(line.Length);
        var passings = corners.SelectMany(corner => offsets.Select(offset => corner + offset));
        var breaks = Piecewise.Breaks(line.Length + offsets.Max(), passings);

        double Response(double head) => OnPath(offsets, head, head).Sum(axle => axle.Load * axle.Ordinate);
        foreach (var piece in Piecewise.Fit(breaks, line.Path.Degree, Response).Pieces)
        {
            foreach (var (head, response) in new Piecewise([piece]).Candidates())
                trials.Add(new Trial(offsets, head, Near: piece.Position(0), response));
        }
    }

    /// <summary>
    /// The axles that are on the path. One on a jump or an end stays on the side that it has with the head of the
    /// train at <paramref name="near"/>.
    /// </summary>
    private IEnumerable<PlacedAxle> OnPath(double[] offsets, double head, double near)
    {
        for (var axle = 0; axle < loads.Length; axle++)
        {
            if (near <= offsets[axle] || near - offsets[axle] >= line.Length)
                continue;
            var at = Math.Clamp(head - offsets[axle], 0, line.Length);
            var ordinate = near < head ? line.Curve.Before(at) : line.Curve.After(at);
            yield return new PlacedAxle(at, loads[axle], line.Clean(ordinate));
        }
    }

    /// <param name="Offsets">How far each axle is behind the head.</param>
    /// <param name="Near">A position inside the same polynomial piece, which tells the side of any jump.</param>
    private readonly record struct Trial(double[] Offsets, double Head, double Near, double Response);
}
