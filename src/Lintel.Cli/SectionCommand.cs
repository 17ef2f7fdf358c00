using System.CommandLine;
using System.Text.Json.Nodes;
using Lintel.Display;
using Lintel.Sections;

namespace Lintel.Cli;

/// <summary><c>lintel section FILE</c>: the properties, kern, stresses and torsion of a cross-section.</summary>
internal static class SectionCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "A section file." };
        var json = new Option<bool>("--json") { Description = "Print the results as one JSON object." };
        var command = new Command("section", "Analyse a cross-section: properties, kern, stresses and torsion.") { file, json };
        command.SetAction(parsed =>
        {
            var read = SectionFile.Read(parsed.GetRequiredValue(file));
            parsed.InvocationConfiguration.Output.WriteLine(parsed.GetValue(json) ? Results(read).ToJsonString() : Render.Text(read));
        });
        return command;
    }

    private static JsonArray Pair((double X, double Y) point) => [point.X + 0.0, point.Y + 0.0];

    private static JsonObject Results(SectionFile file)
    {
        var (properties, kern) = (file.Section.Properties(), file.Section.Kern());
        var (radii, moduli) = (properties.Radii, properties.Moduli);
        var results = new JsonObject
        {
            ["area"] = properties.Area,
            ["centroid"] = Pair(properties.Centroid),
            ["Ixx"] = properties.Ixx,
            ["Iyy"] = properties.Iyy,
            ["Ixy"] = properties.Ixy,
            ["I1"] = properties.I1,
            ["I2"] = properties.I2,
            ["principalAngle"] = properties.PrincipalAngle,
            ["radii"] = new JsonObject { ["x"] = radii.X, ["y"] = radii.Y, ["major"] = radii.Major, ["minor"] = radii.Minor },
            ["moduli"] = new JsonObject { ["top"] = moduli.Top, ["bottom"] = moduli.Bottom, ["left"] = moduli.Left, ["right"] = moduli.Right },
            ["J"] = file.Section.Torsion().J,
            ["kern"] = new JsonObject { ["area"] = kern.Area, ["min"] = Pair(kern.Min), ["max"] = Pair(kern.Max), ["points"] = new JsonArray([.. kern.Points.Select(Pair)]) },
        };
        var stress = file.Stress;
        results["stress"] = new JsonObject { ["max"] = stress?.Max ?? 0, ["min"] = stress?.Min ?? 0 };
        results["compressedArea"] = stress?.CompressedArea ?? 0;
        if (stress?.NeutralAxis is var (x, y, angle))
            results["neutralAxis"] = new JsonObject { ["point"] = Pair((x, y)), ["angle"] = angle };
        return results;
    }
}
