namespace Lintel.Display.Sections;

/// <summary>The notation that the workings of sections share.</summary>
internal static class SectionWriting
{
    /// <summary>A first moment of area or an elastic modulus.</summary>
    public static Quantity Cubed => new(0, 3);

    public static Notation Notation(this CrossSection section) => new(section.Units, Symbols.None);

    /// <summary>A title, followed by the section's name if it has one.</summary>
    public static Line Heading(this Writer writer, string key, CrossSection section) =>
        section.Title is { } title ? Line.Concat(writer.Say(key), ": ", title) : writer.Say(key);

    public static Paragraph Sentence(this Writer writer, string key, params object[] arguments) =>
        new(writer.Say(key, arguments));

    /// <summary>A number as a factor: in brackets if it is negative.</summary>
    public static Tex Times(this Writer writer, double value) => writer.Factor(value, Quantity.Ratio);

    /// <summary>A power of a number, in brackets unless it is plain digits.</summary>
    public static Tex Power(this Writer writer, double value, int power) =>
        writer.Number(value) is var number && number.ToString().AsSpan().ContainsAny('-', '\\')
            ? Tex.Of($"({number})^{power}")
            : Tex.Of($"{number}^{power}");

    public static Tex Length(this Writer writer, double value) => writer.Value(value, Quantity.Length);

    public static Tex Stress(this Writer writer, double value) => writer.Value(value, Quantity.Stress);

    public static Tex Degrees(this Writer writer, double value) => $@"{writer.Number(value)}^\circ";

    /// <summary>A pair of coordinates. Beside a decimal comma they are parted by a semicolon.</summary>
    public static Tex Point(this Writer writer, Vec point) =>
        Tex.Raw(
            $@"({writer.Number(point.X)}{(writer.Options.Language == Language.Spanish ? ';' : ',')}\;{writer.Number(point.Y)})"
        );

    /// <summary>The properties that a step is about to substitute.</summary>
    public static Equations Constants(this Writer writer, Moments moments) =>
        new(
            Tex.Join(
                @"\qquad ",
                [
                    $"A = {writer.Value(moments.Area, Quantity.Area)}",
                    $"I_{{xx}} = {writer.Value(moments.Ixx, Quantity.Inertia)}",
                    $"I_{{yy}} = {writer.Value(moments.Iyy, Quantity.Inertia)}",
                    moments.Ixy == 0 ? Tex.Empty : $"I_{{xy}} = {writer.Value(moments.Ixy, Quantity.Inertia)}",
                ]
            )
        );

    /// <summary>The sentence that ends a check, or a warning if the check fails.</summary>
    public static Notice Verdict(this Writer writer, bool holds, string key, params object[] arguments) =>
        holds
            ? new Notice(Tone.Check, writer.Say(key, arguments))
            : new Notice(Tone.Warning, writer.Say("section.checkFails"));

    /// <summary>A caption, followed by the unit of the figure's numbers if there is one.</summary>
    public static Line Caption(this Writer writer, Line text, Quantity quantity) =>
        writer.Notation.Unit(quantity) is { IsEmpty: false } unit
            ? Line.Concat(
                text,
                " ",
                writer.Say(quantity == Quantity.Length ? "section.lengthsIn" : "section.stressesIn", unit)
            )
            : text;

    /// <summary>One working of a longer report. If it is refused, the reason stands in its place and the rest is still shown.</summary>
    public static IReadOnlyList<Block> WorkingOrWarning(this Writer writer, Func<object> result)
    {
        try
        {
            return writer.Show(result());
        }
        catch (LintelException refusal)
        {
            return [new Notice(Tone.Warning, refusal.Reason.In(writer.Options.Language))];
        }
    }

    public static Tex NeutralAxisName(this Writer writer) => writer.Say("section.neutralAxis").ToTex();
}

/// <summary>The working of a result about a section, in that section's units, with figures that can also be shown alone.</summary>
internal abstract class SectionWorking<T> : WorkingView<T>
    where T : notnull
{
    protected abstract CrossSection SectionOf(T working);

    /// <summary>The figure that a step names, where the step is only a figure.</summary>
    protected virtual Figure? FigureOf(T working, string step, Writer writer) => null;

    protected sealed override Notation NotationOf(T value) => SectionOf(value).Notation();

    protected sealed override IEnumerable<Block> Show(T value, Step step, Writer writer) =>
        FigureOf(value, step.Name, writer) is { } figure ? [figure] : base.Show(value, step, writer);
}
