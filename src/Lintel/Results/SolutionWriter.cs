using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Results;

/// <summary>Writes a solution as the JSON that <c>lintel solve --json</c> prints.</summary>
internal static class SolutionWriter
{
    public static JsonObject Write(Solution solution)
    {
        var (skeleton, classification) = (solution.Skeleton, new Classification(solution.Skeleton));
        JsonObject AtNodes(IEnumerable<int> nodes, string[] keys, Func<int, int, double?> value) =>
            Map(
                nodes,
                node => skeleton.Nodes[node].Name,
                node =>
                    Object(
                        skeleton
                            .Kind.Components.Order()
                            .Select(component => (keys[component], (JsonNode?)value(node, component)))
                    )
            );
        return new JsonObject
        {
            ["displacements"] = AtNodes(
                Enumerable.Range(0, skeleton.Nodes.Count),
                Component.Movements,
                solution.Displacements.At
            ),
            ["reactions"] = AtNodes(solution.Reactions.Nodes, Component.Forces, (node, component) =>
                solution.State.Reaction(node)[component]
            ),
            ["members"] = Map(
                skeleton.Elements.Index(),
                entry => entry.Item.Name,
                entry => Write(solution, entry.Index)
            ),
            ["indeterminacy"] = Object(
                ("static", classification.Static),
                ("external", classification.External),
                ("internal", classification.Internal),
                ("kinematic", classification.Kinematic)
            ),
            ["energy"] = solution.Energy,
            ["warnings"] = List(Warnings.Of(solution).Select(warning => warning.ToString())),
        };
    }

    private static JsonObject Write(Solution solution, int member)
    {
        var kind = solution.Skeleton.Kind;
        List<Diagram> forces =
        [
            .. Effect.ForcesOf(kind).Select(effect => solution.State.Diagram(effect.Component).Of(member)),
        ];
        List<Diagram> atEnds =
            kind == Kind.Plane && solution.Skeleton.Elements[member].IsBeam
                ? [.. forces, solution.Slope.Of(member)]
                : forces;
        var extremes = forces
            .Append(solution.Deflection.Of(member))
            .Concat(solution.Skeleton.Elements[member].OnSoil ? [solution.SoilPressure.Of(member)] : [])
            .Select(diagram => (Key: diagram.Effect.Key(kind), diagram.Max, diagram.Min))
            .ToList();
        return new JsonObject
        {
            ["start"] = Map(atEnds, diagram => diagram.Effect.Key(kind), diagram => diagram.Start),
            ["end"] = Map(atEnds, diagram => diagram.Effect.Key(kind), diagram => diagram.End),
            ["max"] = Map(extremes, extreme => extreme.Key, extreme => extreme.Max.Value),
            ["min"] = Map(extremes, extreme => extreme.Key, extreme => extreme.Min.Value),
            ["maxAt"] = Map(extremes, extreme => extreme.Key, extreme => extreme.Max.At),
            ["minAt"] = Map(extremes, extreme => extreme.Key, extreme => extreme.Min.At),
        };
    }
}
