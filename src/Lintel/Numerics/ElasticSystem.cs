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

    private readonly int unknowns;
    private readonly SparseRow[] rows;
    private readonly MatrixBlock[] stiffnesses;
    private readonly SparseCholesky? factor;

    /// <param name="rows">The rows of A. Those that no coupling names take no part.</param>
    public ElasticSystem(int unknowns, SparseRow[] rows, MatrixBlock[] stiffnesses)
    {
        (this.unknowns, this.rows, this.stiffnesses) = (unknowns, rows, stiffnesses);
        Matrix = Assemble();
        factor = unknowns > 0 ? Factorise(Matrix) : null;
    }

    /// <summary>The upper triangle of AᵀkA.</summary>
    public CompressedColumnStorage<double> Matrix { get; }

    public (double[] Unknowns, double[] Forces) Solve(double[] loads, double[] gaps)
    {
        var (solution, forces) = (
            new double[unknowns],
            MatrixBlock.Multiply(stiffnesses, Array.ConvertAll(gaps, gap => -gap))
        );
        var (direction, step, strains) = (new double[unknowns], new double[unknowns], new double[rows.Length]);

        // Where the loads all but cancel the forces of the gaps, what is left is round-off in those forces.
        double first = -1e-6 * Vector.DotProduct(rows.Length, forces, gaps),
            last = 0;
        for (var iteration = 0; factor is not null; iteration++)
        {
            var residual = (double[])loads.Clone();
            for (var row = 0; row < rows.Length; row++)
                if (forces[row] != 0)
                    rows[row].AddTo(residual, -forces[row]);
            factor.Solve(residual, step);
            var error = Vector.DotProduct(unknowns, residual, step);
            first = iteration == 0 ? Math.Max(first, error) : first;
            if (!double.IsFinite(error) || iteration > MostIterations)
                throw new LintelException("solve.conditioning");
            if (error <= 1e-27 * first || (iteration > 0 && error <= 1e-20 * first && error > last / 4))
                break;

            for (var i = 0; i < unknowns; i++)
                direction[i] = step[i] + (iteration == 0 ? 0 : error / last * direction[i]);
            for (var row = 0; row < rows.Length; row++)
                strains[row] = rows[row].Dot(direction);
            var change = MatrixBlock.Multiply(stiffnesses, strains);
            var length =
                Vector.DotProduct(unknowns, residual, direction) / Vector.DotProduct(rows.Length, strains, change);
            for (var i = 0; i < unknowns; i++)
                solution[i] += length * direction[i];
            for (var row = 0; row < rows.Length; row++)
                forces[row] += length * change[row];
            last = error;
        }
        return (solution, forces);
    }

    /// <summary>Where round-off spoils a pivot the diagonal is raised a little; the iteration then corrects for that.</summary>
    private static SparseCholesky Factorise(CompressedColumnStorage<double> matrix)
    {
        for (var shift = 1e-15; shift < 1e-8; shift *= 10)
            try
            {
                return SparseCholesky.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // CSparse reports a bad pivot with the base exception type.
                matrix = matrix.Clone();
                for (var column = 0; column < matrix.ColumnCount; column++)
                for (var at = matrix.ColumnPointers[column]; at < matrix.ColumnPointers[column + 1]; at++)
                    matrix.Values[at] *= matrix.RowIndices[at] == column ? 1 + shift : 1;
            }
        throw new LintelException("solve.conditioning");
    }

    private CompressedColumnStorage<double> Assemble()
    {
        var entries = new CoordinateStorage<double>(unknowns, unknowns, 21 * stiffnesses.Length + 1);
        var (places, columns) = (new int[unknowns], new List<int>());
        double[] block = [];
        foreach (var stiffness in stiffnesses)
        {
            columns.Clear();
            foreach (var row in stiffness.Rows)
            foreach (var column in rows[row].Columns)
                if (places[column] >= columns.Count || columns[places[column]] != column)
                {
                    places[column] = columns.Count;
                    columns.Add(column);
                }
            var size = columns.Count;
            block = block.Length < size * size ? new double[size * size] : block;
            Array.Clear(block, 0, size * size);
            AddProducts(stiffness, places, size, block);
            for (var i = 0; i < size; i++)
            for (var j = 0; j < size; j++)
                if (columns[i] <= columns[j])
                    entries.At(columns[i], columns[j], block[i * size + j]);
        }
        return SparseMatrix.OfIndexed(entries, inplace: true);
    }

    private void AddProducts(MatrixBlock stiffness, int[] places, int size, double[] block)
    {
        for (var a = 0; a < stiffness.Rows.Length; a++)
        for (var b = 0; b < stiffness.Rows.Length; b++)
        {
            var (left, right, weight) = (rows[stiffness.Rows[a]], rows[stiffness.Rows[b]], stiffness[a, b]);
            for (var i = 0; weight != 0 && i < left.Count; i++)
            for (var j = 0; j < right.Count; j++)
                block[places[left.Columns[i]] * size + places[right.Columns[j]]] +=
                    left.Values[i] * weight * right.Values[j];
        }
    }
}
