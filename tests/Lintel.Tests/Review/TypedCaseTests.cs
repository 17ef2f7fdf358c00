using System.Text.Json.Nodes;

namespace Lintel.Tests.Review;

/// <summary>
/// The models of data/typed: each is warned of or refused, unless its meaning is plain and it is solved.
/// </summary>
public class TypedCaseTests
{
    public static TheoryData<string> Names =>
        [
            .. Directory
                .GetFiles(Repository.At("data", "typed"), "*.json")
                .Select(Path.GetFileNameWithoutExtension)
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_is_right_or_says_why_it_may_not_be(string name)
    {
        var given = Read(name);
        var (code, output, error) = await Run(given);
        if (given["refuse"] is JsonArray causes)
        {
            Assert.Equal(2, code);
            Assert.All(causes, cause => Assert.Contains((string)cause, error));
            return;
        }

        var result = JsonNode.Parse(output);
        var warnings = string.Join(' ', result["warnings"]?.AsArray().Select(warning => (string)warning) ?? []);
        if (given["warn"] is JsonArray words && warnings.Length > 0)
        {
            Assert.All(words, word => Assert.Matches($@"\b{word}\b", warnings));
            return;
        }
        Assert.Equal("", warnings);
        AssertExpected(given, result);
    }

    [Theory]
    [InlineData("typed-nodes-nearly-coincide")]
    [InlineData("typed-post-just-misses-rafter")]
    [InlineData("typed-rafter-rounded-node")]
    public async Task Once_mended_it_gives_the_answer_that_was_meant(string name)
    {
        var given = Read(name);
        var result = JsonNode.Parse((await Run(given, "--mend")).Output);
        AssertExpected(given, result);
        Assert.NotEmpty(result["warnings"].AsArray());
        Assert.All(result["warnings"].AsArray(), warning => Assert.StartsWith("Mended: ", (string)warning));
    }

    [Fact]
    public async Task Three_pins_that_are_mended_into_line_are_a_mechanism()
    {
        var (code, _, error) = await Run(Read("typed-three-pins-nearly-in-line"), "--mend");
        Assert.Equal(2, code);
        Assert.Contains("mechanism", error);
    }

    private static JsonNode Read(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.At("data", "typed", name + ".json")));

    private static Task<(int Code, string Output, string Error)> Run(JsonNode given, params string[] flags) =>
        Tool.RunOn(given["input"].ToJsonString(), (string)given["command"][0], [.. flags, "--json"]);

    private static void AssertExpected(JsonNode given, JsonNode result)
    {
        foreach (var (path, expected) in given["expect"].AsObject())
            Assert.Equal((double)expected[0], result.At(path), (double)expected[1]);
    }
}
