using Microsoft.DotNet.Interactive.Formatting;

namespace Lintel.Interactive;

/// <summary>Tells the kernel how to write every type that has a view.</summary>
internal static class Formatters
{
    private static readonly Dictionary<string, Func<IReadOnlyList<Block>, Language, string>> Outputs = new()
    {
        [HtmlFormatter.MimeType] = (blocks, language) => HtmlOutput.Style + HtmlOutput.Write(blocks, language),
        [PlainTextFormatter.MimeType] = (blocks, _) => TextOutput.Write(blocks),
    };

    // The kernel asks for each form of a value in turn, and they share one document.
    [ThreadStatic]
    private static BuiltDocument? latest;

    private static bool registered;

    /// <summary>Adds a form in which every display is also written. Call it before <see cref="Register"/>.</summary>
    public static void Add(string mimeType, Func<IReadOnlyList<Block>, Language, string> output) =>
        Outputs[mimeType] = output;

    /// <summary>
    /// Tells the notebook's kernel, only once, how to display each of Lintel's types in each media type.
    /// </summary>
    public static void Register()
    {
        if (Interlocked.Exchange(ref registered, true))
            return;
        foreach (var type in Render.Views.Subjects)
        {
            Formatter.SetPreferredMimeTypesFor(type, [.. Outputs.Keys]);
            foreach (var mimeType in Outputs.Keys)
                Formatter.Register(type, (object value, TextWriter to) => to.Write(Write(value, mimeType)), mimeType);
        }
    }

    /// <summary>A value as HTML, plain text or another form, by its media type.</summary>
    private static string Write(object value, string mimeType)
    {
        // HTML is asked for first, and always rebuilds the document, since the options may have changed. The other
        // forms reuse it, and it is forgotten after the last.
        var document = latest;
        if (mimeType == HtmlFormatter.MimeType || document is null || !ReferenceEquals(document.Value, value))
            document = new BuiltDocument(value, Render.Views.Document(value, Render.Options));
        latest = mimeType == Outputs.Keys.Last() ? null : document;
        return Outputs[mimeType](document.Blocks, Render.Options.Language);
    }

    private sealed record BuiltDocument(object Value, IReadOnlyList<Block> Blocks);
}
