using System.Text.Json;
using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>
/// Answers a question about a file, as JSON. A question is a command line without its file, or starts with "api" where
/// no command gives the result.
/// </summary>
internal static class Questions
{
    public static async Task<JsonNode> Answer(string question, string path)
    {
        var words = question.Split(' ');
        if (words[0] == "api")
            return AskTheLibrary(words[1..], Structure.Read(path));

        var (code, output, error) = await Tool.Run([words[0], path, .. words[1..], "--json"]);
        Assert.True(code == 0, $"{question}: {error}");
        return JsonNode.Parse(output);
    }

    private static JsonNode AskTheLibrary(string[] words, Structure structure)
    {
        var answer = words switch
        {
            ["combination", var name] => EndMoments(structure, name),
            ["envelope"] => Envelopes(structure),
            ["utilisation"] => Checks(structure),
            ["size"] => Sizes(structure),
            _ => throw new ArgumentException($"There is no question '{string.Join(' ', words)}'.", nameof(words)),
        };
        return JsonSerializer.SerializeToNode(answer);
    }

    private static Dictionary<string, object> EndMoments(Structure structure, string combination)
    {
        var moment = structure.Solve(combination).Moment;
        return structure.MemberNames.ToDictionary(
            name => name,
            object (name) => new { moment[name].Start, moment[name].End }
        );
    }

    private static object Envelopes(Structure structure)
    {
        var envelope = structure.Envelope();
        return new
        {
            Axial = Extremes(envelope.Axial),
            Shear = Extremes(envelope.Shear),
            Moment = Extremes(envelope.Moment),
            Deflection = Extremes(envelope.Deflection),
        };

        object Extremes(EnvelopeDiagram diagram) =>
            structure.MemberNames.ToDictionary(
                name => name,
                name => new { Max = diagram[name].Max.Value, Min = diagram[name].Min.Value }
            );
    }

    private static Dictionary<string, object> Checks(Structure structure)
    {
        var utilisation = structure.Utilisation();
        return structure.MemberNames.ToDictionary(
            name => name,
            object (name) => new { utilisation[name].Ratio, utilisation[name].Chi }
        );
    }

    private static object Sizes(Structure structure)
    {
        var sizing = structure.Size();
        return new { sizing.Profiles, sizing.Mass };
    }
}
