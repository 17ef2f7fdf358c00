namespace Lintel.Design;

/// <summary>A member as a strut that buckles about one axis.</summary>
/// <param name="LengthFactor">The effective length over the member's own.</param>
/// <param name="Curve">The name of its European buckling curve.</param>
internal sealed record StrutAxis(bool InPlane, double LengthFactor, double Inertia, string Curve);

/// <summary>
/// The reduction χ of a member's strength for flexural buckling about one axis, by the European curves.
/// </summary>
internal sealed class BucklingReduction
{
    /// <summary>
    /// The reduction factor χ of EN 1993-1-1 for buckling about one axis, from Euler's load and the slenderness λ̄.
    /// </summary>
    private BucklingReduction(Element element, StrutAxis axis, double area, Term yield)
    {
        Axis = axis;
        LengthFactor = new Named("β", axis.LengthFactor, Quantity.Ratio);
        Imperfection = new Named("α", Bracing.Curves[axis.Curve], Quantity.Ratio);
        var length = new Named("L", element.Length, Quantity.Length);
        var modulus = new Number(element.Elasticity.Needed(element.Elasticity.Material?.E, "E"), Quantity.Stress);
        var rigidity = (modulus * new Number(axis.Inertia, Quantity.Inertia)).Called("EI");
        var squashLoad = (new Number(area, Quantity.Area) * yield).Called("Af", "y");

        CriticalLoad = (new Pi().Squared() * rigidity / (LengthFactor * length).Squared()).Called(
            new Symbol("N").Of("cr")
        );
        Slenderness = (squashLoad / CriticalLoad).SquareRoot().Called(new Symbol("λ") { Barred = true });
        Phi = PhiAt(Slenderness);
        Chi = ChiAt(Slenderness);
    }

    /// <summary>The slenderness up to which a strut yields before it buckles.</summary>
    public static Term Plateau { get; } = new Number(0.2, Quantity.Ratio);

    public StrutAxis Axis { get; }

    public Named LengthFactor { get; }

    public Named Imperfection { get; }

    /// <summary>Euler's load.</summary>
    public Named CriticalLoad { get; }

    /// <summary>The relative slenderness λ̄.</summary>
    public Named Slenderness { get; }

    public Named Phi { get; }

    public Named Chi { get; }

    public bool IsStocky => Slenderness.Value <= Plateau.Value;

    /// <summary>A member's reduction about each axis that is not braced, taken at its weakest section.</summary>
    public static List<BucklingReduction> Of(MemberSections sections, Term yield)
    {
        var element = sections.Element;
        var bracing = element.Member.Bracing;
        var (section, depth) = sections.Weakest();
        // The depth is a taper's factor. It multiplies the area and the sideways I, and its cube the in-plane I.
        var resistance = SectionResistance.Of(section, element.Model.Units);

        // The bracing holds an effective length factor for each plane, which is 0 where the member is braced.
        var axes = new List<StrutAxis>();
        if (bracing.InPlane > 0)
        {
            var inertia = Math.Pow(depth, 3) * element.Elasticity.Needed(section, section.Iz, "I");
            axes.Add(new StrutAxis(InPlane: true, bracing.InPlane, inertia, bracing.Curve ?? resistance.InPlaneCurve));
        }
        if (bracing.OutOfPlane > 0 && resistance.SidewaysInertia is { } sideways)
        {
            var curve = bracing.Curve ?? resistance.SidewaysCurve;
            axes.Add(new StrutAxis(InPlane: false, bracing.OutOfPlane, depth * sideways, curve));
        }
        return axes.ConvertAll(axis => new BucklingReduction(element, axis, depth * (section.A ?? 0), yield));
    }

    /// <summary>χ at any slenderness on the same curve.</summary>
    public double OnCurve(double slenderness) => ChiAt(new Number(slenderness, Quantity.Ratio)).Value;

    /// <summary>Φ = (1 + α(λ̄ − 0.2) + λ̄²)/2.</summary>
    private Named PhiAt(Term slenderness) =>
        (new Sum(1, Imperfection * (slenderness - Plateau), slenderness.Squared()) / 2).Called("Φ");

    /// <summary>χ = 1/(Φ + √(Φ² − λ̄²)), or 1 for a stocky strut.</summary>
    private Named ChiAt(Term slenderness)
    {
        if (slenderness.Value <= Plateau.Value)
            return new Named("χ", 1, Quantity.Ratio);
        var phi = PhiAt(slenderness);
        return (1 / (phi + (phi.Squared() - slenderness.Squared()).SquareRoot())).Called("χ");
    }
}
