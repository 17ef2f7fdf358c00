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

    /// <summary>Runs one command line. Commands write to these streams, so tests can run them in-process.</summary>
    public static async Task<int> Run(string[] args, TextWriter output, TextWriter error)
    {
        var parsed = AllCommands().Parse(args);
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        try
        {
            var code = await parsed.InvokeAsync(configuration);
            return parsed.Errors.Count > 0 ? Refused : code;
        }
        catch (LintelException refusal)
        {
            await error.WriteLineAsync(refusal.Message);
            return Refused;
        }
    }

    private static RootCommand AllCommands() =>
        new("Lintel shows the working of structural analysis.")
        {
            new SolveCommand(),
            new ExplainCommand(),
            new InfluenceCommand(),
            new BuckleCommand(),
            new SectionCommand(),
            new ExportCommand(),
            new HostCommand(),
            new NotebookCommand(),
            new InitCommand(),
            new DoctorCommand(),
        };
}
