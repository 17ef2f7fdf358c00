using MathNet.Numerics.LinearAlgebra;

namespace Lintel.ForceMethod;

/// <summary>The equations δᵢ₀ + Σ δᵢⱼ Xⱼ = 0, and the redundants that they give.</summary>
/// <param name="solved">
/// The final forces, found in plain numbers. A redundant is read from them if there are too many equations to write, or
/// if only rigid members carry it.
/// </param>
internal sealed class CompatibilityEquations(CanonicalStates states, GapCloser gaps, ForceState solved)
{
    /// <summary>The most equations that are written out. More stay with the solver, in plain numbers.</summary>
    private const int MostWritten = 9;

    public CanonicalStates States { get; } = states;

    public bool AreWritten => States.Count <= MostWritten;

    /// <summary>
    /// The numbers of the redundants that only rigid members carry. They open no gap, so compatibility cannot find
    /// them.
    /// </summary>
    public IReadOnlyList<int> Undecided { get; } = [.. gaps.Undecided.Select(index => index + 1)];

    /// <summary>Whether there is just one equation, which gives X₁ = -δ₁₀/δ₁₁.</summary>
    public bool IsSingle => States.Count == 1 && Undecided.Count == 0;

    /// <summary>X₁, X₂ ...</summary>
    public IReadOnlyList<Named> Redundants => field ??= Solve();

    private Matrix<double> SolversFlexibility => field ??= gaps.Flexibility();

    /// <summary>δᵢⱼ, the gap at release i under a unit of redundant j. Both are numbered from 1.</summary>
    public Term Flexibility(int i, int j)
    {
        if (AreWritten)
            return States.Delta(i, j);
        var matrix = SolversFlexibility;
        var size = Math.Sqrt(Math.Abs(matrix[i - 1, i - 1] * matrix[j - 1, j - 1]));
        return new Number(RoundOff.Clean(matrix[i - 1, j - 1], size), States[i].WorkWith(States[j]));
    }

    /// <summary>δᵢ₀ + Σ δᵢⱼ Xⱼ = 0: the gap at release i must close.</summary>
    public Equation Closing(int i)
    {
        var fromRedundants = States.Numbers.Select(j => new Multiple(Flexibility(i, j), States.Unknown(j)));
        return Equation.SumIsZero([States.Delta(i, 0), .. fromRedundants]);
    }

    /// <summary>
    /// X₁, X₂ ... from the compatibility equations, or from the numerical solver where those are too many to write out.
    /// </summary>
    private List<Named> Solve()
    {
        if (!AreWritten)
            return [.. States.Numbers.Select(FromSolver)];
        if (IsSingle)
            return [new Named(States.Unknown(1).Symbol, -(States.Delta(1, 0) / States.Delta(1, 1)))];

        // A redundant that only rigid members carry opens no gap, so the solver's value is put in as a known one.
        var open = Undecided.Select(FromSolver).ToList();
        var decided = States.Numbers.Except(Undecided).ToList();
        var system = new LinearSystem(
            decided.ConvertAll(i => Closing(i).With(open)),
            decided.ConvertAll(States.Unknown)
        );
        var found = system.Solution.Concat(open).ToDictionary(redundant => redundant.Symbol);
        return [.. States.Numbers.Select(number => found[States.Unknown(number).Symbol])];
    }

    /// <summary>A redundant's value, read from the final forces.</summary>
    private Named FromSolver(int number)
    {
        var unknown = States.Unknown(number);
        return new Named(unknown.Symbol, States.Redundant(number).ValueIn(solved), unknown.Quantity);
    }
}
