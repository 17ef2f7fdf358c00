using System.Globalization;

namespace Lintel;

/// <summary>
/// Moment distribution, step by step. The tables stop where a person would; <see cref="Solution"/> comes from the same
/// process, carried on to round-off.
/// </summary>
public sealed class MomentDistributionWorking : HandWorking
{
    private const int MostSways = 1500,
        MostPasses = 12;

    internal MomentDistributionWorking(
        Model model,
        bool modified = true,
        Func<HandFrame, Schedule>? schedule = null,
        double? swayMoment = null
    )
        : base(new HandFrame(model, modified, drifts: false))
    {
        if (SwayCount > MostSways)
            throw new LintelException("cross.sways", SwayCount, MostSways);
        (Distributor, Schedule, SwayMoment) = (
            new Distributor(Frame),
            schedule?.Invoke(Frame) ?? new Schedule(),
            swayMoment ?? RoundMoment()
        );
        Assumed = [.. Enumerable.Range(0, SwayCount).Select(AssumedSway)];
        Converged =
        [
            .. Enumerable
                .Range(0, SwayCount + 1)
                .Select(stage => new Distribution(Distributor, Locked(stage), Loads(stage)).Converge()),
        ];
        Solution = Solve();
    }

    /// <inheritdoc/>
    public override Solution Solution { get; }

    /// <summary>The stiffness, distribution and carry-over factors.</summary>
    public Step Factors => new(this);

    /// <summary>The table of the loads, with any sway held by props.</summary>
    public Step Table => new(this);

    /// <summary>The forces in the props.</summary>
    public Step HoldingForces => new(this);

    /// <summary>A table for each sway, from an assumed moment, with the forces that hold it.</summary>
    public Step SwayTables => new(this);

    /// <summary>The equations that take the props away, and their solution.</summary>
    public Step Correction => new(this);

    /// <summary>A chart of the unbalanced moment, release by release. The whole working leaves it out.</summary>
    public Step Convergence => new(this);

    /// <summary>The number of releases in the table of the loads.</summary>
    public int BalanceCount => Tables[0].Releases.Count;

    internal Distributor Distributor { get; }

    internal Schedule Schedule { get; }

    /// <summary>The largest fixed-end moment of each assumed sway.</summary>
    internal double SwayMoment { get; }

    /// <summary>The size of each assumed sway.</summary>
    internal double[] Assumed { get; }

    /// <summary>The distribution of the loads and then of each assumed sway, to round-off.</summary>
    internal Distribution[] Converged { get; }

    /// <summary>The same, as they are written down.</summary>
    internal DistributionTable[] Tables =>
        field ??= [
            .. Converged.Select(
                (_, stage) => new DistributionTable(Distributor, Locked(stage), Loads(stage), Schedule)
            ),
        ];

    /// <summary>The multiple of each sway's table that frees the frame.</summary>
    internal double[] TableFactors =>
        field ??=
            TableCorrection.Factors(Tables[0].State) is var factors && Array.TrueForAll(factors, double.IsFinite)
                ? factors
                : throw new LintelException("cross.tooShort");

    /// <summary>The forces that the written tables add up to.</summary>
    internal double[] TableForces =>
        field ??= TableCorrection.Superpose(Tables[0].State, TableFactors, state => state.Forces);

    private SwayCorrection TableCorrection =>
        field ??= new SwayCorrection([.. Tables.Skip(1).Select(table => table.State)]);

    /// <summary>The table of the loads after its first releases, with the moments so far drawn on the structure.</summary>
    /// <param name="balances">From 0, the locked frame, to <see cref="BalanceCount"/>.</param>
    public Step TableUpTo(int balances) =>
        new(this, Math.Clamp(balances, 0, BalanceCount).ToString(CultureInfo.InvariantCulture));

    /// <summary>The share of its joint's unbalanced moment that an end takes.</summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double DistributionFactor(string near, string far) => Distributor.Factor(Frame.End(near, far));

    /// <summary>The moment on an end as the written tables give it, short of convergence.</summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double TableMoment(string near, string far) =>
        Frame.End(near, far) is { Kind: not EndKind.Rigid } end ? Moment(end.In(TableForces)) : EndMoment(near, far);

    /// <summary>The force that a prop applies to the loaded frame, in the direction of its sway, once the distribution has converged.</summary>
    /// <param name="sway">The number of the sway, from 1.</param>
    /// <exception cref="LintelException">There is no such sway.</exception>
    public double HoldingForce(int sway = 1) =>
        sway >= 1 && sway <= SwayCount
            ? Solution.State.RoundOff.Clean(Component.X, Converged[0].Holding(sway - 1))
            : throw new LintelException("cross.noSway", sway, SwayCount);

    private double[] Loads(int stage) => stage == 0 ? Frame.Loads : new double[Frame.Count];

    private double[] Locked(int stage) => stage == 0 ? Frame.Locked : Swayed(stage - 1, Assumed[stage - 1]);

    private double[] Swayed(int sway, double size)
    {
        var unknowns = new double[Frame.Count];
        unknowns[JointCount + sway] = size;
        return Frame.ForcesOf(unknowns);
    }

    /// <summary>100, as books take, unless the units make that absurd.</summary>
    private double RoundMoment()
    {
        var size = Frame
            .Ends.Select(end => end.In(Frame.Locked))
            .Concat(Frame.Loads.Select((load, i) => i < JointCount ? load : load * Frame.Skeleton.Size / 4))
            .Max(Math.Abs);
        return size is 0 or (>= 1 and < 1e4) ? 100 : Math.Pow(10, Math.Round(Math.Log10(size)));
    }

    /// <summary>The sway that gives the round moment or, where it only stretches springs, the same number as a force.</summary>
    private double AssumedSway(int sway)
    {
        var forces = Swayed(sway, 1);
        var moment = Frame.Ends.Max(end => Math.Abs(end.In(forces)));
        return SwayMoment / (moment > 0 ? moment : Frame.Equations[JointCount + sway].Dot(forces));
    }

    /// <summary>Superposes the tables, and then distributes what round-off has left unbalanced, which a flexible frame magnifies.</summary>
    private Solution Solve()
    {
        var (correction, propped, unknowns) = (
            new SwayCorrection(Converged[1..]),
            Converged[0],
            new double[Frame.Count]
        );
        double first = 0,
            last = double.PositiveInfinity;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var factors = correction.Factors(propped);
            var forces = correction.Superpose(propped, factors, state => state.Forces);
            double[] added =
            [
                .. correction.Superpose(propped, factors, state => state.Rotations),
                .. factors.Zip(Assumed, (factor, size) => factor * size),
            ];
            unknowns = [.. unknowns.Zip(added, (known, more) => known + more)];
            var change = factors.Select(Math.Abs).DefaultIfEmpty().Max();
            first = Math.Max(first, Math.Max(change, forces.Max(Math.Abs) / SwayMoment));
            if (change <= 1e-14 * first || (change > last / 2 && change <= 1e-9 * first))
                return Frame.Finish(unknowns, forces);
            (propped, last) = (new Distribution(Distributor, forces, Frame.Loads).Converge(), change);
        }
        throw new LintelException("solve.conditioning");
    }
}
