namespace Lintel;

public sealed partial class Structure
{
    /// <summary>Finds the factors on the loads at which this plane frame buckles in its plane, and the modes.</summary>
    /// <param name="modes">How many to find.</param>
    /// <param name="elements">
    /// Cubic elements for each member, to see their error. By default the answer is converged.
    /// </param>
    /// <exception cref="LintelException">The structure is not plane, is a mechanism, or lacks a property.</exception>
    public Buckling Buckle(int modes = 3, int? elements = null, string? loadCase = null) =>
        new(Model.OnlyCase(loadCase), modes, elements);

    /// <summary>Finds the natural frequencies and modes of this plane frame or truss.</summary>
    /// <param name="modes">How many to find.</param>
    /// <param name="elements">
    /// Elements for each member, linear along it and cubic across, to see their error. By default the answer is
    /// converged.
    /// </param>
    /// <param name="mass">
    /// The mass per length of every member, in t/m for kN and m. By default it is the member's weight over standard
    /// gravity.
    /// </param>
    /// <exception cref="LintelException">The structure is not plane, is a mechanism, or lacks a property.</exception>
    public Vibration Vibrate(int modes = 3, int? elements = null, double? mass = null) =>
        new(Model, modes, elements, mass);
}
