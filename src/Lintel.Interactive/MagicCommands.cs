using System.Globalization;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace Lintel.Interactive;

/// <summary>The magic commands: <c>#!lintel</c> sets how things are shown, and <c>#!model</c> loads a model file into a variable.</summary>
internal static class MagicCommands
{
    public static void AddTo(Kernel kernel)
    {
        Add<SetOptions>(
            kernel,
            "#!lintel",
            command => Task.FromResult(Render.Options = command.AppliedTo(Render.Options)),
            [
                Parameter("language"),
                Parameter("digits"),
                Parameter("exact"),
                Parameter("end-moments"),
                Parameter("moment-side"),
            ]
        );
        Add<LoadModel>(
            kernel,
            "#!model",
            command => command.Into(kernel),
            [Parameter("file", main: true), Parameter("name")]
        );
    }

    private static KernelDirectiveParameter Parameter(string name, bool main = false) =>
        new($"--{name}", Writer.Words[Render.Options.Language, $"magic.{name}"])
        {
            Required = main,
            AllowImplicitName = main,
        };

    private static void Add<T>(Kernel kernel, string name, Func<T, Task> run, KernelDirectiveParameter[] parameters)
        where T : KernelCommand
    {
        var directive = new KernelActionDirective(name, Writer.Words[Render.Options.Language, $"magic.{name[2..]}"])
        {
            KernelCommandType = typeof(T),
        };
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
                Refusals.Report(refusal, command, context);
            }
        });
    }

    private sealed class LoadModel : KernelCommand
    {
        public object? File { get; set; }

        public object? Name { get; set; }

        public async Task Into(Kernel kernel)
        {
            var name = Name?.ToString() ?? "model";
            if (
                name.Length == 0
                || char.IsDigit(name[0])
                || !name.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
            )
                throw Writer.Refusal("magic.variable", name);
            var structure = Structure.Read(File?.ToString() ?? "");
            await kernel.SendAsync(new SendValue(name, structure, targetKernelName: kernel.Name));
            structure.Display();
        }
    }

    /// <summary>The kernel fills these from the command's line, as JSON: a word arrives as a string, and 3 or true as they are.</summary>
    private sealed class SetOptions : KernelCommand
    {
        public object? Language { get; set; }

        public object? Digits { get; set; }

        public object? Exact { get; set; }

        public object? EndMoments { get; set; }

        public object? MomentSide { get; set; }

        public DisplayOptions AppliedTo(DisplayOptions options) =>
            options with
            {
                Language = Choose(
                    Language,
                    "--language",
                    options.Language,
                    ("en", Lintel.Language.English),
                    ("es", Lintel.Language.Spanish)
                ),
                Digits = Choose(
                    Digits,
                    "--digits",
                    options.Digits,
                    [
                        .. Enumerable
                            .Range(2, 11)
                            .Select(digits => (digits.ToString(CultureInfo.InvariantCulture), digits)),
                    ]
                ),
                Exact = Choose(Exact, "--exact", options.Exact, ("on", true), ("off", false)),
                EndMoments = Choose(
                    EndMoments,
                    "--end-moments",
                    options.EndMoments,
                    ("counter-clockwise", Display.EndMoments.CounterClockwise),
                    ("clockwise", Display.EndMoments.Clockwise)
                ),
                MomentSide = Choose(
                    MomentSide,
                    "--moment-side",
                    options.MomentSide,
                    ("tension", Display.MomentSide.Tension),
                    ("compression", Display.MomentSide.Compression)
                ),
            };

        private static T Choose<T>(object? given, string option, T present, params (string Word, T Value)[] choices) =>
            given?.ToString() is not { } word ? present
            : choices.FirstOrDefault(choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase))
                is { Word: not null } chosen
                ? chosen.Value
            : throw Writer.Refusal("magic.choice", word, option, choices.Select(choice => choice.Word));
    }
}
