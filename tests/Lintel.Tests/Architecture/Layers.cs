using System.Text.RegularExpressions;

namespace Lintel.Tests.Architecture;

/// <summary>
/// The layers of each project, read from the picture in docs/architecture.md, so that the page stays true.
/// </summary>
internal static class Layers
{
    private static readonly string Page = File.ReadAllText(Repository.At("docs", "architecture.md"));

    /// <summary>The height of each folder of a project: 0 for those of the lowest layer.</summary>
    public static Dictionary<string, int> Of(string project)
    {
        var picture = Regex.Match(
            Page,
            $@"^src/{Regex.Escape(project)}\n(.*?)(\n\n|\n```)",
            RegexOptions.Multiline | RegexOptions.Singleline
        );
        var heights = new Dictionary<string, int>();
        var layers = picture.Groups[1].Value.Split('├').Reverse();
        foreach (var (height, layer) in layers.Index())
        {
            foreach (Match folder in Regex.Matches(layer, @"([\w.]+)/"))
                heights.Add(folder.Groups[1].Value, height);
        }
        return heights;
    }
}
