namespace Lintel;

public sealed partial class Structure
{
    /// <summary>Works a determinate plane truss by the method of joints. It needs no stiffness.</summary>
    /// <exception cref="LintelException">
    /// This is not a determinate plane truss that is loaded at its joints.
    /// </exception>
    public JointsWorking MethodOfJoints() => new(Model.ToSolve(null));

    /// <summary>Works the method of joints under one load case or combination.</summary>
    /// <inheritdoc cref="MethodOfJoints()" path="/exception"/>
    public JointsWorking MethodOfJoints(string? loadCase) => new(Model.ToSolve(loadCase));

    /// <summary>
    /// Finds the forces in some bars of a determinate plane truss, by a cut through them. It needs no stiffness.
    /// </summary>
    /// <param name="bars">The bars that are cut, with commas between them. They must divide the truss in two.</param>
    /// <exception cref="LintelException">This is not a determinate plane truss, or the cut does not serve.</exception>
    public SectionsWorking MethodOfSections(string bars) => new(Model.ToSolve(null), bars);

    /// <summary>Works the method of sections under one load case or combination.</summary>
    /// <inheritdoc cref="MethodOfSections(string)" path="/*[not(self::summary)]"/>
    public SectionsWorking MethodOfSections(string bars, string? loadCase) => new(Model.ToSolve(loadCase), bars);
}
