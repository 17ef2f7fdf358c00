using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace Lintel.Interactive;

/// <summary>Adds <c>#!lintel</c>, which sets how things are shown, and <c>#!model</c>, which loads a file.</summary>
internal static class MagicCommands
{
    public static void AddTo(Kernel kernel)
    {
        string[] options = ["language", "digits", "exact", "end-moments", "moment-side"];
        Add<SetOptions>(kernel, "lintel", options.Select(name => Parameter(name)), command =>
        {
            Render.Options = command.AppliedTo(Render.Options);
            return Task.CompletedTask;
        });

        KernelDirectiveParameter[] fileAndName = [Parameter("file", isMain: true), Parameter("name")];
        Add<LoadModel>(kernel, "model", fileAndName, command => command.ReadInto(kernel));
    }

    /// <summary>The help text of a magic command or of one of its options.</summary>
    private static string Description(string name) => Writer.Words[Render.Options.Language, $"magic.{name}"];

    /// <param name="isMain">Whether it must be given, and may be given without its name.</param>
    private static KernelDirectiveParameter Parameter(string name, bool isMain = false) =>
        new($"--{name}", Description(name)) { Required = isMain, AllowImplicitName = isMain };

    /// <summary>Adds the command <c>#!name</c>. If Lintel refuses it, the cell fails with the message.</summary>
    private static void Add<T>(
        Kernel kernel,
        string name,
        IEnumerable<KernelDirectiveParameter> parameters,
        Func<T, Task> run
    )
        where T : KernelCommand
    {
        var directive = new KernelActionDirective($"#!{name}", Description(name)) { KernelCommandType = typeof(T) };
        foreach (var parameter in parameters)
            directive.Parameters.Add(parameter);
        kernel.AddDirective<T>(directive, async (command, context) =>
        {
            try
            {
                await run(command);
            }
            catch (LintelException refusal)
            {
                CellRunner.ReportRefusal(refusal, command, context);
            }
        });
    }
}
