using System.Buffers;
using Microsoft.Data.Analysis;
using Microsoft.VisualBasic.FileIO;

namespace Lintel.Formats;

/// <summary>Reads and writes CSV.</summary>
internal static class CsvSheet
{
    private static readonly char[] Separators = [';', '\t', ',', '|'];
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    /// <summary>The separator is the one that divides some line into the most column names.</summary>
    public static Sheet Read(string name, string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        int Names(char separator) =>
            lines
                .Take(500)
                .Max(line => line.Split(separator).Count(cell => Columns.Canonical(cell.Trim(' ', '"')) is not null));
        var separator = Separators.MaxBy(Names);
        using var parser = new TextFieldParser(
            new StringReader(
                string.Join('\n', lines.Select(line => line.Trim().Length == 0 ? separator.ToString() : line))
            )
        )
        {
            Delimiters = [separator.ToString()],
        };
        var rows = new List<Row>();
        try
        {
            for (var line = parser.LineNumber; parser.ReadFields() is { } fields; line = parser.LineNumber)
                rows.Add(new Row((int)line, [.. fields.Select(Row.Tidy)]));
        }
        catch (MalformedLineException failure)
        {
            throw new LintelException("table.at", name, failure.LineNumber, new Message("table.quotes"));
        }
        return new Sheet(
            name,
            rows,
            separator == ';' ? ','
                : separator == ',' ? '.'
                : '?'
        );
    }

    /// <summary>Commas and decimal points, after a byte-order mark so that a spreadsheet reads accents rightly.</summary>
    public static string Write(DataFrame table) =>
        "\uFEFF"
        + string.Concat(
            table
                .Rows.Select(row => row.AsEnumerable())
                .Prepend(table.Columns.Select(column => column.Name))
                .Select(row => string.Join(',', row.Select(Field)) + "\r\n")
        );

    /// <summary>A spreadsheet would run text that starts like a formula, so an apostrophe goes before it.</summary>
    private static string Field(object? cell)
    {
        if (cell is not string text)
            return cell is double number
                ? number.ToString("G15", System.Globalization.CultureInfo.InvariantCulture)
                : cell?.ToString() ?? "";
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? "'" + text : text;
        return text.AsSpan().IndexOfAny(NeedQuotes) < 0
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
