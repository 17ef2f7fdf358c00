namespace Lintel.Handouts;

/// <summary>Refuses an export that would fail only after every notebook had run, or would lose a notebook.</summary>
internal static class ExportChecks
{
    /// <summary>
    /// Refuses, before any work is done, options that cannot be met or that would overwrite a notebook.
    /// </summary>
    public static void Check(ExportOptions options, List<string> notebooks)
    {
        if (options is { Book: true, Format: ExportFormat.Slides or ExportFormat.Ipynb })
            throw HandoutWords.Refusal("export.book");
        if (options.Format == ExportFormat.Pdf)
            Browser.Require(options.Browser);
        if (File.Exists(options.Folder))
            throw HandoutWords.Refusal("export.folder", options.Folder);
        foreach (var notebook in notebooks)
        {
            var target = options.Target(Path.GetFileNameWithoutExtension(notebook));
            if (RealPath(target).Equals(RealPath(notebook), StringComparison.OrdinalIgnoreCase))
                throw HandoutWords.Refusal("export.overwrite", notebook);
        }
    }

    /// <summary>A full path with the symbolic links in it followed.</summary>
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var file = new FileInfo(full);
        if (file.LinkTarget is not null)
            return RealPath(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        return Path.Combine(RealPath(parent), Path.GetFileName(full));
    }
}
