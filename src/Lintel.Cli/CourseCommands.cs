using System.CommandLine;
using System.Runtime.InteropServices;

namespace Lintel.Cli;

/// <summary><c>lintel init</c>, <c>lintel notebook</c> and <c>lintel doctor</c>: getting the course and opening it.</summary>
internal static class CourseCommands
{
    public static Option<string> LanguageOption() =>
        new Option<string>("--language")
        {
            Description = "The language of the course.",
            DefaultValueFactory = _ => "en",
        }.AcceptOnlyFromAmong("en", "es");

    public static Language LanguageOf(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) == "es" ? Language.Spanish : Language.English;

    public static Command Init()
    {
        var folder = new Argument<string>("folder") { Description = "Where to write the course." };
        var language = LanguageOption();
        var command = new Command(
            "init",
            "Write the course's notebooks and data in a folder. Files that you have changed are kept."
        )
        {
            folder,
            language,
        };
        command.SetAction(parsed =>
        {
            var (target, report) = (parsed.GetRequiredValue(folder), Reporter(parsed, language));
            var written = Directory
                .EnumerateDirectories(Course.Shipped)
                .Sum(part =>
                    Course.Copy(
                        part,
                        Path.Combine(target, Path.GetFileName(part)),
                        LanguageOf(parsed, language),
                        report
                    )
                );
            Libraries.Supply(Path.Combine(target, Course.Notebooks));
            report(HandoutWords.Message("course.written", written, target));
        });
        return command;
    }

    public static Command Notebook()
    {
        var folder = new Argument<string>("folder")
        {
            Description = "The folder of notebooks.",
            DefaultValueFactory = _ => Directory.Exists(Course.Notebooks) ? Course.Notebooks : ".",
        };
        var language = LanguageOption();
        var prepare = new Option<bool>("--prepare")
        {
            Description = "Install the kernel and the libraries, and do not start Jupyter.",
        };
        var jupyter = new Argument<string[]>("jupyter-options")
        {
            Description = "Options for Jupyter, after the folder and --, such as --no-browser.",
        };
        var command = new Command(
            "notebook",
            "Open the course in Jupyter, with a C# kernel that only this computer can reach."
        )
        {
            folder,
            language,
            prepare,
            jupyter,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var report = Reporter(parsed, language);
                var server = parsed.GetValue(prepare)
                    ? null
                    : Jupyter.Server ?? throw HandoutWords.Refusal("jupyter.none");
                var course = Course.In(LanguageOf(parsed, language), parsed.GetRequiredValue(folder), report);
                Libraries.Supply(course);
                await Jupyter.Prepare(report, cancellation);
                report(HandoutWords.Message("kernel.ready", course));
                return server is null ? 0 : await Serve(server, course, parsed.GetValue(jupyter) ?? [], cancellation);
            }
        );
        return command;
    }

    public static Command Doctor()
    {
        var language = LanguageOption();
        var command = new Command("doctor", "Say which programs are missing, and how to get them.") { language };
        command.SetAction(parsed => Handouts.Setup.Doctor.Examine().ToList().ForEach(Reporter(parsed, language)));
        return command;
    }

    /// <summary>Ctrl+C is left to Jupyter, which asks before it stops. Any other request to end is passed on to it.</summary>
    private static async Task<int> Serve(string server, string course, string[] options, CancellationToken cancellation)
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
            return (await Programs.Run(Jupyter.Serving(server, course, options), ending.Token)).Code;
        }
        catch (OperationCanceledException)
        {
            return 0;
        }
    }

    private static Action<Message> Reporter(ParseResult parsed, Option<string> language) =>
        message => parsed.InvocationConfiguration.Output.WriteLine(message.In(LanguageOf(parsed, language)));
}
