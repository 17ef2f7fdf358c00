namespace Lintel.Numerics;

/// <summary>The entries of one row of a matrix that are not zero.</summary>
internal readonly record struct SparseRow(int[] Columns, double[] Values)
{
    public static SparseRow Empty { get; } = new([], []);

    public int Count => Columns.Length;

    public IEnumerable<(int Column, double Value)> Entries => Columns.Zip(Values);

    public static SparseRow Unit(int column) => new([column], [1]);

    public static SparseRow Of(double[] dense)
    {
        int[] columns = [.. Enumerable.Range(0, dense.Length).Where(column => dense[column] != 0)];
        return new(columns, Array.ConvertAll(columns, column => dense[column]));
    }

    /// <summary>A row from entries in any order; those in one column are added.</summary>
    public static SparseRow Of(IEnumerable<(int Column, double Value)> entries)
    {
        var sums = new SortedList<int, double>();
        foreach (var (column, value) in entries)
            sums[column] = sums.GetValueOrDefault(column) + value;
        var kept = sums.Where(entry => entry.Value != 0).ToList();
        return new([.. kept.Select(entry => entry.Key)], [.. kept.Select(entry => entry.Value)]);
    }

    /// <summary>The columns of a matrix, each as a row.</summary>
    public static SparseRow[] Transpose(IReadOnlyList<SparseRow> rows, int columns)
    {
        var counts = new int[columns];
        foreach (var column in rows.SelectMany(row => row.Columns))
            counts[column]++;

        var transposed = Array.ConvertAll(counts, count => new SparseRow(new int[count], new double[count]));
        var filled = new int[columns];
        foreach (var (index, row) in rows.Index())
        {
            foreach (var (column, value) in row.Entries)
            {
                var place = filled[column]++;
                transposed[column].Columns[place] = index;
                transposed[column].Values[place] = value;
            }
        }
        return transposed;
    }

    public double this[int column]
    {
        get
        {
            var place = Array.IndexOf(Columns, column);
            return place < 0 ? 0 : Values[place];
        }
    }

    public double Dot(double[] vector)
    {
        var sum = 0.0;
        for (var i = 0; i < Columns.Length; i++)
            sum += Values[i] * vector[Columns[i]];
        return sum;
    }

    /// <summary>Adds a multiple of this row to a vector.</summary>
    public void AddTo(double[] vector, double factor)
    {
        for (var i = 0; i < Columns.Length; i++)
            vector[Columns[i]] += factor * Values[i];
    }

    /// <summary>
    /// This row times a matrix: each column is replaced by the row that <paramref name="matrix"/> gives for it.
    /// </summary>
    public SparseRow Times(SparseRow[] matrix)
    {
        // The product has the most entries if no two of those rows share a column. Any spare room is cut off at the
        // end.
        var most = 0;
        foreach (var column in Columns)
            most += matrix[column].Count;
        var columns = new int[most];
        var values = new double[most];
        var count = 0;
        for (var i = 0; i < Columns.Length; i++)
        {
            var row = matrix[Columns[i]];
            for (var j = 0; j < row.Count; j++)
            {
                var place = Array.IndexOf(columns, row.Columns[j], 0, count);
                var isNewColumn = place < 0;
                if (isNewColumn)
                {
                    place = count++;
                    columns[place] = row.Columns[j];
                }
                values[place] += Values[i] * row.Values[j];
            }
        }
        return count == most ? new(columns, values) : new(columns[..count], values[..count]);
    }
}
