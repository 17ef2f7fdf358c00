using Microsoft.Data.Analysis;

namespace Lintel.Results;

/// <summary>Builds a table with a row for each of some nodes and a column for each component.</summary>
internal static class NodeTable
{
    /// <param name="names">The heading of each of the six components.</param>
    /// <param name="value">The entry for a node and a component.</param>
    public static DataFrame Of(Skeleton skeleton, List<int> nodes, string[] names, Func<int, int, double?> value)
    {
        List<DataFrameColumn> columns =
        [
            new StringDataFrameColumn("node", nodes.Select(node => skeleton.Nodes[node].Name)),
        ];
        foreach (var component in skeleton.Kind.Components.Order())
            columns.Add(new DoubleDataFrameColumn(names[component], nodes.Select(node => value(node, component))));
        return new DataFrame(columns);
    }
}
