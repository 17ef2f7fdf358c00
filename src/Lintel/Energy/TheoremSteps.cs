namespace Lintel.Energy;

/// <summary>Clapeyron's theorem: the strain energy is half the work of the final actions.</summary>
internal sealed class ClapeyronStep(StoredEnergy energy) : Step(energy.Notation)
{
    public ExternalWork OfLoads => field ??= new ExternalWork(energy.Solution.State.Loading, energy.Solution);

    /// <summary>
    /// Force times imposed movement, such as R Δ at a settlement. The complementary energy holds it with the opposite
    /// sign.
    /// </summary>
    public Term OfImposed => (-energy.Complementary.Subtotal(part => !part.IsElastic)).Evaluated();

    /// <summary>W = ½ (Σ P u + Σ R Δ).</summary>
    public Named Work
    {
        get
        {
            var final = OfImposed.Value == 0 ? OfLoads.Total : OfLoads.Total + OfImposed;
            return new Named("W", new Quotient(1, 2) * new Bracketed(final));
        }
    }

    public Agreement Check => new(Work, energy.Strain.Total, Math.Abs(OfLoads.Total.Value));
}

/// <summary>
/// Castigliano's second theorem, or that of Crotti and Engesser. With one more load Q along a movement the energy is
/// a + bQ + cQ², and its slope at Q = 0 is that movement.
/// </summary>
/// <param name="underUnit">The structure under Q = 1 alone.</param>
internal sealed class EnergyDerivativeStep(
    StoredEnergy energy,
    Movement movement,
    Solution underUnit,
    bool isComplementary
) : Step(energy.Notation)
{
    private readonly WorkState real = WorkState.Real(energy.Solution.State);
    private readonly WorkState unit = WorkState.Virtual(underUnit.State, movement.LoadQuantity);

    public Movement Movement { get; } = movement;

    public bool IsComplementary { get; } = isComplementary;

    /// <summary>U or U*.</summary>
    public Symbol Energy => (IsComplementary ? energy.Complementary : energy.Strain).Total.Symbol;

    public Loading UnitLoad => unit.Forces.Loading;

    /// <summary>a: the energy under the real loads alone.</summary>
    public WorkSum Constant => field ??= new WorkSum("a", Quantity.Energy, energy.Complementary.Parts);

    /// <summary>b: the virtual work of the forces under Q = 1 through the real deformations.</summary>
    public WorkSum Linear => field ??= WorkSum.ByQuadrature("b", unit, real);

    /// <summary>c: the energy under Q = 1 alone.</summary>
    public WorkSum Quadratic => field ??= WorkSum.OfEnergy("c", unit);

    /// <summary>b + 2cQ.</summary>
    public Term Derivative => Linear.Total + new Multiple(2 * Quadratic.Total, Q);

    /// <summary>The movement: the derivative at Q = 0.</summary>
    public Named Result =>
        new(Movement.Symbol, Derivative.With([new Named(Q.Symbol, 0, Q.Quantity)]), Movement.Quantity);

    /// <summary>
    /// The wrong movement that ∂U/∂Q would give by leaving out imposed deformations; null if they add nothing.
    /// </summary>
    public Term? WithoutImposed
    {
        get
        {
            var imposed = Linear.Subtotal(part => !part.IsElastic);
            return imposed.Value == 0 ? null : Linear.Subtotal(part => part.IsElastic);
        }
    }

    public Agreement Check
    {
        get
        {
            var scale = Math.Sqrt(Math.Abs(Constant.Total.Value * Quadratic.Total.Value));
            return new Agreement(Result, Movement.In(energy.Solution), scale);
        }
    }

    private Unknown Q => new("Q", Movement.LoadQuantity);
}

/// <summary>Two loadings of one structure, each of which does the same work through the other's movements.</summary>
/// <param name="quantity">What that work measures.</param>
internal abstract class ReciprocityStep(Solution first, Solution second, Quantity quantity)
    : Step(first.Skeleton.Model.Notation)
{
    public Solution First { get; } = first;

    public Solution Second { get; } = second;

    public ExternalWork FirstThroughSecond => field ??= new ExternalWork(First.State.Loading, Second);

    public ExternalWork SecondThroughFirst => field ??= new ExternalWork(Second.State.Loading, First);

    /// <summary>The work of either one's internal forces through the other's deformations.</summary>
    public Term InternalWork
    {
        get
        {
            var work = WorkSum.ByQuadrature("W", WorkState.Real(Second.State), WorkState.Real(First.State));
            return new Evaluated(work.Total, Quantity);
        }
    }

    public Agreement Check =>
        new(FirstThroughSecond.Total, SecondThroughFirst.Total, Math.Sqrt(First.Energy * Second.Energy));

    protected Quantity Quantity { get; } = quantity;
}

/// <summary>Betti's theorem, for any two loadings.</summary>
internal sealed class BettiStep(Solution first, Solution second) : ReciprocityStep(first, second, Quantity.Energy);

/// <summary>Maxwell's theorem: Betti's, for the unit loads of two movements.</summary>
internal sealed class MaxwellStep(Movement first, Solution underFirst, Movement second, Solution underSecond)
    : ReciprocityStep(underFirst, underSecond, first.Quantity / second.LoadQuantity)
{
    public Movement FirstMovement { get; } = first;

    public Movement SecondMovement { get; } = second;

    /// <summary>δ₁₂: the first movement, under the second's unit load.</summary>
    public Named FirstUnderSecond => new(new Symbol("δ").Sub("12"), FirstThroughSecond.Total, Quantity);

    public Named SecondUnderFirst => new(new Symbol("δ").Sub("21"), SecondThroughFirst.Total, Quantity);
}
