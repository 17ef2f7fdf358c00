using System.Collections.Concurrent;
using System.Diagnostics;

namespace Lintel.Handouts;

/// <summary>Exports notebooks: reads, translates, runs, selects and writes each, several at a time.</summary>
/// <param name="tool">The path of the lintel tool's own assembly, which hosts the kernels.</param>
internal sealed class Exporter(ExportOptions options, string tool, TextWriter progress, TextWriter errors) : IDisposable
{
    private const int MostKernels = 4;

    private readonly ConcurrentBag<KernelProcess> idle = [];
    private readonly ConcurrentDictionary<string, Notebook> finished = [];
    private readonly Lock writing = new();

    /// <summary>Exports the notebooks that <paramref name="wanted"/> picks, and then the index or book of all.</summary>
    /// <returns>Whether all of them were written. One that fails is reported, and its earlier file is left as it was.</returns>
    public async Task<bool> Run(Func<string, bool> wanted, CancellationToken cancellation)
    {
        var all = NotebookReader.Find(options.Source);
        Check(all);
        var paths = all.FindAll(path => wanted(path) || !finished.ContainsKey(path));
        var (done, failed) = (0, 0);
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, MostKernels),
            CancellationToken = cancellation,
        };
        await Parallel.ForEachAsync(paths, parallel, async (path, token) =>
        {
            var clock = Stopwatch.StartNew();
            try
            {
                var notebook = await Prepare(path, token);
                if (!options.Book)
                    await Write(notebook.Name, [notebook], token);
                finished[path] = notebook;
                Report(
                    progress,
                    HandoutWords.Message(
                        "export.done",
                        Interlocked.Increment(ref done),
                        paths.Count,
                        options.Book ? path : options.Target(notebook.Name),
                        Math.Round(clock.Elapsed.TotalSeconds, 1)
                    )
                );
            }
            catch (LintelException failure)
            {
                Interlocked.Increment(ref done);
                Interlocked.Increment(ref failed);
                finished.TryRemove(path, out _);
                Report(errors, failure.Reason);
            }
        });

        if (!options.Book)
            WriteIndex(all);
        else if (failed == 0)
        {
            await Write("book", [.. all.Select(path => finished[path])], cancellation);
            Report(progress, HandoutWords.Message("export.wrote", options.Target("book")));
        }
        if (failed > 0)
            Report(errors, HandoutWords.Message("export.failures", failed, paths.Count));
        return failed == 0;
    }

    public void Dispose()
    {
        while (idle.TryTake(out var kernel))
            kernel.Dispose();
    }

    /// <summary>Refuses what would otherwise fail only after every notebook had run, or would lose a notebook.</summary>
    private void Check(List<string> paths)
    {
        if (options is { Book: true, Format: ExportFormat.Slides or ExportFormat.Ipynb })
            throw HandoutWords.Refusal("export.book");
        if (options.Format == ExportFormat.Pdf)
            Browser.Require(options.Browser);
        if (File.Exists(options.Folder))
            throw HandoutWords.Refusal("export.folder", options.Folder);
        foreach (var path in paths)
            if (
                string.Equals(
                    Resolved(options.Target(Path.GetFileNameWithoutExtension(path))),
                    Resolved(path),
                    StringComparison.OrdinalIgnoreCase
                )
            )
                throw HandoutWords.Refusal("export.overwrite", path);
    }

    /// <summary>A full path with the links in it followed.</summary>
    private static string Resolved(string path)
    {
        var full = Path.GetFullPath(path);
        return Path.GetDirectoryName(full) is not { } parent ? full
            : new FileInfo(full).LinkTarget is null ? Path.Combine(Resolved(parent), Path.GetFileName(full))
            : Resolved(new FileInfo(full).ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private async Task<Notebook> Prepare(string path, CancellationToken cancellation)
    {
        var notebook = Translation.Into(options.Language, NotebookReader.Read(path), Warn);
        if (!options.Execute)
            return Selection.Of(notebook, options);
        lock (writing)
            Libraries.SupplyFor(notebook);
        var kernel = idle.TryTake(out var warm) ? warm : new KernelProcess(tool);
        try
        {
            return Selection.Of(await kernel.Run(notebook, options, cancellation), options);
        }
        finally
        {
            idle.Add(kernel);
        }
    }

    private async Task Write(string name, IReadOnlyList<Notebook> notebooks, CancellationToken cancellation)
    {
        var (target, title) = (options.Target(name), options.Book ? TitleOf(notebooks) : null);
        if (options.Format == ExportFormat.Pdf)
            TextFile.Write(
                target,
                await PdfDocument.Print(Handout.Page(notebooks, title, options, Warn), options.Browser, cancellation)
            );
        else
            TextFile.Write(
                target,
                options.Format switch
                {
                    ExportFormat.Slides => Slides.Page(notebooks[0], options, Warn),
                    ExportFormat.Latex => LatexDocument.Write(notebooks, title, options, Warn),
                    ExportFormat.Ipynb => NotebookWriter.Write(notebooks[0]),
                    _ => Handout.Page(notebooks, title, options, Warn),
                }
            );
    }

    /// <summary>Lists every handout that exists. One notebook does not replace the index of a whole course, and nothing replaces a page of the user's.</summary>
    private void WriteIndex(List<string> paths)
    {
        var index = Path.Combine(options.Folder, "index.html");
        if (
            options.Format is ExportFormat.Latex or ExportFormat.Ipynb
            || File.Exists(index) && !(Directory.Exists(options.Source) && IndexPage.IsOne(TextFile.Read(index)))
        )
            return;
        List<Notebook> listed =
        [
            .. paths
                .Select(path => finished.GetValueOrDefault(path) ?? new Notebook(path, [], []))
                .Where(notebook => File.Exists(options.Target(notebook.Name))),
        ];
        if (listed.Count == 0)
            return;
        TextFile.Write(index, IndexPage.Write(listed, TitleOf(listed), options));
        Report(progress, HandoutWords.Message("export.wrote", index));
    }

    private string TitleOf(IReadOnlyList<Notebook> course) => options.Title ?? course[0].Language.Say("page.course");

    private void Warn(Message warning) => Report(errors, HandoutWords.Message("export.warning", warning));

    private void Report(TextWriter stream, Message message)
    {
        lock (writing)
            stream.WriteLine(message.In(options.Language));
    }
}
