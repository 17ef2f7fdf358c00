using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Cli;

/// <summary><c>lintel influence</c>: an influence line's ordinates, peaks, zeros and areas.</summary>
internal static class InfluenceCommand
{
    public static Command Create()
    {
        var path = new Option<string>("--path")
        {
            Description = "The members that the load crosses, in order: AB,BC.",
            Required = true,
        };
        var effect = new Option<string>("--of")
        {
            Description = "The effect: reaction:A:fy, displacement:B:uy or member:AB:M:2.5.",
            Required = true,
        };
        var at = new Option<string?>("--at")
        {
            Description = "Distances along the path: 0,1.5,3. The default is the line's ends, corners and peaks.",
        };
        var json = ModelOptions.Json();
        var command = new Command("influence", "Print the effect of a unit downward load as it moves along a path.")
        {
            path,
            effect,
            at,
            json,
        };
        var options = new ModelOptions(command, structure: false);
        command.SetAction(parsed =>
        {
            var line = new Structure(options.Model(parsed)).InfluenceLine(
                Response.Parse(parsed.GetRequiredValue(effect)),
                parsed.GetRequiredValue(path)
            );
            var asked = parsed.GetValue(at)?.Split(',').Select(Distance).ToList();
            var report = new Shown(writer =>
                [.. writer.Show(line), .. asked is null ? [] : InfluenceView.Ordinates(line, asked, writer)]
            );
            parsed.InvocationConfiguration.Output.Write(
                parsed.GetValue(json)
                    ? JsonText.Write(Json(line, asked ?? [.. line.KeyPoints.Select(point => point.At).Distinct()]))
                    : $"{line.Response.Description.In(options.Display(parsed).Language)}\n\n{Render.Text(report, options.Display(parsed))}\n"
            );
        });
        return command;
    }

    private static double Distance(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var distance)
            ? distance
            : throw new LintelException("influence.distance", text);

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
