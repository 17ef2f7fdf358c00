using System.Net;
using System.Text.RegularExpressions;

namespace Lintel.Handouts.Html;

/// <summary>The blanks for page numbers in a table of contents, which are filled only when it is printed.</summary>
internal static partial class PageNumbers
{
    /// <summary>The blank for the number of the page that an element is printed on.</summary>
    public static string BlankFor(string id) => $"<span class=\"page\" data-of=\"{id}\"></span>";

    public static bool HasBlanks(string html) => Blanks().IsMatch(html);

    /// <summary>
    /// Fills each blank in the table of contents with the page of the element that it names, or drops it if that is
    /// unknown.
    /// </summary>
    /// <param name="pages">The page of each element, by its id.</param>
    public static string Fill(string html, Dictionary<string, int> pages)
    {
        string Filled(Match blank)
        {
            var id = WebUtility.HtmlDecode(blank.Groups["id"].Value);
            return pages.TryGetValue(id, out var page) ? $"<span class=\"page\">{page}</span>" : "";
        }

        return Blanks().Replace(html, Filled);
    }

    [GeneratedRegex("""<span class="page" data-of="(?<id>[^"]*)"></span>""")]
    private static partial Regex Blanks();
}
