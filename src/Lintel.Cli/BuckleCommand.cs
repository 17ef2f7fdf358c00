using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel buckle</c>: a plane frame's critical load factors, as a report or as JSON.</summary>
internal sealed class BuckleCommand : Command
{
    private readonly Option<int> modes = new("--modes")
    {
        Description = "How many factors to find.",
        DefaultValueFactory = _ => 4,
    };
    private readonly Option<bool> json = ModelOptions.Json();
    private readonly ModelOptions options;

    public BuckleCommand()
        : base("buckle", "Print the factors on the loads at which a plane frame buckles.")
    {
        Add(modes);
        Add(json);
        options = new ModelOptions(this);
        SetAction(parsed => options.Run(parsed, Run));
    }

    private void Run(ParseResult parsed)
    {
        var buckling = new Buckling(options.Model(parsed), parsed.GetValue(modes));
        var report = parsed.GetValue(json) ? JsonText.Write(buckling.ToJson()) : options.Report(parsed, buckling);
        parsed.InvocationConfiguration.Output.Write(report);
    }
}
