namespace Lintel;

/// <summary>The unit-load method for one movement, step by step.</summary>
public sealed class UnitLoadWorking : IWorking
{
    private readonly UnitLoadStates states;

    internal UnitLoadWorking(Model model, Movement movement, Release[] releases) =>
        states = new UnitLoadStates(new Skeleton(model), movement, releases);

    /// <summary>The movement, positive in the sense of the unit load.</summary>
    public double Value => states.Work.Sum.Total.Value;

    /// <summary>The forces under the real loads.</summary>
    public Step RealState => new RealStateStep(states);

    /// <summary>The unit load and the forces that balance it.</summary>
    public Step VirtualState => new VirtualStateStep(states);

    /// <summary>Each member's share of the work, and their sum.</summary>
    public Step Work => new UnitLoadWorkStep(states);

    /// <summary>The same movement by the stiffness method.</summary>
    public Step Check => new UnitLoadCheckStep(states);

    internal Movement Movement => states.Movement;

    Notation IWorking.Notation => states.Notation;

    IEnumerable<Step> IWorking.Steps => [RealState, VirtualState, Work, Check];

    /// <summary>The movement in one line.</summary>
    public override string ToString() =>
        Summary.Of($"Unit-load method, {Movement.Description}", [states.Work.Sum.Total], states.Notation);
}
