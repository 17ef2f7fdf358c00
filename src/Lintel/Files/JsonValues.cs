using System.Text.Json.Nodes;

namespace Lintel.Files;

/// <summary>Reads and writes the small values that several parts of a model file share.</summary>
internal static class JsonValues
{
    /// <summary>The names of the <see cref="MemberType"/> values, in their order.</summary>
    public static string[] MemberTypes { get; } = ["beam", "bar", "spring"];

    /// <summary>The names of the <see cref="Direction"/> values, in their order.</summary>
    public static string[] Directions { get; } =
    ["x", "y", "z", "local-x", "local-y", "local-z", "projected-x", "projected-y"];

    public static Kind ReadKind(JsonItem item)
    {
        string[] names = [.. Kind.All.Select(kind => kind.Name)];
        return Kind.All[item.Choice(names)];
    }

    /// <summary>
    /// A value at the start and the end of a stretch, such as a load's w: one number for both, or a list of two.
    /// </summary>
    public static (double Start, double End) ReadEndValues(JsonItem item)
    {
        if (!item.IsList)
            return (item.Number, item.Number);
        var ends = item.Numbers(2);
        return (ends[0], ends[1]);
    }

    /// <inheritdoc cref="ReadEndValues"/>
    public static JsonNode WriteEndValues(double start, double end) => start == end ? start : JsonText.List(start, end);

    /// <summary>
    /// Three linear and three angular components, under keys such as fx to mz. One that is absent is 0.
    /// </summary>
    public static SixVector ReadComponents(JsonItem item, string[] keys) =>
        SixVector.Of(component => item[keys[component]]?.Number ?? 0);

    /// <summary>The six components under their keys, with null for each that is 0.</summary>
    public static IEnumerable<(string Key, JsonNode? Value)> WriteComponents(SixVector values, string[] keys) =>
        keys.Select((key, component) => (key, UnlessZero(values[component])));

    /// <summary>Null in place of a zero, so that its key is left out.</summary>
    public static JsonNode? UnlessZero(double? value) => value == 0 ? null : value;
}
