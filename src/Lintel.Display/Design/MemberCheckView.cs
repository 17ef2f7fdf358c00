namespace Lintel.Display.Design;

/// <summary>The check of one member at its worst point: formula, substitution, result.</summary>
internal sealed class MemberCheckView : View<MemberCheck>
{
    /// <summary>A stress in MPa, where the units allow it.</summary>
    public static Tex Stress(double value, Writer writer) =>
        Megapascal.In(writer.Notation.Units) is { } unit && value != 0
            ? $@"{writer.Number(value / unit)}\;\text{{MPa}}"
            : writer.Value(value, Quantity.Stress);

    /// <summary>The same with no unit, for a figure or a table.</summary>
    public static Tex BareStress(double value, Writer writer) =>
        writer.Number(value / (Megapascal.In(writer.Notation.Units) ?? 1));

    public static Line StressColumn(Line symbol, Writer writer) =>
        Megapascal.In(writer.Notation.Units) is null
            ? writer.Column(symbol, Quantity.Stress)
            : Line.Concat(symbol, " (MPa)");

    public static Line SectionName(MemberCheck check, Writer writer) =>
        check.SectionAt(check.At).Section is var section
        && Resistance.Of(section, writer.Notation.Units).Profile is { } profile
            ? profile.Name
        : section.Name == Model.Default ? "–"
        : section.Name;

    public static IEnumerable<Block> Working(MemberCheck check, Writer writer)
    {
        var (worst, element) = (check.Worst, check.Element);
        Tex Number(double value) => writer.Factor(value, Quantity.Ratio);
        yield return new Paragraph(
            writer.Say(
                "design.worst",
                element.Name,
                writer.Value(worst.At, Quantity.Length),
                element.Member.From,
                EnvelopeFigures.Name(check.Scenarios, worst.LoadOption, writer)
            )
        );
        yield return new Equations(
            $@"N = {writer.Value(worst.N, Quantity.Force)},\qquad V = {writer.Value(worst.V, Quantity.Force)},\qquad M = {writer.Value(worst.M, Quantity.Moment)}"
        );
        if (worst.N < 0 && check.Axes.MinBy(axis => axis.Chi) is { } axis)
        {
            var phi = Slenderness.Phi(axis.Reduced, axis.Curve);
            yield return new Paragraph(
                writer.Say(
                    axis.InPlane ? "design.bucklesIn" : "design.bucklesOut",
                    axis.Curve,
                    Bracing.Curves[axis.Curve]
                )
            );
            yield return new Equations([
                Tex.Of(
                    $@"N_\text{{cr}} = \frac{{\pi^2EI}}{{(\beta L)^2}} = \frac{{\pi^2\cdot{Number(axis.Modulus * axis.Inertia)}}}{{({Number(axis.Factor)}\cdot{Number(axis.Length)})^2}} = {writer.Value(axis.Critical, Quantity.Force)}"
                ),
                Tex.Of(
                    $@"\bar\lambda = \sqrt{{\frac{{A\,f_y}}{{N_\text{{cr}}}}}} = \sqrt{{\frac{Number(axis.Area * axis.Yield)}{Number(axis.Critical)}}} = {Number(axis.Reduced)}"
                ),
                .. axis.Reduced <= 0.2
                    ? [Tex.Of($@"\bar\lambda \le {Number(0.2)}\quad\Rightarrow\quad\chi = 1")]
                    : (Tex[])
                        [
                            Tex.Of(
                                $@"\Phi = \frac12\left[1 + \alpha(\bar\lambda - {Number(0.2)}) + \bar\lambda^2\right] = {Number(phi)}"
                            ),
                            Tex.Of(
                                $@"\chi = \frac{{1}}{{\Phi + \sqrt{{\Phi^2 - \bar\lambda^2}}}} = \frac{{1}}{{{Number(phi)} + \sqrt{{{Number(phi)}^2 - {Number(axis.Reduced)}^2}}}} = {Number(axis.Chi)}"
                            ),
                        ],
            ]);
            yield return Curves(axis, writer);
        }
        var (bent, sheared) = (worst.M * worst.Point.Bending != 0, worst.Shear > 1e-9 * worst.VonMises);
        var formula = Tex.Sum(
            worst.N == 0 ? Tex.Empty : Tex.Raw(worst.Chi < 1 ? @"\frac{N}{\chi A}" : @"\frac{N}{A}"),
            bent ? Tex.Raw(worst.Point.Bending > 0 ? @"\frac{M}{W}" : @"-\frac{M}{W}") : Tex.Empty
        );
        var numbers = Tex.Sum(
            worst.N == 0
                ? Tex.Empty
                : $@"\frac{writer.Number(worst.N)}{(worst.Chi < 1 ? Tex.Of($@"{Number(worst.Chi)}\cdot{Number(worst.Area)}") : Number(worst.Area))}",
            bent
                ? $@"{Tex.Raw(worst.Point.Bending > 0 ? "" : "-")}\frac{writer.Number(worst.M)}{Number(1 / Math.Abs(worst.Point.Bending))}"
                : Tex.Empty
        );
        yield return new Paragraph(
            bent || sheared
                ? writer.Say("design.fibre", writer.Value(worst.Point.Y, Quantity.Length))
                : writer.Say("design.uniform")
        );
        yield return new Equations([
            worst.Normal == 0
                ? Tex.Raw(@"\sigma = 0")
                : Tex.Of($@"\sigma = {formula} = {numbers} = {Converted(worst.Normal, writer)}"),
            sheared
                ? Tex.Of(
                    $@"\tau = |V|\,\frac{{Q}}{{I\,b}} = {Number(Math.Abs(worst.V))}\cdot{Number(worst.Point.Shearing)} = {Converted(worst.Shear, writer)}"
                )
                : Tex.Raw(@"\tau = 0"),
            Tex.Of(
                $@"\eta = \frac{{\sqrt{{\sigma^2 + 3\tau^2}}}}{{f_y}} = \frac{Stress(worst.VonMises, writer)}{Stress(check.Yield, writer)} = {Number(check.Ratio)}"
            ),
        ]);
        yield return check.Ratio <= 1
            ? new Notice(Tone.Check, writer.Say("design.passes", element.Name))
            : new Notice(Tone.Warning, writer.Say("design.fails", element.Name));
    }

