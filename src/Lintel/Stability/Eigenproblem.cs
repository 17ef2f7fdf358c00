namespace Lintel.Stability;

/// <summary>An eigenvalue λ of K x = λ B x with its vector.</summary>
internal sealed record Eigenpair(double Value, double[] Vector);

/// <summary>
/// The lowest positive eigenvalues of K x = λ B x on a mesh, where B may be singular or indefinite. A rough first value
/// is found, and the search is then shifted to just below it, where it converges fast.
/// </summary>
internal static class Eigenproblem
{
    /// <summary>The error allowed in the rough first value.</summary>
    private const double RoughError = 3e-3;

    /// <summary>The shift, as a share of the rough first value.</summary>
    private const double ShiftShare = 0.95;

    /// <summary>A value this many times the first is round-off in a matrix that has no such eigenvalue.</summary>
    private const double Remote = 1e9;

    /// <summary>
    /// The lowest positive eigenvalues of K x = λ B x, with their vectors. There may be fewer than were asked for. A
    /// rough first value is found, and the search is shifted to just below it, where it converges fast.
    /// </summary>
    /// <param name="matrix">B, element by element.</param>
    /// <param name="bound">
    /// A positive semi-definite matrix that is no less than B, so that its first eigenvalue is no higher.
    /// </param>
    public static List<Eigenpair> Lowest(FrameMesh mesh, MatrixBlock[] matrix, MatrixBlock[] bound, int count)
    {
        if (mesh.Unknowns == 0)
            return [];
        if (new BlockLanczos(mesh, mesh.Stiffness, bound).Lowest(1, RoughError) is not [var rough])
            return [];

        List<Eigenpair> pairs;
        try
        {
            pairs = Above(ShiftShare * rough.Value, mesh, matrix, count);
        }
        catch (LintelException refusal) when (refusal.Reason.Key == "solve.conditioning")
        {
            // The rough value was too high, so the shifted matrix was not positive definite.
            pairs = Above(0, mesh, matrix, count);
        }
        // A value vastly above the first is only round-off.
        return pairs.FindAll(pair => pair.Value < Remote * rough.Value);
    }

    /// <summary>The lowest eigenvalues above a shift, found from (K - shift B) x = (λ - shift) B x.</summary>
    private static List<Eigenpair> Above(double shift, FrameMesh mesh, MatrixBlock[] matrix, int count)
    {
        var search = new BlockLanczos(mesh, Shifted(mesh.Stiffness, shift, matrix), matrix);
        var pairs = search.Lowest(count, Tolerance.SearchConverged);
        return pairs.ConvertAll(pair => pair with { Value = pair.Value + shift });
    }

    /// <summary>K - shift B. The first blocks of K are springs, which have no part in B.</summary>
    private static MatrixBlock[] Shifted(MatrixBlock[] stiffness, double shift, MatrixBlock[] matrix)
    {
        MatrixBlock[] shifted = [.. stiffness];
        var springs = stiffness.Length - matrix.Length;
        for (var element = 0; element < matrix.Length; element++)
        {
            var block = stiffness[springs + element];
            var values = block.Values.Zip(matrix[element].Values, (k, b) => k - shift * b);
            shifted[springs + element] = block with { Values = [.. values] };
        }
        return shifted;
    }
}
