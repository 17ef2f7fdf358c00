using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Lintel.ForceMethod;

/// <summary>The force method: canonical states by statics, their flexibility equations, and superposition.</summary>
internal sealed class ForceSolver
{
    /// <summary>The flexibility matrix is full, so its cost grows as the cube of this.</summary>
    public const int MostRedundants = 2000;

    private readonly Skeleton skeleton;
    private readonly SparseRow[] units;

    /// <summary>Combinations of redundants that deform nothing, because only rigid members carry them.</summary>
    private readonly SparseRow[] rigidStates;
    private readonly SparseRow[] elasticStates;

    public ForceSolver(Skeleton skeleton, IReadOnlyList<Redundant> given)
    {
        this.skeleton = skeleton;
        skeleton.Model.RequireStatical();
        skeleton.Mobility.RequireStable();
        if (skeleton.ForceCount - PrimaryStructure.FreeFreedoms(skeleton).Length is > MostRedundants and var degree)
            throw new LintelException("release.limit", degree, MostRedundants);
        Primary = RedundantChoice.Primary(skeleton, given);
        var (count, unloaded) = (Primary.Redundants.Count, new Loading(skeleton, []));
        UnitStates =
        [
            .. Enumerable.Range(0, count).Select(unit => Primary.State(unloaded, other => other == unit ? 1 : 0)),
        ];
        units = [.. UnitStates.Select(state => SparseRow.Of(state.Forces))];

        var straining = new Elimination([
            .. Primary.Redundants.Select(redundant =>
                Component.IsRotation(redundant.Component) ? 1 / skeleton.Size : 1
            ),
        ]);
        var anyRigid = skeleton.Rigid.Contains(true);
        foreach (var (row, shares) in SparseRow.Transpose(anyRigid ? units : [], skeleton.ForceCount).Index())
            if (!skeleton.Rigid[row])
                straining.Add(shares);
        int[] open = anyRigid ? [.. Enumerable.Range(0, count).Where(redundant => !straining.IsTied(redundant))] : [];
        var combinations = SparseRow.Transpose([.. Enumerable.Range(0, count).Select(straining.Expression)], count);
        Undecided = open;
        rigidStates = [.. open.Select(redundant => combinations[redundant].Times(units))];
        elasticStates = [.. units.Where((_, redundant) => !open.Contains(redundant))];
    }

    public PrimaryStructure Primary { get; }

    /// <summary>The canonical states E1, E2 ...: the primary structure under each unit redundant.</summary>
    public ForceState[] UnitStates { get; }

    /// <summary>The redundants that the flexibility equations leave open, since rigid members can carry them with no deformation.</summary>
    public int[] Undecided { get; }

    public static Solution Solve(Model model)
    {
        var skeleton = new Skeleton(model);
        return new ForceSolver(skeleton, []).Solve(new Loading(skeleton));
    }

    /// <summary>The matrix of δᵢⱼ.</summary>
    public Matrix<double> Flexibility() => Products(units, skeleton.Flexibilities);

    public Solution Solve(Loading loading)
    {
        // Rigid members that cannot follow what is imposed are refused here, as by every method.
        if (Undecided.Length > 0)
            skeleton.Constraints.ImposedDisplacements(loading);
        var (forces, imposed) = (Primary.State(loading).Forces, loading.Gaps(loading.Settlements));
        CloseGaps(forces, elasticStates, skeleton.Flexibilities, imposed);
        if (Undecided.Length > 0)
            CloseGaps(forces, rigidStates, skeleton.Constraints.LimitFlexibilities, loading.LimitDeformations);
        var displacements = Primary.Movements(Deformations(forces, skeleton.Flexibilities, imposed)).Displacements;
        return new Solution(
            loading,
            [.. displacements.Zip(loading.Settlements, (moved, settled) => moved + settled)],
            forces
        );
    }

    private static double[] Deformations(double[] forces, MatrixBlock[] flexibilities, double[] imposed) =>
        [.. MatrixBlock.Multiply(flexibilities, forces).Zip(imposed, (elastic, given) => elastic + given)];

    private Matrix<double> Products(SparseRow[] states, MatrixBlock[] flexibilities)
    {
        var matrix = Matrix<double>.Build.Dense(states.Length, states.Length);
        for (var j = 0; j < states.Length; j++)
        {
            var forces = new double[skeleton.ForceCount];
            states[j].AddTo(forces, 1);
            var deformations = MatrixBlock.Multiply(flexibilities, forces);
            for (var i = 0; i <= j; i++)
                matrix[i, j] = matrix[j, i] = states[i].Dot(deformations);
        }
        return matrix;
    }

    /// <summary>Adds the multiple of each state that closes every gap. Repeating this on what is left removes round-off.</summary>
    private void CloseGaps(double[] forces, SparseRow[] states, MatrixBlock[] flexibilities, double[] imposed)
    {
        if (states.Length == 0)
            return;
        Cholesky<double> factor;
        try
        {
            factor = Products(states, flexibilities).Cholesky();
        }
        catch (ArgumentException)
        {
            throw new LintelException("solve.conditioning");
        }
        for (var pass = 0; pass < 4; pass++)
        {
            var deformations = Deformations(forces, flexibilities, imposed);
            var redundants = factor.Solve(
                Vector<double>.Build.Dense([.. states.Select(state => -state.Dot(deformations))])
            );
            for (var i = 0; i < states.Length; i++)
                states[i].AddTo(forces, redundants[i]);
        }
    }
}
