using BenchmarkDotNet.Attributes;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;
using Lintel.Tests;

namespace Lintel.Benchmarks;

/// <summary>The frame of 20 bays and 50 storeys, against the bare factorisation and solve of its matrix.</summary>
public class Solving
{
    private readonly (int Bays, int Storeys) size = (20, 50),
        tenfold = (65, 159);
    private CompressedColumnStorage<double> matrix;

    [GlobalSetup]
    public void Assemble() =>
        matrix = new StiffnessSolver(new Skeleton(Yardstick.Frame(size.Bays, size.Storeys).Model)).System.Matrix;

    [Benchmark(Baseline = true)]
    public double BareSolve()
    {
        var (loads, moves) = (Enumerable.Repeat(1.0, matrix.RowCount).ToArray(), new double[matrix.RowCount]);
        SparseCholesky.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA).Solve(loads, moves);
        return moves[0];
    }

    [Benchmark]
    public Solution BuildAndSolve() => Yardstick.Frame(size.Bays, size.Storeys).Solve();

    [Benchmark]
    public Solution AxiallyRigid() => Yardstick.Frame(size.Bays, size.Storeys).AxiallyRigid().Solve();

    [Benchmark]
    public Solution TenTimesTheFreedoms() => Yardstick.Frame(tenfold.Bays, tenfold.Storeys).Solve();
}
