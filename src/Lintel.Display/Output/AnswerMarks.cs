using System.Text.RegularExpressions;

namespace Lintel.Display.Output;

/// <summary>
/// Marks the parts of an output that give an answer away, so that a student's copy can have them cut out.
/// </summary>
internal static partial class AnswerMarks
{
    public static string Html(string html) => $"<!--answer-->{html}<!--/answer-->";

    public static string Latex(string latex) => $"%<!--answer-->\n{latex}%<!--/answer-->\n";

    public static string Remove(string output) => Marked().Replace(output, "");

    [GeneratedRegex("<!--answer-->.*?<!--/answer-->", RegexOptions.Singleline)]
    private static partial Regex Marked();
}
