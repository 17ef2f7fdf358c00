namespace Lintel.MomentDistribution;

/// <summary>The share of a joint's unbalanced moment that a member's end or a support spring takes.</summary>
/// <param name="FarRow">The moment that receives the carry-over, or -1.</param>
/// <param name="FarJoint">The joint that the carry-over unbalances, or -1 where the far end is held for good.</param>
internal readonly record struct DistributionFactor(
    int Row,
    double Stiffness,
    double Value = 0,
    double CarryOver = 0,
    int FarRow = -1,
    int FarJoint = -1
)
{
    /// <summary>A closing round carries over to supports only, which leaves the joints in balance.</summary>
    public bool CarriesOver(bool closing) => FarRow >= 0 && !(closing && FarJoint >= 0);
}

/// <summary>The stiffness, distribution and carry-over factors at the joints of a frame.</summary>
internal sealed class Distributor
{
    private readonly Dictionary<int, int> jointAtNode;

    /// <summary>
    /// Finds ΣK at each joint, and the distribution factor K/ΣK of each beam end and rotational spring there.
    /// </summary>
    public Distributor(HandFrame frame)
    {
        Frame = frame;
        jointAtNode = frame.Joints.Index().ToDictionary(joint => joint.Item, joint => joint.Index);
        var ends = frame.Ends.Where(end => end.IsElastic).ToLookup(end => end.Node);
        var springs = frame
            .BarsAndSprings.Where(frame.IsRotationalSpring)
            .ToLookup(barOrSpring => frame.Skeleton.NodeOf(barOrSpring.Freedom));

        Stiffnesses = new double[frame.Joints.Length];
        Factors = new DistributionFactor[frame.Joints.Length][];
        foreach (var (joint, node) in frame.Joints.Index())
        {
            DistributionFactor[] resisting = [.. ends[node].Select(OfEnd), .. springs[node].Select(OfSpring)];
            var total = resisting.Sum(factor => factor.Stiffness);
            Stiffnesses[joint] = total;
            Factors[joint] = Array.ConvertAll(resisting, factor => factor with { Value = factor.Stiffness / total });
        }
    }

    public HandFrame Frame { get; }

    /// <summary>ΣK at each joint.</summary>
    public double[] Stiffnesses { get; }

    /// <summary>The factors at each joint.</summary>
    public DistributionFactor[][] Factors { get; }

    /// <summary>The distribution factor of an end: 1 at a pinned end, and 0 at a clamp and on an overhang.</summary>
    public double Factor(MemberEnd end)
    {
        if (end.Kind == EndKind.Pinned)
            return 1;
        return jointAtNode.TryGetValue(end.Node, out var joint) ? end.Stiffness / Stiffnesses[joint] : 0;
    }

    private static DistributionFactor OfSpring(BarOrSpring spring) => new(spring.Row, spring.Stiffness);

    /// <summary>
    /// A beam end's stiffness, and where its carry-over goes. The far joint is -1 where that node is never balanced, as
    /// at a clamp. The factor K/ΣK is left for the caller.
    /// </summary>
    private DistributionFactor OfEnd(MemberEnd end)
    {
        var factor = new DistributionFactor(end.Row, end.Stiffness);
        if (end.CarryOver == 0)
            return factor;
        var farJoint = jointAtNode.GetValueOrDefault(end.Far.Node, -1);
        return factor with { CarryOver = end.CarryOver, FarRow = end.Far.Row, FarJoint = farJoint };
    }
}
