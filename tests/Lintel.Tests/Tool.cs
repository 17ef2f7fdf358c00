using System.Text.Json.Nodes;
using Lintel.Cli;

namespace Lintel.Tests;

/// <summary>Runs the lintel command in-process.</summary>
internal static class Tool
{
    public static async Task<(int Code, string Output, string Error)> Run(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        var code = await Program.Run(args, output, error);
        return (code, output.ToString(), error.ToString());
    }

    /// <summary>Runs a verb on a file that holds the given text.</summary>
    public static async Task<(int Code, string Output, string Error)> RunOn(
        string text,
        string verb,
        params string[] options
    )
    {
        var folder = Directory.CreateTempSubdirectory("lintel-");
        try
        {
            var file = Path.Combine(folder.FullName, "model.json");
            await File.WriteAllTextAsync(file, text);
            return await Run([verb, file, .. options]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The number at a dotted path, such as reactions.A.fy or ordinates.2.</summary>
    public static double At(this JsonNode json, string path) =>
        path.Split('.')
            .Aggregate(json, (node, key) =>
                (node is JsonArray list ? list[int.Parse(key, null)] : node[key])
                ?? throw new KeyNotFoundException(path)
            )
            .GetValue<double>();
}
