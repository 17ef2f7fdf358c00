namespace Lintel.Numerics;

/// <summary>A function of x that is a polynomial between its breaks and may jump at them.</summary>
internal sealed class Piecewise(IReadOnlyList<Piecewise.Piece> pieces)
{
    public IReadOnlyList<Piece> Pieces { get; } = pieces;

    public double From => Pieces[0].From;

    public double To => Pieces[^1].To;

    /// <summary>How near to a break a point counts as on it.</summary>
    private double Slack => Tolerance.Tie * (To - From);

    /// <summary>The function whose pieces, of the given degree, interpolate another between the breaks.</summary>
    public static Piecewise Fit(IReadOnlyList<double> breaks, int degree, Func<double, double> function)
    {
        var pieces = new Piece[breaks.Count - 1];
        for (var i = 0; i < pieces.Length; i++)
        {
            // A piece's own variable t runs from -1 at its start to 1 at its end.
            var range = new Piece(breaks[i], breaks[i + 1], Terms: []);
            pieces[i] = range with { Terms = Polynomial.Through(t => function(range.Position(t)), degree) };
        }
        return new Piecewise(pieces);
    }

    /// <summary>The points in order from 0 to <paramref name="length"/>, with near neighbours merged.</summary>
    public static double[] Breaks(double length, IEnumerable<double> points)
    {
        var slack = Tolerance.RoundOff * length;
        List<double> breaks = [0];
        foreach (var point in points.Order())
        {
            if (point > breaks[^1] + slack && point < length - slack)
                breaks.Add(point);
        }
        return [.. breaks, length];
    }

    /// <summary>The value just after x, or just before it at the far end.</summary>
    public double After(double x) => PieceAt(x + Slack).At(x);

    /// <summary>The value just before x, or just after it at the near end.</summary>
    public double Before(double x) => PieceAt(x - Slack).At(x);

    public Piecewise Times(double factor) => new([.. Pieces.Select(piece => piece.Times(factor))]);

    /// <summary>The integral from the start, plus each jump from its place onward.</summary>
    public Piecewise Integral(IReadOnlyList<(double At, double Size)>? jumps = null)
    {
        var integral = new List<Piece>();
        var areaSoFar = 0.0;
        foreach (var piece in Pieces)
        {
            // With dx = (To - From)/2 dt, the term a tⁿ gives a (To - From)/2 tⁿ⁺¹/(n + 1).
            var width = piece.To - piece.From;
            double[] terms = [0, .. piece.Terms.Select((term, power) => term * width / 2 / (power + 1))];
            terms[0] = areaSoFar - Polynomial.At(terms, -1);
            areaSoFar = Polynomial.At(terms, 1);

            // Jumps lie at the ends of pieces, so those before this piece's middle (t = 0) have been passed.
            var passed = (jumps ?? []).Where(jump => jump.At < piece.Position(0));
            terms[0] += passed.Sum(jump => jump.Size);
            integral.Add(piece with { Terms = terms });
        }
        return new Piecewise(integral);
    }

    /// <summary>
    /// Every point where an extreme can lie, in order: both sides of each break, and each point of zero slope.
    /// </summary>
    public IEnumerable<(double At, double Value)> Candidates()
    {
        foreach (var piece in Pieces)
        {
            var turns = Polynomial.Roots(Polynomial.Derivative(piece.Terms)).Select(piece.Position);
            foreach (var x in turns.Prepend(piece.From).Append(piece.To))
                yield return (x, piece.At(x));
        }
    }

    /// <summary>What a textbook would label: the ends, both sides of each jump, the corners and the peaks.</summary>
    /// <param name="clean">Makes round-off 0.</param>
    public List<(double At, double Value)> KeyPoints(Func<double, double> clean) =>
        new KeyPointFinder(this, clean).Find();

    /// <summary>The points inside a piece at which the sign changes.</summary>
    public IEnumerable<double> Zeros() =>
        Pieces.SelectMany(piece => Polynomial.Roots(piece.Terms).Select(piece.Position));

    /// <summary>Finds the piece that holds x, by halving.</summary>
    private Piece PieceAt(double x)
    {
        var low = 0;
        var high = Pieces.Count - 1;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (x < Pieces[middle].To)
                high = middle;
            else
                low = middle + 1;
        }
        return Pieces[low];
    }

    /// <summary>
    /// A polynomial in t, which runs from -1 at <paramref name="From"/> to 1 at <paramref name="To"/>.
    /// </summary>
    internal sealed record Piece(double From, double To, double[] Terms)
    {
        public double At(double x) => Polynomial.At(Terms, (2 * x - From - To) / (To - From));

        public double Position(double t) => (From + To + t * (To - From)) / 2;

        public Piece Times(double factor) => this with { Terms = Array.ConvertAll(Terms, term => factor * term) };
    }
}
