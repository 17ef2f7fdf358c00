namespace Lintel.Tests;

/// <summary>The files that each release read and saved still open, and give the results that they gave then.</summary>
public sealed class ReleasedFileTests : IClassFixture<Recorder>, IDisposable
{
    /// <summary>What only a person writes. Lintel saves these in another form, or leaves them out.</summary>
    private static readonly string[] NeverSaved =
    [
        "crossSection.$schema",
        "member.arc.rise",
        "member.type=beam",
        "part.profile",
        "part.profile.angle",
        "part.profile.center",
        "part.profile.name",
        "pointLoad.axes=global",
        "segment.shape=straight",
        "structure.$schema",
    ];

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("lintel-");

    public static TheoryData<string> Versions => [.. ReleasedFile.Versions];

    public static TheoryData<string, string> KeptFiles()
    {
        var files = new TheoryData<string, string>();
        foreach (var file in ReleasedFile.Versions.SelectMany(ReleasedFile.Of))
            files.Add(file.Version, file.Name);
        return files;
    }

    public void Dispose() => scratch.Delete(recursive: true);

    [Theory, MemberData(nameof(KeptFiles))]
    public void A_file_is_saved_as_the_release_saved_it(string version, string name)
    {
        var file = new ReleasedFile(version, name);
        var copy = Path.Combine(scratch.FullName, "copy.json");

        foreach (var source in new[] { file.WrittenPath, file.SavedPath })
        {
            ReleasedFile.OpenAndSave(source, copy);
            RecordedJson.AssertSame(ReleasedFile.ReadJson(file.SavedPath), ReleasedFile.ReadJson(copy));
        }
    }

    [Theory, MemberData(nameof(KeptFiles))]
    public async Task A_file_gives_the_results_that_the_release_gave(string version, string name)
    {
        var file = new ReleasedFile(version, name);
        var recorded = ReleasedFile.ReadJson(file.ResultsPath);

        Assert.NotEmpty(recorded.AsObject());
        RecordedJson.AssertKept(recorded, await file.Answers(file.WrittenPath));
        RecordedJson.AssertKept(recorded, await file.Answers(file.SavedPath));
    }

    [Theory, MemberData(nameof(Versions))]
    public void The_files_hold_every_key_and_word_of_the_released_schema(string version)
    {
        var files = ReleasedFile.Of(version).ToList();
        var coverage = new SchemaCoverage(ReleasedFile.ReadJson(ReleasedFile.At(version, "lintel.schema.json")));

        foreach (var file in files)
            coverage.Add(ReleasedFile.ReadJson(file.SavedPath));
        Assert.Equal(NeverSaved, coverage.Unused.Order(StringComparer.Ordinal));

        foreach (var file in files.Where(file => Path.GetExtension(file.Name) == ".json"))
            coverage.Add(ReleasedFile.ReadJson(file.WrittenPath));
        Assert.Empty(coverage.Unused);
    }
}
