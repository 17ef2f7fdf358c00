namespace Lintel;

/// <summary>
/// Moment distribution, step by step. The tables stop where a person would; <see cref="Solution"/> comes from the same
/// process, carried on to round-off.
/// </summary>
public sealed class MomentDistributionWorking : HandWorking, IWorking
{
    private DistributionDerivation? counterClockwise;
    private DistributionDerivation? clockwise;

    internal MomentDistributionWorking(Model model)
        : this(model, new DistributionOptions()) { }

    internal MomentDistributionWorking(Model model, DistributionOptions options)
        : base(new HandFrame(model, options.Modified, drifts: false))
    {
        Stages = new DistributionStages(Frame, options);
        Solution = Stages.Solve();
    }

    /// <inheritdoc/>
    public override Solution Solution { get; }

    /// <summary>The stiffness, distribution and carry-over factors.</summary>
    public Step Factors => JointCount > 0 ? new DistributionFactorsStep(this) : new AbsentStep();

    /// <summary>The table of the loads, with any sway held by props.</summary>
    public Step Table => new LoadTableStep(this);

    /// <summary>The forces in the props.</summary>
    public Step HoldingForces => SwayCount > 0 ? new HoldingForcesStep(this) : new AbsentStep();

    /// <summary>A table for each sway, from an assumed moment, with the forces that hold it.</summary>
    public Step SwayTables => SwayCount > 0 ? new SwayTablesStep(this) : new AbsentStep();

    /// <summary>The equations that take the props away, and their solution.</summary>
    public Step Correction => SwayCount > 0 ? new SwayCorrectionStep(this) : new AbsentStep();

    /// <summary>A chart of the unbalanced moment, release by release. The whole working leaves it out.</summary>
    public Step Convergence => new DistributionConvergenceStep(this);

    /// <summary>The number of releases in the table of the loads.</summary>
    public int BalanceCount => Stages.Tables[0].Rounds.Count;

    Notation IWorking.Notation => Frame.Notation;

    IEnumerable<Step> IWorking.Steps =>
        [
            Unknowns,
            Sways,
            MemberConstants,
            Factors,
            FixedEndMoments,
            Table,
            HoldingForces,
            SwayTables,
            Correction,
            EndMoments,
            Statics,
            Results,
            Check,
        ];

    internal DistributionStages Stages { get; }

    private protected override string MethodName => "Moment distribution";

    /// <summary>The table of the loads after its first releases, with the moments so far on the structure.</summary>
    /// <param name="balances">From 0, the locked frame, to <see cref="BalanceCount"/>.</param>
    public Step TableUpTo(int balances) => new PartialTableStep(this, Math.Clamp(balances, 0, BalanceCount));

    /// <summary>The share of its joint's unbalanced moment that an end takes.</summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double DistributionFactor(string near, string far) => Stages.Distributor.Factor(Frame.End(near, far));

    /// <summary>The moment on an end as the written tables give it, short of convergence.</summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double TableMoment(string near, string far)
    {
        var end = Frame.End(near, far);
        return end.Kind == EndKind.Rigid ? EndMoment(near, far) : Moment(end.In(Stages.TableForces));
    }

    /// <summary>
    /// The force that a prop applies to the loaded frame, in the direction of its sway, once the distribution has
    /// converged.
    /// </summary>
    /// <param name="sway">The number of the sway, from 1.</param>
    /// <exception cref="LintelException">There is no such sway.</exception>
    public double HoldingForce(int sway = 1)
    {
        if (sway < 1 || sway > SwayCount)
            throw new LintelException("cross.noSway", sway, SwayCount);
        return Solution.State.RoundOff.Clean(Component.X, Stages.Converged[0].PropForce(sway - 1));
    }

    /// <summary>The tables as terms, which are built as they are asked for.</summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    internal DistributionDerivation Derivation(int sense)
    {
        if (sense > 0)
            return counterClockwise ??= new DistributionDerivation(Terms(sense), Stages);
        return clockwise ??= new DistributionDerivation(Terms(sense), Stages);
    }

    private protected override Step UnknownsStep() => new JointsToBalanceStep(this);

    private protected override Step FixedEndStep() => new LockedMomentsStep(this);

    private protected override Step EndMomentsStep() => new FinalMomentsStep(this);
}
