namespace Lintel.HandMethods;

/// <summary>
/// A straight beam with both its ends clamped, hinges included: the state that tables of stiffnesses, carry-over factors
/// and fixed-end moments describe. Moments and rotations are counter-clockwise.
/// </summary>
internal sealed class ClampedBeam
{
    private readonly double atStart,
        atEnd;

    public ClampedBeam(Element element)
    {
        var member = element.Member;
        member = member with
        {
            StartSpring = member.StartSpring is 0 ? null : member.StartSpring,
            EndSpring = member.EndSpring is 0 ? null : member.EndSpring,
        };
        Element = new Element(element.Model, member, element.Start, element.End, offset: 0);
        var (flexibility, first, last) = (
            Element.Elasticity.Flexibility(),
            Element.IndexOf(BasicForce.StartMoment),
            Element.IndexOf(BasicForce.EndMoment)
        );
        var (start, mutual, end) = Flexibility = (
            flexibility[first, first],
            flexibility[first, last],
            flexibility[last, last]
        );
        var determinant = start * end - mutual * mutual;
        (atStart, Mutual, atEnd) = member.RigidBending
            ? (member.StartSpring ?? 0, 0, member.EndSpring ?? 0)
            : (end / determinant, -mutual / determinant, start / determinant);
        Rigidity = Element.Elasticity.Material?.E * Element.Elasticity.Section?.Iz ?? 0;
    }

    public Element Element { get; }

    /// <summary>The end rotations of the simply supported beam under a unit moment at either end.</summary>
    public (double Start, double Mutual, double End) Flexibility { get; }

    /// <summary>The moment at one end for a unit rotation of the other: 2EI/L in a plain beam.</summary>
    public double Mutual { get; }

    /// <summary>The EI of the member's own section.</summary>
    public double Rigidity { get; }

    /// <summary>Whether the standard formulas hold: one section, bending alone, and rigid joints.</summary>
    public bool IsPlain =>
        Element.IsPrismatic
        && Element.Member is { Shear: false, RigidBending: false, StartSpring: null, EndSpring: null };

    /// <summary>The moment that turns one end through a radian while the other slides without turning: 1/∫dx/EI, or EI/L in a plain beam.</summary>
    public double SlidingStiffness => 1 / (Flexibility.Start - 2 * Flexibility.Mutual + Flexibility.End);

    /// <summary>An end's share of the two moments that a turn of the chord causes: ½ in a plain beam.</summary>
    public double SlidingShare(bool start) =>
        ((start ? Flexibility.End : Flexibility.Start) - Flexibility.Mutual) * SlidingStiffness;

    /// <summary>The moment at an end for a unit rotation of it: 4EI/L in a plain beam.</summary>
    public double Stiffness(bool start) => start ? atStart : atEnd;

    /// <summary>The share of a moment that turns one end which arrives at the other.</summary>
    public double CarryOver(bool fromStart) => Mutual == 0 ? 0 : Mutual / Stiffness(fromStart);

    /// <summary>The end rotations that some loads give the beam when it is simply supported.</summary>
    public (double Start, double End) FreeRotations(IReadOnlyList<Load> loads)
    {
        var deformations = new double[Element.Forces.Length];
        if (loads.Count > 0)
            new MemberLoading(Element, loads).Deform(deformations);
        return (
            deformations[Element.IndexOf(BasicForce.StartMoment)],
            deformations[Element.IndexOf(BasicForce.EndMoment)]
        );
    }

    /// <summary>The moments that undo those rotations.</summary>
    public (double Start, double End) FixedEndMoments(IReadOnlyList<Load> loads)
    {
        var (start, end) = FreeRotations(loads);
        return (RoundOff.Sum(-atStart * start, -Mutual * end), RoundOff.Sum(-Mutual * start, -atEnd * end));
    }
}
