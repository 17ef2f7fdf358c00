using System.Text.RegularExpressions;

namespace Lintel.Display;

/// <summary>
/// A question that checks a student's answer, in a notebook or a handout. Take the answer from the solver, and it stays right
/// when the model changes. Text may hold simple math between dollar signs, such as <c>$M_{AB}$</c>.
/// </summary>
public sealed partial class Exercise
{
    private Exercise(IReadOnlyList<Question> questions, IReadOnlyList<object> data, IReadOnlyList<object> working) =>
        (Questions, Data, Working) = (questions, data, working);

    internal IReadOnlyList<Question> Questions { get; }

    /// <summary>What is shown above the questions: each a <see cref="Line"/> or a display.</summary>
    internal IReadOnlyList<object> Data { get; }

    /// <summary>What is shown under the answers: each a <see cref="Line"/> or a display.</summary>
    internal IReadOnlyList<object> Working { get; }

    /// <summary>Starts an exercise.</summary>
    /// <param name="unit">What the answer is measured in, such as kN·m or PL/EI.</param>
    /// <param name="tolerance">The relative error that still counts as right. The default is 1%.</param>
    /// <exception cref="LintelException">The answer is not a finite number, or the tolerance is not between 0 and 1.</exception>
    public static Exercise Ask(string question, double answer, string unit = "", double tolerance = 0.01) =>
        new Exercise([], [], []).Then(question, answer, unit, tolerance);

    /// <summary>
    /// Makes variants of an exercise, whose data <paramref name="make"/> draws from its <see cref="Parameters"/>.
    /// The same seed always gives the same variants, and none repeats while other data remain.
    /// </summary>
    /// <exception cref="LintelException">The count is not between 1 and 10,000, or a variant is refused.</exception>
    public static ExerciseVariants Variants(int count, int seed, Func<Parameters, Exercise> make) =>
        new(count, seed, make);

    /// <summary>Adds a further question about the same data. Hints and mistakes that follow belong to it.</summary>
    /// <inheritdoc cref="Ask"/>
    public Exercise Then(string question, double answer, string unit = "", double tolerance = 0.01) =>
        tolerance is > 0 and < 1
            ? new(
                [.. Questions, new Question(Read(question), Finite(answer, question), unit, tolerance)],
                Data,
                Working
            )
            : throw Writer.Refusal("exercise.tolerance", question, tolerance);

    /// <summary>Shows sentences and displays, such as the structure, above the questions.</summary>
    public Exercise Given(params object[] data) => new(Questions, [.. Data, .. data.Select(Part)], Working);

    /// <summary>Adds a hint, with a display if it needs one. The student opens hints one at a time.</summary>
    public Exercise Hint(string text, object? display = null) =>
        WithLast(last => last with { Hints = [.. last.Hints, (Read(text), display is null ? null : Part(display))] });

    /// <summary>
    /// Names the mistake that leads to a wrong value, such as a forgotten carry-over.
    /// A wrong sign, a power of ten and early rounding are recognised without it.
    /// </summary>
    public Exercise Mistake(double value, string diagnosis) =>
        WithLast(last => last with { Mistakes = [.. last.Mistakes, (Finite(value, diagnosis), Read(diagnosis))] });

    /// <summary>Shows sentences and displays, such as a method's working, with the answer. A student's handout leaves them out.</summary>
    public Exercise Solution(params object[] working) => new(Questions, Data, [.. Working, .. working.Select(Part)]);

    /// <summary>Checks answers from code, one for each question in order.</summary>
    /// <exception cref="LintelException">There are no answers, or more answers than questions.</exception>
    public Shown Check(params double[] answers) =>
        answers.Length > 0 && answers.Length <= Questions.Count
            ? new(writer => Questions.Zip(answers, (question, answer) => question.Judge(answer, writer)))
            : throw Writer.Refusal("exercise.answers", answers.Length, Questions.Count);

    private static double Finite(double value, string text) =>
        !double.IsFinite(value) ? throw Writer.Refusal("exercise.notFinite", text)
        : Math.Abs(value) < Question.Zero ? 0
        : value;

    private static object Part(object part) =>
        part is string text ? Read(text)
        : !(MechanicsViews.All.CanShow(part) || part is Exercise or ExerciseVariants)
            ? throw Writer.Refusal("view.none", part.GetType().Name)
        : part;

    private static Line Read(string text) =>
        Line.Concat(Formulas().Split(text).Select((part, index) => index % 2 == 0 ? (Line)part : Formula(part)));

    private static Tex Formula(string source)
    {
        try
        {
            TexParser.Parse(Tex.Raw(source));
            return Tex.Raw(source);
        }
        catch (Exception failure) when (failure is FormatException or IndexOutOfRangeException)
        {
            throw Writer.Refusal("exercise.formula", source);
        }
    }

    [GeneratedRegex(@"\$(?!\s)([^$]+)(?<!\s)\$(?!\d)")]
    private static partial Regex Formulas();

    private Exercise WithLast(Func<Question, Question> change) =>
        new([.. Questions.SkipLast(1), change(Questions[^1])], Data, Working);
}
