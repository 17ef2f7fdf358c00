using System.CommandLine;
using System.Text;

namespace Lintel.Cli;

/// <summary>The entry point: gathers the commands and turns a refusal into exit code 2.</summary>
internal static class Program
{
    private const int Refused = 2;

    private static Task<int> Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return Run(args, Console.Out, Console.Error);
    }

    /// <summary>Runs one command line. Commands write to the given streams, so that tests can run them in-process.</summary>
    public static async Task<int> Run(string[] args, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Lintel shows the working of structural analysis.")
        {
            SolveCommand.Create(),
            ExplainCommand.Create(),
            InfluenceCommand.Create(),
            BuckleCommand.Create(),
            SectionCommand.Create(),
            ExportCommand.Create(),
            ExportCommand.Host(),
            CourseCommands.Notebook(),
            CourseCommands.Init(),
            CourseCommands.Doctor(),
        };
        var parsed = root.Parse(args);
        try
        {
            var code = await parsed.InvokeAsync(
                new()
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            return parsed.Errors.Count > 0 ? Refused : code;
        }
        catch (LintelException refusal)
        {
            await error.WriteLineAsync(refusal.Message);
            return Refused;
        }
    }
}
