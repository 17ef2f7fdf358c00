namespace Lintel.Display.Documents;

/// <summary>Writes the terms and equations of a step: formula, substitution and value, all from one tree.</summary>
internal static class TermWriting
{
    /// <summary>
    /// A symbol as TeX: its letter with any bar and primes, its name and index below, and its mark above. The mark of a
    /// fixed-end moment depends on the language.
    /// </summary>
    public static Tex Symbol(this Writer writer, Symbol symbol)
    {
        var letter = TexParser.Spell(symbol.Letter);
        if (symbol.Barred)
            letter = $@"\bar{{{letter}}}";
        var written = Tex.Raw(letter + new string('\'', symbol.Primes));

        var name = symbol.Name.Length == 0 ? Tex.Empty : Tex.Text(symbol.Name);
        var subscript = Tex.Join("", [name, TexParser.Spell(symbol.Index)]);
        if (!subscript.IsEmpty)
            written = Tex.Raw($"{written}_{{{subscript}}}");

        var isFixedEnd = symbol.Mark == Derivations.Symbol.FixedEndMark;
        var mark = isFixedEnd ? writer.Say("fem.mark").ToTex() : TexParser.Spell(symbol.Mark);
        return mark.IsEmpty ? written : Tex.Raw($"{written}^{{{mark}}}");
    }

    /// <summary>A term's value with its letters but no unit: for tables, figures and substitutions.</summary>
    public static Tex Bare(this Writer writer, Term term) => writer.Bare(term.Value, term.Quantity);

    /// <summary>A term's value with its letters or its unit: for results.</summary>
    public static Tex Value(this Writer writer, Term term) => writer.Value(term.Value, term.Quantity);

    /// <summary>A term in symbols.</summary>
    public static Tex Formula(this Writer writer, Term term) => writer.Print(term, TermStyle.Formula);

    /// <summary>A term in one style. By default, with its known values put in.</summary>
    public static Tex Print(this Writer writer, Term term, TermStyle style = TermStyle.Dots) =>
        new TermPrinter(writer, style).Print(term);

    /// <summary>An equation in one style. By default, with its known values put in.</summary>
    public static Tex Print(this Writer writer, Equation equation, TermStyle style = TermStyle.Dots) =>
        $"{writer.Print(equation.Left, style)} = {writer.Print(equation.Right, style)}";

    /// <summary>symbol = value.</summary>
    public static Tex Result(this Writer writer, Named result) =>
        $"{writer.Symbol(result.Symbol)} = {writer.Value(result)}";

    /// <summary>symbol = substitution = value. A substitution that is only the value is left out.</summary>
    public static Tex Substituted(this Writer writer, Named result, TermStyle style = TermStyle.Dots) =>
        writer.SubstitutedAfter(writer.Symbol(result.Symbol), result, style);

    /// <summary>head = substitution = value, where the head is any formula, such as "M = wL²/12".</summary>
    public static Tex SubstitutedAfter(this Writer writer, Tex head, Named result, TermStyle style = TermStyle.Dots) =>
        writer.Worked(head, Substitution(writer, result, style), result.Value, result.Quantity);

    /// <summary>symbol = formula = substitution = value, leaving out any part that repeats its neighbour.</summary>
    public static Tex Worked(this Writer writer, Named result, TermStyle style = TermStyle.Dots)
    {
        var formula = writer.Formula(result.Definition);
        var isOnlyValue = Algebra.LookAlike(formula, writer.Bare(result));
        var head = Algebra.Chain(writer.Symbol(result.Symbol), isOnlyValue ? Tex.Empty : formula);
        return Algebra.LookAlike(formula, Substitution(writer, result, style))
            ? $"{head} = {writer.Value(result)}"
            : writer.SubstitutedAfter(head, result, style);
    }

    /// <summary>Results side by side, a few to a line.</summary>
    public static Equations Results(this Writer writer, IEnumerable<Named> results, int perLine = 3) =>
        new([.. results.Select(writer.Result).Chunk(perLine).Select(Algebra.Row)]);

    /// <summary>A system as A x = b.</summary>
    public static MatrixEquation Print(this Writer writer, LinearSystem system)
    {
        var size = system.Unknowns.Count;
        return new MatrixEquation(
            Grid.Of(writer, size, size, system.Coefficient),
            Grid.Column([.. system.Unknowns.Select(unknown => writer.Symbol(unknown.Symbol))]),
            Tex.Raw("="),
            Grid.Of(writer, size, 1, (row, _) => system.RightSide(row))
        );
    }

    /// <summary>A tick with the sentence that has this key, or a warning where the check has failed.</summary>
    public static Notice Check(this Writer writer, Agreement check, string key, params object[] arguments) =>
        check.Holds
            ? new Notice(Tone.Check, writer.Say(key, arguments))
            : new Notice(Tone.Warning, writer.Say("work.disagree"));

    /// <summary>
    /// A result's definition with the values put in. A result that only renames another gives the bare value.
    /// </summary>
    private static Tex Substitution(Writer writer, Named result, TermStyle style) =>
        result.Definition is Named same ? writer.Bare(same) : writer.Print(result.Definition, style);
}
