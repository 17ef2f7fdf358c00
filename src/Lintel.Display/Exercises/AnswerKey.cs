namespace Lintel.Display.Exercises;

/// <summary>Writes a workbook with a row for each variant: its number, its data, its questions and answers.</summary>
internal static class AnswerKey
{
    /// <summary>The bytes of an xlsx spreadsheet that has a row for each variant, with its data and answers.</summary>
    public static byte[] Write(IReadOnlyList<Variant> variants, Writer writer)
    {
        var asked = variants.SelectMany(variant => variant.Data.Asked);
        var names = asked.Select(setting => setting.Parameter.Name).Distinct().ToList();
        var mostQuestions = variants.Max(variant => variant.Exercise.Questions.Count);
        var header = Header(names, mostQuestions, writer);
        var rows = variants.Select((variant, index) => Cells(index + 1, variant, names));
        return Workbook.Write(writer.Say("variants.key").ToString(), header, rows);
    }

    private static List<string> Header(List<string> names, int questions, Writer writer)
    {
        List<string> header = [writer.Say("variants.number").ToString(), .. names];
        for (var number = 1; number <= questions; number++)
        {
            header.Add(writer.Say("variants.question", number).ToString());
            header.Add(writer.Say("variants.answer", number).ToString());
            header.Add(writer.Say("variants.unit", number).ToString());
        }
        return header;
    }

    /// <summary>
    /// One variant's row: its number, its value of each named parameter, and each question with its answer and unit.
    /// </summary>
    private static List<object?> Cells(double number, Variant variant, List<string> names)
    {
        List<object?> cells = [number];
        foreach (var name in names)
            cells.Add(variant.Data.SettingOf(name)?.Value);
        foreach (var question in variant.Exercise.Questions)
            cells.AddRange([question.Prompt.ToString(), question.Answer, question.Unit]);
        return cells;
    }
}
