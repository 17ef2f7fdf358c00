namespace Lintel.Display.Documents;

/// <summary>Ways of setting out a line that the workings of frames share.</summary>
internal static class LineWriting
{
    /// <summary>"counter-clockwise" or "clockwise".</summary>
    public static Line PositiveSense(this Writer writer) => writer.Say($"hand.sense.{writer.Options.EndMoments}");

    /// <summary>A sentence, if it applies.</summary>
    public static Line? SayIf(this Writer writer, bool applies, string key, params object[] arguments) =>
        applies ? writer.Say(key, arguments) : null;

    /// <summary>This writer for the size of an error, which two figures tell well enough.</summary>
    public static Writer Roughly(this Writer writer) =>
        writer with
        {
            Options = writer.Options with { Digits = 2, Exact = false },
        };

    /// <summary>A paragraph of those sentences that are not null.</summary>
    public static Paragraph Sentences(params IEnumerable<Line?> sentences) =>
        new(Line.Join(" ", sentences.OfType<Line>()));

    /// <summary>Some lines, with a label beside the first.</summary>
    public static IEnumerable<EquationLine> Labelled(Line label, params IEnumerable<Tex> formulas) =>
        formulas.Select((formula, index) => new EquationLine(formula, index == 0 ? label : null));

    /// <summary>symbol = formula.</summary>
    public static Tex Defined(this Writer writer, Named result) =>
        Algebra.Chain(writer.Symbol(result.Symbol), writer.Formula(result.Definition));
}
