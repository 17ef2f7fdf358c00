namespace Lintel.Results;

/// <summary>An internal force or a movement along a member, as a component in the member's local axes.</summary>
internal readonly record struct Effect(int Component, bool IsMovement = false)
{
    private static readonly string[] SpaceForces = ["N", "Vy", "Vz", "T", "My", "Mz"];
    private static readonly string[] Movements = ["u", "v", "w", "rx", "ry", "rz"];
    private static readonly int[] GrillageForces = [Numerics.Component.Y, Numerics.Component.Rz, Numerics.Component.Rx];

    /// <summary>Whether this is instead what a foundation applies per length.</summary>
    public bool IsPressure { get; init; }

    public bool IsBendingMoment => !IsMovement && Component is Numerics.Component.Ry or Numerics.Component.Rz;

    /// <summary>What it measures.</summary>
    public Quantity Quantity =>
        this switch
        {
            { IsPressure: true } => Quantity.LineLoad,
            { IsMovement: true } => Quantity.MovementAlong(Component),
            _ => Quantity.ForceAlong(Component),
        };

    /// <summary>The internal forces that a kind of model reports, in order.</summary>
    public static IEnumerable<Effect> ForcesOf(Kind kind)
    {
        var components = kind == Kind.Grillage ? GrillageForces : kind.Components;
        return components.Select(component => new Effect(component));
    }

    /// <summary>An internal force in words.</summary>
    public Message Name(Kind kind) => new($"force.{Key(kind)}");

    /// <summary>The name in files and commands.</summary>
    public string Key(Kind kind)
    {
        if (IsPressure)
            return "p";
        if (IsMovement)
            return Movements[Component];

        // Only in space are there two shears and two moments for an axis to tell apart.
        return kind == Kind.Space ? SpaceForces[Component] : SpaceForces[Component][..1];
    }

    /// <summary>
    /// The local axes in which this is drawn: the member's own, reversed where it points against the chain of beams
    /// (the run) that it is in.
    /// </summary>
    public Axes DrawnAxes(MemberRuns runs, Element element, double at)
    {
        var own = element.AxesAt(at);
        var signs = DrawnAxisSigns(runs, element);
        return new Axes(signs.X * own.X, signs.Y * own.Y, signs.Z * own.Z);
    }

    /// <summary>
    /// -1 where this is drawn with the opposite of a member's own sign, as the bending moment of a plane beam entered
    /// right to left is; otherwise 1.
    /// </summary>
    public int DrawnSign(MemberRuns runs, Element element)
    {
        var signs = DrawnAxisSigns(runs, element);
        var ofAxis = (int)signs[Component % 3];

        // An internal force acts on the face that looks along +x, so reversing x changes its sign once more.
        var isInternalForce = !IsMovement && !IsPressure;
        return isInternalForce ? ofAxis * (int)signs.X : ofAxis;
    }

    /// <summary>
    /// -1 for each local axis that is turned round in drawing this. Soil pressure takes no notice of runs, so that it
    /// is positive upwards even under a closed box.
    /// </summary>
    private Vec DrawnAxisSigns(MemberRuns runs, Element element) =>
        IsPressure ? runs.AxisSignsAlone(element) : runs.AxisSigns(element);
}
