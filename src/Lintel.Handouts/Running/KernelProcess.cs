using System.Diagnostics;
using System.Text.Json;

namespace Lintel.Handouts.Running;

/// <summary>Runs one notebook after another, each in a new kernel, in a <see cref="KernelHost"/> process.</summary>
/// <param name="tool">The path of the lintel tool's own assembly.</param>
internal sealed class KernelProcess(string tool) : IDisposable
{
    private Process? host;

    /// <summary>All that the host writes to its standard error, known once it has ended.</summary>
    private Task<string>? standardError;

    /// <summary>The notebook with the outputs that its cells give now.</summary>
    /// <exception cref="LintelException">
    /// A cell fails without being tagged raises-exception, or runs out of time.
    /// </exception>
    public async Task<Notebook> Run(Notebook notebook, ExportOptions options, CancellationToken cancellation)
    {
        KernelStart? kernelStart = new(notebook.Folder, notebook.Language, Latex: options.Format == ExportFormat.Latex);
        var cells = new List<Cell>();
        foreach (var cell in notebook.Cells)
        {
            if (!IsToRun(cell))
            {
                cells.Add(cell);
                continue;
            }
            if (!notebook.IsDotNet)
                throw HandoutWords.Refusal("run.language", notebook.Path, notebook.CodeLanguage);
            var request = new Request(cell.Source, cell.Kernel, kernelStart);
            var outputs = await Send(request, options.Timeout, cause => Failure(notebook, cell, cause), cancellation);
            if (outputs.Find(output => output.IsError()) is { } error && !cell.Has("raises-exception"))
                throw Failure(notebook, cell, WithAdvice(error, outputs));
            cells.Add(cell with { Outputs = outputs });

            // Only the first cell opens a kernel.
            kernelStart = null;
        }
        return notebook with { Cells = cells };
    }

    public void Dispose()
    {
        host?.Kill(entireProcessTree: true);
        host?.WaitForExit();
        host?.Dispose();
        host = null;
    }

    private static bool IsToRun(Cell cell) =>
        cell.Kind == CellKind.Code && !cell.Has("skip-execution") && !string.IsNullOrWhiteSpace(cell.Source);

    private static LintelException Failure(Notebook notebook, Cell cell, object cause) =>
        HandoutWords.Refusal("run.failed", notebook.Path, cell.Number, FirstLine(cell.Source.TrimStart()), cause);

    /// <summary>An error's text, followed by that of the warnings and hints that its cell showed.</summary>
    private static string WithAdvice(Output error, List<Output> outputs)
    {
        var parts = outputs.Where(output => output.IsAdvice()).Prepend(error);
        return string.Join('\n', parts.Select(output => output.Data[Output.Text]));
    }

    private static string FirstLine(string text) => text.Split('\n')[0];

    /// <summary>Has the host run one cell within a time limit, starting the host if need be.</summary>
    /// <param name="failed">Makes the refusal for a host that runs out of time or dies.</param>
    private async Task<List<Output>> Send(
        Request request,
        TimeSpan limit,
        Func<Message, LintelException> failed,
        CancellationToken cancellation
    )
    {
        host ??= Start();
        try
        {
            return await Exchange(host, request).WaitAsync(limit, cancellation);
        }
        catch (TimeoutException)
        {
            Dispose();
            throw failed(HandoutWords.Message("run.timeout", limit.TotalSeconds));
        }
        catch (IOException)
        {
            Dispose();
            var printed = await standardError!;
            throw failed(HandoutWords.Message("run.died", FirstLine(printed.Trim())));
        }
    }

    /// <summary>Writes a request to the host, and reads lines until its reply comes.</summary>
    private static async Task<List<Output>> Exchange(Process host, Request request)
    {
        await host.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
        while (await host.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split(KernelHost.ReplyMark, 2) is [_, var reply])
                return JsonSerializer.Deserialize<List<Output>>(reply)!;
        }
        throw new EndOfStreamException();
    }

    /// <summary>Starts another copy of this tool, as the host process that runs the cells.</summary>
    private Process Start()
    {
        var start = Programs.Captured(Programs.DotNet, tool, KernelHost.Verb);

        // The host spends its few seconds in the C# compiler, where gathering a profile costs more than it saves.
        start.Environment["DOTNET_TieredPGO"] = "0";
        var process = Programs.Start(start);
        standardError = process.StandardError.ReadToEndAsync();
        return process;
    }
}
