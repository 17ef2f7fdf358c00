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
            case Glyphs { Text: "′" }:
                html.Append("<span class=\"l-prime\">′</span>");
                break;
            case Glyphs glyphs:
                var tag =
                    glyphs.Bold ? "b"
                    : glyphs.Italic ? "i"
                    : null;
                var text = Markup
                    .Escape(glyphs.Text)
                    .Replace("\u2005", "<span class=\"l-gap\">&nbsp;</span>", StringComparison.Ordinal);
                html.Append(tag is null ? text : $"<{tag}>{text}</{tag}>");
                break;
            case Operator sign:
                html.Append(
                    sign.Text is "×" or "·"
                        ? $"<span class=\"l-by\">{sign.Text}</span>"
                        : $"<span class=\"l-op\">{Markup.Escape(sign.Text)}</span><wbr>"
                );
                break;
            case Large sign:
                html.Append("<span class=\"l-large\">").Append(sign.Text).Append("</span>");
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
                Wrap(
                    html,
                    root.IsTall
                        ? "<span class=\"l-tall\">√</span><span class=\"l-over l-box\">"
                        : "√<span class=\"l-over\">",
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
                string Fence(string bracket) => fenced.IsTall ? $"<span class=\"l-tall\">{bracket}</span>" : bracket;
                Wrap(html, Fence(fenced.Open), fenced.Body, Fence(fenced.Close));
                break;
        }
    }

    private static void WriteScripts(StringBuilder html, Scripts scripts)
    {
        Write(html, scripts.Body);
        if (scripts is { Above: Glyphs { Text: "∘" }, Below: null })
            html.Append('°');
        else if (scripts is { Above: { } above, Below: { } below })
        {
            Wrap(
                html,
                scripts.Body is Large ? "<span class=\"l-both l-limits\"><span>" : "<span class=\"l-both\"><span>",
                above,
                "</span>"
            );
            Wrap(html, "<span>", below, "</span></span>");
        }
        else if (scripts.Above is { } power)
            Wrap(html, "<sup>", power, "</sup>");
        else
            Wrap(html, "<sub>", scripts.Below!, "</sub>");
    }
}
