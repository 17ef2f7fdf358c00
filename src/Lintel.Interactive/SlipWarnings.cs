using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;

namespace Lintel.Interactive;

/// <summary>Shows, among a cell's outputs, what <see cref="CellReview"/> finds in its code.</summary>
internal static class SlipWarnings
{
    /// <summary>
    /// Displays advice on the likely mistakes in a cell. Call it before the cell runs, or after it has failed to
    /// compile.
    /// </summary>
    /// <param name="review"><see cref="CellReview.Warnings"/> or <see cref="CellReview.Hints"/>.</param>
    /// <returns>Whether there was anything to show.</returns>
    public static bool Show(SubmitCode cell, KernelInvocationContext context, Func<Compilation, List<Advice>> review)
    {
        if (context.HandlingKernel is not CSharpKernel { ScriptState.Script: { } earlierCells })
            return false;
        try
        {
            // This compiles the cell after those that have run, but runs nothing and leaves the kernel as it is.
            var advice = review(earlierCells.ContinueWith(cell.Code).GetCompilation());
            if (advice.Count > 0)
                context.Display(AdviceView.Of(advice));
            return advice.Count > 0;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A fault in the review must never stop a cell from running.
            return false;
        }
    }
}
