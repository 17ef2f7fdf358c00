namespace Lintel.Measures;

/// <summary>What a number measures, as powers of force and length: a stress is (1, -2).</summary>
/// <param name="Flexibility">
/// Its power of 1/E: 1 for a displacement, which halves when E doubles; -1 for a stiffness; 0 for a force.
/// </param>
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

    /// <summary>What a stiffness coefficient measures: a force or moment, over a displacement or rotation.</summary>
    /// <param name="force">The component of the force, such as <see cref="Component.X"/>.</param>
    /// <param name="movement">The component of the unit movement that causes it.</param>
    public static Quantity Stiffness(int force, int movement) => ForceAlong(force) / MovementAlong(movement);

    public Quantity ToThe(int power) => new(power * ForcePower, power * LengthPower, power * Flexibility);

    public Quantity SquareRoot() => new(ForcePower / 2, LengthPower / 2, Flexibility / 2);

    public static Quantity operator *(Quantity a, Quantity b) =>
        new(a.ForcePower + b.ForcePower, a.LengthPower + b.LengthPower, a.Flexibility + b.Flexibility);

    public static Quantity operator /(Quantity a, Quantity b) =>
        new(a.ForcePower - b.ForcePower, a.LengthPower - b.LengthPower, a.Flexibility - b.Flexibility);
}
