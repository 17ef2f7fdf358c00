using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Lintel.Tests;

public class ValidationPageTests
{
    private const string Introduction = """
        # Validation

        Each problem of [`data/cases`](../data/README.md) is run through the `lintel` command by every method that it
        lists, and every value that it gives is checked within the tolerance of its printed figures. The tables show
        the first of those values that is not zero, beside Lintel's, to five figures. A case's own file gives its full
        source, and notes any misprint.

        Seeded random structures check what no book lists: equilibrium, reciprocity, the methods against each other,
        and results that do not change when a model is turned, mirrored, rescaled or placed in space.

        A test keeps this page current. To rewrite it, run
        `dotnet test tests/Lintel.Tests --filter ValidationPage -e LINTEL_REWRITE=1`.

        """;

    private const string TableHead =
        "| Problem | Source | Values | First | Published | Lintel |\n| --- | --- | --: | --- | --: | --: |\n";

    private static readonly string[] Authors =
    [
        "Pérez Zerpa",
        "Hibbeler",
        "Kassimali",
        "González",
        "Castrillo",
        "Teoremas energéticos",
    ];

    [Fact]
    public async Task The_page_shows_todays_answers()
    {
        var page = new StringBuilder(Introduction);
        var folders = Directory.GetDirectories(Repository.At("data", "cases")).Select(Path.GetFileName);
        foreach (var folder in folders.Order(StringComparer.Ordinal))
        {
            var title = char.ToUpperInvariant(folder[0]) + folder[1..].Replace('-', ' ');
            page.Append(CultureInfo.InvariantCulture, $"\n## {title}\n\n{TableHead}");
            foreach (var name in Cases.In(folder))
                page.Append(await Row(name));
        }

        var path = Repository.At("docs", "validation.md");
        if (Environment.GetEnvironmentVariable("LINTEL_REWRITE") is not null)
            await File.WriteAllTextAsync(path, page.ToString());
        Assert.Equal(page.ToString(), await File.ReadAllTextAsync(path));
    }

    private static async Task<string> Row(string name)
    {
        var given = Cases.Read(name);
        var command = given["command"].AsArray().Select(word => (string)word).ToArray();
        var (code, output, _) = await Tool.RunOn(
            given["input"].ToJsonString(),
            command[0],
            [.. command[1..], "--json"]
        );
        var source = (string)given["source"];
        var author = Authors.FirstOrDefault(source.Contains) ?? source.Split(':', ',')[0];
        var start = $"| [{(string)given["input"]["title"] ?? name}](../data/cases/{name}.json) | {author} |";
        if (given["expect"] is not JsonObject expected)
            return $"{start} | | refused | {(code == 2 ? "refused" : "accepted")} |\n";
        var (key, value) = expected.OrderBy(entry => (double)entry.Value[0] == 0).First();

        // Nudged, so that round-off cannot tip a value that lies on a tie.
        static string Figures(double number) => (number * (1 + 1e-9)).ToString("G5", CultureInfo.InvariantCulture);
        var ours = Figures(JsonNode.Parse(output).At(key));
        return $"{start} {expected.Count} | `{key}` | {Figures((double)value[0])} | {ours} |\n";
    }
}
