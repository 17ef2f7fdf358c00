namespace Lintel.MomentDistribution;

/// <summary>How a table is worked and where it stops.</summary>
/// <param name="Order">The joints in turn. Null, with <paramref name="OneAtATime"/>, takes the largest unbalanced moment first.</param>
/// <param name="Tolerance">The carry-over that is too small to pass on, as a share of the largest moment at the start.</param>
internal sealed record Schedule(
    bool OneAtATime = false,
    int[]? Order = null,
    double Tolerance = Schedule.UsualTolerance,
    int Cycles = Schedule.MostCycles
)
{
    public const double UsualTolerance = 1e-3;

    public const int MostCycles = 50;
}

/// <summary>One release of one joint or of all, with the entries that it adds to the table, by their rows among the forces.</summary>
/// <param name="Unbalanced">The unbalanced moment of each of <paramref name="Joints"/> before it.</param>
/// <param name="Left">The largest unbalanced moment after it.</param>
internal sealed record BalancingRound(
    int[] Joints,
    double[] Unbalanced,
    Dictionary<int, double> Balances,
    Dictionary<int, double> CarryOvers,
    bool Closing,
    double Left
);

/// <summary>A distribution as a person would write it down, stopping short of convergence.</summary>
internal sealed class DistributionTable
{
    private readonly List<BalancingRound> releases = [];

    public DistributionTable(Distributor distributor, double[] locked, double[] loads, Schedule schedule)
    {
        (Locked, State) = (locked, new Distribution(distributor, locked, loads));
        var (frame, count) = (distributor.Frame, distributor.Shares.Length);
        FirstUnbalanced = State.LargestUnbalanced;
        Scale = frame.Ends.Select(end => end.In(locked)).Concat(loads[..count]).Append(FirstUnbalanced).Max(Math.Abs);
        DropRoundOff();
        int[] all = [.. Enumerable.Range(0, count)];
        var (round, enough) = (schedule.OneAtATime ? schedule.Order?.Length ?? count : 1, schedule.Tolerance * Scale);
        for (var turn = 0; turn < schedule.Cycles * round && State.LargestUnbalanced > 0; turn++)
            if (State.NextCarryOver <= enough || (!schedule.OneAtATime && turn == schedule.Cycles - 1))
                Write(all, closing: true);
            else
                Write(!schedule.OneAtATime ? all : [schedule.Order?[turn % round] ?? Largest(all)], closing: false);
    }

    /// <summary>The forces at the head of the table.</summary>
    public double[] Locked { get; }

    /// <summary>The frame at the foot of the table.</summary>
    public Distribution State { get; }

    /// <summary>The largest moment at the start.</summary>
    public double Scale { get; }

    /// <summary>The largest unbalanced moment at the start.</summary>
    public double FirstUnbalanced { get; }

    public IReadOnlyList<BalancingRound> Releases => releases;

    /// <summary>The forces after the first releases.</summary>
    public double[] After(int count)
    {
        var forces = (double[])Locked.Clone();
        foreach (
            var (row, moment) in releases.Take(count).SelectMany(release => release.Balances.Concat(release.CarryOvers))
        )
            forces[row] += moment;
        return forces;
    }

    /// <summary>The first of the joints that are, to round-off, most out of balance.</summary>
    private int Largest(int[] joints)
    {
        var largest = State.LargestUnbalanced;
        return Array.Find(joints, joint => Math.Abs(State.Unbalanced[joint]) >= (1 - 1e-12) * largest);
    }

    /// <summary>Moments that cancel at a joint leave nothing to write down.</summary>
    private void DropRoundOff()
    {
        for (var joint = 0; joint < State.Unbalanced.Length; joint++)
            State.Unbalanced[joint] = RoundOff.Clean(State.Unbalanced[joint], 1e-2 * Scale);
    }

    private void Write(int[] joints, bool closing)
    {
        var (unbalanced, balances, carryOvers) = (
            Array.ConvertAll(joints, joint => State.Unbalanced[joint]),
            new Dictionary<int, double>(),
            new Dictionary<int, double>()
        );
        State.Balance(joints, closing, (row, moment, carried) => (carried ? carryOvers : balances)[row] = moment);
        DropRoundOff();
        if (balances.Count > 0)
            releases.Add(
                new BalancingRound(joints, unbalanced, balances, carryOvers, closing, State.LargestUnbalanced)
            );
    }
}
