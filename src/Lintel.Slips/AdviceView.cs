namespace Lintel.Slips;

/// <summary>Shows advice as warnings, each with its corrected line beneath.</summary>
internal static class AdviceView
{
    /// <summary>Is in the HTML of all advice, and in no other display's.</summary>
    public const string Mark = "<div class=\"l-notice l-warning l-slip\">";

    private const int MostLines = 5;

    public static Shown Of(IReadOnlyList<Advice> advice) => new(writer => Blocks(advice, writer.Options.Language));

    private static IEnumerable<Block> Blocks(IReadOnlyList<Advice> advice, Language language)
    {
        foreach (var line in advice.Take(MostLines))
            yield return Warning(line, language);
        if (advice.Count > MostLines)
            yield return Warning(new Advice([CellSlip.Message("slip.more", advice.Count - MostLines)], null), language);
    }

    /// <summary>One line's reasons and corrected code, both as HTML and as blocks for print.</summary>
    private static BrowserBlock Warning(Advice advice, Language language)
    {
        // The mark is the opening tag of a div.
        var html = Mark;
        var onPaper = new List<Block>();
        foreach (var sentence in advice.Reasons.Select(reason => reason.In(language)))
        {
            html += $"<p>{Markup.Escape(sentence)}</p>";
            onPaper.Add(new Notice(Tone.Warning, sentence));
        }
        if (advice.Corrected is { } code)
        {
            var lines = code.ReplaceLineEndings("\n").Split('\n');
            html += $"<pre>{string.Join('\n', lines.Select(Markup.Escape))}</pre>";
            onPaper.Add(new Paragraph(code));
        }
        return new BrowserBlock(html + "</div>", onPaper);
    }
}
