namespace Lintel.HandMethods;

/// <summary>The slope-deflection equation of an end, or the law of a spring, for one movement of the frame.</summary>
internal sealed class MemberLaw
{
    private readonly HandTerms terms;
    private readonly double[] displacements;
    private readonly bool hasUnknowns;

    private MemberLaw(HandTerms terms, double[] displacements, bool hasUnknowns)
    {
        this.terms = terms;
        this.displacements = displacements;
        this.hasUnknowns = hasUnknowns;
    }

    private HandFrame Frame => terms.Frame;

    /// <summary>The law for the unknown rotations and sways, on top of what is imposed.</summary>
    public static MemberLaw InUnknowns(HandTerms terms) => new(terms, terms.Frame.Imposed, hasUnknowns: true);

    /// <summary>The law for some known displacements.</summary>
    public static MemberLaw Under(double[] displacements, HandTerms terms) =>
        new(terms, displacements, hasUnknowns: false);

    /// <summary>
    /// The end moment, bar force or spring force that the movement causes, or null where it causes none.
    /// </summary>
    /// <param name="row">Its index among the structure's forces.</param>
    public Term? Force(int row)
    {
        if (Frame.EndAt(row) is not { } end)
            return OfBarOrSpring(Frame.BarOrSpringAt(row));
        return end.IsOnGuidedBeam ? OfGuidedBeam(end) : OfBeam(end);
    }

    /// <summary>Whether a force is the -6EIψ/L or -3EIψ/L of a plain beam whose ends do not turn.</summary>
    public bool OnlyChordTurns(int row) =>
        Frame.EndAt(row) is { Clamped.IsPlain: true, IsOnGuidedBeam: false } end
        && Rotation(end) is null
        && (end.HasPinnedFarEnd || Rotation(end.Far) is null);

    /// <summary>The sum of the parts, leaving out those that are null.</summary>
    private static Sum SumOfNonNull(params IEnumerable<Term?> parts) => new(parts.OfType<Term>());

    /// <summary>A factor times a rotation, such as 2θ_B or -3(Δ/4); or null where there is no rotation.</summary>
    private static Multiple? Times(Term factor, Term? movement)
    {
        if (movement is null)
            return null;
        return new Multiple(factor, movement is Unknown ? movement : new Bracketed(movement));
    }

    /// <summary>
    /// The slope-deflection equation without its fixed-end moment, (2EI/L)(2θ_near + θ_far - 3ψ), or the form that a
    /// pinned far end or a non-uniform beam needs. Null where nothing turns.
    /// </summary>
    private Term? OfBeam(MemberEnd end)
    {
        var near = Rotation(end);
        var feelsFarEnd = end.MutualStiffness != 0;
        var far = feelsFarEnd ? Rotation(end.Far) : null;
        var chord = Movement(Frame.Sways.Chord(end.Element), Quantity.Rotation);
        if (near is null && far is null && chord is null)
            return null;

        // With its own stiffness K and carry-over factor C, any beam has K(θ_near + Cθ_far - (1 + C)ψ).
        if (!end.Clamped.IsPlain)
        {
            var carryOver = end.CarryOverTerm;
            return end.StiffnessTerm * SumOfNonNull(near, Times(carryOver, far), Times(-1 - carryOver, chord));
        }

        var beam = end.Clamped.Constants;

        // Where only the chord turns: -(6EI/L)ψ, or -(3EI/L)ψ with a pinned far end.
        if (near is null && far is null)
            return -(beam.RigidityOverLength(end.HasPinnedFarEnd ? 3 : 6) * Bracketed.Factor(chord!.Called("ψ")));

        // (3EI/L)(θ_near - ψ).
        if (end.HasPinnedFarEnd)
            return beam.RigidityOverLength(3) * SumOfNonNull(near, Times(-1, chord));
        return beam.RigidityOverLength(2) * SumOfNonNull(Times(2, near), far, Times(-3, chord));
    }

    /// <summary>
    /// (EI/l)(θ_near - θ_far): the chord of a beam with a guided end turns freely, so ψ plays no part.
    /// </summary>
    private Term? OfGuidedBeam(MemberEnd end)
    {
        var near = Rotation(end);
        var far = Rotation(end.Far);
        if (near is null && far is null)
            return null;
        return end.Clamped.Constants.InFormula(end.StiffnessTerm) * SumOfNonNull(near, Times(-1, far));
    }

    /// <summary>(EA/L)e for a bar and k e for a spring, or null where it is not deformed.</summary>
    private Term? OfBarOrSpring(BarOrSpring barOrSpring)
    {
        var quantity = Frame.IsMoment(barOrSpring.Row) ? Quantity.Rotation : Quantity.Displacement;
        if (Movement(Frame.Skeleton.Compatibility[barOrSpring.Row], quantity) is not { } deformation)
            return null;

        // A bar is a member with no k. The rest are springs: in a support, which has no member, or between nodes.
        if (barOrSpring.Element is not { Member.K: null } bar)
            return new Named("k", barOrSpring.Stiffness, terms.QuantityOf(barOrSpring.Row) / quantity)
                * new Bracketed(deformation);

        var rigidity = new Named("EA", barOrSpring.Stiffness * bar.Length, Quantity.AxialRigidity);
        return rigidity / new Named("L", bar.Length, Quantity.Length) * new Bracketed(deformation);
    }

    private Term? Rotation(MemberEnd end) =>
        Movement(SparseRow.Unit(Frame.RotationFreedom(end.Node)), Quantity.Rotation);

    /// <summary>
    /// A rotation or a lengthening, as multiples of the unknowns plus its known part: Δ/4 + 0.002. Null where it is
    /// zero.
    /// </summary>
    /// <param name="freedoms">That movement as a combination of the nodal displacements.</param>
    private Term? Movement(SparseRow freedoms, Quantity quantity)
    {
        var parts = new List<Term>();
        if (hasUnknowns)
        {
            foreach (var (index, coefficient) in freedoms.CleanTimes(Frame.Freedoms).Entries)
                parts.Add(MultipleOf(Frame.Symbols.Unknowns[index], coefficient, quantity));
        }
        var known = terms.ReaderSign(quantity) * freedoms.CleanDot(displacements);
        if (known != 0)
            parts.Add(new Number(known, quantity));
        return parts.Count > 1 ? new Sum(parts) : parts.FirstOrDefault();
    }

    /// <summary>
    /// An unknown times its coefficient, with the reader's sign: Δ/4 in a chord rotation, or plain θ_B.
    /// </summary>
    /// <param name="quantity">What the product measures.</param>
    private Term MultipleOf(Unknown unknown, double coefficient, Quantity quantity)
    {
        var sign = terms.ReaderSign(quantity) * terms.ReaderSign(unknown.Quantity);
        if (sign * coefficient == 1 && unknown.Quantity == quantity)
            return unknown;
        return new Multiple(new Number(sign * coefficient, quantity / unknown.Quantity), unknown)
        {
            PrefersDivision = true,
        };
    }
}
