namespace Lintel.MomentDistribution;

/// <summary>The entries that one round adds to a table, by their rows among the frame's forces.</summary>
internal sealed record WrittenRound(
    BalancingRound Round,
    Dictionary<int, Term> Balances,
    Dictionary<int, Term> CarryOvers
);

/// <summary>A table of moment distribution, in which each entry is a term in the entries above it.</summary>
internal sealed class WrittenTable
{
    private readonly Distributor distributor;
    private readonly FactorTerms factors;
    private readonly Func<int, Term> couple;
    private readonly Dictionary<int, Term> totals;
    private readonly Dictionary<int, Term> locked;

    /// <summary>For each joint, the moments that have arrived since it was last balanced.</summary>
    private readonly List<Term>[] arrived;

    /// <summary>
    /// Works the rounds of <paramref name="plan"/> again as terms, so that each entry shows how it follows from those
    /// above.
    /// </summary>
    /// <param name="locked">Each force while every joint is locked.</param>
    /// <param name="couple">The couple on each joint.</param>
    public WrittenTable(
        DistributionTable plan,
        Distributor distributor,
        FactorTerms factors,
        Dictionary<int, Term> locked,
        Func<int, Term> couple
    )
    {
        this.distributor = distributor;
        this.factors = factors;
        this.locked = locked;
        this.couple = couple;
        Scale = plan.Scale;

        arrived = new List<Term>[distributor.Factors.Length];
        for (var joint = 0; joint < arrived.Length; joint++)
            arrived[joint] = [Unbalanced(joint, rounds: 0)];
        Rounds = [.. plan.Rounds.Select(WriteRound)];
        totals = locked.Keys.ToDictionary(row => row, row => After(Rounds.Count, row));
    }

    /// <summary>The largest moment at the head of the table.</summary>
    public double Scale { get; }

    public IReadOnlyList<WrittenRound> Rounds { get; } = [];

    public Term Locked(int row) => locked[row];

    public Term Total(int row) => totals[row];

    /// <summary>
    /// One moment after some rounds: its locked value plus the balances and carry-overs in its column so far.
    /// </summary>
    /// <param name="row">The moment's index among the structure's forces, which is not a row of the table.</param>
    public Term After(int rounds, int row)
    {
        var entries = new List<Term> { locked[row] };
        foreach (var round in Rounds.Take(rounds))
        {
            if (round.Balances.TryGetValue(row, out var balance))
                entries.Add(balance);
            if (round.CarryOvers.TryGetValue(row, out var carryOver))
                entries.Add(carryOver);
        }
        return new Evaluated(new Sum(entries), locked[row].Quantity);
    }

    /// <summary>The moment that the lock on a joint holds after some rounds.</summary>
    public Term Unbalanced(int joint, int rounds)
    {
        var moments = distributor.Frame.Equations[joint].Columns.Select(row => After(rounds, row));
        return new Sum([.. moments, -couple(joint)]);
    }

    /// <summary>
    /// Writes one round: each joint that is out of balance shares out the moments that have arrived since it was last
    /// balanced.
    /// </summary>
    private WrittenRound WriteRound(BalancingRound round)
    {
        // All the joints are released before any carry-over arrives.
        var unbalanced = Array.ConvertAll(round.Turned, joint => new Sum(arrived[joint]));
        foreach (var joint in round.Joints)
            arrived[joint].Clear();

        var written = new WrittenRound(round, [], []);
        foreach (var (joint, moment) in round.Turned.Zip(unbalanced))
        {
            foreach (var end in distributor.Factors[joint])
                Distribute(moment, end, written);
        }
        return written;
    }

    /// <summary>Writes one end's balancing moment, and its carry-over to the far end.</summary>
    private void Distribute(Term unbalanced, DistributionFactor end, WrittenRound written)
    {
        var own = factors.Of(end.Row)!;
        var balance = -(own.Factor * unbalanced);
        written.Balances[end.Row] = balance;
        if (!end.CarriesOver(written.Round.Closing))
            return;
        var carried = own.CarryOver * balance;
        written.CarryOvers[end.FarRow] = carried;
        if (end.FarJoint >= 0)
            arrived[end.FarJoint].Add(carried);
    }
}
