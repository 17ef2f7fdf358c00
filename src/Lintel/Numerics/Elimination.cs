namespace Lintel.Numerics;

/// <summary>
/// Sparse Gaussian elimination of homogeneous equations, one at a time. Each independent equation ties one unknown to
/// those that stay free, so the tied ones count the rank and the free ones span the null space.
/// </summary>
/// <param name="scales">What each unknown is multiplied by to make all of one kind, so that units decide nothing.</param>
internal sealed class Elimination(double[] scales)
{
    /// <summary>An equation that cancels to this share of its terms follows from the earlier ones.</summary>
    private const double Dependent = 1e-9;

    /// <summary>An entry that cancels to this share is round-off.</summary>
    private const double RoundOff = 1e-14;

    private readonly SparseRow?[] ties = new SparseRow?[scales.Length];
    private readonly double[] sums = new double[scales.Length];
    private readonly bool[] touched = new bool[scales.Length];
    private readonly List<int> columns = [];
    private readonly Stack<int> stale = new();

    public Elimination(int unknowns)
        : this([.. Enumerable.Repeat(1.0, unknowns)]) { }

    public int Rank { get; private set; }

    public int Nullity => scales.Length - Rank;

    public bool IsTied(int unknown) => ties[unknown] is not null;

    /// <summary>Adds the equation row · x = 0, and says whether it is independent of the earlier ones.</summary>
    public bool Add(SparseRow row)
    {
        var reduced = Reduce(row);
        if (reduced.Count == 0)
            return false;
        var pivot = Pivot(reduced);
        var (tied, values) = (new int[reduced.Count - 1], new double[reduced.Count - 1]);
        for (int i = 0, kept = 0; i < reduced.Count; i++)
            if (i != pivot)
                (tied[kept], values[kept++]) = (reduced.Columns[i], -reduced.Values[i] / reduced.Values[pivot]);
        ties[reduced.Columns[pivot]] = new SparseRow(tied, values);
        Rank++;
        return true;
    }

    /// <summary>A combination of the unknowns in terms of the free ones. It is empty where the equations make it zero.</summary>
    public SparseRow Reduce(SparseRow row)
    {
        foreach (var column in row.Columns)
            Refresh(column);
        return Substitute(row, Dependent);
    }

    /// <summary>One unknown in terms of the free ones.</summary>
    public SparseRow Expression(int unknown)
    {
        Refresh(unknown);
        return ties[unknown] ?? SparseRow.Unit(unknown);
    }

    /// <summary>The last of the nearly largest entries, so that early unknowns stay free.</summary>
    private int Pivot(SparseRow row)
    {
        var (largest, pivot) = (0.0, -1);
        for (var i = 0; i < row.Count; i++)
            largest = Math.Max(largest, Math.Abs(row.Values[i]) / scales[row.Columns[i]]);
        for (var i = 0; i < row.Count; i++)
            if (
                Math.Abs(row.Values[i]) / scales[row.Columns[i]] >= 0.9 * largest
                && (pivot < 0 || row.Columns[i] > row.Columns[pivot])
            )
                pivot = i;
        return pivot;
    }

    private bool IsStale(int unknown)
    {
        foreach (var column in ties[unknown]?.Columns ?? [])
            if (IsTied(column))
                return true;
        return false;
    }

    /// <summary>Rewrites a tie whose unknowns have since been tied themselves. Chains can be long, so this does not recurse.</summary>
    private void Refresh(int unknown)
    {
        stale.Push(unknown);
        while (stale.TryPeek(out var top))
        {
            var waiting = stale.Count;
            if (IsStale(top))
            {
                foreach (var column in ties[top]!.Value.Columns)
                    if (IsStale(column))
                        stale.Push(column);
                if (stale.Count > waiting)
                    continue;
                ties[top] = Substitute(ties[top]!.Value, RoundOff);
            }
            stale.Pop();
        }
    }

    private SparseRow Substitute(SparseRow row, double vanishing)
    {
        var reference = 0.0;
        void Gather(int column, double term)
        {
            if (!touched[column])
                columns.Add(column);
            touched[column] = true;
            sums[column] += term;
            reference = Math.Max(reference, Math.Abs(term) / scales[column]);
        }

        for (var i = 0; i < row.Count; i++)
            if (ties[row.Columns[i]] is { } tie)
            {
                reference = Math.Max(reference, Math.Abs(row.Values[i]) / scales[row.Columns[i]]);
                for (var j = 0; j < tie.Count; j++)
                    Gather(tie.Columns[j], row.Values[i] * tie.Values[j]);
            }
            else
                Gather(row.Columns[i], row.Values[i]);
        return Collect(vanishing * reference, RoundOff * reference);
    }

    /// <summary>Empties the gathered sums into a row.</summary>
    private SparseRow Collect(double vanishing, double roundOff)
    {
        var (count, largest) = (0, 0.0);
        for (var i = 0; i < columns.Count; i++)
        {
            var (column, size) = (columns[i], Math.Abs(sums[columns[i]]) / scales[columns[i]]);
            (touched[column], largest) = (false, Math.Max(largest, size));
            if (size > roundOff)
                columns[count++] = column;
            else
                sums[column] = 0;
        }
        var row = new SparseRow(new int[count], new double[count]);
        for (var i = 0; i < count; i++)
            (row.Columns[i], row.Values[i], sums[columns[i]]) = (columns[i], sums[columns[i]], 0);
        columns.Clear();
        return largest > vanishing ? row : SparseRow.Empty;
    }
}
