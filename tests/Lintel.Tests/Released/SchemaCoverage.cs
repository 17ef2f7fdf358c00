using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>Finds the keys, and the choices of word, that a JSON Schema offers and some files do not use.</summary>
internal sealed class SchemaCoverage(JsonNode schema)
{
    private readonly HashSet<JsonNode> used = [];

    /// <summary>Each by its place in the schema, such as member.arc.rise or member.type=beam.</summary>
    public IEnumerable<string> Unused => Offered(schema["$defs"]).Except(used).Select(NameOf);

    public void Add(JsonNode file)
    {
        var definition = (string)file["kind"] == "section" ? "crossSection" : "structure";
        Visit(schema["$defs"][definition], file);
    }

    private static IEnumerable<JsonNode> Offered(JsonNode node)
    {
        foreach (var child in Children(node))
        {
            if (KeyOf(node) is "properties" or "enum")
                yield return child;
            foreach (var deeper in Offered(child))
                yield return deeper;
        }
    }

    private static IEnumerable<JsonNode> Children(JsonNode node) =>
        node switch
        {
            JsonObject map => map.Select(entry => entry.Value),
            JsonArray list => list,
            _ => [],
        };

    private static string KeyOf(JsonNode node) => node.Parent is JsonObject ? node.GetPropertyName() : null;

    private static string NameOf(JsonNode node)
    {
        var parent = node.Parent;
        return KeyOf(parent) switch
        {
            "$defs" => KeyOf(node),
            "properties" => $"{NameOf(parent.Parent)}.{KeyOf(node)}",
            "enum" => $"{NameOf(parent.Parent)}={node}",
            _ => NameOf(parent),
        };
    }

    /// <summary>Marks what a value uses of the rule that describes it, and of the rules within that.</summary>
    private void Visit(JsonNode rule, JsonNode value)
    {
        rule = Resolved(rule);
        used.UnionWith(Children(rule["enum"]).Where(word => JsonNode.DeepEquals(word, value)));

        if (value is JsonArray list && rule["items"] is JsonObject itemRule)
        {
            foreach (var item in list)
                Visit(itemRule, item);
        }
        else if (value is JsonObject load && rule["anyOf"] is JsonArray kindsOfLoad)
        {
            var kind = kindsOfLoad.Single(kind => TypeOfLoad(kind) == (string)load["type"]);
            Visit(kind, load);
        }
        else if (value is JsonObject map)
        {
            foreach (var (key, entry) in map)
            {
                var entryRule = rule["properties"]?[key] ?? rule["additionalProperties"];
                Assert.True(entryRule is JsonObject, $"The schema does not have {entry.GetPath()}.");
                used.Add(entryRule);
                Visit(entryRule, entry);
            }
        }
    }

    private string TypeOfLoad(JsonNode rule) => (string)Resolved(rule)["properties"]["type"]?["const"];

    private JsonNode Resolved(JsonNode rule)
    {
        var reference = (string)rule["$ref"];
        return reference is null ? rule : schema["$defs"][reference["#/$defs/".Length..]];
    }
}
