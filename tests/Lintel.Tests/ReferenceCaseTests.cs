using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>
/// Runs the published problems of data/cases through the command line, by each method that they list.
/// </summary>
public class ReferenceCaseTests
{
    private static readonly string[] Folders =
    [
        "trusses",
        "frames",
        "refusals",
        "influence",
        "sections",
        "space",
        "special-members",
        "buckling",
    ];

    public static TheoryData<string, string> Runs()
    {
        var runs = new TheoryData<string, string>();
        foreach (var name in Folders.SelectMany(Cases.In))
        foreach (var method in Cases.Read(name)["methods"]?.AsArray().Select(method => (string)method) ?? [""])
            runs.Add(name, method);
        return runs;
    }

    [Theory]
    [MemberData(nameof(Runs))]
    public async Task Gives_the_published_answer(string name, string method)
    {
        var given = Cases.Read(name);
        var command = given["command"].AsArray().Select(word => (string)word).ToArray();
        var (code, output, error) = await Tool.RunOn(
            given["input"].ToJsonString(),
            command[0],
            [.. command[1..], .. method == "" ? [] : new[] { "--method", method }, "--json"]
        );

        if (given["refuse"] is JsonArray words)
        {
            Assert.Equal(2, code);
            Assert.All(words, word => Assert.Contains((string)word, error, StringComparison.OrdinalIgnoreCase));
            return;
        }
        Assert.True(code == 0, error);
        var result = JsonNode.Parse(output);
        foreach (var (path, expected) in given["expect"].AsObject())
            Assert.True(
                Math.Abs(result.At(path) - (double)expected[0]) <= (double)expected[1],
                $"{path} = {result.At(path)}, not {expected}"
            );
    }
}
