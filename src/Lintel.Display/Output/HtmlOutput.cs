using System.Globalization;
using System.Text;

namespace Lintel.Display.Output;

/// <summary>Writes a document as HTML.</summary>
internal sealed class HtmlOutput
{
    private readonly StringBuilder html = new();

    /// <summary>The style element that every display needs. A page with many displays keeps one.</summary>
    public static string Style { get; } = $"<style>{Markup.Resource("lintel.css").ReplaceLineEndings("")}</style>";

    /// <summary>The blocks in one element, without the style sheet. The ignore classes keep MathJax away from users' text.</summary>
    public static string Write(IEnumerable<Block> blocks, Language language)
    {
        var output = new HtmlOutput();
        output.html.Append(
            CultureInfo.InvariantCulture,
            $"<div class=\"lintel tex2jax_ignore mathjax_ignore\" lang=\"{Phrasebook.Code(language)}\">"
        );
        output.Write(blocks, depth: 0);
        return output.html.Append("</div>").ToString();
    }

    private static string Classes(params string?[] names) =>
        names.Any(name => name is not null) ? $" class=\"{string.Join(' ', names.OfType<string>())}\"" : "";

    private void Write(IEnumerable<Block> blocks, int depth)
    {
        foreach (var block in blocks)
            Write(block, depth);
    }

    private void Write(Block block, int depth)
    {
        switch (block)
        {
            case Titled section:
                html.Append(
                    CultureInfo.InvariantCulture,
                    $"<section><div class=\"l-title l-depth{Math.Min(depth, 2)}\" role=\"heading\" aria-level=\"{depth + 3}\">"
                );
                if (section.Number is { } number)
                    html.Append(CultureInfo.InvariantCulture, $"<span class=\"l-step\">{number}</span> ");
                Element("", section.Title, "</div>");
                Write(section.Blocks, depth + 1);
                html.Append("</section>");
                break;
            case Paragraph paragraph:
                Element("<p>", paragraph.Text, "</p>");
                break;
            case Bullets bullets:
                html.Append("<ul>");
                foreach (var item in bullets.Items)
                    Element("<li>", item, "</li>");
                html.Append("</ul>");
                break;
            case Notice notice:
                Element($"<p class=\"l-notice l-{notice.Tone.ToString().ToLowerInvariant()}\">", notice.Text, "</p>");
                break;
            case Equations equations:
                Write(equations);
                break;
            case SideBySide row:
                html.Append("<div class=\"l-row\">");
                Write(row.Blocks, depth);
                html.Append("</div>");
                break;
            case Figure figure:
                html.Append("<figure>").Append(SvgOutput.Write(figure));
                Element("<figcaption>", figure.Caption, "</figcaption>");
                html.Append("</figure>");
                break;
            case BrowserBlock interactive:
                html.Append(interactive.Html);
                break;
            case Table table:
                Write(table);
                break;
            case MatrixEquation equation:
                Write(equation);
                break;
            default:
                throw new System.Diagnostics.UnreachableException();
        }
    }

    private void Element(string open, Line? line, string close)
    {
        if (line is null)
            return;
        html.Append(open);
        foreach (var phrase in line.Phrases)
            if (phrase.Math is { } math)
                MathHtml.Write(html, math);
            else
                html.Append(Markup.Escape(phrase.Text!));
        html.Append(close);
    }

    private void Write(Equations equations)
    {
        var labelled = equations.Rows.Any(row => row.Label is not null);
        html.Append(labelled ? "<div class=\"l-equations l-labelled\">" : "<div class=\"l-equations\">");
        foreach (var row in equations.Rows)
        {
            Element("<div class=\"l-label\">", labelled ? row.Label ?? Line.Empty : null, "</div>");
            Element("<div>", row.Formula, "</div>");
        }
        html.Append("</div>");
    }

