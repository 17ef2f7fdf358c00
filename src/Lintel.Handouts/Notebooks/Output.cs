namespace Lintel.Handouts.Notebooks;

/// <summary>One thing that a cell printed, showed or failed with.</summary>
/// <param name="Type">One of the names in <see cref="OutputType"/>.</param>
/// <param name="Data">Its forms, by media type. A stream or an error has only text; a picture is in base 64.</param>
/// <param name="Name">The name of the stream or of the error.</param>
internal sealed record Output(string Type, IReadOnlyDictionary<string, string> Data, string Name = "")
{
    public const string Html = "text/html";
    public const string Text = "text/plain";
    public const string Markdown = "text/markdown";
    public const string Math = "text/latex";

    /// <summary>A Lintel display as the body of a LaTeX document.</summary>
    public const string Latex = "application/x-lintel-latex";

    /// <summary>The name of an error that is a message for the reader, with no stack trace.</summary>
    public const string Refusal = "Refusal";

    public static Output Printed(string text, string stream = "stdout") =>
        new(OutputType.Stream, new Dictionary<string, string> { [Text] = text }, stream);

    public static Output Failure(string name, string text) =>
        new(OutputType.Error, new Dictionary<string, string> { [Text] = text }, name);

    /// <summary>Whether a notebook stores a form of this media type as JSON, and not as text.</summary>
    public static bool IsJson(string mediaType) => mediaType.EndsWith("json", StringComparison.Ordinal);

    public bool IsError() => Type == OutputType.Error;

    /// <summary>Whether this is a warning of a slip in the cell's code, or a hint on a compiler error.</summary>
    public bool IsAdvice() => Best(Html).Content.Contains(AdviceView.Mark, StringComparison.Ordinal);

    /// <summary>
    /// The first of these media types that the output has, with its content. The type is null if it has none.
    /// </summary>
    public (string? Type, string Content) Best(params string[] types) =>
        types.FirstOrDefault(Data.ContainsKey) is { } type ? (type, Data[type]) : (null, "");
}

/// <summary>The types of output, as nbformat names them.</summary>
internal static class OutputType
{
    public const string Stream = "stream";
    public const string Error = "error";
    public const string Display = "display_data";

    /// <summary>The value of a cell's last expression.</summary>
    public const string Result = "execute_result";
}
