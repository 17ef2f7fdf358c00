namespace Lintel.ForceMethod;

/// <summary>
/// Menabrea's theorem for one redundant X. With the others at their true values the complementary energy is a
/// parabola in X: its value at X = 0, plus the gap there times X, plus half of this redundant's flexibility times X².
/// </summary>
internal sealed class LeastWorkStep(CompatibilityEquations equations, int number)
    : Step(equations.States.Skeleton.Model.Notation)
{
    public CanonicalStates States => equations.States;

    public Redundant Redundant => States.Redundant(number);

    public Unknown X => States.Unknown(number);

    /// <summary>δᵢᵢ. It is 0 where only rigid members carry X, and then there is no minimum.</summary>
    public Term Flexibility => equations.Flexibility(number, number);

    /// <summary>U* as a function of X.</summary>
    public Term Energy =>
        field ??= new Sum(EnergyAtZero(), new Multiple(GapAtZero, X), new Multiple(Flexibility / 2, X.Squared()));

    /// <summary>∂U*/∂X = 0.</summary>
    public Equation Stationary => Equation.SumIsZero(GapAtZero, new Multiple(Flexibility, X));

    /// <summary>The X at which the energy is least.</summary>
    public Named Minimum => new(X.Symbol, -(GapAtZero / Flexibility), X.Quantity);

    public Term LeastEnergy => Energy.With([Minimum]);

    /// <summary>
    /// √(2U*/δᵢᵢ), the X that would alone store the least energy. It gives a scale for X even where X is 0.
    /// </summary>
    public double NaturalSize => Math.Sqrt(2 * Math.Abs(LeastEnergy.Value) / Flexibility.Value);

    /// <summary>The X of least energy against the one that compatibility gives.</summary>
    public Agreement Check => new(Minimum, equations.Redundants[number - 1], NaturalSize);

    /// <summary>δᵢ₀ + Σ δᵢⱼ Xⱼ over the other redundants.</summary>
    private Term GapAtZero
    {
        get
        {
            var others = States.Numbers.Where(j => j != number);
            var fromOthers = others.Select(j => equations.Flexibility(number, j) * equations.Redundants[j - 1]);
            var loadTerm = States.Delta(number, 0);
            return new Evaluated(new Sum([loadTerm, .. fromOthers]), loadTerm.Quantity);
        }
    }

    /// <summary>The complementary energy of the primary structure under the loads and the other redundants.</summary>
    private Named EnergyAtZero()
    {
        var values = equations.Redundants.Select(redundant => redundant.Value).ToList();
        values[number - 1] = 0;
        var state = WorkState.Real(States.Primary.State(States.Loading, values));
        return WorkSum.OfEnergy(new Symbol("U") { Index = "0", Mark = "*" }, state).Total;
    }
}
