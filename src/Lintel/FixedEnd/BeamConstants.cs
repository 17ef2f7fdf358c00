namespace Lintel.FixedEnd;

/// <summary>
/// The stiffnesses and carry-over factors of a beam, as terms. A plain beam (uniform, and deforming in bending only)
/// has the standard 4EI/L and ½. Any other gets them from its flexibilities f_AA, f_AB and f_BB.
/// </summary>
internal sealed class BeamConstants(ClampedBeam beam)
{
    /// <summary>What a moment for a unit rotation measures.</summary>
    public static readonly Quantity RotationalStiffness = Quantity.Moment / Quantity.Rotation;

    private static readonly Term Half = new Quotient(1, 2);

    public Named Length { get; } = new("L", beam.Element.Length, Quantity.Length);

    public Named Rigidity { get; } = new("EI", beam.Rigidity, Quantity.BendingRigidity);

    /// <summary>f_AB: the rotation of one end under a unit moment on the other, taken as positive.</summary>
    public Named MutualFlexibility =>
        new(SymbolAt("f", start: true), -beam.MutualFlexibility, Quantity.Ratio / RotationalStiffness);

    private Element Element => beam.Element;

    private Term MutualRatio => AsRatio(MutualFlexibility);

    /// <summary>f_AA + 2f_AB + f_BB, which is ∫dx/EI.</summary>
    private Term WholeFlexibility =>
        new Sum(FlexibilityRatio(start: true), 2 * new Bracketed(MutualRatio), FlexibilityRatio(start: false));

    /// <summary>f_AA or f_BB: the rotation of an end under a unit moment on it, when simply supported.</summary>
    public Named Flexibility(bool start)
    {
        var node = Element.Member.NodeAt(start);
        var symbol = new Symbol("f").Of(node.Length > 1 ? $"{node},{node}" : node + node);
        return new Named(symbol, beam.Flexibility.At(start), Quantity.Ratio / RotationalStiffness);
    }

    /// <summary>2EI/L, 3EI/L and the like.</summary>
    public Term RigidityOverLength(int multiple) => multiple * Bracketed.Factor(Rigidity) / Length;

    /// <summary>
    /// The carry-over factor C from one end to the other: ½ in a plain beam, and otherwise f_AB/f_BB.
    /// </summary>
    public Named CarryOver(bool fromStart)
    {
        var symbol = SymbolAt("C", fromStart);
        if (beam.IsPlain)
            return Half.Called(symbol);
        return Element.Member.RigidBending
            ? new Named(symbol, 0)
            : new Named(symbol, MutualRatio / FlexibilityRatio(!fromStart));
    }

    /// <summary>The rotational stiffness K of an end, with the far end clamped: 4EI/L in a plain beam.</summary>
    public Named Stiffness(bool start)
    {
        var symbol = SymbolAt("K", start);
        if (beam.IsPlain)
            return RigidityOverLength(4).Called(symbol);
        if (Element.Member.RigidBending)
            return new Named("k", beam.Stiffness(start), RotationalStiffness).Called(symbol);

        // K_AB = 1/(f_AA - C_AB f_AB), where f is an end rotation of the simply supported beam under a unit moment.
        return Inverse(FlexibilityRatio(start) - new Bracketed(CarryOver(start)) * new Bracketed(MutualRatio))
            .Called(symbol);
    }

    /// <summary>
    /// The stiffness K′ of an end, with the far end free to turn: K(1 - C_AB C_BA), which is 3EI/L where the standard
    /// formulas hold.
    /// </summary>
    public Named ModifiedStiffness(bool start)
    {
        var symbol = SymbolAt("K", start) with { Primes = 1 };
        if (beam.IsPlain)
            return RigidityOverLength(3).Called(symbol);
        var returned = new Bracketed(CarryOver(start)) * new Bracketed(CarryOver(!start));
        return new Named(symbol, new Bracketed(Stiffness(start)) * (1 - returned));
    }

    /// <summary>
    /// The stiffness K″ of a beam with one end guided: EI/l in a plain beam. Such a beam is usually half a span, so its
    /// length is written l.
    /// </summary>
    public Named SlidingStiffness(bool start)
    {
        var definition = beam.IsPlain ? Rigidity / Length.Called("l") : Inverse(WholeFlexibility);
        return definition.Called(SymbolAt("K", start) with { Primes = 2 });
    }

    /// <summary>r, an end's share of the two moments that a turn of the chord causes.</summary>
    public Named SlidingShare(bool start) =>
        new(SymbolAt("r", start), beam.IsPlain ? Half : (MutualRatio + FlexibilityRatio(!start)) / WholeFlexibility);

    /// <summary>The number of times that EI/L goes into K, or null for a beam with no section of its own.</summary>
    public Term? RelativeStiffness(bool start) => beam.Rigidity > 0 ? Stiffness(start) * Length / Rigidity : null;

    /// <summary>C or r as a formula has it: a plain beam's ½, and any other beam's symbol.</summary>
    public Term InFormula(Named factor) => beam.IsPlain ? factor.Definition : factor;

    /// <summary>
    /// A flexibility as a pure number. The L/EI that all flexibilities share cancels, or is written once by
    /// <see cref="Inverse"/>.
    /// </summary>
    private static Evaluated AsRatio(Term flexibility) => new(flexibility, Quantity.Ratio);

    private Term FlexibilityRatio(bool start) => AsRatio(Flexibility(start));

    /// <summary>
    /// The stiffness 1/f. In a model stated in letters, its numerator and denominator carry EI and L.
    /// </summary>
    private Term Inverse(Term flexibility)
    {
        if (Element.Model.Notation is not { Stiffness: "EI", Symbols.Length: not null })
            return new Number(1, RotationalStiffness) / flexibility;
        return new Number(1, Quantity.BendingRigidity) / (new Number(1, Quantity.Length) * flexibility);
    }

    private Symbol SymbolAt(string letter, bool start) => StandardSymbols.AtEnd(letter, Element, start);
}
