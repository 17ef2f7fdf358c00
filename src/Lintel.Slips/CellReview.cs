using Microsoft.CodeAnalysis;

namespace Lintel.Slips;

/// <summary>
/// Finds the slips in one cell of a notebook. A host gives it the cell as a script compilation that follows those of
/// the earlier cells. Nothing is run, and the cell is never changed.
/// </summary>
internal static class CellReview
{
    /// <summary>The slips that the compiler may let through. Show them before the cell runs.</summary>
    public static List<Advice> Warnings(Compilation compilation)
    {
        var cell = new CellCode(compilation);
        return Advice.ByLine(QuietSlips(cell), cell.Text);
    }

    /// <summary>The likely causes of a cell's compiler errors, apart from those in its warnings.</summary>
    public static List<Advice> Hints(Compilation compilation)
    {
        var cell = new CellCode(compilation);
        var warned = QuietSlips(cell);
        List<CellSlip> causes =
        [
            .. DecimalCommas.BehindErrors(cell),
            .. MethodBrackets.BehindErrors(cell),
            .. UnusedValues.BehindErrors(cell),
            .. UnknownNames.BehindErrors(cell),
        ];
        causes.RemoveAll(cause => warned.Exists(warning => warning.Span == cause.Span));
        return Advice.ByLine(causes, cell.Text);
    }

    /// <summary>The hint for errors that come from using Lintel before it is loaded, if these do.</summary>
    public static List<Advice> MissingSetup(IEnumerable<Diagnostic> errors)
    {
        if (UnknownNames.FirstOfLintel(errors) is not { } name)
            return [];
        return [new Advice([CellSlip.Message("slip.setup", name)], "#load \"setup.csx\"")];
    }

    /// <summary>The likely mistakes in a cell that the compiler may let through.</summary>
    private static List<CellSlip> QuietSlips(CellCode cell)
    {
        var commas = DecimalCommas.In(cell);

        // The 5 of "at: 2,5" is no force of its own.
        var components = UnnamedComponents
            .In(cell)
            .Where(component => !commas.Exists(comma => comma.Span.OverlapsWith(component.Span)));
        return
        [
            .. commas,
            .. components,
            .. WholeDivisions.In(cell),
            .. Carets.In(cell),
            .. UnusedValues.In(cell),
            .. MethodBrackets.In(cell),
            .. Backslashes.In(cell),
        ];
    }
}