    protected override Notation NotationOf(MemberCheck value) => new(value.Element.Model.Units, Symbols.None);

    protected override IEnumerable<Block> Show(MemberCheck value, Writer writer) => Working(value, writer);

    private static Tex Converted(double value, Writer writer) =>
        Megapascal.In(writer.Notation.Units) is null or 1
            ? Stress(value, writer)
            : $"{writer.Value(value, Quantity.Stress)} = {Stress(value, writer)}";

    /// <summary>The member's place on its curve, beneath the bounds of yield and of Euler.</summary>
    private static Figure Curves(Slenderness axis, Writer writer)
    {
        var reach = Math.Max(2.5, Math.Ceiling(1.15 * axis.Reduced));
        var plot = new Plot(
            writer,
            new Box(0, 0, reach, 1.1),
            Line.Math($@"\bar\lambda"),
            Line.Math($@"\chi"),
            340,
            170
        );
        plot.Canvas.Line(
            new Pen(Ink.Grey, 1.1, Dash.Dashed),
            Enumerable
                .Range(0, 41)
                .Select(i => 1 + (reach - 1) * i / 40)
                .Select(x => plot.At(x, 1 / (x * x)))
                .Prepend(plot.At(0, 1))
        );
        plot.Curve(new Pen(Ink.Blue, 1.8), reduced => Slenderness.Reduction(reduced, axis.Curve));
        plot.Canvas.Circle(null, new Fill(Ink.Red), plot.At(axis.Reduced, axis.Chi), 3.5);
        plot.Canvas.Label(Tex.Text("Euler"), plot.At(1.2, 1 / 1.44), new Vec(1, 1).Unit, Ink.Grey, Canvas.SmallText);
        return new Figure(
            plot.Canvas.Finish(),
            writer.Say("design.curve", axis.Curve),
            writer.Say("design.curve", axis.Curve)
        );
    }
}
