using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Handouts.Notebooks;

/// <summary>
/// Puts a notebook into Spanish from the file <c>es/NAME.md</c> beside it. There, <c>&lt;!-- cell ID --&gt;</c> heads the prose
/// of each text cell, and <c>&lt;!-- code --&gt;</c> heads lines <c>"English" => "Spanish"</c> for the strings and comments of
/// all code cells. Nothing else in the code can change, so both languages always compute the same thing.
/// </summary>
internal static partial class Translation
{
    /// <summary>What is added to the set-up cell, so that the notebook's displays are in Spanish in any front end.</summary>
    public const string SpeakSpanish = "Render.Options = Render.Options with { Language = Language.Spanish };";

    private const string Arrow = " => ";

    private static readonly CSharpParseOptions Script = new(LanguageVersion.Preview, kind: SourceCodeKind.Script);

    public static string PathOf(Notebook notebook) =>
        Path.Combine(Path.GetDirectoryName(notebook.Path) ?? "", "es", $"{notebook.Name}.md");

    /// <summary>What has no translation stays in English. That, and a translation of nothing, go to <paramref name="warn"/>.</summary>
    public static Notebook Into(Language language, Notebook notebook, Action<Message> warn)
    {
        if (language != Language.Spanish || notebook.Language == language)
            return notebook;
        var path = PathOf(notebook);
        if (File.Exists(path))
            notebook = Translate(notebook, path, warn);
        else
            warn(HandoutWords.Message("translation.none", path));

        var metadata = (JsonObject)notebook.Metadata.DeepClone();
        metadata["lintel"] = new JsonObject { ["language"] = Phrasebook.Code(language) };
        var setup = notebook.Cells.FirstOrDefault(Libraries.LoadsSetup);
        return notebook.With(cell =>
            ReferenceEquals(cell, setup) ? cell with { Source = Libraries.AfterSetup(cell.Source, SpeakSpanish) } : cell
        ) with
        {
            Metadata = metadata,
        };
    }

    private static Notebook Translate(Notebook notebook, string path, Action<Message> warn)
    {
        var sections = new Dictionary<string, string>();
        foreach (var section in Heading().Split(TextFile.Read(path).ReplaceLineEndings("\n")).Skip(1).Chunk(2))
            if (!sections.TryAdd(section[0], section[1].Trim('\n')))
                throw HandoutWords.Refusal("translation.repeated", path, section[0]);
        var lines = sections.Remove("code", out var code)
            ? code.Split('\n').Where(line => line.Contains(Arrow, StringComparison.Ordinal)).ToList()
            : [];
        var unused = lines.ToHashSet();

        string Phrase(Cell cell, string english)
        {
            if (lines.Find(line => line.StartsWith(english + Arrow, StringComparison.Ordinal)) is not { } found)
            {
                if (Wording().IsMatch(Holes().Replace(english, "")))
                    warn(HandoutWords.Message("translation.phrase", path, cell.Number, english));
                return english;
            }
            unused.Remove(found);
            var spanish = found[(english.Length + Arrow.Length)..].TrimEnd();
            return Skeleton(spanish) == Skeleton(english)
                ? spanish
                : throw HandoutWords.Refusal("translation.code", path, english, spanish);
        }

        Cell Prose(Cell cell)
        {
            if (sections.Remove($"cell {cell.Id}", out var prose) && prose.Trim().Length > 0)
                return cell with { Source = prose };
            warn(HandoutWords.Message("translation.cell", path, cell.Number, cell.Id));
            return cell;
        }

        var translated = notebook.With(cell =>
            cell.Kind switch
            {
                CellKind.Markdown => Prose(cell),
                CellKind.Code => cell with
                {
                    Source = SourceText
                        .From(cell.Source)
                        .WithChanges(
                            Phrases(cell.Source)
                                .Select(span => new TextChange(span, Phrase(cell, cell.Source[span.Start..span.End])))
                                .ToList()
                        )
                        .ToString(),
                },
                _ => cell,
            }
        );
        foreach (var stale in sections.Keys.Concat(unused))
            warn(HandoutWords.Message("translation.stale", path, stale));
        return translated;
    }

    /// <summary>Where the strings and comments of some code are, in order. A string inside another belongs to the outer one.</summary>
    private static IEnumerable<TextSpan> Phrases(string code)
    {
        var root = CSharpSyntaxTree.ParseText(code, Script).GetRoot();
        return root.DescendantNodes(node => node is not InterpolatedStringExpressionSyntax)
            .Where(node => node.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression)
            .Select(node => node.Span)
            .Concat(
                root.DescendantTrivia(node => node is not InterpolatedStringExpressionSyntax)
                    .Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
                    .Select(trivia => trivia.Span)
            )
            .Order();
    }

    /// <summary>What must not change in translation: the kind of phrase, and the expressions in its holes.</summary>
    private static string? Skeleton(string phrase) =>
        phrase.StartsWith("//", StringComparison.Ordinal)
            ? "//"
            : SyntaxFactory.ParseExpression(phrase) switch
            {
                { ContainsDiagnostics: true } => null,
                InterpolatedStringExpressionSyntax text => string.Concat(
                    text.Contents.OfType<InterpolationSyntax>()
                        .Select(hole => hole.ToString())
                        .Order(StringComparer.Ordinal)
                ),
                LiteralExpressionSyntax { Token.Value: string } => "",
                _ => null,
            };

    [GeneratedRegex(@"^<!-- (code|cell \S+) -->[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    /// <summary>A word of four letters or more that is not part of a file name, a key such as local-y, or a TeX command.</summary>
    [GeneratedRegex(@"(?<![\w\\/.:-])[A-Za-z][a-z]{3,}(?![\w/-]|[.:]\w)")]
    private static partial Regex Wording();

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Holes();
}
