using System.Text.RegularExpressions;

namespace Lintel.Display;

/// <summary>
/// A question that checks a student's answer, in a notebook or a handout. Take the answer from the solver, and it
/// stays right when the model changes. Text may hold simple math between dollar signs, such as <c>$M_{AB}$</c>.
/// </summary>
public sealed partial class Exercise
{
    private Exercise(IReadOnlyList<Question> questions, IReadOnlyList<object> data, IReadOnlyList<object> working)
    {
        Questions = questions;
        Data = data;
        Working = working;
    }

    internal IReadOnlyList<Question> Questions { get; }

    /// <summary>What is shown above the questions: each a <see cref="Line"/> or a display.</summary>
    internal IReadOnlyList<object> Data { get; }

    /// <summary>What is shown under the answers: each a <see cref="Line"/> or a display.</summary>
    internal IReadOnlyList<object> Working { get; }

    /// <summary>Starts an exercise.</summary>
    /// <param name="unit">What the answer is measured in, such as kN·m or PL/EI.</param>
    /// <param name="tolerance">The relative error that still counts as right. The default is 1%.</param>
    /// <exception cref="LintelException">
    /// The answer is not a finite number, or the tolerance is not between 0 and 1.
    /// </exception>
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
    public Exercise Then(string question, double answer, string unit = "", double tolerance = 0.01)
    {
        if (tolerance is not (> 0 and < 1))
            throw Writer.Refusal("exercise.tolerance", question, tolerance);
        var added = new Question(Sentence(question), CheckedValue(answer, question), unit, tolerance);
        return new Exercise([.. Questions, added], Data, Working);
    }

    /// <summary>Shows sentences and displays, such as the structure, above the questions.</summary>
    public Exercise Given(params object[] data) => new(Questions, [.. Data, .. data.Select(Showable)], Working);

    /// <summary>Adds a hint, with a display if it needs one. The student opens hints one at a time.</summary>
    public Exercise Hint(string text, object? display = null)
    {
        var hint = new QuestionHint(Sentence(text), display is null ? null : Showable(display));
        var last = Questions[^1];
        return WithLast(last with { Hints = [.. last.Hints, hint] });
    }

    /// <summary>
    /// Names the mistake that leads to a wrong value, such as a forgotten carry-over.
    /// A wrong sign, a power of ten and early rounding are recognised without it.
    /// </summary>
    public Exercise Mistake(double value, string diagnosis)
    {
        var mistake = new KnownMistake(CheckedValue(value, diagnosis), Sentence(diagnosis));
        var last = Questions[^1];
        return WithLast(last with { Mistakes = [.. last.Mistakes, mistake] });
    }

    /// <summary>
    /// Shows sentences and displays, such as a method's working, with the answer. A student's handout leaves them out.
    /// </summary>
    public Exercise Solution(params object[] working) =>
        new(Questions, Data, [.. Working, .. working.Select(Showable)]);

    /// <summary>Checks answers from code, one for each question in order.</summary>
    /// <exception cref="LintelException">There are no answers, or more answers than questions.</exception>
    public Shown Check(params double[] answers)
    {
        if (answers.Length == 0 || answers.Length > Questions.Count)
            throw Writer.Refusal("exercise.answers", answers.Length, Questions.Count);
        return new Shown(writer => Questions.Zip(answers, (question, answer) => question.Judge(answer, writer)));
    }

    /// <summary>The questions, without their answers.</summary>
    public override string ToString() => $"Exercise: {string.Join(' ', Questions.Select(asked => asked.Prompt))}";

    private Exercise WithLast(Question last) => new([.. Questions.SkipLast(1), last], Data, Working);

    /// <summary>The value, or 0 if it is only the round-off of a zero. It is refused unless it is finite.</summary>
    /// <param name="text">What the value belongs to, for a refusal to quote.</param>
    private static double CheckedValue(double value, string text)
    {
        if (!double.IsFinite(value))
            throw Writer.Refusal("exercise.notFinite", text);
        return Math.Abs(value) < Question.Zero ? 0 : value;
    }

    /// <summary>
    /// A string as a sentence, or a value that has a view as it is. Anything else is refused now, and not when it is
    /// shown.
    /// </summary>
    private static object Showable(object part)
    {
        if (part is string text)
            return Sentence(text);
        if (MechanicsViews.All.CanShow(part) || part is Exercise or ExerciseVariants)
            return part;
        throw Writer.Refusal("view.none", part.GetType().Name);
    }

    /// <summary>An author's text, with what is between dollar signs as formulas.</summary>
    private static Line Sentence(string text)
    {
        // Splitting leaves words and formulas in turn.
        var parts = Formulas().Split(text);
        return Line.Concat(parts.Select((part, index) => int.IsEvenInteger(index) ? (Line)part : Formula(part)));
    }

    /// <summary>An author's TeX, refused if Lintel cannot typeset it.</summary>
    private static Tex Formula(string source)
    {
        var formula = Tex.Raw(source);
        try
        {
            TexParser.Parse(formula);
            return formula;
        }
        catch (Exception failure) when (failure is FormatException or IndexOutOfRangeException)
        {
            throw Writer.Refusal("exercise.formula", source);
        }
    }

    /// <summary>Text between dollar signs, but not prices such as "$5 or $6".</summary>
    [GeneratedRegex(@"\$(?!\s)([^$]+)(?<!\s)\$(?!\d)")]
    private static partial Regex Formulas();
}
