namespace Lintel;

/// <summary>The one spring that can stand for a whole substructure, as seen from one freedom of one of its nodes.</summary>
public sealed class EquivalentSpring
{
    internal EquivalentSpring(Model model, Movement movement)
    {
        var skeleton = new Skeleton(model.WithLoads());
        (Movement, Solution) = (movement, new StiffnessSolver(skeleton).Solve(movement.UnitLoad(skeleton)));
        var flexibility = RoundOff.Sum(
            VirtualWork.External(Solution.State.Loading, Solution).Select(part => part.Work)
        );
        Stiffness = flexibility > 0 ? 1 / flexibility : throw new LintelException("spring.rigid", movement.Description);
    }

    /// <summary>The force or moment for a unit of that movement.</summary>
    public double Stiffness { get; }

    internal Movement Movement { get; }

    /// <summary>The substructure under the unit load.</summary>
    internal Solution Solution { get; }
}
