using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>A method without its brackets, as in <c>beam.Solve</c>; and a property with them.</summary>
internal static class MethodBrackets
{
    /// <summary>"Non-invocable member … cannot be used like a method."</summary>
    private const string NotAMethod = "CS1955";

    /// <summary>The methods that are shown, printed or kept where a result was wanted.</summary>
    public static IEnumerable<CellSlip> In(CellCode cell) =>
        Uncalled(cell).Where(name => IsUsedAsResult(name, cell)).Select(name => SlipAt(name, cell));

    /// <summary>The methods that stand where the compiler wants a value, and the properties that are called.</summary>
    public static IEnumerable<CellSlip> BehindErrors(CellCode cell)
    {
        foreach (var name in Uncalled(cell).Where(name => IsRefusedAsValue(name, cell)))
            yield return SlipAt(name, cell);
        foreach (var name in cell.AtErrors(NotAMethod))
        {
            var call = name.FirstAncestorOrSelf<InvocationExpressionSyntax>();
            var isProperty = cell.Meaning.GetSymbolInfo(name).CandidateSymbols is [IPropertySymbol];
            if (!isProperty || call is not { ArgumentList: { Arguments: [] } brackets })
                continue;
            var span = TextSpan.FromBounds(name.SpanStart, brackets.Span.End);
            yield return new CellSlip(CellSlip.Message("slip.property", name), span, new TextChange(brackets.Span, ""));
        }
    }

    /// <summary>Each name, such as <c>Beam</c> or <c>beam.Solve</c>, that no brackets follow.</summary>
    private static IEnumerable<ExpressionSyntax> Uncalled(CellCode cell) =>
        cell.All<ExpressionSyntax>()
            .Where(name => name is IdentifierNameSyntax or MemberAccessExpressionSyntax)
            .Where(name => name.Parent is not InvocationExpressionSyntax)
            .Where(name => (name.Parent as MemberAccessExpressionSyntax)?.Name != name);

    /// <summary>The overloads that a name stands for, fewest needed arguments first. None if it is no method.</summary>
    private static List<IMethodSymbol> MethodsNamed(ExpressionSyntax name, CellCode cell)
    {
        if (cell.SymbolOf(name) is not (null or IMethodSymbol))
            return [];
        var overloads = cell.Meaning.GetMemberGroup(name).OfType<IMethodSymbol>();
        return [.. overloads.Where(method => method.CanBeReferencedByName).OrderBy(method => Needed(method).Count())];
    }

    private static IEnumerable<string> Needed(IMethodSymbol method) =>
        method.Parameters.Where(given => !given.IsOptional && !given.IsParams).Select(given => given.Name);

    /// <summary>Whether a name is a method, in a place that has no use for a function.</summary>
    private static bool IsUsedAsResult(ExpressionSyntax name, CellCode cell)
    {
        // The compiler lets a method pass only as the value of "var variable = name", or in a place that takes
        // anything.
        var variable = name.VarGiven();
        var takesAnything =
            name.Parent is ExpressionStatementSyntax or InterpolationSyntax or ArgumentSyntax or LambdaExpressionSyntax;
        if (variable is null && !takesAnything)
            return false;

        // A name with a small first letter is taken for a variable, unless it stands alone as a statement: asking the
        // compiler about each would slow every cell.
        if (StartsSmall(name) && name.Parent is not ExpressionStatementSyntax)
            return false;
        if (MethodsNamed(name, cell) is not [var method, ..])
            return false;

        // "var root = Math.Sqrt;" names a function on purpose, and so does any variable that is then called.
        if (variable is not null)
            return method.IsLintels() && !cell.UsesOf(variable).Any(use => use.Parent is InvocationExpressionSyntax);

        // An argument or a lambda's body may be wanted as a function, so it counts only where any object would do.
        var isStatementOrPrinted = name.Parent is ExpressionStatementSyntax or InterpolationSyntax;
        return isStatementOrPrinted || cell.WantedTypeOf(name)?.SpecialType == SpecialType.System_Object;
    }

    /// <summary>Whether a name starts with a small letter, as no method of Lintel's or of .NET's does.</summary>
    private static bool StartsSmall(ExpressionSyntax name) => name.GetLastToken().Text is [>= 'a' and <= 'z', ..];

    /// <summary>
    /// Whether a name is a method at which the compiler reports an error, as in <c>beam.Solve.Moment</c>.
    /// </summary>
    private static bool IsRefusedAsValue(ExpressionSyntax name, CellCode cell)
    {
        var isOperand = name.Parent is BinaryExpressionSyntax or ElementAccessExpressionSyntax;
        var place = isOperand ? name.Parent!.Span : name.Span;
        var hasError = cell.Errors.Exists(error => error.Location.SourceSpan.End == place.End);
        var isWantedAsFunction = cell.WantedTypeOf(name)?.TypeKind == TypeKind.Delegate;
        return hasError && !isWantedAsFunction && MethodsNamed(name, cell).Count > 0;
    }

    /// <summary>
    /// The slip of a method that is named but not called. The mend adds brackets, with the names of any arguments that
    /// must go in them.
    /// </summary>
    private static CellSlip SlipAt(ExpressionSyntax name, CellCode cell)
    {
        var method = MethodsNamed(name, cell)[0];
        var brackets = CellSlip.Insert(name.Span.End, $"({string.Join(", ", Needed(method))})");
        return new CellSlip(CellSlip.Message("slip.brackets", method.Name), name.GetLastToken().Span, brackets);
    }
}
