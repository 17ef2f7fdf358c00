namespace Lintel;

/// <summary>
/// What slope-deflection and moment distribution share. Both take beams as axially rigid. An end is named by its own
/// node and then the far one, and its moment acts on the member, counter-clockwise, whatever sense the displays use.
/// </summary>
public abstract class HandWorking
{
    private HandTerms? counterClockwise;
    private HandTerms? clockwise;

    private protected HandWorking(HandFrame frame) => Frame = frame;

    /// <summary>The answer.</summary>
    public abstract Solution Solution { get; }

    /// <summary>The number of joints whose rotation is unknown.</summary>
    public int JointCount => Frame.Joints.Length;

    /// <summary>The number of independent sways.</summary>
    public int SwayCount => Frame.Sways.Count;

    /// <summary>The joints that turn and the sways, listed and drawn.</summary>
    public Step Unknowns => UnknownsStep();

    /// <summary>Each sway, and any imposed movement, drawn with its chord rotations.</summary>
    public Step Sways => SwayCount > 0 || Frame.IsMovedWhileLocked ? new SwaysStep(this) : new AbsentStep();

    /// <summary>The stiffness and carry-over factors of members that the standard formulas do not cover.</summary>
    public Step MemberConstants => Frame.NonStandardBeams.Any() ? new MemberConstantsStep(this) : new AbsentStep();

    /// <summary>The fixed-end moments: formula, substitution and value.</summary>
    public Step FixedEndMoments => FixedEndStep();

    /// <summary>The final end moments.</summary>
    public Step EndMoments => EndMomentsStep();

    /// <summary>The shears and axial forces, by statics.</summary>
    public Step Statics => new ShearsAndAxialForcesStep(this);

    /// <summary>The reactions, diagrams and deflected shape.</summary>
    public Step Results => new FrameResultsStep(this);

    /// <summary>The equilibrium check.</summary>
    public Step Check => new FrameCheckStep(this);

    internal HandFrame Frame { get; }

    private protected abstract string MethodName { get; }

    /// <summary>The final moment on an end: <c>EndMoment("B", "C")</c> is M_BC.</summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double EndMoment(string near, string far) => Moment(Frame.End(near, far).In(Solution.State.Forces));

    /// <summary>
    /// The moment on an end while the joints are locked and the sways held. It includes settlements, and allows for a
    /// pinned or guided end.
    /// </summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double FixedEndMoment(string near, string far) => Moment(Frame.End(near, far).In(Frame.Locked));

    /// <summary>
    /// The moment that turns an end through one radian: 4EI/L, 3EI/L where the far end is taken as pinned, or EI/L
    /// where an end is guided; 0 where statics gives its moment.
    /// </summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double Stiffness(string near, string far) => Frame.End(near, far).Stiffness;

    /// <summary>The share of a moment that turns an end which arrives at the far one.</summary>
    /// <exception cref="LintelException">No beam joins those nodes.</exception>
    public double CarryOverFactor(string near, string far) => Frame.End(near, far).CarryOver;

    /// <summary>The end moments in one line.</summary>
    public override string ToString()
    {
        var terms = Terms(sense: 1);
        var moments = Frame.Ends.Select(end => terms.Moment(end.In(Solution.State.Forces)).Called(end.Symbol("M")));
        return Summary.Of(MethodName, moments, Frame.Notation);
    }

    /// <summary>The terms that the steps share, which are built as they are asked for.</summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    internal HandTerms Terms(int sense)
    {
        if (sense > 0)
            return counterClockwise ??= new HandTerms(Frame, Solution, sense);
        return clockwise ??= new HandTerms(Frame, Solution, sense);
    }

    /// <summary>The final value of an end moment, bar force or spring force, by its row among the forces.</summary>
    internal virtual Named FinalForce(int row, int sense) => Terms(sense).Force(row, Solution.State.Forces);

    /// <summary>The final moment on an end, which is 0 at a hinge.</summary>
    internal Term FinalMoment(MemberEnd end, int sense) =>
        end.IsHinged ? new Number(0, Quantity.Moment) : FinalForce(end.Row, sense);

    /// <summary>A moment, or 0 where it is round-off.</summary>
    private protected double Moment(double value) => Solution.State.RoundOff.Clean(Component.Rz, value);

    private protected abstract Step UnknownsStep();

    private protected abstract Step FixedEndStep();

    private protected abstract Step EndMomentsStep();
}
