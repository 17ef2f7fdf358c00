namespace Lintel.Tests;

/// <summary>Results never replace a model, and are never read back as part of one.</summary>
public sealed class KeptInputTests : IDisposable
{
    private static readonly string Written = Repository.At("tests", "released", "0.1.0", "written");

    private static readonly Structure Beam = Structure.Plane(EI: 1).ContinuousBeam(4, 5).DistributedLoad("AB", -10);

    private readonly string folder = Directory.CreateTempSubdirectory("lintel-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("workbook.xlsx")]
    [InlineData("frame.json")]
    [InlineData("section-profile.json")]
    [InlineData("table-spanish.csv")]
    [InlineData("table-folder/loads.csv")]
    [InlineData("cespla.xml")]
    public async Task Nothing_is_saved_over_a_model(string sample)
    {
        var model = Copy(sample, "model.xlsx");
        var before = await File.ReadAllBytesAsync(model);
        var input = Path.Combine(Written, "frame.json");
        var stress = CrossSection.Rectangle(2, 3).Stress(N: -1);
        var variants = Exercise.Variants(2, seed: 1, draw => Exercise.Ask("Twice?", 2 * draw.Range("w", 4, 8)));

        foreach (var path in SpellingsOf(model))
        {
            foreach (var command in new[] { "solve", "explain" })
            {
                var (code, _, error) = await Tool.Run(command, input, "-o", path);
                Assert.Equal(2, code);
                Assert.Contains("not overwritten", error);
            }
            Assert.Throws<LintelException>(() => Beam.SaveSvg(path));
            Assert.Throws<LintelException>(() => variants.SaveKey(path));
            Assert.Throws<LintelException>(() => stress.Save(path));
        }
        Assert.Equal(before, await File.ReadAllBytesAsync(model));
    }

    [Theory]
    [InlineData("table-folder/members.csv", "out-members.csv")]
    [InlineData("table.csv", "out-units.csv")]
    public void No_file_of_a_set_is_written_if_one_would_replace_a_model(string sample, string name)
    {
        Copy(sample, name);

        Assert.Throws<LintelException>(() => Beam.Solve().Save(At("out.csv")));
        Assert.Single(Directory.GetFiles(folder));
    }

    [Fact]
    public void A_model_with_a_mistake_in_it_is_kept_too()
    {
        File.WriteAllText(At("broken.json"), """{ "kind": "plane", "nodes": { "A": [0, 0 """);
        File.WriteAllText(At("broken.csv"), "node,x,y\n\"A,0,six");

        Assert.Throws<LintelException>(() => Beam.SaveSvg(At("broken.json")));
        Assert.Throws<LintelException>(() => Beam.SaveSvg(At("broken.csv")));
    }

    [Fact]
    public void A_structure_replaces_its_json_but_not_its_workbook()
    {
        var workbook = Copy("workbook.xlsx", "model.xlsx");

        Assert.Throws<LintelException>(() => Structure.Read(workbook).Save(workbook));
        Beam.Save(Copy("frame.json", "model.json"));
        Assert.Equal(Beam.ToJson(), File.ReadAllText(At("model.json")));
    }

    [Fact]
    public async Task Earlier_results_are_replaced()
    {
        var section = CrossSection.Rectangle(2, 3);
        var variants = Exercise.Variants(2, seed: 1, draw => Exercise.Ask("Twice?", 2 * draw.Range("w", 4, 8)));
        section.Save(At("stress.json"));
        foreach (
            var structure in new[]
            {
                Beam,
                Beam.InUnits("", ""),
                Structure.Read(Path.Combine(Written, "space.json")),
                Beam,
            }
        )
        {
            structure.Solve().Save(At("out.xlsx"));
            structure.Solve().Save(At("out.csv"));
            structure.SaveSvg(At("out.svg"));
            variants.SaveKey(At("key.xlsx"));
            section.Stress(N: -1).Save(At("stress.json"));
            var (code, _, error) = await Tool.Run("explain", Path.Combine(Written, "table.csv"), "-o", At("out.html"));
            Assert.True(code == 0, error);
        }
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("out-members.csv", 0)]
    [InlineData("out-members.csv out-units.csv", 2)]
    [InlineData("out-members.csv out-units.csv out-displacements.csv", 1)]
    public void Results_in_a_folder_of_tables_are_not_loads(string deleted, int warnings)
    {
        foreach (var table in new[] { "nodes", "members", "supports", "loads" })
            Copy($"table-folder/{table}.csv", $"{table}.csv");
        var before = Structure.Read(folder);

        before.Solve().Save(At("out.csv"));
        foreach (var name in deleted.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            File.Delete(At(name));

        var after = Structure.Read(folder);
        Assert.Equal(before.ToJson(), after.ToJson());
        Assert.Equal(before.Warnings.Count + warnings, after.Warnings.Count);
    }

    /// <summary>A path as it is, by way of another folder, and by a link where any user may make one.</summary>
    private List<string> SpellingsOf(string path)
    {
        List<string> spellings = [path, Path.Combine(folder, "other", "..", ".", Path.GetFileName(path))];
        if (!OperatingSystem.IsWindows())
            spellings.Add(File.CreateSymbolicLink(At("link.xlsx"), path).FullName);
        return spellings;
    }

    private string At(string name) => Path.Combine(folder, name);

    private string Copy(string sample, string name)
    {
        File.Copy(Path.Combine(Written, sample), At(name));
        return At(name);
    }
}
