using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Lintel.ForceMethod;

/// <summary>
/// A structure made determinate by releases. Its equations are the equilibrium of each free freedom and the value of each
/// redundant. They give its forces by statics alone; their transpose is the unit-load method, and gives its displacements.
/// </summary>
internal sealed class PrimaryStructure
{
    private readonly int[] free;
    private readonly SparseLU? factor;

    /// <param name="redundants">As many as the degree of indeterminacy, and leaving no mechanism.</param>
    public PrimaryStructure(Skeleton skeleton, IReadOnlyList<Redundant> redundants)
    {
        (Skeleton, Redundants, free) = (skeleton, redundants, FreeFreedoms(skeleton));
        var entries = new CoordinateStorage<double>(
            skeleton.ForceCount,
            skeleton.ForceCount,
            8 * skeleton.ForceCount + 1
        );
        foreach (
            var (index, row) in free.Select(freedom => skeleton.Equilibrium[freedom])
                .Concat(redundants.Select(redundant => redundant.Row(skeleton)))
                .Index()
        )
        foreach (var (column, value) in row.Entries)
            entries.At(index, column, value);
        factor =
            skeleton.ForceCount == 0
                ? null
                : SparseLU.Create(SparseMatrix.OfIndexed(entries), ColumnOrdering.MinimumDegreeAtA, 1.0);
    }

    public Skeleton Skeleton { get; }

    public IReadOnlyList<Redundant> Redundants { get; }

    /// <summary>The freedoms whose equilibrium the basic forces must meet.</summary>
    public static int[] FreeFreedoms(Skeleton skeleton) =>
        [
            .. Enumerable
                .Range(0, skeleton.FreedomCount)
                .Where(freedom => !skeleton.IsFixed(freedom))
                .Except(skeleton.Mobility.IdleFreedoms),
        ];

    /// <summary>The forces under some loads, with the redundants at given values or else at zero.</summary>
    public ForceState State(Loading loading, Func<int, double>? redundants = null)
    {
        double[] known =
        [
            .. free.Select(freedom => loading.Equivalent[freedom]),
            .. Redundants.Select((redundant, i) => (redundants?.Invoke(i) ?? 0) - redundant.FromLoads(loading)),
        ];
        var forces = new double[known.Length];
        factor?.Solve(known, forces);
        var roundOff = RoundOffLevel.OfForces(loading, forces);
        return new ForceState(
            loading,
            [
                .. forces.Select(
                    (force, row) =>
                        Math.Abs(force) < 1e-3 * (Skeleton.IsMoment(row) ? roundOff.Angular : roundOff.Linear)
                            ? 0
                            : force
                ),
            ]
        );
    }

    /// <summary>The displacements that some deformations give while the supports stay still, and the gap that opens at each release.</summary>
    public (double[] Displacements, double[] Gaps) Movements(double[] deformations)
    {
        var (unknowns, displacements) = (new double[deformations.Length], new double[Skeleton.FreedomCount]);
        factor?.SolveTranspose(deformations, unknowns);
        foreach (var (index, freedom) in free.Index())
            displacements[freedom] = unknowns[index];
        return (displacements, unknowns[free.Length..]);
    }
}
