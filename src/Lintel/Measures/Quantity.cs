namespace Lintel.Measures;

/// <summary>
/// What a number measures: its powers of force and length, and whether it falls (<paramref name="Flexibility"/> 1, as a
/// displacement does) or grows (-1) when the whole structure is made stiffer.
/// </summary>
internal readonly record struct Quantity(int ForcePower, int LengthPower, int Flexibility = 0)
{
    public static Quantity Ratio => new(0, 0);

    public static Quantity Length => new(0, 1);

    public static Quantity Area => new(0, 2);

    public static Quantity Inertia => new(0, 4);

    public static Quantity Force => new(1, 0);

    public static Quantity Moment => new(1, 1);

    public static Quantity LineLoad => new(1, -1);

    public static Quantity Stress => new(1, -2);

    public static Quantity Displacement => new(0, 1, 1);

    public static Quantity Rotation => new(0, 0, 1);

    public static Quantity Energy => new(1, 1, 1);

    public static Quantity AxialRigidity => new(1, 0, -1);

    public static Quantity BendingRigidity => new(1, 2, -1);

    /// <summary>What a force along a component measures: a force or a moment.</summary>
    public static Quantity ForceAlong(int component) => Component.IsRotation(component) ? Moment : Force;

    /// <summary>What a movement along a component measures: a displacement or a rotation.</summary>
    public static Quantity MovementAlong(int component) => Component.IsRotation(component) ? Rotation : Displacement;

    /// <summary>What a force along one component measures for a unit movement along another.</summary>
    public static Quantity Stiffness(int force, int movement) => ForceAlong(force) / MovementAlong(movement);

    public Quantity ToThe(int power) => new(power * ForcePower, power * LengthPower, power * Flexibility);

    public Quantity SquareRoot() => new(ForcePower / 2, LengthPower / 2, Flexibility / 2);

    public static Quantity operator *(Quantity a, Quantity b) =>
        new(a.ForcePower + b.ForcePower, a.LengthPower + b.LengthPower, a.Flexibility + b.Flexibility);

    public static Quantity operator /(Quantity a, Quantity b) =>
        new(a.ForcePower - b.ForcePower, a.LengthPower - b.LengthPower, a.Flexibility - b.Flexibility);
}
