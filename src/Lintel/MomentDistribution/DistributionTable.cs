namespace Lintel.MomentDistribution;

/// <summary>One release of one joint or of all.</summary>
/// <param name="Turned">Those of the joints that were out of balance.</param>
/// <param name="Closing">Whether it carries over to supports only.</param>
/// <param name="Left">The largest unbalanced moment after it.</param>
internal sealed record BalancingRound(int[] Joints, int[] Turned, bool Closing, double Left);

/// <summary>
/// A distribution that stops where a person would, short of convergence. It decides which joints each round releases,
/// for a frame of any size; <see cref="WrittenTable"/> works those rounds as terms.
/// </summary>
internal sealed class DistributionTable
{
    /// <summary>An unbalanced moment below this share of the largest moment is not worth a round.</summary>
    private const double NothingLeft = 1e-13;

    private readonly List<BalancingRound> rounds = [];
    private readonly int[] allJoints;

    /// <summary>Balances the joints round by round, until the schedule says to stop.</summary>
    /// <param name="locked">The forces while every joint is locked.</param>
    /// <param name="loads">The couple on each joint, and then the work of the loads in each unit sway.</param>
    public DistributionTable(Distributor distributor, double[] locked, double[] loads, Schedule schedule)
    {
        var frame = distributor.Frame;
        allJoints = [.. Enumerable.Range(0, frame.Joints.Length)];
        State = new Distribution(distributor, locked, loads);
        FirstUnbalanced = State.LargestUnbalanced;
        var couples = loads[..frame.Joints.Length];
        Scale = frame.Ends.Select(end => end.In(locked)).Concat(couples).Append(FirstUnbalanced).Max(Math.Abs);

        DropRoundOff();
        if (schedule.OneAtATime)
            BalanceInTurn(schedule);
        else
            BalanceTogether(schedule);
    }

    /// <summary>The frame at the foot of the table.</summary>
    public Distribution State { get; }

    /// <summary>The largest moment at the start.</summary>
    public double Scale { get; }

    /// <summary>The largest unbalanced moment at the start.</summary>
    public double FirstUnbalanced { get; }

    public IReadOnlyList<BalancingRound> Rounds => rounds;

    /// <summary>
    /// Releases all the joints in each round. The last round is a closing one, which carries over to supports only.
    /// </summary>
    private void BalanceTogether(Schedule schedule)
    {
        for (var cycle = 1; cycle <= schedule.Cycles && State.LargestUnbalanced > 0; cycle++)
            Balance(allJoints, closing: IsNearEnough(schedule) || cycle == schedule.Cycles);
    }

    /// <summary>
    /// Releases one joint at a time, in the given order or else the most unbalanced first. Once the carry-overs are
    /// small, a closing round balances all the joints and carries over to supports only.
    /// </summary>
    private void BalanceInTurn(Schedule schedule)
    {
        var perCycle = schedule.Order?.Length ?? allJoints.Length;
        for (var turn = 0; turn < schedule.Cycles * perCycle && State.LargestUnbalanced > 0; turn++)
        {
            if (IsNearEnough(schedule))
                Balance(allJoints, closing: true);
            else
                Balance([schedule.Order?[turn % perCycle] ?? MostUnbalanced()], closing: false);
        }
    }

    /// <summary>Whether the next carry-overs would be too small to pass on, so that the table can close.</summary>
    private bool IsNearEnough(Schedule schedule) => State.NextCarryOver() <= schedule.Cutoff * Scale;

    /// <summary>The first of the joints that are, to round-off, most out of balance.</summary>
    private int MostUnbalanced()
    {
        var largest = State.LargestUnbalanced;
        return Array.FindIndex(State.Unbalanced, moment => Math.Abs(moment) >= (1 - Tolerance.Tie) * largest);
    }

    /// <summary>Releases some joints, and records the round unless they were all in balance already.</summary>
    private void Balance(int[] joints, bool closing)
    {
        var turned = Array.FindAll(joints, joint => State.Unbalanced[joint] != 0);
        State.Balance(joints, closing);
        DropRoundOff();
        if (turned.Length > 0)
            rounds.Add(new BalancingRound(joints, turned, closing, State.LargestUnbalanced));
    }

    /// <summary>Sets to 0 each unbalanced moment that is only round-off, so that no round is written for it.</summary>
    private void DropRoundOff()
    {
        foreach (var joint in allJoints)
        {
            if (Math.Abs(State.Unbalanced[joint]) <= NothingLeft * Scale)
                State.Unbalanced[joint] = 0;
        }
    }
}
