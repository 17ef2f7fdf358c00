namespace Lintel.Members;

/// <summary>How one section of a beam has moved, and the force and moment on its face that looks along +x.</summary>
internal readonly record struct BeamState(
    double Deflection = 0,
    double Rotation = 0,
    double Force = 0,
    double Moment = 0
)
{
    public static BeamState operator +(BeamState a, BeamState b) =>
        new(a.Deflection + b.Deflection, a.Rotation + b.Rotation, a.Force + b.Force, a.Moment + b.Moment);

    public static BeamState operator *(double factor, BeamState a) =>
        new(factor * a.Deflection, factor * a.Rotation, factor * a.Force, factor * a.Moment);
}

/// <summary>
/// Every state that a section can have while two conditions are still open: a particular one, which carries the loads,
/// plus any weights of two unloaded ones.
/// </summary>
internal readonly record struct StateFamily(BeamState Particular, BeamState First, BeamState Second)
{
    /// <summary>The states with a given force and moment. The weights are the deflection and the rotation.</summary>
    public static StateFamily WithForces(double force, double moment) =>
        new(new BeamState(Force: force, Moment: moment), new BeamState(Deflection: 1), new BeamState(Rotation: 1));

    /// <summary>The one state of this family that has these weights of the two unloaded states.</summary>
    public BeamState Member((double First, double Second) weights) =>
        Particular + weights.First * First + weights.Second * Second;

    /// <summary>
    /// The same set of states, Particular + a·First + b·Second, rewritten so that a is the section's deflection and b
    /// its rotation.
    /// </summary>
    public StateFamily ByItsOwnMovement()
    {
        var unloaded = this with { Particular = default };
        return new StateFamily(
            Member(WeightsForMovement(0, 0)),
            unloaded.Member(unloaded.WeightsForMovement(1, 0)),
            unloaded.Member(unloaded.WeightsForMovement(0, 1))
        );
    }

    public (double First, double Second) WeightsForMovement(double deflection, double rotation) =>
        WeightsFor(new Vec(deflection, rotation), state => new Vec(state.Deflection, state.Rotation));

    public (double First, double Second) WeightsForForces(double force, double moment) =>
        WeightsFor(new Vec(force, moment), state => new Vec(state.Force, state.Moment));

    /// <summary>
    /// The a and b for which two entries of the state Particular + a·First + b·Second have wanted values, by Cramer's
    /// rule.
    /// </summary>
    /// <param name="pairOf">
    /// Picks those two entries, such as the force and the moment, as the x and y of a vector.
    /// </param>
    private (double First, double Second) WeightsFor(Vec wanted, Func<BeamState, Vec> pairOf)
    {
        var first = pairOf(First);
        var second = pairOf(Second);
        var lacking = wanted - pairOf(Particular);
        var determinant = first.Cross(second).Z;
        return (lacking.Cross(second).Z / determinant, first.Cross(lacking).Z / determinant);
    }
}
