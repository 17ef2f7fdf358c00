namespace Lintel.MomentDistribution;

/// <summary>The moments of a frame whose sways are held, as its joints are released and locked again.</summary>
internal sealed class Distribution
{
    private const int MostCycles = 200_000;

    /// <summary>The share of the first unbalanced moment below which a cycle changes no digit.</summary>
    private const double Converged = 1e-16;

    private readonly Distributor distributor;
    private readonly double[] loads;

    /// <summary>
    /// Starts with every joint locked. A joint's unbalanced moment is the sum of its end moments less the couple on it.
    /// </summary>
    /// <param name="locked">The forces while every joint is locked.</param>
    /// <param name="loads">The couple on each joint, and then the work of the loads in each unit sway.</param>
    public Distribution(Distributor distributor, double[] locked, double[] loads)
    {
        this.distributor = distributor;
        this.loads = loads;
        Forces = (double[])locked.Clone();
        Rotations = new double[JointCount];
        Unbalanced = new double[JointCount];
        for (var joint = 0; joint < JointCount; joint++)
            Unbalanced[joint] = RoundOff.Sum(distributor.Frame.Equations[joint].Dot(locked), -loads[joint]);
    }

    public double[] Forces { get; }

    /// <summary>How far each joint has turned so far.</summary>
    public double[] Rotations { get; }

    /// <summary>The moment that the lock on each joint holds: the end moments there, less the couple on it.</summary>
    public double[] Unbalanced { get; }

    public double LargestUnbalanced => JointCount == 0 ? 0 : Unbalanced.Max(Math.Abs);

    private int JointCount => distributor.Factors.Length;

    /// <summary>The largest moment that balancing every joint now would carry over to another joint.</summary>
    public double NextCarryOver()
    {
        var largest = 0.0;
        foreach (var (joint, factors) in distributor.Factors.Index())
        {
            foreach (var factor in factors.Where(factor => factor.FarJoint >= 0))
                largest = Math.Max(largest, Math.Abs(factor.CarryOver * factor.Value * Unbalanced[joint]));
        }
        return largest;
    }

    /// <summary>The force that the prop on a sway applies to the frame, in the direction of that sway.</summary>
    public double PropForce(int sway) =>
        distributor.Frame.Equations[JointCount + sway].Dot(Forces) - loads[JointCount + sway];

    /// <summary>Releases some joints together, and locks them again before the carry-overs arrive.</summary>
    /// <param name="closing">Whether to carry over to supports only, which leaves the joints in balance.</param>
    public void Balance(int[] joints, bool closing = false)
    {
        var moments = Array.ConvertAll(joints, joint => -Unbalanced[joint]);
        foreach (var joint in joints)
            Unbalanced[joint] = 0;
        for (var i = 0; i < joints.Length; i++)
        {
            if (moments[i] != 0)
                Distribute(joints[i], moments[i], closing);
        }
    }

    /// <summary>Goes on balancing until every unbalanced moment is round-off.</summary>
    public Distribution Converge()
    {
        int[] all = [.. Enumerable.Range(0, JointCount)];
        var enough = Converged * LargestUnbalanced;
        for (var cycle = 0; LargestUnbalanced > enough; cycle++)
        {
            if (cycle == MostCycles)
                throw new LintelException("cross.slow", MostCycles);
            Balance(all);
        }
        return this;
    }

    /// <summary>
    /// Shares a balancing moment among the ends at a joint, and carries each share over to its far end.
    /// </summary>
    /// <param name="closing">Whether to carry over to supports only, as the last round of a table does.</param>
    private void Distribute(int joint, double moment, bool closing)
    {
        Rotations[joint] += moment / distributor.Stiffnesses[joint];
        foreach (var factor in distributor.Factors[joint])
        {
            var taken = factor.Value * moment;
            Forces[factor.Row] += taken;
            if (!factor.CarriesOver(closing))
                continue;
            var carried = factor.CarryOver * taken;
            Forces[factor.FarRow] += carried;

            // A far end that is never balanced, as at a clamp, has -1 for its joint.
            var isFarEndAJoint = factor.FarJoint >= 0;
            if (isFarEndAJoint)
                Unbalanced[factor.FarJoint] += carried;
        }
    }
}
