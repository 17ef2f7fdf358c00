using System.Text.Json.Nodes;

namespace Lintel.Handouts.Tests;

/// <summary>The notebooks of each release, and its magic commands, still run.</summary>
public sealed class ReleasedNotebookTests : IDisposable
{
    private static readonly string Releases = Repository.At("tests", "released");

    private readonly Workspace space = new();

    public static TheoryData<string> Versions => [.. Directory.GetDirectories(Releases).Select(Path.GetFileName)];

    public void Dispose() => space.Dispose();

    /// <summary>One export runs them all, since starting a kernel takes longer than running most of them.</summary>
    [Theory, MemberData(nameof(Versions))]
    public async Task Every_released_notebook_runs_without_an_error_or_a_warning_of_a_slip(string version)
    {
        var released = Directory.GetFiles(Path.Combine(Releases, version, "notebooks"));
        foreach (var path in released)
            File.Copy(path, space.At(Path.GetFileName(path)), overwrite: true);

        var (code, _, error) = await space.Export("--format", "ipynb");

        Assert.True(code == 0, error);
        Assert.False(error.Contains("Warning:", StringComparison.Ordinal), error);
        foreach (var notebook in released.Where(path => Path.GetExtension(path) is ".ipynb" or ".dib"))
        {
            var name = Path.GetFileNameWithoutExtension(notebook);
            var outputs = Outputs(space.Read("out", $"{name}.ipynb"));
            var complaint = outputs.Find(output => (string)output["name"] == "stderr");
            Assert.True(complaint is null, $"{name}: {complaint}");
            Assert.True(outputs.Exists(IsDrawing), $"{name} drew nothing.");
        }
    }

    private static List<JsonNode> Outputs(string notebook)
    {
        var cells = JsonNode.Parse(notebook)["cells"].AsArray();
        return [.. cells.SelectMany(cell => cell["outputs"]?.AsArray() ?? [])];
    }

    private static bool IsDrawing(JsonNode output) =>
        output.ToJsonString().Contains("viewBox", StringComparison.Ordinal);
}
