using System.IO.Compression;
using System.Text;

namespace Lintel.Display.Output;

/// <summary>
/// What live figures, exercises and charts share. Each brings its own script and styles, so that it works wherever it
/// is put, and marks them with <c>data-lintel</c>, so that a page with many keeps one copy.
/// </summary>
internal static class Widget
{
    /// <summary>The script that defines a custom element, with the styles and functions that it needs.</summary>
    public static string Script(string name) =>
        Inline("style", "widget.css") + Inline("script", "widget.js") + Inline("script", name);

    /// <summary>Text as gzip in base 64, which <c>lintelUnpack</c> reads in the browser.</summary>
    public static string Pack(string text)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
            zip.Write(Encoding.UTF8.GetBytes(text));
        return Convert.ToBase64String(packed.ToArray());
    }

    /// <summary>A sentence of the phrasebook, safe in an element or an attribute.</summary>
    public static string Say(Writer writer, string key, params object[] arguments) =>
        Markup.Escape(writer.Say(key, arguments).ToString());

    private static string Inline(string tag, string resource) =>
        $"<{tag} data-lintel=\"{resource}\">{Markup.Resource(resource)}</{tag}>";
}
