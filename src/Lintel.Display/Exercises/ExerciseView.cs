using System.Globalization;
using System.Text;

namespace Lintel.Display.Exercises;

internal sealed class ExerciseView : View<Exercise>
{
    /// <summary>The data and the questions alone.</summary>
    public static IEnumerable<Block> Statement(Exercise exercise, Writer writer) =>
        [.. Parts(exercise.Data, writer), .. exercise.Questions.Select((_, index) => Prompt(exercise, index))];

    protected override IEnumerable<Block> Show(Exercise value, Writer writer)
    {
        string Html(params IEnumerable<Block> blocks) => HtmlOutput.Write(blocks, writer.Options.Language);

        var still = Parts(value.Data, writer);
        var html = new StringBuilder(Widget.Script("question.js"))
            .Append("<div class=\"l-exercise\">")
            .Append(Html(still));
        foreach (var (index, question) in value.Questions.Index())
        {
            still.Add(Prompt(value, index));
            html.Append(Html(still[^1])).Append(AnswerMarks.Html(Checker(question, writer)));

            // Each hint holds the next, so they open in order.
            foreach (var (number, (text, display)) in question.Hints.Index())
            {
                var (title, shown) = (
                    writer.Say("exercise.hint", number + 1),
                    Parts(display is null ? [] : [display], writer)
                );
                still.AddRange([new Paragraph(Line.Concat(title, ". ", text)), .. shown]);
                html.Append(
                    CultureInfo.InvariantCulture,
                    $"<details><summary>{Markup.Escape(title.ToString())}</summary>{Html([new Paragraph(text), .. shown])}"
                );
            }
            html.Insert(html.Length, "</details>", question.Hints.Count);
        }

        List<Block> answers =
        [
            new Paragraph(Line.Join(";\u2003", value.Questions.Select((_, index) => Answer(value, index, writer)))),
            .. Parts(value.Working, writer),
        ];
        html.Append(
            AnswerMarks.Html(
                $"<details class=\"l-answer\"><summary>{Widget.Say(writer, "exercise.solution")}</summary>{Html(Paper.Of(answers))}</details>"
            )
        );
        return
        [
            new BrowserBlock(
                html.Append("</div>").ToString(),
                [.. still, new Answers([new Titled(writer.Say("exercise.solution"), answers)])]
            ),
        ];
    }

    private static List<Block> Parts(IEnumerable<object> parts, Writer writer) =>
        [.. parts.SelectMany(part => part is Line text ? [new Paragraph(text)] : writer.Show(part))];

    private static string Letter(Exercise exercise, int index) =>
        exercise.Questions.Count == 1 ? ""
        : index < 26 ? $"({(char)('a' + index)}) "
        : $"({index + 1}) ";

    private static Paragraph Prompt(Exercise exercise, int index) =>
        new(Line.Concat(Letter(exercise, index), exercise.Questions[index].Prompt));

    private static Line Answer(Exercise exercise, int index, Writer writer) =>
        Line.Concat(
            Letter(exercise, index),
            writer.Number(exercise.Questions[index].Answer),
            $" {exercise.Questions[index].Unit}".TrimEnd()
        );

    /// <summary>The box to type in, and every reply that it can get. The script only picks among them.</summary>
    private static string Checker(Question question, Writer writer)
    {
        string Reply(string attributes, Notice notice) =>
            $"<template {attributes}>{HtmlOutput.Write([notice], writer.Options.Language)}</template>";

        return $"<lintel-question><div class=\"l-reply\"><input type=\"text\" autocomplete=\"off\" aria-label=\"{Widget.Say(writer, "exercise.yours")}\" "
            + $"placeholder=\"{Widget.Say(writer, "exercise.yours")}\"><span>{Markup.Escape(question.Unit)}</span>"
            + $"<button type=\"button\">{Widget.Say(writer, "exercise.check")}</button></div><div class=\"l-verdict\" role=\"status\"></div>"
            + string.Concat(
                question
                    .Verdicts(writer)
                    .Select(verdict =>
                        Reply(
                            FormattableString.Invariant(
                                $"data-value=\"{verdict.Value:R}\" data-margin=\"{verdict.Margin:R}\""
                            ),
                            verdict.Notice
                        )
                    )
            )
            + Reply("data-otherwise", Question.Unexplained(writer))
            + Reply("data-unreadable", new Notice(Tone.Warning, writer.Say("exercise.unreadable")))
            + "</lintel-question>";
    }
}

internal sealed class ExerciseVariantsView : View<ExerciseVariants>
{
    protected override IEnumerable<Block> Show(ExerciseVariants value, Writer writer) =>
        value.Select(
            (exercise, index) =>
                new Titled(writer.Say("variants.title", index + 1), [.. ExerciseView.Statement(exercise, writer)])
        );
}
