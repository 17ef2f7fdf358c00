using System.Text.RegularExpressions;
using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

public class DocsTests
{
    /// <summary>Each page is run as a notebook beside the course's data, with a cell for each of its <c>csharp</c> fences.</summary>
    [Fact]
    public async Task The_code_in_the_docs_runs()
    {
        using var space = new Workspace();
        Course.Copy(Repository.At("data"), space.At("data"), Language.English, _ => { });
        space.Write("notebooks/setup.csx", space.Read("setup.csx"));
        foreach (
            var page in Directory
                .GetFiles(Repository.At("docs"), "*.md")
                .Concat(Directory.GetFiles(Repository.Root, "README.md"))
        )
        {
            var fences = Regex.Matches(
                await File.ReadAllTextAsync(page),
                "^```csharp\n(.*?)^```",
                RegexOptions.Multiline | RegexOptions.Singleline
            );
            if (fences.Count > 0)
                space.Notebook(
                    $"notebooks/{Path.GetFileName(page)}",
                    [Code(SetupCell), .. fences.Select(fence => Code(fence.Groups[1].Value))]
                );
        }

        var (code, _, error) = await Tool.Run("export", space.At("notebooks"), "-o", space.At("out"));

        Assert.True(code == 0, error);
    }
}
