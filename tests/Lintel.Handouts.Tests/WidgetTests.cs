using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Plotly.NET.CSharp;
using PuppeteerSharp;
using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

/// <summary>Uses live figures, exercises and charts as a student does.</summary>
public sealed class WidgetTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private static readonly Cell[] Lesson =
    [
        Code(LoadSetup),
        Code(
            """
            Live.Of(vary => MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense(1,
                new DisplayOptions { Digits = vary.Count("Size", 11, 13, start: 11) }.Digits
                    * vary.Choice("Times", ("once", 1), ("twice", 2))))
            """
        ),
        Code(
            """
            Exercise.Ask("Find $M_A$.", -12.5, "kN·m")
                .Hint("Cut it.").Hint("Take moments.").Mistake(6, "No carry-over.")
            """
        ),
    ];

    /// <summary>What a student types for the lesson's exercise, and a pattern for each reply.</summary>
    private static readonly (string Answer, string Reply)[] Attempts =
    [
        ("12.5", ".*other convention.*"),
        ("6", @"No carry-over\."),
        ("twelve", "Type one number.*"),
        ("-12,5", @"Correct\."),
        ("1", "Not yet.*"),
        ("-25/2", @"Correct\."),
    ];

    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [FactNeeding(Need.Browser)]
    public async Task In_a_handout_the_slider_moves_and_the_answer_is_checked()
    {
        space.Notebook("lesson", Lesson);
        await space.Export();
        await using var page = await chromium.Open(space.At("out", "lesson.html"));

        await UseTheLesson(page);

        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        await Shows(page, "lintel-live", @"Size\s+11\s+Times\s+once\s+11");
        Assert.Empty(chromium.Faults);
    }

    [FactNeeding(Need.Browser, Need.Jupyter)]
    public async Task In_the_Jupyter_that_lintel_notebook_opens_the_lesson_works_and_a_tower_is_plotted()
    {
        space.Notebook(
            "lesson",
            [.. Lesson, Code("Structure.Space(EA: 1).Tower(2, 3, 4).NodeLoad(\"A2\", fx: 1).Solve().View3D")]
        );
        var port = FreePort();
        var token = Guid.NewGuid().ToString("N");
        using var server = StartJupyter(port, token);
        try
        {
            await WaitFor(server, $":{port}/");
            await using var page = await chromium.NewPage();
            await page.GoToAsync($"http://127.0.0.1:{port}/notebooks/lesson.ipynb?token={token}");
            await page.WaitForExpressionAsync(
                "window.Jupyter?.notebook?.kernel?.info_reply?.language_info !== undefined",
                new() { PollingInterval = 200 }
            );
            await page.EvaluateExpressionAsync("Jupyter.notebook.execute_all_cells()");
            await page.WaitForSelectorAsync("lintel-question input");

            await UseTheLesson(page);
            await (await page.WaitForSelectorAsync("lintel-chart")).ScrollIntoViewAsync();
            await page.WaitForSelectorAsync(".l-plotted .gl-container canvas");
            await page.WaitForExpressionAsync(
                "document.querySelector('.l-plotted .legendtext')?.textContent === 'Structure'"
            );
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync();
        }
    }

    [FactNeeding(Need.Browser)]
    public async Task A_chart_is_plotted_offline_from_one_copy_of_plotly_and_prints_as_its_still()
    {
        var chart = Render.Html(
            new Shown(writer =>
                [PlotlyBlock.Of(Chart.Line<int, int, string>([0, 1], [0, 2]), writer, new Paragraph("The still."))]
            )
        );
        var output = new Output(OutputType.Display, new Dictionary<string, string> { [Output.Html] = chart });
        space.Notebook("charts", Code("") with { Outputs = [output, output] });
        await space.Export("--no-execute");
        await using var page = await chromium.Open(space.At("out", "charts.html"));

        await page.WaitForExpressionAsync(
            "document.querySelectorAll('.l-plotted .scatterlayer .js-line').length === 2"
        );
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);

        await Shows(page, "lintel-chart", @"The still\.");
        Assert.Equal(1, Regex.Count(space.Read("out", "charts.html"), "data-lintel=\"plotly.js\""));
        Assert.Empty(chromium.Faults);
    }

    private Process StartJupyter(int port, string token)
    {
        var tool = typeof(Cli.Program).Assembly.Location;
        string[] forJupyter = ["--no-browser", "--allow-root", $"--port={port}", "--port-retries=0"];
        var start = Programs.Captured(Programs.DotNet, [tool, "notebook", space.Root, "--", .. forJupyter]);
        start.Environment["JUPYTER_TOKEN"] = token;
        start.Environment["JUPYTER_RUNTIME_DIR"] = space.At("runtime");
        return Process.Start(start);
    }

    private static async Task UseTheLesson(IPage page)
    {
        await page.FocusAsync("lintel-live input");
        await page.Keyboard.PressAsync("ArrowRight");
        await Shows(page, ".l-moved", "12");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("ArrowDown");
        await Shows(page, ".l-moved", "24");
        await page.ClickAsync("lintel-live button");
        await Shows(page, ".l-moved", "13 digits cannot be shown.*");

        foreach (var (answer, reply) in Attempts)
        {
            await page.ClickAsync("lintel-question input", new() { Count = 3 });
            await page.Keyboard.TypeAsync(answer);
            await page.Keyboard.PressAsync("Enter");
            await Shows(page, ".l-verdict", reply);
        }

        await page.ClickAsync(".l-exercise summary");
        await Shows(page, ".l-exercise details", @"Hint 1\s+Cut it\.\s+Hint 2");
    }

    /// <summary>Waits until all that can be seen of an element matches a pattern.</summary>
    private static async Task Shows(IPage page, string selector, string pattern) =>
        await page.WaitForFunctionAsync(
            "(css, pattern) => new RegExp(`^${pattern}$`).test(document.querySelector(css).innerText.trim())",
            new WaitForFunctionOptions { PollingInterval = 50, Timeout = 60_000 },
            selector,
            pattern
        );

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Reads a server's log up to some text, and then drains it.</summary>
    private static async Task WaitFor(Process server, string text)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        var log = "";
        while (!log.Contains(text, StringComparison.Ordinal))
            log += await server.StandardError.ReadLineAsync(limit.Token)
                ?? throw new InvalidOperationException($"Jupyter ended: {log}");
        server.BeginOutputReadLine();
        _ = server.StandardError.ReadToEndAsync(CancellationToken.None);
    }
}
