namespace Lintel.Stiffness;

/// <summary>One component of the movement of one end of a member.</summary>
internal readonly record struct EndFreedom(bool Start, int Component)
{
    private bool IsRotation => Numerics.Component.IsRotation(Component);

    /// <summary>
    /// Every end freedom of a member in this kind of structure: those of its start, and then those of its end.
    /// </summary>
    public static IEnumerable<EndFreedom> AllOf(Kind kind) =>
        [
            .. kind.Components.Select(component => new EndFreedom(Start: true, component)),
            .. kind.Components.Select(component => new EndFreedom(Start: false, component)),
        ];

    /// <summary>This freedom's entry in a member's end forces.</summary>
    public double In(Ends forces) => forces.At(Start)[Component];

    /// <summary>Whether a change of axes mixes the two: both translations, or both rotations, of one end.</summary>
    public bool MixesWith(EndFreedom other) => Start == other.Start && IsRotation == other.IsRotation;

    /// <summary>v₁, θ₂ and the like, in the member's axes: 1 is the start and 2 the end.</summary>
    public Symbol SymbolIn(Kind kind)
    {
        var end = Start ? "1" : "2";
        if (!IsRotation)
            return new Symbol("uvw"[Component].ToString()).Sub(end);
        return new Symbol("θ").Sub(kind == Kind.Plane ? end : StandardSymbols.Axis(Component) + end);
    }
}
