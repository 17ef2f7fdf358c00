using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel init</c>: writes the course that ships with the tool into a folder.</summary>
internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("folder") { Description = "Where to write the course." };
    private readonly LanguageOption language = new();

    public InitCommand()
        : base("init", "Write the course's notebooks and data in a folder. Files that you have changed are kept.")
    {
        Add(folder);
        Add(language);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var target = parsed.GetRequiredValue(folder);
        var report = language.Reporter(parsed);
        var written = 0;
        foreach (var part in Directory.EnumerateDirectories(Course.Shipped))
        {
            var copy = Path.Combine(target, Path.GetFileName(part));
            written += Course.Copy(part, copy, language.Chosen(parsed), report);
        }
        Libraries.Supply(Path.Combine(target, Course.Notebooks));
        report(HandoutWords.Message("course.written", written, target));
    }
}
