using System.Net;
using System.Text.RegularExpressions;
using UglyToad.PdfPig.Tokens;

namespace Lintel.Handouts.Pdf;

/// <summary>Prints a page to PDF. A browser cannot number a table of contents, so a first printing finds the numbers for a second.</summary>
internal static partial class PdfDocument
{
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(10);

    /// <summary>The place for the number of the page that an element is printed on.</summary>
    public static string PageNumberOf(string id) => $"<span class=\"page\" data-of=\"{id}\"></span>";

    public static async Task<byte[]> Print(string html, string? browser, CancellationToken cancellation)
    {
        var draft = await PrintOnce(html, browser, cancellation);
        if (!Places().IsMatch(html))
            return draft;
        var pages = Destinations(draft);
        return await PrintOnce(
            Places()
                .Replace(html, place =>
                    pages.TryGetValue(WebUtility.HtmlDecode(place.Groups["id"].Value), out var page)
                        ? $"<span class=\"page\">{page}</span>"
                        : ""
                ),
            browser,
            cancellation
        );
    }

    [GeneratedRegex("""<span class="page" data-of="(?<id>[^"]*)"></span>""")]
    private static partial Regex Places();

    /// <summary>The page of every element that a link leads to, by its id.</summary>
    private static Dictionary<string, int> Destinations(byte[] bytes)
    {
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(bytes);
        IToken? Follow(IToken? token) =>
            token is IndirectReferenceToken reference ? pdf.Structure.GetObject(reference.Data).Data : token;
        IToken? Entry(IToken? dictionary, string key) =>
            (Follow(dictionary) as DictionaryToken)?.Data.GetValueOrDefault(key);
        IEnumerable<IToken?> Leaves(IToken? node) =>
            Follow(Entry(node, "Kids")) is ArrayToken kids ? kids.Data.SelectMany(Leaves) : [node];

        var catalogue = pdf.Structure.Catalog.CatalogDictionary;
        var pages = Leaves(Entry(catalogue, "Pages"))
            .OfType<IndirectReferenceToken>()
            .Select(page => page.Data)
            .ToList();
        var found = new Dictionary<string, int>();
        if (Follow(Entry(catalogue, "Dests")) is DictionaryToken destinations)
            foreach (var (name, destination) in destinations.Data)
                if (Follow(destination) is ArrayToken { Data: [IndirectReferenceToken page, ..] })
                    found[Uri.UnescapeDataString(name)] = pages.IndexOf(page.Data) + 1;
        return found;
    }

    private static async Task<byte[]> PrintOnce(string html, string? browser, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("lintel-");
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Longest);
        try
        {
            var (page, pdf) = (Path.Combine(folder.FullName, "page.html"), Path.Combine(folder.FullName, "page.pdf"));
            await File.WriteAllTextAsync(page, html, cancellation);
            var (_, text) = await Programs.Run(
                Programs.Captured(
                    Browser.Require(browser),
                    [
                        "--headless",
                        "--disable-gpu",
                        .. Browser.QuietOptions,
                        $"--user-data-dir={Path.Combine(folder.FullName, "profile")}",
                        "--no-pdf-header-footer",
                        "--generate-pdf-document-outline",
                        $"--print-to-pdf={pdf}",
                        new Uri(page).AbsoluteUri,
                    ]
                ),
                limit.Token
            );
            return File.Exists(pdf)
                ? await File.ReadAllBytesAsync(pdf, cancellation)
                : throw HandoutWords.Refusal("browser.failed", Browser.Require(browser), text.Split('\n')[^1]);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw HandoutWords.Refusal("browser.slow", Longest.TotalMinutes);
        }
        finally
        {
            try
            {
                folder.Delete(recursive: true);
            }
            catch (IOException)
            {
                // A browser's helper may still hold its profile. The system clears temporary folders.
            }
        }
    }
}
