using System.Text.Json.Nodes;
using static Lintel.Files.JsonValues;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Reads and writes one support of a model file.</summary>
internal static class SupportJson
{
    public static Support Read(JsonItem item)
    {
        item.Only("fixed", "springs", "angle", "axes");
        var turned = ReadAxes(item["axes"]);
        var held = ReadFixed(item["fixed"]);
        var springs = ReadSprings(item["springs"]);
        return new Support(item.Key, held, springs, item["angle"]?.Number ?? 0) { Turned = turned };
    }

    public static JsonObject Write(Support support)
    {
        var held = support.Fixed.Each().Select(component => Component.Movements[component]);
        return Object(
            ("fixed", List(held)),
            ("springs", Object(WriteComponents(support.Springs, Component.Movements))),
            ("angle", UnlessZero(support.Angle)),
            ("axes", support.Turned is { } axes ? WriteAxes(axes) : null)
        );
    }

    private static Freedom ReadFixed(JsonItem? list)
    {
        var held = Freedom.None;
        foreach (var name in list?.Items ?? [])
            held |= Component.Flag(name.Choice(Component.Movements));
        return held;
    }

    private static SixVector ReadSprings(JsonItem? item) =>
        item is null ? default : ReadComponents(item.Only(Component.Movements), Component.Movements);

    /// <summary>A turned support's own axes, from the directions of its x and y; null where it gives none.</summary>
    private static Axes? ReadAxes(JsonItem? item)
    {
        if (item is null)
            return null;
        item.Only("x", "y");
        var x = ReadDirection(item.Required("x"));
        var y = ReadDirection(item.Required("y"));
        return new Axes(x, y, x.Cross(y));
    }

    private static Vec ReadDirection(JsonItem item)
    {
        var along = item.Numbers(3);
        return new Vec(along[0], along[1], along[2]).Unit;
    }

    private static JsonObject WriteAxes(Axes axes) =>
        Object(("x", WriteDirection(axes.X)), ("y", WriteDirection(axes.Y)));

    private static JsonArray WriteDirection(Vec along) => List(along.X, along.Y, along.Z);
}
