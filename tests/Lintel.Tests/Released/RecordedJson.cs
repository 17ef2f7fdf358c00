using System.Text.Json;
using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>Compares JSON with what a release recorded, to round-off.</summary>
internal static class RecordedJson
{
    private const double RelativeRoundOff = 1e-8;

    /// <summary>What round-off may leave in place of a zero, given the size of the numbers in these files.</summary>
    private const double RoundOffAtZero = 1e-10;

    /// <summary>A section's J comes from an adaptive mesh, which round-off can change. This is its accuracy.</summary>
    private const double TorsionAccuracy = 2.5e-4;

    /// <summary>Everything recorded is still there with its value. New keys may have joined it.</summary>
    public static void AssertKept(JsonNode recorded, JsonNode actual)
    {
        var differences = new List<string>();
        Compare(recorded, actual, differences);
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    public static void AssertSame(JsonNode recorded, JsonNode actual)
    {
        AssertKept(recorded, actual);
        AssertKept(actual, recorded);
    }

    private static void Compare(JsonNode recorded, JsonNode actual, List<string> differences)
    {
        if (recorded is JsonObject recordedKeys && actual is JsonObject actualKeys)
        {
            foreach (var (key, value) in recordedKeys)
            {
                if (actualKeys.ContainsKey(key))
                    Compare(value, actualKeys[key], differences);
                else
                    differences.Add($"{recorded.GetPath()}: only one side has the key '{key}'.");
            }
        }
        else if (AreAsManyWarnings(recorded, actual))
            return;
        else if (recorded is JsonArray recordedList && actual is JsonArray list && recordedList.Count == list.Count)
        {
            for (var index = 0; index < list.Count; index++)
                Compare(recordedList[index], list[index], differences);
        }
        else if (!AreEqual(recorded, actual))
        {
            var path = (recorded ?? actual).GetPath();
            differences.Add($"{path} was {recorded?.ToJsonString()}, and is {actual?.ToJsonString()}.");
        }
    }

    /// <summary>
    /// A warning may be reworded, so only their number is held. That of cases which exclude each other is not counted,
    /// since 0.1.0 does not give it.
    /// </summary>
    private static bool AreAsManyWarnings(JsonNode recorded, JsonNode actual)
    {
        static int Count(JsonArray warnings) => warnings.Count(text => !((string)text).Contains("exclude each other"));

        return recorded is JsonArray before
            && actual is JsonArray now
            && recorded.GetPath().EndsWith(".warnings", StringComparison.Ordinal)
            && Count(before) == Count(now);
    }

    private static bool AreEqual(JsonNode recorded, JsonNode actual)
    {
        if (!IsNumber(recorded) || !IsNumber(actual))
            return JsonNode.DeepEquals(recorded, actual);

        var expected = (double)recorded;
        var share = recorded.GetPath() == "$.section.J" ? TorsionAccuracy : RelativeRoundOff;
        var tolerance = share * Math.Abs(expected) + RoundOffAtZero;
        return Math.Abs((double)actual - expected) <= tolerance;
    }

    private static bool IsNumber(JsonNode node) => node?.GetValueKind() == JsonValueKind.Number;
}
