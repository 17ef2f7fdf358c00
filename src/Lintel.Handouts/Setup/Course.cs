using System.Security.Cryptography;

namespace Lintel.Handouts.Setup;

/// <summary>Copies a course for someone to work in, in their language, and never over their edits.</summary>
internal static class Course
{
    public const string Notebooks = "notebooks";

    /// <summary>Lists the fingerprint of each file as it was written, by which an untouched file is known and may be updated.</summary>
    private const string Record = ".lintel-files";

    /// <summary>The folder of the course that ships with the tool: its notebooks and its data.</summary>
    public static string Shipped => Path.Combine(AppContext.BaseDirectory, "course");

    /// <returns>How many files were written.</returns>
    public static int Copy(string source, string target, Language language, Action<Message> report)
    {
        var record = Path.Combine(target, Record);
        var known = File.Exists(record)
            ? TextFile.Read(record).Split('\n', StringSplitOptions.RemoveEmptyEntries).ToHashSet()
            : [];
        var written = 0;
        foreach (var name in Files(source, language))
        {
            var (path, copy) = (Path.Combine(source, name), Path.Combine(target, name));
            var bytes =
                language != Language.English && path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase)
                    ? System.Text.Encoding.UTF8.GetBytes(
                        NotebookWriter.Write(Translation.Into(language, NotebookReader.Read(path), report))
                    )
                    : TextFile.ReadBytes(path);
            var (wanted, present) = (
                Fingerprint(name, bytes),
                File.Exists(copy) ? Fingerprint(name, TextFile.ReadBytes(copy)) : null
            );
            if (present == wanted)
                continue;
            if (present is not null && !known.Remove(present))
            {
                report(HandoutWords.Message("course.kept", copy));
                continue;
            }
            TextFile.Write(copy, bytes);
            known.Add(wanted);
            written++;
        }
        TextFile.Write(record, string.Concat(known.Order(StringComparer.Ordinal).Select(line => $"{line}\n")));
        return written;
    }

    /// <summary>The folder to open: this one or, for a language that its notebooks are translated into, a copy beside it.</summary>
    public static string In(Language language, string folder, Action<Message> report)
    {
        if (!Directory.Exists(folder))
            throw HandoutWords.Refusal("course.missing", folder);
        var code = Phrasebook.Code(language);
        if (language == Language.English || !Directory.Exists(Path.Combine(folder, code)))
            return folder;
        var translated = $"{Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))}-{code}";
        Copy(folder, translated, language, report);
        return translated;
    }

    /// <summary>All but libraries, hidden files and, in a translated copy, the translations.</summary>
    private static IEnumerable<string> Files(string folder, Language language) =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path))
            .Where(name =>
                !name.Split(Path.DirectorySeparatorChar)
                    .Any(part =>
                        part == "bin"
                        || part.StartsWith('.')
                        || language != Language.English && part == Phrasebook.Code(language)
                    )
            )
            .Order(StringComparer.Ordinal);

    private static string Fingerprint(string name, byte[] bytes) =>
        $"{Convert.ToHexStringLower(SHA256.HashData(bytes))} {name.Replace('\\', '/')}";
}
