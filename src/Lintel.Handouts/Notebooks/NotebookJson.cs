using System.Text.Json.Nodes;

namespace Lintel.Handouts.Notebooks;

/// <summary>Reads a notebook's JSON, any part of which may be missing or of another kind than expected.</summary>
internal static class NotebookJson
{
    /// <summary>The text under some keys, or null. nbformat writes long text as a list of lines.</summary>
    public static string? Text(this JsonNode? node, params string[] keys)
    {
        foreach (var key in keys)
            node = (node as JsonObject)?[key];
        return node switch
        {
            JsonValue value when value.TryGetValue(out string? text) => text,
            JsonArray lines => string.Concat(lines.Select(line => line.Text())),
            _ => null,
        };
    }
}
