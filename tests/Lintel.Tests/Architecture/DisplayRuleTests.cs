using Microsoft.CodeAnalysis;

namespace Lintel.Tests.Architecture;

/// <summary>
/// Lintel.Display lays out and draws. It reads what steps and results hold, and computes no mechanics.
/// </summary>
[Collection("Architecture")]
public class DisplayRuleTests
{
    /// <summary>Types that only a method has reason to touch.</summary>
    private static readonly string[] Machinery =
    [
        "Elasticity",
        "Elimination",
        "ElasticSystem",
        "Gauss",
        "MatrixBlock",
        "SparseRow",
        "RoundOff",
        "LinearForm",
    ];

    /// <summary>Types of the mechanics that only name things, and which a view may therefore make or call.</summary>
    private static readonly string[] Names = ["Effect", "StandardSymbols", "Symbol"];

    private static IEnumerable<Use> ByViews => SourceMap.Uses.Where(use => use.From.Project == "Lintel.Display");

    private static IEnumerable<Use> OfMechanics => ByViews.Where(use => use.To?.Project == "Lintel");

    [Fact]
    public void A_view_runs_no_part_of_a_method()
    {
        var heights = Layers.Of("Lintel");
        bool IsMechanics(Use use) => heights.GetValueOrDefault(use.To.Folder, int.MaxValue) >= heights["Members"];
        bool IsSectionWork(Use use) => use.To.Path.StartsWith("Sections/", StringComparison.Ordinal);
        var calls = OfMechanics.Where(use => IsMechanics(use) || IsSectionWork(use)).Where(MakesOrCallsStatic);

        // An illustration, such as the table of fixed-end moments, may build its own structure as a notebook would.
        Faults.None(calls.Where(use => use.Type.Name != nameof(Structure)));
    }

    [Fact]
    public void A_view_builds_no_term() =>
        Faults.None(
            OfMechanics.Where(use => use.To.Folder == "Derivations" && use.Target is IMethodSymbol).Where(BuildsTerm)
        );

    [Fact]
    public void A_view_touches_no_solver_and_no_member_theory()
    {
        var machinery = OfMechanics.Where(use =>
            Machinery.Contains(use.Type.Name) || use.Type.Name.EndsWith("Solver", StringComparison.Ordinal)
        );
        var factorisations = ByViews.Where(use =>
            $"{use.Type.ContainingNamespace}".Contains("Factorization") || use.Target.Name is "Solve" or "Inverse"
        );
        Faults.None(machinery.Concat(factorisations));
    }

    [Fact]
    public void Nothing_is_found_by_reflection() =>
        Faults.None(
            SourceMap.Uses.Where(use =>
                use.To is null && use.Target.Name is "GetTypes" or "GetExportedTypes" or "CreateInstance"
            )
        );

    private static bool MakesOrCallsStatic(Use use)
    {
        if (use.Target is not IMethodSymbol method || Names.Contains(use.Type.Name))
            return false;
        return method.MethodKind is MethodKind.Constructor or MethodKind.ReducedExtension
            || (method.IsStatic && method.MethodKind == MethodKind.Ordinary);
    }

    private static bool BuildsTerm(Use use)
    {
        var method = (IMethodSymbol)use.Target;
        var builds =
            method.MethodKind == MethodKind.Constructor
            || method.ReturnType.Name is nameof(Term) or nameof(Named) or nameof(Sum) or nameof(Equation);
        var reads =
            use.Type.Name is nameof(LinearSystem)
            && method.Name is nameof(LinearSystem.Coefficient) or nameof(LinearSystem.RightSide);
        return builds && !reads && !Names.Contains(use.Type.Name);
    }
}
