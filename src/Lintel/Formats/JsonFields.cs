namespace Lintel.Formats;

/// <summary>The keys and values of an object that a reader of tables puts into a <see cref="JsonItem"/>.</summary>
internal sealed class JsonFields
{
    private readonly OrderedDictionary<string, object> values = [];

    public IEnumerable<KeyValuePair<string, object>> Entries => values;

    public bool IsEmpty => values.Count == 0;

    /// <summary>Sets a key, unless its value is null or has no fields.</summary>
    public object? this[string key]
    {
        get => values.GetValueOrDefault(key);
        set
        {
            if (value is not (null or JsonFields { IsEmpty: true }))
                values[key] = value;
        }
    }
}
