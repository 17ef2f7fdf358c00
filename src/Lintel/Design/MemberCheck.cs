namespace Lintel;

/// <summary>
/// The stresses along one member, and how much of its strength they use. It shows as the working at its worst point.
/// </summary>
public sealed class MemberCheck
{
    /// <summary>
    /// Finds a member's worst von Mises stress and compares it with yield, allowing for buckling if any combination
    /// compresses the member.
    /// </summary>
    /// <param name="trial">A section to try in place of the member's own, under the same forces.</param>
    internal MemberCheck(Scenarios scenarios, int member, Section? trial = null)
    {
        Scenarios = scenarios;
        Sections = new MemberSections(scenarios.Skeleton.Elements[member], trial);
        Search = new StressSearch(scenarios, member, Sections);
        var yield = new Number(Element.Elasticity.Needed(Element.Elasticity.Material?.Yield, "fy"), Quantity.Stress);

        var axial = new EnvelopeDiagram(scenarios, solution => solution.Axial.Of(member));
        var isEverCompressed = axial.Lower.Min.Value < 0;
        Reductions = isEverCompressed ? BucklingReduction.Of(Sections, yield) : [];
        Worst = Search.Greatest(CheckedStress.VonMises, Chi);
        AtWorst = new YieldCheck(Worst, ReductionAtWorst?.Chi, yield.Called("f", "y"));
    }

    /// <summary>
    /// The greatest von Mises stress, with any compression divided by <see cref="Chi"/>, over the yield stress.
    /// Above 1 the member fails.
    /// </summary>
    public double Ratio => AtWorst.Ratio.Value;

    /// <summary>
    /// The reduction χ for flexural buckling: the lower of its two axes, and 1 for a member that is never compressed.
    /// </summary>
    public double Chi => LowestReduction?.Chi.Value ?? 1;

    /// <summary>The distance from the member's start at which <see cref="Ratio"/> is reached.</summary>
    public double At => Worst.At;

    /// <summary>The size of the greatest normal stress, with no allowance for buckling.</summary>
    public double Normal => Greatest(CheckedStress.Normal);

    /// <summary>The greatest shear stress.</summary>
    public double Shear => Greatest(CheckedStress.Shear);

    /// <summary>The greatest von Mises stress, with no allowance for buckling.</summary>
    public double VonMises => Greatest(CheckedStress.VonMises);

    internal Scenarios Scenarios { get; }

    internal MemberSections Sections { get; }

    internal StressSearch Search { get; }

    internal Element Element => Sections.Element;

    internal Notation Notation => Element.Model.NotationInNumbers;

    /// <summary>
    /// The buckling reduction about each axis that is not braced. There are none if the member is never compressed.
    /// </summary>
    internal List<BucklingReduction> Reductions { get; }

    /// <summary>The section, point and combination at which the von Mises stress is greatest.</summary>
    internal PointStress Worst { get; }

    internal YieldCheck AtWorst { get; }

    /// <summary>The reduction that applies at the worst point; null where that is not in compression.</summary>
    internal BucklingReduction? ReductionAtWorst => Worst.N < 0 ? LowestReduction : null;

    internal Section WorstSection => Sections.At(At).Section;

    /// <summary>The rolled profile that the <see cref="WorstSection"/> is, if it is one.</summary>
    internal RolledProfile? Profile => SectionResistance.Of(WorstSection, Element.Model.Units).Profile;

    private BucklingReduction? LowestReduction => Reductions.MinBy(reduction => reduction.Chi.Value);

    /// <summary>
    /// The greatest size of each stress over the section just after a distance, and over the combinations, with no
    /// allowance for buckling.
    /// </summary>
    /// <exception cref="LintelException">The distance is beyond the member.</exception>
    public (double Normal, double Shear, double VonMises) StressesAt(double x)
    {
        var at = Checks.Within(Element.Name, Element.Length, x);
        double SizeOf(CheckedStress stress) => Search.GreatestAt(at, stress).SizeOf(stress);
        return (SizeOf(CheckedStress.Normal), SizeOf(CheckedStress.Shear), SizeOf(CheckedStress.VonMises));
    }

    /// <summary>The ratio and its place in one line.</summary>
    public override string ToString() =>
        Summary.Of($"Check of member {Element.Name}", [AtWorst.Ratio, new Named("x", At, Quantity.Length)], Notation);

    private double Greatest(CheckedStress stress) => Search.Greatest(stress).SizeOf(stress);
}
