using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Slips;

/// <summary>A force or a settlement with no component named: <c>NodeLoad("B", -10)</c> acts along x.</summary>
internal static class UnnamedComponents
{
    /// <summary>The parameter that an unnamed value falls to, and the vertical one that was probably meant.</summary>
    private static readonly Dictionary<string, string> Vertical = new() { ["fx"] = "fy", ["ux"] = "uy" };

    private static readonly string[] Components = "fx fy fz mx my mz ux uy uz rx ry rz".Split();

    private static readonly string[] Methods = "NodeLoad PointLoad EndPrestress Settlement EndMisfit".Split();

    /// <summary>
    /// Each call such as <c>NodeLoad("B", -10)</c>, whose unnamed value acts along x where y was probably meant. The
    /// mend names the vertical component.
    /// </summary>
    public static IEnumerable<CellSlip> In(CellCode cell)
    {
        foreach (
            var call in cell.All<ArgumentListSyntax>().Where(call => TakesComponents(call) && !NamesComponent(call))
        )
        {
            // The first argument is always the node or the member. Two unnamed components are plainly x and y.
            var last = call.Arguments.Skip(1).LastOrDefault(argument => argument.NameColon is null);
            if (last is null || cell.LintelParameterOf(last)?.Name is not { } taken)
                continue;
            if (!Vertical.TryGetValue(taken, out var vertical))
                continue;
            var reason = CellSlip.Message("slip.component", last, taken, vertical);
            yield return new CellSlip(reason, last.Span, CellSlip.Insert(last.SpanStart, $"{vertical}: "));
        }
    }

    /// <summary>
    /// It goes by the method's name, since asking the compiler about every call would slow every cell.
    /// </summary>
    private static bool TakesComponents(ArgumentListSyntax call) =>
        Methods.Contains(call.OpenParenToken.GetPreviousToken().Text);

    private static bool NamesComponent(ArgumentListSyntax call) =>
        call.Arguments.Any(argument => Components.Contains(argument.NameColon?.Name.Identifier.Text));
}
