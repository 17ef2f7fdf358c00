using System.Collections.Concurrent;
using System.Diagnostics;

namespace Lintel.Handouts;

/// <summary>Exports notebooks: reads, translates, runs, selects and writes each, several at a time.</summary>
/// <param name="tool">The path of the lintel tool's own assembly, which hosts the kernels.</param>
internal sealed class Exporter(ExportOptions options, string tool, TextWriter progress, TextWriter errors) : IDisposable
{
    private const int MostKernels = 4;
    private const string BookName = "book";

    private readonly ConcurrentBag<KernelProcess> idleKernels = [];

    /// <summary>The notebooks whose last export went well, by their paths, kept for the index or the book.</summary>
    private readonly ConcurrentDictionary<string, Notebook> finished = [];

    private readonly Lock writing = new();

    /// <summary>
    /// Exports the notebooks that <paramref name="wanted"/> picks and any not yet finished, and then the index or, if
    /// none failed, the book.
    /// </summary>
    /// <returns>Whether all were written. One that fails is reported, and its earlier file is left as it was.</returns>
    public async Task<bool> Run(Func<string, bool> wanted, CancellationToken cancellation)
    {
        var all = NotebookReader.Find(options.Source);
        ExportChecks.Check(options, all);
        var due = all.FindAll(path => wanted(path) || !finished.ContainsKey(path));
        await ExportEach(due, cancellation);

        var failed = due.Count(path => !finished.ContainsKey(path));
        if (!options.Book)
            WriteIndex(all);
        else if (failed == 0)
            await WriteBook(all, cancellation);
        if (failed > 0)
            Report(errors, HandoutWords.Message("export.failures", failed, due.Count));
        return failed == 0;
    }

    public void Dispose()
    {
        while (idleKernels.TryTake(out var kernel))
            kernel.Dispose();
    }

    private Task ExportEach(List<string> paths, CancellationToken cancellation)
    {
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, MostKernels),
            CancellationToken = cancellation,
        };
        var done = 0;
        return Parallel.ForEachAsync(paths, parallel, async (path, token) =>
        {
            var clock = Stopwatch.StartNew();
            var succeeded = await TryExport(path, token);
            var ordinal = Interlocked.Increment(ref done);
            if (!succeeded)
                return;
            var file = options.Book ? path : options.Target(finished[path].Name);
            var seconds = Math.Round(clock.Elapsed.TotalSeconds, 1);
            Report(progress, HandoutWords.Message("export.done", ordinal, paths.Count, file, seconds));
        });
    }

    /// <summary>Exports one notebook, or reports why it cannot and gives false.</summary>
    private async Task<bool> TryExport(string path, CancellationToken cancellation)
    {
        try
        {
            var notebook = Translation.Into(options.Language, NotebookReader.Read(path), Warn);
            if (options.Execute)
                notebook = await Execute(notebook, cancellation);
            WarnOfSlips(notebook);
            notebook = Selection.Of(notebook, options);
            if (!options.Book)
                await Write(notebook.Name, [notebook], cancellation);
            finished[path] = notebook;
            return true;
        }
        catch (LintelException failure)
        {
            finished.TryRemove(path, out _);
            Report(errors, failure.Reason);
            return false;
        }
    }

    /// <summary>Runs a notebook's cells, in an idle kernel process if there is one.</summary>
    private async Task<Notebook> Execute(Notebook notebook, CancellationToken cancellation)
    {
        lock (writing)
            Libraries.SupplyFor(notebook);
        var kernel = idleKernels.TryTake(out var warm) ? warm : new KernelProcess(tool);
        try
        {
            return await kernel.Run(notebook, options, cancellation);
        }
        finally
        {
            idleKernels.Add(kernel);
        }
    }

    /// <summary>Writes one file, in the chosen format, from one notebook or from all those of a book.</summary>
    private async Task Write(string name, IReadOnlyList<Notebook> notebooks, CancellationToken cancellation)
    {
        var book = options.Book ? TitleOf(notebooks) : null;
        var text = options.Format switch
        {
            ExportFormat.Slides => Slides.Write(notebooks[0], options, Warn),
            ExportFormat.Latex => LatexDocument.Write(notebooks, book, options, Warn),
            ExportFormat.Ipynb => NotebookWriter.Write(notebooks[0]),
            _ => Handout.Write(notebooks, book, options, Warn),
        };
        if (options.Format == ExportFormat.Pdf)
            OutputFile.Write(options.Target(name), await PdfDocument.Print(text, options.Browser, cancellation));
        else
            OutputFile.Write(options.Target(name), text);
    }

    private async Task WriteBook(List<string> paths, CancellationToken cancellation)
    {
        await Write(BookName, paths.ConvertAll(path => finished[path]), cancellation);
        Report(progress, HandoutWords.Message("export.wrote", options.Target(BookName)));
    }

    /// <summary>Lists every handout that exists, even an earlier one of a notebook that now fails.</summary>
    private void WriteIndex(List<string> paths)
    {
        var index = Path.Combine(options.Folder, "index.html");
        var opensInBrowser = options.Format is not (ExportFormat.Latex or ExportFormat.Ipynb);
        if (!opensInBrowser || !MayWriteIndex(index))
            return;

        // An empty notebook stands in for one that failed, to give its name.
        var notebooks = paths.ConvertAll(path => finished.GetValueOrDefault(path) ?? new Notebook(path, [], []));
        var listed = notebooks.FindAll(notebook => File.Exists(options.Target(notebook.Name)));
        if (listed.Count == 0)
            return;
        OutputFile.Write(index, IndexPage.Write(listed, TitleOf(listed), options));
        Report(progress, HandoutWords.Message("export.wrote", index));
    }

    /// <summary>
    /// True if there is no index.html yet, or if a whole folder is being exported and the one there is Lintel's own.
    /// </summary>
    private bool MayWriteIndex(string index)
    {
        if (!File.Exists(index))
            return true;
        return Directory.Exists(options.Source) && IndexPage.IsOne(TextFile.Read(index));
    }

    private string TitleOf(IReadOnlyList<Notebook> course) => options.Title ?? course[0].Language.Say("page.course");

    /// <summary>Repeats the advice that cells showed, which whoever exports a whole course would not see.</summary>
    private void WarnOfSlips(Notebook notebook)
    {
        foreach (var cell in notebook.Cells.Where(cell => !cell.Has("raises-exception")))
        {
            foreach (var advice in cell.Outputs.Where(output => output.IsAdvice()))
                Warn(HandoutWords.Message("export.slip", notebook.Path, cell.Number, advice.Best(Output.Text).Content));
        }
    }

    private void Warn(Message warning) => Report(errors, HandoutWords.Message("export.warning", warning));

    private void Report(TextWriter stream, Message message)
    {
        lock (writing)
            stream.WriteLine(message.In(options.Language));
    }
}
