using System.Text;

namespace Lintel.Display.Exercises;

/// <summary>Shows an exercise twice over: with boxes and folds for a browser, and laid open for paper.</summary>
internal static class ExerciseView
{
    private const int LettersInAlphabet = 26;

    /// <summary>
    /// Builds an exercise twice over: as HTML with answer boxes and folded hints, and as plain blocks for paper.
    /// </summary>
    public static IEnumerable<Block> Show(Exercise exercise, Writer writer)
    {
        var onPaper = BlocksOf(exercise.Data, writer);
        var html = new StringBuilder(Widget.Script("question.js"));
        html.Append("<div class=\"l-exercise\">").Append(Html(writer, onPaper));
        foreach (var (index, question) in exercise.Questions.Index())
        {
            var prompt = Prompt(exercise, index);
            var hints = HintsOf(question, writer);
            onPaper.Add(prompt);
            onPaper.AddRange(hints.SelectMany(OpenHint));
            html.Append(Html(writer, prompt));
            html.Append(AnswerMarks.Html(AnswerBox.Html(question, writer)));
            html.Append(FoldedHints(hints, writer));
        }

        var solution = Solution(exercise, writer);
        onPaper.Add(new Answers([new Titled(writer.Say("exercise.solution"), solution)]));
        html.Append(AnswerMarks.Html(FoldedSolution(solution, writer))).Append("</div>");
        return [new BrowserBlock(html.ToString(), onPaper)];
    }

    /// <summary>The data and the questions of each variant, with no answers.</summary>
    public static IEnumerable<Block> Variants(ExerciseVariants variants, Writer writer)
    {
        foreach (var (index, exercise) in variants.Index())
        {
            var statement = BlocksOf(exercise.Data, writer);
            for (var question = 0; question < exercise.Questions.Count; question++)
                statement.Add(Prompt(exercise, question));
            yield return new Titled(writer.Say("variants.title", index + 1), statement);
        }
    }

    private static List<Block> BlocksOf(IEnumerable<object> parts, Writer writer)
    {
        var blocks = new List<Block>();
        foreach (var part in parts)
        {
            if (part is Line sentence)
                blocks.Add(new Paragraph(sentence));
            else
                blocks.AddRange(writer.Show(part));
        }
        return blocks;
    }

    /// <summary>"(a) ", "(b) " and so on. A lone question has none.</summary>
    private static string Letter(Exercise exercise, int index)
    {
        if (exercise.Questions.Count == 1)
            return "";
        return index < LettersInAlphabet ? $"({(char)('a' + index)}) " : $"({index + 1}) ";
    }

    private static Paragraph Prompt(Exercise exercise, int index) =>
        new(Line.Concat(Letter(exercise, index), exercise.Questions[index].Prompt));

    private static List<ShownHint> HintsOf(Question question, Writer writer)
    {
        var hints = new List<ShownHint>();
        foreach (var hint in question.Hints)
        {
            var display = hint.Display is null ? [] : BlocksOf([hint.Display], writer);
            hints.Add(new ShownHint(writer.Say("exercise.hint", hints.Count + 1), hint.Text, display));
        }
        return hints;
    }

    /// <summary>A hint as it is printed, with no fold.</summary>
    private static IEnumerable<Block> OpenHint(ShownHint hint) =>
        [new Paragraph(Line.Concat(hint.Title, ". ", hint.Text)), .. hint.Display];

    /// <summary>The hints as nested folds: each holds the next, so that they open in order.</summary>
    private static string FoldedHints(List<ShownHint> hints, Writer writer)
    {
        var opened = "";
        var closing = "";
        foreach (var hint in hints)
        {
            var title = Markup.Escape(hint.Title.ToString());
            var body = Html(writer, [new Paragraph(hint.Text), .. hint.Display]);
            opened += $"<details><summary>{title}</summary>{body}";
            closing += "</details>";
        }
        return opened + closing;
    }

    /// <summary>All the answers on one line, and then the author's working.</summary>
    private static List<Block> Solution(Exercise exercise, Writer writer)
    {
        var answers = new List<Line>();
        foreach (var (index, question) in exercise.Questions.Index())
        {
            var unit = $" {question.Unit}".TrimEnd();
            answers.Add(Line.Concat(Letter(exercise, index), writer.Number(question.Answer), unit));
        }
        return [new Paragraph(Line.Join(";\u2003", answers)), .. BlocksOf(exercise.Working, writer)];
    }

    private static string FoldedSolution(List<Block> solution, Writer writer)
    {
        var title = Widget.Say(writer, "exercise.solution");
        return $"<details class=\"l-answer\"><summary>{title}</summary>{Html(writer, Paper.Of(solution))}</details>";
    }

    private static string Html(Writer writer, params IEnumerable<Block> blocks) =>
        HtmlOutput.Write(blocks, writer.Options.Language);

    private sealed record ShownHint(Line Title, Line Text, List<Block> Display);
}
