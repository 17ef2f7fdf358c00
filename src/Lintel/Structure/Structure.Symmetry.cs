namespace Lintel;

public sealed partial class Structure
{
    /// <summary>The spring that this structure amounts to along one movement. Its own loads are ignored.</summary>
    /// <exception cref="LintelException">The structure is a mechanism, or cannot move that way at all.</exception>
    public EquivalentSpring EquivalentSpring(Movement movement) => new(Model, movement);

    /// <summary>
    /// Finds the structure's mirror lines or planes, splits its loads, and solves it by halves or quarters.
    /// </summary>
    /// <param name="axis">Which mirror to use, from 1, where there are several.</param>
    /// <exception cref="LintelException">
    /// The structure has no mirror. The message names what spoils the nearest.
    /// </exception>
    public SymmetryWorking Symmetry(int axis = 1) => new(Model.ToSolve(null), axis);

    /// <summary>Splits the structure at its mirror, under one load case or combination.</summary>
    /// <inheritdoc cref="Symmetry(int)" path="/*[not(self::summary)]"/>
    public SymmetryWorking Symmetry(string? loadCase, int axis = 1) => new(Model.ToSolve(loadCase), axis);
}
