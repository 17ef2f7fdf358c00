namespace Lintel.Display.Stability;

/// <summary>The worked buckling analysis.</summary>
internal sealed class BucklingView : WorkingView<Buckling>
{
    protected override Notation NotationOf(Buckling value) => value.Skeleton.Model.Notation;

    protected override Line Title(Buckling working, Writer writer) => writer.Say("buckle.title");

    protected override IEnumerable<Stage> Stages(Buckling working, Writer writer)
    {
        var (skeleton, state) = (working.Skeleton, working.Solution.State);
        yield return new(nameof(working.AxialForces), writer.Say("buckle.axial"), () =>
            [
                new Paragraph(writer.Say("buckle.axialIntro")),
                skeleton.IsTruss
                    ? ResultFigures.BarForces(state, writer, FigureSize.Small)
                    : ResultFigures.Diagram(working.Solution.Axial, writer, FigureSize.Small),
            ]
        );
        if (working.Factors.Count == 0)
        {
            yield return new(nameof(working.CriticalLoads), writer.Say("buckle.critical"), () =>
                [new Notice(Tone.Check, writer.Say("buckle.none", working.NoBuckling))]
            );
            yield break;
        }
        yield return new(nameof(working.GeometricStiffness), writer.Say("buckle.geometric"), () =>
            Geometric(working, writer)
        );
        if (skeleton.Elements.Length <= Sketch.Crowd && skeleton.Elements.All(element => element.Line.IsStraight))
            yield return new(nameof(working.Equations), writer.Say("buckle.equations"), () => ByHand(working, writer));
        yield return new(nameof(working.CriticalLoads), writer.Say("buckle.critical"), () =>
            [
                new Paragraph(
                    working.Elements is { } count ? writer.Say("buckle.divided", count) : writer.Say("buckle.converged")
                ),
                new Equations(
                    Tex.Join(
                        @",\qquad ",
                        working.Modes.Select(mode =>
                            Tex.Of($@"\lambda_{mode.Number} = {ModeView.FactorOf(mode.Value, writer)}")
                        )
                    )
                ),
                ModeView.Draw(working.Modes, writer),
                .. working.Struts.Exists(strut => !skeleton.Elements[strut.Member].IsBeam)
                    ? [new Notice(Tone.Warning, writer.Say("buckle.bars"))]
                    : (Block[])[],
            ]
        );
        if (working.Struts.Exists(strut => strut.Rigidity is not null))
            yield return new(nameof(working.EffectiveLengths), writer.Say("buckle.lengths"), () =>
                Lengths(working, writer)
            );
        yield return new(nameof(working.Check), writer.Say("result.check"), () =>
            [
                new Paragraph(writer.Say("buckle.checkIntro")),
                new Equations(
                    $@"\lambda = \frac{{U}}{{W}} = \frac{{\frac12\mathbf u^\mathrm T\mathbf{{K\,u}}}}{{-\frac12\sum\int N\,v'^2\,\mathrm dx}} = {ModeView.FactorOf(working.Energies.Strain / working.Energies.Work, writer)}"
                ),
                UnitLoadView.Agreement(
                    writer,
                    working.Energies.Strain / working.Energies.Work,
                    working.Factor,
                    10 * working.Factor,
                    "buckle.agrees"
                ),
            ]
        );
    }

