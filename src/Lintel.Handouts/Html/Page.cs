using System.Text.RegularExpressions;

namespace Lintel.Handouts.Html;

/// <summary>
/// Wraps a body in a page that needs nothing else: its styles, fonts and scripts are inside it, and it may fetch
/// nothing.
/// </summary>
internal static partial class Page
{
    /// <summary>The kind of page that lists handouts. It has no formulas, and so no typesetter.</summary>
    public const string Index = "index";

    private const string Policy =
        "default-src 'none'; img-src data: blob:; media-src data:; font-src data:; style-src 'unsafe-inline'; "
        + "script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

    private const string Credits =
        "Embeds KaTeX (MIT licence, Khan Academy and contributors), "
        + "and its fonts and Source Serif 4 (Adobe) under the SIL Open Font License.";

    private static readonly Lazy<string> Style = new(() => WithFonts(Assets.Text("handout.css")));

    private static readonly Lazy<string> Typesetter = new(() =>
        $"<style>{WithFonts(Assets.Text("katex.min.css"))}</style>\n<script>{Assets.Text("katex.min.js")}</script>"
    );

    /// <param name="kind">The class of the body: handout, book, slides or index.</param>
    /// <param name="head">More for the head of the page.</param>
    public static string Write(
        string title,
        string kind,
        string body,
        Language language,
        ExportOptions options,
        string head = ""
    ) =>
        $"""
            <!DOCTYPE html>
            <html lang="{Phrasebook.Code(language)}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <!-- {Credits} -->
            <title>{Markup.Escape(title)}</title>
            {HtmlOutput.Style}
            <style>{Style.Value}{ReaderStyle(language, options.Paper)}</style>
            {(kind == Index ? "" : Typesetter.Value)}{head}
            </head>
            <body class="{kind}" data-save="{language.Say("page.save")}">
            {WithoutRepeats(body)}
            <script>{Assets.Text("handout.js")}</script>
            </body>
            </html>

            """;

    /// <summary>CSS for the reader's words for "Figure" and "Exercise", and for the size of the paper.</summary>
    private static string ReaderStyle(Language language, PaperSize paper)
    {
        var words = $"--figure:\"{language.Say("page.figure")}\";--exercise:\"{language.Say("page.exercise")}\"";
        return ":root{" + words + "}@page{size:" + paper + "}";
    }

    /// <summary>
    /// A body without the copy of Lintel's style that each output carries, and with only the first copy of each
    /// widget's script.
    /// </summary>
    private static string WithoutRepeats(string body)
    {
        var unstyled = body.Replace(HtmlOutput.Style, "", StringComparison.Ordinal);
        var seen = new HashSet<string>();
        return WidgetParts().Replace(unstyled, part => seen.Add(part.Groups["name"].Value) ? part.Value : "");
    }

    /// <summary>A style sheet with the data of its fonts in place of their addresses.</summary>
    private static string WithFonts(string css) => FontSources().Replace(css, EmbeddedFont);

    /// <summary>A style sheet's matched reference to a font file, rewritten to hold the font itself.</summary>
    private static string EmbeddedFont(Match source)
    {
        var font = Assets.Bytes(source.Groups["file"].Value);
        return $"src:url(data:font/woff2;base64,{Convert.ToBase64String(font)})";
    }

    [GeneratedRegex(@"src:url\(fonts/(?<file>[\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();

    /// <summary>A script or style that each widget brings with it.</summary>
    [GeneratedRegex(
        """<(?<tag>script|style) data-lintel="(?<name>[^"]+)"[^>]*>.*?</\k<tag>>""",
        RegexOptions.Singleline
    )]
    private static partial Regex WidgetParts();
}
