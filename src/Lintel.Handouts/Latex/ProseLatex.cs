using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using static Lintel.Handouts.Latex.LatexText;
using MarkdownBlock = Markdig.Syntax.Block;
using Tables = Markdig.Extensions.Tables;

namespace Lintel.Handouts.Latex;

/// <summary>Writes Markdown as LaTeX.</summary>
/// <param name="picture">Writes the picture at an address.</param>
internal sealed partial class ProseLatex(Prose prose, Func<string, string> picture)
{
    /// <summary>A table with a row of more letters than this has its columns wrapped.</summary>
    private const int WidestRow = 80;

    /// <summary>The room that a column takes besides its text, in letters.</summary>
    private const int ColumnPadding = 8;

    public string Write(ContainerBlock blocks) => string.Concat(blocks.Select(WriteBlock));

    private string WriteBlock(MarkdownBlock block) =>
        block switch
        {
            HeadingBlock heading => WriteHeading(heading),
            ParagraphBlock paragraph => $"{WriteInlines(paragraph.Inline)}\n\n",
            CodeBlock code => Verbatim(prose.AsWritten(code.Lines.ToString())),
            HtmlBlock html => $"{WithoutTags(html.Lines.ToString())}\n\n",
            ThematicBreakBlock => "\\noindent\\hrulefill\n\n",
            QuoteBlock quote => Environment("quote", Write(quote)),
            ListBlock list => WriteList(list),
            Tables.Table table => WriteTable(table),
            _ => "",
        };

    private static string Environment(string name, string body) =>
        $"\\begin{{{name}}}\n{body.TrimEnd()}\n\\end{{{name}}}\n";

    /// <summary>A heading is given twice: to be typeset, and as plain words for the PDF's bookmarks.</summary>
    private string WriteHeading(HeadingBlock heading)
    {
        var command = heading.Level switch
        {
            1 or 2 => "section",
            3 => "subsection",
            4 => "subsubsection",
            _ => "paragraph",
        };
        var typeset = WriteInlines(heading.Inline);
        var plain = Escape(prose.Plain(heading.Inline));
        return $"\\{command}{{\\texorpdfstring{{{typeset}}}{{{plain}}}}}\n";
    }

    private string WriteList(ListBlock list)
    {
        var items = new StringBuilder();
        foreach (var item in list.OfType<ListItemBlock>())
        {
            var command = list.IsOrdered ? $"\\item[{item.Order}.] " : "\\item ";
            items.Append(command).Append(Write(item));
        }
        return Environment(list.IsOrdered ? "enumerate" : "itemize", items.ToString());
    }

    private string WriteInlines(ContainerInline? inlines) =>
        inlines is null ? "" : string.Concat(inlines.Select(WriteInline));

    private string WriteInline(Inline inline) =>
        inline switch
        {
            LiteralInline literal => Text(literal.Content.ToString()),
            CodeInline code => $"\\texttt{{{EscapeCode(prose.AsWritten(code.Content))}}}",
            EmphasisInline { DelimiterChar: '~' } struck => $"\\textcolor{{inkGrey}}{{{WriteInlines(struck)}}}",
            EmphasisInline { DelimiterCount: > 1 } strong => $"\\textbf{{{WriteInlines(strong)}}}",
            EmphasisInline emphasis => $"\\emph{{{WriteInlines(emphasis)}}}",
            LinkInline { IsImage: true } image => picture(image.Url ?? ""),
            LinkInline link => WriteLink(link),
            AutolinkInline link => $"\\texttt{{{Escape(link.Url)}}}",
            LineBreakInline lineBreak => lineBreak.IsHard ? "\\leavevmode\\newline\n" : "\n",
            HtmlEntityInline entity => Escape(entity.Transcoded.ToString()),
            HtmlInline html => WithoutTags(html.Tag),
            TaskList task => task.Checked ? @"$\boxtimes$" : @"$\square$",
            ContainerInline container => WriteInlines(container),
            _ => "",
        };

