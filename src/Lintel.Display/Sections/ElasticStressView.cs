namespace Lintel.Display.Sections;

/// <summary>The working of the normal stress in an elastic section.</summary>
internal sealed class ElasticStressView : StressWorking<ElasticStress>
{
    /// <summary>The stress as a function of x′ and y′, with the whole section working.</summary>
    public static IEnumerable<Block> Formula(SectionStress stress, Writer w)
    {
        var (m, plane) = (stress.Layout.Moments, stress.Elastic);
        Tex xx = w.Number(m.Ixx),
            yy = w.Number(m.Iyy),
            mean = $@"\frac{w.Number(stress.N)}{w.Number(m.Area)}";
        var result = w.Column(Tex.Empty, Quantity.Stress).ToTex();
        var line = Linear(w, plane.Value, plane.Slope, $@"\,x'", $@"\,y'");
        if (stress.Layout.IsComposite)
            yield return w.Sentence("section.stress.transformed");
        yield return w.Sentence(m.Ixy == 0 ? "section.stress.principal" : "section.stress.skew");
        yield return w.Constants(m);
        if (m.Ixy == 0)
        {
            var numbers = Tex.Sum(
                stress.N == 0 ? Tex.Empty : mean,
                stress.My == 0 ? Tex.Empty : $@"\frac{w.Number(stress.My)}{yy}\,x'",
                stress.Mx == 0 ? Tex.Empty : $@"-\frac{w.Number(stress.Mx)}{xx}\,y'"
            );
            yield return new Equations(
                $@"\sigma = \frac{{N}}{{A}} + \frac{{M_y}}{{I_{{yy}}}}\,x' - \frac{{M_x}}{{I_{{xx}}}}\,y' = {numbers}",
                $@"\sigma = {line} \quad {result}"
            );
            yield break;
        }
        Tex mx = w.Times(stress.Mx),
            my = w.Times(stress.My),
            xy = w.Times(m.Ixy),
            delta = w.Number(m.Determinant);
        yield return new Equations(
            $@"\Delta = I_{{xx}} I_{{yy}} - I_{{xy}}^2 = {xx} \cdot {yy} - {w.Power(m.Ixy, 2)} = {delta}",
            $@"k_x = \frac{{M_y I_{{xx}} + M_x I_{{xy}}}}{{\Delta}} = \frac{{{my} \cdot {xx} + {mx} \cdot {xy}}}{delta} = {w.Number(plane.Slope.X)}",
            $@"k_y = -\frac{{M_x I_{{yy}} + M_y I_{{xy}}}}{{\Delta}} = -\frac{{{mx} \cdot {yy} + {my} \cdot {xy}}}{delta} = {w.Number(plane.Slope.Y)}",
            $@"\sigma = \frac{{N}}{{A}} + k_x x' + k_y y' = {line} \quad {result}"
        );
    }

    protected override Line Title(ElasticStress working, Writer writer) =>
        writer.Heading("section.stress", working.Section);

    protected override IEnumerable<Stage> Middle(ElasticStress working, Writer writer) =>
        [
            new(nameof(working.Formula), writer.Say("section.stress.formula"), () => Formula(working, writer)),
            new(nameof(working.ZeroLine), writer.Say("section.zeroLine"), () => ZeroLine(working, writer)),
            new(nameof(working.Peaks), writer.Say("section.peaks"), () => Peaks(working, writer)),
        ];

    private static IEnumerable<Block> ZeroLine(ElasticStress stress, Writer w)
    {
        var plane = stress.Plane;
        if (stress.NeutralAxis is not { } axis)
            return [w.Sentence("section.zeroLine.none")];
        Tex equation = $@"{Linear(w, plane.Value, plane.Slope, $@"\,x'", $@"\,y'")} = 0";
        if (stress.N == 0)
            return
            [
                w.Sentence("section.zeroLine.bending"),
                new Equations($@"{equation} \quad\Rightarrow\quad \beta = {w.Degrees(axis.Angle)}"),
            ];
        Tex Intercept(Tex name, double slope) =>
            slope == 0
                ? Tex.Empty
                : $@"{name}'_0 = -\frac{w.Number(plane.Value)}{w.Number(slope)} = {w.Length(-plane.Value / slope)}";
        return
        [
            w.Sentence("section.zeroLine.why"),
            new Equations(
                equation,
                Tex.Join(@"\qquad ", [Intercept($"x", plane.Slope.X), Intercept($"y", plane.Slope.Y)])
            ),
            w.Sentence(
                stress.Max > 0 && stress.Min < 0 ? "section.zeroLine.cuts"
                : stress.Max == 0 || stress.Min == 0 ? "section.zeroLine.touches"
                : "section.zeroLine.misses"
            ),
        ];
    }

    private static IEnumerable<Block> Peaks(ElasticStress stress, Writer w)
    {
        EquationLine Row(Fibre fibre)
        {
            var name =
                fibre == stress.Highest ? @"\sigma_{\max}"
                : fibre == stress.Lowest ? @"\sigma_{\min}"
                : @"\sigma";
            return new EquationLine(
                $"{Tex.Raw(name)} = {Substituted(stress, fibre, w)}",
                Line.Math($@"(x', y') = {w.Point(stress.Layout.Tidy(fibre.At - stress.Plane.Origin))}")
            );
        }
        yield return w.Sentence(stress.Layout.IsComposite ? "section.peaks.materials" : "section.peaks.why");
        yield return new Equations([.. stress.Extremes.Distinct().Select(Row)]);
        yield return StressFigure.Diagram(stress, w);
    }
}

/// <summary>The scaling of a load to an allowable stress.</summary>
internal sealed class AllowableLoadView : View<AllowableLoad>
{
    protected override Notation NotationOf(AllowableLoad value) => value.Stress.Section.Notation();

    protected override IEnumerable<Block> Show(AllowableLoad value, Writer writer)
    {
        var (w, stress, allowed) = (writer, value.Stress, writer.Say("section.allowed").ToTex());
        List<EquationLine> rows =
        [
            .. value.Limits.Select(limit => new EquationLine(
                $@"\lambda \le \frac{{\sigma_{allowed}}}{{|\sigma|}} = \frac{w.Number(limit.Allowed)}{w.Number(limit.Reached)} = {w.Number(limit.Allowed / limit.Reached)}",
                w.Say(limit.InTension ? "section.tension" : "section.compression")
            )),
        ];
        (string Name, double Given, Quantity Quantity)[] loads =
            stress.N != 0
                ? [("N", stress.N, Quantity.Force)]
                : [("M_x", stress.Mx, Quantity.Moment), ("M_y", stress.My, Quantity.Moment)];
        rows.AddRange(
            loads
                .Where(load => load.Given != 0)
                .Select(load => new EquationLine(
                    $@"\lambda\,{Tex.Raw(load.Name)} = {w.Number(value.Factor)} \cdot {w.Times(load.Given)} = {w.Value(value.Factor * load.Given, load.Quantity)}",
                    w.Say("section.allowable")
                ))
        );
        return
        [
            new Titled(
                w.Heading("section.allowable", stress.Section),
                [w.Sentence("section.allowable.why"), new Equations(rows)]
            ),
        ];
    }
}
