using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel buckle</c>: a plane frame's critical load factors, as a report or as JSON.</summary>
internal static class BuckleCommand
{
    public static Command Create()
    {
        var (modes, json) = (
            new Option<int>("--modes") { Description = "How many factors to find.", DefaultValueFactory = _ => 4 },
            ModelOptions.Json()
        );
        var command = new Command("buckle", "Print the factors on the loads at which a plane frame buckles.")
        {
            modes,
            json,
        };
        var options = new ModelOptions(command);
        command.SetAction(parsed =>
        {
            var buckling = new Buckling(options.Model(parsed), parsed.GetValue(modes));
            parsed.InvocationConfiguration.Output.Write(
                parsed.GetValue(json)
                    ? JsonText.Write(buckling.ToJson())
                    : Render.Text(buckling, options.Display(parsed)) + "\n"
            );
        });
        return command;
    }
}
