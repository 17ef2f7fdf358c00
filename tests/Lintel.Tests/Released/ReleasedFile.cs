using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>A model or section kept in tests/released: as written, as a release saved it, and its results.</summary>
internal sealed record ReleasedFile(string Version, string Name)
{
    public static IEnumerable<string> Versions => Directory.GetDirectories(Root).Select(Path.GetFileName).Order();

    public string WrittenPath => At(Version, "written", Name);

    public string SavedPath => At(Version, "saved", JsonName);

    public string ResultsPath => At(Version, "results", JsonName);

    private static string Root => Repository.At("tests", "released");

    private string JsonName => Path.ChangeExtension(Name, ".json");

    public static string At(params string[] parts) => Path.Combine([Root, .. parts]);

    public static IEnumerable<ReleasedFile> Of(string version)
    {
        var paths = Directory.GetFileSystemEntries(At(version, "written"));
        return paths.Order().Select(path => new ReleasedFile(version, Path.GetFileName(path)));
    }

    public static JsonNode ReadJson(string path) => JsonNode.Parse(File.ReadAllText(path));

    /// <summary>Opens a model or a section with this build, and saves it.</summary>
    public static void OpenAndSave(string source, string target)
    {
        var isSection = Path.GetExtension(source) == ".json" && (string)ReadJson(source)["kind"] == "section";
        if (!isSection)
        {
            Structure.Read(source).Save(target);
            return;
        }

        var file = Lintel.Sections.SectionFile.Read(source);
        if (file.Stress is null)
            file.Section.Save(target);
        else
            file.Stress.Save(target);
    }

    /// <summary>This build's answers, from the file at a path, to the questions that the results file asks.</summary>
    public async Task<JsonObject> Answers(string path)
    {
        var answers = new JsonObject();
        foreach (var (question, _) in ReadJson(ResultsPath).AsObject())
            answers[question] = await Questions.Answer(question, path);
        return answers;
    }
}
