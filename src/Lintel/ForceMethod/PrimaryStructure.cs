using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Lintel.ForceMethod;

/// <summary>How a primary structure moves under some deformations, while its supports stay still.</summary>
/// <param name="Displacements">For each freedom.</param>
/// <param name="Gaps">What opens at each release, in the sense of its redundant.</param>
internal sealed record PrimaryMovements(double[] Displacements, double[] Gaps);

/// <summary>
/// A structure made determinate by releases. Its equations are the equilibrium of each free freedom and the value of
/// each redundant. They give its forces by statics alone; their transpose is the unit-load method, and gives its
/// displacements.
/// </summary>
internal sealed class PrimaryStructure
{
    /// <summary>Statics alone leaves far less round-off than a whole solution does.</summary>
    private const double ShareOfRoundOff = Tolerance.Cancellation / Tolerance.RoundOff;

    private readonly int[] free;
    private readonly SparseLU? factor;

    /// <summary>
    /// Factorises the square system that gives the basic forces: an equation of equilibrium for each free freedom, then
    /// one for the value of each redundant.
    /// </summary>
    /// <param name="redundants">As many as the degree of indeterminacy, and leaving no mechanism.</param>
    public PrimaryStructure(Skeleton skeleton, IReadOnlyList<Redundant> redundants)
    {
        Skeleton = skeleton;
        Redundants = redundants;
        free = FreeFreedoms(skeleton);
        var equilibrium = free.Select(freedom => skeleton.Equilibrium[freedom]);
        var released = redundants.Select(redundant => redundant.Row(skeleton));
        factor = skeleton.ForceCount == 0 ? null : Factorise([.. equilibrium, .. released]);
    }

    public Skeleton Skeleton { get; }

    public IReadOnlyList<Redundant> Redundants { get; }

    /// <summary>
    /// The freedoms that each give an equation of equilibrium: all but those that a support fixes, and the rotations of
    /// pinned joints.
    /// </summary>
    public static int[] FreeFreedoms(Skeleton skeleton)
    {
        var notFixed = Enumerable.Range(0, skeleton.FreedomCount).Where(freedom => !skeleton.IsFixed(freedom));
        return [.. notFixed.Except(skeleton.Mobility.IdleFreedoms)];
    }

    /// <summary>How many releases make a stable structure determinate.</summary>
    public static int Degree(Skeleton skeleton) => skeleton.ForceCount - FreeFreedoms(skeleton).Length;

    /// <summary>The forces under some loads, with the redundants at given values or else at zero.</summary>
    public ForceState State(Loading loading, IReadOnlyList<double>? redundants = null)
    {
        // The right-hand side: the load along each free freedom, then each redundant less what the loads give it
        // directly.
        var known = new double[Skeleton.ForceCount];
        foreach (var (row, freedom) in free.Index())
            known[row] = loading.Equivalent[freedom];
        foreach (var (index, redundant) in Redundants.Index())
            known[free.Length + index] = (redundants?[index] ?? 0) - redundant.FromLoads(loading);

        var forces = new double[known.Length];
        factor?.Solve(known, forces);

        // A force that is only round-off becomes exactly 0.
        var roundOff = RoundOffLevel.OfForces(loading, forces);
        for (var row = 0; row < forces.Length; row++)
        {
            var floor = Skeleton.IsMoment(row) ? roundOff.Angular : roundOff.Linear;
            if (Math.Abs(forces[row]) < ShareOfRoundOff * floor)
                forces[row] = 0;
        }
        return new ForceState(loading, forces);
    }

    /// <summary>The canonical states E1, E2 ...: the forces under each unit redundant alone.</summary>
    public ForceState[] UnitStates()
    {
        var unloaded = new Loading(Skeleton, []);
        var states = new ForceState[Redundants.Count];
        for (var unit = 0; unit < states.Length; unit++)
        {
            var values = new double[states.Length];
            values[unit] = 1;
            states[unit] = State(unloaded, values);
        }
        return states;
    }

    /// <summary>The displacements, and the gaps at the releases, that some member deformations cause.</summary>
    /// <param name="deformations">One for each basic force: an elongation, an end rotation or a twist.</param>
    public PrimaryMovements Movements(double[] deformations)
    {
        var unknowns = new double[deformations.Length];

        // By virtual work, compatibility is the transpose of statics. Its unknowns are the free displacements, then the
        // gaps.
        factor?.SolveTranspose(deformations, unknowns);
        var displacements = new double[Skeleton.FreedomCount];
        foreach (var (index, freedom) in free.Index())
            displacements[freedom] = unknowns[index];
        return new PrimaryMovements(displacements, Gaps: unknowns[free.Length..]);
    }

    /// <summary>The movements that some basic forces cause, together with whatever a loading imposes.</summary>
    public PrimaryMovements Movements(double[] forces, Loading loading)
    {
        var elastic = MatrixBlock.Multiply(Skeleton.Flexibilities, forces);
        return Movements(Added(elastic, loading.Gaps(loading.Settlements)));
    }

    /// <summary>A solution with these forces, whose displacements are the movements plus the settlements.</summary>
    public static Solution Settled(Loading loading, PrimaryMovements movements, double[] forces) =>
        new(loading, Added(movements.Displacements, loading.Settlements), forces);

    private static double[] Added(double[] first, double[] second) => [.. first.Zip(second, (a, b) => a + b)];

    private static SparseLU Factorise(List<SparseRow> rows)
    {
        var entries = new CoordinateStorage<double>(rows.Count, rows.Count, rows.Sum(row => row.Count) + 1);
        foreach (var (index, row) in rows.Index())
        {
            foreach (var (column, value) in row.Entries)
                entries.At(index, column, value);
        }
        return SparseLU.Create(SparseMatrix.OfIndexed(entries), ColumnOrdering.MinimumDegreeAtA, tol: 1.0);
    }
}
