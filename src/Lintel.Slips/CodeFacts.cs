using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Slips;

/// <summary>Small questions about syntax and types that several kinds of slip ask.</summary>
internal static class CodeFacts
{
    public static bool IsLintels(this ISymbol? symbol) =>
        symbol?.ContainingAssembly?.Name is "Lintel" or "Lintel.Display";

    /// <summary>Whether a type holds fractions: double, float or decimal, even if it may be null.</summary>
    public static bool IsReal(this ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable)
            type = nullable.TypeArguments[0];
        return type?.SpecialType
            is SpecialType.System_Double
                or SpecialType.System_Single
                or SpecialType.System_Decimal;
    }

    public static bool IsWhole(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    /// <summary>Whether this is a number written in digits alone, such as 12 but not 1.5, 1e3 or 0x1F.</summary>
    public static bool IsDigits(this SyntaxNode node) =>
        node.IsKind(SyntaxKind.NumericLiteralExpression) && node.ToString().All(char.IsAsciiDigit);

    /// <summary>Whether this adds, subtracts, multiplies, divides or negates.</summary>
    public static bool IsArithmetic(this SyntaxNode? node) =>
        node?.Kind()
            is SyntaxKind.AddExpression
                or SyntaxKind.SubtractExpression
                or SyntaxKind.MultiplyExpression
                or SyntaxKind.DivideExpression
                or SyntaxKind.UnaryMinusExpression;

    /// <summary>The variable that <c>var name = value</c> declares, or null if the value stands elsewhere.</summary>
    public static VariableDeclaratorSyntax? VarGiven(this ExpressionSyntax value) =>
        value.Parent?.Parent
            is VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true } } variable
            ? variable
            : null;

    /// <summary>Whether a statement is the last of its cell, and inside no loop or function.</summary>
    public static bool EndsCell(this StatementSyntax statement) =>
        statement.Parent is GlobalStatementSyntax { Parent: CompilationUnitSyntax cell } last
        && cell.Members.Last() == last;
}
