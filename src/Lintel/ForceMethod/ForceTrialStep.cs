namespace Lintel.ForceMethod;

/// <summary>The primary structure with one redundant at a trial value and the others at their true ones.</summary>
internal sealed class ForceTrialStep(CompatibilityEquations equations, int number, double value)
    : Step(equations.States.Skeleton.Model.Notation)
{
    public CanonicalStates States => equations.States;

    public Redundant Redundant => States.Redundant(number);

    /// <summary>The redundant, at its trial value.</summary>
    public Named Trial => new(States.Unknown(number).Symbol, value, Redundant.Quantity);

    /// <summary>The movement at the release, in the redundant's sense: δᵢ₀ + Σ δᵢⱼ Xⱼ.</summary>
    public Term Gap =>
        field ??= new Evaluated(
            equations.Closing(number).Left.With(RedundantsWith(Trial)),
            Quantity.MovementAlong(Redundant.Component)
        );

    /// <summary>The primary structure's forces and movements.</summary>
    public Solution Solution => field ??= Deflect(Trial);

    /// <summary>The same with this redundant at zero, which sets one scale for every trial.</summary>
    public Solution Unrestrained => Deflect(new Named(Trial.Symbol, 0, Redundant.Quantity));

    /// <summary>The true X₁, X₂ ..., with the trial value in place of its own.</summary>
    private List<Named> RedundantsWith(Named trial) =>
        [.. equations.Redundants.Select(redundant => redundant.Symbol == trial.Symbol ? trial : redundant)];

    /// <summary>Solves the primary structure under the loads and the redundants, with its releases open.</summary>
    private Solution Deflect(Named trial)
    {
        var primary = States.Primary;
        var values = RedundantsWith(trial).ConvertAll(redundant => redundant.Value);
        var forces = primary.State(States.Loading, values).Forces;
        var movements = primary.Movements(forces, States.Loading);

        var opened = new Loading(
            States.Skeleton,
            [.. States.Loading.Loads, .. States.Structure.Openings(movements.Gaps)]
        );
        return PrimaryStructure.Settled(opened, movements, forces);
    }
}
