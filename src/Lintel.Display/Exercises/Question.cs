namespace Lintel.Display.Exercises;

/// <summary>A value that a student might give, and what to tell them. It matches within <paramref name="Margin"/>.</summary>
internal sealed record Verdict(double Value, double Margin, Notice Notice);

/// <summary>One part of an exercise: what is asked, its answer, and the help that goes with it.</summary>
internal sealed record Question(Line Prompt, double Answer, string Unit, double Tolerance)
{
    /// <summary>An answer below this size is the round-off of a zero.</summary>
    public const double Zero = 1e-12;

    public IReadOnlyList<(Line Text, object? Display)> Hints { get; init; } = [];

    public IReadOnlyList<(double Value, Line Text)> Mistakes { get; init; } = [];

    /// <summary>The right answer and then the wrong ones that can be told apart. The first that matches is the diagnosis.</summary>
    public IEnumerable<Verdict> Verdicts(Writer writer)
    {
        Verdict Near(double value, Line text, Tone tone = Tone.Warning, double widening = 1) =>
            new(value, Math.Max(Zero, widening * Tolerance * Math.Abs(value)), new Notice(tone, text));

        yield return Near(Answer, writer.Say("exercise.right"), Tone.Check);
        foreach (var (value, text) in Mistakes)
            yield return Near(value, text);
        if (Answer == 0)
            yield break;
        yield return Near(-Answer, writer.Say(IsMoment ? "exercise.convention" : "exercise.sign"));
        foreach (var factor in new[] { 1000, 100, 10, 1_000_000 })
        {
            yield return Near(Answer * factor, writer.Say("exercise.large", factor));
            yield return Near(Answer / factor, writer.Say("exercise.small", factor));
        }
        if (Unit == "rad")
            yield return Near(double.RadiansToDegrees(Answer), writer.Say("exercise.degrees"));
        yield return Near(Answer, writer.Say("exercise.close"), widening: 5);
    }

    public static Notice Unexplained(Writer writer) => new(Tone.Refusal, writer.Say("exercise.wrong"));

    public Notice Judge(double given, Writer writer) =>
        Verdicts(writer).FirstOrDefault(verdict => Math.Abs(given - verdict.Value) <= verdict.Margin)?.Notice
        ?? Unexplained(writer);

    /// <summary>Whether the unit is a product, such as kN·m, or an angle: the quantities whose sign conventions differ between books.</summary>
    private bool IsMoment => Unit.Contains('·') || Unit == "rad";
}
