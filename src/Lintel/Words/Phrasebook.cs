using System.Collections.Concurrent;
using System.Reflection;

namespace Lintel.Words;

/// <summary>
/// The words of one assembly: one table for each language, read from its <c>Words/en</c> and <c>Words/es</c> folders.
/// Each line of a file there is <c>key = text</c>, with <c>{0}</c>, <c>{1}</c> ... for the arguments.
/// </summary>
internal sealed class Phrasebook(Assembly assembly)
{
    private readonly ConcurrentDictionary<Language, Dictionary<string, string>> tables = new();

    /// <summary>The refusals and warnings of the mechanics.</summary>
    public static Phrasebook Mechanics { get; } = new(typeof(Phrasebook).Assembly);

    public string this[Language language, string key] => Table(language)[key];

    public static string Code(Language language) => language == Language.Spanish ? "es" : "en";

    public IReadOnlyDictionary<string, string> Table(Language language) => tables.GetOrAdd(language, Read);

    /// <summary>A language's phrases by key, from the "key = text" lines of all its embedded files.</summary>
    private Dictionary<string, string> Read(Language language)
    {
        var table = new Dictionary<string, string>();
        var prefix = $"words.{Code(language)}.";
        var files = assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
        foreach (var file in files)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(file)!);
            while (reader.ReadLine() is { } line)
            {
                var isComment = line.StartsWith('#');
                if (!isComment && line.Split(" = ", count: 2) is [var key, var text])
                    table.Add(key, text);
            }
        }
        return table;
    }
}
