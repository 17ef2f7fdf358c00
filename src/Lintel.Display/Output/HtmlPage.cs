namespace Lintel.Display.Output;

/// <summary>A document as a page of its own, which needs nothing else.</summary>
internal static class HtmlPage
{
    private const string Colours = ":root{color-scheme:light dark;--lintel-paper:Canvas}";
    private const string Margins = "body{max-width:58rem;margin:2rem auto;padding:0 1rem}";

    public static string Write(string title, IEnumerable<Block> blocks, Language language) =>
        $$"""
            <!DOCTYPE html>
            <html lang="{{Phrasebook.Code(language)}}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{Markup.Escape(title)}}</title>
            <style>{{Colours}}{{Margins}}</style>
            {{HtmlOutput.Style}}
            </head>
            <body>{{HtmlOutput.Write(blocks, language)}}</body>
            </html>

            """;
}
