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
        var hasRun = notebook.Cells.Any(cell => cell.Outputs.Count > 0);
        var codeCells = 0;
        var cells = new JsonArray();
        foreach (var cell in notebook.Cells)
        {
            if (cell.Kind == CellKind.Code)
                codeCells++;
            cells.Add(WriteCell(cell, executionCount: hasRun ? codeCells : null));
        }
        var file = new JsonObject
        {
            ["cells"] = cells,
            ["metadata"] = notebook.Metadata.DeepClone(),
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        };
        return file.ToJsonString(AsJupyter) + "\n";
    }

    private static JsonObject WriteCell(Cell cell, int? executionCount)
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
            json["execution_count"] = executionCount;
            json["outputs"] = JsonText.List(cell.Outputs, output => WriteOutput(output, executionCount));
        }
        else if (cell.Attachments is { } attachments)
            json["attachments"] = attachments.DeepClone();
        return json;
    }

    private static JsonObject WriteOutput(Output output, int? executionCount)
    {
        var json = new JsonObject { ["output_type"] = output.Type };
        if (output.Type == OutputType.Stream)
        {
            json["name"] = output.Name;
            json["text"] = Lines(output.Data[Output.Text]);
        }
        else if (output.Type == OutputType.Error)
        {
            json["ename"] = output.Name;
            json["evalue"] = output.Data[Output.Text];
            json["traceback"] = new JsonArray(output.Data[Output.Text]);
        }
        else
        {
            json["metadata"] = new JsonObject();
            json["data"] = WriteForms(output);
        }
        if (output.Type == OutputType.Result)
            json["execution_count"] = executionCount;
        return json;
    }

    /// <summary>An output's content, by media type.</summary>
    private static JsonObject WriteForms(Output output)
    {
        var forms = new JsonObject();
        foreach (var (mediaType, content) in output.Data)
            forms[mediaType] = Output.IsJson(mediaType) && content.Length > 0 ? JsonNode.Parse(content) : content;
        return forms;
    }

    /// <summary>Text as a list of lines, each with its line feed.</summary>
    private static JsonArray Lines(string text) => JsonText.List(Line().Matches(text), line => line.Value);

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex Line();
}
