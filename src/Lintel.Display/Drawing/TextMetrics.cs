namespace Lintel.Display.Drawing;

/// <summary>Measures a label as Arial sets it, erring on the wide side for letters outside ASCII.</summary>
internal static class TextMetrics
{
    /// <summary>The size of a subscript or superscript, as a share of its text's.</summary>
    public const double ScriptSize = 0.76;

    private const double BoldWidth = 1.1;

    // The height of a line as a share of its size, and the pixels added to its width.
    private const double PlainHeight = 1.2;
    private const double HeightWithScripts = 1.45;
    private const double Padding = 2;

    /// <summary>An estimate of a label's size in pixels, from its pieces of text and its font size.</summary>
    public static (double Width, double Height) Measure(IReadOnlyList<Run> runs, double size)
    {
        var hasScripts = runs.Any(run => run.Level != 0);
        return (size * runs.Sum(Width) + Padding, size * (hasScripts ? HeightWithScripts : PlainHeight));
    }

    private static double Width(Run run) =>
        run.Text.Sum(Width) * (run.Level == 0 ? 1 : ScriptSize) * (run.Bold ? BoldWidth : 1);

    /// <summary>A character's width as a share of the text's size. A combining bar has none.</summary>
    private static double Width(char letter) =>
        letter switch
        {
            '\u0304' => 0,
            'i' or 'j' or 'l' or '\'' or '′' or '\u202F' => 0.23,
            ' ' or '.' or ',' or ':' or ';' or '/' or 'f' or 't' or 'I' or '\u2005' or '[' or ']' or '|' => 0.28,
            '(' or ')' or 'r' or '-' or '·' => 0.34,
            '°' => 0.4,
            'm' or 'M' or 'w' or '%' => 0.86,
            '−' or '+' or '=' or '×' or '<' or '>' => 0.59,
            >= 'A' and <= 'V' or >= 'X' and <= 'Z' => 0.73,
            < '\u007F' and not ('W' or '@') => 0.56,
            >= '\u00C0' and < '\u0500' => char.IsUpper(letter) ? 0.8 : 0.64,
            _ => 1,
        };
}
