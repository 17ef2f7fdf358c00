namespace Lintel;

/// <summary>An internal force or a movement along a member, as a component in the member's local axes.</summary>
internal readonly record struct Effect(int Component, bool IsMovement = false)
{
    private static readonly string[] SpaceForces = ["N", "Vy", "Vz", "T", "My", "Mz"];
    private static readonly string[] Movements = ["u", "v", "w", "rx", "ry", "rz"];

    /// <summary>Whether this is instead what a foundation applies per length.</summary>
    public bool IsPressure { get; init; }

    /// <summary>The internal forces that a kind of model reports, in order.</summary>
    public static IEnumerable<Effect> ForcesOf(Kind kind) =>
        (kind == Kind.Grillage ? [Lintel.Component.Y, Lintel.Component.Rz, Lintel.Component.Rx] : kind.Components).Select(component => new Effect(component));

    /// <summary>An internal force in words.</summary>
    public Message Name(Kind kind) => new($"force.{Key(kind)}");

    /// <summary>The name in files and commands.</summary>
    public string Key(Kind kind) => IsPressure ? "p" : IsMovement ? Movements[Component] : kind == Kind.Space ? SpaceForces[Component] : SpaceForces[Component][..1];
}
