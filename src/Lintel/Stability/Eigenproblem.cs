using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Stability;

/// <summary>A root of K x = λ B x with its vector.</summary>
internal sealed record Eigenpair(double Value, double[] Vector);

/// <summary>
/// The lowest positive roots of K x = λ B x on a mesh, where B may be singular or indefinite. It is the block Lanczos
/// method, shifted to just below the first root. A block as wide as the roots wanted finds repeated ones.
/// </summary>
internal static class Eigenproblem
{
    private const int MostVectors = 400;

    /// <summary>A root this many times the first is round-off in a matrix that has no such root.</summary>
    private const double Remote = 1e9;

    /// <param name="matrix">B, piece by piece.</param>
    /// <param name="bound">A positive semi-definite matrix that is no less than B, so that its first root is no higher.</param>
    public static List<Eigenpair> Lowest(FrameMesh mesh, MatrixBlock[] matrix, MatrixBlock[] bound, int count)
    {
        if (Iterate(mesh, mesh.Stiffness, bound, 1, 3e-3) is not [var first])
            return [];
        List<Eigenpair> Above(double shift)
        {
            MatrixBlock[] shifted =
            [
                .. mesh.Stiffness[..^matrix.Length],
                .. mesh.Stiffness[^matrix.Length..]
                    .Zip(matrix, (elastic, part) =>
                        elastic with
                        {
                            Values =
                            [
                                .. elastic.Values.Zip(part.Values, (stiffness, value) => stiffness - shift * value),
                            ],
                        }
                    ),
            ];
            return
            [
                .. Iterate(mesh, shifted, matrix, count, 1e-7)
                    .Select(root => root with { Value = root.Value + shift })
                    .Where(root => root.Value < Remote * first.Value),
            ];
        }

        try
        {
            return Above(0.95 * first.Value);
        }
        catch (LintelException refusal) when (refusal.Reason.Key == "solve.conditioning")
        {
            // The rough first root was too high, so the shifted matrix was not positive definite.
            return Above(0);
        }
    }

    private static double Dot(double[] a, double[] b) => CSparse.Double.Vector.DotProduct(a.Length, a, b);

    private static void AddTo(double[] sum, double factor, double[] vector)
    {
        for (var i = 0; i < sum.Length; i++)
            sum[i] += factor * vector[i];
    }

    private static List<Eigenpair> Iterate(
        FrameMesh mesh,
        MatrixBlock[] stiffness,
        MatrixBlock[] matrix,
        int count,
        double tolerance
    )
    {
        if (mesh.Unknowns == 0)
            return [];
        var system = new ElasticSystem(mesh.Unknowns, mesh.Rows, stiffness);
        var (basis, pushed, projected) = (
            new List<(double[] Vector, double[] Force)>(),
            new List<double[]>(),
            new List<double[]>()
        );
        void Extend(double[] loads)
        {
            var vector = system.Solve(loads, new double[mesh.Rows.Length]).Unknowns;
            var before = Dot(vector, loads);
            for (var pass = 0; pass < 2; pass++)
                foreach (var known in basis)
                    AddTo(vector, -Dot(vector, known.Force), known.Vector);
            var force = mesh.Multiply(stiffness, vector);
            var energy = Dot(vector, force);
            if (!(energy > 1e-20 * before) || basis.Count == mesh.Unknowns)
                return;
            var scale = 1 / Math.Sqrt(energy);
            basis.Add(
                (Array.ConvertAll(vector, value => scale * value), Array.ConvertAll(force, value => scale * value))
            );
            pushed.Add(mesh.Multiply(matrix, basis[^1].Vector));
            projected.Add([.. basis.Select(known => Dot(known.Vector, pushed[^1]))]);
        }

        var random = new Random(1);
        for (var start = 0; start < Math.Max(2, count); start++)
            Extend([
                .. Enumerable
                    .Range(0, mesh.Unknowns)
                    .Select(i => (random.NextDouble() - 0.5) * Math.Sqrt(Math.Abs(system.Matrix.At(i, i)))),
            ]);
        for (int done = 0, target = 4 * count + 4; ; target += target / 3)
        {
            while (done < Math.Min(target, basis.Count))
                Extend(pushed[done++]);
            var ritz = Matrix<double>
                .Build.Dense(done, done, (i, j) => projected[Math.Max(i, j)][Math.Min(i, j)])
                .Evd(Symmetricity.Symmetric);
            var largest = ritz.EigenValues.Max(value => value.Magnitude);
            var pairs = ritz
                .EigenValues.Select(
                    (value, column) => (Value: value.Real, Shares: ritz.EigenVectors.Column(column).ToArray())
                )
                .Where(pair => pair.Value > 1e-12 * largest)
                .OrderByDescending(pair => pair.Value)
                .Take(count)
                .ToList();
            double Error((double Value, double[] Shares) pair) =>
                Math.Sqrt(projected.Skip(done).Sum(row => Math.Pow(Dot(pair.Shares, row), 2))) / pair.Value;
            if (
                done < basis.Count
                && done < MostVectors
                && (pairs.Count < count || pairs.Exists(pair => Error(pair) > tolerance))
            )
                continue;
            return
            [
                .. pairs
                    .TakeWhile(pair => Error(pair) < 1e-2)
                    .Select(pair =>
                    {
                        var vector = new double[mesh.Unknowns];
                        for (var i = 0; i < done; i++)
                            AddTo(vector, pair.Shares[i], basis[i].Vector);
                        return new Eigenpair(1 / pair.Value, vector);
                    }),
            ];
        }
    }
}
