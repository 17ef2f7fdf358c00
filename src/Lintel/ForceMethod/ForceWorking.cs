using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>The force method, step by step. Displays number the redundants from 1; the matrices here, from 0.</summary>
public sealed class ForceWorking : IWorking
{
    private readonly ForceSolver solver;

    internal ForceWorking(Model model, IEnumerable<Release> releases)
    {
        var skeleton = new Skeleton(model);
        solver = new ForceSolver(skeleton, releases);
        Solution = solver.Solve(new Loading(skeleton));
    }

    /// <summary>The answer.</summary>
    public Solution Solution { get; }

    /// <summary>The redundants.</summary>
    public Vector<double> X => Vector<double>.Build.Dense(Count, i => Compatibility.Redundants[i].Value);

    /// <summary>The flexibility matrix δᵢⱼ: the gap at release i under a unit redundant j.</summary>
    public Matrix<double> Flexibility =>
        Matrix<double>.Build.Dense(Count, Count, (i, j) => Compatibility.Flexibility(i + 1, j + 1).Value);

    /// <summary>The load terms δᵢ₀: the gap at each release under the loads and imposed deformations.</summary>
    public Vector<double> LoadTerms => Vector<double>.Build.Dense(Count, i => Canonical.Delta(i + 1, 0).Value);

    /// <summary>The degree of indeterminacy.</summary>
    public Step Degree => new IndeterminacyStep(solver.Primary);

    /// <summary>The primary structure, with its redundants.</summary>
    public Step Primary => IsDeterminate ? new AbsentStep() : new PrimaryStructureStep(Canonical);

    /// <summary>The canonical states E0, E1 ..., side by side.</summary>
    public Step States => IsDeterminate ? new AbsentStep() : new CanonicalStatesStep(Canonical);

    /// <summary>The products or integrals, member by member, that give each δ.</summary>
    public Step Coefficients => IsDeterminate ? new AbsentStep() : new FlexibilityCoefficientsStep(Canonical);

    /// <summary>The compatibility equations and their solution.</summary>
    public Step Equations =>
        IsDeterminate ? new DeterminateForcesStep(Solution.State) : new CompatibilityEquationsStep(Compatibility);

    /// <summary>The final forces as a sum of the canonical states.</summary>
    public Step Superposition =>
        IsDeterminate ? new AbsentStep() : new SuperposedStatesStep(Compatibility, Solution.State);

    /// <summary>The reactions and diagrams.</summary>
    public Step Results => new ForceResultsStep(Solution);

    /// <summary>The checks of compatibility and equilibrium.</summary>
    public Step Check => new ClosedGapsStep(Canonical, Solution.State);

    Notation IWorking.Notation => Solution.Skeleton.Model.Notation;

    IEnumerable<Step> IWorking.Steps =>
        [Degree, Primary, States, Coefficients, Equations, Superposition, Results, Check];

    private int Count => solver.Primary.Redundants.Count;

    private bool IsDeterminate => Count == 0;

    private CanonicalStates Canonical => field ??= new CanonicalStates(solver, Solution.State.Loading);

    private CompatibilityEquations Compatibility =>
        field ??= new CompatibilityEquations(Canonical, solver.Gaps, Solution.State);

    /// <summary>One canonical state: 0 for the loads, or a redundant's number.</summary>
    /// <exception cref="LintelException">There is no such state.</exception>
    public Step State(int number) => new CanonicalStateStep(Canonical, CheckedStateNumber(number, lowest: 0));

    /// <summary>Menabrea's theorem, with the complementary energy plotted against one redundant.</summary>
    /// <exception cref="LintelException">There is no such redundant.</exception>
    public Step LeastWork(int redundant = 1) =>
        new LeastWorkStep(Compatibility, CheckedStateNumber(redundant, lowest: 1));

    /// <summary>
    /// The primary structure deflected under the loads and a trial value of one redundant, with the gap that remains.
    /// </summary>
    /// <exception cref="LintelException">There is no such redundant.</exception>
    public Step Trial(double value, int redundant = 1)
    {
        var number = CheckedStateNumber(redundant, lowest: 1);
        if (!double.IsFinite(value))
            throw new LintelException("release.trial");
        return new ForceTrialStep(Compatibility, number, value);
    }

    /// <summary>The redundants in one line.</summary>
    public override string ToString() =>
        IsDeterminate
            ? Summary.Of("Force method", "statically determinate")
            : Summary.Of("Force method", Compatibility.Redundants, Solution.Skeleton.Model.Notation);

    private int CheckedStateNumber(int number, int lowest) =>
        number >= lowest && number <= Count ? number : throw new LintelException("release.noState", number, Count);
}
