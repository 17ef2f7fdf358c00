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

    /// <summary>The force that the movement causes, or null where it does not touch the member.</summary>
    public Term? Force(int row)
    {
        if (Frame.EndAt(row) is not { } end)
            return OfLink(Frame.LinkAt(row));
        return end.Slides ? OfGuidedBeam(end) : OfBeam(end);
    }

    /// <summary>Whether a force is the -6EIψ/L or -3EIψ/L of a plain beam whose ends do not turn.</summary>
    public bool OnlyChordTurns(int row) =>
        Frame.EndAt(row) is { Clamped.IsPlain: true, Slides: false } end
        && Rotation(end) is null
        && (end.IsModified || Rotation(end.Far) is null);

    /// <summary>The sum of those terms that there are.</summary>
    private static Sum Present(params IEnumerable<Term?> parts) => new(parts.OfType<Term>());

    private static Multiple? Times(Term factor, Term? movement)
    {
        if (movement is null)
            return null;
        return new Multiple(factor, movement is Unknown ? movement : new Bracketed(movement));
    }

    private Term? OfBeam(MemberEnd end)
    {
        var near = Rotation(end);
        var far = end.MutualStiffness == 0 ? null : Rotation(end.Far);
        var chord = Movement(Frame.Sways.Chord(end.Element), Quantity.Rotation);
        if (near is null && far is null && chord is null)
            return null;
        if (!end.Clamped.IsPlain)
        {
            var carryOver = end.CarryOverTerm;
            return end.StiffnessTerm * Present(near, Times(carryOver, far), Times(-1 - carryOver, chord));
        }

        var beam = end.Clamped.Constants;
        if (near is null && far is null)
            return -(beam.RigidityOverLength(end.IsModified ? 3 : 6) * Bracketed.Factor(chord!.Called("ψ")));
        if (end.IsModified)
            return beam.RigidityOverLength(3) * Present(near, Times(-1, chord));
        return beam.RigidityOverLength(2) * Present(Times(2, near), far, Times(-3, chord));
    }

    /// <summary>The chord of a beam with a guided end turns freely, so only the rotations of its ends count.</summary>
    private Term? OfGuidedBeam(MemberEnd end)
    {
        var near = Rotation(end);
        var far = Rotation(end.Far);
        if (near is null && far is null)
            return null;
        return end.Clamped.Constants.InFormula(end.StiffnessTerm) * Present(near, Times(-1, far));
    }

    private Term? OfLink(Link link)
    {
        var quantity = Frame.IsMoment(link.Row) ? Quantity.Rotation : Quantity.Displacement;
        if (Movement(Frame.Skeleton.Compatibility[link.Row], quantity) is not { } deformation)
            return null;
        if (link.Element is not { Member.K: null } bar)
            return new Named("k", link.Stiffness, terms.QuantityOf(link.Row) / quantity) * new Bracketed(deformation);

        var rigidity = new Named("EA", link.Stiffness * bar.Length, Quantity.AxialRigidity);
        return rigidity / new Named("L", bar.Length, Quantity.Length) * new Bracketed(deformation);
    }

    private Term? Rotation(MemberEnd end) => Movement(SparseRow.Unit(Frame.Rotation(end.Node)), Quantity.Rotation);

    /// <summary>A combination of the freedoms, or null where it stays zero.</summary>
    private Term? Movement(SparseRow freedoms, Quantity quantity)
    {
        var parts = new List<Term>();
        if (hasUnknowns)
        {
            foreach (var (index, share) in freedoms.CleanTimes(Frame.Freedoms).Entries)
                parts.Add(ShareOf(Frame.Symbols.Unknowns[index], share, quantity));
        }
        var known = terms.SignOf(quantity) * freedoms.CleanDot(displacements);
        if (known != 0)
            parts.Add(new Number(known, quantity));
        return parts.Count > 1 ? new Sum(parts) : parts.FirstOrDefault();
    }

    private Term ShareOf(Unknown unknown, double share, Quantity quantity)
    {
        var sign = terms.SignOf(quantity) * terms.SignOf(unknown.Quantity);
        if (sign * share == 1 && unknown.Quantity == quantity)
            return unknown;
        return new Multiple(new Number(sign * share, quantity / unknown.Quantity), unknown) { PrefersDivision = true };
    }
}
