using System.Text.Json.Nodes;

namespace Lintel.Handouts.Notebooks;

internal enum CellKind
{
    Markdown,
    Code,
    Raw,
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

    /// <summary>The id of a cell whose file gives it none.</summary>
    public static string DefaultId(int number) => $"cell-{number}";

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

    public IEnumerable<Cell> TextCells => Cells.Where(cell => cell.Kind == CellKind.Markdown);

    /// <summary>The authors' names. The metadata lists each as an object with a name, or as the name alone.</summary>
    public IEnumerable<string?> Authors =>
        (Metadata["authors"] as JsonArray ?? []).Select(author => author.Text("name") ?? author.Text());

    public Notebook With(Func<Cell, Cell> change) => this with { Cells = [.. Cells.Select(change)] };
}
