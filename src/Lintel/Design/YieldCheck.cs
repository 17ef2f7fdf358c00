namespace Lintel.Design;

/// <summary>The von Mises check at the point that a search has found, from the forces there to the ratio η.</summary>
internal sealed class YieldCheck
{
    /// <summary>
    /// Writes the check at one point: σ, τ, the von Mises stress √(σ² + 3τ²), and its ratio η to the yield stress.
    /// </summary>
    /// <param name="chi">The buckling reduction, where the point is in compression and has one.</param>
    public YieldCheck(PointStress point, Named? chi, Named yield)
    {
        N = new Named("N", point.N, Quantity.Force);
        V = new Named("V", point.V, Quantity.Force);
        M = new Named("M", point.M, Quantity.Moment);
        IsBent = point.M * point.Point.Bending != 0;
        IsSheared = point.Shear > Tolerance.Negligible * point.VonMises;
        Normal = new Named("σ", NormalStress(point, chi), Quantity.Stress);

        var perUnitShear = new Number(point.Point.Shearing, Quantity.Ratio / Quantity.Area);
        Shear = new Named("τ", IsSheared ? new Absolute(V).Evaluated() * perUnitShear : 0, Quantity.Stress);
        VonMises = (Normal.Squared() + 3 * Shear.Squared()).SquareRoot();
        Yield = yield;
        Ratio = (VonMises / Yield).Called("η");
    }

    public Named N { get; }

    public Named V { get; }

    public Named M { get; }

    /// <summary>Whether the moment causes any stress at the point.</summary>
    public bool IsBent { get; }

    /// <summary>Whether the shear force causes any stress at the point.</summary>
    public bool IsSheared { get; }

    public Named Normal { get; }

    /// <summary>|V| times Q/Ib.</summary>
    public Named Shear { get; }

    public Term VonMises { get; }

    public Named Yield { get; }

    public Named Ratio { get; }

    public bool Passes => Ratio.Value <= 1;

    /// <summary>
    /// The normal stress N/χA ± M/W, without the parts that are 0. The buckling reduction χ is written only if it is
    /// below 1.
    /// </summary>
    private Term NormalStress(PointStress point, Named? chi)
    {
        var parts = new List<Term>();
        var area = new Named("A", point.Area, Quantity.Area);
        if (point.N != 0)
            parts.Add(chi is { Value: < 1 } ? N / (chi * area) : N / area);
        if (IsBent)
        {
            var stressPerMoment = point.Point.Bending;
            var modulus = new Named("W", 1 / Math.Abs(stressPerMoment), SectionTerms.LengthCubed);
            parts.Add(stressPerMoment > 0 ? M / modulus : -(M / modulus));
        }
        return new Sum(parts);
    }
}
