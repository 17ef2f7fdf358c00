namespace Lintel.MomentDistribution;

/// <summary>How a table is worked and where it stops.</summary>
/// <param name="Order">The joints in turn. With none, <paramref name="OneAtATime"/> takes the most unbalanced.</param>
/// <param name="Cutoff">The carry-over that is too small to pass on, as a share of the largest first moment.</param>
internal sealed record Schedule(bool OneAtATime, int[]? Order, double Cutoff, int Cycles);

/// <summary>What the caller of <c>Structure.MomentDistribution</c> chose.</summary>
internal sealed record DistributionOptions(
    bool Modified = true,
    bool OneAtATime = false,
    string[]? Order = null,
    double? Cutoff = null,
    int? Cycles = null,
    double? SwayMoment = null
)
{
    private const double UsualCutoff = 1e-3;
    private const int MostCycles = 50;
    private const double SmallestSwayMoment = 1e-30;
    private const double LargestSwayMoment = 1e30;

    /// <summary>The most joints that a refusal lists.</summary>
    private const int MostNamed = 12;

    public void RequireSensible()
    {
        if (Cutoff is { } share and not (> 0 and < 1))
            throw new LintelException("cross.tolerance", share);
        if (Cycles is { } count and (< 1 or > MostCycles))
            throw new LintelException("cross.cycles", count, MostCycles);
        if (SwayMoment is { } moment and not (>= SmallestSwayMoment and <= LargestSwayMoment))
            throw new LintelException("cross.swayMoment", moment);
    }

    /// <summary>
    /// How a table is to be worked and where it stops. A number of cycles given alone is worked in full, with no
    /// cutoff.
    /// </summary>
    public Schedule ScheduleFor(HandFrame frame)
    {
        var joints = Order is null ? null : JointsInOrder(frame, Order);
        var cutoff = Cutoff ?? (Cycles is null ? UsualCutoff : 0);
        return new Schedule(OneAtATime || joints is not null, joints, cutoff, Cycles ?? MostCycles);
    }

    /// <summary>
    /// The index among the frame's joints of each node that the user listed. The list must name every joint and nothing
    /// else.
    /// </summary>
    private static int[] JointsInOrder(HandFrame frame, string[] order)
    {
        var joints = Array.ConvertAll(frame.Joints, node => frame.Skeleton.Nodes[node].Name);
        var listed = order.Select(name => frame.Skeleton.Model.Node(name).Name);
        if (listed.Except(joints).FirstOrDefault() is { } stray)
        {
            var key = joints.Length == 0 ? "cross.noJoints" : "cross.notJoint";
            throw new LintelException(key, stray, joints.Take(MostNamed).ToList());
        }
        if (joints.Except(order).FirstOrDefault() is { } missing)
            throw new LintelException("cross.leftOut", missing);
        return Array.ConvertAll(order, name => Array.IndexOf(joints, name));
    }
}