    private static IEnumerable<Block> Geometric(Buckling working, Writer writer)
    {
        var (skeleton, axial) = (working.Skeleton, working.Solution.Axial);
        var loaded = skeleton
            .Elements.Select((element, index) => (Element: element, axial.Of(index).Min, axial.Of(index).Max))
            .Where(entry => entry.Min.Value != 0 || entry.Max.Value != 0)
            .ToList();
        yield return new Paragraph(writer.Say("buckle.geometricIntro"));
        if (loaded.Exists(entry => FrameMesh.Bends(entry.Element)))
            yield return new MatrixEquation(
                Tex.Of($@"\mathbf k_G ="),
                ModeView.Formula(
                    @"\frac{N}{30L}",
                    @"v_1 \theta_1 v_2 \theta_2",
                    "36 3L -36 3L",
                    "3L 4L^2 -3L -L^2",
                    "-36 -3L 36 -3L",
                    "3L -L^2 -3L 4L^2"
                )
            );
        if (loaded.Exists(entry => !FrameMesh.Bends(entry.Element)))
        {
            yield return new Paragraph(writer.Say("buckle.straight"));
            yield return new MatrixEquation(
                Tex.Of($@"\mathbf k_G ="),
                ModeView.Formula(@"\frac{N}{L}", "v_1 v_2", "1 -1", "-1 1")
            );
        }
        yield return Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Column(Line.Math($"L"), Quantity.Length),
                writer.Column(Line.Math($"N"), Quantity.Force),
                writer.Column(Line.Math($"N/L"), Quantity.LineLoad),
            ],
            loaded,
            entry =>
                RoundOff.Sum(entry.Max.Value, -entry.Min.Value) == 0
                    ?
                    [
                        entry.Element.Name,
                        writer.Bare(entry.Element.Length, Quantity.Length),
                        writer.Bare(entry.Min.Value, Quantity.Force),
                        writer.Bare(entry.Min.Value / entry.Element.Length, Quantity.LineLoad),
                    ]
                    :
                    [
                        entry.Element.Name,
                        writer.Bare(entry.Element.Length, Quantity.Length),
                        writer.Say(
                            "buckle.range",
                            writer.Bare(entry.Min.Value, Quantity.Force),
                            writer.Bare(entry.Max.Value, Quantity.Force)
                        ),
                        writer.Say("buckle.varies"),
                    ]
        );
    }

    private static IEnumerable<Block> ByHand(Buckling working, Writer writer)
    {
        var (mesh, geometric, factor) = working.ByHand(ModeView.MostUnknowns);
        yield return new Paragraph(writer.Say("buckle.equationsIntro", mesh.Unknowns));
        if (geometric.Length > 0)
            yield return new SideBySide([
                new MatrixEquation(
                    Tex.Of($@"\mathbf K ="),
                    ModeView.Assembled(mesh, mesh.Dense(mesh.Stiffness), writer, Quantity.Ratio)
                ),
                new MatrixEquation(
                    Tex.Of($@"\mathbf K_G ="),
                    ModeView.Assembled(mesh, geometric, writer, ModeView.Factor)
                ),
            ]);
        if (geometric.Length > 0 && mesh.EndTurns.Count > 0)
            yield return new Paragraph(writer.Say("modes.endTurns"));
        if (factor is not { } rough)
        {
            yield return new Paragraph(writer.Say("buckle.tooCoarse"));
            yield break;
        }
        yield return new Equations(
            $@"\det\left(\mathbf K + \lambda\,\mathbf K_G\right) = 0\quad\Rightarrow\quad\lambda = {ModeView.FactorOf(rough, writer)}"
        );
        if (working.Elements is null && 100 * (rough / working.Factor - 1) is > 0.005 and var excess)
            yield return new Paragraph(writer.Say("buckle.excess", Math.Round(excess, 2)));
    }

    private static IEnumerable<Block> Lengths(Buckling working, Writer writer)
    {
        var (struts, critical) = (working.Struts.FindAll(strut => strut.Rigidity is not null), Quantity.AxialRigidity);
        var most = struts.MaxBy(strut =>
            -strut.Force * Math.Pow(working.Skeleton.Elements[strut.Member].Length, 2) / strut.Rigidity
        )!;
        double Length(Strut strut) => strut.EffectiveLength(working.Factor) ?? 0;
        var substituted = Tex.Of(
            $@"\pi\sqrt{{\frac{writer.Bare(most.Rigidity ?? 0, Quantity.BendingRigidity)}{writer.Bare(-working.Factor * most.Force, critical)}}}"
        );
        yield return new Paragraph(writer.Say("buckle.lengthsIntro", working.Skeleton.Elements[most.Member].Name));
        yield return new Equations(
            $@"L_e = \pi\sqrt{{\frac{{EI}}{{P_\text{{cr}}}}}} = {substituted} = {writer.Value(Length(most), Quantity.Length)}"
        );
        yield return Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Column(Line.Math($@"P_\text{{cr}} = \lambda_1|N|"), critical),
                writer.Column(Line.Math($"L_e"), Quantity.Length),
                Line.Math($@"\beta = L_e/L"),
            ],
            struts,
            strut =>
                [
                    working.Skeleton.Elements[strut.Member].Name,
                    writer.Bare(-working.Factor * strut.Force, critical),
                    writer.Bare(Length(strut), Quantity.Length),
                    writer.Number(Length(strut) / working.Skeleton.Elements[strut.Member].Length),
                ]
        );
        if (struts.Exists(strut => Length(strut) > 4 * working.Skeleton.Elements[strut.Member].Length))
            yield return new Paragraph(writer.Say("buckle.longLength"));
    }
}
