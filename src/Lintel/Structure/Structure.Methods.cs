namespace Lintel;

public sealed partial class Structure
{
    /// <summary>Works the force method with the given releases. With none, Lintel picks them.</summary>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or the releases leave one, or they are too few.
    /// </exception>
    public ForceWorking ForceMethod(params Release[] releases) => new(Model.ToSolve(null), releases);

    /// <summary>Works the force method under one load case or combination.</summary>
    /// <inheritdoc cref="ForceMethod(Release[])" path="/exception"/>
    public ForceWorking ForceMethod(string? loadCase, params Release[] releases) =>
        new(Model.ToSolve(loadCase), releases);

    /// <summary>
    /// Solves by every method that applies, under all the loads or those of one case. A plane frame is given to them
    /// axially rigid, so that they must agree; if its beams have an area, it is also solved with their axial
    /// deformation.
    /// </summary>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or lacks a property that the analysis needs.
    /// </exception>
    public MethodComparison CompareMethods(string? loadCase = null) => new(Model.ToSolve(loadCase));

    /// <summary>Works the stiffness method, under all the loads or those of one case.</summary>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or lacks a property that the analysis needs.
    /// </exception>
    public StiffnessWorking StiffnessMethod(string? loadCase = null) => new(Model.ToSolve(loadCase));
}
