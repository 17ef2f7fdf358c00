using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel.Formats;

/// <summary>
/// Reads numbers with a decimal point or comma. One such as 1.234, which could also mean 1234, is read only where the
/// other numbers of its sheet show which mark is the decimal one.
/// </summary>
internal sealed partial class DecimalMark
{
    /// <summary>The mark of the whole sheet, or null where it has both or nothing tells.</summary>
    private readonly char? sheetMark;

    /// <summary>
    /// Finds the sheet's decimal mark from the numbers that show it beyond doubt, as 1,5 does and 1,250 does not. With
    /// no such number it is the usual one for the file, and where they disagree there is none.
    /// </summary>
    public DecimalMark(Sheet sheet)
    {
        var seen = new HashSet<char>();
        foreach (var text in sheet.Rows.SelectMany(row => row.Cells).OfType<string>())
        {
            var digits = NumberWithUnit().Match(text).Groups["digits"].Value;
            var isAmbiguous = DecimalOrThousands().IsMatch(digits);
            if (!isAmbiguous && MarkIn(digits) is { } mark && IsQuantity(text))
                seen.Add(mark);
        }
        sheetMark = seen.Count switch
        {
            0 => sheet.Mark,
            1 => seen.Single(),
            _ => null,
        };
    }

    /// <summary>Whether a cell holds a number and nothing else.</summary>
    public static bool IsNumber(object cell) => UnitAfterNumber(cell) is "";

    /// <summary>
    /// Whether a cell holds a number, alone or with a known unit: "5 kN" does, and "3.1 Loads" does not.
    /// </summary>
    public static bool IsQuantity(object cell) =>
        UnitAfterNumber(cell) is { } unit && (unit is "" || Quantities.IsUnit(unit));

    /// <summary>Whether a cell holds a number, alone or with any word after it.</summary>
    public static bool StartsWithNumber(object cell) => UnitAfterNumber(cell) is not null;

    /// <summary>The number in a cell, and the unit after it if there is one.</summary>
    public (double Number, string Unit) Read(object cell)
    {
        if (cell is double stored)
            return double.IsFinite(stored) ? (stored, "") : throw NotANumber(cell);
        var match = NumberWithUnit().Match((string)cell);
        if (!match.Success)
            throw NotANumber(cell);

        // Spaces may group the thousands, and the minus may be the typographic one.
        var unspaced = match.Groups["digits"].Value.Where(letter => !char.IsWhiteSpace(letter));
        var digits = string.Concat(unspaced).Replace('−', '-');
        var (whole, fraction) = SplitAt(MarkOf(digits, cell), digits);
        if (!WholeNumber().IsMatch(whole))
            throw NotANumber(cell);

        // Any mark left in the whole part groups thousands. Without those, the number can be rebuilt in standard form.
        var ungrouped = string.Concat(whole.Where(letter => letter is not ('.' or ',')));
        var plain = $"{ungrouped}.{fraction}{match.Groups["exponent"].Value}";
        var parsed = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!parsed || !double.IsFinite(number))
            throw NotANumber(cell);
        return (number, match.Groups["unit"].Value);
    }

    /// <summary>The text after a cell's number, which may be empty; null if the cell starts with no number.</summary>
    private static string? UnitAfterNumber(object cell)
    {
        if (cell is not string text)
            return cell is double ? "" : null;
        var match = NumberWithUnit().Match(text);
        return match.Success ? match.Groups["unit"].Value : null;
    }

    private static LintelException NotANumber(object cell) => new("table.number", Row.Text(cell));

    /// <summary>
    /// The decimal mark of a cell's digits, or null if it has none. Digits such as 1,250 are refused unless their mark
    /// is the decimal mark of the whole sheet.
    /// </summary>
    private char? MarkOf(string digits, object cell)
    {
        if (!DecimalOrThousands().IsMatch(digits))
            return MarkIn(digits);
        if (sheetMark is { } mark && digits.Contains(mark))
            return mark;
        throw new LintelException("table.doubtful", cell);
    }

    /// <summary>
    /// The decimal mark that digits show by themselves: the comma of 1.234,5; none for 12 or 1.000.000.
    /// </summary>
    private static char? MarkIn(string digits)
    {
        var last = digits.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
            return null;
        var isRepeated = digits.IndexOf(digits[last]) < last;
        return isRepeated ? null : digits[last];
    }

    private static (string Whole, string Fraction) SplitAt(char? mark, string digits)
    {
        if (mark is null)
            return (digits, "");
        var place = digits.LastIndexOf(mark.Value);
        return (digits[..place], digits[(place + 1)..]);
    }

    /// <summary>Such as -1 234,5e3 kN. A space among the digits must come before a group of three.</summary>
    [GeneratedRegex(
        """
            ^(?<digits> [-+−]? [.,]? [0-9] (?> [0-9.,] | \s(?=[0-9]{3}(?![0-9])) )* )
            (?<exponent> [eE][-+]?[0-9]+ )?
            \s* (?<unit> [A-Za-z].* )?$
            """,
        RegexOptions.IgnorePatternWhitespace,
        matchTimeoutMilliseconds: 1000
    )]
    private static partial Regex NumberWithUnit();

    /// <summary>Such as 1.234 or 12,500, where the mark may be decimal or may group thousands.</summary>
    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex DecimalOrThousands();

    /// <summary>Digits with no mark, or with a mark before each group of three.</summary>
    [GeneratedRegex("^[-+]?([0-9]*|[0-9]{1,3}([.,][0-9]{3})+)$")]
    private static partial Regex WholeNumber();
}
