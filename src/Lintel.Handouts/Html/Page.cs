using System.Text.RegularExpressions;

namespace Lintel.Handouts.Html;

/// <summary>Wraps a body in a page that needs nothing else: its styles, fonts and scripts are inside it, and it may fetch nothing.</summary>
internal static partial class Page
{
    private const string Policy =
        "default-src 'none'; img-src data: blob:; media-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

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
    )
    {
        var kept = new HashSet<string>();
        body = Repeated()
            .Replace(body.Replace(HtmlOutput.Style, "", StringComparison.Ordinal), copy =>
                kept.Add(copy.Groups["name"].Value) ? copy.Value : ""
            );
        var labels =
            $":root{{--figure:\"{language.Say("page.figure")}\";--exercise:\"{language.Say("page.exercise")}\"}}@page{{size:{options.Paper}}}";
        return $"""
            <!DOCTYPE html>
            <html lang="{Phrasebook.Code(language)}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <!-- Embeds KaTeX (MIT licence, Khan Academy and contributors), and its fonts and Source Serif 4 (Adobe) under the SIL Open Font License. -->
            <title>{Markup.Escape(title)}</title>
            {HtmlOutput.Style}
            <style>{Style.Value}{labels}</style>
            {(kind == IndexPage.Kind ? "" : Typesetter.Value)}{head}
            </head>
            <body class="{kind}" data-save="{language.Say("page.save")}">
            {body}
            <script>{Assets.Text("handout.js")}</script>
            </body>
            </html>

            """;
    }

    private static string WithFonts(string css) =>
        FontSources()
            .Replace(css, source =>
                $"src:url(data:font/woff2;base64,{Convert.ToBase64String(Assets.Bytes(source.Groups["file"].Value))})"
            );

    [GeneratedRegex(@"src:url\(fonts/(?<file>[\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();

    /// <summary>A script or style that each widget brings with it.</summary>
    [GeneratedRegex(
        """<(?<tag>script|style) data-lintel="(?<name>[^"]+)"[^>]*>.*?</\k<tag>>""",
        RegexOptions.Singleline
    )]
    private static partial Regex Repeated();
}
