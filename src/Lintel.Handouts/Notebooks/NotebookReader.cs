using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>Finds and reads notebooks: Jupyter's .ipynb and .NET Interactive's .dib.</summary>
internal static partial class NotebookReader
{
    /// <summary>The numbers in names are padded to this many digits, so that they sort as numbers.</summary>
    private const int SortedDigits = 12;

    public static bool IsNotebook(string path) => Path.GetExtension(path).ToUpperInvariant() is ".IPYNB" or ".DIB";

    /// <summary>One notebook, or those in a folder, in the order of their names with 2 before 10.</summary>
    public static List<string> Find(string source)
    {
        if (Directory.Exists(source))
            return FindIn(source);
        if (!File.Exists(source))
            throw new LintelException("file.missing", source);
        if (!IsNotebook(source))
            throw HandoutWords.Refusal("notebook.kind", source);
        return [source];
    }

    public static Notebook Read(string path)
    {
        var text = TextFile.Read(path);
        var isDib = path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase);
        try
        {
            return isDib ? DibReader.Read(path, text) : IpynbReader.Read(path, text);
        }
        catch (Exception failure) when (failure is JsonException or ArgumentException or InvalidOperationException)
        {
            throw HandoutWords.Refusal("notebook.damaged", path, failure.Message);
        }
    }

    private static List<string> FindIn(string folder)
    {
        var visible = Directory.EnumerateFiles(folder).Where(path => !Path.GetFileName(path).StartsWith('.'));
        var paths = visible.Where(IsNotebook).OrderBy(SortKey, StringComparer.OrdinalIgnoreCase).ToList();
        if (paths.Count == 0)
            throw HandoutWords.Refusal("notebook.none", folder);

        // Two notebooks of one name would be exported to one file.
        foreach (var namesakes in paths.GroupBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase))
        {
            if (namesakes.Count() > 1)
                throw HandoutWords.Refusal("notebook.twins", namesakes);
        }
        return paths;
    }

    private static string SortKey(string path) =>
        Digits().Replace(Path.GetFileName(path), number => number.Value.PadLeft(SortedDigits, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
