namespace Lintel.Results;

/// <summary>An internal force or a movement along a member, as a component in the member's local axes.</summary>
internal readonly record struct Effect(int Component, bool IsMovement = false)
{
    private static readonly string[] SpaceForces = ["N", "Vy", "Vz", "T", "My", "Mz"];
    private static readonly string[] Movements = ["u", "v", "w", "rx", "ry", "rz"];

    /// <summary>Whether this is instead what a foundation applies per length.</summary>
    public bool IsPressure { get; init; }

    /// <summary>What it measures.</summary>
    public Quantity Quantity =>
        this switch
        {
            { IsPressure: true } => Quantity.LineLoad,
            { IsMovement: true } => Quantity.MovementAlong(Component),
            _ => Quantity.ForceAlong(Component),
        };

    /// <summary>The internal forces that a kind of model reports, in order.</summary>
    public static IEnumerable<Effect> ForcesOf(Kind kind) =>
        (
            kind == Kind.Grillage
                ? [Numerics.Component.Y, Numerics.Component.Rz, Numerics.Component.Rx]
                : kind.Components
        ).Select(component => new Effect(component));

    /// <summary>An internal force in words.</summary>
    public Message Name(Kind kind) => new($"force.{Key(kind)}");

    /// <summary>The name in files and commands.</summary>
    public string Key(Kind kind) =>
        IsPressure ? "p"
        : IsMovement ? Movements[Component]
        : kind == Kind.Space ? SpaceForces[Component]
        : SpaceForces[Component][..1];
}
