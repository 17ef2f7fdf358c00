using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>
/// A value that is neither kept nor shown: a changed structure thrown away, or a result before a semicolon.
/// </summary>
internal static class UnusedValues
{
    /// <summary>"Only assignment, call, increment, decrement … can be used as a statement."</summary>
    private const string NotAStatement = "CS0201";

    /// <summary>
    /// Each call of Lintel's whose result is thrown away: a changed copy that nothing keeps, or a value that is not
    /// shown.
    /// </summary>
    public static IEnumerable<CellSlip> In(CellCode cell)
    {
        foreach (var statement in cell.All<ExpressionStatementSyntax>().Where(DropsResultOfCall))
        {
            var call = (InvocationExpressionSyntax)statement.Expression;
            if (cell.LintelMethodOf(call) is not { ReturnsVoid: false } method)
                continue;
            if (SlipOfDroppedResult(statement, call, method, cell) is { } slip)
                yield return slip;
        }
    }

    /// <summary>The slip in a statement that drops its call's result, or null if dropping it may be meant.</summary>
    private static CellSlip? SlipOfDroppedResult(
        ExpressionStatementSyntax statement,
        InvocationExpressionSyntax call,
        IMethodSymbol method,
        CellCode cell
    )
    {
        // In beam.Fixed("A"); the change was meant for beam, even at the end of a cell, so this case comes first.
        if (ChangedVariable(call, method, cell) is { } variable)
            return LostChange(statement, method, keeper: variable);

        var isMeantToBeSeen = statement.EndsCell() || method.ReturnType.Name == nameof(Shown);
        if (isMeantToBeSeen)
            return NotShown(statement);

        // No variable can take this copy, so the mend declares one.
        const string NewVariableCode = "var changed";
        return GivesChangedCopy(method) ? LostChange(statement, method, keeper: NewVariableCode) : null;
    }

    /// <summary>
    /// A value such as <c>solution.Moment;</c>, which the compiler refuses as a statement. A method without its
    /// brackets has no type, and is another slip.
    /// </summary>
    public static IEnumerable<CellSlip> BehindErrors(CellCode cell) =>
        cell.AtErrors(NotAStatement)
            .Select(value => value.Parent)
            .OfType<ExpressionStatementSyntax>()
            .Where(statement => !statement.SemicolonToken.IsMissing && !cell.HasSyntaxErrors)
            .Where(statement => cell.TypeOf(statement.Expression) is not null)
            .Select(NotShown);

    /// <summary>
    /// Whether a statement is a call and a semicolon. One inside <c>try</c> is made to see if it is refused.
    /// </summary>
    private static bool DropsResultOfCall(ExpressionStatementSyntax statement) =>
        statement is { Expression: InvocationExpressionSyntax, SemicolonToken.IsMissing: false }
        && statement.Parent?.Parent is not TryStatementSyntax;

    /// <summary>Whether a method gives another of its own type, as <c>Structure.Fixed</c> gives a structure.</summary>
    private static bool GivesChangedCopy(IMethodSymbol method) =>
        !method.IsStatic && SymbolEqualityComparer.Default.Equals(method.ReturnType, method.ContainingType);

    /// <summary>
    /// The variable that a chain of changes starts from: beam, in <c>beam.Fixed("A").Roller("B")</c>. Null unless the
    /// call gives a changed copy that can be assigned back to it.
    /// </summary>
    private static string? ChangedVariable(InvocationExpressionSyntax call, IMethodSymbol method, CellCode cell)
    {
        ExpressionSyntax start = call;
        while (start is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access })
            start = access.Expression;
        var isVariable = cell.SymbolOf(start) is IFieldSymbol or ILocalSymbol or IParameterSymbol;
        var canBeSet = isVariable || start is ElementAccessExpressionSyntax;
        var takesResult = SymbolEqualityComparer.Default.Equals(cell.TypeOf(start), method.ReturnType);
        return GivesChangedCopy(method) && canBeSet && takesResult ? start.ToString() : null;
    }

    /// <summary>The slip of calling a method that returns a changed copy, and not keeping the copy.</summary>
    /// <param name="keeper">What to assign the changed copy to.</param>
    private static CellSlip LostChange(ExpressionStatementSyntax statement, IMethodSymbol method, string keeper)
    {
        var reason = CellSlip.Message("slip.discarded", method.Name);
        return new CellSlip(reason, statement.Span, CellSlip.Insert(statement.SpanStart, $"{keeper} = "));
    }

    /// <summary>
    /// The slip of a value that is worked out but not shown. The mend drops the semicolon of a cell's last statement,
    /// and adds <c>.Display()</c> to any other.
    /// </summary>
    private static CellSlip NotShown(ExpressionStatementSyntax statement)
    {
        var semicolon = statement.SemicolonToken.Span;
        if (statement.EndsCell())
            return new CellSlip(CellSlip.Message("slip.lastSemicolon"), statement.Span, new TextChange(semicolon, ""));
        var value = statement.Expression;
        TextChange[] edits =
            value.IsArithmetic() || value is BinaryExpressionSyntax
                ? [CellSlip.Insert(value.SpanStart, "("), CellSlip.Insert(value.Span.End, ").Display()")]
                : [CellSlip.Insert(value.Span.End, ".Display()")];
        return new CellSlip(CellSlip.Message("slip.semicolon"), statement.Span, edits);
    }
}
