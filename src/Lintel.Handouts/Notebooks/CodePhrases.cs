using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Handouts.Notebooks;

/// <summary>The phrases of C# code that can be translated: its strings and its line comments.</summary>
internal static partial class CodePhrases
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Preview, kind: SourceCodeKind.Script);

    /// <summary>The code with each of its strings and line comments replaced.</summary>
    /// <param name="replace">Is given each phrase in order, with its quotes or slashes.</param>
    public static string Replace(string code, Func<string, string> replace)
    {
        var changes = new List<TextChange>();
        foreach (var span in Find(code))
            changes.Add(new TextChange(span, replace(code[span.Start..span.End])));
        return SourceText.From(code).WithChanges(changes).ToString();
    }

    /// <summary>Whether a phrase has words for a reader, and not only names, keys or formulas.</summary>
    public static bool HasWords(string phrase) => Word().IsMatch(Holes().Replace(phrase, ""));

    /// <summary>Whether both are comments, or both are strings with the same expressions in braces.</summary>
    public static bool DifferOnlyInWords(string phrase, string other) =>
        UntranslatableParts(phrase) == UntranslatableParts(other);

    /// <summary>
    /// Where the strings and line comments of some code are, in order. A string inside another belongs to the outer
    /// one.
    /// </summary>
    private static IEnumerable<TextSpan> Find(string code)
    {
        static bool IsOutsideString(SyntaxNode node) => node is not InterpolatedStringExpressionSyntax;
        static bool IsString(SyntaxNode node) =>
            node.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression;
        static bool IsComment(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia);

        var root = CSharpSyntaxTree.ParseText(code, Script).GetRoot();
        var strings = root.DescendantNodes(IsOutsideString).Where(IsString).Select(node => node.Span);
        var comments = root.DescendantTrivia(IsOutsideString).Where(IsComment).Select(trivia => trivia.Span);
        return strings.Concat(comments).Order();
    }

    /// <summary>
    /// What a translation must keep: "//" of a comment, nothing of a plain string, and the sorted expressions in braces
    /// of an interpolated one. Null for text that is none of these.
    /// </summary>
    private static string? UntranslatableParts(string phrase)
    {
        if (phrase.StartsWith("//", StringComparison.Ordinal))
            return "//";
        var expression = SyntaxFactory.ParseExpression(phrase);
        if (expression.ContainsDiagnostics)
            return null;
        if (expression is InterpolatedStringExpressionSyntax text)
        {
            var holes = text.Contents.OfType<InterpolationSyntax>().Select(hole => hole.ToString());
            return string.Concat(holes.Order(StringComparer.Ordinal));
        }
        return expression is LiteralExpressionSyntax { Token.Value: string } ? "" : null;
    }

    /// <summary>Four letters or more that are not in a file name, a key such as local-y, or a TeX command.</summary>
    [GeneratedRegex(@"(?<![\w\\/.:-])[A-Za-z][a-z]{3,}(?![\w/-]|[.:]\w)")]
    private static partial Regex Word();

    /// <summary>An expression in braces, in an interpolated string.</summary>
    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Holes();
}
