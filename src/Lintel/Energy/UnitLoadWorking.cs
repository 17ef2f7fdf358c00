namespace Lintel;

/// <summary>The unit-load method for one movement, step by step.</summary>
public sealed class UnitLoadWorking
{
    internal UnitLoadWorking(Model model, Movement movement, Release[] releases)
    {
        var skeleton = new Skeleton(model);
        var solver = new ForceSolver(skeleton, [.. releases.SelectMany(release => release.Resolve(skeleton))]);
        (Movement, Primary, Real) = (movement, solver.Primary, solver.Solve(new Loading(skeleton)).State);
        Virtual = Primary.State(movement.UnitLoad(skeleton));
        Shares = VirtualWork.Shares(Real, Virtual);
    }

    /// <summary>The movement, positive in the sense of the unit load.</summary>
    public double Value => Shares.Total();

    /// <summary>The forces under the real loads.</summary>
    public Step RealState => new(this);

    /// <summary>The unit load and the forces that balance it.</summary>
    public Step VirtualState => new(this);

    /// <summary>Each member's share of the work, and their sum.</summary>
    public Step Work => new(this);

    /// <summary>The same movement by the stiffness method.</summary>
    public Step Check => new(this);

    internal Movement Movement { get; }

    internal PrimaryStructure Primary { get; }

    internal ForceState Real { get; }

    internal ForceState Virtual { get; }

    internal List<WorkPart> Shares { get; }

    /// <summary>The stiffness method's solution, for the check.</summary>
    internal Solution Solved => field ??= new StiffnessSolver(Real.Skeleton).Solve(Real.Loading);

    /// <summary>The movement, read from <see cref="Solved"/>.</summary>
    internal double Measured => RoundOff.Sum(VirtualWork.External(Virtual.Loading, Solved).Select(part => part.Work));
}
