using System.Text.RegularExpressions;
using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

public class DocsTests
{
    /// <summary>Each page is run as a notebook beside the course's data, with a cell for each C# fence.</summary>
    [Fact]
    public async Task The_code_in_the_docs_runs_with_no_warning_of_a_slip()
    {
        using var space = new Workspace();
        Course.Copy(Repository.At("data"), space.At("data"), Language.English, _ => { });
        space.Write("notebooks/setup.csx", space.Read("setup.csx"));
        string[] pages = [.. Directory.GetFiles(Repository.At("docs"), "*.md"), Repository.At("README.md")];
        foreach (var page in pages)
        {
            var fences = Regex.Matches(await File.ReadAllTextAsync(page), "(?ms)^```csharp\n(.*?)^```");
            var examples = fences.Select(fence => Code(fence.Groups[1].Value));
            if (fences.Count > 0)
                space.Notebook($"notebooks/{Path.GetFileName(page)}", [Code(LoadSetup), .. examples]);
        }

        var (code, _, error) = await Tool.Run("export", space.At("notebooks"), "-o", space.At("out"));

        Assert.True(code == 0, error);
        Assert.False(error.Contains("Warning:", StringComparison.Ordinal), error);
    }
}
