using System.Globalization;
using System.Text;

namespace Lintel.Formats;

/// <summary>One row of a table.</summary>
/// <param name="Line">Its number in the file.</param>
/// <param name="Cells">Each is trimmed text, or a number that a workbook stored as one.</param>
internal sealed record Row(int Line, IReadOnlyList<object> Cells)
{
    private const int ZeroWidthSpace = 0x200B;
    private const int ByteOrderMark = 0xFEFF;
    private const int SwappedByteOrderMark = 0xFFFE;

    /// <summary>How many cells are not empty.</summary>
    public int Filled => Cells.Count(cell => cell is not "");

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

    private static bool IsVisible(Rune letter) =>
        letter.Value is not (ZeroWidthSpace or ByteOrderMark or SwappedByteOrderMark);
}
