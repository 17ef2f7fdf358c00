using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Lintel.Numerics;

/// <summary>
/// Solves Aᵀq = f with q = k (A z - gaps), through a sparse Cholesky factorisation of AᵀkA. The factor then
/// preconditions conjugate gradients on the forces q themselves, which wins back the digits that a finely divided
/// member or a very stiff one loses in that matrix.
/// </summary>
internal sealed class ElasticSystem
{
    private const int MostIterations = 400;

    /// <summary>The least and the greatest share by which the diagonal is raised to mend a pivot.</summary>
    private const double SmallestShift = 1e-15,
        LargestShift = 1e-8;

    /// <summary>
    /// The error is judged against the first iteration's, but never against less than this share of the strain energy
    /// of the gaps: the first error is nearly 0 where the loads balance the forces that the gaps cause.
    /// </summary>
    private const double GapEnergyShare = 1e-6;

    private readonly int unknowns;
    private readonly SparseRow[] rows;
    private readonly MatrixBlock[] stiffnesses;
    private readonly SparseCholesky? factor;

    /// <summary>
    /// Assembles and factorises the stiffness matrix AᵀkA, where A gives the member deformations from the unknowns and
    /// k the forces from those.
    /// </summary>
    /// <param name="rows">The rows of A. Those that no block of stiffness names take no part.</param>
    public ElasticSystem(int unknowns, SparseRow[] rows, MatrixBlock[] stiffnesses)
    {
        this.unknowns = unknowns;
        this.rows = rows;
        this.stiffnesses = stiffnesses;
        Matrix = SparseAssembly.UpperTriangle(unknowns, rows, stiffnesses);
        factor = unknowns > 0 ? Factorise(Matrix) : null;
    }

    /// <summary>The upper triangle of AᵀkA.</summary>
    public CompressedColumnStorage<double> Matrix { get; }

    /// <summary>
    /// The displacements z and the member forces q that balance some loads, by conjugate gradients: each pass solves
    /// for what is still unbalanced, which removes the round-off of the one before.
    /// </summary>
    /// <param name="loads">The load f along each unknown.</param>
    /// <param name="gaps">
    /// For each row of A, the deformation at which its force is zero, as from a misfit or a temperature.
    /// </param>
    public (double[] Unknowns, double[] Forces) Solve(double[] loads, double[] gaps)
    {
        // Start with nothing moved, where each member is forced to close its gaps. With no factor, nothing can move.
        var solution = new double[unknowns];
        var forces = MatrixBlock.Multiply(stiffnesses, Array.ConvertAll(gaps, gap => -gap));
        if (factor is null)
            return (solution, forces);

        var correction = new double[unknowns];
        var direction = new double[unknowns];
        var strains = new double[rows.Length];

        // Errors are energies. They are judged against the first, or a share of the energy in the gaps if that is more.
        var firstError = -GapEnergyShare * Vector.DotProduct(rows.Length, forces, gaps);
        var lastError = 0.0;
        for (var iteration = 0; iteration <= MostIterations; iteration++)
        {
            var unbalanced = Unbalanced(loads, forces);
            factor.Solve(unbalanced, correction);
            var error = Vector.DotProduct(unknowns, unbalanced, correction);
            if (!double.IsFinite(error))
                break;
            if (iteration == 0)
                firstError = Math.Max(firstError, error);

            // Passes have stalled if an error that is nearly round-off no longer falls to a quarter.
            var converged = error <= Tolerance.EnergyConverged * firstError;
            var stalled = iteration > 0 && error <= Tolerance.EnergyNearRoundOff * firstError && error > lastError / 4;
            if (converged || stalled)
                return (solution, forces);

            // The new direction keeps a share of the last one, so that it does not undo what that one did.
            var lastDirectionShare = iteration == 0 ? 0 : error / lastError;
            for (var i = 0; i < unknowns; i++)
                direction[i] = correction[i] + lastDirectionShare * direction[i];
            for (var row = 0; row < rows.Length; row++)
                strains[row] = rows[row].Dot(direction);

            // Go as far along it as makes the energy least.
            var forceChange = MatrixBlock.Multiply(stiffnesses, strains);
            var stiffness = Vector.DotProduct(rows.Length, strains, forceChange);
            var distance = Vector.DotProduct(unknowns, unbalanced, direction) / stiffness;
            AddMultiple(solution, distance, direction);
            AddMultiple(forces, distance, forceChange);
            lastError = error;
        }
        throw new LintelException("solve.conditioning");
    }

    private static void AddMultiple(double[] target, double factor, double[] source)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    /// <summary>
    /// The Cholesky factor of a matrix. Where round-off spoils a pivot the diagonal is raised a little, which the
    /// iteration then corrects for.
    /// </summary>
    private static SparseCholesky Factorise(CompressedColumnStorage<double> matrix)
    {
        for (var shift = SmallestShift; shift < LargestShift; shift *= 10)
        {
            try
            {
                return SparseCholesky.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // CSparse reports a bad pivot with the base exception type.
                matrix = WithDiagonalTimes(matrix, 1 + shift);
            }
        }
        throw new LintelException("solve.conditioning");
    }

    private static CompressedColumnStorage<double> WithDiagonalTimes(
        CompressedColumnStorage<double> matrix,
        double factor
    )
    {
        var raised = matrix.Clone();
        for (var column = 0; column < raised.ColumnCount; column++)
        {
            for (var at = raised.ColumnPointers[column]; at < raised.ColumnPointers[column + 1]; at++)
            {
                if (raised.RowIndices[at] == column)
                    raised.Values[at] *= factor;
            }
        }
        return raised;
    }

    /// <summary>The residual f - Aᵀq: the part of the loads that the member forces do not yet balance.</summary>
    private double[] Unbalanced(double[] loads, double[] forces)
    {
        var unbalanced = (double[])loads.Clone();
        for (var row = 0; row < rows.Length; row++)
        {
            if (forces[row] != 0)
                rows[row].AddTo(unbalanced, -forces[row]);
        }
        return unbalanced;
    }
}
