using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel.Formats;

/// <summary>Reads numbers with a decimal point or comma. One such as 1.234 is read only where the rest of its file leaves no doubt.</summary>
internal sealed partial class DecimalMark
{
    private readonly char mark;

    public DecimalMark(Sheet sheet)
    {
        var seen = sheet
            .Rows.SelectMany(row => row.Cells)
            .OfType<string>()
            .Select(text => Digits().Match(text))
            .Where(match => match.Success && !Doubtful().IsMatch(match.Groups[1].Value))
            .Select(match => MarkIn(match.Groups[1].Value))
            .Where(found => found != '?')
            .Distinct()
            .ToList();
        mark =
            seen.Count == 1 ? seen[0]
            : seen.Count == 0 ? sheet.Mark
            : '?';
    }

    public static bool IsNumber(object cell) =>
        cell is double || Digits().Match((string)cell) is { Success: true } match && match.Groups[3].Length == 0;

    /// <summary>The number in a cell, and the unit after it if there is one.</summary>
    public (double Number, string Unit) Read(object cell)
    {
        if (cell is double stored)
            return double.IsFinite(stored) ? (stored, "") : throw new LintelException("table.number", Row.Text(cell));
        if (Digits().Match((string)cell) is not { Success: true } match)
            throw new LintelException("table.number", cell);
        var digits = string.Concat(match.Groups[1].Value.Replace('−', '-').Where(letter => !char.IsWhiteSpace(letter)));
        var own = Doubtful().IsMatch(digits)
            ? digits.Contains(mark)
                ? mark
                : throw new LintelException("table.doubtful", cell)
            : MarkIn(digits);
        var (whole, fraction) =
            own == '?' ? (digits, "") : (digits[..digits.LastIndexOf(own)], digits[(digits.LastIndexOf(own) + 1)..]);
        return
            Grouped().IsMatch(whole)
            && double.TryParse(
                $"{string.Concat(whole.Where(letter => letter is not ('.' or ',')))}.{fraction}{match.Groups[2].Value}",
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
            && double.IsFinite(number)
            ? (number, match.Groups[3].Value)
            : throw new LintelException("table.number", cell);
    }

    /// <summary>The last mark in some digits, unless it is repeated and so only groups thousands.</summary>
    private static char MarkIn(string digits) =>
        digits.LastIndexOfAny(['.', ',']) is >= 0 and var last && digits.IndexOf(digits[last]) == last
            ? digits[last]
            : '?';

    [GeneratedRegex(
        @"^([-+−]?[.,]?[0-9](?>[0-9.,]|\s(?=[0-9]{3}(?![0-9])))*)([eE][-+]?[0-9]+)?\s*([A-Za-z].*)?$",
        RegexOptions.None,
        1000
    )]
    private static partial Regex Digits();

    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful();

    [GeneratedRegex("^[-+]?([0-9]*|[0-9]{1,3}([.,][0-9]{3})+)$")]
    private static partial Regex Grouped();
}
