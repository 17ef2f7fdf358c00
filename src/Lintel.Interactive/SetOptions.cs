using System.Globalization;
using Microsoft.DotNet.Interactive.Commands;

namespace Lintel.Interactive;

/// <summary>
/// <c>#!lintel</c>: changes how things are shown. The kernel fills these properties from the command's line, as JSON:
/// a word arrives as a string, and 3 or true as they are.
/// </summary>
internal sealed class SetOptions : KernelCommand
{
    private const int FewestDigits = 2;
    private const int MostDigits = 12;

    private static readonly Dictionary<string, Language> Languages = new()
    {
        ["en"] = Lintel.Language.English,
        ["es"] = Lintel.Language.Spanish,
    };

    private static readonly Dictionary<string, int> DigitCounts = Enumerable
        .Range(FewestDigits, MostDigits - FewestDigits + 1)
        .ToDictionary(count => count.ToString(CultureInfo.InvariantCulture));

    private static readonly Dictionary<string, bool> Switches = new() { ["on"] = true, ["off"] = false };

    private static readonly Dictionary<string, EndMoments> Senses = new()
    {
        ["counter-clockwise"] = Display.EndMoments.CounterClockwise,
        ["clockwise"] = Display.EndMoments.Clockwise,
    };

    private static readonly Dictionary<string, MomentSide> Sides = new()
    {
        ["tension"] = Display.MomentSide.Tension,
        ["compression"] = Display.MomentSide.Compression,
    };

    public object? Language { get; set; }

    public object? Digits { get; set; }

    public object? Exact { get; set; }

    public object? EndMoments { get; set; }

    public object? MomentSide { get; set; }

    public DisplayOptions AppliedTo(DisplayOptions options) =>
        options with
        {
            Language = Chosen(Language, "--language", Languages) ?? options.Language,
            Digits = Chosen(Digits, "--digits", DigitCounts) ?? options.Digits,
            Exact = Chosen(Exact, "--exact", Switches) ?? options.Exact,
            EndMoments = Chosen(EndMoments, "--end-moments", Senses) ?? options.EndMoments,
            MomentSide = Chosen(MomentSide, "--moment-side", Sides) ?? options.MomentSide,
        };

    /// <summary>The value that a word stands for, in any case; or null where the option was not given.</summary>
    private static T? Chosen<T>(object? given, string option, Dictionary<string, T> choices)
        where T : struct
    {
        if (given?.ToString() is not { } word)
            return null;
        if (choices.TryGetValue(word.ToLowerInvariant(), out var chosen))
            return chosen;
        throw Writer.Refusal("magic.choice", word, option, choices.Keys);
    }
}
