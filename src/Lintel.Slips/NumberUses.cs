using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Slips;

/// <summary>What the code round a whole-number value wants of it.</summary>
internal enum NumberUse
{
    /// <summary>It counts or indexes something, or is declared or cast as a whole number.</summary>
    Whole,

    /// <summary>It is shown, or kept in a <c>var</c>, and nothing says which kind it should be.</summary>
    Open,

    /// <summary>It becomes a double, as a length or a load does.</summary>
    Real,
}

/// <summary>Follows a whole-number value to where it is used, to tell arithmetic that is meant from a slip.</summary>
internal static class NumberUses
{
    /// <summary>How many variables a value is followed through.</summary>
    private const int MostVariables = 3;

    /// <summary>
    /// Whether the code round an integer value wants a real number or a whole one, or leaves it open.
    /// </summary>
    /// <param name="variablesLeft">How many more <c>var</c> variables the value may be followed through.</param>
    public static NumberUse Of(ExpressionSyntax value, CellCode cell, int variablesLeft = MostVariables)
    {
        // A value that goes into a sum or a product is used as that sum or product is.
        while (!cell.WantedTypeOf(value).IsReal())
        {
            if (!IsPartOfFormula(value))
                return OfWholeFormula(value, cell, variablesLeft);
            value = (ExpressionSyntax)value.Parent!;
        }
        return NumberUse.Real;
    }

    private static bool IsPartOfFormula(ExpressionSyntax value) =>
        value.Parent.IsArithmetic() || value.Parent is ParenthesizedExpressionSyntax or ConditionalExpressionSyntax;

    /// <summary>
    /// Whether the place where a complete formula stands wants a real number or a whole one, or leaves it open by only
    /// showing it.
    /// </summary>
    /// <param name="variablesLeft">How many more <c>var</c> variables the value may be followed through.</param>
    private static NumberUse OfWholeFormula(ExpressionSyntax formula, CellCode cell, int variablesLeft)
    {
        if (formula.VarGiven() is { } variable)
            return variablesLeft > 0 ? OfVariable(variable, cell, variablesLeft - 1) : NumberUse.Whole;
        return formula.Parent switch
        {
            CastExpressionSyntax cast when cell.TypeOf(cast).IsReal() => NumberUse.Real,
            BinaryExpressionSyntax caret when Carets.IsMeantAsPower(caret, cell) => NumberUse.Real,
            ExpressionStatementSyntax => NumberUse.Open,
            InterpolationSyntax hole when !IsPartOfName(hole) => NumberUse.Open,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } when Prints(call) => NumberUse.Open,
            _ => NumberUse.Whole,
        };
    }

    /// <summary>
    /// How a variable is used: as a real number if any use of it is, or else as a whole number if any is, or else in a
    /// way that leaves it open.
    /// </summary>
    /// <param name="variablesLeft">How many more variables the value may be followed through.</param>
    private static NumberUse OfVariable(VariableDeclaratorSyntax variable, CellCode cell, int variablesLeft)
    {
        var uses = cell.UsesOf(variable).Select(use => Of(use, cell, variablesLeft)).ToList();
        if (uses.Contains(NumberUse.Real))
            return NumberUse.Real;
        return uses.Contains(NumberUse.Whole) ? NumberUse.Whole : NumberUse.Open;
    }

    /// <summary>Whether an interpolated value follows a letter directly, as in the node <c>$"L{n / 2}"</c>.</summary>
    private static bool IsPartOfName(InterpolationSyntax hole) =>
        hole.OpenBraceToken.GetPreviousToken().Text is [.., var before] && char.IsLetter(before);

    private static bool Prints(InvocationExpressionSyntax call) =>
        call.Expression.GetLastToken().Text is "WriteLine" or "Write" or "display";
}
