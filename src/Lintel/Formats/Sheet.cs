using System.Globalization;
using Microsoft.Data.Analysis;

namespace Lintel.Formats;

/// <summary>A CSV file, a worksheet or a data frame: rows that may hold several tables, each under a header.</summary>
/// <param name="Mark">The decimal mark to assume for a number such as 1,250, if no other number shows it.</param>
internal sealed record Sheet(string Name, IReadOnlyList<Row> Rows, char? Mark)
{
    public bool IsHidden { get; init; }

    public static Sheet Of(string name, DataFrame table)
    {
        var header = new Row(1, [.. table.Columns.Select(column => Row.Tidy(column.Name))]);
        List<Row> rows = [header];
        foreach (var values in table.Rows)
            rows.Add(new Row(rows.Count + 1, [.. values.Select(CellOf)]));
        return new Sheet(name, rows, '.');
    }

    /// <summary>A data frame's value as a cell: a double for any kind of number, and otherwise text.</summary>
    private static object CellOf(object? value) =>
        value switch
        {
            null => "",

            // By way of its digits, so that 0.1f becomes 0.1 and not 0.10000000149.
            float single => double.Parse(Row.Text(single), CultureInfo.InvariantCulture),
            double or int or long or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            _ => Row.Tidy(Row.Text(value)),
        };
}
