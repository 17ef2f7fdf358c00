using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Documents;

namespace Lintel.Handouts.Notebooks;

/// <summary>Finds and reads notebooks: Jupyter's .ipynb and .NET Interactive's .dib.</summary>
internal static partial class NotebookReader
{
    private static readonly string[] DibKernels =
    [
        "csharp",
        "fsharp",
        "pwsh",
        "html",
        "javascript",
        "mermaid",
        "sql",
        "kql",
        "value",
        "markdown",
    ];

    public static bool IsNotebook(string path) => Path.GetExtension(path).ToUpperInvariant() is ".IPYNB" or ".DIB";

    /// <summary>One notebook, or those in a folder, in the order of their names with 2 before 10.</summary>
    public static List<string> Find(string source)
    {
        if (!Directory.Exists(source))
            return !File.Exists(source) ? throw new LintelException("file.missing", source)
                : IsNotebook(source) ? [source]
                : throw HandoutWords.Refusal("notebook.kind", source);
        List<string> paths =
        [
            .. Directory
                .EnumerateFiles(source)
                .Where(path => IsNotebook(path) && !Path.GetFileName(path).StartsWith('.'))
                .OrderBy(
                    path => Digits().Replace(Path.GetFileName(path), number => number.Value.PadLeft(12, '0')),
                    StringComparer.OrdinalIgnoreCase
                ),
        ];
        if (
            paths
                .GroupBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(group => group.Count() > 1) is
            { } twins
        )
            throw HandoutWords.Refusal("notebook.twins", twins);
        return paths.Count > 0 ? paths : throw HandoutWords.Refusal("notebook.none", source);
    }

    public static Notebook Read(string path)
    {
        var text = TextFile.Read(path);
        try
        {
            return path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase)
                ? ReadDib(path, text)
                : ReadJupyter(path, text);
        }
        catch (Exception failure) when (failure is JsonException or ArgumentException or InvalidOperationException)
        {
            throw HandoutWords.Refusal("notebook.damaged", path, failure.Message);
        }
    }

    private static Notebook ReadJupyter(string path, string text)
    {
        if (
            JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false }) is not JsonObject root
            || root["cells"] is not JsonArray cells
        )
            throw HandoutWords.Refusal("notebook.format", path);
        Cell ReadCell(JsonNode? cell, int index) =>
            new(
                index + 1,
                cell.Text("id") ?? $"cell-{index + 1}",
                cell.Text("cell_type") switch
                {
                    "markdown" => CellKind.Markdown,
                    "code" => CellKind.Code,
                    "raw" => CellKind.Raw,
                    _ => throw HandoutWords.Refusal("notebook.cell", path, index + 1),
                },
                (cell.Text("source") ?? "").ReplaceLineEndings("\n")
            )
            {
                Metadata = cell!["metadata"] as JsonObject ?? [],
                Attachments = cell["attachments"] as JsonObject,
                Outputs = [.. (cell["outputs"] as JsonArray ?? []).OfType<JsonObject>().Select(ReadOutput)],
            };
        return new Notebook(path, [.. cells.Select(ReadCell)], root["metadata"] as JsonObject ?? []);
    }

    private static Output ReadOutput(JsonObject output) =>
        output.Text("output_type") switch
        {
            "stream" => Output.Printed(output.Text("text") ?? "", output.Text("name") ?? "stdout"),
            "error" => Output.Failure(
                output.Text("ename") ?? "Error",
                output["traceback"] is JsonArray { Count: > 0 } lines
                    ? string.Join('\n', lines.Select(line => line.Text()))
                    : output.Text("evalue") ?? ""
            ),
            var type => new Output(
                type == "execute_result" ? type : "display_data",
                (output["data"] as JsonObject ?? []).ToDictionary(
                    form => form.Key,
                    form =>
                        (
                            form.Key.EndsWith("json", StringComparison.Ordinal)
                                ? form.Value?.ToJsonString()
                                : form.Value.Text()
                        ) ?? ""
                )
            ),
        };

    private static Notebook ReadDib(string path, string text)
    {
        var kernels = new KernelInfoCollection { DefaultKernelName = "csharp" };
        foreach (var name in DibKernels)
            kernels.Add(new KernelInfo(name));
        Cell ReadCell(InteractiveDocumentElement element, int index) =>
            element.KernelName == "markdown"
                ? new(index + 1, $"cell-{index + 1}", CellKind.Markdown, element.Contents.ReplaceLineEndings("\n"))
                : new(index + 1, $"cell-{index + 1}", CellKind.Code, element.Contents.ReplaceLineEndings("\n"))
                {
                    Metadata = new() { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = element.KernelName } },
                };
        return new Notebook(
            path,
            [.. CodeSubmission.Parse(text, kernels).Elements.Select(ReadCell)],
            new()
            {
                ["kernelspec"] = new JsonObject
                {
                    ["display_name"] = Jupyter.KernelTitle,
                    ["language"] = "C#",
                    ["name"] = Jupyter.KernelName,
                },
            }
        );
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
