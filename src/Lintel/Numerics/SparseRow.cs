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
        var entries = rows.SelectMany(
                (row, index) => row.Entries.Select(entry => (entry.Column, Row: index, entry.Value))
            )
            .ToLookup(entry => entry.Column);
        return
        [
            .. Enumerable
                .Range(0, columns)
                .Select(column => new SparseRow(
                    [.. entries[column].Select(entry => entry.Row)],
                    [.. entries[column].Select(entry => entry.Value)]
                )),
        ];
    }

    public double this[int column] => Array.IndexOf(Columns, column) is >= 0 and var index ? Values[index] : 0;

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

    /// <summary>This row times a matrix: each column is replaced by the row that <paramref name="matrix"/> gives for it.</summary>
    public SparseRow Times(SparseRow[] matrix)
    {
        var most = 0;
        foreach (var column in Columns)
            most += matrix[column].Count;
        var (columns, values, count) = (new int[most], new double[most], 0);
        for (var i = 0; i < Columns.Length; i++)
        {
            var row = matrix[Columns[i]];
            for (var j = 0; j < row.Count; j++)
            {
                var place = Array.IndexOf(columns, row.Columns[j], 0, count);
                if (place < 0)
                    columns[place = count++] = row.Columns[j];
                values[place] += Values[i] * row.Values[j];
            }
        }
        return count == most ? new(columns, values) : new(columns[..count], values[..count]);
    }
}
