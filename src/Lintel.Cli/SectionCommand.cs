using System.CommandLine;
using System.Text.Json.Nodes;

namespace Lintel.Cli;

/// <summary><c>lintel section FILE</c>: the properties, kern, stresses and torsion of a cross-section.</summary>
internal sealed class SectionCommand : Command
{
    private readonly Option<bool> json = ModelOptions.Json();
    private readonly ModelOptions options;

    public SectionCommand()
        : base("section", "Print a cross-section's properties, kern, stresses and torsion.")
    {
        Add(json);
        options = new ModelOptions(this, structure: false);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var file = SectionFile.Read(options.Path(parsed));
        var report = parsed.GetValue(json) ? JsonText.Write(Results(file)) : options.Report(parsed, file);
        parsed.InvocationConfiguration.Output.Write(report);
    }

    /// <summary>A point as [x, y]. Adding 0.0 turns a negative zero into a plain one.</summary>
    private static JsonArray Pair((double X, double Y) point) => [point.X + 0.0, point.Y + 0.0];

    /// <summary>
    /// A section's properties, kern, stresses and torsion constant J, as JSON. Where J cannot be found, a warning says
    /// why and the rest still stands.
    /// </summary>
    private static JsonObject Results(SectionFile file)
    {
        var results = PropertiesOf(file.Section.Properties());
        results["kern"] = KernOf(file.Section.Kern());

        var stress = file.Stress;
        results["stress"] = new JsonObject { ["max"] = stress?.Max ?? 0, ["min"] = stress?.Min ?? 0 };
        results["compressedArea"] = stress?.CompressedArea ?? 0;
        if (stress?.NeutralAxis is { } axis)
            results["neutralAxis"] = new JsonObject { ["point"] = Pair((axis.X, axis.Y)), ["angle"] = axis.Angle };
        var warnings = file.Section.Warnings.Select(warning => warning.ToString()).ToList();
        try
        {
            results["J"] = file.Section.Torsion().J;
        }
        catch (LintelException refusal)
        {
            warnings.Add(refusal.Message);
        }
        if (warnings.Count > 0)
            results["warnings"] = JsonText.List(warnings);
        return results;
    }

    private static JsonObject PropertiesOf(SectionProperties properties)
    {
        var (x, y, major, minor) = properties.Radii;
        var (top, bottom, left, right) = properties.Moduli;
        return new JsonObject
        {
            ["area"] = properties.Area,
            ["centroid"] = Pair(properties.Centroid),
            ["Ixx"] = properties.Ixx,
            ["Iyy"] = properties.Iyy,
            ["Ixy"] = properties.Ixy,
            ["I1"] = properties.I1,
            ["I2"] = properties.I2,
            ["principalAngle"] = properties.PrincipalAngle,
            ["radii"] = JsonText.Object(("x", x), ("y", y), ("major", major), ("minor", minor)),
            ["moduli"] = JsonText.Object(("top", top), ("bottom", bottom), ("left", left), ("right", right)),
        };
    }

    private static JsonObject KernOf(Kern kern) =>
        new()
        {
            ["area"] = kern.Area,
            ["min"] = Pair(kern.Min),
            ["max"] = Pair(kern.Max),
            ["points"] = new JsonArray([.. kern.Points.Select(Pair)]),
        };
}
