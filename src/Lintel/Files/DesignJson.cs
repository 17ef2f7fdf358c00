using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Reads and writes the parts of a model file that serve combinations and design.</summary>
internal static class DesignJson
{
    public static Combination ReadCombination(JsonItem item) =>
        new(item.Key, [.. item.Entries.Select(term => new Factored(term.Key, term.Number))]);

    public static CaseGroup ReadGroup(JsonItem item) =>
        new(
            item.Key,
            item.Only("cases", "unfavourable", "favourable")["cases"] is { } cases
                ? [.. cases.Items.Select(name => name.Text)]
                : [item.Key],
            item.Required("unfavourable").Number,
            item.Required("favourable").Number
        );

    public static Bracing ReadBracing(JsonItem? item) =>
        item?.Only("inPlane", "outOfPlane", "curve") is null
            ? Bracing.Pinned
            : new Bracing(item["inPlane"]?.Number ?? 1, item["outOfPlane"]?.Number ?? 1, item["curve"]?.Text);

    public static IReadOnlyList<StressPoint> ReadPoints(JsonItem? list) =>
        list is null
            ? Array.Empty<StressPoint>()
            : list
                .Items.Select(item => new StressPoint(
                    item.Only("y", "width", "Q").Required("y").Number,
                    item.Required("width").Number,
                    item.Required("Q").Number
                ))
                .ToList();

    public static JsonObject Write(Combination combination) =>
        Map(combination.Terms, term => term.Case, term => term.Factor);

    public static JsonObject Write(CaseGroup group) =>
        Object(("cases", List(group.Cases)), ("unfavourable", group.Unfavourable), ("favourable", group.Favourable));

    public static JsonObject Write(Bracing bracing) =>
        Object(
            ("inPlane", bracing.InPlane == 1 ? null : bracing.InPlane),
            ("outOfPlane", bracing.OutOfPlane == 1 ? null : bracing.OutOfPlane),
            ("curve", bracing.Curve)
        );

    public static JsonArray Write(IReadOnlyList<StressPoint> points) =>
        [.. points.Select(point => (JsonNode)Object(("y", point.Y), ("width", point.Width), ("Q", point.FirstMoment)))];
}
