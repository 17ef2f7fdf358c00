namespace Lintel.Handouts;

/// <summary>
/// Exports again whenever a notebook, its translation or a file beside it is saved. Looking at the files, unlike
/// waiting for events, works on every kind of drive and with every editor.
/// </summary>
internal sealed class Watcher(Exporter exporter, ExportOptions options, TextWriter progress, TextWriter errors)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    /// <summary>The kinds of file that any notebook may load.</summary>
    private static readonly string[] SharedExtensions = ".csx .png .jpg .jpeg .gif .svg .webp .json .csv".Split();

    /// <summary>
    /// Exports the notebooks, and again whenever a file that they depend on changes, until it is cancelled.
    /// </summary>
    public async Task Run(CancellationToken cancellation)
    {
        // A source that is wrong from the start is refused, and not waited for.
        NotebookReader.Find(options.Source);
        var folder = Directory.Exists(options.Source)
            ? options.Source
            : Path.GetDirectoryName(Path.GetFullPath(options.Source))!;
        List<SavedFile> seen = [];
        while (true)
        {
            var now = FilesIn(folder);
            List<SavedFile> changed = [.. now.Except(seen), .. seen.Except(now)];
            if (changed.Count > 0)
            {
                await Export(changed, cancellation);

                // What the notebooks themselves wrote must not set off another round.
                seen = [.. now.Where(file => !file.IsShared), .. FilesIn(folder).Where(file => file.IsShared)];
                await progress.WriteLineAsync(options.Language.Say("export.watching", options.Source));
            }
            await Task.Delay(Pause, cancellation);
        }
    }

    private async Task Export(List<SavedFile> changed, CancellationToken cancellation)
    {
        try
        {
            await exporter.Run(notebook => changed.Exists(file => file.Affects(notebook)), cancellation);
        }
        catch (LintelException refusal)
        {
            await errors.WriteLineAsync(refusal.Reason.In(options.Language));
        }
    }

    /// <summary>The notebooks of a folder, their translations, and the files that they may load.</summary>
    private static List<SavedFile> FilesIn(string folder)
    {
        string[] folders = [folder, Path.Combine(folder, "es")];
        var files = new List<SavedFile>();
        foreach (var path in folders.Where(Directory.Exists).SelectMany(Directory.EnumerateFiles))
        {
            var file = new SavedFile(path, File.GetLastWriteTimeUtc(path));
            var mayBeTranslation = Path.GetExtension(path) == ".md";
            if (NotebookReader.IsNotebook(path) || mayBeTranslation || file.IsShared)
                files.Add(file);
        }
        return files;
    }

    private sealed record SavedFile(string Name, DateTime Saved)
    {
        /// <summary>Whether any notebook may load it, as a script, a picture or a model.</summary>
        public bool IsShared => SharedExtensions.Contains(Path.GetExtension(Name), StringComparer.OrdinalIgnoreCase);

        /// <summary>
        /// Whether a notebook must be exported again when this file changes: the file is shared, or is that notebook or
        /// its translation, which has the same name.
        /// </summary>
        public bool Affects(string notebook) =>
            IsShared || Path.GetFileNameWithoutExtension(Name) == Path.GetFileNameWithoutExtension(notebook);
    }
}
