using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Reads and writes the parts of a model file that serve combinations and design.</summary>
internal static class DesignJson
{
    public static Combination ReadCombination(JsonItem item) =>
        new(item.Key, [.. item.Entries.Select(term => new Factored(term.Key, term.Number))]);

    /// <summary>
    /// A group of load cases that exclude each other. With no "cases", it holds the case of its own name.
    /// </summary>
    public static CaseGroup ReadGroup(JsonItem item)
    {
        item.Only("cases", "unfavourable", "favourable");
        var cases = item["cases"]?.Items.Select(name => name.Text) ?? [item.Key];
        return new(item.Key, [.. cases], item.Required("unfavourable").Number, item.Required("favourable").Number);
    }

    /// <summary>A member's effective length factors, which are 1 unless given, and its buckling curve.</summary>
    public static Bracing ReadBracing(JsonItem? item)
    {
        if (item is null)
            return Bracing.Pinned;
        item.Only("inPlane", "outOfPlane", "curve");
        return new Bracing(item["inPlane"]?.Number ?? 1, item["outOfPlane"]?.Number ?? 1, item["curve"]?.Text);
    }

    /// <summary>The levels of a section at which stresses are found, each with its width and first moment Q.</summary>
    public static IReadOnlyList<StressPoint> ReadPoints(JsonItem? list) =>
        list is null ? Array.Empty<StressPoint>() : list.Items.Select(ReadPoint).ToList();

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
        List(points, point => Object(("y", point.Y), ("width", point.Width), ("Q", point.FirstMoment)));

    private static StressPoint ReadPoint(JsonItem item)
    {
        item.Only("y", "width", "Q");
        return new StressPoint(item.Required("y").Number, item.Required("width").Number, item.Required("Q").Number);
    }
}
