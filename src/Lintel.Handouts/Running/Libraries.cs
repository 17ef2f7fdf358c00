using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace Lintel.Handouts.Running;

/// <summary>Supplies the libraries that a course's <c>setup.csx</c> loads from the <c>bin</c> folder beside it.</summary>
internal static partial class Libraries
{
    public const string Setup = "setup.csx";

    private const string Extension = "Lintel.Interactive";

    /// <summary>The kernel has its own copies of these, and a second one beside them would clash.</summary>
    private static readonly string[] InTheKernel = ["Microsoft.DotNet.Interactive", "FSharp.Core"];

    public static bool LoadsSetup(Cell cell) => cell.Kind == CellKind.Code && Load().IsMatch(cell.Source);

    /// <summary>Code with a statement added after the directives at its top.</summary>
    public static string AfterSetup(string code, string statement) =>
        code.Insert(Preamble().Match(code).Length, $"\n{statement}");

    /// <summary>Brings the libraries up to date for each set-up script that a notebook loads.</summary>
    public static void SupplyFor(Notebook notebook)
    {
        foreach (var load in notebook.Cells.Where(LoadsSetup).SelectMany(cell => Load().Matches(cell.Source)))
            Supply(Path.Combine(notebook.Folder, load.Groups["folder"].Value));
    }

    /// <summary>Brings the libraries in a folder up to date, if it has Lintel's set-up script. Files that are the same are not touched.</summary>
    public static void Supply(string folder)
    {
        var script = Path.Combine(folder, Setup);
        if (!File.Exists(script) || !TextFile.Read(script).Contains($"bin/{Extension}.dll", StringComparison.Ordinal))
            return;
        foreach (var library in Needed(Extension, []))
        {
            var (copy, bytes) = (Path.Combine(folder, "bin", Path.GetFileName(library)), File.ReadAllBytes(library));
            if (!File.Exists(copy) || !TextFile.ReadBytes(copy).AsSpan().SequenceEqual(bytes))
                TextFile.Write(copy, bytes);
        }
    }

    /// <summary>An assembly of this tool, and all that it refers to.</summary>
    private static List<string> Needed(string name, HashSet<string> seen)
    {
        var path = Path.Combine(AppContext.BaseDirectory, $"{name}.dll");
        if (
            !seen.Add(name)
            || !File.Exists(path)
            || InTheKernel.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))
        )
            return [];
        using var assembly = new PEReader(File.OpenRead(path));
        var metadata = assembly.GetMetadataReader();
        return
        [
            path,
            .. metadata.AssemblyReferences.SelectMany(reference =>
                Needed(metadata.GetString(metadata.GetAssemblyReference(reference).Name), seen)
            ),
        ];
    }

    [GeneratedRegex("""^#load\s+"(?<folder>[^"\n]*[/\\])?setup\.csx""", RegexOptions.Multiline)]
    private static partial Regex Load();

    [GeneratedRegex(@"\A(\s*(#|//|(global\s+)?using\s+[\w. ]+;).*)*")]
    private static partial Regex Preamble();
}
