using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>
/// A name that the compiler does not know: in the wrong letter case, or from a cell that has not run.
/// </summary>
internal static class UnknownNames
{
    // The compiler's codes for a name that it cannot find.
    private const string NoSuchName = "CS0103";
    private const string NoSuchType = "CS0246";
    private const string NoSuchStaticMember = "CS0117";
    private const string NoSuchMember = "CS1061";
    private const string NoSuchParameter = "CS1739";

    /// <summary>
    /// The compiler reports only the first wrong name of a chain, so it is asked again, this many times.
    /// </summary>
    private const int MostRounds = 8;

    private static readonly string[] Keywords = ["var", "double", "int", "true", "false", "null"];

    private static readonly string[] MathNames = "PI Sqrt Pow Abs Sin Cos Tan Atan Exp Log Min Max Round".Split();

    private static readonly string[] LintelNamespaces = ["Lintel", "Lintel.Sections", "Lintel.Display"];

    /// <summary>
    /// The likely cause of each name that the compiler does not know: wrong letter case, missing quotes, a missing
    /// <c>Math.</c>, or a variable that has not been made yet.
    /// </summary>
    public static List<CellSlip> BehindErrors(CellCode cell)
    {
        var slips = WrongCases(cell);
        var unexplained = cell.AtErrors(NoSuchName)
            .OfType<IdentifierNameSyntax>()
            .Where(name => !slips.Exists(slip => slip.Span == name.Span));
        var others = unexplained.Select(name => MissingQuotes(name, cell) ?? MissingMath(name) ?? NotMadeYet(name));

        // A slip with edits is kept at each place. One without is a missing variable, which is spoken of once, however
        // many lines use it.
        return [.. slips, .. others.DistinctBy(slip => slip.Edits.Length > 0 ? $"{slip.Span}" : $"{slip.Reason}")];
    }

    /// <summary>The first name in these errors that is one of Lintel's public types, or null.</summary>
    public static string? FirstOfLintel(IEnumerable<Diagnostic> errors) =>
        errors
            .Where(error => error.Id is NoSuchName or NoSuchType)
            .Select(error => error.Location.SourceTree?.GetText().ToString(error.Location.SourceSpan))
            .FirstOrDefault(name => LintelNamespaces.Any(space => IsPublicType($"{space}.{name}")));

    private static bool IsPublicType(string fullName) =>
        (typeof(Structure).Assembly.GetType(fullName) ?? typeof(Render).Assembly.GetType(fullName))?.IsPublic == true;

    /// <summary>
    /// The names that differ from a known one only in letter case, if mending them all leaves fewer errors.
    /// </summary>
    private static List<CellSlip> WrongCases(CellCode cell)
    {
        // A change of case keeps every position in the text, so the slips of all rounds fit the cell as it was typed.
        var slips = new List<CellSlip>();
        var mended = cell;
        for (var round = 0; round < MostRounds; round++)
        {
            var found = ReportedWrongCases(mended);
            if (found.Count == 0)
                break;
            slips.AddRange(found);
            mended = mended.Mended(found);
        }

        // "structure.Solve()" is no better as "Structure.Solve()": a variable is missing.
        return mended.Errors.Count < cell.Errors.Count ? slips : [];
    }

    /// <summary>
    /// The names that the compiler reports as unknown, and that differ from a known one only in letter case.
    /// </summary>
    private static List<CellSlip> ReportedWrongCases(CellCode cell)
    {
        var unknown = cell.AtErrors(NoSuchName, NoSuchType, NoSuchStaticMember, NoSuchMember, NoSuchParameter);
        var slips = new List<CellSlip>();
        foreach (var name in unknown.OfType<SimpleNameSyntax>())
        {
            var typed = name.Identifier.Text;
            var known = NamesAllowedAt(name, cell).Where(other => other != typed);
            if (known.FirstOrDefault(other => other.Equals(typed, StringComparison.OrdinalIgnoreCase)) is not { } right)
                continue;
            var span = name.Identifier.Span;
            slips.Add(new CellSlip(CellSlip.Message("slip.case", typed, right), span, new TextChange(span, right)));
        }
        return slips;
    }

    /// <summary>
    /// The names that could stand where this one does: parameters, members, or all that are in scope.
    /// </summary>
    private static IEnumerable<string> NamesAllowedAt(SimpleNameSyntax name, CellCode cell)
    {
        // In Call(name: 1), it is a parameter.
        if (name.Parent is NameColonSyntax { Parent: ArgumentSyntax argument })
            return OverloadsGiven(argument, cell).SelectMany(method => method.Parameters).Select(given => given.Name);

        // In value.name, it is a member of the value.
        if (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
            return NamesIn(cell.TypeOf(access.Expression), name, cell);

        // In new Thing { a = b }, it is a member of the thing or a name in scope, according to its side.
        var inScope = NamesIn(type: null, name, cell);
        var assignment = name.Parent as AssignmentExpressionSyntax;
        if (assignment?.Parent is InitializerExpressionSyntax { Parent: ExpressionSyntax made })
            return NamesIn(cell.TypeOf(made), name, cell).Concat(inScope);
        return Keywords.Concat(inScope);
    }

    /// <summary>The members of a type, or with no type all the names that are in scope at a place.</summary>
    private static IEnumerable<string> NamesIn(ITypeSymbol? type, SyntaxNode place, CellCode cell) =>
        cell
            .Meaning.LookupSymbols(place.SpanStart, type, includeReducedExtensionMethods: true)
            .Select(symbol => symbol.Name);

    /// <summary>The methods or constructors that the call with this argument may have meant.</summary>
    private static IEnumerable<IMethodSymbol> OverloadsGiven(ArgumentSyntax argument, CellCode cell)
    {
        if (argument.Parent is not ArgumentListSyntax { Parent: { } call })
            return [];
        var callee = call is InvocationExpressionSyntax invocation ? invocation.Expression : call;
        return cell.Meaning.GetMemberGroup(callee).OfType<IMethodSymbol>();
    }

    /// <summary>The slip in <c>Fixed(A)</c>: a name in capitals where Lintel wants a string. Otherwise null.</summary>
    private static CellSlip? MissingQuotes(IdentifierNameSyntax name, CellCode cell)
    {
        if (name.Identifier.Text.Any(char.IsLower) || name.Parent is not ArgumentSyntax argument)
            return null;
        if (!OverloadsGiven(argument, cell).Any(method => method.IsLintels()))
            return null;
        var slip = new CellSlip(CellSlip.Message("slip.quotes"), name.Span, new TextChange(name.Span, $"\"{name}\""));
        var quotesMendAnError = cell.Mended([slip]).Errors.Count < cell.Errors.Count;
        return quotesMendAnError ? slip : null;
    }

    /// <summary>The slip in <c>sqrt(2)</c> or <c>pi</c>, which are members of Math. Otherwise null.</summary>
    private static CellSlip? MissingMath(IdentifierNameSyntax name)
    {
        var member = Array.Find(MathNames, known => known.Equals($"{name}", StringComparison.OrdinalIgnoreCase));
        var isCalled = name.Parent is InvocationExpressionSyntax;
        // PI must not be called, and every other member must be.
        if (member is null || isCalled == (member == nameof(Math.PI)))
            return null;
        var right = $"Math.{member}";
        return new CellSlip(CellSlip.Message("slip.math", name, right), name.Span, new TextChange(name.Span, right));
    }

    private static CellSlip NotMadeYet(IdentifierNameSyntax name) =>
        new(CellSlip.Message("slip.order", name), name.Span);
}
