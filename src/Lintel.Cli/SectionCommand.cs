using System.CommandLine;
using System.Text.Json.Nodes;

namespace Lintel.Cli;

/// <summary><c>lintel section FILE</c>: the properties, kern, stresses and torsion of a cross-section.</summary>
internal static class SectionCommand
{
    public static Command Create()
    {
        var json = ModelOptions.Json();
        var command = new Command("section", "Print a cross-section's properties, kern, stresses and torsion.")
        {
            json,
        };
        var options = new ModelOptions(command, structure: false);
        command.SetAction(parsed =>
        {
            var file = SectionFile.Read(options.Path(parsed));
            parsed.InvocationConfiguration.Output.Write(
                parsed.GetValue(json)
                    ? JsonText.Write(Results(file))
                    : Render.Text(file, options.Display(parsed)) + "\n"
            );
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
            ["radii"] = new JsonObject
            {
                ["x"] = radii.X,
                ["y"] = radii.Y,
                ["major"] = radii.Major,
                ["minor"] = radii.Minor,
            },
            ["moduli"] = new JsonObject
            {
                ["top"] = moduli.Top,
                ["bottom"] = moduli.Bottom,
                ["left"] = moduli.Left,
                ["right"] = moduli.Right,
            },
            ["kern"] = new JsonObject
            {
                ["area"] = kern.Area,
                ["min"] = Pair(kern.Min),
                ["max"] = Pair(kern.Max),
                ["points"] = new JsonArray([.. kern.Points.Select(Pair)]),
            },
        };
        var stress = file.Stress;
        results["stress"] = new JsonObject { ["max"] = stress?.Max ?? 0, ["min"] = stress?.Min ?? 0 };
        results["compressedArea"] = stress?.CompressedArea ?? 0;
        if (stress?.NeutralAxis is var (x, y, angle))
            results["neutralAxis"] = new JsonObject { ["point"] = Pair((x, y)), ["angle"] = angle };
        try
        {
            results["J"] = file.Section.Torsion().J;
        }
        catch (LintelException refusal)
        {
            results["warnings"] = JsonText.List(refusal.Message);
        }
        return results;
    }
}
