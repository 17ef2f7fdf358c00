using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lintel.Slips;

/// <summary>One cell as the compiler reads it: its text, its syntax, and what its names stand for.</summary>
internal sealed class CellCode(Compilation compilation)
{
    /// <summary>The scripts that a cell loads come before it.</summary>
    private readonly SyntaxTree tree = compilation.SyntaxTrees.Last();

    public SourceText Text => tree.GetText();

    public SyntaxNode Root => tree.GetRoot();

    public SemanticModel Meaning => field ??= compilation.GetSemanticModel(tree);

    public List<Diagnostic> Errors =>
        field ??= [.. Meaning.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error)];

    /// <summary>Whether the cell cannot be parsed, so that its statements may not be those that were meant.</summary>
    public bool HasSyntaxErrors => tree.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);

    /// <summary>This cell, and then each cell that ran before it, latest first.</summary>
    public IEnumerable<Compilation> WithEarlierCells()
    {
        for (var cell = compilation; cell is not null; cell = cell.ScriptCompilationInfo?.PreviousScriptCompilation)
            yield return cell;
    }

    public IEnumerable<T> All<T>()
        where T : SyntaxNode => Root.DescendantNodes().OfType<T>();

    /// <summary>The syntax at each error that has one of these codes, such as CS0103.</summary>
    public IEnumerable<SyntaxNode> AtErrors(params string[] codes) =>
        Errors
            .Where(error => codes.Contains(error.Id))
            .Select(error => Root.FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true));

    /// <summary>The cell as it would be with these slips mended.</summary>
    public CellCode Mended(IEnumerable<CellSlip> slips)
    {
        var text = Text.WithChanges(CellSlip.EditsOf(slips));
        return new CellCode(compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(text)));
    }

    public ISymbol? SymbolOf(SyntaxNode node) => Meaning.GetSymbolInfo(node).Symbol;

    public ITypeSymbol? TypeOf(ExpressionSyntax value) => Meaning.GetTypeInfo(value).Type;

    /// <summary>The type that a value is converted to where it stands: double, for the 3 in <c>at: 3</c>.</summary>
    public ITypeSymbol? WantedTypeOf(ExpressionSyntax value) => Meaning.GetTypeInfo(value).ConvertedType;

    /// <summary>The method of Lintel's that a call runs, or null for any other call.</summary>
    public IMethodSymbol? LintelMethodOf(SyntaxNode? call) =>
        call is not null && SymbolOf(call) is IMethodSymbol method && method.IsLintels() ? method : null;

    /// <summary>The parameter of Lintel's that an argument with no name is given to, or else null.</summary>
    public IParameterSymbol? LintelParameterOf(ArgumentSyntax argument)
    {
        if (argument is not { NameColon: null, Parent: ArgumentListSyntax list })
            return null;
        return LintelMethodOf(list.Parent)?.Parameters.ElementAtOrDefault(list.Arguments.IndexOf(argument));
    }

    /// <summary>Each place in this cell that names a variable.</summary>
    public IEnumerable<IdentifierNameSyntax> UsesOf(VariableDeclaratorSyntax variable)
    {
        var declared = Meaning.GetDeclaredSymbol(variable);
        return All<IdentifierNameSyntax>()
            .Where(name => name.Identifier.Text == variable.Identifier.Text)
            .Where(name => SymbolEqualityComparer.Default.Equals(SymbolOf(name), declared));
    }
}
