using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>
/// A decimal comma, as in <c>at: 2,5</c>. Digits on both sides of a comma are no proof, since
/// <c>ContinuousBeam(4,6)</c> is right. So there must be another sign of it, and the cell must compile with a point.
/// </summary>
internal static class DecimalCommas
{
    /// <summary>Each trial of one comma compiles the cell again, so only this many are made.</summary>
    private const int MostTrials = 12;

    /// <summary>The commas that look like decimal ones, where the cell compiles with points in their place.</summary>
    public static List<CellSlip> In(CellCode cell)
    {
        var suspects = TightCommas(cell).FindAll(comma => LooksDecimal(comma, cell));
        return FirstThatHelp(suspects, cell, mended => mended.Errors.Count == 0);
    }

    /// <summary>The commas that leave fewer compiler errors when they are made points.</summary>
    public static List<CellSlip> BehindErrors(CellCode cell)
    {
        // In ("B",4,2,5) either comma would do, and 2.5 is a likelier length than 4.2.
        var suspects = TightCommas(cell).OrderByDescending(comma => comma.Right.Text.EndsWith('5')).ToList();
        var slips = FirstThatHelp(suspects, cell, mended => mended.Errors.Count == 0);
        return slips.Count > 0
            ? slips
            : FirstThatHelp(suspects, cell, mended => mended.Errors.Count < cell.Errors.Count);
    }

    /// <summary>
    /// Tries turning commas into decimal points, and gives the slips of the first choice after which the cell passes
    /// <paramref name="helps"/>: all the commas, then all those before digits that end in 5, and then each alone.
    /// </summary>
    private static List<CellSlip> FirstThatHelp(List<TightComma> suspects, CellCode cell, Func<CellCode, bool> helps)
    {
        List<List<TightComma>> choices = [suspects, suspects.FindAll(comma => comma.Right.Text.EndsWith('5'))];
        choices.AddRange(suspects.Take(MostTrials).Select(comma => new List<TightComma> { comma }));
        foreach (var choice in choices.Where(choice => choice.Count > 0))
        {
            var slips = choice.ConvertAll(SlipAt);
            if (helps(cell.Mended(slips)))
                return slips;
        }
        return [];
    }

    private static CellSlip SlipAt(TightComma comma)
    {
        var reason = CellSlip.Message("slip.comma", $"{comma.Left},{comma.Right}");
        var span = TextSpan.FromBounds(comma.Left.SpanStart, comma.Right.Span.End);
        return new CellSlip(reason, span, new TextChange(comma.Comma.Span, "."));
    }

    /// <summary>Each comma that would make one number of its neighbours if it were a point.</summary>
    private static List<TightComma> TightCommas(CellCode cell)
    {
        // After a syntax error, the parser keeps the tokens that it skips among the trivia.
        var tokens = cell.Root.DescendantTokens(descendIntoTrivia: true).Where(token => !token.IsMissing).ToList();
        var commas = new List<TightComma>();
        for (var index = 1; index < tokens.Count - 1; index++)
        {
            var comma = new TightComma(tokens[index - 1], tokens[index], tokens[index + 1]);
            if (comma.CouldBePoint)
                commas.Add(comma);
        }
        return commas;
    }

    /// <summary>Whether there is some sign that a comma in a list of real numbers is a decimal one.</summary>
    private static bool LooksDecimal(TightComma comma, CellCode cell)
    {
        if (comma.Right.Parent is not ExpressionSyntax fraction || comma.Comma.Parent is not { } list)
            return false;

        // The 05 of 1,05 would not be written so as a number of its own.
        var hasLeadingZero = comma.Right.Text.StartsWith('0');
        var hasClue = hasLeadingZero || FollowsNamedArgument(comma) || IsTighterThanOthers(comma, list);
        return (hasClue && cell.WantedTypeOf(fraction).IsReal()) || ReversesLineLoad(comma, cell);
    }

    /// <summary>As in <c>at: 2,5</c>, where the 5 has no name of its own.</summary>
    private static bool FollowsNamedArgument(TightComma comma) =>
        comma.Comma.Parent is ArgumentListSyntax call
        && call.Arguments.Last(argument => argument.SpanStart < comma.Comma.SpanStart).NameColon is not null;

    /// <summary>
    /// Whether a comma with no space after it stands out in its list, as in <c>("AB", -12,5)</c>, whose other comma has
    /// one. Three numbers in a row with no spaces, as in <c>("B", 4,3,2)</c>, do not stand out.
    /// </summary>
    private static bool IsTighterThanOthers(TightComma comma, SyntaxNode list)
    {
        var commas = list.ChildTokens().Where(token => token.IsKind(SyntaxKind.CommaToken)).ToList();
        var index = commas.IndexOf(comma.Comma);
        SyntaxToken[] neighbours = [commas.ElementAtOrDefault(index - 1), commas.ElementAtOrDefault(index + 1)];
        return commas.Exists(other => other.TrailingTrivia.ToString() == " ") && !neighbours.Any(IsTightAfterNumber);
    }

    private static bool IsTightAfterNumber(SyntaxToken comma) =>
        comma.IsKind(SyntaxKind.CommaToken)
        && !comma.HasTrailingTrivia
        && comma.GetPreviousToken().IsKind(SyntaxKind.NumericLiteralToken);

    /// <summary>
    /// Whether a comma follows a negative number and gives a line load its optional end value. So
    /// <c>DistributedLoad("AB",-12,5)</c> would run from 12 downwards to 5 upwards, where -12.5 was likely meant.
    /// </summary>
    private static bool ReversesLineLoad(TightComma comma, CellCode cell) =>
        comma.Left.Parent?.Parent.IsKind(SyntaxKind.UnaryMinusExpression) == true
        && comma.Right.Parent?.Parent is ArgumentSyntax end
        && cell.LintelParameterOf(end) is { Name: "to", IsOptional: true };

    /// <summary>A comma with the tokens on each side of it.</summary>
    private sealed record TightComma(SyntaxToken Left, SyntaxToken Comma, SyntaxToken Right)
    {
        /// <summary>Whether digits touch it on both sides. Nobody writes 4,0 for 4, so that is two numbers.</summary>
        public bool CouldBePoint =>
            Comma.IsKind(SyntaxKind.CommaToken)
            && Left.IsKind(SyntaxKind.NumericLiteralToken)
            && Right.IsKind(SyntaxKind.NumericLiteralToken)
            && Left.Span.End + 1 == Right.SpanStart
            && Left.Text.All(char.IsAsciiDigit)
            && Right.Text != "0"
            && !Right.Text.Contains('.');
    }
}
