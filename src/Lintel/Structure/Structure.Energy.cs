namespace Lintel;

public sealed partial class Structure
{
    /// <summary>The strain and complementary energy under the loads, and the energy theorems.</summary>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or lacks a property that the analysis needs.
    /// </exception>
    public StrainEnergy Energy() => new(Model);

    /// <summary>The energy under one load case or combination.</summary>
    /// <inheritdoc cref="Energy()" path="/exception"/>
    public StrainEnergy Energy(string? loadCase) => new(Model.OnlyCase(loadCase));

    /// <summary>Finds one movement by the unit-load method.</summary>
    /// <param name="releases">
    /// For an indeterminate structure, the releases that make the virtual state determinate. With none, Lintel picks
    /// them.
    /// </param>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or the movement is not one of its own.
    /// </exception>
    public UnitLoadWorking UnitLoadMethod(Movement movement, params Release[] releases) =>
        new(Model.ToSolve(null), movement, releases);

    /// <summary>Finds one movement by the unit-load method, under one load case or combination.</summary>
    /// <inheritdoc cref="UnitLoadMethod(Movement, Release[])" path="/*[not(self::summary)]"/>
    public UnitLoadWorking UnitLoadMethod(Movement movement, string? loadCase, params Release[] releases) =>
        new(Model.ToSolve(loadCase), movement, releases);
}
