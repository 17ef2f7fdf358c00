namespace Lintel.Stability;

/// <summary>A member in compression.</summary>
/// <param name="Compression">The greatest under the loads as given, as a positive number.</param>
internal sealed record Strut(Element Member, double Compression)
{
    public bool Bends => FrameMesh.Bends(Member);

    /// <summary>
    /// The pinned column that buckles under its force at a load factor, or null where it cannot bend.
    /// </summary>
    public EquivalentColumn? ColumnAt(double factor) => Bends ? new EquivalentColumn(this, factor) : null;
}

/// <summary>The pinned column whose Euler load is a strut's compression at the critical load.</summary>
internal sealed class EquivalentColumn
{
    /// <summary>Finds the effective length π √(EI/P_cr) of a compressed member, with the least EI along it.</summary>
    /// <param name="factor">The frame's first critical load factor.</param>
    public EquivalentColumn(Strut strut, double factor)
    {
        Member = strut.Member;
        var greatestCompliance = Member.Elasticity.Breaks.Max(at => Member.Elasticity.Compliance(at).Angular.Z);
        var leastRigidity = new Named("EI", 1 / greatestCompliance, Quantity.BendingRigidity);
        var loadFactor = new Named(new Symbol("λ").Sub(1), factor, Mode.LoadFactor);
        var tension = new Named("N", -strut.Compression, Quantity.Force);

        CriticalForce = (loadFactor * new Absolute(tension)).Called(new Symbol("P").Of("cr"));
        Length = (new Pi() * (leastRigidity / CriticalForce).SquareRoot()).Called(new Symbol("L").Sub("e"));
        LengthFactor = (Length / new Named("L", Member.Length, Quantity.Length)).Called("β");
    }

    public Element Member { get; }

    /// <summary>P_cr = λ₁|N|.</summary>
    public Named CriticalForce { get; }

    /// <summary>The effective length, π √(EI/P_cr).</summary>
    public Named Length { get; }

    /// <summary>The effective length over the member's own.</summary>
    public Named LengthFactor { get; }
}
