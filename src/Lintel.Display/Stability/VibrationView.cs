namespace Lintel.Display.Stability;

/// <summary>The worked analysis of free vibration. Its numbers are plain, since a mass has no letter.</summary>
internal sealed class VibrationView : WorkingView<Vibration>
{
    protected override Notation NotationOf(Vibration value) => new(value.Skeleton.Model.Units, Symbols.None);

    protected override Line Title(Vibration working, Writer writer) => writer.Say("vibrate.title");

    protected override IEnumerable<Stage> Stages(Vibration working, Writer writer)
    {
        var (skeleton, mesh) = (working.Skeleton, working.Mesh);
        var unit =
            skeleton.Model.Units == Units.Default ? " (t/m)"
            : skeleton.Model.Units is { Force.Length: > 0, Length.Length: > 0 } units
                ? $" ({units.Force}·s²/{units.Length}²)"
            : "";
        yield return new(nameof(working.MassMatrices), writer.Say("vibrate.mass"), () =>
            [
                new Paragraph(writer.Say("vibrate.massIntro")),
                new SideBySide([
                    new MatrixEquation(
                        Tex.Of($@"\mathbf m ="),
                        ModeView.Formula(@"\frac{mh}{6}", "u_1 u_2", "2 1", "1 2")
                    ),
                    .. skeleton.IsTruss
                        ? (Block[])[]
                        :
                        [
                            new MatrixEquation(
                                Tex.Of($@"\mathbf m ="),
                                ModeView.Formula(
                                    @"\frac{mh}{420}",
                                    @"v_1 \theta_1 v_2 \theta_2",
                                    "156 22h 54 -13h",
                                    "22h 4h^2 13h -3h^2",
                                    "54 13h 156 -22h",
                                    "-13h -3h^2 -22h 4h^2"
                                )
                            ),
                        ],
                ]),
                Table.Of(
                    writer,
                    [
                        writer.Say("word.member"),
                        writer.Column(Line.Math($"L"), Quantity.Length),
                        Line.Concat(Line.Math($"m"), unit),
                    ],
                    skeleton.Elements,
                    element =>
                        [
                            element.Name,
                            writer.Number(element.Length),
                            writer.Number(working.MassAt(element, element.Length / 2)),
                        ]
                ),
            ]
        );
        yield return new(nameof(working.Equations), writer.Say("buckle.equations"), () =>
            [
                new Paragraph(
                    Line.Concat(
                        writer.Say("vibrate.equationsIntro", mesh.Unknowns),
                        " ",
                        working.Elements is { } count
                            ? writer.Say("vibrate.divided", count)
                            : writer.Say("vibrate.converged")
                    )
                ),
                .. working.Elements != 1 || mesh.Unknowns > ModeView.MostUnknowns
                    ? (Block[])[]
                    :
                    [
                        new SideBySide([
                            new MatrixEquation(
                                Tex.Of($@"\mathbf K ="),
                                ModeView.Assembled(mesh, mesh.Dense(mesh.Stiffness), writer, Quantity.Ratio)
                            ),
                            new MatrixEquation(
                                Tex.Of($@"\mathbf M ="),
                                ModeView.Assembled(mesh, mesh.Dense(working.Mass(mesh)), writer, Quantity.Ratio)
                            ),
                        ]),
                    ],
                new Equations($@"\det\left(\mathbf K - \omega^2\,\mathbf M\right) = 0"),
            ]
        );
        yield return new(nameof(working.Results), writer.Say("vibrate.results"), () =>
            [
                Table.Of(
                    writer,
                    [
                        writer.Say("vibrate.mode"),
                        Line.Concat(Line.Math($@"\omega"), " (rad/s)"),
                        Line.Concat(Line.Math($@"f = \omega/2\pi"), " (Hz)"),
                        Line.Concat(Line.Math($"T = 1/f"), " (s)"),
                    ],
                    working.Modes,
                    mode =>
                        [
                            Line.Math($"{mode.Number}"),
                            writer.Number(mode.Value),
                            writer.Number(mode.Value / Math.Tau),
                            writer.Number(Math.Tau / mode.Value),
                        ]
                ),
                ModeView.Draw(working.Modes, writer),
            ]
        );
        yield return new(nameof(working.Check), writer.Say("result.check"), () =>
            [
                new Paragraph(writer.Say("vibrate.checkIntro")),
                new Equations(
                    $@"\omega = \sqrt{{\frac{{\mathbf u^\mathrm T\mathbf{{K\,u}}}}{{\mathbf u^\mathrm T\mathbf{{M\,u}}}}}} = \sqrt{writer.Number(working.Quotient)} = {writer.Number(Math.Sqrt(working.Quotient))}\;\text{{rad/s}}"
                ),
                UnitLoadView.Agreement(
                    writer,
                    Math.Sqrt(working.Quotient),
                    working.Frequencies[0],
                    10 * working.Frequencies[0],
                    "vibrate.agrees"
                ),
            ]
        );
    }
}
