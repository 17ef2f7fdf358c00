using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>
/// <c>^</c> written for a power. It is C#'s exclusive or, and binds more loosely than any arithmetic, so
/// <c>w*L^2/8</c> is read as <c>(w*L) ^ (2/8)</c>. The base and the exponent are the operands that touch it.
/// </summary>
internal static class Carets
{
    /// <summary>Each <c>^</c> that was meant as a power, which C# takes as exclusive or.</summary>
    public static IEnumerable<CellSlip> In(CellCode cell) =>
        cell.All<BinaryExpressionSyntax>()
            .Where(caret => IsMeantAsPower(caret, cell))
            .Select(caret => new CellSlip(CellSlip.Message("slip.power"), caret.Span, AsPower(caret)));

    /// <summary>Whether this is a <c>^</c> that shows some sign of being a power.</summary>
    public static bool IsMeantAsPower(BinaryExpressionSyntax caret, CellCode cell)
    {
        if (!caret.IsKind(SyntaxKind.ExclusiveOrExpression))
            return false;
        var isLogical = cell.TypeOf(caret)?.SpecialType == SpecialType.System_Boolean;
        if (isLogical)
            return false;

        // C# has no exclusive or of real numbers, so with one of them it can only be a power.
        var @base = BaseOf(caret);
        var exponent = ExponentOf(caret);
        ExpressionSyntax[] operands = [@base, exponent, caret.Left, caret.Right];
        if (operands.Any(operand => cell.TypeOf(operand).IsReal()))
            return true;
        if (!cell.TypeOf(@base).IsWhole() || WorksOnBits(caret))
            return false;

        // Between whole numbers it compiles, so only the look of it can tell: 10^6, or w * L^2.
        var isPowerOfTen = @base.ToString() == "10";
        var hasUsualExponent = exponent.ToString() is "2" or "3" or "4";
        var isInFormula = caret.Left.IsArithmetic() || caret.Right.IsArithmetic();
        if (isPowerOfTen || (hasUsualExponent && isInFormula))
            return true;

        // In a^2 + b^2 the first caret is an operand of the second, and is whatever that is.
        if (caret.Parent is BinaryExpressionSyntax outer && outer.IsKind(SyntaxKind.ExclusiveOrExpression))
            return IsMeantAsPower(outer, cell);

        // A result used as a real number is a power. If its use is open (shown, or kept in a var), only x^2 and 2^n
        // are.
        var use = NumberUses.Of(caret, cell);
        var isSquareOrDoubling = exponent.ToString() == "2" || @base.ToString() == "2";
        return use == NumberUse.Real || (use == NumberUse.Open && isSquareOrDoubling);
    }

    /// <summary>
    /// Whether a division takes a caret's base or exponent as its own operand, as the 2/8 of <c>L^2/8</c> does. Once
    /// the power is mended it will be another division.
    /// </summary>
    public static bool SplitsPower(BinaryExpressionSyntax division) =>
        division.GetFirstToken().GetPreviousToken().IsKind(SyntaxKind.CaretToken)
        || division.GetLastToken().GetNextToken().IsKind(SyntaxKind.CaretToken);

    /// <summary>The operand just before the caret, without its sign: L, in <c>-w*L^2</c>.</summary>
    private static ExpressionSyntax BaseOf(BinaryExpressionSyntax caret)
    {
        var operand = caret.Left;
        while (operand is BinaryExpressionSyntax binary)
            operand = binary.Right;
        return operand is PrefixUnaryExpressionSyntax signed ? signed.Operand : operand;
    }

    /// <summary>The operand just after the caret, with its sign: -6, in <c>10^-6*b</c>.</summary>
    private static ExpressionSyntax ExponentOf(BinaryExpressionSyntax caret)
    {
        var operand = caret.Right;
        while (operand is BinaryExpressionSyntax binary)
            operand = binary.Left;
        return operand;
    }

    /// <summary>Whether the expression has a shift, a mask, or a number in hexadecimal or binary.</summary>
    private static bool WorksOnBits(BinaryExpressionSyntax caret) =>
        caret
            .DescendantTokens()
            .Any(token => token.Text is "<<" or ">>" or "&" or "|" or "~" or ['0', 'x' or 'X' or 'b' or 'B', ..]);

    /// <summary>The edits that turn 10^6 into 1e6, and any other power into a call of <c>Math.Pow</c>.</summary>
    private static TextChange[] AsPower(BinaryExpressionSyntax caret)
    {
        var @base = BaseOf(caret);
        var exponent = ExponentOf(caret);
        if (@base.ToString() == "10" && int.TryParse(exponent.ToString(), out _))
            return [new TextChange(TextSpan.FromBounds(@base.SpanStart, exponent.SpanStart), "1e")];
        return
        [
            CellSlip.Insert(@base.SpanStart, "Math.Pow("),
            new TextChange(TextSpan.FromBounds(@base.Span.End, exponent.SpanStart), ", "),
            CellSlip.Insert(exponent.Span.End, ")"),
        ];
    }
}
