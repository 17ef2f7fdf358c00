using System.Text;
using System.Text.Json;

namespace Lintel.Formats;

// Builds a tree of items from JSON text. JsonDocument would do, but it forgets the lines.
internal sealed partial class JsonItem
{
    private static readonly JsonReaderOptions AsPeopleWrite = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = 32,
    };

    /// <summary>Parses JSON, with comments and trailing commas allowed and repeated keys refused.</summary>
    public static JsonItem Parse(string json)
    {
        var bytes = Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF'));
        if (bytes.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
            throw new LintelException("json.empty");
        var lines = new LineCounter(bytes);
        try
        {
            return ReadTree(bytes, lines) ?? throw new LintelException("json.empty");
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            var line = failure is JsonException { LineNumber: { } fromZero } ? fromZero + 1 : lines.Line;
            var cause = failure.Message.Split(" LineNumber:")[0];
            throw new LintelException("json.syntax", line, cause);
        }
    }

    /// <summary>The top value of a JSON text, with all the values inside it; null if it holds only comments.</summary>
    private static JsonItem? ReadTree(byte[] bytes, LineCounter lines)
    {
        var reader = new Utf8JsonReader(bytes, AsPeopleWrite);
        JsonItem? root = null;

        // The innermost object or list that is still open, and the last key read, which names the next value.
        JsonItem? container = null;
        var key = "";
        while (reader.Read())
        {
            lines.AdvanceTo((int)reader.TokenStartIndex);
            if (reader.TokenType == JsonTokenType.PropertyName)
                key = reader.GetString()!;
            else if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                container = container!.parent;
            else
            {
                // A value starts. Only the top one has no container, and so no parent or key.
                var item = container?.Add(key, lines.Line) ?? new JsonItem(null, "", lines.Line);
                item.value = ValueAt(ref reader);
                root ??= item;
                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                    container = item;
            }
        }
        return root;
    }

    /// <summary>
    /// The value of the reader's current token. An object or a list starts empty, to be filled later.
    /// </summary>
    private static object? ValueAt(ref Utf8JsonReader reader) =>
        reader.TokenType switch
        {
            JsonTokenType.StartObject => new OrderedDictionary<string, JsonItem>(),
            JsonTokenType.StartArray => new List<JsonItem>(),
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Number => reader.TryGetDouble(out var number) ? number : double.NaN,
            JsonTokenType.Null => null,
            _ => reader.GetBoolean(),
        };

    /// <summary>The line that a reader has reached, found without counting any part of the text twice.</summary>
    private sealed class LineCounter(byte[] text)
    {
        private int bytesCounted;

        public int Line { get; private set; } = 1;

        /// <summary>Moves on to a byte of the text, counting the lines passed.</summary>
        public void AdvanceTo(int position)
        {
            Line += text.AsSpan(bytesCounted..position).Count((byte)'\n');
            bytesCounted = position;
        }
    }
}
