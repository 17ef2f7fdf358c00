using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>Takes out of a notebook what its reader is not to get, whatever the format.</summary>
internal static partial class Selection
{
    public static Notebook Of(Notebook notebook, ExportOptions options) =>
        notebook with
        {
            Cells =
            [
                .. notebook
                    .Cells.Where(cell => !IsLeftOut(cell, options))
                    .Select(cell =>
                        cell with
                        {
                            Source =
                                cell.Kind == CellKind.Code
                                && (
                                    options.HideCode
                                    || cell.Has("remove-input")
                                    || options.Student && SetsExercise(cell)
                                )
                                    ? ""
                                    : cell.Source,
                            Outputs = cell.Has("remove-output")
                                ? []
                                :
                                [
                                    .. cell
                                        .Outputs.Where(output => !IsBootstrap(output))
                                        .Select(output =>
                                            output with
                                            {
                                                Data = output.Data.ToDictionary(
                                                    form => form.Key,
                                                    form =>
                                                        options.Student ? AnswerMarks.Remove(form.Value) : form.Value
                                                ),
                                            }
                                        ),
                                ],
                        }
                    ),
            ],
        };

    /// <summary>A cell that only loads Lintel means nothing outside a notebook.</summary>
    private static bool IsLeftOut(Cell cell, ExportOptions options) =>
        cell.Has("remove-cell")
        || options.Student && cell.Has("solution")
        || options.Format != ExportFormat.Ipynb
            && Libraries.LoadsSetup(cell)
            && !cell.Source.Replace(Translation.SpeakSpanish, "", StringComparison.Ordinal).Trim().Contains('\n');

    /// <summary>The code of an exercise says how its answer is found.</summary>
    private static bool SetsExercise(Cell cell) => ExerciseCall().IsMatch(cell.Source);

    /// <summary>The script by which the stock kernel's first output looks for its server.</summary>
    private static bool IsBootstrap(Output output) =>
        output.Best(Output.Html).Content.Contains("dotnet-interactive-this-cell-", StringComparison.Ordinal);

    [GeneratedRegex(@"\bExercise\s*\.\s*(Ask|Variants)\b")]
    private static partial Regex ExerciseCall();
}
