using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>Writes a notebook in nbformat 4.5.</summary>
internal static partial class NotebookWriter
{
    private static readonly JsonSerializerOptions AsJupyter = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write(Notebook notebook)
    {
        var (cells, executions) = (new JsonArray(), 0);
        var ran = notebook.Cells.Any(cell => cell.Outputs.Count > 0);
        foreach (var cell in notebook.Cells)
        {
            var json = new JsonObject
            {
                ["cell_type"] = cell.Kind.ToString().ToLowerInvariant(),
                ["id"] = cell.Id,
                ["metadata"] = cell.Metadata.DeepClone(),
                ["source"] = Lines(cell.Source),
            };
            if (cell.Kind == CellKind.Code)
            {
                int? count = ran ? ++executions : null;
                json["execution_count"] = count;
                json["outputs"] = new JsonArray([.. cell.Outputs.Select(output => Write(output, count))]);
            }
            else if (cell.Attachments is { } attachments)
                json["attachments"] = attachments.DeepClone();
            cells.Add(json);
        }
        return new JsonObject
            {
                ["cells"] = cells,
                ["metadata"] = notebook.Metadata.DeepClone(),
                ["nbformat"] = 4,
                ["nbformat_minor"] = 5,
            }.ToJsonString(AsJupyter) + "\n";
    }

    private static JsonObject Write(Output output, int? count)
    {
        var json = new JsonObject { ["output_type"] = output.Type };
        if (output.Type == "stream")
            (json["name"], json["text"]) = (output.Name, Lines(output.Data[Output.Text]));
        else if (output.IsError())
            (json["ename"], json["evalue"], json["traceback"]) = (
                output.Name,
                output.Data[Output.Text],
                new JsonArray(output.Data[Output.Text])
            );
        else
            (json["metadata"], json["data"]) = (
                new JsonObject(),
                new JsonObject(
                    output.Data.Select(form =>
                        KeyValuePair.Create(
                            form.Key,
                            form.Key.EndsWith("json", StringComparison.Ordinal) && form.Value.Length > 0
                                ? JsonNode.Parse(form.Value)
                                : form.Value
                        )
                    )
                )
            );
        if (output.Type == "execute_result")
            json["execution_count"] = count;
        return json;
    }

    private static JsonArray Lines(string text) => new([.. Line().Matches(text).Select(line => (JsonNode)line.Value)]);

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex Line();
}
