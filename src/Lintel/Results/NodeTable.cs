using Microsoft.Data.Analysis;

namespace Lintel.Results;

/// <summary>Builds a table with a row for each of some nodes and a column for each component.</summary>
internal static class NodeTable
{
    public static DataFrame Of(Skeleton skeleton, List<int> nodes, string[] names, Func<int, int, double?> value) =>
        new([
            new StringDataFrameColumn("node", nodes.Select(node => skeleton.Nodes[node].Name)),
            .. skeleton
                .Kind.Components.Order()
                .Select(component => new DoubleDataFrameColumn(
                    names[component],
                    nodes.Select(node => value(node, component))
                )),
        ]);
}
