using System.Text.Json.Nodes;

namespace Lintel.Handouts.Notebooks;

internal enum CellKind
{
    Markdown,
    Code,
    Raw,
}

/// <summary>One thing that a cell printed, showed or failed with.</summary>
/// <param name="Type">As nbformat names it: stream, display_data, execute_result or error.</param>
/// <param name="Data">Its forms, by media type. A stream or an error has only plain text; a picture is in base 64.</param>
/// <param name="Name">The name of the stream or of the error.</param>
internal sealed record Output(string Type, IReadOnlyDictionary<string, string> Data, string Name = "")
{
    public const string Html = "text/html",
        Text = "text/plain",
        Markdown = "text/markdown",
        Math = "text/latex";

    /// <summary>A Lintel display as the body of a LaTeX document.</summary>
    public const string Latex = "application/x-lintel-latex";

    /// <summary>The name of an error that is a message for the reader, with no stack trace.</summary>
    public const string Refusal = "Refusal";

    public static Output Printed(string text, string stream = "stdout") =>
        new("stream", new Dictionary<string, string> { [Text] = text }, stream);

    public static Output Failure(string name, string text) =>
        new("error", new Dictionary<string, string> { [Text] = text }, name);

    public bool IsError() => Type == "error";

    /// <summary>The first of these forms that the output has.</summary>
    public (string? Type, string Content) Best(params string[] types) =>
        types.FirstOrDefault(Data.ContainsKey) is { } type ? (type, Data[type]) : (null, "");
}

/// <param name="Number">Its place in the file, from 1.</param>
internal sealed record Cell(int Number, string Id, CellKind Kind, string Source)
{
    public JsonObject Metadata { get; init; } = [];

    /// <summary>The pictures that a Markdown cell carries, by name and then by media type.</summary>
    public JsonObject? Attachments { get; init; }

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    /// <summary>The language of a code cell, by the name of its kernel.</summary>
    public string Kernel =>
        Metadata.Text("polyglot_notebook", "kernelName") ?? Metadata.Text("dotnet_interactive", "language") ?? "csharp";

    /// <summary>The media type of a raw cell, if it names one.</summary>
    public string? RawType => Metadata.Text("raw_mimetype") ?? Metadata.Text("format");

    /// <summary>Whether the cell has a tag, written with hyphens or with underscores.</summary>
    public bool Has(string tag) =>
        Metadata["tags"] is JsonArray tags && tags.Any(given => given.Text()?.Replace('_', '-') == tag);
}

internal sealed record Notebook(string Path, IReadOnlyList<Cell> Cells, JsonObject Metadata)
{
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    /// <summary>The language of its prose.</summary>
    public Language Language => Metadata.Text("lintel", "language") == "es" ? Language.Spanish : Language.English;

    /// <summary>The programming language of its kernel.</summary>
    public string CodeLanguage =>
        Metadata.Text("kernelspec", "language") ?? Metadata.Text("language_info", "name") ?? "C#";

    public bool IsDotNet => CodeLanguage.ToUpperInvariant() is "C#" or "CSHARP" or "POLYGLOT-NOTEBOOK";

    public Notebook With(Func<Cell, Cell> change) => this with { Cells = [.. Cells.Select(change)] };
}

internal static class NotebookJson
{
    /// <summary>The text under some keys, or null. nbformat writes long text as a list of lines.</summary>
    public static string? Text(this JsonNode? node, params string[] keys) =>
        keys.Aggregate(node, (parent, key) => (parent as JsonObject)?[key]) switch
        {
            JsonValue value when value.TryGetValue(out string? text) => text,
            JsonArray lines => string.Concat(lines.Select(line => line.Text())),
            _ => null,
        };
}
