using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel solve</c>: a model's answers, as a report or as JSON.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Option<string> method = ModelOptions.MethodName();
    private readonly Option<bool> json = ModelOptions.Json();
    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "Also save the results as tables, to an .xlsx workbook or to .csv files.",
    };
    private readonly ModelOptions options;

    public SolveCommand()
        : base("solve", "Print a structure's reactions, displacements and internal forces.")
    {
        Add(method);
        Add(json);
        Add(output);
        options = new ModelOptions(this);
        SetAction(parsed => options.Run(parsed, Run));
    }

    private void Run(ParseResult parsed)
    {
        var chosen = Method.Named(parsed.GetRequiredValue(method));
        var solution = chosen.Solve(options.Model(parsed));
        if (parsed.GetValue(output) is { } path)
            solution.Save(path);
        var report = parsed.GetValue(json)
            ? JsonText.Write(SolutionWriter.Write(solution, ModelReview.Of(solution)))
            : options.Report(parsed, solution);
        parsed.InvocationConfiguration.Output.Write(report);
    }
}
