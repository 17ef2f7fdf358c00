using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Lintel.Handouts.Running;

/// <summary>Supplies the libraries that a course's <c>setup.csx</c> loads from the <c>bin</c> beside it.</summary>
internal static class Libraries
{
    private const string Extension = "Lintel.Interactive";

    /// <summary>The kernel has its own copies of these, and a second one beside them would clash.</summary>
    private static readonly string[] InTheKernel =
    [
        "Microsoft.DotNet.Interactive",
        "Microsoft.CodeAnalysis",
        "FSharp.Core",
    ];

    /// <summary>Brings the libraries up to date for each set-up script that a notebook loads.</summary>
    public static void SupplyFor(Notebook notebook)
    {
        foreach (var folder in SetupCell.ScriptFolders(notebook))
            Supply(folder);
    }

    /// <summary>
    /// Brings the libraries in a folder up to date, if it has Lintel's set-up script. Files that are the same are not
    /// touched.
    /// </summary>
    public static void Supply(string folder)
    {
        var script = Path.Combine(folder, SetupCell.Script);
        if (!File.Exists(script) || !TextFile.Read(script).Contains($"bin/{Extension}.dll", StringComparison.Ordinal))
            return;
        foreach (var library in Needed())
        {
            var copy = Path.Combine(folder, "bin", Path.GetFileName(library));
            var bytes = File.ReadAllBytes(library);
            var isUpToDate = File.Exists(copy) && TextFile.ReadBytes(copy).AsSpan().SequenceEqual(bytes);
            if (!isUpToDate)
                TextFile.Write(copy, bytes);
        }
    }

    /// <summary>
    /// The paths of Lintel's notebook extension and of every assembly that it needs, directly or not, apart from those
    /// that the kernel has itself.
    /// </summary>
    private static HashSet<string> Needed()
    {
        var paths = new HashSet<string>();
        var waiting = new Queue<string>([Extension]);
        while (waiting.TryDequeue(out var name))
        {
            var path = Path.Combine(AppContext.BaseDirectory, $"{name}.dll");
            var isInKernel = InTheKernel.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));
            if (!isInKernel && File.Exists(path) && paths.Add(path))
                ReferencesOf(path).ForEach(waiting.Enqueue);
        }
        return paths;
    }

    /// <summary>The names of the assemblies that one refers to, read without loading it.</summary>
    private static List<string> ReferencesOf(string path)
    {
        using var assembly = new PEReader(File.OpenRead(path));
        var metadata = assembly.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        return [.. references.Select(reference => metadata.GetString(reference.Name))];
    }
}
