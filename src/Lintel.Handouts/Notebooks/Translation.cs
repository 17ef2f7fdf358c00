using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>
/// Puts a notebook into Spanish from the file <c>es/NAME.md</c> beside it. There, <c>&lt;!-- cell ID --&gt;</c> heads
/// the prose of each text cell, and <c>&lt;!-- code --&gt;</c> heads lines <c>"English" => "Spanish"</c> for the
/// strings and comments of all code cells. Nothing else in the code can change, so both languages always compute the
/// same thing.
/// </summary>
internal sealed partial class Translation
{
    private const string Arrow = " => ";

    private readonly string path;
    private readonly Action<Message> warn;

    /// <summary>The prose that no cell has taken yet, by its heading.</summary>
    private readonly Dictionary<string, string> unusedProse;

    /// <summary>The lines that each give a phrase of code and its translation.</summary>
    private readonly List<string> phraseLines = [];

    private readonly HashSet<string> usedPhraseLines = [];

    /// <summary>
    /// Reads a translation file: each text cell's prose, and under "code" a line for each string or comment.
    /// </summary>
    private Translation(string path, Action<Message> warn)
    {
        this.path = path;
        this.warn = warn;
        unusedProse = ReadSections(path);
        if (unusedProse.Remove("code", out var code))
            phraseLines.AddRange(code.Split('\n').Where(line => line.Contains(Arrow, StringComparison.Ordinal)));
    }

    /// <summary>A notebook in the given language. What has no translation stays in English.</summary>
    /// <param name="warn">Is told of that, and of any translation that nothing uses.</param>
    public static Notebook Into(Language language, Notebook notebook, Action<Message> warn)
    {
        // Notebooks are written in English, and Spanish is the only translation.
        if (language != Language.Spanish || notebook.Language == language)
            return notebook;
        var path = Path.Combine(Path.GetDirectoryName(notebook.Path) ?? "", "es", $"{notebook.Name}.md");
        if (File.Exists(path))
            notebook = new Translation(path, warn).Translate(notebook);
        else
            warn(HandoutWords.Message("translation.none", path));
        return MarkedAsSpanish(notebook);
    }

    /// <summary>
    /// Records that a notebook is in Spanish: in its metadata, for the exporter, and in its set-up cell, for the
    /// kernel.
    /// </summary>
    private static Notebook MarkedAsSpanish(Notebook notebook)
    {
        var metadata = (JsonObject)notebook.Metadata.DeepClone();
        metadata["lintel"] = new JsonObject { ["language"] = Phrasebook.Code(Language.Spanish) };
        var cells = notebook.Cells.ToList();
        var setup = cells.FindIndex(SetupCell.IsOne);
        if (setup >= 0)
            cells[setup] = SetupCell.InSpanish(cells[setup]);
        return notebook with { Cells = cells, Metadata = metadata };
    }

    /// <summary>
    /// The text under each heading of a translation file, by the heading: "code", or "cell" and an id.
    /// </summary>
    private static Dictionary<string, string> ReadSections(string path)
    {
        // Splitting leaves whatever is before the first heading, and then each heading and its text in turn.
        var parts = Heading().Split(TextFile.Read(path).ReplaceLineEndings("\n"));
        var sections = new Dictionary<string, string>();
        for (var index = 1; index < parts.Length; index += 2)
        {
            var heading = parts[index];
            if (!sections.TryAdd(heading, parts[index + 1].Trim('\n')))
                throw HandoutWords.Refusal("translation.repeated", path, heading);
        }
        return sections;
    }

    /// <summary>Translates every cell, and warns of each entry of the translation file that no cell used.</summary>
    private Notebook Translate(Notebook notebook)
    {
        var translated = notebook.With(cell => cell with { Source = TranslateSource(cell) });
        foreach (var stale in unusedProse.Keys.Concat(phraseLines.Except(usedPhraseLines)))
            warn(HandoutWords.Message("translation.stale", path, stale));
        return translated;
    }

    private string TranslateSource(Cell cell) =>
        cell.Kind switch
        {
            CellKind.Markdown => TranslateProse(cell),
            CellKind.Code => CodePhrases.Replace(cell.Source, english => TranslatePhrase(english, cell)),
            _ => cell.Source,
        };

    /// <summary>
    /// A text cell's translation, which then counts as used; or its English, with a warning, if it has none.
    /// </summary>
    private string TranslateProse(Cell cell)
    {
        if (unusedProse.Remove($"cell {cell.Id}", out var prose) && !string.IsNullOrWhiteSpace(prose))
            return prose;
        warn(HandoutWords.Message("translation.cell", path, cell.Number, cell.Id));
        return cell.Source;
    }

    /// <summary>
    /// The Spanish for a string or comment of code, from its line <c>"English" => "Spanish"</c>. With no such line it
    /// stays in English. A translation that would change the code is refused.
    /// </summary>
    private string TranslatePhrase(string english, Cell cell)
    {
        var lead = english + Arrow;
        if (phraseLines.Find(line => line.StartsWith(lead, StringComparison.Ordinal)) is not { } found)
        {
            if (CodePhrases.HasWords(english))
                warn(HandoutWords.Message("translation.phrase", path, cell.Number, english));
            return english;
        }
        usedPhraseLines.Add(found);
        var spanish = found[lead.Length..].TrimEnd();
        if (!CodePhrases.DifferOnlyInWords(english, spanish))
            throw HandoutWords.Refusal("translation.code", path, english, spanish);
        return spanish;
    }

    [GeneratedRegex(@"^<!-- (code|cell \S+) -->[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
