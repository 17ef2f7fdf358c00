namespace Lintel.Energy;

/// <summary>The two states of the unit-load method, and the work of the virtual one through the real one.</summary>
internal sealed class UnitLoadStates
{
    /// <summary>
    /// Finds the real forces, in the whole structure, and the virtual forces of the unit load, in a determinate one.
    /// </summary>
    /// <param name="releases">Those that make the virtual state determinate. With none, Lintel picks them.</param>
    public UnitLoadStates(Skeleton skeleton, Movement movement, Release[] releases)
    {
        var solver = new ForceSolver(skeleton, releases);
        Movement = movement;
        Primary = new ReleasedStructure(skeleton, solver.Primary.Redundants);
        Real = WorkState.Real(solver.Solve(new Loading(skeleton)).State);
        Virtual = WorkState.Virtual(solver.Primary.State(movement.UnitLoad(skeleton)), movement.LoadQuantity);
        Sheet = new WorkSheet([Real, Virtual]);
    }

    public Movement Movement { get; }

    /// <summary>The structure that carries the virtual state.</summary>
    public ReleasedStructure Primary { get; }

    public bool IsDeterminate => Primary.Redundants.Count == 0;

    public WorkState Real { get; }

    public WorkState Virtual { get; }

    public WorkSheet Sheet { get; }

    /// <summary>The sum whose total is the movement.</summary>
    public WorkColumn Work => field ??= Sheet.Column(Movement.Symbol, Virtual, Real);

    public Notation Notation => Real.Skeleton.Model.Notation;
}

/// <summary>The forces under the real loads.</summary>
internal sealed class RealStateStep(UnitLoadStates states) : Step(states.Notation)
{
    public UnitLoadStates States { get; } = states;

    /// <summary>The structure with nothing released.</summary>
    public ReleasedStructure Structure => new(States.Real.Skeleton, []);
}

/// <summary>The unit load and the forces that balance it.</summary>
internal sealed class VirtualStateStep(UnitLoadStates states) : Step(states.Notation)
{
    public UnitLoadStates States { get; } = states;
}

/// <summary>Each member's part of the work, and their sum.</summary>
internal sealed class UnitLoadWorkStep(UnitLoadStates states) : Step(states.Notation)
{
    public UnitLoadStates States { get; } = states;
}

/// <summary>The same movement by the stiffness method.</summary>
internal sealed class UnitLoadCheckStep(UnitLoadStates states) : Step(states.Notation)
{
    public Solution Solution => field ??= new StiffnessSolver(states.Real.Skeleton).Solve(states.Real.Forces.Loading);

    public IReadOnlyList<Load> UnitLoad => states.Virtual.Forces.Loading.Loads;

    /// <summary>The movement, read from that solution.</summary>
    public Named Measured => field ??= states.Movement.In(Solution);

    public Agreement Check => new(states.Work.Sum.Total, Measured, states.Work.Sum.Size);
}
