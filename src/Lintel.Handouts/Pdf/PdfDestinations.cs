using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;
using ParsedPdf = UglyToad.PdfPig.PdfDocument;

namespace Lintel.Handouts.Pdf;

/// <summary>Reads where the links of a PDF lead, from the dictionary of destinations that a browser writes.</summary>
internal sealed class PdfDestinations(ParsedPdf pdf)
{
    /// <summary>The page, counted from 1, of every element that a link leads to, by its id.</summary>
    public static Dictionary<string, int> PagesIn(byte[] bytes)
    {
        using var pdf = ParsedPdf.Open(bytes);
        return new PdfDestinations(pdf).Pages();
    }

    /// <summary>
    /// The page, counted from 1, of each of the PDF's named destinations, which are the places that links lead to.
    /// </summary>
    private Dictionary<string, int> Pages()
    {
        var catalogue = pdf.Structure.Catalog.CatalogDictionary;
        if (Follow(Entry(catalogue, "Dests")) is not DictionaryToken destinations)
            return [];
        var pages = PagesUnder(Entry(catalogue, "Pages")).ToList();
        var found = new Dictionary<string, int>();
        foreach (var (name, destination) in destinations.Data)
        {
            // A destination is a list that starts with its page.
            if (Follow(destination) is ArrayToken { Data: [IndirectReferenceToken page, ..] })
                found[Uri.UnescapeDataString(name)] = pages.IndexOf(page.Data) + 1;
        }
        return found;
    }

    /// <summary>The pages under a node of the tree whose leaves are a PDF's pages, in order.</summary>
    private IEnumerable<IndirectReference> PagesUnder(IToken? node)
    {
        if (Follow(Entry(node, "Kids")) is ArrayToken branches)
            return branches.Data.SelectMany(PagesUnder);
        return node is IndirectReferenceToken page ? [page.Data] : [];
    }

    private IToken? Entry(IToken? dictionary, string key) =>
        (Follow(dictionary) as DictionaryToken)?.Data.GetValueOrDefault(key);

    /// <summary>What a reference points to. Any other token stands for itself.</summary>
    private IToken? Follow(IToken? token) =>
        token is IndirectReferenceToken reference ? pdf.Structure.GetObject(reference.Data).Data : token;
}
