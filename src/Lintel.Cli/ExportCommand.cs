using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel export</c>: runs notebooks and writes them as handouts.</summary>
internal static class ExportCommand
{
    private const int Failed = 1;

    private const double LongestTimeout = 86_400;

    /// <summary>The hidden command by which the exporter starts the process that hosts its kernels.</summary>
    public static Command Host()
    {
        var command = new Command(KernelHost.Verb) { Hidden = true };
        command.SetAction((_, _) => KernelHost.Serve());
        return command;
    }

    public static Command Create()
    {
        var source = new Argument<string>("notebook-or-folder")
        {
            Description = "An .ipynb or .dib notebook, or a folder of them.",
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The folder to write in.",
            DefaultValueFactory = _ => "handouts",
        };
        var format = Choice<ExportFormat>("--format", "What to write. The default is html.");
        var language = CourseCommands.LanguageOption();
        var student = new Option<bool>("--student") { Description = "Leave out solutions and answers altogether." };
        var hideCode = new Option<bool>("--hide-code") { Description = "Leave out the code and keep its outputs." };
        var book = new Option<bool>("--book")
        {
            Description = "Bind all the notebooks into one html, pdf or latex document.",
        };
        var title = new Option<string>("--title")
        {
            Description = "The name of the course, for the index, the book and each handout.",
        };
        var paper = Choice<PaperSize>("--paper", "The size of the page. The default is a4.");
        var browser = new Option<string>("--browser")
        {
            Description = "The Chromium, Chrome or Edge that prints a PDF.",
        };
        var noExecute = new Option<bool>("--no-execute")
        {
            Description = "Run nothing, and use the outputs stored in the notebooks.",
        };
        var timeout = new Option<double>("--timeout")
        {
            Description = "The seconds that one cell may run.",
            DefaultValueFactory = _ => 120,
        };
        var watch = new Option<bool>("--watch")
        {
            Description = "Keep going, and export each notebook again when it is saved.",
        };
        var command = new Command(
            "export",
            "Run notebooks and write them as handouts. This runs their code, so export only what you trust."
        )
        {
            source,
            output,
            format,
            language,
            student,
            hideCode,
            book,
            title,
            paper,
            browser,
            noExecute,
            timeout,
            watch,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var options = new ExportOptions(parsed.GetRequiredValue(source), parsed.GetRequiredValue(output))
                {
                    Format = parsed.GetValue(format),
                    Language = CourseCommands.LanguageOf(parsed, language),
                    Student = parsed.GetValue(student),
                    HideCode = parsed.GetValue(hideCode),
                    Book = parsed.GetValue(book),
                    Title = parsed.GetValue(title),
                    Paper = parsed.GetValue(paper),
                    Browser = parsed.GetValue(browser),
                    Execute = !parsed.GetValue(noExecute),
                    Timeout = parsed.GetValue(timeout) is > 0 and <= LongestTimeout and var seconds
                        ? TimeSpan.FromSeconds(seconds)
                        : throw HandoutWords.Refusal("export.timeout", LongestTimeout),
                };
                var (progress, errors) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
                using var exporter = new Exporter(options, typeof(ExportCommand).Assembly.Location, progress, errors);
                if (parsed.GetValue(watch))
                    await Watcher.Run(exporter, options, progress, errors, cancellation);
                return await exporter.Run(_ => true, cancellation) ? 0 : Failed;
            }
        );
        return command;
    }

    private static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var option = new Option<T>(name) { Description = description };
        option.CompletionSources.Clear();
        return option.AcceptOnlyFromAmong([.. Enum.GetNames<T>().Select(word => word.ToLowerInvariant())]);
    }
}
