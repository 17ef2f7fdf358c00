using System.Security.Cryptography;
using System.Text;

namespace Lintel.Handouts.Setup;

/// <summary>Copies a course for someone to work in, in their language, and never over their edits.</summary>
internal static class Course
{
    public const string Notebooks = "notebooks";

    /// <summary>
    /// Lists the fingerprint of each file as it was written, by which an untouched file is known and may be updated.
    /// </summary>
    private const string Record = ".lintel-files";

    /// <summary>The folder of the course that ships with the tool: its notebooks and its data.</summary>
    public static string Shipped => Path.Combine(AppContext.BaseDirectory, "course");

    /// <summary>
    /// Copies each file of a course that is missing or out of date. One that the user has edited is kept, and reported.
    /// </summary>
    /// <returns>How many files were written.</returns>
    public static int Copy(string source, string target, Language language, Action<Message> report)
    {
        var record = Path.Combine(target, Record);
        var recorded = ReadRecord(record);
        var count = 0;
        foreach (var name in Files(source, language))
        {
            var copy = Path.Combine(target, name);
            var content = ContentIn(language, Path.Combine(source, name), report);
            var wanted = Fingerprint(name, content);
            var present = File.Exists(copy) ? Fingerprint(name, TextFile.ReadBytes(copy)) : null;
            if (present == wanted)
                continue;
            // The record has the fingerprint of each file as it was copied, so any other means that the user edited it.
            if (present is not null && !recorded.Contains(present))
            {
                report(HandoutWords.Message("course.kept", copy));
                continue;
            }
            TextFile.Write(copy, content);
            recorded.RemoveWhere(fingerprint => fingerprint == present);
            recorded.Add(wanted);
            count++;
        }
        WriteRecord(record, recorded);
        return count;
    }

    /// <summary>The folder to open: this one or, if its notebooks are translated, a copy beside it.</summary>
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

    private static HashSet<string> ReadRecord(string path) =>
        File.Exists(path) ? [.. TextFile.Read(path).Split('\n', StringSplitOptions.RemoveEmptyEntries)] : [];

    private static void WriteRecord(string path, HashSet<string> fingerprints)
    {
        var lines = fingerprints.Order(StringComparer.Ordinal).Select(fingerprint => $"{fingerprint}\n");
        TextFile.Write(path, string.Concat(lines));
    }

    /// <summary>A file's bytes, translated if it is a notebook.</summary>
    private static byte[] ContentIn(Language language, string path, Action<Message> report)
    {
        if (language == Language.English || !path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase))
            return TextFile.ReadBytes(path);
        var translated = Translation.Into(language, NotebookReader.Read(path), report);
        return Encoding.UTF8.GetBytes(NotebookWriter.Write(translated));
    }

    /// <summary>
    /// The relative paths of the files to copy: all but libraries, hidden files and, in a translated copy, the
    /// translations.
    /// </summary>
    private static IEnumerable<string> Files(string folder, Language language)
    {
        var translations = language == Language.English ? null : Phrasebook.Code(language);
        bool IsLeftOut(string part) => part == "bin" || part.StartsWith('.') || part == translations;

        return Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path))
            .Where(name => !name.Split(Path.DirectorySeparatorChar).Any(IsLeftOut))
            .Order(StringComparer.Ordinal);
    }

    /// <summary>A file's line in the record: the hash of its content, and its name.</summary>
    private static string Fingerprint(string name, byte[] bytes) =>
        $"{Convert.ToHexStringLower(SHA256.HashData(bytes))} {name.Replace('\\', '/')}";
}
