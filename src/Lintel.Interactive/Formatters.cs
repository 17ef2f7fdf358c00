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
    private static (object Value, IReadOnlyList<Block> Blocks)? latest;

    private static bool registered;

    /// <summary>Adds a form in which every display is also written. Call it before <see cref="Register"/>.</summary>
    public static void Add(string mimeType, Func<IReadOnlyList<Block>, Language, string> output) =>
        Outputs[mimeType] = output;

    public static void Register()
    {
        if (Interlocked.Exchange(ref registered, true))
            return;
        foreach (var type in Render.Views.Subjects)
        {
            Formatter.SetPreferredMimeTypesFor(type, [.. Outputs.Keys]);
            foreach (var mimeType in Outputs.Keys)
                Formatter.Register(
                    type,
                    (object value, TextWriter writer) => writer.Write(Write(value, mimeType)),
                    mimeType
                );
        }
    }

    private static string Write(object value, string mimeType)
    {
        var blocks =
            mimeType != HtmlFormatter.MimeType && latest is { } shown && ReferenceEquals(shown.Value, value)
                ? shown.Blocks
                : Render.Views.Document(value, Render.Options);
        latest = mimeType == Outputs.Keys.Last() ? null : (value, blocks);
        return Outputs[mimeType](blocks, Render.Options.Language);
    }
}
