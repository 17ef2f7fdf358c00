using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>--language en|es</c>.</summary>
internal sealed class LanguageOption : Option<string>
{
    public LanguageOption(string description = "The language of the course.")
        : base("--language")
    {
        Description = description;
        DefaultValueFactory = _ => "en";
        this.AcceptOnlyFromAmong("en", "es");
    }

    public Language Chosen(ParseResult parsed) => parsed.GetValue(this) == "es" ? Language.Spanish : Language.English;

    /// <summary>Prints each message that it is given, in the chosen language.</summary>
    public Action<Message> Reporter(ParseResult parsed) =>
        message => parsed.InvocationConfiguration.Output.WriteLine(message.In(Chosen(parsed)));
}
