namespace Lintel.Display.Exercises;

/// <summary>The box to type an answer in, with every reply that it can get. Its script only picks among them.</summary>
internal static class AnswerBox
{
    public static string Html(Question question, Writer writer) =>
        $"<lintel-question>{Controls(question, writer)}{string.Concat(Replies(question, writer))}</lintel-question>";

    private static string Controls(Question question, Writer writer)
    {
        var label = Widget.Say(writer, "exercise.yours");
        return "<div class=\"l-reply\">"
            + $"<input type=\"text\" autocomplete=\"off\" aria-label=\"{label}\" placeholder=\"{label}\">"
            + $"<span>{Markup.Escape(question.Unit)}</span>"
            + $"<button type=\"button\">{Widget.Say(writer, "exercise.check")}</button>"
            + "</div>"
            + "<div class=\"l-verdict\" role=\"status\"></div>";
    }

    /// <summary>
    /// The hidden HTML replies that the page picks from when a student answers: one for each value that is recognised,
    /// right or wrong, one for any other number, and one for what is not a number.
    /// </summary>
    private static IEnumerable<string> Replies(Question question, Writer writer)
    {
        foreach (var (value, margin, notice) in question.Verdicts(writer))
        {
            var condition = FormattableString.Invariant($"data-value=\"{value:R}\" data-margin=\"{margin:R}\"");
            yield return Reply(condition, notice, writer);
        }
        yield return Reply("data-otherwise", Question.Unexplained(writer), writer);
        yield return Reply("data-unreadable", new Notice(Tone.Warning, writer.Say("exercise.unreadable")), writer);
    }

    /// <param name="condition">The attributes that tell the script when to give this reply.</param>
    private static string Reply(string condition, Notice notice, Writer writer) =>
        $"<template {condition}>{HtmlOutput.Write([notice], writer.Options.Language)}</template>";
}
