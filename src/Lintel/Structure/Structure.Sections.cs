namespace Lintel;

public sealed partial class Structure
{
    /// <summary>
    /// Defines a section by its shape, converted to this structure's unit of length. It is seen from a member's start,
    /// with its y along the member's local y and its centroid on the member's axis.
    /// </summary>
    /// <param name="J">A torsion constant to use in place of the shape's own, which may be 0.</param>
    /// <param name="As">The shear area.</param>
    /// <exception cref="LintelException">
    /// The units cannot be converted, or the structure is in space and the shape's axes are not principal.
    /// </exception>
    public Structure Section(string name, CrossSection shape, double? J = null, double? As = null) =>
        new(Model.With(new MemberShape(shape, J).Section(name, Model, As)));

    /// <summary>Gives a shape to the members that name no section.</summary>
    public Structure Section(CrossSection shape) => Section(Model.Default, shape);
}
