using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>The reference cases, each named by its folder and file, such as "trusses/hibbeler-two-bar-truss".</summary>
internal static class Cases
{
    public static IEnumerable<string> In(string folder) =>
        Directory
            .GetFiles(Repository.At("data", "cases", folder), "*.json")
            .Select(file => $"{folder}/{Path.GetFileNameWithoutExtension(file)}")
            .Order(StringComparer.Ordinal);

    public static JsonNode Read(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.At("data", "cases", name + ".json")));

    public static Structure Structure(string name) => Lintel.Structure.FromJson(Read(name)["input"].ToJsonString());

    /// <summary>The cases that list a method.</summary>
    public static TheoryData<string> SolvedBy(string method) =>
        [
            .. ((string[])["trusses", "frames", "space", "special-members"])
                .SelectMany(In)
                .Where(name => Read(name)["methods"].AsArray().Any(listed => (string)listed == method)),
        ];
}
