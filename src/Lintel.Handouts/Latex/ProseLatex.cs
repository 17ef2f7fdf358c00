using System.Text.RegularExpressions;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using static Lintel.Handouts.Latex.LatexText;
using Tables = Markdig.Extensions.Tables;

namespace Lintel.Handouts.Latex;

/// <summary>Writes Markdown as LaTeX.</summary>
/// <param name="picture">Writes the picture at an address.</param>
internal sealed partial class ProseLatex(Prose prose, Func<string, string> picture)
{
    /// <summary>A table with a row of more letters than this has its columns wrapped.</summary>
    private const int WidestRow = 80;

    private static readonly string[] Levels =
    [
        "section",
        "section",
        "subsection",
        "subsubsection",
        "paragraph",
        "paragraph",
    ];

    public string Write(ContainerBlock blocks) =>
        string.Concat(
            blocks.Select(block =>
                block switch
                {
                    HeadingBlock heading =>
                        $"\\{Levels[heading.Level - 1]}{{\\texorpdfstring{{{Write(heading.Inline)}}}{{{Escape(prose.Plain(heading.Inline))}}}}}\n",
                    ParagraphBlock paragraph => $"{Write(paragraph.Inline)}\n\n",
                    CodeBlock code => Verbatim(prose.AsWritten(code.Lines.ToString())),
                    HtmlBlock html => $"{WithoutTags(html.Lines.ToString())}\n\n",
                    ThematicBreakBlock => "\\noindent\\hrulefill\n\n",
                    QuoteBlock quote => Environment("quote", Write(quote)),
                    ListBlock list => Environment(
                        list.IsOrdered ? "enumerate" : "itemize",
                        string.Concat(
                            list.OfType<ListItemBlock>()
                                .Select(item => $"\\item{(list.IsOrdered ? $"[{item.Order}.]" : "")} {Write(item)}")
                        )
                    ),
                    Tables.Table table => Write(table),
                    _ => "",
                }
            )
        );

    private static string Environment(string name, string body) =>
        $"\\begin{{{name}}}\n{body.TrimEnd()}\n\\end{{{name}}}\n";

    private static string Write(Formula formula)
    {
        var tex = BlankLines().Replace(Authored(formula.Tex), "\n");

        // As in MathJax, a definition lasts beyond its formula, and may replace an earlier one.
        var definitions = string.Concat(
            Definitions()
                .Matches(tex)
                .Select(found =>
                    $"\\providecommand{{{found.Groups["name"]}}}{{}}\\renewcommand{{{found.Groups["name"]}}}{found.Groups["body"]}"
                )
        );
        tex = Definitions().Replace(tex, "").Trim();
        return definitions
            + (
                tex.Length == 0 ? ""
                : !formula.Display ? $"\\({tex}\\)"
                : OwnDisplay().IsMatch(tex) ? tex
                : tex.Contains(@"\tag", StringComparison.Ordinal) || tex.Contains('%') ? $"\\[{tex}\n\\]"
                : $"\\[\\fit{{$\\displaystyle {tex}$}}\\]"
            );
    }

    [GeneratedRegex(@"\A\\begin\{(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?\}")]
    private static partial Regex OwnDisplay();

    [GeneratedRegex(
        @"\\(?:re)?newcommand\{?(?<name>\\[A-Za-z]+)\}?(?<body>(?:\[\d\])?\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*\})"
    )]
    private static partial Regex Definitions();

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex BlankLines();

    [GeneratedRegex(
        """(<!--.*?-->|<(?:script|style)\b.*?</(?:script|style)>|<[^>]*>)""",
        RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Tags();

    [GeneratedRegex("""\A<img\b[^>]*?\ssrc\s*=\s*["']?(?<address>[^"'>]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex ImageTag();

    private string Text(string marked) => prose.Restore(marked, Escape, Write);

    /// <summary>Of HTML, the words and the pictures are kept.</summary>
    private string WithoutTags(string html) =>
        string.Concat(
            Tags()
                .Split(html)
                .Select(
                    (part, index) =>
                        index % 2 == 0 ? Text(System.Net.WebUtility.HtmlDecode(part))
                        : ImageTag().Match(part) is { Success: true } image ? picture(image.Groups["address"].Value)
                        : " "
                )
        );

    private string Write(ContainerInline? inlines) =>
        string.Concat(
            inlines?.Select(inline =>
                inline switch
                {
                    LiteralInline literal => Text(literal.Content.ToString()),
                    CodeInline code =>
                        $"\\texttt{{{Escape(prose.AsWritten(code.Content)).Replace("-", "{-}", StringComparison.Ordinal)}}}",
                    EmphasisInline { DelimiterChar: '~' } struck => $"\\textcolor{{inkGrey}}{{{Write(struck)}}}",
                    EmphasisInline emphasis =>
                        $"\\{(emphasis.DelimiterCount > 1 ? "textbf" : "emph")}{{{Write(emphasis)}}}",
                    LinkInline { IsImage: true } image => picture(image.Url ?? ""),
                    LinkInline link
                        when Uri.TryCreate(link.Url, UriKind.Absolute, out var address) && !address.IsFile =>
                        $"\\href{{{string.Concat(address.AbsoluteUri.Select(letter => letter is '%' or '#' or '&' ? $"\\{letter}" : letter is '\\' or '{' or '}' ? "" : $"{letter}"))}}}{{{Write(link)}}}",
                    AutolinkInline link => $"\\texttt{{{Escape(link.Url)}}}",
                    LineBreakInline lineBreak => lineBreak.IsHard ? "\\leavevmode\\newline\n" : "\n",
                    HtmlEntityInline entity => Escape(entity.Transcoded.ToString()),
                    HtmlInline html => WithoutTags(html.Tag),
                    TaskList task => task.Checked ? @"$\boxtimes$" : @"$\square$",
                    ContainerInline container => Write(container),
                    _ => "",
                }
            )
                ?? []
        );

    private string Write(Tables.Table table)
    {
        var rows = table.OfType<Tables.TableRow>().Select(row => row.OfType<Tables.TableCell>().ToList()).ToList();
        var widths = Enumerable
            .Range(0, rows.Max(row => row.Count))
            .Select(column =>
                8
                + rows.Where(row => column < row.Count)
                    .Max(row => row[column].OfType<LeafBlock>().Sum(block => prose.Plain(block.Inline).Length))
            )
            .ToList();
        var columns = widths.Select(
            (width, column) =>
                widths.Sum() > WidestRow
                    ? FormattableString.Invariant(
                        $">{{\\raggedright\\arraybackslash}}p{{\\dimexpr{Math.Sqrt(width) / widths.Sum(other => Math.Sqrt(other)):0.###}\\linewidth-2\\tabcolsep}}"
                    )
                    : table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
                    {
                        Tables.TableColumnAlign.Right => "r",
                        Tables.TableColumnAlign.Center => "c",
                        _ => "l",
                    }
        );
        var lines = rows.Select(
            (row, index) =>
                string.Join(" & ", row.Select(cell => Write(cell).Trim()))
                + (index == 0 ? " \\\\\n\\midrule\n" : " \\\\\n")
        );
        return $"\\begin{{longtable}}{{{string.Concat(columns)}}}\n\\toprule\n{string.Concat(lines)}\\bottomrule\n\\end{{longtable}}\n";
    }
}
