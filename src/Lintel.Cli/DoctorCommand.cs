using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel doctor</c>: which of the programs that Lintel works with are here.</summary>
internal sealed class DoctorCommand : Command
{
    private readonly LanguageOption language = new();

    public DoctorCommand()
        : base("doctor", "Say which programs are missing, and how to get them.")
    {
        Add(language);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var report = language.Reporter(parsed);
        foreach (var finding in Doctor.Examine())
            report(finding);
    }
}
