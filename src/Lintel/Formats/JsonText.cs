using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Lintel.Formats;

/// <summary>Builds JSON, and lays it out as a person would: a line for each node, member or load.</summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static bool IsEmpty(JsonNode? value) => value is null or JsonArray { Count: 0 } or JsonObject { Count: 0 };

    /// <summary>An object of the entries whose values are neither null nor empty lists or objects.</summary>
    public static JsonObject Object(params IEnumerable<(string Key, JsonNode? Value)> entries)
    {
        var json = new JsonObject();
        foreach (var (key, value) in entries)
        {
            if (!IsEmpty(value))
                json.Add(key, value);
        }
        return json;
    }

    /// <summary>An object with an entry for every item.</summary>
    public static JsonObject Map<T>(IEnumerable<T> items, Func<T, string> key, Func<T, JsonNode> value)
    {
        var json = new JsonObject();
        foreach (var item in items)
            json.Add(key(item), value(item));
        return json;
    }

    /// <summary>A list with a value for every item.</summary>
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> value) => [.. items.Select(value)];

    public static JsonArray List(params IEnumerable<double> numbers) => [.. numbers.Select(number => (JsonNode)number)];

    /// <summary>A list of the words that are not null.</summary>
    public static JsonArray List(params IEnumerable<string?> words) =>
        [.. words.OfType<string>().Select(word => (JsonNode)word)];

    /// <summary>The text of a whole file, with each top-level key on a new line.</summary>
    public static string Write(JsonObject root)
    {
        var entries = root.Select(entry => $"  {Inline(entry.Key)}: {TopLevelValue(entry.Value)}");
        return "{\n" + string.Join(",\n", entries) + "\n}\n";
    }

    /// <summary>The text of a top-level value such as "nodes": a line for each list or object that it holds.</summary>
    private static string TopLevelValue(JsonNode? node)
    {
        if (node is JsonObject map && map.Any(entry => entry.Value is not JsonValue))
            return "{" + OnePerLine(map.Select(Inline)) + "}";
        if (node is JsonArray list && list.Any(item => item is not JsonValue))
            return "[" + OnePerLine(list.Select(Inline)) + "]";
        return Inline(node);
    }

    private static string OnePerLine(IEnumerable<string> items) => "\n    " + string.Join(",\n    ", items) + "\n  ";

    private static string Inline(KeyValuePair<string, JsonNode?> entry) =>
        $"{Inline(entry.Key)}: {Inline(entry.Value)}";

    /// <summary>A value and all that it holds, on one line.</summary>
    private static string Inline(JsonNode? node) =>
        node switch
        {
            JsonObject map => map.Count == 0 ? "{}" : $"{{ {string.Join(", ", map.Select(Inline))} }}",
            JsonArray list => $"[{string.Join(", ", list.Select(Inline))}]",
            _ => node?.ToJsonString(Options) ?? "null",
        };
}
