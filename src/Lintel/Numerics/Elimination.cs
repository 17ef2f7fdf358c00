namespace Lintel.Numerics;

/// <summary>
/// Sparse Gaussian elimination of homogeneous equations, one at a time. Each independent equation ties one unknown to
/// those that stay free, so the tied ones count the rank and the free ones span the null space.
/// </summary>
/// <param name="scales">
/// What each unknown is multiplied by to make all of one kind, so that units decide nothing.
/// </param>
internal sealed class Elimination(double[] scales)
{
    /// <summary>An entry of at least this share of its row's largest may be the pivot.</summary>
    private const double NearlyLargest = 0.9;

    /// <summary>Each tied unknown in terms of those that were free when it was last rewritten.</summary>
    private readonly SparseRow?[] ties = new SparseRow?[scales.Length];

    // The row that is being summed, held dense so that adding to it needs no search.
    private readonly double[] sums = new double[scales.Length];
    private readonly bool[] isSummed = new bool[scales.Length];
    private readonly List<int> summedColumns = [];

    private readonly Stack<int> toRewrite = new();

    public Elimination(int unknowns)
        : this([.. Enumerable.Repeat(1.0, unknowns)]) { }

    public int Rank { get; private set; }

    public int Nullity => scales.Length - Rank;

    /// <summary>Whether an equation has been solved for this unknown, so that it depends on the free ones.</summary>
    public bool IsTied(int unknown) => ties[unknown] is not null;

    /// <summary>Adds the equation row · x = 0, and says whether it is independent of the earlier ones.</summary>
    public bool Add(SparseRow row)
    {
        var reduced = Reduce(row);
        if (reduced.Count == 0)
            return false;
        var pivot = Pivot(reduced);
        ties[reduced.Columns[pivot]] = SolvedFor(reduced, pivot);
        Rank++;
        return true;
    }

    /// <summary>
    /// Rewrites a linear combination of the unknowns in terms of the free ones alone. The result is empty where the
    /// equations so far make that combination zero.
    /// </summary>
    public SparseRow Reduce(SparseRow row)
    {
        foreach (var column in row.Columns)
            BringUpToDate(column);
        return Substitute(row, Tolerance.Negligible);
    }

    /// <summary>One unknown in terms of the free ones.</summary>
    public SparseRow Expression(int unknown)
    {
        BringUpToDate(unknown);
        return ties[unknown] ?? SparseRow.Unit(unknown);
    }

    /// <summary>
    /// Solves the equation row · x = 0 for the unknown of its entry number <paramref name="place"/>: 2x + 6y = 0 gives
    /// x = -3y.
    /// </summary>
    private static SparseRow SolvedFor(SparseRow equation, int place)
    {
        var solved = new SparseRow(new int[equation.Count - 1], new double[equation.Count - 1]);
        for (var i = 0; i < solved.Count; i++)
        {
            var source = i < place ? i : i + 1;
            solved.Columns[i] = equation.Columns[source];
            solved.Values[i] = -equation.Values[source] / equation.Values[place];
        }
        return solved;
    }

    /// <summary>The magnitude of a coefficient, scaled so that those of different units can be compared.</summary>
    private double ScaledSize(double value, int column) => Math.Abs(value) / scales[column];

    /// <summary>
    /// The entry to solve an equation for: of those that are nearly the largest, the one with the highest column, so
    /// that early unknowns stay free.
    /// </summary>
    private int Pivot(SparseRow row)
    {
        var largest = 0.0;
        for (var i = 0; i < row.Count; i++)
            largest = Math.Max(largest, ScaledSize(row.Values[i], row.Columns[i]));

        var pivot = -1;
        for (var i = 0; i < row.Count; i++)
        {
            var isLargeEnough = ScaledSize(row.Values[i], row.Columns[i]) >= NearlyLargest * largest;
            if (isLargeEnough && (pivot < 0 || row.Columns[i] > row.Columns[pivot]))
                pivot = i;
        }
        return pivot;
    }

