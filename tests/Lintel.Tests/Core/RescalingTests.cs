using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>Each published problem, restated in other units and with every name changed.</summary>
public class RescalingTests
{
    public static TheoryData<string> Published => Cases.SolvedBy("stiffness");

    [Theory]
    [MemberData(nameof(Published))]
    public void Every_method_gives_the_same_forces_in_newtons_and_millimetres(string name)
    {
        var given = Cases.Read(name);
        var (model, restated) = (
            Cases.Structure(name).Model,
            Structure.FromJson(Restated(given["input"], []).ToJsonString()).Model
        );

        foreach (var method in given["methods"].AsArray().Select(listed => Method.Named((string)listed)))
        {
            var (before, after) = (method.Solve(model), method.Solve(restated));
            IEnumerable<double> Forces(Solution solution, double unit) =>
                model.Kind.Components.SelectMany(component =>
                    Near.Samples(solution.State.Diagram(component))
                        .Select(force => force / unit / (Component.IsRotation(component) ? solution.Skeleton.Size : 1))
                );
            Near.Equal(Forces(before, 1), Forces(after, 1000), 1e-8);
            Near.Equal(
                Near.Samples(before.Deflection),
                Near.Samples(after.Deflection).Select(move => move / 1000),
                1e-8
            );
        }
    }

    /// <summary>
    /// Makes the units of force and length a thousand times smaller, and puts a prefix on the names of nodes and
    /// members.
    /// </summary>
    private static JsonNode Restated(JsonNode node, List<string> keys) =>
        node switch
        {
            JsonObject map => new JsonObject(
                map.Select(entry =>
                    KeyValuePair.Create(
                        keys is ["nodes" or "members" or "supports"] ? $"ñ {entry.Key}" : entry.Key,
                        Restated(entry.Value, [.. keys, entry.Key])
                    )
                )
            ),
            JsonArray list => new JsonArray([.. list.Select(item => Restated(item, keys))]),
            _ when keys[^1] is "from" or "to" or "node" or "member" => $"ñ {node}",
            _ when keys[^1] is "gradient" => (double)node / 1000,
            _ => Dimensions.QuantityAt(keys) is var (force, length, _)
                ? (double)node * Math.Pow(1000, force + length)
                : node.DeepClone(),
        };
}
