namespace Lintel.MomentDistribution;

/// <summary>The moments of a frame whose sways are held, as its joints are released and locked again.</summary>
internal sealed class Distribution
{
    private const int MostCycles = 200_000;

    private readonly Distributor distributor;

    /// <param name="locked">The forces while every joint is locked.</param>
    /// <param name="loads">The couple on each joint, and then the work of the loads in each unit sway.</param>
    public Distribution(Distributor distributor, double[] locked, double[] loads)
    {
        (this.distributor, Loads, Forces, Rotations) = (
            distributor,
            loads,
            (double[])locked.Clone(),
            new double[distributor.Shares.Length]
        );
        Unbalanced =
        [
            .. Rotations.Select(
                (_, joint) => RoundOff.Sum(distributor.Frame.Equations[joint].Dot(locked), -loads[joint])
            ),
        ];
    }

    public double[] Loads { get; }

    public double[] Forces { get; }

    /// <summary>How far each joint has turned so far.</summary>
    public double[] Rotations { get; }

    /// <summary>The moment that the lock on each joint holds: the end moments there, less the couple on it.</summary>
    public double[] Unbalanced { get; }

    public double LargestUnbalanced => Unbalanced.Length == 0 ? 0 : Unbalanced.Max(Math.Abs);

    /// <summary>The largest moment that balancing every joint now would carry over to another joint.</summary>
    public double NextCarryOver =>
        distributor
            .Shares.SelectMany(
                (shares, joint) =>
                    shares.Select(share =>
                        share.FarJoint < 0 ? 0 : Math.Abs(share.CarryOver * share.Factor * Unbalanced[joint])
                    )
            )
            .Max();

    /// <summary>The force that the prop on a sway applies to the frame, in the direction of that sway.</summary>
    public double Holding(int sway) =>
        distributor.Frame.Equations[Rotations.Length + sway].Dot(Forces) - Loads[Rotations.Length + sway];

    /// <summary>Releases some joints together, and locks them again before the carry-overs arrive.</summary>
    /// <param name="closing">Whether to carry over to supports only, which leaves the joints in balance.</param>
    /// <param name="written">Is told each entry of the table: its row among the forces, its moment, and whether it is a carry-over.</param>
    public void Balance(int[] joints, bool closing = false, Action<int, double, bool>? written = null)
    {
        var moments = Array.ConvertAll(joints, joint => -Unbalanced[joint]);
        foreach (var joint in joints)
            Unbalanced[joint] = 0;
        for (var i = 0; i < joints.Length; i++)
        {
            if (moments[i] == 0)
                continue;
            Rotations[joints[i]] += moments[i] / distributor.Stiffnesses[joints[i]];
            foreach (var share in distributor.Shares[joints[i]])
            {
                var moment = share.Factor * moments[i];
                Forces[share.Row] += moment;
                written?.Invoke(share.Row, moment, false);
                if (share.FarRow < 0 || (closing && share.FarJoint >= 0))
                    continue;
                var carried = share.CarryOver * moment;
                Forces[share.FarRow] += carried;
                written?.Invoke(share.FarRow, carried, true);
                if (share.FarJoint >= 0)
                    Unbalanced[share.FarJoint] += carried;
            }
        }
    }

    /// <summary>Goes on balancing until what is left is round-off.</summary>
    public Distribution Converge()
    {
        var (all, enough) = (Enumerable.Range(0, Rotations.Length).ToArray(), 1e-16 * LargestUnbalanced);
        for (var cycle = 0; LargestUnbalanced > enough; cycle++)
            Balance(cycle < MostCycles ? all : throw new LintelException("cross.slow", MostCycles));
        return this;
    }
}
