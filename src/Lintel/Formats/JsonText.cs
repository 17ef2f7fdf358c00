using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Lintel.Formats;

/// <summary>Builds JSON, and lays it out as a person would: one item of each top-level list or object to a line.</summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    /// <summary>An object of the entries whose values are neither null nor empty lists or objects.</summary>
    public static JsonObject Object(params IEnumerable<(string Key, JsonNode? Value)> entries) =>
        new(
            entries
                .Where(entry => entry.Value is not (null or JsonArray { Count: 0 } or JsonObject { Count: 0 }))
                .Select(entry => KeyValuePair.Create(entry.Key, entry.Value))
        );

    /// <summary>An object with an entry for every item.</summary>
    public static JsonObject Map<T>(IEnumerable<T> items, Func<T, string> key, Func<T, JsonNode> value) =>
        new(items.Select(item => KeyValuePair.Create(key(item), (JsonNode?)value(item))));

    public static JsonArray List(params IEnumerable<double> numbers) => [.. numbers.Select(number => (JsonNode)number)];

    /// <summary>A list of the words that are not null.</summary>
    public static JsonArray List(params IEnumerable<string?> words) =>
        [.. words.OfType<string>().Select(word => (JsonNode)word)];

    public static string Write(JsonObject root) =>
        $"{{\n{string.Join(",\n", root.Select(entry => $"  {Inline(entry.Key)}: {Listed(entry.Value)}"))}\n}}\n";

    private static string Listed(JsonNode? node) =>
        node switch
        {
            JsonObject map when map.Any(entry => entry.Value is not JsonValue) =>
                $"{{\n    {string.Join(",\n    ", map.Select(Inline))}\n  }}",
            JsonArray list when list.Any(item => item is not JsonValue) =>
                $"[\n    {string.Join(",\n    ", list.Select(Inline))}\n  ]",
            _ => Inline(node),
        };

    private static string Inline(KeyValuePair<string, JsonNode?> entry) =>
        $"{Inline(entry.Key)}: {Inline(entry.Value)}";

    private static string Inline(JsonNode? node) =>
        node switch
        {
            JsonObject map => map.Count == 0 ? "{}" : $"{{ {string.Join(", ", map.Select(Inline))} }}",
            JsonArray list => $"[{string.Join(", ", list.Select(Inline))}]",
            _ => node?.ToJsonString(Options) ?? "null",
        };
}
