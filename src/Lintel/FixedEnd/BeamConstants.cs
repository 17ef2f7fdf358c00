namespace Lintel.FixedEnd;

/// <summary>
/// The stiffnesses and carry-over factors of a beam, as terms. A plain beam has the standard formulas, and any other
/// has them from its three flexibilities.
/// </summary>
internal sealed class BeamConstants(ClampedBeam beam)
{
    /// <summary>What a moment for a unit rotation measures.</summary>
    public static readonly Quantity RotationalStiffness = Quantity.Moment / Quantity.Rotation;

    private static readonly Term Half = new Quotient(1, 2);

    public Named Length { get; } = new("L", beam.Element.Length, Quantity.Length);

    public Named Rigidity { get; } = new("EI", beam.Rigidity, Quantity.BendingRigidity);

    /// <summary>f_AB, taken as positive.</summary>
    public Named MutualFlexibility =>
        new(At("f", start: true), -beam.MutualFlexibility, Quantity.Ratio / RotationalStiffness);

    private Element Element => beam.Element;

    private Term Mutual => AsRatio(MutualFlexibility);

    /// <summary>f_AA + 2f_AB + f_BB, which is ∫dx/EI.</summary>
    private Term WholeFlexibility => new Sum(Own(start: true), 2 * new Bracketed(Mutual), Own(start: false));

    /// <summary>f_AA or f_BB.</summary>
    public Named Flexibility(bool start)
    {
        var node = Element.Member.NodeAt(start);
        var symbol = new Symbol("f").Of(node.Length > 1 ? $"{node},{node}" : node + node);
        return new Named(symbol, beam.Flexibility.At(start), Quantity.Ratio / RotationalStiffness);
    }

    /// <summary>2EI/L, 3EI/L and the like.</summary>
    public Term RigidityOverLength(int multiple) => multiple * Bracketed.Factor(Rigidity) / Length;

    /// <summary>C, from one end to the other.</summary>
    public Named CarryOver(bool fromStart)
    {
        var symbol = At("C", fromStart);
        if (beam.IsPlain)
            return Half.Called(symbol);
        return Element.Member.RigidBending ? new Named(symbol, 0) : new Named(symbol, Mutual / Own(!fromStart));
    }

    /// <summary>K, with the far end clamped.</summary>
    public Named Stiffness(bool start)
    {
        var symbol = At("K", start);
        if (beam.IsPlain)
            return RigidityOverLength(4).Called(symbol);
        if (Element.Member.RigidBending)
            return new Named("k", beam.Stiffness(start), RotationalStiffness).Called(symbol);
        return Inverse(Own(start) - new Bracketed(CarryOver(start)) * new Bracketed(Mutual)).Called(symbol);
    }

    /// <summary>K′, with the far end free to turn.</summary>
    public Named ModifiedStiffness(bool start)
    {
        var symbol = At("K", start) with { Primes = 1 };
        if (beam.IsPlain)
            return RigidityOverLength(3).Called(symbol);
        var returned = new Bracketed(CarryOver(start)) * new Bracketed(CarryOver(!start));
        return new Named(symbol, new Bracketed(Stiffness(start)) * (1 - returned));
    }

    /// <summary>K″, with one end guided. Such a beam is usually half a span, so its length is written l.</summary>
    public Named SlidingStiffness(bool start)
    {
        var definition = beam.IsPlain ? Rigidity / Length.Called("l") : Inverse(WholeFlexibility);
        return definition.Called(At("K", start) with { Primes = 2 });
    }

    /// <summary>r, an end's share of the two moments that a turn of the chord causes.</summary>
    public Named SlidingShare(bool start) =>
        new(At("r", start), beam.IsPlain ? Half : (Mutual + Own(!start)) / WholeFlexibility);

    /// <summary>The number of times that EI/L goes into K, or null for a beam with no section of its own.</summary>
    public Term? RelativeStiffness(bool start) => beam.Rigidity > 0 ? Stiffness(start) * Length / Rigidity : null;

    /// <summary>C or r as a formula has it: a plain beam's ½, and any other beam's symbol.</summary>
    public Term InFormula(Named factor) => beam.IsPlain ? factor.Definition : factor;

    /// <summary>
    /// Flexibilities share their letters, which cancel or are written once, so each is a pure number.
    /// </summary>
    private static Evaluated AsRatio(Term flexibility) => new(flexibility, Quantity.Ratio);

    private Term Own(bool start) => AsRatio(Flexibility(start));

    /// <summary>One over a flexibility, with the letters that <see cref="AsRatio"/> left out.</summary>
    private Term Inverse(Term flexibility)
    {
        if (Element.Model.Notation is not { Stiffness: "EI", Symbols.Length: not null })
            return new Number(1, RotationalStiffness) / flexibility;
        return new Number(1, Quantity.BendingRigidity) / (new Number(1, Quantity.Length) * flexibility);
    }

    private Symbol At(string letter, bool start) => StandardSymbols.AtEnd(letter, Element, start);
}
