using System.Text;
using System.Text.Json;

namespace Lintel.Formats;

/// <summary>A JSON value that knows its line and its path, so that every complaint about it can name both.</summary>
internal sealed class JsonItem
{
    private const int Deepest = 32;

    private readonly JsonItem? parent;
    private object? value;

    /// <summary>The sheet that this came from, where it was read from a table.</summary>
    private string? sheet;

    private JsonItem(JsonItem? parent, string key, int line) => (this.parent, Key, Line) = (parent, key, line);

    /// <summary>The key of this value in its object, or its index in brackets.</summary>
    public string Key { get; }

    public int Line { get; }

    public bool IsList => value is List<JsonItem>;

    public string Text => value as string ?? throw Expected("json.text");

    public bool Flag => value as bool? ?? throw Expected("json.flag");

    /// <summary>A number; or text with a unit, converted to the file's own units.</summary>
    public double Number =>
        value switch
        {
            double number when double.IsFinite(number) => number,
            string text when Quantities.HasUnit(text) && Dimensions.Of(Keys) is { } powers => Locate(() =>
                Quantities.Convert(text, FileHeader.UnitsOf(Top), powers)
            ),
            _ => throw Expected("json.number"),
        };

    public IReadOnlyList<JsonItem> Items => value as List<JsonItem> ?? throw Expected("json.list");

    /// <summary>The values of an object, in the file's order.</summary>
    public IEnumerable<JsonItem> Entries => Map.Values;

    private OrderedDictionary<string, JsonItem> Map =>
        value as OrderedDictionary<string, JsonItem> ?? throw Expected("json.object");

    private JsonItem Top => parent?.Top ?? this;

    private List<string> Keys =>
        parent is null ? []
        : parent.IsList ? parent.Keys
        : [.. parent.Keys, Key];

    private string Path =>
        parent is null ? ""
        : parent.parent is null || parent.IsList ? parent.Path + Key
        : $"{parent.Path}.{Key}";

    /// <summary>The value under a key, or null where the key is absent or null.</summary>
    public JsonItem? this[string key] => Map.TryGetValue(key, out var item) && item.value is not null ? item : null;

    /// <summary>Parses JSON, with comments and trailing commas allowed and repeated keys refused.</summary>
    public static JsonItem Parse(string json)
    {
        var bytes = Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF'));
        var reader = new Utf8JsonReader(
            bytes,
            new()
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Deepest,
            }
        );
        var (line, counted, key) = (1, 0, "");
        JsonItem? root = null,
            open = null;
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                if (reader.TokenType == JsonTokenType.PropertyName)
                    key = reader.GetString()!;
                else if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                    open = open!.parent;
                else
                {
                    var item = open?.Add(key, line) ?? (root = new JsonItem(null, "", line));
                    item.value = ValueAt(ref reader);
                    if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                        open = item;
                }
            }
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw root is null && bytes.AsSpan().Trim(" \t\r\n"u8).IsEmpty
                ? new LintelException("json.empty")
                : new LintelException(
                    "json.syntax",
                    (failure as JsonException)?.LineNumber + 1 ?? line,
                    failure.Message.Split(" LineNumber:")[0]
                );
        }
        return root ?? throw new LintelException("json.empty");
    }

    /// <summary>An empty file, for a reader of another format to fill.</summary>
    public static JsonItem Root() => new(null, "", 1) { value = new OrderedDictionary<string, JsonItem>() };

    /// <summary>Adds a value that was read from a row of a sheet: text, a number, a flag, an array of values or a list of keys with values.</summary>
    public JsonItem Put(string key, object given, string from, int line)
    {
        var item = Add(key, line, from);
        item.value = given switch
        {
            object[] => new List<JsonItem>(),
            List<(string, object?)> => new OrderedDictionary<string, JsonItem>(),
            _ => given,
        };
        foreach (
            var (name, part) in given as List<(string, object?)>
                ?? [.. (given as object[] ?? []).Select(part => ("", (object?)part))]
        )
            item.Put(name, part!, from, line);
        return item;
    }

    public JsonItem Required(string key) => this[key] ?? throw Refusal(new Message("json.missing", key));

    /// <summary>Refuses any key but these, so that a misspelt one is never ignored.</summary>
    public JsonItem Only(params string[] keys) =>
        Entries.FirstOrDefault(entry => !keys.Contains(entry.Key)) is { } stray
            ? throw stray.Refusal(new Message("json.unknownKey", stray.Key, Spelling.Suggest(stray.Key, keys)))
            : this;

    /// <summary>The place of this text among the <paramref name="choices"/>.</summary>
    public int Choice(params string[] choices) =>
        Array.IndexOf(choices, Text) is >= 0 and var index
            ? index
            : throw Refusal(new Message("json.unknownChoice", Text, Spelling.Suggest(Text, choices)));

    public double[] Numbers(int count) =>
        IsList && Items.Count == count
            ? [.. Items.Select(item => item.Number)]
            : throw Refusal(new Message("json.numbers", count));

    public LintelException Refusal(Message cause) =>
        parent is null ? new LintelException("json.atTop", cause)
        : sheet is null ? new LintelException("json.at", Line, Path, cause)
        : new LintelException("table.at", sheet, Line, cause);

    /// <summary>Runs a step that uses this value, and adds the line and path to its refusal.</summary>
    public T Locate<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (LintelException refusal) when (refusal.Reason.Key is not ("json.at" or "json.atTop" or "table.at"))
        {
            throw Refusal(refusal.Reason);
        }
    }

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

    private JsonItem Add(string key, int line, string? from = null)
    {
        var item = new JsonItem(this, IsList ? $"[{Items.Count}]" : key, line) { sheet = from };
        if (value is List<JsonItem> list)
            list.Add(item);
        else if (!Map.TryAdd(key, item))
            throw item.Refusal(new Message("json.repeated", key, Map[key].Line));
        return item;
    }

    private LintelException Expected(string key) => Refusal(new Message(key));
}