    /// <summary>A link to the web as a link, and one to a file as its words alone.</summary>
    private string WriteLink(LinkInline link)
    {
        var words = WriteInlines(link);
        if (!Uri.TryCreate(link.Url, UriKind.Absolute, out var address) || address.IsFile)
            return words;
        return $"\\href{{{string.Concat(address.AbsoluteUri.Select(InAddress))}}}{{{words}}}";
    }

    /// <summary>A character of a web address, made safe for <c>\href</c>.</summary>
    private static string InAddress(char letter) =>
        letter switch
        {
            '%' or '#' or '&' => $"\\{letter}",
            '\\' or '{' or '}' => "",
            _ => letter.ToString(),
        };

    /// <summary>Prose as LaTeX: its words escaped, and the formulas put back in place of their marks.</summary>
    private string Text(string marked) => prose.Restore(marked, Escape, FormulaLatex.Write);

    /// <summary>The words and pictures of some HTML, as LaTeX.</summary>
    private string WithoutTags(string html)
    {
        var tex = new StringBuilder();
        foreach (var (index, part) in Tags().Split(html).Index())
        {
            var isTag = int.IsOddInteger(index);
            if (!isTag)
                tex.Append(Text(WebUtility.HtmlDecode(part)));
            else if (ImageTag().Match(part) is { Success: true } image)
                tex.Append(picture(image.Groups["address"].Value));
            else
                tex.Append(' ');
        }
        return tex.ToString();
    }

    private string WriteTable(Tables.Table table)
    {
        var rows = table.OfType<Tables.TableRow>().Select(row => row.OfType<Tables.TableCell>().ToList()).ToList();
        var widths = ColumnWidths(rows);
        var columns = widths.Sum() > WidestRow ? WrappedColumns(widths) : AlignedColumns(table, widths.Length);
        var lines = rows.ConvertAll(row => TabularRow(row.Select(cell => Write(cell).Trim())));
        return $"\\begin{{longtable}}{{{columns}}}\n"
            + $"\\toprule\n{lines[0]}"
            + $"\\midrule\n{string.Concat(lines.Skip(1))}"
            + "\\bottomrule\n\\end{longtable}\n";
    }

    /// <summary>The room that each column needs for its longest cell, in letters.</summary>
    private int[] ColumnWidths(List<List<Tables.TableCell>> rows)
    {
        var widths = new int[rows.Max(row => row.Count)];
        foreach (var (column, cell) in rows.SelectMany(row => row.Index()))
        {
            var letters = cell.OfType<LeafBlock>().Sum(block => prose.Plain(block.Inline).Length);
            widths[column] = Math.Max(widths[column], letters + ColumnPadding);
        }
        return widths;
    }

    /// <summary>
    /// The column specification of a wide table. Columns share the line as the square roots of their widths, so that a
    /// long one does not crush the rest.
    /// </summary>
    private static string WrappedColumns(int[] widths)
    {
        var total = widths.Sum(width => Math.Sqrt(width));
        var columns = new StringBuilder();
        foreach (var width in widths)
        {
            var share = FormattableString.Invariant($"{Math.Sqrt(width) / total:0.###}");
            columns.Append(@">{\raggedright\arraybackslash}p{\dimexpr" + share + @"\linewidth-2\tabcolsep}");
        }
        return columns.ToString();
    }

    /// <summary>The column specification of a narrow table, such as "lrr".</summary>
    private static string AlignedColumns(Tables.Table table, int count)
    {
        char AlignmentOf(int column) =>
            table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
            {
                Tables.TableColumnAlign.Right => 'r',
                Tables.TableColumnAlign.Center => 'c',
                _ => 'l',
            };

        return string.Concat(Enumerable.Range(0, count).Select(AlignmentOf));
    }

    /// <summary>A comment, a script or a style with all that it holds, or any other tag.</summary>
    [GeneratedRegex(
        """(<!--.*?-->|<(?:script|style)\b.*?</(?:script|style)>|<[^>]*>)""",
        RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Tags();

    [GeneratedRegex("""\A<img\b[^>]*?\ssrc\s*=\s*["']?(?<address>[^"'>]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex ImageTag();
}
