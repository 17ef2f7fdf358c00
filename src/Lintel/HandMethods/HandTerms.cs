namespace Lintel.HandMethods;

/// <summary>
/// Turns a frame's data into terms in the reader's convention. A clockwise reader sees every moment and every rotation
/// with its sign changed, so the formulas are the same for both.
/// </summary>
/// <param name="solution">Serves only to tell which data are round-off.</param>
/// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
internal sealed class HandTerms(HandFrame frame, Solution solution, int sense)
{
    public HandFrame Frame => frame;

    public int Sense => sense;

    public FixedEndTerms FixedEnd => field ??= new FixedEndTerms(this);

    public IReadOnlyList<SwayEquilibrium> Sways =>
        field ??= [.. Enumerable.Range(0, frame.Sways.Count).Select(sway => new SwayEquilibrium(this, sway))];

    /// <summary>
    /// -1 for a moment or a rotation where the reader takes clockwise as positive, and otherwise 1. The solver's
    /// values, which are counter-clockwise, are multiplied by it to be shown.
    /// </summary>
    public int ReaderSign(Quantity quantity) =>
        quantity == Quantity.Moment || quantity == Quantity.Rotation ? sense : 1;

    public Quantity QuantityOf(int row) => frame.IsMoment(row) ? Quantity.Moment : Quantity.Force;

    /// <summary>
    /// A force or moment of the solver's as a term with the reader's sign, or 0 where it is round-off.
    /// </summary>
    public Term AsTerm(double value, Quantity quantity) => Clean(new Number(ReaderSign(quantity) * value, quantity));

    public Term Moment(double value) => AsTerm(value, Quantity.Moment);

    /// <summary>
    /// One entry of a solver's vector of forces, with the reader's sign and under its symbol, such as M_AB.
    /// </summary>
    public Named Force(int row, double[] forces) => Force(row, AsTerm(forces[row], QuantityOf(row)));

    /// <summary>A term under the symbol of one of the frame's forces.</summary>
    public Named Force(int row, Term definition) => new(frame.Symbols.Force(row), definition, QuantityOf(row));

    /// <summary>The couple that is applied to a joint.</summary>
    public Term Couple(int joint) => Moment(frame.Loads[joint]);

    /// <summary>A force or moment as it is, or a plain 0 where it is round-off beside the frame's others.</summary>
    public Term Clean(Term force)
    {
        var component = force.Quantity == Quantity.Moment ? Component.Rz : Component.X;
        var isRoundOff = force.Value != 0 && solution.State.RoundOff.Clean(component, force.Value) == 0;
        return isRoundOff ? new Number(0, force.Quantity) : force;
    }

    /// <summary>The rotation of a member's chord under some displacements.</summary>
    public Named ChordRotation(Element member, double[] displacements) =>
        new(
            StandardSymbols.AtEnd("ψ", member, start: true),
            sense * frame.Sways.Chord(member).CleanDot(displacements),
            Quantity.Rotation
        );
}
