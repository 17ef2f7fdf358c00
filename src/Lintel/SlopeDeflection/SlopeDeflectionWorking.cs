namespace Lintel;

/// <summary>The slope-deflection method, step by step.</summary>
public sealed class SlopeDeflectionWorking : HandWorking, IWorking
{
    /// <summary>The rotations of the joints, and then the sways.</summary>
    private readonly double[] unknowns;

    private SlopeDerivation? counterClockwise;
    private SlopeDerivation? clockwise;

    /// <summary>Solves the equations in sparse form, which suits any size. Terms wait until a step is shown.</summary>
    internal SlopeDeflectionWorking(Model model, bool modified = true)
        : base(new HandFrame(model, modified, drifts: true))
    {
        var rightSide = new double[Frame.Count];
        for (var unknown = 0; unknown < Frame.Count; unknown++)
            rightSide[unknown] = RoundOff.Sum(Frame.Loads[unknown], -Frame.Equations[unknown].CleanDot(Frame.Locked));

        var system = new ElasticSystem(Frame.Count, Frame.Deformations, Frame.Stiffnesses);
        (unknowns, var addedForces) = system.Solve(rightSide, new double[Frame.Locked.Length]);
        Solution = Frame.Finish(unknowns, [.. Frame.Locked.Zip(addedForces, (locked, added) => locked + added)]);
    }

    /// <inheritdoc/>
    public override Solution Solution { get; }

    /// <summary>The moment on each member end, in terms of the unknowns.</summary>
    public Step MemberEquations => Frame.Stiffnesses.Length > 0 ? new MemberEquationsStep(this) : new AbsentStep();

    /// <summary>The moment equilibrium of each joint.</summary>
    public Step JointEquations => JointCount > 0 ? new JointEquationsStep(this) : new AbsentStep();

    /// <summary>The equation of each sway: storey shear with its free body, or virtual work.</summary>
    public Step SwayEquations => SwayCount > 0 ? new SwayEquationsStep(this) : new AbsentStep();

    /// <summary>The symmetric system of equations and its solution.</summary>
    public Step Equations => Frame.Count > 0 ? new SlopeSystemStep(this) : new AbsentStep();

    Notation IWorking.Notation => Frame.Notation;

    IEnumerable<Step> IWorking.Steps =>
        [
            Unknowns,
            Sways,
            MemberConstants,
            FixedEndMoments,
            MemberEquations,
            JointEquations,
            SwayEquations,
            Equations,
            EndMoments,
            Statics,
            Results,
            Check,
        ];

    private protected override string MethodName => "Slope-deflection";

    /// <summary>The equations as terms, for a frame that is not large.</summary>
    internal SlopeDerivation Derivation(int sense)
    {
        if (sense > 0)
            return counterClockwise ??= new SlopeDerivation(Terms(sense));
        return clockwise ??= new SlopeDerivation(Terms(sense));
    }

    /// <summary>The value of each unknown.</summary>
    internal IReadOnlyList<Named> Movements(int sense)
    {
        var movements = new Named[Frame.Count];
        foreach (var (index, unknown) in Frame.Symbols.Unknowns.Index())
        {
            var component = index < JointCount ? Component.Rz : Component.X;
            var value = Terms(sense).SignOf(unknown.Quantity) * Solution.RoundOff.Clean(component, unknowns[index]);
            var solved = new Named(unknown.Symbol, value, unknown.Quantity);
            var allowed = Tolerance.Agreement * Math.Abs(value) + Solution.RoundOff.Floor(component);
            movements[index] = Frame.IsLarge
                ? solved
                : Trusted(Derivation(sense).System.Solution[index], solved, allowed);
        }
        return movements;
    }

    /// <summary>A force with its substitution, wherever that keeps the figures that are printed.</summary>
    internal Named BackSubstituted(int row, int sense) => FinalForce(row, sense, Tolerance.Agreement);

    /// <summary>Statics subtracts these, so each must be good to round-off.</summary>
    internal override Named FinalForce(int row, int sense) => FinalForce(row, sense, Tolerance.RoundOff);

    private protected override Step UnknownsStep() => new SlopeUnknownsStep(this);

    private protected override Step FixedEndStep() => new SlopeFixedEndStep(this);

    private protected override Step EndMomentsStep() => new BackSubstitutionStep(this);

    /// <summary>
    /// A member that is many orders stiffer than the rest has moments that are small differences of huge terms, and the
    /// written equations lose their digits. The sparse solver refines its answer, so its value then stands alone.
    /// </summary>
    private static Named Trusted(Named derived, Named solved, double allowed) =>
        Math.Abs(derived.Value - solved.Value) <= allowed ? derived : solved;

    /// <param name="tolerance">The error that is allowed, as a share of the frame's largest force.</param>
    private Named FinalForce(int row, int sense, double tolerance)
    {
        var solved = base.FinalForce(row, sense);
        if (Frame.IsLarge || Frame.EndAt(row) is { Kind: EndKind.Rigid })
            return solved;
        var roundOff = Solution.State.RoundOff.Floor(Frame.IsMoment(row) ? Component.Rz : Component.X);
        return Trusted(Derivation(sense).FinalForce(row), solved, allowed: roundOff * tolerance / Tolerance.RoundOff);
    }
}
