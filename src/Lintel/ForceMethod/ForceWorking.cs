using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>The force method, step by step. The displays number the redundants from 1; the matrices here, from 0.</summary>
public sealed class ForceWorking
{
    private readonly Dictionary<(int, int), List<WorkPart>> shares = [];

    internal ForceWorking(Model model, IEnumerable<Release> releases)
    {
        var skeleton = new Skeleton(model);
        Solver = new ForceSolver(skeleton, [.. releases.SelectMany(release => release.Resolve(skeleton))]);
        var loading = new Loading(skeleton);
        Solution = Solver.Solve(loading);
        AllStates = [Solver.Primary.State(loading), .. Solver.UnitStates];
    }

    /// <summary>The answer.</summary>
    public Solution Solution { get; }

    /// <summary>The redundants.</summary>
    public Vector<double> X =>
        Vector<double>.Build.Dense([.. Released.Select(redundant => redundant.ValueIn(Solution.State))]);

    /// <summary>The flexibility matrix δᵢⱼ: the gap at release i under a unit redundant j.</summary>
    public Matrix<double> Flexibility
    {
        get
        {
            var matrix = Solver.Flexibility();
            return Matrix<double>.Build.Dense(matrix.RowCount, matrix.RowCount, (i, j) =>
                RoundOff.Clean(matrix[i, j], Math.Sqrt(Math.Abs(matrix[i, i] * matrix[j, j])))
            );
        }
    }

    /// <summary>The load terms δᵢ₀: the gap at each release under the loads and imposed deformations.</summary>
    public Vector<double> LoadTerms =>
        Vector<double>.Build.Dense([.. Released.Select((_, i) => Shares(i + 1, 0).Total())]);

    /// <summary>The degree of indeterminacy.</summary>
    public Step Degree => new(this);

    /// <summary>The primary structure, with its redundants.</summary>
    public Step Primary => new(this);

    /// <summary>The canonical states E0, E1 ..., side by side.</summary>
    public Step States => new(this);

    /// <summary>The products or integrals, member by member, that give each δ.</summary>
    public Step Coefficients => new(this);

    /// <summary>The compatibility equations and their solution.</summary>
    public Step Equations => new(this);

    /// <summary>The final forces as a sum of the canonical states.</summary>
    public Step Superposition => new(this);

    /// <summary>The reactions and diagrams.</summary>
    public Step Results => new(this);

    /// <summary>The checks of compatibility and equilibrium.</summary>
    public Step Check => new(this);

    internal ForceSolver Solver { get; }

    internal Skeleton Skeleton => Solution.Skeleton;

    internal IReadOnlyList<Redundant> Released => Solver.Primary.Redundants;

    /// <summary>E0, then E1, E2 ...</summary>
    internal ForceState[] AllStates { get; }

    /// <summary>One canonical state: 0 for the loads, or a redundant's number.</summary>
    /// <exception cref="LintelException">There is no such state.</exception>
    public Step State(int number) => new(this, $"{Numbered(number, lowest: 0)}");

    /// <summary>Menabrea's theorem, with the complementary energy plotted against one redundant.</summary>
    /// <exception cref="LintelException">There is no such redundant.</exception>
    public Step LeastWork(int redundant = 1) => new(this, $"{Numbered(redundant, lowest: 1)}");

    /// <summary>The primary structure deflected under the loads and a trial value of one redundant, with the gap that remains.</summary>
    /// <exception cref="LintelException">There is no such redundant.</exception>
    public Step Trial(double value, int redundant = 1) =>
        new(new ForceTrial(this, Numbered(redundant, lowest: 1) - 1, value));

    /// <summary>What each part adds to δᵢⱼ, with i and j the numbers of states.</summary>
    internal List<WorkPart> Shares(int i, int j)
    {
        lock (shares)
            return shares.TryGetValue((i, j), out var found)
                ? found
                : shares[(i, j)] = VirtualWork.Shares(AllStates[j], AllStates[i]);
    }

    private int Numbered(int number, int lowest) =>
        number >= lowest && number <= Released.Count
            ? number
            : throw new LintelException("release.noState", number, Released.Count);
}
