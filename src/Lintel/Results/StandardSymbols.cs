namespace Lintel.Results;

/// <summary>The symbols of a structure's forces and movements, which every method shares.</summary>
internal static class StandardSymbols
{
    /// <summary>"x", "y" or "z": the axis that a component lies along or turns about.</summary>
    public static string Axis(int component) => "xyz"[component % 3].ToString();

    /// <summary>u_x, θ ..., with the node's name in the subscript if it is given.</summary>
    public static Symbol Movement(Kind kind, int component, string node = "") =>
        Along(Component.IsRotation(component) ? "θ" : "u", kind, component).Of(node);

    /// <summary>The displacement along a freedom, with a prime where its support's axes are turned.</summary>
    public static Symbol Movement(Skeleton skeleton, int freedom)
    {
        var node = skeleton.NodeOf(freedom);
        var component = skeleton.ComponentOf(freedom);
        var symbol = Movement(skeleton.Kind, component, skeleton.Nodes[node].Name);
        var isTurned = skeleton.Supports[node] is { IsTurned: true } && !IsPlaneRotation(skeleton.Kind, component);
        return isTurned ? symbol with { Primes = 1 } : symbol;
    }

    /// <summary>F_x, M ..., or with another letter for the forces, such as R.</summary>
    public static Symbol Force(Kind kind, int component, string node = "", string letter = "F") =>
        Along(Component.IsRotation(component) ? "M" : letter, kind, component).Of(node);

    /// <summary>N, V, M, T, v or θ; in space, V_y and the like.</summary>
    public static Symbol OfEffect(Effect effect, Kind kind)
    {
        if (effect.IsMovement && Component.IsRotation(effect.Component))
            return Movement(kind, effect.Component);
        var key = effect.Key(kind);
        return new Symbol(key[..1]).Sub(key[1..]);
    }

    /// <summary>The tension in a bar.</summary>
    public static Symbol Tension(Element bar) => new Symbol("N").Of(bar.Name);

    /// <summary>
    /// The symbol of a value at a member's end, named by its own node and then the far one: M_AB, or M_top,C.
    /// </summary>
    public static Symbol AtEnd(string letter, Element element, bool start)
    {
        var near = element.Member.NodeAt(start);
        var far = element.Member.NodeAt(!start);
        var areSingleLetters = near.Length == 1 && far.Length == 1;
        return new Symbol(letter).Of(areSingleLetters ? near + far : $"{near},{far}");
    }

    /// <summary>A plane structure has one rotation, which needs no axis.</summary>
    private static bool IsPlaneRotation(Kind kind, int component) =>
        kind == Kind.Plane && Component.IsRotation(component);

    /// <summary>
    /// A letter with its component's axis as a subscript, such as u_x. A plane rotation or moment has none.
    /// </summary>
    private static Symbol Along(Symbol letter, Kind kind, int component) =>
        IsPlaneRotation(kind, component) ? letter : letter.Sub(Axis(component));
}
