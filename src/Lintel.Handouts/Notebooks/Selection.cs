using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>Takes out of a notebook what its reader is not to get, whatever the format.</summary>
internal static partial class Selection
{
    /// <summary>The notebook with only the cells, code and outputs that this export is to show.</summary>
    public static Notebook Of(Notebook notebook, ExportOptions options)
    {
        var cells = new List<Cell>();
        foreach (var cell in notebook.Cells.Where(cell => !IsLeftOut(cell, options)))
        {
            var source = LosesItsCode(cell, options) ? "" : cell.Source;
            cells.Add(cell with { Source = source, Outputs = OutputsKept(cell, options) });
        }
        return notebook with { Cells = cells };
    }

    private static bool IsLeftOut(Cell cell, ExportOptions options)
    {
        if (cell.Has("remove-cell") || (options.Student && cell.Has("solution")))
            return true;

        // A cell that only loads Lintel means nothing outside a notebook.
        return options.Format != ExportFormat.Ipynb && SetupCell.DoesNothingElse(cell);
    }

    private static bool LosesItsCode(Cell cell, ExportOptions options)
    {
        if (cell.Kind != CellKind.Code)
            return false;

        // The code of an exercise says how its answer is found.
        var givesAnswerAway = options.Student && ExerciseCall().IsMatch(cell.Source);
        return options.HideCode || cell.Has("remove-input") || givesAnswerAway;
    }

    private static List<Output> OutputsKept(Cell cell, ExportOptions options)
    {
        if (cell.Has("remove-output"))
            return [];
        var outputs = cell.Outputs.Where(output => !IsBootstrap(output)).ToList();

        // Advice on a slip quotes the code.
        if (LosesItsCode(cell, options))
            outputs.RemoveAll(output => output.IsAdvice());
        return options.Student ? outputs.ConvertAll(WithoutAnswers) : outputs;
    }

    private static Output WithoutAnswers(Output output)
    {
        var forms = output.Data.ToDictionary(form => form.Key, form => AnswerMarks.Remove(form.Value));
        return output with { Data = forms };
    }

    /// <summary>
    /// Whether an output is the script that the stock kernel adds to its first cell, to find its server.
    /// </summary>
    private static bool IsBootstrap(Output output) =>
        output.Best(Output.Html).Content.Contains("dotnet-interactive-this-cell-", StringComparison.Ordinal);

    [GeneratedRegex(@"\bExercise\s*\.\s*(Ask|Variants)\b")]
    private static partial Regex ExerciseCall();
}
