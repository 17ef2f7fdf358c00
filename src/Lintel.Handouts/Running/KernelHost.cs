using System.Globalization;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace Lintel.Handouts.Running;

/// <summary>
/// The settings of a notebook's new kernel: its folder, its language, and whether displays are also written as LaTeX.
/// </summary>
internal sealed record KernelStart(string Folder, Language Language, bool Latex);

/// <summary>One cell to run, in a new kernel if it has an <paramref name="KernelStart"/>.</summary>
internal sealed record Request(string Code, string Kernel, KernelStart? KernelStart);

/// <summary>
/// Hosts the .NET Interactive kernel inside a second copy of the tool, which <see cref="KernelProcess"/> talks to in
/// lines of JSON. Only ending a process stops a cell that loops, and the console and the current folder belong to a
/// whole process.
/// </summary>
internal static class KernelHost
{
    /// <summary>The hidden command that runs <see cref="Serve"/>.</summary>
    public const string Verb = "host-kernel";

    /// <summary>Begins each reply, to tell it from what a cell's own child processes print.</summary>
    public const string ReplyMark = "\u0001lintel ";

    /// <summary>
    /// Runs each <see cref="Request"/> that arrives on standard input, and replies with the cell's outputs.
    /// </summary>
    public static async Task Serve()
    {
        using var replies = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        var requests = Channel.CreateUnbounded<string>();
        new Thread(() => Listen(requests.Writer)) { IsBackground = true }.Start();
        Console.SetIn(TextReader.Null);
        Formatter.DefaultMimeType = HtmlFormatter.MimeType;
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);

        Kernel? kernel = null;
        await foreach (var line in requests.Reader.ReadAllAsync())
        {
            var request = JsonSerializer.Deserialize<Request>(line)!;
            if (request.KernelStart is { } kernelStart)
            {
                kernel?.Dispose();
                kernel = NewKernel(kernelStart);
            }
            var outputs = await Run(kernel!, request);
            await replies.WriteLineAsync(ReplyMark + JsonSerializer.Serialize(outputs));
        }
    }

    /// <summary>
    /// Queues the lines of standard input. When that closes the exporter has gone, so this ends the process, even in
    /// the middle of a cell.
    /// </summary>
    private static void Listen(ChannelWriter<string> requests)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
            requests.TryWrite(line);
        Environment.Exit(0);
    }

    private static CompositeKernel NewKernel(KernelStart kernelStart)
    {
        Directory.SetCurrentDirectory(kernelStart.Folder);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Render.Options = new() { Language = kernelStart.Language };
        if (kernelStart.Latex)
            Formatters.Add(Output.Latex, (blocks, _) => LatexOutput.Write(blocks));
        var csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing().UseNugetDirective(AddPackages);
        var all = new CompositeKernel { csharp, new HtmlKernel(), new KeyValueStoreKernel() }.UseImportMagicCommand();
        all.DefaultKernelName = csharp.Name;
        return all;
    }

    /// <summary>Makes packages usable, and runs the script by which a package extends the kernel.</summary>
    private static async Task AddPackages(CSharpKernel kernel, IReadOnlyList<ResolvedPackageReference> packages)
    {
        kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        foreach (var package in packages)
        {
            var folder = Path.Combine(package.PackageRoot, "interactive-extensions", "dotnet");
            var script = new FileInfo(Path.Combine(folder, "extension.dib"));
            if (script.Exists)
                await kernel.RootKernel.LoadAndRunInteractiveDocument(script, KernelInvocationContext.Current.Command);
        }
    }

    private static async Task<List<Output>> Run(Kernel kernel, Request request)
    {
        if (kernel.FindKernelByName(request.Kernel) is null)
            return [Output.Failure("Error", Render.Options.Language.Say("run.kernel", request.Kernel))];
        var result = await kernel.SendAsync(new SubmitCode(request.Code, request.Kernel));
        return CellOutputs.Of(result.Events);
    }
}
