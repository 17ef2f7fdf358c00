namespace Lintel.MomentDistribution;

/// <summary>What resists the turning of a joint: a member's end or a support spring.</summary>
/// <param name="FarRow">The moment that receives the carry-over, or -1.</param>
/// <param name="FarJoint">The joint that the carry-over unbalances, or -1 where the far end is held for good.</param>
internal readonly record struct DistributionFactor(
    int Row,
    double Stiffness,
    double Factor,
    double CarryOver = 0,
    int FarRow = -1,
    int FarJoint = -1
);

/// <summary>The stiffness, distribution and carry-over factors at the joints of a frame.</summary>
internal sealed class Distributor
{
    public Distributor(HandFrame frame)
    {
        Frame = frame;
        var joints = frame.Joints.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var shares = frame
            .Ends.Where(end => end.IsElastic)
            .Select(end =>
                (
                    end.Node,
                    Share: end.CarryOver == 0
                        ? new DistributionFactor(end.Row, end.Stiffness, 0)
                        : new DistributionFactor(
                            end.Row,
                            end.Stiffness,
                            0,
                            end.CarryOver,
                            end.Far.Row,
                            joints.GetValueOrDefault(end.Far.Node, -1)
                        )
                )
            )
            .Concat(
                frame
                    .Links.Where(link => link.Element is null && frame.Skeleton.IsRotation(link.Freedom))
                    .Select(link =>
                        (
                            Node: frame.Skeleton.NodeOf(link.Freedom),
                            Share: new DistributionFactor(link.Row, link.Stiffness, 0)
                        )
                    )
            )
            .ToLookup(entry => entry.Node, entry => entry.Share);
        Stiffnesses = Array.ConvertAll(frame.Joints, node => shares[node].Sum(share => share.Stiffness));
        Shares =
        [
            .. frame.Joints.Select(
                (node, joint) =>
                    shares[node].Select(share => share with { Factor = share.Stiffness / Stiffnesses[joint] }).ToArray()
            ),
        ];
    }

    public HandFrame Frame { get; }

    /// <summary>ΣK at each joint.</summary>
    public double[] Stiffnesses { get; }

    public DistributionFactor[][] Shares { get; }

    /// <summary>The distribution factor of an end: 1 at a pinned end, and 0 at a clamp and on an overhang.</summary>
    public double Factor(MemberEnd end) =>
        end.Kind == EndKind.Pinned ? 1
        : Array.IndexOf(Frame.Joints, end.Node) is >= 0 and var joint ? end.Stiffness / Stiffnesses[joint]
        : 0;
}
