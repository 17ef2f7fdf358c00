using System.Text.Json.Nodes;

namespace Lintel.Handouts.Tests;

/// <summary>A temporary folder, with spaces and accents in its name, that holds the course's set-up script.</summary>
public sealed class Workspace : IDisposable
{
    public const string LoadSetup = "#load \"setup.csx\"";

    public Workspace() => File.Copy(Repository.At("notebooks", "setup.csx"), At("setup.csx"));

    public string Root { get; } = Directory.CreateTempSubdirectory("lintel análisis ").FullName;

    public string At(params string[] parts) => Path.Combine([Root, .. parts]);

    public string Read(params string[] parts) => File.ReadAllText(At(parts));

    public string Write(string name, string text)
    {
        TextFile.Write(At(name), text);
        return At(name);
    }

    /// <summary>Exports this folder to its subfolder out.</summary>
    public Task<(int Code, string Output, string Error)> Export(params string[] options) =>
        Tool.Run(["export", Root, "-o", At("out"), .. options]);

    public void Dispose() => Directory.Delete(Root, recursive: true);

    internal static Cell Text(string markdown, params string[] tags) =>
        Code(markdown, tags) with
        {
            Kind = CellKind.Markdown,
        };

    internal static Cell Code(string code, params string[] tags) =>
        new(0, "", CellKind.Code, code)
        {
            Metadata = new() { ["tags"] = new JsonArray([.. tags.Select(tag => (JsonNode)tag)]) },
        };

    /// <summary>Writes a C# notebook whose cells have the ids c1, c2 and so on.</summary>
    internal string Notebook(string name, params IEnumerable<Cell> cells)
    {
        var numbered = cells.Select((cell, index) => cell with { Id = $"c{index + 1}" });
        var kernel = new JsonObject
        {
            ["display_name"] = KernelSpec.Title,
            ["language"] = "C#",
            ["name"] = KernelSpec.Name,
        };
        var notebook = new Notebook(name, [.. numbered], new JsonObject { ["kernelspec"] = kernel });
        return Write($"{name}.ipynb", NotebookWriter.Write(notebook));
    }
}
