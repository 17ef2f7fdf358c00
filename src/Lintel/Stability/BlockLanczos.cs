using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Stability;

/// <summary>
/// One search for the lowest eigenvalues of K x = λ B x by the block Lanczos method. It grows a basis by solving
/// K x = B q for each vector q in it, and solves the small problem that the basis leaves. A block as wide as the values
/// wanted finds repeated ones.
/// </summary>
internal sealed class BlockLanczos(FrameMesh mesh, MatrixBlock[] stiffness, MatrixBlock[] matrix)
{
    private const int MostVectors = 400;

    /// <summary>A pair whose error is still above this when the search ends is not reported.</summary>
    private const double WorstError = 1e-2;

    private readonly ElasticSystem system = new(mesh.Unknowns, mesh.Rows, stiffness);
    private readonly List<BasisVector> basis = [];

    /// <summary>How many vectors of the basis have given their successor.</summary>
    private int expanded;

    /// <summary>The lowest eigenvalues with their vectors. There may be fewer than were asked for.</summary>
    /// <param name="tolerance">The relative residual at which the search stops.</param>
    public List<Eigenpair> Lowest(int count, double tolerance)
    {
        StartAtRandom(blockWidth: Math.Max(2, count));
        // Grow the basis in rounds, each a third larger. "Expanding" a vector q adds the solution of K x = B q.
        for (var target = 4 * count + 4; ; target += target / 3)
        {
            while (expanded < Math.Min(target, basis.Count))
                Extend(basis[expanded++].TimesB);

            var pairs = RitzPairs(count);
            var converged = pairs.Count == count && !pairs.Exists(pair => Error(pair) > tolerance);
            var exhausted = expanded >= basis.Count || expanded >= MostVectors;
            if (converged || exhausted)
                return [.. pairs.TakeWhile(pair => Error(pair) < WorstError).Select(ToEigenpair)];
        }
    }

    private static double Dot(double[] a, double[] b) => CSparse.Double.Vector.DotProduct(a.Length, a, b);

    private static double[] Scaled(double factor, double[] vector) => Array.ConvertAll(vector, value => factor * value);

    private static void AddTo(double[] sum, double factor, double[] vector)
    {
        for (var i = 0; i < sum.Length; i++)
            sum[i] += factor * vector[i];
    }

    /// <summary>
    /// Starts the basis with the displacements under random loads. These are scaled to move every unknown alike, and
    /// seeded so that a run can be repeated.
    /// </summary>
    private void StartAtRandom(int blockWidth)
    {
        var random = new Random(1);
        for (var vector = 0; vector < blockWidth; vector++)
        {
            var loads = new double[mesh.Unknowns];
            for (var i = 0; i < loads.Length; i++)
                loads[i] = (random.NextDouble() - 0.5) * Math.Sqrt(Math.Abs(system.Matrix.At(i, i)));
            Extend(loads);
        }
    }

    /// <summary>
    /// Solves for the displacements under some loads, makes them K-orthogonal to the basis, and adds them to it unless
    /// only round-off is left or the basis is already complete.
    /// </summary>
    private void Extend(double[] loads)
    {
        var noGaps = new double[mesh.Rows.Length];
        var vector = system.Solve(loads, noGaps).Unknowns;
        var wholeEnergy = Dot(vector, loads);

        // The second pass takes out what round-off left in the first.
        for (var pass = 0; pass < 2; pass++)
        {
            foreach (var known in basis)
                AddTo(vector, -Dot(vector, known.TimesK), known.Vector);
        }
        var timesK = mesh.Multiply(stiffness, vector);
        var newEnergy = Dot(vector, timesK);
        var isNew = newEnergy > Tolerance.EnergyNearRoundOff * wholeEnergy;
        var isComplete = basis.Count == mesh.Unknowns;
        if (!isNew || isComplete)
            return;

        // Scaled so that qᵀK q = 1. Its projection is its row of QᵀB Q, the small matrix that stands for K x = λ B x.
        var scale = 1 / Math.Sqrt(newEnergy);
        var unit = Scaled(scale, vector);
        var timesB = mesh.Multiply(matrix, unit);
        double[] projection = [.. basis.Select(known => Dot(known.Vector, timesB)), Dot(unit, timesB)];
        basis.Add(new BasisVector(unit, Scaled(scale, timesK), timesB, projection));
    }

    /// <summary>
    /// The current estimates of 1/λ in K x = λ B x, largest first. They are the positive eigenvalues of the small
    /// matrix pᵀ B q, over the vectors of the basis that have given their successor. For those, pᵀ K q is the identity.
    /// </summary>
    private List<RitzPair> RitzPairs(int count)
    {
        double Entry(int i, int j) => basis[Math.Max(i, j)].Projection[Math.Min(i, j)];
        var solved = Matrix<double>.Build.Dense(expanded, expanded, Entry).Evd(Symmetricity.Symmetric);
        var roundOff = Tolerance.Tie * solved.EigenValues.Max(value => value.Magnitude);

        var pairs = new List<RitzPair>();
        foreach (var (column, value) in solved.EigenValues.Index())
        {
            if (value.Real > roundOff)
                pairs.Add(new RitzPair(value.Real, solved.EigenVectors.Column(column).ToArray()));
        }
        return [.. pairs.OrderByDescending(pair => pair.Reciprocal).Take(count)];
    }

    /// <summary>
    /// How far an estimated mode is from satisfying K x = λ B x, as a relative residual. That residual lies wholly
    /// along the newest vectors q of the basis, for which K x = B q has not been solved yet.
    /// </summary>
    private double Error(RitzPair pair)
    {
        var squares = basis.Skip(expanded).Sum(vector => Math.Pow(Dot(pair.Shares, vector.Projection), 2));
        return Math.Sqrt(squares) / pair.Reciprocal;
    }

    /// <summary>
    /// λ and its mode, from an estimate of 1/λ and the share of each vector of the basis in that mode.
    /// </summary>
    private Eigenpair ToEigenpair(RitzPair pair)
    {
        var vector = new double[mesh.Unknowns];
        for (var i = 0; i < expanded; i++)
            AddTo(vector, pair.Shares[i], basis[i].Vector);
        return new Eigenpair(1 / pair.Reciprocal, vector);
    }

    /// <summary>A vector q of unit energy, with K q and B q.</summary>
    /// <param name="Projection">pᵀ B q for each vector p of the basis, up to q itself.</param>
    private sealed record BasisVector(double[] Vector, double[] TimesK, double[] TimesB, double[] Projection);

    /// <summary>An estimate of 1/λ, with the share of each vector of the basis in its mode.</summary>
    private sealed record RitzPair(double Reciprocal, double[] Shares);
}
