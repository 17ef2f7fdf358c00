using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Lintel.Tests;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.At("data", "lintel.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Fact]
    public void Every_sample_and_every_saved_file_is_valid()
    {
        var cases = Directory
            .GetDirectories(Repository.At("data", "cases"))
            .Select(Path.GetFileName)
            .SelectMany(Cases.In)
            .Select(name => Cases.Read(name)["input"].ToJsonString());
        var saved = Enumerable.Range(1, 12).Select(seed => RandomStructures.Frame(seed).ToJson());

        Assert.All(cases.Concat(saved).Append(File.ReadAllText(Repository.At("data", "models", "portal.json"))), json =>
            Assert.True(IsValid(json), json)
        );
    }

    [Theory]
    [InlineData("\"hinges\"", "\"hinge\"")]
    [InlineData("\"210 GPa\"", "\"steel\"")]
    [InlineData("\"at\": 2.5,", "")]
    public void A_slip_is_not(string sound, string faulty) =>
        Assert.False(IsValid(File.ReadAllText(Repository.At("data", "models", "portal.json")).Replace(sound, faulty)));

    [Fact]
    public void It_has_every_key_that_the_readers_allow()
    {
        var source = Directory
            .GetFiles(Repository.At("src", "Lintel"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\.Only\(([^)]*)\)"));

        Assert.All(source.SelectMany(call => Regex.Matches(call.Value, "\"[A-Za-z]+\"")), key =>
            Assert.Contains($"{key.Value}:", Text)
        );
    }

    private static bool IsValid(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
