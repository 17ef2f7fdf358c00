using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel explain</c>: a model's working as one page, with no notebook.</summary>
internal static class ExplainCommand
{
    public static Command Create()
    {
        var method = ModelOptions.MethodName();
        var output = new Option<string?>("--output", "-o")
        {
            Description = "The HTML page to write. Without it the working is printed as text.",
        };
        var command = new Command("explain", "Write the whole working of a method for a structure.") { method, output };
        var options = new ModelOptions(command);
        command.SetAction(parsed =>
        {
            var (model, display) = (options.Model(parsed), options.Display(parsed));
            var chosen = Method.Named(parsed.GetRequiredValue(method));
            IReadOnlyList<Block> blocks =
            [
                .. Render.Views.Document(new Structure(model), display),
                .. Render.Views.Document(chosen.Work(model), display),
            ];
            if (parsed.GetValue(output) is { } path)
                TextFile.Write(path, HtmlPage.Write(model.Title ?? chosen.Name, blocks, display.Language));
            else
                parsed.InvocationConfiguration.Output.WriteLine(TextOutput.Write(blocks));
        });
        return command;
    }
}
