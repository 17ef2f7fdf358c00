namespace Lintel.Display.Sections;

/// <summary>The notation that the workings of sections share.</summary>
internal static class SectionWriting
{
    /// <summary>A title, followed by the section's name if it has one.</summary>
    public static Line Heading(this Writer writer, string key, CrossSection section) =>
        section.Title is { } title ? Line.Concat(writer.Say(key), ": ", title) : writer.Say(key);

    public static Paragraph Sentence(this Writer writer, string key, params object[] arguments) =>
        new(writer.Say(key, arguments));

    /// <summary>Formulas side by side on one line.</summary>
    public static Tex Spaced(params IEnumerable<Tex> formulas) => Tex.Join(@"\qquad ", formulas);

    /// <summary>A term as formula = substitution, such as "b h = 20 · 30".</summary>
    public static Tex FormulaAndNumbers(this Writer writer, Term term) =>
        $"{writer.Formula(term)} = {writer.Print(term)}";

    /// <summary>A term as substitution = value, such as "20 · 30 = 600 mm²".</summary>
    public static Tex NumbersAndValue(this Writer writer, Term term) => $"{writer.Print(term)} = {writer.Value(term)}";

    public static Tex Length(this Writer writer, double value) => writer.Value(value, Quantity.Length);

    public static Tex Stress(this Writer writer, double value) => writer.Value(value, Quantity.Stress);

    public static Tex Degrees(this Writer writer, double value) => $@"{writer.InDecimals().Number(value)}^\circ";

    /// <summary>A pair of coordinates. Beside a decimal comma they are parted by a semicolon.</summary>
    public static Tex Point(this Writer writer, Vec point)
    {
        var separator = writer.Options.Language == Language.Spanish ? ';' : ',';
        return Tex.Raw($@"({writer.Number(point.X)}{separator}\;{writer.Number(point.Y)})");
    }

    /// <summary>A line with A, Ixx, Iyy and any Ixy, for a step that is about to substitute them.</summary>
    public static Equations Constants(this Writer writer, SectionConstants constants)
    {
        var product = constants.IsPrincipal ? Tex.Empty : writer.Result(constants.Ixy);
        return new Equations(
            Spaced(writer.Result(constants.Area), writer.Result(constants.Ixx), writer.Result(constants.Iyy), product)
        );
    }

    /// <summary>The heading of a column of lengths to some power.</summary>
    public static Line LengthColumn(this Writer writer, Tex symbol, int power = 1) =>
        writer.Column(symbol, Quantity.Length.ToThe(power));

    /// <summary>A row of a table: its label, and then the value of each term.</summary>
    public static IEnumerable<Line> LabelledRow(this Writer writer, Line label, params IEnumerable<Term> terms) =>
        terms.Select(term => (Line)writer.Bare(term)).Prepend(label);

    /// <summary>The sentence that ends a check, or a warning if the check fails.</summary>
    public static Notice Verdict(this Writer writer, bool holds, string key) =>
        holds ? new Notice(Tone.Check, writer.Say(key)) : new Notice(Tone.Warning, writer.Say("section.checkFails"));

    /// <summary>A caption, followed by the unit of the figure's lengths or stresses if there is one.</summary>
    public static Line Caption(this Writer writer, Line text, Quantity quantity)
    {
        var unit = writer.Notation.Unit(quantity);
        if (unit.IsEmpty)
            return text;
        var key = quantity == Quantity.Length ? "section.lengthsIn" : "section.stressesIn";
        return Line.Concat(text, " ", writer.Say(key, unit));
    }
}
