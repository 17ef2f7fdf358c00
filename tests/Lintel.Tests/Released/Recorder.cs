using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>Where the variable LINTEL_RECORD names a version, writes its saved files and results afresh.</summary>
public sealed class Recorder : IAsyncLifetime
{
    public async Task InitializeAsync()
    {
        var version = Environment.GetEnvironmentVariable("LINTEL_RECORD");
        if (string.IsNullOrEmpty(version))
            return;

        foreach (var file in ReleasedFile.Of(version))
        {
            ReleasedFile.OpenAndSave(file.WrittenPath, file.SavedPath);
            var answers = await file.Answers(file.WrittenPath);
            await File.WriteAllTextAsync(file.ResultsPath, OneAnswerToALine(answers));
        }
    }

    public Task DisposeAsync() => Task.CompletedTask;

    private static string OneAnswerToALine(JsonObject answers)
    {
        var lines = answers.Select(answer => $"  \"{answer.Key}\": {answer.Value.ToJsonString()}");
        return "{\n" + string.Join(",\n", lines) + "\n}\n";
    }
}
