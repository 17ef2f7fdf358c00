using System.Diagnostics;
using System.Text.Json.Nodes;
using static Lintel.Files.JsonValues;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Writes one entry of a model file's list of loads.</summary>
internal static class LoadWriter
{
    /// <summary>A load's keys and values, other than its case. A null value is left out of the file.</summary>
    public static JsonObject Write(Load load) => Object([.. EntriesOf(load), ("case", load.Case)]);

    private static (string Key, JsonNode? Value)[] EntriesOf(Load load) =>
        load switch
        {
            NodeLoad onNode => [("node", onNode.Node), .. WriteComponents(onNode.Force, Component.Forces)],
            PointLoad point =>
            [
                ("member", point.Member),
                ("type", "point"),
                ("at", point.At),
                .. WriteComponents(point.Force, Component.Forces),
                ("axes", point.Local ? "local" : null),
            ],
            DistributedLoad spread =>
            [
                ("member", spread.Member),
                ("type", "distributed"),
                ("direction", Directions[(int)spread.Direction]),
                ("w", WriteEndValues(spread.Start, spread.End)),
                ("over", spread.Over is { } over ? List(over.From, over.To) : null),
            ],
            Temperature change =>
            [
                ("member", change.Member),
                ("type", "temperature"),
                ("uniform", UnlessZero(change.Uniform)),
                ("gradient", UnlessZero(change.Gradient)),
            ],
            Misfit misfit => [("member", misfit.Member), ("type", "misfit"), ("length", misfit.Length)],
            Prestress prestress => [("member", prestress.Member), ("type", "prestress"), ("N", prestress.N)],
            Dislocation jump =>
            [
                ("member", jump.Member),
                ("type", "dislocation"),
                ("at", jump.At),
                .. WriteComponents(jump.Jump, Component.Movements),
            ],
            Settlement settlement =>
            [
                ("node", settlement.Node),
                ("type", "settlement"),
                .. WriteComponents(settlement.Movement, Component.Movements),
            ],
            SelfWeight weight => [("type", "self-weight"), ("factor", weight.Factor == 1 ? null : weight.Factor)],
            _ => throw new UnreachableException(),
        };
}
