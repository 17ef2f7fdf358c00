using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Lintel.Tests;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.At("data", "lintel.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);
    private static readonly string Portal = File.ReadAllText(Repository.At("data", "models", "portal.json"));

    [Fact]
    public void Every_sample_and_every_saved_file_is_valid()
    {
        var topics = Directory.GetDirectories(Repository.At("data", "cases")).Select(Path.GetFileName);
        var cases = topics.SelectMany(Cases.In).Select(name => Cases.Read(name)["input"].ToJsonString());
        var saved = Enumerable.Range(1, 12).Select(seed => RandomStructures.Frame(seed).ToJson());

        Assert.All(cases.Concat(saved).Append(Portal), json => Assert.True(IsValid(json), json));
    }

    [Theory]
    [InlineData("\"hinges\"", "\"hinge\"")]
    [InlineData("\"210 GPa\"", "\"steel\"")]
    [InlineData("\"at\": 2.5,", "")]
    public void A_slip_is_not(string sound, string faulty) => Assert.False(IsValid(Portal.Replace(sound, faulty)));

    [Fact]
    public void It_has_every_key_that_the_readers_allow()
    {
        var files = Directory.GetFiles(Repository.At("src", "Lintel"), "*.cs", SearchOption.AllDirectories);
        var calls = files.SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\.Only\(([^)]*)\)"));
        var inCalls = calls.SelectMany(call => Regex.Matches(call.Value, "\"([A-Za-z]+)\""));
        string[] keys = [.. inCalls.Select(key => key.Groups[1].Value), .. ModelReader.Keys, .. MemberJson.Keys];

        Assert.All(keys, key => Assert.Contains($"\"{key}\":", Text));
    }

    private static bool IsValid(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
