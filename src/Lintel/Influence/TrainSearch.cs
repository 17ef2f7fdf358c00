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

    /// <summary>Lists every position of the train that could be the worst, facing one way and then the other.</summary>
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

        // Over the train's weight, a response is an ordinate of the line, which can be cleaned of round-off.
        var meanOrdinate = line.Clean(best / loads.Sum());
        if (meanOrdinate <= 0)
            return [];

        // Of positions that tie, the first is taken, so that round-off does not decide.
        var worst = trials.First(trial => sign * trial.Response >= best * (1 - Tolerance.Tie));
        return [.. AxlesOnPath(worst.Offsets, worst.Head, worst.InsidePiece).OrderBy(axle => axle.At)];
    }

    /// <summary>Adds every position that could be an extreme, for the train facing one way.</summary>
    /// <param name="offsets">How far each axle is behind the head of the train.</param>
    private void AddTrials(double[] offsets)
    {
        // The polynomial changes whenever an axle passes a corner of the line.
        var corners = line.Curve.Pieces.Select(piece => piece.From).Append(line.Length);
        var passings = corners.SelectMany(corner => offsets.Select(offset => corner + offset));
        var breaks = Piecewise.Breaks(line.Length + offsets.Max(), passings);

        double Response(double head) => AxlesOnPath(offsets, head, head).Sum(axle => axle.Load * axle.Ordinate);
        foreach (var piece in Piecewise.Fit(breaks, line.Path.Degree, Response).Pieces)
        {
            foreach (var (head, response) in new Piecewise([piece]).Candidates())
                trials.Add(new Trial(offsets, head, InsidePiece: piece.Position(0), response));
        }
    }

    /// <summary>The axles that are on the path, each with the ordinate under it.</summary>
    /// <param name="offsets">How far each axle is behind the head of the train.</param>
    /// <param name="head">The distance of that head along the path.</param>
    /// <param name="insidePiece">
    /// A position of the head close by, with no axle on a jump or an end of the line. It decides on which side of one
    /// an axle counts.
    /// </param>
    private IEnumerable<PlacedAxle> AxlesOnPath(double[] offsets, double head, double insidePiece)
    {
        for (var axle = 0; axle < loads.Length; axle++)
        {
            var isBeforeStart = insidePiece <= offsets[axle];
            var isPastEnd = insidePiece - offsets[axle] >= line.Length;
            if (isBeforeStart || isPastEnd)
                continue;
            var at = Math.Clamp(head - offsets[axle], 0, line.Length);
            var ordinate = insidePiece < head ? line.Curve.Before(at) : line.Curve.After(at);
            yield return new PlacedAxle(at, loads[axle], line.Clean(ordinate));
        }
    }

    /// <summary>One position of the train, and the response that it causes.</summary>
    /// <param name="Offsets">How far each axle is behind the head.</param>
    /// <param name="InsidePiece">A position inside the same polynomial piece, which tells the side of any jump.</param>
    private readonly record struct Trial(double[] Offsets, double Head, double InsidePiece, double Response);
}