    private void Write(Table table)
    {
        var starts = table
            .Groups.Select((_, index) => table.Groups.Take(index).Sum(group => group.Span))
            .Where(start => start > 0)
            .ToHashSet();
        void Cells(string tag, IReadOnlyList<Line> cells)
        {
            for (var column = 0; column < table.Header.Count; column++)
                Element(
                    $"<{tag}{Classes(column < table.LabelColumns ? "l-name" : null, starts.Contains(column) ? "l-split" : null)}>",
                    column < cells.Count ? cells[column] : Line.Empty,
                    $"</{tag}>"
                );
            html.Append("</tr>");
        }

        html.Append("<div class=\"l-scroll\">");
        Element("<div class=\"l-caption\">", table.Caption, "</div>");
        html.Append("<table class=\"l-table\"><thead>");
        if (table.Groups.Count > 0)
        {
            html.Append("<tr>");
            foreach (var (index, (title, span)) in table.Groups.Index())
                Element(
                    $"<th colspan=\"{span}\"{Classes(index == 0 && table.LabelColumns > 0 ? "l-name" : "l-group", index > 0 ? "l-split" : null)}>",
                    title,
                    "</th>"
                );
            html.Append("</tr>");
        }
        html.Append("<tr>");
        Cells("th", table.Header);
        html.Append("</thead><tbody>");
        foreach (var row in table.Rows)
        {
            html.Append(
                row.Style switch
                {
                    RowStyle.Total => "<tr class=\"l-total\">",
                    RowStyle.Ruled => "<tr class=\"l-ruled\">",
                    _ => "<tr>",
                }
            );
            Cells("td", row.Cells);
        }
        html.Append("</tbody></table>");
        Element("<div class=\"l-caption\">", table.Footnote, "</div>");
        html.Append("</div>");
    }

    private void Write(MatrixEquation equation)
    {
        // Where one matrix has column labels the others get an empty row, so that their entries stay level.
        var headed = equation.Terms.Any(term => term.Grid?.ColumnLabels is not null);
        html.Append(headed ? "<div class=\"l-matrices l-headed\">" : "<div class=\"l-matrices\">");
        foreach (var term in equation.Terms)
            if (term.Grid is { } grid)
                Write(grid, headed);
            else
                Element("<div class=\"l-term\">", term.Formula!, "</div>");
        html.Append("</div>");
    }

    private void Write(Grid grid, bool headed)
    {
        html.Append("<div class=\"l-scaled\">");
        if (!grid.Scale.IsEmpty)
            Element("<div class=\"l-term\">", grid.Scale, "</div>");
        html.Append(grid.Columns > 8 ? "<table class=\"l-matrix l-wide\">" : "<table class=\"l-matrix\">");
        if (headed)
        {
            html.Append("<tr><th></th>");
            for (var column = 0; column < grid.Columns; column++)
                Element("<th>", grid.ColumnLabels?[column] ?? Tex.Raw(@"\,"), "</th>");
            html.Append("</tr>");
        }
        for (var row = 0; row < grid.Rows; row++)
        {
            var edge = Classes("l-bracket", row == 0 ? "l-top" : null, row == grid.Rows - 1 ? "l-bottom" : null)[..^1];
            html.Append(CultureInfo.InvariantCulture, $"<tr><td{edge} l-open\"></td>");
            for (var column = 0; column < grid.Columns; column++)
                Element($"<td{EntryClasses(grid, row, column)}>", grid.Entries[row, column], "</td>");
            html.Append(CultureInfo.InvariantCulture, $"<td{edge} l-close\"></td>");
            if (grid.RowLabels is { } labels)
                Element("<th class=\"l-name\">", labels[row], "</th>");
            html.Append("</tr>");
        }
        html.Append("</table></div>");
    }

    private static string EntryClasses(Grid grid, int row, int column) =>
        Classes(
            grid.Entries[row, column].ToString() == "0" ? "l-zero" : null,
            grid.Marked?.Invoke(row, column) == true ? "l-marked"
                : row < grid.Partition && column < grid.Partition ? "l-shaded"
                : null,
            row > 0 && row == grid.Partition ? "l-below" : null,
            column > 0 && column == grid.Partition ? "l-beside" : null
        );
}
