namespace Lintel.MomentDistribution;

/// <summary>
/// The distributions that a frame needs, in numbers. Stage 0 is that of the loads with every sway propped, and stage n
/// is that of an assumed size of the nth sway.
/// </summary>
internal sealed class DistributionStages
{
    private const int MostSways = 1500;
    private const int MostPasses = 12;

    /// <summary>The moment that books assume, and the range of moments for which it is a sensible size.</summary>
    private const double UsualSwayMoment = 100;
    private const double SmallestUsualMoment = 1;
    private const double LargestUsualMoment = 1e4;

    private readonly HandFrame frame;

    /// <summary>
    /// Distributes each stage to convergence: stage 0 is the loads with every sway propped, and stage n an assumed size
    /// of the nth sway.
    /// </summary>
    public DistributionStages(HandFrame frame, DistributionOptions options)
    {
        if (frame.Sways.Count > MostSways)
            throw new LintelException("cross.sways", frame.Sways.Count, MostSways);
        this.frame = frame;
        Distributor = new Distributor(frame);
        Schedule = options.ScheduleFor(frame);
        SwayMoment = options.SwayMoment ?? DefaultSwayMoment();
        AssumedSways = [.. Enumerable.Range(0, frame.Sways.Count).Select(AssumedSway)];
        Converged = [.. Stages.Select(stage => new Distribution(Distributor, Locked(stage), Loads(stage)).Converge())];
    }

    public Distributor Distributor { get; }

    public Schedule Schedule { get; }

    /// <summary>The largest fixed-end moment of each assumed sway.</summary>
    public double SwayMoment { get; }

    /// <summary>The size of each assumed sway.</summary>
    public double[] AssumedSways { get; }

    /// <summary>Each stage, carried on to round-off.</summary>
    public Distribution[] Converged { get; }

    /// <summary>Each stage, as far as it is written down.</summary>
    public DistributionTable[] Tables =>
        field ??= [
            .. Stages.Select(stage => new DistributionTable(Distributor, Locked(stage), Loads(stage), Schedule)),
        ];

    /// <summary>The forces that the written tables add up to.</summary>
    public double[] TableForces =>
        field ??= TableCorrection.Superpose(Tables[0].State, TableMultiples(), stage => stage.Forces);

    private SwayCorrection TableCorrection => field ??= new([.. Tables.Skip(1).Select(table => table.State)]);

    private IEnumerable<int> Stages => Enumerable.Range(0, frame.Sways.Count + 1);

    /// <summary>
    /// The converged answer: the stage of the loads, plus the multiples of the sways that free the props. Round-off
    /// leaves small forces in the props, which a flexible frame magnifies, so this is repeated until they vanish.
    /// </summary>
    public Solution Solve()
    {
        // Converged[0] is the distribution of the loads, with a prop against each sway; the rest are the assumed
        // sways'.
        var correction = new SwayCorrection(Converged[1..]);
        var propped = Converged[0];
        var unknowns = new double[frame.UnknownCount];
        var largest = 0.0;
        var lastChange = double.PositiveInfinity;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var multiples = correction.Multiples(propped);
            var forces = correction.Superpose(propped, multiples, stage => stage.Forces);
            var rotations = correction.Superpose(propped, multiples, stage => stage.Rotations);
            var sways = multiples.Zip(AssumedSways, (multiple, size) => multiple * size);
            unknowns = [.. unknowns.Zip(rotations.Concat(sways), (known, added) => known + added)];

            // Sizes are in multiples of an assumed sway. Passes have stalled if a tiny change no longer halves.
            var change = multiples.Select(Math.Abs).DefaultIfEmpty().Max();
            largest = Math.Max(largest, Math.Max(change, forces.Max(Math.Abs) / SwayMoment));
            var converged = change <= Tolerance.Cancellation * largest;
            var stalled = change > lastChange / 2 && change <= Tolerance.Negligible * largest;
            if (converged || stalled)
                return frame.Finish(unknowns, forces);
            propped = new Distribution(Distributor, forces, frame.Loads).Converge();
            lastChange = change;
        }
        throw new LintelException("solve.conditioning");
    }

    /// <summary>The factor on each sway's table for which the forces in the props cancel.</summary>
    /// <exception cref="LintelException">The tables stop too early to give them.</exception>
    public double[] TableMultiples()
    {
        var multiples = TableCorrection.Multiples(Tables[0].State);
        return Array.TrueForAll(multiples, double.IsFinite) ? multiples : throw new LintelException("cross.tooShort");
    }

    private double[] Loads(int stage) => stage == 0 ? frame.Loads : new double[frame.UnknownCount];

    private double[] Locked(int stage) => stage == 0 ? frame.Locked : ForcesOfSway(stage - 1, AssumedSways[stage - 1]);

    /// <summary>The forces that one sway of some size causes while the joints are locked.</summary>
    private double[] ForcesOfSway(int sway, double size)
    {
        var unknowns = new double[frame.UnknownCount];
        unknowns[frame.Joints.Length + sway] = size;
        return frame.ForcesOf(unknowns);
    }

    /// <summary>
    /// The fixed-end moment to assume for a sway: 100, as books take, or the power of ten nearest to the frame's own
    /// moments where those are far from it.
    /// </summary>
    private double DefaultSwayMoment()
    {
        var fixedEnd = frame.Ends.Select(end => end.In(frame.Locked));
        var couples = frame.Loads[..frame.Joints.Length];
        var typicalArm = frame.Skeleton.Size / 4;
        var ofSwayLoads = frame.Loads[frame.Joints.Length..].Select(load => load * typicalArm);
        var largest = fixedEnd.Concat(couples).Concat(ofSwayLoads).Max(Math.Abs);
        var isUsual = largest is 0 or (>= SmallestUsualMoment and < LargestUsualMoment);
        return isUsual ? UsualSwayMoment : Math.Pow(10, Math.Round(Math.Log10(largest)));
    }

    /// <summary>
    /// The size of a sway whose largest fixed-end moment is <see cref="SwayMoment"/>. One that only stretches springs
    /// is sized to need that number as a force.
    /// </summary>
    private double AssumedSway(int sway)
    {
        var forces = ForcesOfSway(sway, size: 1);
        var moment = frame.Ends.Max(end => Math.Abs(end.In(forces)));
        return SwayMoment / (moment > 0 ? moment : frame.Equations[frame.Joints.Length + sway].Dot(forces));
    }
}
