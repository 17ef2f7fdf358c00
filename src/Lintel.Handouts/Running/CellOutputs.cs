using System.Collections;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Lintel.Handouts.Running;

/// <summary>Gathers what a kernel reports of one cell into the outputs that a notebook would store.</summary>
internal sealed class CellOutputs
{
    private readonly List<Output> outputs = [];

    /// <summary>Where in the outputs each display with an id is, so that the cell can update it.</summary>
    private readonly Dictionary<string, int> indexById = [];

    public static List<Output> Of(IEnumerable<KernelEvent> events)
    {
        var gathered = new CellOutputs();
        foreach (var happened in events)
            gathered.Add(happened);
        return gathered.outputs;
    }

    private void Add(KernelEvent happened)
    {
        switch (happened)
        {
            case StandardOutputValueProduced printed:
                Print("stdout", TextOf(printed));
                break;
            case StandardErrorValueProduced printed:
                Print("stderr", TextOf(printed));
                break;
            case ErrorProduced error:
                Print("stderr", error.Message ?? TextOf(error));
                break;
            case DisplayEvent shown:
                Show(shown);
                break;
            case CommandFailed failed:
                HintAtSetup(failed);
                outputs.Add(FailureOf(failed));
                break;
        }
    }

    /// <summary>Adds printed text, joining it to the last output if that is on the same stream.</summary>
    private void Print(string stream, string text)
    {
        if (outputs is [.., { Type: OutputType.Stream } last] && last.Name == stream)
            outputs[^1] = Output.Printed(last.Data[Output.Text] + text, stream);
        else
            outputs.Add(Output.Printed(text, stream));
    }

    /// <summary>Adds a display, or replaces the earlier one that has its id.</summary>
    private void Show(DisplayEvent shown)
    {
        var type = shown is ReturnValueProduced ? OutputType.Result : OutputType.Display;
        var output = new Output(type, FormsOf(shown));

        // A new id is recorded with the place that its output is about to take. A known one marks an update.
        if (shown.ValueId is { } id && !indexById.TryAdd(id, outputs.Count))
        {
            outputs[indexById[id]] = output;
            return;
        }

        // A cell that ends in a call of Display returns a handle to what has already been shown.
        if (shown.Value is not DisplayedValue)
            outputs.Add(output);
    }

    /// <summary>
    /// Adds a hint if a cell failed because Lintel is not loaded, and so could not give the hint itself.
    /// </summary>
    private void HintAtSetup(CommandFailed failed)
    {
        if (failed.Exception?.InnerException is not CompilationErrorException errors)
            return;
        if (CellReview.MissingSetup(errors.Diagnostics) is not { Count: > 0 } advice)
            return;
        var hint = AdviceView.Of(advice);
        var forms = new Dictionary<string, string>
        {
            [Output.Html] = Render.Html(hint),
            [Output.Text] = Render.Text(hint),
        };
        outputs.Add(new Output(OutputType.Display, forms));
    }

    private static string TextOf(DisplayEvent printed) =>
        string.Concat(printed.FormattedValues.Select(form => form.Value));

    /// <summary>
    /// A display's content by media type. A number or a list also gets plain text, for formats that cannot use HTML.
    /// </summary>
    private static Dictionary<string, string> FormsOf(DisplayEvent shown)
    {
        var forms = new Dictionary<string, string>();
        foreach (var form in shown.FormattedValues)
            forms.TryAdd(form.MimeType, form.Value);
        var lacksText = forms.ContainsKey(Output.Html) && !forms.ContainsKey(Output.Text);
        if (lacksText && shown.Value is IConvertible or ICollection)
            forms[Output.Text] = shown.Value.ToDisplayString(PlainTextFormatter.MimeType);
        return forms;
    }

    /// <summary>
    /// The output for a failed cell. A failure with no exception is Lintel refusing its input, and is already a plain
    /// message.
    /// </summary>
    private static Output FailureOf(CommandFailed failed)
    {
        if (failed.Exception is null)
            return Output.Failure(Output.Refusal, failed.Message.Trim());
        if (failed.Exception is CodeSubmissionCompilationErrorException)
            return Output.Failure("CompilationError", failed.Message.Trim());
        var name = failed.Exception.GetType().Name;
        return Output.Failure(name, $"{name}: {failed.Exception.Message}");
    }
}
