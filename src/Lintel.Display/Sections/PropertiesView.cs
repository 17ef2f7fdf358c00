namespace Lintel.Display.Sections;

/// <summary>The working of a section's area, centroid, second moments, principal axes, radii and moduli.</summary>
internal sealed class PropertiesView : SectionWorking<SectionProperties>
{
    protected override CrossSection SectionOf(SectionProperties working) => working.Section;

    protected override Line Title(SectionProperties working, Writer writer) =>
        writer.Heading("section.properties", working.Section);

    protected override IEnumerable<Stage> Stages(SectionProperties working, Writer writer) =>
        [
            new(nameof(working.FirstMoments), writer.Say("section.centroid"), () =>
                new PartTables(working, writer).FirstMoments()
            ),
            new(nameof(working.ParallelAxes), writer.Say("section.second"), () =>
                new PartTables(working, writer).SecondMoments()
            ),
            new(nameof(working.PrincipalAxes), writer.Say("section.principal"), () => Principal(working, writer)),
            new(nameof(working.RadiiAndModuli), writer.Say("section.moduli"), () => Moduli(working, writer)),
            new(nameof(working.Check), writer.Say("section.check"), () => Check(working, writer)),
        ];

    private static IEnumerable<Block> Principal(SectionProperties p, Writer w)
    {
        Tex i1 = w.Value(p.I1, Quantity.Inertia),
            i2 = w.Value(p.I2, Quantity.Inertia);
        if (p.MohrRadius == 0)
            return [w.Sentence("section.principal.all"), new Equations($"I_1 = I_2 = {i1}")];
        var figures = new SideBySide([Axes(p, w), MohrCircle.Draw(p, w)]);
        if (p.Ixy == 0)
        {
            var (major, minor) =
                p.PrincipalAngle == 0 ? (Tex.Raw("xx"), Tex.Raw("yy")) : (Tex.Raw("yy"), Tex.Raw("xx"));
            return
            [
                w.Sentence("section.principal.already"),
                new Equations($@"I_1 = I_{major} = {i1} \qquad I_2 = I_{minor} = {i2}"),
                figures,
            ];
        }
        Tex xx = w.Number(p.Ixx),
            yy = w.Number(p.Iyy),
            mean = w.Number((p.Ixx + p.Iyy) / 2),
            radius = w.Number(p.MohrRadius);
        Tex angle =
            p.Section.Layout.Tidy(p.Ixx - p.Iyy, 20 * p.Ixx) == 0
                ? Tex.Of($@"I_{{xx}} = I_{{yy}} \quad\Rightarrow\quad \theta = {w.Degrees(p.PrincipalAngle)}")
                : Tex.Of(
                    $@"\tan 2\theta = \frac{{-2 I_{{xy}}}}{{I_{{xx}} - I_{{yy}}}} = \frac{{-2 \cdot {w.Times(p.Ixy)}}}{{{xx} - {yy}}} \quad\Rightarrow\quad \theta = {w.Degrees(p.PrincipalAngle)}"
                );
        return
        [
            w.Sentence("section.principal.why"),
            new Equations(
                $@"I_m = \frac{{I_{{xx}} + I_{{yy}}}}{{2}} = \frac{{{xx} + {yy}}}{{2}} = {w.Value((p.Ixx + p.Iyy) / 2, Quantity.Inertia)}",
                $@"R = \sqrt{{(I_{{xx}} - I_m)^2 + I_{{xy}}^2}} = \sqrt{{{w.Power(p.Section.Layout.Tidy((p.Ixx - p.Iyy) / 2, 10 * p.Ixx), 2)} + {w.Power(p.Ixy, 2)}}} = {w.Value(p.MohrRadius, Quantity.Inertia)}",
                $"I_1 = I_m + R = {mean} + {radius} = {i1}",
                $"I_2 = I_m - R = {mean} - {radius} = {i2}",
                angle
            ),
            figures,
        ];
    }

    private static Figure Axes(SectionProperties p, Writer w)
    {
        var (sketch, major) = (new SectionSketch(p.Section, w, 200), Vec.Heading(p.PrincipalAngle));
        sketch.Material();
        sketch.Axis(major, $"1", Ink.Blue);
        sketch.Axis(major.Left, $"2", Ink.Blue);
        if (p.Ixy != 0)
        {
            sketch.CentroidalAxes();
            MohrCircle.Angle(sketch.Canvas, default, 52, 0, p.PrincipalAngle, $@"\theta");
        }
        sketch.Centroid();
        return sketch.Finish(w.Say("section.principal.figure"), w.Say("section.principal.figure"));
    }

    private static IEnumerable<Block> Moduli(SectionProperties p, Writer w)
    {
        Tex Radius(string axis, string inertia, double value) =>
            $@"i_{Tex.Raw(axis)} = \sqrt{{I_{Tex.Raw(inertia)}/A}} = \sqrt{{{w.Number(value)}\,/\,{w.Number(p.Area)}}} = {w.Length(Math.Sqrt(value / p.Area))}";
        EquationLine Modulus(string side, string axis, double inertia, double distance) =>
            new(
                $@"W_{Tex.Raw(axis)} = \frac{{I_{Tex.Raw(axis + axis)}}}{{c}} = \frac{w.Number(inertia)}{w.Number(distance)} = {w.Value(inertia / distance, SectionWriting.Cubed)}",
                w.Say(side)
            );
        EquationLine[] Pair(
            string axis,
            double inertia,
            double first,
            double second,
            string both,
            string one,
            string other
        ) =>
            Math.Abs(first - second) < 1e-6 * first
                ? [Modulus(both, axis, inertia, first)]
                : [Modulus(one, axis, inertia, first), Modulus(other, axis, inertia, second)];
        yield return w.Sentence("section.radii.why");
        yield return new Equations([
            Radius("x", "xx", p.Ixx),
            Radius("y", "yy", p.Iyy),
            .. p.Ixy == 0 ? [] : new[] { Radius("1", "1", p.I1), Radius("2", "2", p.I2) },
        ]);
        yield return w.Sentence(p.Ixy == 0 ? "section.moduli.why" : "section.moduli.skew");
        yield return new Equations([
            .. Pair("x", p.Ixx, p.Above.Y, p.Below.Y, "section.topAndBottom", "section.top", "section.bottom"),
            .. Pair("y", p.Iyy, p.Below.X, p.Above.X, "section.leftAndRight", "section.left", "section.right"),
        ]);
    }

    private static IEnumerable<Block> Check(SectionProperties p, Writer w)
    {
        var pieces = p.Section.Layout.Pieces.Select(piece => piece.Moments).ToList();
        var polar = pieces.Sum(piece =>
            piece.Ixx + piece.Iyy + piece.Area * Math.Pow((piece.Centroid - p.Centre).Length, 2)
        );
        yield return w.Sentence("section.properties.check");
        yield return new Equations(
            $@"I_{{xx}} + I_{{yy}} = {w.Value(polar, Quantity.Inertia)}",
            $@"I_1 + I_2 = {w.Number(p.I1)} + {w.Number(p.I2)} = {w.Value(p.I1 + p.I2, Quantity.Inertia)}"
        );
        yield return w.Verdict(Math.Abs(polar / (p.I1 + p.I2) - 1) < 1e-5, "section.properties.holds");
    }
}
