namespace Lintel;

public sealed partial class Structure
{
    /// <summary>
    /// Works moment distribution, under all the loads or those of one case. Beams are taken as axially rigid.
    /// </summary>
    /// <param name="modified">
    /// Whether a member with a pinned far end has 3EI/L, and one with a guided end EI/L. False gives them 4EI/L: the
    /// pinned end is balanced like any joint, and the sliding is a sway.
    /// </param>
    /// <param name="oneAtATime">
    /// Whether to release one joint at a time, the most unbalanced first, rather than all together.
    /// </param>
    /// <param name="order">The joints to release, one at a time and in this order, round after round.</param>
    /// <param name="tolerance">
    /// A table stops once no carry-over between joints exceeds this share of the largest moment at its head. The
    /// default is 0.001, or none where <paramref name="cycles"/> is given.
    /// </param>
    /// <param name="cycles">The most cycles in a table, from 1 to 50. A cycle has one release for each joint.</param>
    /// <param name="swayMoment">
    /// The largest fixed-end moment of each assumed sway. The default is 100, or a power of ten that suits the units.
    /// </param>
    /// <exception cref="LintelException">
    /// The structure is a mechanism or a truss, is not plane, or has a curved member; or an option makes no sense.
    /// </exception>
    public MomentDistributionWorking MomentDistribution(
        string? loadCase = null,
        bool modified = true,
        bool oneAtATime = false,
        string[]? order = null,
        double? tolerance = null,
        int? cycles = null,
        double? swayMoment = null
    )
    {
        var options = new DistributionOptions(modified, oneAtATime, order, tolerance, cycles, swayMoment);
        options.RequireSensible();
        return new MomentDistributionWorking(Model.ToSolve(loadCase), options);
    }

    /// <summary>
    /// Works the slope-deflection method, under all the loads or those of one case. Beams are taken as axially rigid.
    /// </summary>
    /// <param name="modified">
    /// Whether a member with a pinned far end uses 3EI/L, and one with a guided end EI/L. False keeps the general
    /// equations, and that end's rotation or sliding as an unknown.
    /// </param>
    /// <exception cref="LintelException">
    /// The structure is a mechanism or a truss, is not plane, or has a curved member.
    /// </exception>
    public SlopeDeflectionWorking SlopeDeflection(string? loadCase = null, bool modified = true) =>
        new(Model.ToSolve(loadCase), modified);
}
