using System.Globalization;
using Microsoft.Data.Analysis;

namespace Lintel.Formats;

/// <summary>One row of a table, with its number in the file. A cell is trimmed text, or a number that a workbook stored as one.</summary>
internal sealed record Row(int Line, IReadOnlyList<object> Cells)
{
    public int Filled => Cells.Count(cell => cell is not "");

    public static string Text(object cell) => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    /// <summary>Text without the blanks, visible or not, that spreadsheets and web pages leave round it.</summary>
    public static string Tidy(string text) =>
        System.Text.Ascii.IsValid(text)
            ? text.Trim()
            : string.Concat(text.EnumerateRunes().Where(rune => rune.Value is not (0x200B or 0xFEFF or 0xFFFE)))
                .Trim()
                .Normalize();
}

/// <summary>A CSV file, a worksheet or a data frame: rows that may hold several tables, each under its header.</summary>
/// <param name="Mark">The decimal mark that goes with the file's separator, where the numbers themselves do not settle it.</param>
internal sealed record Sheet(string Name, IReadOnlyList<Row> Rows, char Mark = '.')
{
    public static Sheet Of(string name, DataFrame table) =>
        new(
            name,
            [
                new Row(1, [.. table.Columns.Select(column => Row.Tidy(column.Name))]),
                .. table.Rows.Select(
                    (row, index) =>
                        new Row(
                            index + 2,
                            [
                                .. row.Select(cell =>
                                    cell switch
                                    {
                                        null => "",
                                        float single => double.Parse(Row.Text(single), CultureInfo.InvariantCulture),
                                        double or int or long or decimal => Convert.ToDouble(
                                            cell,
                                            CultureInfo.InvariantCulture
                                        ),
                                        _ => (object)Row.Tidy(Row.Text(cell)),
                                    }
                                ),
                            ]
                        )
                ),
            ]
        );
}
