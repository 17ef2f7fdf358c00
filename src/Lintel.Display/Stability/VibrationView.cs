namespace Lintel.Display.Stability;

/// <summary>Lays out the steps of an analysis of free vibration.</summary>
internal static class VibrationView
{
    private static MatrixEquation BarMatrix =>
        MeshMatrixWriting.Textbook(@"\mathbf m", scale: @"\frac{mh}{6}", freedoms: "u_1 u_2", "2 1", "1 2");

    private static MatrixEquation BeamMatrix =>
        MeshMatrixWriting.Textbook(
            @"\mathbf m",
            scale: @"\frac{mh}{420}",
            freedoms: @"v_1 \theta_1 v_2 \theta_2",
            "156 22h 54 -13h",
            "22h 4h^2 13h -3h^2",
            "54 13h 156 -22h",
            "-13h -3h^2 -22h 4h^2"
        );

    public static IEnumerable<Block> Masses(ConsistentMassStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("vibrate.massIntro"));
        yield return new SideBySide(step.Skeleton.IsTruss ? [BarMatrix] : [BarMatrix, BeamMatrix]);
        Line[] header =
        [
            writer.Say("word.member"),
            writer.Column(Line.Math($"L"), Quantity.Length),
            Line.Concat(Line.Math($"m"), MassUnit(writer.Notation.Units)),
        ];
        yield return Table.Of(writer, header, step.Skeleton.Elements, member =>
            [member.Name, writer.Number(member.Length), writer.Bare(step.MassOf(member))]
        );
    }

    public static IEnumerable<Block> Assembled(VibrationEquationsStep step, Writer writer)
    {
        var mesh = step.ElementsPerMember is { } count
            ? writer.Say("vibrate.divided", count)
            : writer.Say("vibrate.converged");
        yield return new Paragraph(Line.Concat(writer.Say("vibrate.equationsIntro", step.Unknowns), " ", mesh));
        if (step.IsWrittenOut)
        {
            yield return new SideBySide([
                MeshMatrixWriting.Assembled(@"\mathbf K", step.Stiffness, writer),
                MeshMatrixWriting.Assembled(@"\mathbf M", step.Mass, writer),
            ]);
        }
        yield return new Equations($@"\det\left(\mathbf K - \omega^2\,\mathbf M\right) = 0");
    }

    public static IEnumerable<Block> Frequencies(FrequenciesStep step, Writer writer)
    {
        Line[] header =
        [
            writer.Say("vibrate.mode"),
            Line.Concat(Line.Math($@"\omega"), " (rad/s)"),
            Line.Concat(Line.Math($@"f = \omega/2\pi"), " (Hz)"),
            Line.Concat(Line.Math($"T = 1/f"), " (s)"),
        ];
        yield return Table.Of(writer, header, step.Frequencies, row =>
            [
                Line.Math($"{row.Mode.Number}"),
                writer.Bare(row.Mode.Result),
                writer.Bare(row.Frequency),
                writer.Bare(row.Period),
            ]
        );
        yield return ModeView.Draw(step.Modes, writer);
    }

    /// <summary>The natural frequency again, from Rayleigh's quotient for its mode u.</summary>
    public static IEnumerable<Block> Check(RayleighQuotientStep step, Writer writer)
    {
        var frequency = step.Frequency;
        var formula = Tex.Raw(@"\sqrt{\frac{\mathbf u^\mathrm T\mathbf{K\,u}}{\mathbf u^\mathrm T\mathbf{M\,u}}}");
        var value = ModeView.InRadiansPerSecond(frequency, writer);
        var line = Algebra.Chain(writer.Symbol(frequency.Symbol), formula, writer.Print(frequency.Definition), value);
        return
        [
            new Paragraph(writer.Say("vibrate.checkIntro")),
            new Equations(line),
            writer.Check(step.Check, "vibrate.agrees"),
        ];
    }

    /// <summary>
    /// The unit of a mass per length, in brackets after a space; or nothing, where the model names none.
    /// </summary>
    private static string MassUnit(Units units)
    {
        if (units == Units.Default)
            return " (t/m)";
        return units.Force.Length > 0 && units.Length.Length > 0 ? $" ({units.Force}·s²/{units.Length}²)" : "";
    }
}
