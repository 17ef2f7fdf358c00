namespace Lintel.Handouts.Pdf;

/// <summary>Prints a page to PDF with a headless browser.</summary>
internal static class PdfDocument
{
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(10);

    /// <summary>
    /// The PDF of a page. One with a table of contents is printed twice: the first time finds the page numbers, which a
    /// browser cannot fill in.
    /// </summary>
    public static async Task<byte[]> Print(string html, string? chosenBrowser, CancellationToken cancellation)
    {
        var browser = Browser.Require(chosenBrowser);
        var draft = await PrintOnce(html, browser, cancellation);
        if (!PageNumbers.HasBlanks(html))
            return draft;
        var numbered = PageNumbers.Fill(html, PdfDestinations.PagesIn(draft));
        return await PrintOnce(numbered, browser, cancellation);
    }

    /// <summary>Has a browser print a page to PDF, in a temporary folder and within a time limit.</summary>
    private static async Task<byte[]> PrintOnce(string html, string browser, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("lintel-");
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Longest);
        try
        {
            return await PrintIn(folder.FullName, html, browser, limit.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw HandoutWords.Refusal("browser.slow", Longest.TotalMinutes);
        }
        finally
        {
            TryDelete(folder);
        }
    }

    private static async Task<byte[]> PrintIn(string folder, string html, string browser, CancellationToken limit)
    {
        var page = Path.Combine(folder, "page.html");
        var pdf = Path.Combine(folder, "page.pdf");
        await File.WriteAllTextAsync(page, html, limit);
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            .. Browser.QuietOptions,
            $"--user-data-dir={Path.Combine(folder, "profile")}",
            "--no-pdf-header-footer",
            "--generate-pdf-document-outline",
            $"--print-to-pdf={pdf}",
            new Uri(page).AbsoluteUri,
        ];
        var ended = await Programs.Run(Programs.Captured(browser, arguments), limit);
        if (!File.Exists(pdf))
            throw HandoutWords.Refusal("browser.failed", browser, ended.Text.Split('\n')[^1]);
        return await File.ReadAllBytesAsync(pdf, limit);
    }

    private static void TryDelete(DirectoryInfo folder)
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // One of the browser's processes may still hold its profile. The system clears temporary folders.
        }
    }
}
