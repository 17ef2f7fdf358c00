using System.Diagnostics;
using System.Text.Json;

namespace Lintel.Handouts.Running;

/// <summary>Runs notebooks, one after another and each in a new kernel, in a <see cref="KernelHost"/> that it can end.</summary>
/// <param name="tool">The path of the lintel tool's own assembly.</param>
internal sealed class KernelProcess(string tool) : IDisposable
{
    private Process? host;
    private Task<string>? complaints;

    /// <summary>The notebook with the outputs that its cells give now.</summary>
    /// <exception cref="LintelException">A cell fails without being tagged raises-exception, or runs out of time.</exception>
    public async Task<Notebook> Run(Notebook notebook, ExportOptions options, CancellationToken cancellation)
    {
        var opening = (Opening?)new Opening(notebook.Folder, notebook.Language, options.Format == ExportFormat.Latex);
        var cells = new List<Cell>();
        foreach (var cell in notebook.Cells)
        {
            if (cell.Kind != CellKind.Code || cell.Has("skip-execution") || string.IsNullOrWhiteSpace(cell.Source))
            {
                cells.Add(cell);
                continue;
            }
            if (!notebook.IsDotNet)
                throw HandoutWords.Refusal("run.language", notebook.Path, notebook.CodeLanguage);
            LintelException Failed(object cause) =>
                HandoutWords.Refusal(
                    "run.failed",
                    notebook.Path,
                    cell.Number,
                    cell.Source.TrimStart().Split('\n')[0],
                    cause
                );

            var outputs = await Send(
                new Request(cell.Source, cell.Kernel, opening),
                options.Timeout,
                Failed,
                cancellation
            );
            if (outputs.Find(output => output.IsError()) is { } error && !cell.Has("raises-exception"))
                throw Failed(error.Data[Output.Text]);
            cells.Add(cell with { Outputs = outputs });
            opening = null;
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
            throw failed(HandoutWords.Message("run.died", (await complaints!).Trim().Split('\n')[0]));
        }
    }

    private static async Task<List<Output>> Exchange(Process host, Request request)
    {
        await host.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
        while (await host.StandardOutput.ReadLineAsync() is { } line)
            if (line.Split(KernelHost.ReplyMark, 2) is [_, var reply])
                return JsonSerializer.Deserialize<List<Output>>(reply)!;
        throw new EndOfStreamException();
    }

    private Process Start()
    {
        var start = Programs.Captured(Programs.DotNet, tool, KernelHost.Verb);

        // The host lives for seconds and spends them in the C# compiler, where gathering a profile costs more than it saves.
        start.Environment["DOTNET_TieredPGO"] = "0";
        var process = Programs.Start(start);
        complaints = process.StandardError.ReadToEndAsync();
        return process;
    }
}
