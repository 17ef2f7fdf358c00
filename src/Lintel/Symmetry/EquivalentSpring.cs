namespace Lintel;

/// <summary>The one spring that can stand for a whole substructure, as seen from one freedom of one node.</summary>
public sealed class EquivalentSpring
{
    internal EquivalentSpring(Model model, Movement movement)
    {
        var skeleton = new Skeleton(model.WithLoads());
        Movement = movement;
        Solution = new StiffnessSolver(skeleton).Solve(movement.UnitLoad(skeleton));
        Flexibility = new Named(movement.Symbol, movement.In(Solution), movement.Quantity / movement.LoadQuantity);
        if (Flexibility.Value <= 0)
            throw new LintelException("spring.rigid", movement.Description);
    }

    /// <summary>The force or moment for a unit of that movement.</summary>
    public double Stiffness => Spring.Value;

    internal Movement Movement { get; }

    /// <summary>The substructure under the unit load.</summary>
    internal Solution Solution { get; }

    /// <summary>The movement under the unit load.</summary>
    internal Named Flexibility { get; }

    /// <summary>k = 1/δ.</summary>
    internal Named Spring => new("k", 1 / Flexibility);

    internal Notation Notation => Solution.Skeleton.Model.Notation;

    /// <summary>The stiffness in one line.</summary>
    public override string ToString() => Summary.Of("Equivalent spring", [Spring], Notation);
}
