namespace Lintel.Display.Maths;

/// <summary>The letters and quantities of a structure's forces and movements, by component.</summary>
internal static class Signs
{
    private static readonly string[] Axes = ["x", "y", "z"];

    public static Tex Axis(int component) => Tex.Raw(Axes[component % 3]);

    /// <summary>u_x, θ ..., with the node's name in the subscript if it is given.</summary>
    public static Tex Movement(Kind kind, int component, string? node = null) =>
        Indexed(Component.IsRotation(component) ? @"\theta" : "u", kind, component, node);

    /// <summary>F_x, M ..., or with another letter for the forces, such as R.</summary>
    public static Tex Force(Kind kind, int component, string? node = null, string letter = "F") =>
        Indexed(Component.IsRotation(component) ? "M" : letter, kind, component, node);

    /// <summary>The symbol of a freedom's displacement, with a prime where its support's axes are turned.</summary>
    public static Tex Movement(Skeleton skeleton, int freedom)
    {
        var (node, component) = (skeleton.NodeOf(freedom), skeleton.ComponentOf(freedom));
        var symbol = Movement(skeleton.Kind, component, skeleton.Nodes[node].Name);
        return
            skeleton.Supports[node] is { IsTurned: true }
            && (skeleton.Kind != Kind.Plane || !Component.IsRotation(component))
            ? $"{symbol}'"
            : symbol;
    }

    /// <summary>N, V, M, T, v or θ.</summary>
    public static Tex Symbol(this Effect effect, Kind kind) =>
        effect.IsMovement && Component.IsRotation(effect.Component)
            ? Movement(kind, effect.Component)
            : Tex.Raw(effect.Key(kind) is [var letter, var axis] ? $"{letter}_{axis}" : effect.Key(kind));

    private static Tex Indexed(string letter, Kind kind, int component, string? node)
    {
        var index = Tex.Join(
            "",
            [
                node is null ? Tex.Empty : Tex.Text(node),
                kind == Kind.Plane && Component.IsRotation(component) ? Tex.Empty : Axis(component),
            ]
        );
        return index.IsEmpty ? Tex.Raw(letter + " ") : $"{Tex.Raw(letter)}_{index}";
    }
}
