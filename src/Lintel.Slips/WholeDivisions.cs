using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>A division of whole numbers that loses a remainder: <c>EI: 3/2</c> is 1.</summary>
internal static class WholeDivisions
{
    /// <summary>Each division of integers that seems to drop its fraction by mistake, as <c>1 / 2</c> does.</summary>
    public static IEnumerable<CellSlip> In(CellCode cell)
    {
        foreach (var division in cell.All<BinaryExpressionSyntax>())
        {
            if (!division.IsKind(SyntaxKind.DivideExpression) || !cell.TypeOf(division).IsWhole())
                continue;
            if (!Carets.SplitsPower(division) && ReasonFor(division, cell) is { } reason)
                yield return new CellSlip(reason, division.Span, MakeReal(division));
        }
    }

    /// <summary>What to say of a division, or null if it loses nothing or its loss seems to be meant.</summary>
    private static Message? ReasonFor(BinaryExpressionSyntax division, CellCode cell)
    {
        var use = NumberUses.Of(division, cell);
        if (use == NumberUse.Whole || IsRemainderTaken(division, cell))
            return null;
        var dividend = WholeValues.Of(division.Left, cell);
        var divisor = WholeValues.Of(division.Right, cell);
        if (dividend is { } top && divisor is { } bottom)
        {
            var dropsFraction = bottom != 0 && top % bottom != 0;
            return dropsFraction ? CellSlip.Message("slip.division", division, top / bottom) : null;
        }

        // With values that are not known, only "at: L / 2" and "1 / n" are plain slips. "(i / 2) * 3.0" may be meant.
        var isPlainSlip = division.Parent is ArgumentSyntax || dividend == 1;
        var canLose = divisor != 1;
        return use == NumberUse.Real && isPlainSlip && canLose ? CellSlip.Message("slip.divisionMay", division) : null;
    }

    /// <summary>
    /// Whether the cell also has <c>a % b</c> for this <c>a / b</c>, as for the rows and columns of a grid.
    /// </summary>
    private static bool IsRemainderTaken(BinaryExpressionSyntax division, CellCode cell) =>
        cell.All<BinaryExpressionSyntax>()
            .Where(other => other.IsKind(SyntaxKind.ModuloExpression))
            .Any(other => $"{other.Left}" == $"{division.Left}" && $"{other.Right}" == $"{division.Right}");

    /// <summary>Adds ".0" to one of the numbers or, if neither is written in digits, casts the divisor.</summary>
    private static TextChange MakeReal(BinaryExpressionSyntax division)
    {
        if (division.Right.IsDigits())
            return CellSlip.Insert(division.Right.Span.End, ".0");
        if (division.Left.IsDigits())
            return CellSlip.Insert(division.Left.Span.End, ".0");
        return CellSlip.Insert(division.Right.SpanStart, "(double)");
    }
}
