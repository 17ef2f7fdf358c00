using System.CommandLine;

namespace Lintel.Cli;

/// <summary>The argument and options that the commands on a model file share.</summary>
internal sealed class ModelOptions
{
    private readonly Argument<string> file = new("FILE") { Description = "The model file." };
    private readonly Option<string?> loadCase = new("--case")
    {
        Description = "Use only the loads of this case. By default all loads act together.",
    };
    private readonly Option<bool> mend = new("--mend")
    {
        Description = "Merge, straighten and divide where the geometry just misses, and list what was done.",
    };
    private readonly LanguageOption language = new("The language of the report.");
    private readonly Option<int> digits = new("--digits")
    {
        Description = "Significant figures in the report.",
        DefaultValueFactory = _ => new DisplayOptions().Digits,
    };
    private readonly Option<bool> exact = new("--exact") { Description = "Show simple fractions and surds as such." };
    private readonly Option<bool> clockwise = new("--clockwise")
    {
        Description = "Show clockwise end moments as positive.",
    };

    /// <summary>What the reader of the file had doubts about, such as a sheet that it skipped.</summary>
    private IReadOnlyList<Remark> remarksOnFile = [];

    /// <param name="structure">Whether to offer the options that only a structure has a use for.</param>
    public ModelOptions(Command command, bool structure = true)
    {
        command.Add(file);
        Option[] offered = structure ? [loadCase, mend, language, digits, exact, clockwise] : [language, digits, exact];
        foreach (var option in offered)
            command.Add(option);
    }

    public static Option<bool> Json() =>
        new("--json") { Description = "Print one JSON object in place of the report." };

    public static Option<string> MethodName() =>
        new("--method")
        {
            Description = $"One of: {string.Join(", ", Method.All.Select(method => method.Name))}.",
            DefaultValueFactory = _ => Method.All[0].Name,
        };

    /// <summary>Runs a command. Its refusal, as of a mechanism, also names what was skipped in the file.</summary>
    public void Run(ParseResult parsed, Action<ParseResult> command)
    {
        try
        {
            command(parsed);
        }
        catch (LintelException refusal) when (remarksOnFile.Count > 0)
        {
            throw TableModel.WithDoubts(refusal, remarksOnFile.Select(remark => remark.Text));
        }
    }

    public string Path(ParseResult parsed) => parsed.GetRequiredValue(file);

    /// <summary>The model as the file has it, or mended, with all its loads.</summary>
    public Structure Structure(ParseResult parsed)
    {
        var structure = Lintel.Structure.Read(Path(parsed));
        remarksOnFile = structure.Model.Remarks;
        return parsed.GetValue(mend) ? structure.Mend() : structure;
    }

    /// <summary>The model to solve, under the chosen case.</summary>
    public Model Model(ParseResult parsed) => Structure(parsed).Model.ToSolve(parsed.GetValue(loadCase));

    /// <summary>A result's display, as lines of text.</summary>
    public string Report(ParseResult parsed, object result) => Render.Text(result, Display(parsed)) + "\n";

    public DisplayOptions Display(ParseResult parsed) =>
        new()
        {
            Language = language.Chosen(parsed),
            Digits = parsed.GetValue(digits),
            Exact = parsed.GetValue(exact),
            EndMoments = parsed.GetValue(clockwise) ? EndMoments.Clockwise : EndMoments.CounterClockwise,
        };
}
