using System.Text.Json.Nodes;

namespace Lintel.Handouts.Notebooks;

/// <summary>Reads Jupyter's format, nbformat 4.</summary>
internal static class IpynbReader
{
    public static Notebook Read(string path, string text)
    {
        var root = JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false }) as JsonObject;
        if (root?["cells"] is not JsonArray stored)
            throw HandoutWords.Refusal("notebook.format", path);
        var cells = stored.Select((cell, index) => ReadCell(cell, index + 1, path));
        return new Notebook(path, [.. cells], root["metadata"] as JsonObject ?? []);
    }

    private static Cell ReadCell(JsonNode? cell, int number, string path)
    {
        var kind = cell.Text("cell_type") switch
        {
            "markdown" => CellKind.Markdown,
            "code" => CellKind.Code,
            "raw" => CellKind.Raw,
            _ => throw HandoutWords.Refusal("notebook.cell", path, number),
        };
        var source = cell.Text("source") ?? "";
        var outputs = cell!["outputs"] as JsonArray ?? [];
        return new Cell(number, cell.Text("id") ?? Cell.DefaultId(number), kind, source.ReplaceLineEndings("\n"))
        {
            Metadata = cell["metadata"] as JsonObject ?? [],
            Attachments = cell["attachments"] as JsonObject,
            Outputs = [.. outputs.OfType<JsonObject>().Select(ReadOutput)],
        };
    }

    private static Output ReadOutput(JsonObject output) =>
        output.Text("output_type") switch
        {
            OutputType.Stream => Output.Printed(output.Text("text") ?? "", output.Text("name") ?? "stdout"),
            OutputType.Error => Output.Failure(output.Text("ename") ?? "Error", ReadError(output)),
            OutputType.Result => new Output(OutputType.Result, ReadForms(output)),
            _ => new Output(OutputType.Display, ReadForms(output)),
        };

    private static string ReadError(JsonObject output)
    {
        if (output["traceback"] is JsonArray { Count: > 0 } lines)
            return string.Join('\n', lines.Select(line => line.Text()));
        return output.Text("evalue") ?? "";
    }

    /// <summary>An output's content, by media type.</summary>
    private static Dictionary<string, string> ReadForms(JsonObject output)
    {
        var forms = new Dictionary<string, string>();
        foreach (var (mediaType, stored) in output["data"] as JsonObject ?? [])
        {
            var content = Output.IsJson(mediaType) ? stored?.ToJsonString() : stored.Text();
            forms[mediaType] = content ?? "";
        }
        return forms;
    }
}
