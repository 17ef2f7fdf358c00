using System.Globalization;
using System.Text;

namespace Lintel.Formats;

/// <summary>One row of a table.</summary>
/// <param name="Line">Its number in the file.</param>
/// <param name="Cells">
/// Each is trimmed text, a number that a workbook stored as one, or an <see cref="UnreadableCell"/>.
/// </param>
internal sealed record Row(int Line, IReadOnlyList<object> Cells)
{
    private const int ZeroWidthSpace = 0x200B;
    private const int ByteOrderMark = 0xFEFF;
    private const int SwappedByteOrderMark = 0xFFFE;

    /// <summary>How many cells are not empty.</summary>
    public int Filled => Cells.Count(cell => cell is not "");

    /// <summary>Whether a workbook hides it, as a filter does.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The cells that are not empty.</summary>
    public IEnumerable<object> Values => Cells.Where(cell => cell is not "");

    /// <summary>The indices of the cells that are not empty.</summary>
    public IEnumerable<int> Places => Enumerable.Range(0, Cells.Count).Where(place => Cells[place] is not "");

    public bool IsComment => Values.FirstOrDefault() is string and ['#', ..];

    /// <summary>A cell as text. A number is written with a decimal point.</summary>
    public static string Text(object cell) => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    /// <summary>Text without the blanks, visible or not, that spreadsheets and web pages leave round it.</summary>
    public static string Tidy(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();
        var visible = text.EnumerateRunes().Where(IsVisible);
        return string.Concat(visible).Trim().Normalize();
    }

    /// <summary>The cell at a place, or null where it is empty or the row stops short of it.</summary>
    public object? At(int index) => index < Cells.Count && Cells[index] is not "" ? Cells[index] : null;

    /// <summary>Whether a place is that of the first or last filled cell, or lies between them.</summary>
    public bool Spans(int place)
    {
        // Step outwards from the place, each way, to the nearest filled cell or off the end of the row.
        var before = Math.Min(place, Cells.Count - 1);
        while (before >= 0 && Cells[before] is "")
            before--;
        var after = Math.Max(place, 0);
        while (after < Cells.Count && Cells[after] is "")
            after++;

        var isFilledAtOrBefore = before >= 0;
        var isFilledAtOrAfter = after < Cells.Count;
        return isFilledAtOrBefore && isFilledAtOrAfter;
    }

    /// <summary>Whether a place is next to one that this row spans.</summary>
    public bool Touches(int place) => Spans(place - 1) || Spans(place + 1);

    /// <summary>Whether this row spans a filled cell of another, or the other spans one of this.</summary>
    public bool Overlaps(Row other) => other.Places.Any(Spans) || Places.Any(other.Spans);

    /// <summary>This row with the cells at all other places emptied.</summary>
    public Row Only(Func<int, bool> isKept) =>
        this with
        {
            Cells = [.. Cells.Select((cell, place) => cell is "" || isKept(place) ? cell : "")],
        };

    /// <summary>
    /// This row divided at its empty cells: a row for each run of filled ones, which keep their places.
    /// </summary>
    public List<Row> Runs()
    {
        var runs = new List<Row>();
        foreach (var start in Places.Where(place => place == 0 || At(place - 1) is null))
        {
            var end = start;
            while (At(end + 1) is not null)
                end++;
            runs.Add(Only(place => place >= start && place <= end));
        }
        return runs;
    }

    private static bool IsVisible(Rune letter) =>
        letter.Value is not (ZeroWidthSpace or ByteOrderMark or SwappedByteOrderMark);
}
