using System.Globalization;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace Lintel.Handouts.Running;

/// <summary>What starts a notebook afresh: the folder that it runs in, and how its displays are written.</summary>
internal sealed record Opening(string Folder, Language Language, bool Latex);

/// <summary>One cell to run, in a new kernel if it has an <paramref name="Opening"/>.</summary>
internal sealed record Request(string Code, string Kernel, Opening? Opening);

/// <summary>
/// Hosts the .NET Interactive kernel inside a second copy of the tool, which <see cref="KernelProcess"/> talks to in lines of JSON.
/// Only ending a process stops a cell that loops, and the console and the current folder belong to a whole process.
/// </summary>
internal static class KernelHost
{
    /// <summary>The hidden command that runs <see cref="Serve"/>.</summary>
    public const string Verb = "host-kernel";

    /// <summary>Begins each reply, to tell it from what a cell's own child processes print.</summary>
    public const string ReplyMark = "\u0001lintel ";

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
            if (request.Opening is { } opening)
            {
                kernel?.Dispose();
                kernel = Open(opening);
            }
            await replies.WriteLineAsync(ReplyMark + JsonSerializer.Serialize(await Run(kernel!, request)));
        }
    }

    /// <summary>Ends this process when the exporter goes away, even in the middle of a cell.</summary>
    private static void Listen(ChannelWriter<string> requests)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
            requests.TryWrite(line);
        Environment.Exit(0);
    }

    private static CompositeKernel Open(Opening opening)
    {
        Directory.SetCurrentDirectory(opening.Folder);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Render.Options = new() { Language = opening.Language };
        if (opening.Latex)
            Formatters.Add(Output.Latex, (blocks, _) => LatexOutput.Write(blocks));
        var csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing().UseNugetDirective(Reference);
        var all = new CompositeKernel { csharp, new HtmlKernel(), new KeyValueStoreKernel() }.UseImportMagicCommand();
        all.DefaultKernelName = csharp.Name;
        return all;
    }

    /// <summary>Makes packages usable, and runs the script by which a package extends the kernel.</summary>
    private static async Task Reference(CSharpKernel kernel, IReadOnlyList<ResolvedPackageReference> packages)
    {
        kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        foreach (
            var script in packages.Select(package => new FileInfo(
                Path.Combine(package.PackageRoot, "interactive-extensions", "dotnet", "extension.dib")
            ))
        )
            if (script.Exists)
                await kernel.RootKernel.LoadAndRunInteractiveDocument(script, KernelInvocationContext.Current.Command);
    }

    private static async Task<List<Output>> Run(Kernel kernel, Request request)
    {
        if (kernel.FindKernelByName(request.Kernel) is null)
            return [Output.Failure("Error", Render.Options.Language.Say("run.kernel", request.Kernel))];
        var (outputs, places) = (new List<Output>(), new Dictionary<string, int>());
        foreach (var happened in (await kernel.SendAsync(new SubmitCode(request.Code, request.Kernel))).Events)
            switch (happened)
            {
                case StandardOutputValueProduced or StandardErrorValueProduced or ErrorProduced:
                    var stream = happened is StandardOutputValueProduced ? "stdout" : "stderr";
                    var text = (happened as ErrorProduced)?.Message
                        ?? string.Concat(((DisplayEvent)happened).FormattedValues.Select(form => form.Value));
                    if (outputs is [.., { Type: "stream" } last] && last.Name == stream)
                        outputs[^1] = Output.Printed(last.Data[Output.Text] + text, stream);
                    else
                        outputs.Add(Output.Printed(text, stream));
                    break;
                case DisplayEvent shown:
                    var output = new Output(
                        shown is ReturnValueProduced ? "execute_result" : "display_data",
                        Forms(shown)
                    );
                    if (shown.ValueId is { } id && !places.TryAdd(id, outputs.Count))
                        outputs[places[id]] = output;
                    else if (shown.Value is not DisplayedValue)
                        outputs.Add(output);
                    break;
                case CommandFailed failed:
                    outputs.Add(
                        failed.Exception is null or CodeSubmissionCompilationErrorException
                            ? Output.Failure(
                                failed.Exception is null ? Output.Refusal : "CompilationError",
                                failed.Message.Trim()
                            )
                            : Output.Failure(
                                failed.Exception.GetType().Name,
                                $"{failed.Exception.GetType().Name}: {failed.Exception.Message}"
                            )
                    );
                    break;
            }
        return outputs;
    }

    /// <summary>A number or a list also gets a plain form, for outputs that cannot use HTML.</summary>
    private static Dictionary<string, string> Forms(DisplayEvent shown)
    {
        var forms = shown
            .FormattedValues.DistinctBy(form => form.MimeType)
            .ToDictionary(form => form.MimeType, form => form.Value);
        if (
            shown.Value is IConvertible or System.Collections.ICollection
            && forms.ContainsKey(Output.Html)
            && !forms.ContainsKey(Output.Text)
        )
            forms[Output.Text] = shown.Value.ToDisplayString(PlainTextFormatter.MimeType);
        return forms;
    }
}
