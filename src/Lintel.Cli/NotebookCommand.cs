using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Lintel.Cli;

/// <summary><c>lintel notebook</c>: prepares the kernel and opens the course in Jupyter.</summary>
internal sealed class NotebookCommand : Command
{
    private readonly Argument<string> folder = new("folder")
    {
        Description = "The folder of notebooks.",
        DefaultValueFactory = _ => Directory.Exists(Course.Notebooks) ? Course.Notebooks : ".",
    };
    private readonly LanguageOption language = new();
    private readonly Option<bool> prepareOnly = new("--prepare")
    {
        Description = "Install the kernel and the libraries, and do not start Jupyter.",
    };
    private readonly Argument<string[]> jupyterOptions = new("jupyter-options")
    {
        Description = "Options for Jupyter, after the folder and --, such as --no-browser.",
    };

    public NotebookCommand()
        : base("notebook", "Open the course in Jupyter, with a C# kernel that only this computer can reach.")
    {
        Add(folder);
        Add(language);
        Add(prepareOnly);
        Add(jupyterOptions);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(prepareOnly))
        {
            await Prepare(parsed, cancellation);
            return 0;
        }

        // Jupyter is looked for first, so that nothing is downloaded in vain.
        var server = Jupyter.Server ?? throw HandoutWords.Refusal("jupyter.none");
        var course = await Prepare(parsed, cancellation);
        return await Serve(Jupyter.Serving(server, course, parsed.GetValue(jupyterOptions) ?? []), cancellation);
    }

    /// <summary>Puts Lintel's libraries beside the notebooks, and installs the C# kernel.</summary>
    /// <returns>The folder of notebooks to open.</returns>
    private async Task<string> Prepare(ParseResult parsed, CancellationToken cancellation)
    {
        var report = language.Reporter(parsed);
        var course = Course.In(language.Chosen(parsed), parsed.GetRequiredValue(folder), report);
        Libraries.Supply(course);
        await Jupyter.Prepare(report, cancellation);
        report(HandoutWords.Message("kernel.ready", course));
        return course;
    }

    /// <summary>
    /// Runs Jupyter until it ends, and returns its exit code. Ctrl+C is left to Jupyter, which asks before it stops; a
    /// SIGTERM stops it.
    /// </summary>
    private static async Task<int> Serve(ProcessStartInfo jupyter, CancellationToken cancellation)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
        {
            signal.Cancel = true;
            ending.Cancel();
        });
        try
        {
            var ended = await Programs.Run(jupyter, ending.Token);
            return ended.Code;
        }
        catch (OperationCanceledException)
        {
            return 0;
        }
    }
}
