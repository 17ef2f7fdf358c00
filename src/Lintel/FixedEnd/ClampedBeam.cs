namespace Lintel.FixedEnd;

/// <summary>
/// A straight beam with both its ends clamped, hinges included: the state that tables of stiffnesses, carry-over
/// factors and fixed-end moments describe. Moments and rotations are counter-clockwise.
/// </summary>
internal sealed class ClampedBeam
{
    private readonly EndPair<double> stiffness;

    /// <summary>
    /// Finds the 2 by 2 flexibility of a beam's end rotations, with its hinges taken out, and inverts it for the end
    /// stiffnesses.
    /// </summary>
    public ClampedBeam(Element element)
    {
        var member = WithoutHinges(element.Member);
        Element = new Element(element.Model, member, element.Start, element.End, offset: 0);
        Rigidity = Element.Elasticity.Material?.E * Element.Elasticity.Section?.Iz ?? 0;

        var matrix = Element.Elasticity.Flexibility();
        Flexibility = new(matrix[StartRow, StartRow], matrix[EndRow, EndRow]);
        MutualFlexibility = matrix[StartRow, EndRow];

        // A rigid beam turns only in its end springs.
        if (member.RigidBending)
        {
            stiffness = new(member.StartSpring ?? 0, member.EndSpring ?? 0);
            return;
        }
        var determinant = Flexibility.Start * Flexibility.End - MutualFlexibility * MutualFlexibility;
        stiffness = new(Flexibility.End / determinant, Flexibility.Start / determinant);
        MutualStiffness = -MutualFlexibility / determinant;
    }

    public Element Element { get; }

    /// <summary>The rotation of each end of the simply supported beam under a unit moment on that end.</summary>
    public EndPair<double> Flexibility { get; }

    /// <summary>The rotation of one end under a unit moment on the other, which is negative.</summary>
    public double MutualFlexibility { get; }

    /// <summary>The moment at one end for a unit rotation of the other: 2EI/L in a plain beam.</summary>
    public double MutualStiffness { get; }

    /// <summary>The EI of the member's own section.</summary>
    public double Rigidity { get; }

    /// <summary>The same stiffnesses and carry-over factors as terms, for a working to print.</summary>
    public BeamConstants Constants => field ??= new BeamConstants(this);

    /// <summary>Whether the standard formulas hold: one section, bending alone, and rigid joints.</summary>
    public bool IsPlain =>
        Element.IsPrismatic
        && Element.Member is { Shear: false, RigidBending: false, StartSpring: null, EndSpring: null };

    /// <summary>The moment that turns one end a radian while the other only slides: EI/L in a plain beam.</summary>
    public double SlidingStiffness => 1 / (Flexibility.Start - 2 * MutualFlexibility + Flexibility.End);

    private int StartRow => Element.IndexOf(BasicForce.StartMoment);

    private int EndRow => Element.IndexOf(BasicForce.EndMoment);

    /// <summary>An end's share of the two moments that a turn of the chord causes: ½ in a plain beam.</summary>
    public double SlidingShare(bool start) => (Flexibility.At(!start) - MutualFlexibility) * SlidingStiffness;

    /// <summary>The moment at an end for a unit rotation of it: 4EI/L in a plain beam.</summary>
    public double Stiffness(bool start) => stiffness.At(start);

    /// <summary>The carry-over factor from one end to the other: ½ in a plain beam.</summary>
    public double CarryOver(bool fromStart) => MutualStiffness == 0 ? 0 : MutualStiffness / Stiffness(fromStart);

    /// <summary>The end rotations that some loads give the beam when it is simply supported.</summary>
    public EndPair<double> FreeRotations(IReadOnlyList<Load> loads)
    {
        var deformations = new double[Element.Forces.Length];
        if (loads.Count > 0)
            new MemberLoading(Element, loads).Deform(deformations);
        return new(deformations[StartRow], deformations[EndRow]);
    }

    /// <summary>
    /// The fixed-end moments of some loads: those that turn the simply supported beam's ends back to zero.
    /// </summary>
    public EndPair<double> FixedEndMoments(IReadOnlyList<Load> loads)
    {
        var free = FreeRotations(loads);
        return new(
            RoundOff.Sum(-stiffness.Start * free.Start, -MutualStiffness * free.End),
            RoundOff.Sum(-MutualStiffness * free.Start, -stiffness.End * free.End)
        );
    }

    private static Member WithoutHinges(Member member) =>
        member with
        {
            StartSpring = member.StartSpring is 0 ? null : member.StartSpring,
            EndSpring = member.EndSpring is 0 ? null : member.EndSpring,
        };
}
