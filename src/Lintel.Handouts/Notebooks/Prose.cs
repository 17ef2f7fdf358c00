using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Lintel.Handouts.Notebooks;

/// <param name="Written">The formula with its delimiters, as the author wrote it.</param>
internal sealed record Formula(string Tex, bool Display, string Written);

/// <summary>
/// Parsed Markdown. As in Jupyter, formulas are lifted out first, so that Markdown never reads their stars, bars and
/// backslashes; a numbered mark stands in the text for each.
/// </summary>
internal sealed partial class Prose
{
    // A mark is a formula's number between two characters that Unicode leaves for private use.
    private const string MarkStart = "\uE000";
    private const string MarkEnd = "\uE001";

    private readonly List<Formula> formulas = [];

    /// <summary>
    /// Parses Markdown with each formula swapped for a numbered mark, so that the parser cannot mangle its TeX.
    /// </summary>
    public Prose(string markdown)
    {
        var withoutFalseMarks = markdown.Replace(MarkStart, " ", StringComparison.Ordinal);
        var marked = CodeOrMath().Replace(withoutFalseMarks, match => Lift(match, markdown));
        Document = Markdown.Parse(marked, Pipeline);
    }

    public static MarkdownPipeline Pipeline { get; } =
        new MarkdownPipelineBuilder()
            .UsePipeTables()
            .UseTaskLists()
            .UseAutoLinks()
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .Build();

    public MarkdownDocument Document { get; }

    /// <summary>The words of the top heading in a notebook's first cell of text, or else its name.</summary>
    public static string TitleOf(Notebook notebook)
    {
        if (notebook.TextCells.FirstOrDefault() is not { } opening)
            return notebook.Name;
        return new Prose(opening.Source).Headings(level: 1).FirstOrDefault() ?? notebook.Name;
    }

    /// <summary>The words of each heading of one level.</summary>
    public IEnumerable<string> Headings(int level)
    {
        var headings = Document.OfType<HeadingBlock>().Where(heading => heading.Level == level);
        return headings.Select(heading => Plain(heading.Inline));
    }

    /// <summary>
    /// Puts the formulas back in text that holds their marks. The text between them goes through one function, and each
    /// formula through the other.
    /// </summary>
    public string Restore(string marked, Func<string, string> writeText, Func<Formula, string> writeFormula)
    {
        // Splitting leaves text and the numbers of formulas in turn.
        var written = new StringBuilder();
        foreach (var (index, part) in Mark().Split(marked).Index())
        {
            if (int.IsEvenInteger(index))
                written.Append(writeText(part));
            else
                written.Append(writeFormula(formulas[int.Parse(part, CultureInfo.InvariantCulture)]));
        }
        return written.ToString();
    }

    /// <summary>Text with each mark replaced by its formula as the author typed it, dollars and all.</summary>
    public string AsWritten(string marked) => Restore(marked, text => text, formula => formula.Written);

    /// <summary>
    /// The words of some inline Markdown, without emphasis or links. A formula gives its TeX without backslashes.
    /// </summary>
    public string Plain(ContainerInline? inlines)
    {
        var leaves = inlines?.Descendants<LeafInline>() ?? [];
        var marked = string.Concat(leaves.Select(WordsOf));
        return Restore(marked, text => text, formula => formula.Tex.Replace("\\", "", StringComparison.Ordinal));
    }

    private static string WordsOf(LeafInline inline) =>
        inline switch
        {
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => code.Content,
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            LineBreakInline => " ",
            _ => "",
        };

    /// <summary>
    /// Stores a matched formula, and gives the mark that stands for it. Matched code is given back unchanged.
    /// </summary>
    private string Lift(Match match, string markdown)
    {
        var isDisplay = match.Groups["display"].Success;
        var body = match.Groups[isDisplay ? "display" : "inline"];
        if (!body.Success)
            return match.Value;
        var startOfLine = markdown.LastIndexOf('\n', match.Index) + 1;
        var isInQuote = markdown.AsSpan(startOfLine).TrimStart().StartsWith('>');
        var tex = isInQuote ? QuoteMarks().Replace(body.Value, "\n") : body.Value;
        formulas.Add(new Formula(tex.Trim(), isDisplay, match.Value));
        return $"{MarkStart}{formulas.Count - 1}{MarkEnd}";
    }

    [GeneratedRegex(MarkStart + "([0-9]+)" + MarkEnd)]
    private static partial Regex Mark();

    [GeneratedRegex(
        """
            # Math in a fence; code in a fence; math in dollars and ticks; code in ticks; an escaped dollar.
            (?<fence>`{3,})math[ \t]*\n(?<display>.*?)\k<fence>
            | (?<fence>`{3,}|~{3,}).*?\k<fence>
            | \$`(?<inline>[^`]+)`\$
            | (?<ticks>`+)(?:(?!\n\n).)+?\k<ticks>
            | \\\$

            # TeX's own delimiters, with one backslash or two. Square brackets after one must hold a sign of math.
            | \$\$(?<display>.+?)\$\$
            | \\\\\[(?<display>.+?)\\\\\] | \\\[(?=[^\]]*?[\\^_=][^\]])(?<display>.+?)\\\]
            | \\\\\((?<inline>.+?)\\\\\) | \\\((?<inline>.+?)\\\)
            | (?<display>\\begin\{(?<name>[A-Za-z]+\*?)\}.*?\\end\{\k<name>\})

            # Single dollars: tight round their math, or loose round what looks like math and not like prices.
            | \$(?=\S)(?<inline>(?:\\.|(?!\n\n)[^\\$`])+)(?<=\S)\$(?![0-9])
            | \$(?![0-9][0-9.,]*[ ]+[A-Za-z]{2})(?<inline>(?=[^$]*[\\^_=]|[ ]\S+[ ]\$)(?:\\.|[^\\$`\n])+)\$(?![0-9])
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CodeOrMath();

    [GeneratedRegex(@"\n[ \t]*>[ >]*")]
    private static partial Regex QuoteMarks();
}
