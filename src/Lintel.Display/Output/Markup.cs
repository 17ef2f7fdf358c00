using System.Collections.Concurrent;

namespace Lintel.Display.Output;

/// <summary>What the HTML and SVG writers share.</summary>
internal static class Markup
{
    private static readonly ConcurrentDictionary<string, string> Resources = new();

    /// <summary>Makes text safe in an element or a quoted attribute. Characters that XML forbids become spaces.</summary>
    public static string Escape(string text) =>
        !text.Any(letter => letter is '<' or '>' or '&' or '"' or '\'' or < ' ')
            ? text
            : string.Concat(
                text.Select(letter =>
                    letter switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '&' => "&amp;",
                        '"' => "&quot;",
                        '\'' => "&#39;",
                        < ' ' and not ('\n' or '\t') => " ",
                        _ => letter.ToString(),
                    }
                )
            );

    /// <summary>A style sheet or script of this assembly, by its file name.</summary>
    public static string Resource(string name) => Resources.GetOrAdd(name, key =>
        {
            using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(key)!);
            return reader.ReadToEnd();
        });
}
