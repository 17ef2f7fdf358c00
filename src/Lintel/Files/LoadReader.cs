using static Lintel.Files.JsonValues;

namespace Lintel.Files;

/// <summary>Reads one entry of a model file's list of loads.</summary>
internal static class LoadReader
{
    private static readonly string[] Types =
        "point distributed temperature misfit prestress dislocation settlement self-weight".Split();

    public static Load Read(JsonItem item)
    {
        // A load on a node is the only one that has no type.
        var isOnNode = item["type"] is null && item["member"] is null;
        var load = isOnNode ? ReadNodeLoad(item) : ReadTyped(item);
        return load with { Case = item["case"]?.Text };
    }

    /// <summary>A load of any kind that has a "type", which is every kind but a force on a node.</summary>
    private static Load ReadTyped(JsonItem item) =>
        item.Required("type").OneOf(Types) switch
        {
            "point" => ReadPoint(item),
            "distributed" => ReadDistributed(item),
            "temperature" => ReadTemperature(item),
            "misfit" => new Misfit(MemberOf(item, "length"), item.Required("length").Number),
            "prestress" => new Prestress(MemberOf(item, "N"), item.Required("N").Number),
            "dislocation" => ReadDislocation(item),
            "settlement" => ReadSettlement(item),
            _ => ReadSelfWeight(item),
        };

    private static NodeLoad ReadNodeLoad(JsonItem item) =>
        new(NodeOf(item, Component.Forces), ReadComponents(item, Component.Forces));

    private static Settlement ReadSettlement(JsonItem item) =>
        new(NodeOf(item, Component.Movements), ReadComponents(item, Component.Movements));

    private static PointLoad ReadPoint(JsonItem item)
    {
        var member = MemberOf(item, ["at", "axes", .. Component.Forces]);
        var at = item.Required("at").Number;
        var force = ReadComponents(item, Component.Forces);
        var isLocal = item["axes"]?.OneOf("global", "local") == "local";
        return new PointLoad(member, at, force, isLocal);
    }

    private static DistributedLoad ReadDistributed(JsonItem item)
    {
        var member = MemberOf(item, "w", "over", "direction");
        var (start, end) = ReadEndValues(item.Required("w"));
        var direction = item["direction"] is { } given ? (Direction)given.Choice(Directions) : Direction.Y;
        var over = item["over"]?.Numbers(2);
        return new DistributedLoad(member, start, end, direction, over is null ? null : (over[0], over[1]));
    }

    private static Temperature ReadTemperature(JsonItem item) =>
        new(MemberOf(item, "uniform", "gradient"), item["uniform"]?.Number ?? 0, item["gradient"]?.Number ?? 0);

    private static Dislocation ReadDislocation(JsonItem item)
    {
        var member = MemberOf(item, ["at", .. Component.Movements]);
        return new Dislocation(member, item.Required("at").Number, ReadComponents(item, Component.Movements));
    }

    private static SelfWeight ReadSelfWeight(JsonItem item)
    {
        item.Only("type", "case", "factor");
        return new SelfWeight(item["factor"]?.Number ?? 1);
    }

    /// <summary>The loaded member. Keys that this type of load does not have are refused first.</summary>
    private static string MemberOf(JsonItem item, params string[] ownKeys) =>
        item.Only(["type", "case", "member", .. ownKeys]).Required("member").Text;

    /// <summary>The loaded node. Keys that this type of load does not have are refused first.</summary>
    private static string NodeOf(JsonItem item, string[] ownKeys) =>
        item.Only(["type", "case", "node", .. ownKeys]).Required("node").Text;
}
