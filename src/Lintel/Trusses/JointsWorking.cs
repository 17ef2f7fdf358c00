namespace Lintel;

/// <summary>A determinate truss by the method of joints: one joint at a time, each with at most two unknown bars.</summary>
public sealed class JointsWorking : IWorking
{
    private readonly JointWalk walk;

    internal JointsWorking(Model model) => walk = new JointWalk(new DeterminateTruss(model));

    /// <summary>The reactions, from the equilibrium of the whole.</summary>
    public Step Reactions => new TrussReactionsStep(walk.Truss);

    /// <summary>The bars that inspection shows to carry nothing.</summary>
    public Step ZeroForceBars => new ZeroBarsStep(walk);

    /// <summary>Each joint's free body and equations, in order.</summary>
    public Step Joints => new JointsStep(walk);

    /// <summary>All the bar forces, and a check at a joint that was not used.</summary>
    public Step Results => new SpareJointStep(walk);

    Notation IWorking.Notation => walk.Truss.Notation;

    IEnumerable<Step> IWorking.Steps => [Reactions, ZeroForceBars, Joints, Results];

    /// <summary>The tension in a bar.</summary>
    /// <exception cref="LintelException">There is no such bar.</exception>
    public double this[string bar] => walk.Tension(walk.Truss.Skeleton.Element(bar)).Value;

    /// <summary>The bar forces in one line.</summary>
    public override string ToString() =>
        Summary.Of("Method of joints", walk.Truss.Skeleton.Elements.Select(walk.Tension), walk.Truss.Notation);
}
