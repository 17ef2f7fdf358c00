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
        // Each equation's right side is its load, less the part that the fixed-end (locked) forces already balance.
        var rightSide = new double[Frame.UnknownCount];
        for (var unknown = 0; unknown < Frame.UnknownCount; unknown++)
            rightSide[unknown] = RoundOff.Sum(Frame.Loads[unknown], -Frame.Equations[unknown].CleanDot(Frame.Locked));

        var system = new ElasticSystem(Frame.UnknownCount, Frame.Deformations, Frame.Stiffnesses);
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
    public Step Equations => Frame.UnknownCount > 0 ? new SlopeSystemStep(this) : new AbsentStep();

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
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    internal SlopeDerivation Derivation(int sense)
    {
        if (sense > 0)
            return counterClockwise ??= new SlopeDerivation(Terms(sense));
        return clockwise ??= new SlopeDerivation(Terms(sense));
    }

    /// <summary>
    /// The value of each unknown: the joints' rotations, and then the sways. Each has its derivation, unless the frame
    /// is large or the derivation has lost digits.
    /// </summary>
    /// <param name="sense">1 where rotations are positive counter-clockwise, and -1 where clockwise.</param>
    internal IReadOnlyList<Named> Movements(int sense)
    {
        var movements = new Named[Frame.UnknownCount];
        foreach (var (index, unknown) in Frame.Symbols.Unknowns.Index())
        {
            var component = index < JointCount ? Component.Rz : Component.X;
            var value = Terms(sense).ReaderSign(unknown.Quantity) * Solution.RoundOff.Clean(component, unknowns[index]);
            var solved = new Named(unknown.Symbol, value, unknown.Quantity);
            var allowed = Tolerance.Agreement * Math.Abs(value) + Solution.RoundOff.Floor(component);
            movements[index] = Frame.IsLarge
                ? solved
                : DerivedIfAccurate(Derivation(sense).System.Solution[index], solved, allowed);
        }
        return movements;
    }

    /// <summary>
    /// A final force for the step of back-substitution, where it need only be right to the figures printed.
    /// </summary>
    internal Named BackSubstituted(int row, int sense) => FinalForce(row, sense, Tolerance.Agreement);

    /// <summary>
    /// A final force for the steps of statics, which subtract forces and so need each right to round-off.
    /// </summary>
    internal override Named FinalForce(int row, int sense) => FinalForce(row, sense, Tolerance.RoundOff);

    private protected override Step UnknownsStep() => new SlopeUnknownsStep(this);

    private protected override Step FixedEndStep() => new SlopeFixedEndStep(this);

    private protected override Step EndMomentsStep() => new BackSubstitutionStep(this);

    /// <summary>
    /// The derived term if it is within <paramref name="allowed"/> of the solver's value, and otherwise that value. The
    /// two differ where a member is many orders stiffer than the rest: its moments are small differences of huge terms,
    /// so the written equations lose their digits.
    /// </summary>
    private static Named DerivedIfAccurate(Named derived, Named solved, double allowed) =>
        Math.Abs(derived.Value - solved.Value) <= allowed ? derived : solved;

    /// <summary>
    /// A final force with its substitution, or the solver's bare value where the substitution is too inexact.
    /// </summary>
    /// <param name="row">The force's index among the structure's unknown forces.</param>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    /// <param name="tolerance">The error that is allowed, as a share of the frame's largest force.</param>
    private Named FinalForce(int row, int sense, double tolerance)
    {
        var solved = base.FinalForce(row, sense);
        if (Frame.IsLarge || Frame.EndAt(row) is { Kind: EndKind.Rigid })
            return solved;
        var roundOff = Solution.State.RoundOff.Floor(Frame.IsMoment(row) ? Component.Rz : Component.X);
        return DerivedIfAccurate(
            Derivation(sense).FinalForce(row),
            solved,
            allowed: roundOff * tolerance / Tolerance.RoundOff
        );
    }
}
