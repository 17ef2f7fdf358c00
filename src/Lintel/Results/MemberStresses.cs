namespace Lintel.Sections;

/// <summary>
/// The stresses in the cross-section at one point of a solved member. The section is seen from the member's start:
/// its y is the member's local y, and its x is local z.
/// </summary>
public sealed class MemberStresses
{
    private readonly double shear,
        shearZ,
        torque;

    internal MemberStresses(Solution solution, string member, double at, bool before)
    {
        var (element, model) = (solution.Skeleton.Element(member), solution.Skeleton.Model);
        double Force(int component) =>
            !model.Kind.Has(component) ? 0
            : before ? solution.State.Diagram(component)[member].Before(at)
            : solution.State.Diagram(component)[member].At(at);
        (Member, At, shear, shearZ, torque) = (
            element.Name,
            at,
            Force(Component.Y),
            Force(Component.Z),
            Force(Component.Rx)
        );

        // Where the section steps, it is taken on the same side of the point as the forces.
        var side = Math.Clamp(at + (before ? -1e-12 : 1e-12) * element.Length, 0, element.Length);
        var (section, depth) = element.Elasticity.SectionAt(side);
        if (section?.Shape is not { } shape)
            throw new LintelException("section.noShape", element.Name);
        if (model.Symbols != Symbols.None)
            throw new LintelException("section.symbols");
        Section = Deepened(shape.In(model.Units), depth);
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
    public ShearStress Shear => field ??= Section.Shear(shear);

    /// <summary>The shear stress from the shear along local z, on the section turned a quarter turn so that z is up.</summary>
    /// <exception cref="LintelException">A gap separates the left of the section from its right.</exception>
    public ShearStress ShearZ => field ??= Section.Rotate(90).Shear(shearZ);

    /// <summary>The shear stress from the torque.</summary>
    public Torsion Torsion => field ??= Section.Torsion(torque);

    internal (double Shear, double ShearZ, double Torque) Tangential => (shear, shearZ, torque);

    /// <summary>The section of a tapered member: the same widths, with every depth multiplied.</summary>
    private static CrossSection Deepened(CrossSection shape, double depth) =>
        depth == 1
            ? shape
            : new(
                shape.Parts.Select(part => new PolygonPart([
                    .. part.Outline(shape.Layout.Size).Select(point => new Vec(point.X, depth * point.Y)),
                ])
                {
                    Ratio = part.Ratio,
                    IsHole = part.IsHole,
                    Cuts = part.Cuts,
                }),
                shape.Units
            );
}
