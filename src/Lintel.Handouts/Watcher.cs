namespace Lintel.Handouts;

/// <summary>Exports again whenever a notebook, its translation or a file beside it is saved.</summary>
internal static class Watcher
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    private static readonly string[] Shared =
    [
        ".csx",
        ".png",
        ".jpg",
        ".jpeg",
        ".gif",
        ".svg",
        ".webp",
        ".json",
        ".csv",
    ];

    /// <summary>Runs until it is cancelled. Looking at the files, unlike waiting for events, works on every kind of drive and with every editor.</summary>
    public static async Task Run(
        Exporter exporter,
        ExportOptions options,
        TextWriter progress,
        TextWriter errors,
        CancellationToken cancellation
    )
    {
        var folder = Directory.Exists(options.Source)
            ? options.Source
            : Path.GetDirectoryName(Path.GetFullPath(options.Source))!;
        HashSet<(string Path, DateTime Saved)> seen = [];
        NotebookReader.Find(options.Source);
        while (true)
        {
            var now = Look(folder);
            seen.SymmetricExceptWith(now);
            var changed = seen.Select(file => file.Path).ToList();
            seen = now;
            if (changed.Count > 0)
            {
                try
                {
                    await exporter.Run(
                        path =>
                            changed.Any(file =>
                                IsShared(file)
                                || Path.GetFileNameWithoutExtension(file) == Path.GetFileNameWithoutExtension(path)
                            ),
                        cancellation
                    );
                }
                catch (LintelException refusal)
                {
                    await errors.WriteLineAsync(refusal.Reason.In(options.Language));
                }

                // What the notebooks themselves wrote must not set off another round.
                seen = [.. now.Where(file => !IsShared(file.Path)), .. Look(folder).Where(file => IsShared(file.Path))];
                await progress.WriteLineAsync(options.Language.Say("export.watching", options.Source));
            }
            await Task.Delay(Pause, cancellation);
        }
    }

    private static bool IsShared(string path) =>
        Shared.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static HashSet<(string Path, DateTime Saved)> Look(string folder) =>
        [
            .. new[] { folder, Path.Combine(folder, "es") }
                .Where(Directory.Exists)
                .SelectMany(Directory.EnumerateFiles)
                .Where(path => NotebookReader.IsNotebook(path) || IsShared(path) || Path.GetExtension(path) == ".md")
                .Select(path => (path, File.GetLastWriteTimeUtc(path))),
        ];
}
