namespace Lintel.Display.Drawing;

/// <summary>Measures a label as Arial sets it, erring on the wide side for letters outside ASCII.</summary>
internal static class TextMetrics
{
    /// <summary>The size of a subscript or superscript, as a share of its text's.</summary>
    public const double ScriptSize = 0.76;

    public static (double Width, double Height) Measure(IReadOnlyList<Run> runs, double size) =>
        (
            size * runs.Sum(run => run.Text.Sum(Width) * (run.Level == 0 ? 1 : ScriptSize) * (run.Bold ? 1.1 : 1)) + 2,
            size * (runs.Any(run => run.Level != 0) ? 1.45 : 1.2)
        );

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
