using System.CommandLine;

namespace Lintel.Cli;

/// <summary><c>lintel explain</c>: a model's working as one page, with no notebook.</summary>
internal sealed class ExplainCommand : Command
{
    private readonly Option<string> method = ModelOptions.MethodName();
    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "The HTML page to write. Without it the working is printed as text.",
    };
    private readonly ModelOptions options;

    public ExplainCommand()
        : base("explain", "Write the whole working of a method for a structure.")
    {
        Add(method);
        Add(output);
        options = new ModelOptions(this);
        SetAction(parsed => options.Run(parsed, Run));
    }

    private void Run(ParseResult parsed)
    {
        var model = options.Model(parsed);
        var display = options.Display(parsed);
        var chosen = Method.Named(parsed.GetRequiredValue(method));
        var drawing = Render.Views.Document(new Structure(model), display);
        var working = Render.Views.Document(chosen.Work(model), display);
        var blocks = ModelWarnings.Gathered([.. drawing, .. working]);
        if (parsed.GetValue(output) is { } path)
            OutputFile.Write(path, HtmlPage.Write(model.Title ?? chosen.Name, blocks, display.Language));
        else
            parsed.InvocationConfiguration.Output.WriteLine(TextOutput.Write(blocks));
    }
}
