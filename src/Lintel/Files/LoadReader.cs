namespace Lintel.Files;

/// <summary>Reads one entry of a model file's list of loads.</summary>
internal static class LoadReader
{
    private static readonly string[] Types =
    [
        "point",
        "distributed",
        "temperature",
        "misfit",
        "prestress",
        "dislocation",
        "settlement",
        "self-weight",
    ];

    /// <summary>The names of the <see cref="Direction"/> values, in their order.</summary>
    public static string[] Directions { get; } =
    ["x", "y", "z", "local-x", "local-y", "local-z", "projected-x", "projected-y"];

    public static Load Read(JsonItem item)
    {
        string Target(string key, params string[] others) =>
            item.Only(["type", "case", key, .. others]).Required(key).Text;
        double Required(string key) => item.Required(key).Number;
        var type = item["type"] is null && item["member"] is null ? null : Types[item.Required("type").Choice(Types)];
        Load load = type switch
        {
            null => new NodeLoad(Target("node", Component.Forces), ModelReader.Components(item, Component.Forces)),
            "point" => new PointLoad(
                Target("member", ["at", "axes", .. Component.Forces]),
                Required("at"),
                ModelReader.Components(item, Component.Forces),
                item["axes"]?.Choice("global", "local") == 1
            ),
            "distributed" => ReadDistributed(item, Target("member", "w", "over", "direction")),
            "temperature" => new Temperature(
                Target("member", "uniform", "gradient"),
                item["uniform"]?.Number ?? 0,
                item["gradient"]?.Number ?? 0
            ),
            "misfit" => new Misfit(Target("member", "length"), Required("length")),
            "prestress" => new Prestress(Target("member", "N"), Required("N")),
            "dislocation" => new Dislocation(
                Target("member", ["at", .. Component.Movements]),
                Required("at"),
                ModelReader.Components(item, Component.Movements)
            ),
            "settlement" => new Settlement(
                Target("node", Component.Movements),
                ModelReader.Components(item, Component.Movements)
            ),
            _ => new SelfWeight(item.Only("type", "case", "factor")["factor"]?.Number ?? 1),
        };
        return load with { Case = item["case"]?.Text };
    }

    private static DistributedLoad ReadDistributed(JsonItem item, string member)
    {
        var (start, end) = ModelReader.Pair(item.Required("w"));
        var direction = item["direction"] is { } given ? (Direction)given.Choice(Directions) : Direction.Y;
        return new DistributedLoad(
            member,
            start,
            end,
            direction,
            item["over"]?.Numbers(2) is [var from, var to] ? (from, to) : null
        );
    }
}
