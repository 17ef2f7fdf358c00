using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel solve</c>: a model's answers, as a report or as JSON.</summary>
internal static class SolveCommand
{
    public static Command Create()
    {
        var (method, json) = (ModelOptions.MethodName(), ModelOptions.Json());
        var output = new Option<string?>("--output", "-o")
        {
            Description = "Also save the results as tables, to an .xlsx workbook or to .csv files.",
        };
        var command = new Command("solve", "Print a structure's reactions, displacements and internal forces.")
        {
            method,
            json,
            output,
        };
        var options = new ModelOptions(command);
        command.SetAction(parsed =>
        {
            var solution = Method.Named(parsed.GetRequiredValue(method)).Solve(options.Model(parsed));
            if (parsed.GetValue(output) is { } path)
                solution.Save(path);
            parsed.InvocationConfiguration.Output.Write(
                parsed.GetValue(json)
                    ? JsonText.Write(SolutionWriter.Write(solution))
                    : Render.Text(solution, options.Display(parsed)) + "\n"
            );
        });
        return command;
    }
}
