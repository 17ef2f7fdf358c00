using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel export</c>: runs notebooks and writes them as handouts.</summary>
internal sealed class ExportCommand : Command
{
    private const int Failed = 1;

    /// <summary>A day, in seconds.</summary>
    private const double LongestTimeout = 86_400;

    private readonly Argument<string> source = new("notebook-or-folder")
    {
        Description = "An .ipynb or .dib notebook, or a folder of them.",
    };
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The folder to write in.",
        DefaultValueFactory = _ => "handouts",
    };
    private readonly Option<ExportFormat> format = Choice<ExportFormat>(
        "--format",
        "What to write. The default is html."
    );
    private readonly LanguageOption language = new();
    private readonly Option<bool> student = Flag("--student", "Leave out solutions and answers altogether.");
    private readonly Option<bool> hideCode = Flag("--hide-code", "Leave out the code and keep its outputs.");
    private readonly Option<bool> book = Flag("--book", "Bind all the notebooks into one html, pdf or latex document.");
    private readonly Option<string> title = new("--title")
    {
        Description = "The name of the course, for the index, the book and each handout.",
    };
    private readonly Option<PaperSize> paper = Choice<PaperSize>("--paper", "The size of the page. The default is a4.");
    private readonly Option<string> browser = new("--browser")
    {
        Description = "The Chromium, Chrome or Edge that prints a PDF.",
    };
    private readonly Option<bool> noExecute = Flag(
        "--no-execute",
        "Run nothing, and use the outputs stored in the notebooks."
    );
    private readonly Option<double> timeout = new("--timeout")
    {
        Description = "The seconds that one cell may run.",
        DefaultValueFactory = _ => 120,
    };
    private readonly Option<bool> watch = Flag(
        "--watch",
        "Keep going, and export each notebook again when it is saved."
    );

    public ExportCommand()
        : base(
            "export",
            "Run notebooks and write them as handouts. This runs their code, so export only what you trust."
        )
    {
        Add(source);
        Option[] all =
        [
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
        ];
        foreach (var option in all)
            Add(option);
        SetAction(Run);
    }

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    /// <summary>An option that takes the name of one of an enum's values, in lower case.</summary>
    private static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var option = new Option<T>(name) { Description = description };
        option.CompletionSources.Clear();
        return option.AcceptOnlyFromAmong([.. Enum.GetNames<T>().Select(word => word.ToLowerInvariant())]);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var options = OptionsOf(parsed);
        var progress = parsed.InvocationConfiguration.Output;
        var errors = parsed.InvocationConfiguration.Error;
        using var exporter = new Exporter(options, typeof(ExportCommand).Assembly.Location, progress, errors);
        if (parsed.GetValue(watch))
            await new Watcher(exporter, options, progress, errors).Run(cancellation);
        // The filter passes every notebook.
        var allWritten = await exporter.Run(_ => true, cancellation);
        return allWritten ? 0 : Failed;
    }

    /// <summary>The command line's choices, as the exporter takes them.</summary>
    private ExportOptions OptionsOf(ParseResult parsed)
    {
        var seconds = parsed.GetValue(timeout);
        if (seconds is not (> 0 and <= LongestTimeout))
            throw HandoutWords.Refusal("export.timeout", LongestTimeout);
        return new ExportOptions(parsed.GetRequiredValue(source), parsed.GetRequiredValue(output))
        {
            Format = parsed.GetValue(format),
            Language = language.Chosen(parsed),
            Student = parsed.GetValue(student),
            HideCode = parsed.GetValue(hideCode),
            Book = parsed.GetValue(book),
            Title = parsed.GetValue(title),
            Paper = parsed.GetValue(paper),
            Browser = parsed.GetValue(browser),
            Execute = !parsed.GetValue(noExecute),
            Timeout = TimeSpan.FromSeconds(seconds),
        };
    }
}
