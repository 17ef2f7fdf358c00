using System.Text;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Display.Output;

/// <summary>Typesets a formula as HTML that needs only Lintel's style sheet: no script and no font to fetch.</summary>
internal static class MathHtml
{
    public static void Write(StringBuilder html, Tex formula) =>
        Wrap(html, "<span class=\"l-math\">", TexParser.Parse(formula), "</span>");

    private static void Wrap(StringBuilder html, string open, MathNode node, string close)
    {
        html.Append(open);
        Write(html, node);
        html.Append(close);
    }

    private static void Write(StringBuilder html, MathNode node)
    {
        switch (node)
        {
            case Glyphs glyphs:
                html.Append(GlyphsHtml(glyphs));
                break;
            case Operator { Text: "×" or "·" } times:
                html.Append(Span("l-by", times.Text));
                break;
            case Operator sign:
                html.Append(Span("l-op", Markup.Escape(sign.Text))).Append("<wbr>");
                break;
            case Large sign:
                html.Append(Span("l-large", sign.Text));
                break;
            case Sequence sequence:
                foreach (var item in sequence.Items)
                    Write(html, item);
                break;
            case Fraction fraction:
                Wrap(html, "<span class=\"l-frac\"><span>", fraction.Top, "</span>");
                Wrap(html, "<span>", fraction.Bottom, "</span></span>");
                break;
            case Root root:
                html.Append(Stretched("√", root.IsTall));
                Wrap(
                    html,
                    root.IsTall ? "<span class=\"l-over l-box\">" : "<span class=\"l-over\">",
                    root.Body,
                    "</span>"
                );
                break;
            case Overline line:
                Wrap(html, "<span class=\"l-bar\">", line.Body, "</span>");
                break;
            case Scripts scripts:
                WriteScripts(html, scripts);
                break;
            case Fenced fenced:
                Wrap(html, Stretched(fenced.Open, fenced.IsTall), fenced.Body, Stretched(fenced.Close, fenced.IsTall));
                break;
        }
    }

    private static string Span(string className, string content) => $"<span class=\"{className}\">{content}</span>";

    /// <summary>A bracket or root sign, enlarged where what it encloses is taller than a line.</summary>
    private static string Stretched(string sign, bool isTall) => isTall ? Span("l-tall", sign) : sign;

    private static string GlyphsHtml(Glyphs glyphs)
    {
        if (glyphs.Text == "′")
            return Span("l-prime", "′");

        // The space before a unit must not let the line break.
        var text = Markup.Escape(glyphs.Text).Replace("\u2005", Span("l-gap", "&nbsp;"), StringComparison.Ordinal);
        if (glyphs.Bold)
            return $"<b>{text}</b>";
        return glyphs.Italic ? $"<i>{text}</i>" : text;
    }

    private static void WriteScripts(StringBuilder html, Scripts scripts)
    {
        Write(html, scripts.Body);
        switch (scripts)
        {
            case { Above: Glyphs { Text: "∘" }, Below: null }:
                html.Append('°');
                break;
            case { Above: { } above, Below: { } below }:
                var classes = scripts.Body is Large ? "l-both l-limits" : "l-both";
                Wrap(html, $"<span class=\"{classes}\"><span>", above, "</span>");
                Wrap(html, "<span>", below, "</span></span>");
                break;
            case { Above: { } above }:
                Wrap(html, "<sup>", above, "</sup>");
                break;
            case { Below: { } below }:
                Wrap(html, "<sub>", below, "</sub>");
                break;
        }
    }
}