    /// <summary>
    /// Whether an unknown's expression holds another unknown that has since been solved for, and so needs rewriting.
    /// </summary>
    private bool IsStale(int unknown)
    {
        foreach (var column in ties[unknown]?.Columns ?? [])
        {
            if (IsTied(column))
                return true;
        }
        return false;
    }

    /// <summary>
    /// Rewrites a tied unknown's expression so that it holds only unknowns that are still free. The expressions that it
    /// refers to are rewritten first, from a stack, since such chains can be too long for recursion.
    /// </summary>
    private void BringUpToDate(int unknown)
    {
        toRewrite.Push(unknown);
        while (toRewrite.TryPeek(out var next))
        {
            if (IsStale(next))
            {
                var tie = ties[next]!.Value;
                if (QueueStale(tie))
                    continue;
                ties[next] = Substitute(tie, Tolerance.Cancellation);
            }
            toRewrite.Pop();
        }
    }

    /// <summary>
    /// Puts on the stack those unknowns of an expression whose own expressions need rewriting, and says whether there
    /// were any.
    /// </summary>
    private bool QueueStale(SparseRow tie)
    {
        var waiting = toRewrite.Count;
        foreach (var column in tie.Columns)
        {
            if (IsStale(column))
                toRewrite.Push(column);
        }
        return toRewrite.Count > waiting;
    }

    /// <summary>A row with each tied unknown replaced by its expression, and like terms collected.</summary>
    /// <param name="vanishing">The row is empty if it cancels to this share of its largest term.</param>
    private SparseRow Substitute(SparseRow row, double vanishing)
    {
        var largestTerm = 0.0;
        for (var i = 0; i < row.Count; i++)
        {
            var column = row.Columns[i];
            var value = row.Values[i];
            largestTerm = Math.Max(largestTerm, ScaledSize(value, column));
            if (ties[column] is not { } tie)
            {
                AddToSum(column, value);
                continue;
            }
            for (var j = 0; j < tie.Count; j++)
            {
                var term = value * tie.Values[j];
                AddToSum(tie.Columns[j], term);
                largestTerm = Math.Max(largestTerm, ScaledSize(term, tie.Columns[j]));
            }
        }

        // Whatever is tiny beside the largest term is what round-off left of terms that cancel.
        var sum = TakeSum(roundOff: Tolerance.Cancellation * largestTerm, out var largestLeft);
        return largestLeft > vanishing * largestTerm ? sum : SparseRow.Empty;
    }

    /// <summary>
    /// Adds a term to one column of the row that is being built up, and lists that column the first time.
    /// </summary>
    private void AddToSum(int column, double term)
    {
        if (!isSummed[column])
            summedColumns.Add(column);
        isSummed[column] = true;
        sums[column] += term;
    }

    /// <summary>
    /// The row that <see cref="AddToSum"/> has built up, without entries of <paramref name="roundOff"/> or less. The
    /// running sums are cleared for the next row.
    /// </summary>
    /// <param name="largest">The scaled size of its largest entry.</param>
    private SparseRow TakeSum(double roundOff, out double largest)
    {
        // Count the entries to keep first, so that the row's arrays are made at their final size.
        largest = 0;
        var count = 0;
        foreach (var column in summedColumns)
        {
            largest = Math.Max(largest, ScaledSize(sums[column], column));
            if (ScaledSize(sums[column], column) > roundOff)
                count++;
        }

        var row = new SparseRow(new int[count], new double[count]);
        var place = 0;
        foreach (var column in summedColumns)
        {
            if (ScaledSize(sums[column], column) > roundOff)
            {
                row.Columns[place] = column;
                row.Values[place] = sums[column];
                place++;
            }
            sums[column] = 0;
            isSummed[column] = false;
        }
        summedColumns.Clear();
        return row;
    }
}
