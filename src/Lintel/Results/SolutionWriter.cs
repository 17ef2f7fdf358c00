using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Results;

/// <summary>Writes a solution as the JSON that <c>lintel solve --json</c> prints.</summary>
internal static class SolutionWriter
{
    public static JsonObject Write(Solution solution, IEnumerable<Message> warnings)
    {
        var skeleton = solution.Skeleton;
        var displacements = solution.Displacements;
        double? Reaction(int node, int component) => solution.State.Reaction(node)[component];
        return new JsonObject
        {
            ["displacements"] = AtNodes(skeleton, displacements.Nodes, Component.Movements, displacements.At),
            ["reactions"] = AtNodes(skeleton, solution.Reactions.Nodes, Component.Forces, Reaction),
            ["members"] = Map(skeleton.Elements, element => element.Name, element => OfMember(solution, element)),
            ["indeterminacy"] = Indeterminacy(new Classification(skeleton)),
            ["energy"] = solution.Energy,
            ["warnings"] = List(warnings.Select(warning => warning.ToString())),
        };
    }

    /// <summary>An object with an entry for each of some nodes, which holds a value for each component.</summary>
    /// <param name="keys">The key of each of the six components.</param>
    /// <param name="value">The entry for a node and a component. A null is left out.</param>
    private static JsonObject AtNodes(Skeleton skeleton, List<int> nodes, string[] keys, Func<int, int, double?> value)
    {
        var components = skeleton.Kind.Components.Order().ToList();
        JsonObject AtNode(int node) =>
            Object(components.Select(component => (keys[component], (JsonNode?)value(node, component))));
        return Map(nodes, node => skeleton.Nodes[node].Name, AtNode);
    }

    private static JsonObject Indeterminacy(Classification classification) =>
        Object(
            ("static", classification.Static),
            ("external", classification.External),
            ("internal", classification.Internal),
            ("kinematic", classification.Kinematic)
        );

    /// <summary>A member's values at its two ends, and its extremes with their places.</summary>
    private static JsonObject OfMember(Solution solution, Element element)
    {
        var kind = solution.Skeleton.Kind;
        var forces = solution.State.Diagrams().ConvertAll(diagram => diagram[element.Name]);

        List<Diagram> atEnds = [.. forces];
        if (kind == Kind.Plane && element.IsBeam)
            atEnds.Add(solution.Slope[element.Name]);

        List<Diagram> withExtremes = [.. forces, solution.Deflection[element.Name]];
        if (element.OnSoil)
            withExtremes.Add(solution.SoilPressure[element.Name]);
        var maxima = withExtremes.ConvertAll(diagram => diagram.Max);
        var minima = withExtremes.ConvertAll(diagram => diagram.Min);

        string Key(Diagram diagram) => diagram.Effect.Key(kind);
        return new JsonObject
        {
            ["start"] = Map(atEnds, Key, diagram => diagram.Start),
            ["end"] = Map(atEnds, Key, diagram => diagram.End),
            ["max"] = Map(maxima, max => Key(max.Diagram), max => max.Value),
            ["min"] = Map(minima, min => Key(min.Diagram), min => min.Value),
            ["maxAt"] = Map(maxima, max => Key(max.Diagram), max => max.At),
            ["minAt"] = Map(minima, min => Key(min.Diagram), min => min.At),
        };
    }
}
