using System.Globalization;
using System.Text;

namespace Lintel.Display.Output;

/// <summary>Writes a document as HTML.</summary>
internal static class HtmlOutput
{
    /// <summary>Titles nested deeper than this all look alike.</summary>
    private const int DeepestStyle = 2;

    /// <summary>A display's own title ranks below a notebook's title and its sections.</summary>
    private const int FirstHeadingLevel = 3;

    /// <summary>The style element that every display needs. A page with many displays keeps one.</summary>
    public static string Style { get; } = $"<style>{Markup.Resource("lintel.css").ReplaceLineEndings("")}</style>";

    /// <summary>The blocks in one element, without the style sheet.</summary>
    public static string Write(IEnumerable<Block> blocks, Language language)
    {
        // The two "ignore" classes keep MathJax away from users' text.
        var html = new StringBuilder(
            $"<div class=\"lintel tex2jax_ignore mathjax_ignore\" lang=\"{Phrasebook.Code(language)}\">"
        );
        Write(html, blocks, depth: 0);
        return html.Append("</div>").ToString();
    }

    private static void Write(StringBuilder html, IEnumerable<Block> blocks, int depth)
    {
        foreach (var block in blocks)
            Write(html, block, depth);
    }

    private static void Write(StringBuilder html, Block block, int depth)
    {
        switch (block)
        {
            case Titled section:
                WriteSection(html, section, depth);
                break;
            case Paragraph paragraph:
                html.Element("<p>", paragraph.Text, "</p>");
                break;
            case Bullets bullets:
                html.Append("<ul>");
                foreach (var item in bullets.Items)
                    html.Element("<li>", item, "</li>");
                html.Append("</ul>");
                break;
            case Notice notice:
                var tone = notice.Tone.ToString().ToLowerInvariant();
                html.Element($"<p class=\"l-notice l-{tone}\">", notice.Text, "</p>");
                break;
            case Equations equations:
                WriteEquations(html, equations);
                break;
            case SideBySide row:
                html.Append("<div class=\"l-row\">");
                Write(html, row.Blocks, depth);
                html.Append("</div>");
                break;
            case Figure figure:
                html.Append("<figure>").Append(SvgOutput.Write(figure));
                html.Element("<figcaption>", figure.Caption, "</figcaption>");
                html.Append("</figure>");
                break;
            case BrowserBlock live:
                html.Append(live.Html);
                break;
            case Table table:
                TableHtml.Write(html, table);
                break;
            case MatrixEquation equation:
                MatrixHtml.Write(html, equation);
                break;
            default:
                throw new System.Diagnostics.UnreachableException();
        }
    }

    private static void WriteSection(StringBuilder html, Titled section, int depth)
    {
        var style = Math.Min(depth, DeepestStyle);
        var level = depth + FirstHeadingLevel;
        html.Append("<section>");
        html.Append(
            CultureInfo.InvariantCulture,
            $"<div class=\"l-title l-depth{style}\" role=\"heading\" aria-level=\"{level}\">"
        );
        if (section.Number is { } number)
            html.Append(CultureInfo.InvariantCulture, $"<span class=\"l-step\">{number}</span> ");
        html.Element("", section.Title, "</div>");
        Write(html, section.Blocks, depth + 1);
        html.Append("</section>");
    }

    /// <summary>
    /// Writes a row for each equation. If any has a label, all get a cell for one, so that they line up.
    /// </summary>
    private static void WriteEquations(StringBuilder html, Equations equations)
    {
        var labelled = equations.Rows.Any(row => row.Label is not null);
        html.Append(labelled ? "<div class=\"l-equations l-labelled\">" : "<div class=\"l-equations\">");
        foreach (var row in equations.Rows)
        {
            if (labelled)
                html.Element("<div class=\"l-label\">", row.Label ?? Line.Empty, "</div>");
            html.Element("<div>", row.Formula, "</div>");
        }
        html.Append("</div>");
    }
}
