using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;
using Microsoft.VisualBasic.FileIO;

namespace Lintel.Formats;

/// <summary>Reads and writes CSV.</summary>
internal static partial class CsvSheet
{
    /// <summary>How far down a file a header is looked for, to tell its separator.</summary>
    private const int LinesSearched = 500;

    private static readonly char[] Separators = [';', '\t', ',', '|'];
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    /// <summary>
    /// Splits CSV text into cells, at the separator that gives some line the most known column names. Where that does
    /// not decide, it is the one that most lines have.
    /// </summary>
    public static Sheet Read(string name, string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var separator = Separators.MaxBy(candidate => (MostColumnNames(lines, candidate), LinesWith(lines, candidate)));
        return new Sheet(name, ReadRows(name, lines, separator.ToString()), UsualDecimalMark(separator));
    }

    /// <summary>
    /// A table as CSV with commas and decimal points. A byte-order mark lets a spreadsheet read its accents.
    /// </summary>
    public static string Write(DataFrame table)
    {
        var csv = new StringBuilder("\uFEFF");
        csv.AppendJoin(',', table.Columns.Select(column => Field(column.Name))).Append("\r\n");
        foreach (var row in table.Rows)
            csv.AppendJoin(',', row.Select(Field)).Append("\r\n");
        return csv.ToString();
    }

    /// <summary>The greatest number of known column names in any one line, when split at this separator.</summary>
    private static int MostColumnNames(string[] lines, char separator)
    {
        static bool IsColumnName(string cell) => Columns.Canonical(cell.Trim(' ', '"')) is not null;

        return lines.Take(LinesSearched).Max(line => line.Split(separator).Count(IsColumnName));
    }

    private static int LinesWith(string[] lines, char separator) =>
        lines.Take(LinesSearched).Count(line => line.Contains(separator, StringComparison.Ordinal));

    /// <summary>
    /// A field as a cell. A spreadsheet's error, such as #REF! or #N/A, is neither a name nor a comment.
    /// </summary>
    private static object CellOf(string field)
    {
        var text = Row.Tidy(field);
        return text.StartsWith('#') && SpreadsheetError().IsMatch(text) ? new UnreadableCell(text) : text;
    }

    /// <summary>
    /// The decimal mark that spreadsheets use with a separator: 1,5;2 or 1.5,2. Null where either is usual.
    /// </summary>
    private static char? UsualDecimalMark(char separator) =>
        separator switch
        {
            ';' => ',',
            ',' => '.',
            _ => null,
        };

    private static List<Row> ReadRows(string name, string[] lines, string separator)
    {
        // The parser skips blank lines, and would then give the next row the number of the first of them.
        var unskipped = lines.Select(line => string.IsNullOrWhiteSpace(line) ? separator : line);
        using var parser = new TextFieldParser(new StringReader(string.Join('\n', unskipped)));
        parser.SetDelimiters(separator);
        var rows = new List<Row>();
        try
        {
            while (true)
            {
                var line = (int)parser.LineNumber;
                if (parser.ReadFields() is not { } fields)
                    return rows;
                rows.Add(new Row(line, [.. fields.Select(CellOf)]));
            }
        }
        catch (MalformedLineException failure)
        {
            throw new LintelException("table.at", name, failure.LineNumber, new Message("table.quotes"));
        }
    }

    /// <summary>One cell as it is written in a CSV file.</summary>
    private static string Field(object? cell) =>
        cell switch
        {
            string text => QuotedIfNeeded(NotAFormula(text)),
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            _ => cell?.ToString() ?? "",
        };

    /// <summary>A spreadsheet would run text that starts like a formula, so an apostrophe goes before it.</summary>
    private static string NotAFormula(string text)
    {
        var startsLikeFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..];
        return startsLikeFormula ? "'" + text : text;
    }

    private static string QuotedIfNeeded(string text)
    {
        if (!text.AsSpan().ContainsAny(NeedQuotes))
            return text;
        return '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
    }

    [GeneratedRegex("^#([¡¿]?[A-Z]+(/0)?[!?]|N/[AD])$")]
    private static partial Regex SpreadsheetError();
}
