using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Lintel.Handouts.Tests;

/// <summary>The course, exported once for each language.</summary>
public sealed class ExportedCourse : IDisposable
{
    private readonly ConcurrentDictionary<string, Task<(int Code, string Output, string Error)>> exports = [];

    /// <summary>Every lecture or, where the variable LINTEL_LECTURE is set, the first whose name has it.</summary>
    public static IReadOnlyList<string> Lectures { get; } = FindLectures();

    public Workspace Space { get; } = new();

    /// <summary>The path of a lecture's handout.</summary>
    public async Task<string> Handout(string lecture, string language)
    {
        var (_, _, error) = await exports.GetOrAdd(language, Export);
        Assert.False(error.Contains(lecture, StringComparison.Ordinal), error);
        return Space.At(language, $"{lecture}.html");
    }

    public void Dispose() => Space.Dispose();

    private static List<string> FindLectures()
    {
        var all = NotebookReader.Find(Repository.At("notebooks"));
        if (Environment.GetEnvironmentVariable("LINTEL_LECTURE") is not { Length: > 0 } wanted)
            return all;
        return [all.First(path => Path.GetFileName(path).Contains(wanted, StringComparison.Ordinal))];
    }

    private Task<(int Code, string Output, string Error)> Export(string language)
    {
        var source = Lectures is [var only] ? only : Repository.At("notebooks");
        return Tool.Run("export", source, "-o", Space.At(language), "--language", language);
    }
}

public class LectureTests(ExportedCourse course, Chromium chromium)
    : IClassFixture<ExportedCourse>,
        IClassFixture<Chromium>
{
    public static TheoryData<string> Names => [.. ExportedCourse.Lectures.Select(Path.GetFileNameWithoutExtension)];

    public static IEnumerable<object[]> Editions =>
        ExportedCourse
            .Lectures.Select(Path.GetFileNameWithoutExtension)
            .SelectMany(name => new object[][] { [name, "en"], [name, "es"] });

    [Theory, MemberData(nameof(Names))]
    public void A_lecture_is_stored_without_outputs_and_all_of_it_is_translated(string lecture)
    {
        var notebook = NotebookReader.Read(Repository.At("notebooks", $"{lecture}.ipynb"));
        var missing = new List<Message>();
        Translation.Into(Language.Spanish, notebook, missing.Add);

        Assert.True(missing.Count == 0, string.Join('\n', missing));
        Assert.Empty(notebook.Cells.SelectMany(cell => cell.Outputs));
    }

    [Theory, MemberData(nameof(Editions))]
    public async Task A_lecture_runs_and_has_a_live_example_and_three_exercises(string lecture, string language)
    {
        var path = await course.Handout(lecture, language);
        var html = await File.ReadAllTextAsync(path);

        Assert.False(html.Contains(AdviceView.Mark, StringComparison.Ordinal), "It warns of a slip.");
        Assert.True(html.Contains("<lintel-live data", StringComparison.Ordinal), "It has no live example.");
        Assert.True(Regex.Count(html, "<div class=\"l-exercise\">") >= 3, "It has fewer than three exercises.");
        Assert.True(
            html.Contains("<lintel-chart data", StringComparison.Ordinal) || new FileInfo(path).Length < 2_000_000,
            "It has no Plotly chart, and is over 2 MB."
        );
    }

    [TheoryNeeding(Need.Browser), MemberData(nameof(Editions))]
    public async Task A_handout_is_clean_in_a_browser_with_no_network(string lecture, string language)
    {
        var faults = await chromium.Audit(await course.Handout(lecture, language));

        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    /// <summary>The lectures share one kernel, since starting it takes longer than running most of them.</summary>
    [FactNeeding(Need.Jupyter)]
    public async Task Every_lecture_runs_on_the_stock_kernel()
    {
        Course.Copy(Repository.At("notebooks"), course.Space.At("notebooks"), Language.English, _ => { });
        if (Directory.Exists(Repository.At("data")))
            Course.Copy(Repository.At("data"), course.Space.At("data"), Language.English, _ => { });
        var cells = ExportedCourse.Lectures.SelectMany(path =>
            NotebookReader.Read(path).Cells.Append(Workspace.Code("Render.Options = new();"))
        );

        var ran = await StockKernel.Run(
            course.Space.Notebook(Path.Combine("notebooks", "all"), cells.Where(cell => cell.Kind == CellKind.Code))
        );

        var outputs = ran.Cells.SelectMany(cell => cell.Outputs).ToList();
        Assert.Contains(outputs, output => output.Best(Output.Html).Content.Contains("<svg", StringComparison.Ordinal));
        Assert.Empty(outputs.Where(output => output.IsAdvice()).Select(output => output.Data[Output.Text]));
        Assert.Empty(outputs.Where(output => output.Name == "stderr").Select(output => output.Data[Output.Text]));
    }
}
