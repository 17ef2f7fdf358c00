namespace Lintel;

/// <summary>
/// A determinate truss by the method of joints: one joint at a time, each with at most two unknown bars.
/// </summary>
public sealed class JointsWorking : IWorking
{
    internal JointsWorking(Model model) => Walk = new JointWalk(new DeterminateTruss(model));

    /// <summary>The reactions, from the equilibrium of the whole.</summary>
    public Step Reactions => new TrussReactionsStep(Walk.Truss);

    /// <summary>The bars that inspection shows to carry nothing.</summary>
    public Step ZeroForceBars => new ZeroBarsStep(Walk);

    /// <summary>Each joint's free body and equations, in order.</summary>
    public Step Joints => new JointsStep(Walk);

    /// <summary>All the bar forces, and a check at a joint that was not used.</summary>
    public Step Results => new SpareJointStep(Walk);

    internal JointWalk Walk { get; }

    Notation IWorking.Notation => Walk.Truss.Notation;

    IEnumerable<Step> IWorking.Steps => [Reactions, ZeroForceBars, Joints, Results];

    /// <summary>The tension in a bar.</summary>
    /// <exception cref="LintelException">There is no such bar.</exception>
    public double this[string bar] => Walk.Tension(Walk.Truss.Skeleton.Element(bar)).Value;

    /// <summary>The bar forces in one line.</summary>
    public override string ToString() =>
        Summary.Of("Method of joints", Walk.Truss.Skeleton.Elements.Select(Walk.Tension), Walk.Truss.Notation);
}
