using System.Globalization;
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
    private readonly List<Formula> formulas = [];

    public Prose(string markdown) =>
        Document = Markdown.Parse(
            CodeOrMath().Replace(markdown.Replace('\uE000', ' '), match => Lift(match, markdown)),
            Pipeline
        );

    public static MarkdownPipeline Pipeline { get; } =
        new MarkdownPipelineBuilder()
            .UsePipeTables()
            .UseTaskLists()
            .UseAutoLinks()
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .Build();

    public MarkdownDocument Document { get; }

    /// <summary>The words of a notebook's first heading, or else its name.</summary>
    public static string TitleOf(Notebook notebook) =>
        notebook
            .Cells.Where(cell => cell.Kind == CellKind.Markdown)
            .Take(1)
            .Select(cell => new Prose(cell.Source))
            .SelectMany(prose =>
                prose
                    .Document.OfType<HeadingBlock>()
                    .Where(heading => heading.Level == 1)
                    .Select(heading => prose.Plain(heading.Inline))
            )
            .FirstOrDefault()
        ?? notebook.Name;

    /// <summary>Writes text in which formulas have been marked.</summary>
    public string Restore(string marked, Func<string, string> text, Func<Formula, string> formula) =>
        string.Concat(
            Mark()
                .Split(marked)
                .Select(
                    (part, index) =>
                        index % 2 == 0 ? text(part) : formula(formulas[int.Parse(part, CultureInfo.InvariantCulture)])
                )
        );

    public string AsWritten(string marked) => Restore(marked, text => text, formula => formula.Written);

    /// <summary>The words of some inlines, without their emphasis or links.</summary>
    public string Plain(ContainerInline? inlines) =>
        Restore(
            string.Concat(
                inlines
                    ?.Descendants<LeafInline>()
                    .Select(inline =>
                        inline switch
                        {
                            LiteralInline literal => literal.Content.ToString(),
                            CodeInline code => code.Content,
                            HtmlEntityInline entity => entity.Transcoded.ToString(),
                            LineBreakInline => " ",
                            _ => "",
                        }
                    )
                    ?? []
            ),
            text => text,
            formula => formula.Tex.Replace("\\", "", StringComparison.Ordinal)
        );

    [GeneratedRegex("\uE000([0-9]+)\uE001")]
    private static partial Regex Mark();

    [GeneratedRegex(
        """
            (?<fence>`{3,})math[ \t]*\n(?<display>.*?)\k<fence>
            | (?<fence>`{3,}|~{3,}).*?\k<fence>
            | \$`(?<inline>[^`]+)`\$
            | (?<ticks>`+)(?:(?!\n\n).)+?\k<ticks>
            | \\\$
            | \$\$(?<display>.+?)\$\$
            | \\\\\[(?<display>.+?)\\\\\] | \\\[(?=[^\]]*?[\\^_=][^\]])(?<display>.+?)\\\]
            | \\\\\((?<inline>.+?)\\\\\) | \\\((?<inline>.+?)\\\)
            | (?<display>\\begin\{(?<name>[A-Za-z]+\*?)\}.*?\\end\{\k<name>\})
            | \$(?=\S)(?<inline>(?:\\.|(?!\n\n)[^\\$`])+)(?<=\S)\$(?![0-9])
            | \$(?![0-9][0-9.,]*[ ]+[A-Za-z]{2})(?<inline>(?=[^$]*[\\^_=]|[ ]\S+[ ]\$)(?:\\.|[^\\$`\n])+)\$(?![0-9])
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CodeOrMath();

    [GeneratedRegex(@"\n[ \t]*>[ >]*")]
    private static partial Regex QuoteMarks();

    private string Lift(Match match, string markdown)
    {
        var body = match.Groups["display"].Success ? match.Groups["display"] : match.Groups["inline"];
        if (!body.Success)
            return match.Value;
        var quoted = markdown.AsSpan(markdown.LastIndexOf('\n', match.Index) + 1).TrimStart().StartsWith('>');
        formulas.Add(
            new Formula(
                (quoted ? QuoteMarks().Replace(body.Value, "\n") : body.Value).Trim(),
                body.Name == "display",
                match.Value
            )
        );
        return $"\uE000{formulas.Count - 1}\uE001";
    }
}
