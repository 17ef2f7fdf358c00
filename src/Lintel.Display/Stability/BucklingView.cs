namespace Lintel.Display.Stability;

/// <summary>Lays out the steps of a buckling analysis.</summary>
internal static class BucklingView
{
    /// <summary>The decimals to which an error in per cent is given.</summary>
    private const int PercentDecimals = 2;

    private static MatrixEquation BeamMatrix =>
        MeshMatrixWriting.Textbook(
            @"\mathbf k_G",
            scale: @"\frac{N}{30L}",
            freedoms: @"v_1 \theta_1 v_2 \theta_2",
            "36 3L -36 3L",
            "3L 4L^2 -3L -L^2",
            "-36 -3L 36 -3L",
            "3L -L^2 -3L 4L^2"
        );

    private static MatrixEquation BarMatrix =>
        MeshMatrixWriting.Textbook(@"\mathbf k_G", scale: @"\frac{N}{L}", freedoms: "v_1 v_2", "1 -1", "-1 1");

    public static IEnumerable<Block> AxialForces(BucklingAxialForcesStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("buckle.axialIntro"));
        yield return step.Solution.Skeleton.IsTruss
            ? ResultFigures.BarForces(step.Solution.State, writer, FigureSize.Small)
            : ResultFigures.Diagram(step.Solution.Axial, writer, FigureSize.Small);
    }

    public static IEnumerable<Block> GeometricStiffness(GeometricStiffnessStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("buckle.geometricIntro"));
        if (step.Members.Exists(member => member.Bends))
            yield return BeamMatrix;
        if (step.Members.Exists(member => !member.Bends))
        {
            yield return new Paragraph(writer.Say("buckle.straight"));
            yield return BarMatrix;
        }
        Line[] header =
        [
            writer.Say("word.member"),
            writer.Column(Line.Math($"L"), Quantity.Length),
            writer.Column(Line.Math($"N"), Quantity.Force),
            writer.Column(Line.Math($"N/L"), Quantity.LineLoad),
        ];
        yield return Table.Of(writer, header, step.Members, member => ForceRow(member, writer));
    }

    /// <summary>
    /// The critical load factor from a mesh coarse enough to solve by hand, and by how much it is too high.
    /// </summary>
    public static IEnumerable<Block> ByHand(BucklingEquationsStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("buckle.equationsIntro", step.Unknowns));
        if (step.IsWrittenOut)
        {
            yield return new SideBySide([
                MeshMatrixWriting.Assembled(@"\mathbf K", step.Stiffness, writer),
                MeshMatrixWriting.Assembled(@"\mathbf K_G", step.GeometricStiffness, writer),
            ]);
            if (step.HasEndTurns)
                yield return new Paragraph(writer.Say("modes.endTurns"));
        }
        if (step.Factor is not { } factor)
        {
            yield return new Paragraph(writer.Say("buckle.tooCoarse"));
            yield break;
        }
        var singular = Tex.Raw(@"\det\left(\mathbf K + \lambda\,\mathbf K_G\right) = 0");
        yield return new Equations($@"{singular}\quad\Rightarrow\quad\lambda = {writer.InDecimals().Bare(factor)}");

        var excess = Math.Round(step.PercentTooHigh?.Value ?? 0, PercentDecimals);
        if (excess > 0)
            yield return new Paragraph(writer.Say("buckle.excess", excess));
    }

    public static IEnumerable<Block> CriticalLoads(CriticalLoadsStep step, Writer writer)
    {
        yield return new Paragraph(
            step.ElementsPerMember is { } count ? writer.Say("buckle.divided", count) : writer.Say("buckle.converged")
        );
        yield return new Equations(Algebra.Row(step.Modes.Select(mode => ModeView.Result(mode, writer))));
        yield return ModeView.Draw(step.Modes, writer);
        if (step.HasCompressedBars)
            yield return new Notice(Tone.Warning, writer.Say("buckle.bars"));
    }

    public static IEnumerable<Block> NoBuckling(NoBucklingStep step, Writer writer) =>
        [new Notice(Tone.Check, writer.Say("buckle.none", step.Reason))];

    public static IEnumerable<Block> EffectiveLengths(EffectiveLengthsStep step, Writer writer)
    {
        var example = step.MostLoaded;
        yield return new Paragraph(writer.Say("buckle.lengthsIntro", example.Member.Name));
        yield return new Equations(writer.Worked(example.Length));

        Line[] header =
        [
            writer.Say("word.member"),
            writer.Column(Line.Math($@"P_\text{{cr}} = \lambda_1|N|"), example.CriticalForce.Quantity),
            writer.Column(Line.Math($"L_e"), Quantity.Length),
            Line.Math($@"\beta = L_e/L"),
        ];
        yield return Table.Of(writer, header, step.Columns, column =>
            [
                column.Member.Name,
                writer.Bare(column.CriticalForce),
                writer.Bare(column.Length),
                writer.Bare(column.LengthFactor),
            ]
        );
        if (step.HasVeryLongColumn)
            yield return new Paragraph(writer.Say("buckle.longLength"));
    }

    /// <summary>
    /// The first critical load factor again, as its mode's strain energy over the work of the loads through it.
    /// </summary>
    public static IEnumerable<Block> Check(BucklingCheckStep step, Writer writer)
    {
        var factor = step.Factor;
        var energies = Tex.Raw(@"\frac{\frac12\mathbf u^\mathrm T\mathbf{K\,u}}{-\frac12\sum\int N\,v'^2\,\mathrm dx}");
        var line = Algebra.Chain(
            writer.Symbol(factor.Symbol),
            writer.Formula(factor.Definition),
            energies,
            writer.Bare(factor)
        );
        return
        [
            new Paragraph(writer.Say("buckle.checkIntro")),
            new Equations(line),
            writer.Check(step.Check, "buckle.agrees"),
        ];
    }

    /// <summary>A member's row in the table: L, N and N/L, or the range of N where it varies.</summary>
    private static Line[] ForceRow(AxiallyLoadedMember loaded, Writer writer)
    {
        var least = writer.Bare(loaded.Least.Result);
        if (loaded.ForcePerLength is { } perLength)
            return [loaded.Member.Name, writer.Bare(loaded.Length), least, writer.Bare(perLength)];
        var range = writer.Say("buckle.range", least, writer.Bare(loaded.Greatest.Result));
        return [loaded.Member.Name, writer.Bare(loaded.Length), range, writer.Say("buckle.varies")];
    }
}
