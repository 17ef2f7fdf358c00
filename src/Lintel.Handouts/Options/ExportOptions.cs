namespace Lintel.Handouts.Options;

internal enum ExportFormat
{
    Html,
    Pdf,
    Slides,
    Latex,
    Ipynb,
}

internal enum PaperSize
{
    A4,
    Letter,
}

/// <summary>What to export, where to, and how.</summary>
/// <param name="Source">A notebook, or a folder of them.</param>
internal sealed record ExportOptions(string Source, string Folder)
{
    public ExportFormat Format { get; init; }

    public Language Language { get; init; }

    /// <summary>Whether solutions and answers are left out.</summary>
    public bool Student { get; init; }

    public bool HideCode { get; init; }

    /// <summary>Whether all the notebooks are bound into one document.</summary>
    public bool Book { get; init; }

    /// <summary>The title of the index or the book.</summary>
    public string? Title { get; init; }

    /// <summary>Whether cells are run. Otherwise their stored outputs are used.</summary>
    public bool Execute { get; init; } = true;

    /// <summary>The longest that one cell may run.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(2);

    public PaperSize Paper { get; init; }

    /// <summary>The browser that prints a PDF, if it is not to be looked for.</summary>
    public string? Browser { get; init; }

    public string Extension =>
        Format switch
        {
            ExportFormat.Pdf => ".pdf",
            ExportFormat.Slides => ".slides.html",
            ExportFormat.Latex => ".tex",
            ExportFormat.Ipynb => ".ipynb",
            _ => ".html",
        };

    /// <summary>The file that a notebook, or the book, is written to.</summary>
    public string Target(string name) => Path.Combine(Folder, name + Extension);
}
