using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Slips;

/// <summary>Works out a whole-number formula without running it, where the code fixes its value.</summary>
internal static class WholeValues
{
    /// <summary>
    /// How deep in a formula and its variables to look. It also ends a loop such as <c>var a = a;</c>.
    /// </summary>
    private const int Deepest = 12;

    /// <summary>The value of a formula of integers and of variables that are set only once. Otherwise null.</summary>
    public static long? Of(ExpressionSyntax formula, CellCode cell, int depth = 0)
    {
        if (depth > Deepest)
            return null;
        long? Part(ExpressionSyntax part) => Of(part, cell, depth + 1);

        return formula switch
        {
            LiteralExpressionSyntax { Token.Value: int number } => number,
            LiteralExpressionSyntax { Token.Value: long number } => number,
            ParenthesizedExpressionSyntax brackets => Part(brackets.Expression),
            PrefixUnaryExpressionSyntax sign when sign.IsArithmetic() => -Part(sign.Operand),
            BinaryExpressionSyntax both => Combine(both.Kind(), Part(both.Left), Part(both.Right)),
            IdentifierNameSyntax name when OnlyValueOf(name, cell) is { } value => Part(value),
            _ => null,
        };
    }

    private static long? Combine(SyntaxKind operation, long? left, long? right) =>
        operation switch
        {
            SyntaxKind.AddExpression => left + right,
            SyntaxKind.SubtractExpression => left - right,
            SyntaxKind.MultiplyExpression => left * right,
            SyntaxKind.DivideExpression when right != 0 => left / right,
            _ => null,
        };

    /// <summary>What a variable is declared with, here or in an earlier cell, unless it is changed since.</summary>
    private static ExpressionSyntax? OnlyValueOf(IdentifierNameSyntax name, CellCode cell)
    {
        var home = cell.WithEarlierCells().First(earlier => earlier.ContainsSyntaxTree(name.SyntaxTree));
        var symbol = home.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name).Symbol;
        if (symbol?.DeclaringSyntaxReferences is not [var reference])
            return null;
        if (reference.GetSyntax() is not VariableDeclaratorSyntax variable)
            return null;

        // Go back from this cell to the one that declares the variable, and give up if any on the way changes it.
        foreach (var since in cell.WithEarlierCells())
        {
            if (since.SyntaxTrees.Any(tree => Changes(tree, name.Identifier.Text)))
                return null;
            if (since.ContainsSyntaxTree(variable.SyntaxTree))
                return variable.Initializer?.Value;
        }
        return null;
    }

    /// <summary>Whether some code assigns to a variable of this name, steps it, or passes it by reference.</summary>
    private static bool Changes(SyntaxTree code, string variable)
    {
        var names = code.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>();
        return names.Any(name => name.Identifier.Text == variable && IsWrittenTo(name));
    }

    private static bool IsWrittenTo(ExpressionSyntax target) =>
        target.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == target,
            PostfixUnaryExpressionSyntax => true,
            PrefixUnaryExpressionSyntax step => step.OperatorToken.Text is "++" or "--",
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWrittenTo(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            _ => false,
        };
}
