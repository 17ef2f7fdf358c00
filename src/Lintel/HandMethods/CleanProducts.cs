namespace Lintel.HandMethods;

/// <summary>Products in which terms that cancel give exactly 0, so that no equation has a term of round-off.</summary>
internal static class CleanProducts
{
    /// <summary>A row times a matrix, with exactly 0 wherever the terms of an entry cancel.</summary>
    public static SparseRow CleanTimes(this SparseRow row, SparseRow[] matrix)
    {
        if (row.Count == 0)
            return row;
        var products = new Dictionary<int, List<double>>();
        foreach (var (inner, factor) in row.Entries)
        {
            foreach (var (column, value) in matrix[inner].Entries)
            {
                if (!products.TryGetValue(column, out var terms))
                    products[column] = terms = [];
                terms.Add(factor * value);
            }
        }
        return SparseRow.Of(products.Select(column => (column.Key, RoundOff.Sum(column.Value))));
    }

    /// <summary>The dot product, or exactly 0 where its terms cancel.</summary>
    public static double CleanDot(this SparseRow row, double[] vector) =>
        RoundOff.Sum(row.Entries.Select(entry => entry.Value * vector[entry.Column]));

    /// <summary>The same entries, with each column given another number.</summary>
    public static SparseRow Renumbered(this SparseRow row, Converter<int, int> number) =>
        new(Array.ConvertAll(row.Columns, number), row.Values);
}
