namespace Lintel;

public sealed partial class Structure
{
    /// <summary>Works moment distribution, under all the loads or those of one case. Beams are taken as axially rigid.</summary>
    /// <param name="modified">Whether a member with a pinned far end has 3EI/L, and one with a guided end EI/L. False gives them 4EI/L: the pinned end is balanced like any joint, and the sliding is a sway.</param>
    /// <param name="oneAtATime">Whether to release one joint at a time, the most unbalanced first, rather than all together.</param>
    /// <param name="order">The joints to release, one at a time and in this order, round after round.</param>
    /// <param name="tolerance">
    /// A table stops once no carry-over between joints exceeds this share of the largest moment at its head. The default is 0.001,
    /// or none where <paramref name="cycles"/> is given.
    /// </param>
    /// <param name="cycles">The most cycles in a table, from 1 to 50. A cycle has one release for each joint.</param>
    /// <param name="swayMoment">The largest fixed-end moment of each assumed sway. The default is 100, or a power of ten that suits the units.</param>
    /// <exception cref="LintelException">The structure is a mechanism or a truss, is not plane, or has a curved member; or an option makes no sense.</exception>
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
        if (tolerance is { } share && share is not (> 0 and < 1))
            throw new LintelException("cross.tolerance", share);
        if (cycles is { } count and (< 1 or > Schedule.MostCycles))
            throw new LintelException("cross.cycles", count, Schedule.MostCycles);
        if (swayMoment is { } moment && moment is not (>= 1e-30 and <= 1e30))
            throw new LintelException("cross.swayMoment", moment);
        return new(
            Model.OnlyCase(loadCase),
            modified,
            frame => new Schedule(
                oneAtATime || order is not null,
                order is null ? null : JointsInOrder(frame, order),
                tolerance ?? (cycles is null ? Schedule.UsualTolerance : 0),
                cycles ?? Schedule.MostCycles
            ),
            swayMoment
        );
    }

    private static int[] JointsInOrder(HandFrame frame, string[] order)
    {
        var names = Array.ConvertAll(frame.Joints, node => frame.Skeleton.Nodes[node].Name);
        if (order.Select(name => frame.Skeleton.Model.Node(name).Name).Except(names).FirstOrDefault() is { } stray)
            throw new LintelException(
                names.Length == 0 ? "cross.noJoints" : "cross.notJoint",
                stray,
                names.Take(12).ToList()
            );
        if (names.Except(order).FirstOrDefault() is { } missing)
            throw new LintelException("cross.leftOut", missing);
        return Array.ConvertAll(order, name => Array.IndexOf(names, name));
    }

    /// <summary>Works the slope-deflection method, under all the loads or those of one case. Beams are taken as axially rigid.</summary>
    /// <param name="modified">Whether a member with a pinned far end uses 3EI/L, and one with a guided end EI/L. False keeps the general equations, and that end's rotation or sliding as an unknown.</param>
    /// <exception cref="LintelException">The structure is a mechanism or a truss, is not plane, or has a curved member.</exception>
    public SlopeDeflectionWorking SlopeDeflection(string? loadCase = null, bool modified = true) =>
        new(Model.OnlyCase(loadCase), modified);
}
