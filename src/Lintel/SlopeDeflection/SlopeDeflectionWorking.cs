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
            return counterClockwise ??= new SlopeDerivation(Terms(sense), Solution.RoundOff);
        return clockwise ??= new SlopeDerivation(Terms(sense), Solution.RoundOff);
    }

    /// <summary>The value of each unknown.</summary>
    internal IReadOnlyList<Named> Movements(int sense) =>
        Frame.IsLarge
            ? [.. Frame.Symbols.Unknowns.Select((unknown, index) => Found(unknown, index, sense))]
            : Derivation(sense).Movements;

    internal override Named FinalForce(int row, int sense)
    {
        var isDerived = !Frame.IsLarge && Frame.EndAt(row) is not { Kind: EndKind.Rigid };
        return isDerived ? Derivation(sense).FinalForce(row) : base.FinalForce(row, sense);
    }

    private protected override Step UnknownsStep() => new SlopeUnknownsStep(this);

    private protected override Step FixedEndStep() => new SlopeFixedEndStep(this);

    private protected override Step EndMomentsStep() => new BackSubstitutionStep(this);

    /// <summary>What the sparse solver found for an unknown.</summary>
    private Named Found(Unknown unknown, int index, int sense)
    {
        var value = Solution.RoundOff.Clean(index < JointCount ? Component.Rz : Component.X, unknowns[index]);
        return new Named(unknown.Symbol, Terms(sense).SignOf(unknown.Quantity) * value, unknown.Quantity);
    }
}
