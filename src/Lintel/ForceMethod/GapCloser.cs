using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Lintel.ForceMethod;

/// <summary>Makes forces compatible, by adding the multiple of each unit state that closes every gap.</summary>
internal sealed class GapCloser
{
    /// <summary>Each pass closes what round-off left open in the one before.</summary>
    private const int Passes = 4;

    private readonly Skeleton skeleton;
    private readonly SparseRow[] unitStates;

    /// <summary>The unit states whose redundants compatibility can find.</summary>
    private readonly SparseRow[] elasticStates;

    /// <summary>Combinations of redundants that deform nothing, because only rigid members carry them.</summary>
    private readonly SparseRow[] rigidStates = [];

    /// <summary>
    /// Sorts the redundants into those that compatibility can find, and the undecided ones: those that, with some of
    /// the others, load only rigid members and so open no gap.
    /// </summary>
    /// <param name="states">The forces under a unit of each redundant.</param>
    public GapCloser(Skeleton skeleton, IReadOnlyList<Redundant> redundants, IEnumerable<ForceState> states)
    {
        this.skeleton = skeleton;
        unitStates = [.. states.Select(state => SparseRow.Of(state.Forces))];
        if (skeleton.Rigid.Contains(true))
        {
            var unstrained = NoElasticForce(redundants);
            var all = Enumerable.Range(0, redundants.Count).ToList();

            // Row i is the amount of each redundant that goes with a unit of undecided redundant i.
            var combinations = SparseRow.Transpose(all.ConvertAll(unstrained.Expression), all.Count);
            Undecided = all.FindAll(redundant => !unstrained.IsTied(redundant));
            rigidStates = [.. Undecided.Select(redundant => combinations[redundant].Times(unitStates))];
        }
        elasticStates = [.. unitStates.Where((_, redundant) => !Undecided.Contains(redundant))];
    }

    /// <summary>The redundants that compatibility leaves open, since rigid members carry them undeformed.</summary>
    public IReadOnlyList<int> Undecided { get; } = [];

    /// <summary>The matrix of δᵢⱼ.</summary>
    public Matrix<double> Flexibility() => Flexibility(unitStates, skeleton.Flexibilities);

    /// <summary>The final basic forces, E₀ + Σ XᵢEᵢ, with the Xᵢ that close every gap.</summary>
    /// <param name="state">E₀: any forces in equilibrium with the loads.</param>
    public double[] Close(ForceState state)
    {
        var loading = state.Loading;
        double[] forces = [.. state.Forces];
        AddRedundants(forces, elasticStates, skeleton.Flexibilities, loading.Gaps(loading.Settlements));

        // Rigid members share what only they carry as they would if they were elastic.
        if (Undecided.Count > 0)
            AddRedundants(forces, rigidStates, skeleton.Constraints.LimitFlexibilities, loading.LimitDeformations);
        return forces;
    }

    /// <summary>
    /// The equations on X₁, X₂ ... that make the force in every elastic member zero. Their solutions are the
    /// self-stresses that rigid members carry alone.
    /// </summary>
    private Elimination NoElasticForce(IReadOnlyList<Redundant> redundants)
    {
        double Scale(Redundant redundant) => Component.IsRotation(redundant.Component) ? 1 / skeleton.Size : 1;
        var equations = new Elimination([.. redundants.Select(Scale)]);
        foreach (var (force, inEachState) in SparseRow.Transpose(unitStates, skeleton.ForceCount).Index())
        {
            if (!skeleton.Rigid[force])
                equations.Add(inEachState);
        }
        return equations;
    }

    /// <summary>δᵢⱼ = Eᵢᵀ f Eⱼ for some unit states E, where f holds the members' flexibilities.</summary>
    private Matrix<double> Flexibility(SparseRow[] states, MatrixBlock[] flexibilities)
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

    /// <summary>Solves δ X = -gaps, and adds X times each unit state to the forces.</summary>
    /// <param name="imposed">The deformations that loads along members, temperature and settlements cause.</param>
    private void AddRedundants(double[] forces, SparseRow[] states, MatrixBlock[] flexibilities, double[] imposed)
    {
        if (states.Length == 0)
            return;
        var factor = Factorise(Flexibility(states, flexibilities));

        // One pass would do but for round-off, which the later ones remove.
        for (var pass = 0; pass < Passes; pass++)
        {
            var deformations = MatrixBlock.Multiply(flexibilities, forces);
            for (var row = 0; row < deformations.Length; row++)
                deformations[row] += imposed[row];
            var gaps = Vector<double>.Build.Dense(states.Length, i => states[i].Dot(deformations));
            var redundants = factor.Solve(-gaps);
            for (var i = 0; i < states.Length; i++)
                states[i].AddTo(forces, redundants[i]);
        }
    }

    private static Cholesky<double> Factorise(Matrix<double> flexibility)
    {
        try
        {
            return flexibility.Cholesky();
        }
        catch (ArgumentException)
        {
            throw new LintelException("solve.conditioning");
        }
    }
}
