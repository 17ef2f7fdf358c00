using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Lintel.Handouts.Tests;

/// <summary>One headless browser for a class of tests. It can reach no host but this one.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private readonly Lazy<Task<IBrowser>> browser = new(() =>
        Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Pdf.Browser.Find(),

                // Puppeteer joins its arguments with spaces.
                Args =
                [
                    .. Pdf.Browser.QuietOptions.Select(option => option.Contains(' ') ? $"\"{option}\"" : option),
                    "--enable-unsafe-swiftshader",
                ],
                DefaultViewport = new() { Width = 1000, Height = 800 },
                Timeout = 120_000,
            }
        )
    );

    /// <summary>The script errors and the requests for other files of the page that was opened last.</summary>
    public ConcurrentQueue<string> Faults { get; private set; } = [];

    public async Task<IPage> NewPage()
    {
        var page = await (await browser.Value).NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 180_000;
        return page;
    }

    /// <summary>Opens a file with the network off.</summary>
    public async Task<IPage> Open(string path)
    {
        var page = await NewPage();
        var faults = new ConcurrentQueue<string>();
        Faults = faults;
        page.PageError += (_, error) => faults.Enqueue($"Script error: {error.Message}");
        page.Console += (_, entry) =>
        {
            if (entry.Message.Type == ConsoleType.Error)
                faults.Enqueue($"Console error: {entry.Message.Text}");
        };
        page.Request += (_, sent) =>
        {
            if (!sent.Request.IsNavigationRequest && sent.Request.Url.Split(':')[0] is not ("data" or "blob"))
                faults.Enqueue($"Request: {sent.Request.Url}");
        };
        await page.SetOfflineModeAsync(true);
        await page.GoToAsync(new Uri(path).AbsoluteUri);
        return page;
    }

    /// <summary>Everything in a page, and in every frame of its live figures, that an editor would send back.</summary>
    public async Task<string[]> Audit(string path)
    {
        await using var page = await Open(path);
        var found = await page.EvaluateExpressionAsync<string[]>(
            await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Support", "audit.js"))
        );
        return [.. Faults, .. found];
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser.IsValueCreated)
            await (await browser.Value).DisposeAsync();
    }
}
