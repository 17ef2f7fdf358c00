using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Documents;

namespace Lintel.Handouts.Notebooks;

/// <summary>Reads .NET Interactive's own format, .dib, which holds no outputs.</summary>
internal static class DibReader
{
    /// <summary>The parser starts a cell only at the name of a kernel that it has been told of.</summary>
    private static readonly string[] Kernels =
        "csharp fsharp pwsh html javascript mermaid sql kql value markdown".Split();

    public static Notebook Read(string path, string text)
    {
        var kernels = new KernelInfoCollection { DefaultKernelName = "csharp" };
        foreach (var name in Kernels)
            kernels.Add(new KernelInfo(name));
        var elements = CodeSubmission.Parse(text, kernels).Elements;
        var cells = elements.Select((element, index) => ReadCell(element, index + 1));
        var kernelSpec = new JsonObject
        {
            ["display_name"] = KernelSpec.Title,
            ["language"] = "C#",
            ["name"] = KernelSpec.Name,
        };
        return new Notebook(path, [.. cells], new JsonObject { ["kernelspec"] = kernelSpec });
    }

    private static Cell ReadCell(InteractiveDocumentElement element, int number)
    {
        var id = Cell.DefaultId(number);
        var source = element.Contents.ReplaceLineEndings("\n");
        if (element.KernelName == "markdown")
            return new Cell(number, id, CellKind.Markdown, source);
        var kernel = new JsonObject { ["kernelName"] = element.KernelName };
        return new Cell(number, id, CellKind.Code, source) { Metadata = new() { ["polyglot_notebook"] = kernel } };
    }
}
