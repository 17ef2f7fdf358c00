namespace Lintel.Sections;

/// <summary>
/// The stresses in the cross-section at one point of a solved member. The section is seen from the member's start:
/// its y is the member's local y, and its x is local z.
/// </summary>
public sealed class MemberStresses
{
    /// <param name="before">
    /// Where a force or the section jumps at that distance, whether to take the side nearer the member's start.
    /// </param>
    internal MemberStresses(Solution solution, string member, double at, bool before)
    {
        var element = solution.Skeleton.Element(member);
        double Force(int component)
        {
            if (!solution.Skeleton.Kind.Has(component))
                return 0;
            var diagram = solution.State.Diagram(component)[member];
            return before ? diagram.Before(at) : diagram.At(at);
        }

        Notation = element.Model.NotationInNumbers;
        Member = element.Name;
        At = at;
        ShearForce = new Number(Force(Component.Y), Quantity.Force);
        ShearForceZ = new Number(Force(Component.Z), Quantity.Force);
        Torque = new Number(Force(Component.Rx), Quantity.Moment);
        Section = SectionOf(element, at, before);
        Normal = Section.Stress(Force(Component.X), Mx: Force(Component.Rz), My: Force(Component.Ry));
    }

    /// <summary>The member's name.</summary>
    public string Member { get; }

    /// <summary>The distance from the member's start.</summary>
    public double At { get; }

    /// <summary>The cross-section there, in the structure's units.</summary>
    public CrossSection Section { get; }

    /// <summary>The normal stress from the axial force and the bending moments.</summary>
    public ElasticStress Normal { get; }

    /// <summary>The shear stress from the shear along local y.</summary>
    /// <exception cref="LintelException">A gap separates the top of the section from its bottom.</exception>
    public ShearStress Shear => field ??= Section.Shear(ShearForce.Value);

    /// <summary>
    /// The shear stress from the shear along local z, on the section turned a quarter turn so that z is up.
    /// </summary>
    /// <exception cref="LintelException">A gap separates the left of the section from its right.</exception>
    public ShearStress ShearZ => field ??= Section.Rotate(90).Shear(ShearForceZ.Value);

    /// <summary>The shear stress from the torque.</summary>
    public Torsion Torsion => field ??= Section.Torsion(Torque.Value);

    internal Notation Notation { get; }

    internal Term ShearForce { get; }

    internal Term ShearForceZ { get; }

    internal Term Torque { get; }

    /// <summary>The place and its extreme normal stresses in one line.</summary>
    public override string ToString() =>
        $"Member {Member} at {Summary.Value(At, Quantity.Length, Section.Notation)}. {Normal}";

    /// <summary>
    /// The shape of a member's section at a distance, in the model's units and with any taper applied.
    /// </summary>
    private static CrossSection SectionOf(Element element, double at, bool before)
    {
        // Where the section steps, it is taken on the same side of the point as the forces.
        var nudge = Tolerance.Tie * element.Length;
        var beside = Math.Clamp(before ? at - nudge : at + nudge, 0, element.Length);
        var (section, depthRatio) = element.Elasticity.SectionAt(beside);
        if (section?.Shape is not { } shape)
            throw new LintelException("section.noShape", element.Name);
        if (element.Model.Symbols != Symbols.None)
            throw new LintelException("section.symbols");
        return shape.In(element.Model.Units).Deepened(depthRatio);
    }
}
