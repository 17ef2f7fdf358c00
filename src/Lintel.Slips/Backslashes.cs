using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Slips;

/// <summary>
/// A string of TeX with no <c>@</c> before it. The compiler refuses <c>"\delta"</c>, but reads <c>"\theta"</c> as a tab
/// and "heta".
/// </summary>
internal static partial class Backslashes
{
    /// <summary>"Unrecognized escape sequence."</summary>
    private const string UnknownEscape = "CS1009";

    /// <summary>
    /// Each string whose backslashes C# would misread as escapes, as in TeX. The mend puts <c>@</c> before it.
    /// </summary>
    public static IEnumerable<CellSlip> In(CellCode cell) =>
        cell.All<ExpressionSyntax>()
            .Where(text => ReadsEscapes(text) && (HasUnknownEscape(text) || HasTex(text.ToString())))
            .Select(text => new CellSlip(
                CellSlip.Message("slip.backslash"),
                text.Span,
                CellSlip.Insert(text.SpanStart, "@")
            ));

    /// <summary>Whether this is a string that is neither verbatim nor raw.</summary>
    private static bool ReadsEscapes(ExpressionSyntax text)
    {
        var opening = text switch
        {
            LiteralExpressionSyntax literal => literal.Token,
            InterpolatedStringExpressionSyntax interpolated => interpolated.StringStartToken,
            _ => default,
        };
        var isString = opening.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringStartToken;
        return isString && !opening.Text.StartsWith('@');
    }

    private static bool HasUnknownEscape(ExpressionSyntax text) =>
        text.ContainsDiagnostics && text.GetDiagnostics().Any(error => error.Id == UnknownEscape);

    /// <summary>Whether a string, as it was typed, has a TeX command between dollar signs.</summary>
    private static bool HasTex(string typed)
    {
        var parts = typed.TrimStart('$').Split('$');
        var formulas = parts.SkipLast(1).Where((_, index) => int.IsOddInteger(index));
        return formulas.Any(CommandLikeEscape().IsMatch);
    }

    /// <summary>
    /// The usual TeX commands that start with a letter that C# knows as an escape, after one backslash.
    /// </summary>
    [GeneratedRegex(
        @"(?<!\\)\\(alpha|approx|bar|beta|begin|bm|boldsymbol|ell|end|epsilon|equiv|eta|frac|nabla|ne|neq|nu|rho|right"
            + @"|rightarrow|tan|tau|text|tfrac|theta|tilde|times|to|varepsilon|varphi|vartheta|vec)(?![A-Za-z])"
    )]
    private static partial Regex CommandLikeEscape();
}
