using System.Collections.Concurrent;
using System.Text;

namespace Lintel.Display.Output;

/// <summary>What the HTML and SVG writers share.</summary>
internal static class Markup
{
    private static readonly ConcurrentDictionary<string, string> Resources = new();

    /// <summary>Makes text safe in an element or a quoted attribute. What XML forbids becomes a space.</summary>
    public static string Escape(string text)
    {
        var isSafe = !text.Any(letter => letter is '<' or '>' or '&' or '"' or '\'' or < ' ');
        return isSafe ? text : string.Concat(text.Select(EscapeCharacter));
    }

    /// <summary>A style sheet or script of this assembly, by its file name.</summary>
    public static string Resource(string name) => Resources.GetOrAdd(name, Read);

    /// <summary>A class attribute, with a space before it, of those names that are not null.</summary>
    public static string Classes(params string?[] names) =>
        names.Any(name => name is not null) ? $" class=\"{string.Join(' ', names.OfType<string>())}\"" : "";

    /// <summary>Writes a line between two tags. A null line writes nothing, tags included.</summary>
    public static void Element(this StringBuilder html, string open, Line? line, string close)
    {
        if (line is null)
            return;
        html.Append(open);
        foreach (var phrase in line.Phrases)
        {
            if (phrase.Math is { } math)
                MathHtml.Write(html, math);
            else
                html.Append(Escape(phrase.Text!));
        }
        html.Append(close);
    }

    private static string EscapeCharacter(char letter) =>
        letter switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",
            '\'' => "&#39;",
            < ' ' and not ('\n' or '\t') => " ",
            _ => letter.ToString(),
        };

    /// <summary>The text of a file that is embedded in this assembly.</summary>
    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
