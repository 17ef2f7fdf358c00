namespace Lintel.Formats;

/// <summary>A JSON value that knows its line and its path, so that every complaint about it can name both.</summary>
internal sealed partial class JsonItem
{
    private readonly JsonItem? parent;

    /// <summary>Text, a number, a flag, a list of items, a dictionary of them, or null.</summary>
    private object? value;

    /// <summary>The sheet that this came from, where it was read from a table.</summary>
    private string? sheet;

    private JsonItem(JsonItem? parent, string key, int line)
    {
        this.parent = parent;
        Key = key;
        Line = line;
    }

    /// <summary>The key of this value in its object, or its index in brackets.</summary>
    public string Key { get; }

    public int Line { get; }

    public bool IsList => value is List<JsonItem>;

    public string Text => value as string ?? throw WrongType("json.text");

    public bool Flag => value as bool? ?? throw WrongType("json.flag");

    /// <summary>A number; or text with a unit, converted to the file's own units.</summary>
    public double Number
    {
        get
        {
            if (value is double number && double.IsFinite(number))
                return number;
            if (value is string text && Quantities.HasUnit(text) && Dimensions.QuantityAt(KeysFromTop()) is { } wanted)
                return InFileUnits(text, wanted);
            throw WrongType("json.number");
        }
    }

    public IReadOnlyList<JsonItem> Items => value as List<JsonItem> ?? throw WrongType("json.list");

    /// <summary>The values of an object, in the file's order.</summary>
    public IEnumerable<JsonItem> Entries => Map.Values;

    private OrderedDictionary<string, JsonItem> Map =>
        value as OrderedDictionary<string, JsonItem> ?? throw WrongType("json.object");

    /// <summary>The object at the top of the file that this value is in.</summary>
    private JsonItem Top => parent?.Top ?? this;

    /// <summary>The value under a key, or null where the key is absent or null.</summary>
    public JsonItem? this[string key] => Map.TryGetValue(key, out var item) && item.value is not null ? item : null;

    /// <summary>An empty file, for a reader of another format to fill.</summary>
    public static JsonItem Root() => new(null, "", 1) { value = new OrderedDictionary<string, JsonItem>() };

    /// <summary>Adds a value that was read from a row of a sheet.</summary>
    /// <param name="given">Text, a number, a flag, an array of values, or <see cref="JsonFields"/>.</param>
    public JsonItem Put(string key, object given, string sheetName, int line)
    {
        var item = Add(key, line, sheetName);
        if (given is JsonFields fields)
        {
            item.value = new OrderedDictionary<string, JsonItem>();
            foreach (var (name, part) in fields.Entries)
                item.Put(name, part, sheetName, line);
        }
        else if (given is object[] list)
        {
            item.value = new List<JsonItem>();
            foreach (var part in list)
                item.Put("", part, sheetName, line);
        }
        else
            item.value = given;
        return item;
    }

    public JsonItem Required(string key) => this[key] ?? throw Refusal(new Message("json.missing", key));

    /// <summary>Refuses any key but these, so that a misspelt one is never ignored.</summary>
    public JsonItem Only(params string[] keys)
    {
        foreach (var entry in Entries)
        {
            if (!keys.Contains(entry.Key))
                throw entry.Refusal(new Message("json.unknownKey", entry.Key, Spelling.Suggest(entry.Key, keys)));
        }
        return this;
    }

    /// <summary>The index of this text among the <paramref name="choices"/>. Any other text is refused.</summary>
    public string OneOf(params string[] choices) => choices[Choice(choices)];

    /// <summary>The place of this text among the <paramref name="choices"/>.</summary>
    public int Choice(params string[] choices)
    {
        var index = Array.IndexOf(choices, Text);
        if (index < 0)
            throw Refusal(new Message("json.unknownChoice", Text, Spelling.Suggest(Text, choices)));
        return index;
    }

    /// <summary>A list of exactly so many numbers.</summary>
    public double[] Numbers(int count)
    {
        if (!IsList || Items.Count != count)
            throw Refusal(new Message("json.numbers", count));
        return [.. Items.Select(item => item.Number)];
    }

    /// <summary>A refusal that says where this value is.</summary>
    public LintelException Refusal(Message cause)
    {
        if (parent is null)
            return new LintelException("json.atTop", cause);
        if (sheet is null)
            return new LintelException("json.at", Line, Path(), cause);
        return new LintelException("table.at", sheet, Line, cause);
    }

    /// <summary>Runs a step that uses this value, and adds the line and path to its refusal.</summary>
    public T Locate<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (LintelException refusal) when (!IsLocated(refusal))
        {
            throw Refusal(refusal.Reason);
        }
    }

    /// <summary>Whether a refusal already says where in the file its cause is.</summary>
    private static bool IsLocated(LintelException refusal) =>
        refusal.Reason.Key is "json.at" or "json.atTop" or "table.at";

    /// <summary>A text such as "210 GPa" as a number in the units that the top of the file names.</summary>
    private double InFileUnits(string text, Quantity wanted) =>
        Locate(() => Quantities.Convert(text, FileHeader.UnitsOf(Top), wanted));

    /// <summary>The keys that lead to this value, without list indices: ["loads", "w"] for loads[2].w.</summary>
    private List<string> KeysFromTop()
    {
        if (parent is null)
            return [];
        var keys = parent.KeysFromTop();
        if (!parent.IsList)
            keys.Add(Key);
        return keys;
    }

    /// <summary>Where this value is in its file, as a message writes it: loads[2].w.</summary>
    private string Path()
    {
        if (parent is null)
            return "";
        var needsDot = parent.parent is not null && !parent.IsList;
        return parent.Path() + (needsDot ? "." : "") + Key;
    }

    /// <summary>Adds an item, with no value yet, to this list or object. A repeated key is refused.</summary>
    private JsonItem Add(string key, int line, string? sheetName = null)
    {
        var item = new JsonItem(this, IsList ? $"[{Items.Count}]" : key, line) { sheet = sheetName };
        if (value is List<JsonItem> list)
            list.Add(item);
        else if (!Map.TryAdd(key, item))
            throw item.Refusal(new Message("json.repeated", key, Map[key].Line));
        return item;
    }

    private LintelException WrongType(string messageKey) => Refusal(new Message(messageKey));
}
