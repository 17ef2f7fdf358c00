namespace Lintel.HandMethods;

/// <summary>Products in which terms that cancel give exactly 0, so that no equation is written with a term of round-off.</summary>
internal static class CleanProducts
{
    public static SparseRow CleanTimes(this SparseRow row, SparseRow[] matrix) =>
        row.Count == 0
            ? row
            : SparseRow.Of(
                from entry in row.Entries
                from other in matrix[entry.Column].Entries
                group entry.Value * other.Value by other.Column into terms
                select (terms.Key, RoundOff.Sum(terms))
            );

    public static double CleanDot(this SparseRow row, double[] vector) =>
        RoundOff.Sum(row.Entries.Select(entry => entry.Value * vector[entry.Column]));
}
