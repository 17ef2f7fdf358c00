namespace Lintel.Display.Exercises;

/// <summary>What to tell a student who gives a value within <paramref name="Margin"/> of this one.</summary>
internal sealed record Verdict(double Value, double Margin, Notice Notice);

/// <summary>A sentence of help, with a display if it needs one.</summary>
internal sealed record QuestionHint(Line Text, object? Display);

/// <summary>A wrong value that the author foresees, and the mistake that leads to it.</summary>
internal sealed record KnownMistake(double Value, Line Diagnosis);

/// <summary>One part of an exercise: what is asked, its answer, and the help that goes with it.</summary>
/// <param name="AllowedError">The relative error that still counts as right.</param>
internal sealed record Question(Line Prompt, double Answer, string Unit, double AllowedError)
{
    /// <summary>An answer below this size is the round-off of a zero. It comes with no scale to judge it by.</summary>
    public const double Zero = 1e-12;

    /// <summary>An answer within this many times the allowed error was probably rounded too early.</summary>
    private const int NearMiss = 5;

    /// <summary>The factors by which a slip in the units puts an answer out, likeliest first.</summary>
    private static readonly int[] UnitSlips = [1000, 100, 10, 1_000_000];

    public IReadOnlyList<QuestionHint> Hints { get; init; } = [];

    public IReadOnlyList<KnownMistake> Mistakes { get; init; } = [];

    /// <summary>Whether the unit is a product, such as kN·m, or an angle. Books differ on the signs of those.</summary>
    private bool HasSignConvention => Unit.Contains('·') || Unit == "rad";

    /// <summary>The reply to a wrong answer that matches no known mistake.</summary>
    public static Notice Unexplained(Writer writer) => new(Tone.Refusal, writer.Say("exercise.wrong"));

    /// <summary>The right answer, and then the wrong ones that can be told apart.</summary>
    public IEnumerable<Verdict> Verdicts(Writer writer)
    {
        yield return Near(Answer, AllowedError, new Notice(Tone.Check, writer.Say("exercise.right")));
        foreach (var mistake in Mistakes)
            yield return Wrong(mistake.Value, mistake.Diagnosis);
        // The rest are slips of sign, unit or rounding, which would leave a zero unchanged.
        if (Answer == 0)
            yield break;
        yield return Wrong(-Answer, writer.Say(HasSignConvention ? "exercise.convention" : "exercise.sign"));
        foreach (var factor in UnitSlips)
        {
            yield return Wrong(Answer * factor, writer.Say("exercise.large", factor));
            yield return Wrong(Answer / factor, writer.Say("exercise.small", factor));
        }
        if (Unit == "rad")
            yield return Wrong(double.RadiansToDegrees(Answer), writer.Say("exercise.degrees"));
        yield return Near(Answer, NearMiss * AllowedError, new Notice(Tone.Warning, writer.Say("exercise.close")));
    }

    /// <summary>What to tell a student who gives this value: the first verdict that matches it.</summary>
    public Notice Judge(double given, Writer writer)
    {
        foreach (var verdict in Verdicts(writer))
        {
            if (Math.Abs(given - verdict.Value) <= verdict.Margin)
                return verdict.Notice;
        }
        return Unexplained(writer);
    }

    /// <summary>The verdict on answers near a wrong value whose cause is known.</summary>
    private Verdict Wrong(double value, Line diagnosis) => Near(value, AllowedError, new(Tone.Warning, diagnosis));

    private static Verdict Near(double value, double relativeError, Notice notice) =>
        new(value, Math.Max(Zero, relativeError * Math.Abs(value)), notice);
}
