using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Cli;

/// <summary><c>lintel influence</c>: an influence line's ordinates, peaks, zeros and areas.</summary>
internal sealed class InfluenceCommand : Command
{
    private readonly Option<string> path = new("--path")
    {
        Description = "The members that the load crosses, in order: AB,BC.",
        Required = true,
    };
    private readonly Option<string> effect = new("--of")
    {
        Description = "The effect: reaction:A:fy, displacement:B:uy or member:AB:M:2.5.",
        Required = true,
    };
    private readonly Option<string?> at = new("--at")
    {
        Description = "Distances along the path: 0,1.5,3. The default is the line's ends, corners and peaks.",
    };
    private readonly Option<bool> json = ModelOptions.Json();
    private readonly ModelOptions options;

    public InfluenceCommand()
        : base("influence", "Print the effect of a unit downward load as it moves along a path.")
    {
        Add(path);
        Add(effect);
        Add(at);
        Add(json);
        options = new ModelOptions(this, structure: false);
        SetAction(parsed => options.Run(parsed, Run));
    }

    private void Run(ParseResult parsed)
    {
        var structure = options.Structure(parsed);
        var response = Response.Parse(parsed.GetRequiredValue(effect));
        var line = structure.InfluenceLine(response, parsed.GetRequiredValue(path));
        var asked = parsed.GetValue(at)?.Split(',').Select(ParseDistance).ToList();
        var report = parsed.GetValue(json)
            ? JsonText.Write(Json(line, asked ?? KeyDistances(line)))
            : Report(line, asked, options.Display(parsed));
        parsed.InvocationConfiguration.Output.Write(report);
    }

    /// <summary>The effect in words, the line's own display, and the ordinates that were asked for, if any.</summary>
    private static string Report(InfluenceLine line, List<double>? asked, DisplayOptions display)
    {
        IEnumerable<Block> Blocks(Writer writer)
        {
            var ordinates = asked is null ? [] : InfluenceView.Ordinates(line, asked, writer);
            return [.. writer.Show(line), .. ordinates];
        }

        var description = line.Response.Description.In(display.Language);
        return $"{description}\n\n{Render.Text(new Shown(Blocks), display)}\n";
    }

    /// <summary>The distances along the path of the line's ends, corners and peaks.</summary>
    private static List<double> KeyDistances(InfluenceLine line) =>
        [.. line.KeyPoints.Select(point => point.At).Distinct()];

    private static double ParseDistance(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var distance)
            ? distance
            : throw new LintelException("influence.distance", text);

    /// <summary>
    /// The line as JSON. "before" has the ordinates just before the distances, which differ where the line jumps.
    /// </summary>
    private static JsonObject Json(InfluenceLine line, List<double> distances) =>
        new()
        {
            ["at"] = List(distances),
            ["ordinates"] = List(distances.Select(line.At)),
            ["before"] = List(distances.Select(line.Before)),
            ["length"] = line.Length,
            ["max"] = Object(("at", line.Max.At), ("value", line.Max.Value)),
            ["min"] = Object(("at", line.Min.At), ("value", line.Min.Value)),
            ["zeros"] = List(line.Zeros),
            ["area"] = Object(("positive", line.PositiveArea), ("negative", line.NegativeArea)),
        };
}
