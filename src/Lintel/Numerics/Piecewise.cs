namespace Lintel.Numerics;

/// <summary>A function of x that is a polynomial between its breaks and may jump at them.</summary>
internal sealed class Piecewise(IReadOnlyList<Piecewise.Piece> pieces)
{
    public IReadOnlyList<Piece> Pieces { get; } = pieces;

    public double From => Pieces[0].From;

    public double To => Pieces[^1].To;

    /// <summary>How near to a break a point counts as on it.</summary>
    private double Slack => 1e-12 * (To - From);

    /// <summary>The function whose pieces, of the given degree, interpolate another between the breaks.</summary>
    public static Piecewise Fit(IReadOnlyList<double> breaks, int degree, Func<double, double> function) =>
        new([
            .. breaks.Zip(breaks.Skip(1), (from, to) =>
                new Piece(from, to, Polynomial.Through(t => function((from + to + t * (to - from)) / 2), degree))
            ),
        ]);

    /// <summary>The points in order from 0 to <paramref name="length"/>, with near neighbours merged.</summary>
    public static double[] Breaks(double length, IEnumerable<double> points)
    {
        var (breaks, slack) = (new List<double> { 0 }, 1e-11 * length);
        foreach (var point in points.Order())
            if (point > breaks[^1] + slack && point < length - slack)
                breaks.Add(point);
        return [.. breaks, length];
    }

    /// <summary>The value just after x, or just before it at the far end.</summary>
    public double After(double x) => PieceAt(x + Slack).At(x);

    /// <summary>The value just before x, or just after it at the near end.</summary>
    public double Before(double x) => PieceAt(x - Slack).At(x);

    public Piecewise Times(double factor) =>
        new([.. Pieces.Select(piece => piece with { Terms = Array.ConvertAll(piece.Terms, term => factor * term) })]);

    /// <summary>The integral from the start, plus each jump from its place onward.</summary>
    public Piecewise Integral(IReadOnlyList<(double At, double Size)>? jumps = null)
    {
        var (sum, integral) = (0.0, new List<Piece>());
        foreach (var piece in Pieces)
        {
            double[] terms =
            [
                0,
                .. piece.Terms.Select((term, power) => term * (piece.To - piece.From) / 2 / (power + 1)),
            ];
            terms[0] = sum - Polynomial.At(terms, -1);
            sum = Polynomial.At(terms, 1);
            terms[0] += jumps?.Where(jump => jump.At < (piece.From + piece.To) / 2).Sum(jump => jump.Size) ?? 0;
            integral.Add(piece with { Terms = terms });
        }
        return new Piecewise(integral);
    }

    /// <summary>Every point at which an extreme can lie, in order: both sides of each break, and where the slope changes sign.</summary>
    public IEnumerable<(double At, double Value)> Candidates() =>
        Pieces.SelectMany(piece =>
            Polynomial
                .Roots(Polynomial.Derivative(piece.Terms))
                .Select(piece.Position)
                .Prepend(piece.From)
                .Append(piece.To)
                .Select(x => (x, piece.At(x)))
        );

    /// <summary>What a textbook would label: the ends, both sides of each jump, the corners and the peaks.</summary>
    /// <param name="clean">Makes round-off 0.</param>
    public List<(double At, double Value)> KeyPoints(Func<double, double> clean)
    {
        var all = Candidates().ToList();
        var (near, tiny) = (
            1e-5 * Pieces.Max(piece => piece.To - piece.From),
            1e-9 * all.Max(point => Math.Abs(point.Value))
        );
        bool Differ(double a, double b) => Math.Abs(clean(a - b)) > tiny;

        // The ends and one point for each run of coinciding candidates; then only where the curve jumps, turns or kinks.
        var points = all.Where(
                (point, i) =>
                    i == 0
                    || i == all.Count - 1
                    || (
                        point.At < To - near
                        && (point.At - all[i - 1].At > near || Differ(point.Value, all[i - 1].Value))
                    )
            )
            .ToList();
        bool IsKey(int i)
        {
            var (at, value) = points[i];
            var (before, after) = (Before(at), After(at));
            var turns =
                Differ(value, points[i - 1].Value)
                && Differ(value, points[i + 1].Value)
                && value > points[i - 1].Value == value > points[i + 1].Value;
            var bend = After(at + near / 10) - after - (before - Before(at - near / 10));
            return at > From + near && (Differ(before, after) || turns || Differ(bend, 0));
        }

        return
        [
            .. points
                .Where((_, i) => i == 0 || i == points.Count - 1 || IsKey(i))
                .Select(point => (point.At, clean(point.Value))),
        ];
    }

    /// <summary>The points inside a piece at which the sign changes.</summary>
    public IEnumerable<double> Zeros() =>
        Pieces.SelectMany(piece => Polynomial.Roots(piece.Terms).Select(piece.Position));

    private Piece PieceAt(double x)
    {
        var (low, high) = (0, Pieces.Count - 1);
        while (low < high)
            if (x < Pieces[(low + high) / 2].To)
                high = (low + high) / 2;
            else
                low = (low + high) / 2 + 1;
        return Pieces[low];
    }

    /// <summary>A polynomial in t, which runs from -1 at <paramref name="From"/> to 1 at <paramref name="To"/>.</summary>
    internal sealed record Piece(double From, double To, double[] Terms)
    {
        public double At(double x) => Polynomial.At(Terms, (2 * x - From - To) / (To - From));

        public double Position(double t) => (From + To + t * (To - From)) / 2;
    }
}
