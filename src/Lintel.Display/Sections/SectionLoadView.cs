using static Lintel.Display.Sections.SectionWriting;

namespace Lintel.Display.Sections;

/// <summary>
/// Lays out a section's load: reduced to the centroid, balanced by the stresses, or scaled to a limit.
/// </summary>
internal static class SectionLoadView
{
    /// <summary>
    /// The loads reduced to N, Mx and My at the centroid and, unless they are one force, where their resultant acts.
    /// </summary>
    public static IEnumerable<Block> AtCentroid(CentroidalLoadStep step, Writer writer)
    {
        var blocks = Reduction(step, writer);
        if (step.Load.Resultant is not { } resultant || step.Stress.Load.IsOneForce)
            return blocks;
        var eccentricities = new Equations(Spaced(writer.Worked(resultant.Ex), writer.Worked(resultant.Ey)));
        return [.. blocks, writer.Sentence("section.load.resultant"), eccentricities];
    }

    /// <summary>The check that the stresses add up to the applied N, Mx and My.</summary>
    public static IEnumerable<Block> Balance(StressBalanceStep step, Writer writer)
    {
        Tex force = $@"\int \sigma \, dA = {writer.Value(step.Force.Found)}";
        Tex momentX = $@"-\int \sigma \, y' \, dA = {writer.Value(step.MomentX.Found)}";
        Tex momentY = $@"\int \sigma \, x' \, dA = {writer.Value(step.MomentY.Found)}";
        yield return writer.Sentence(step.Stress is NoTensionStress ? "section.contact.check" : "section.stress.check");
        yield return new Equations(Spaced(force, momentX, momentY));
        yield return writer.Verdict(step.Holds, "section.stress.holds");
    }

    /// <summary>
    /// The bounds that the allowed compression and tension put on the load factor λ, and the loads that result.
    /// </summary>
    public static IEnumerable<Block> Allowable(AllowableLoad allowable, Writer writer)
    {
        Tex bound = $@"\lambda \le \frac{{\sigma_{writer.Say("section.allowed").ToTex()}}}{{|\sigma|}}";
        var lines = new List<EquationLine>();
        if (allowable.InCompression is { } compression)
            lines.Add(new($"{bound} = {writer.NumbersAndValue(compression)}", writer.Say("section.compression")));
        if (allowable.InTension is { } tension)
            lines.Add(new($"{bound} = {writer.NumbersAndValue(tension)}", writer.Say("section.tension")));
        foreach (var load in allowable.Loads)
            lines.Add(new($"{writer.FormulaAndNumbers(load)} = {writer.Value(load)}", writer.Say("section.allowable")));

        var title = writer.Heading("section.allowable", allowable.Stress.Section);
        return [new Titled(title, [writer.Sentence("section.allowable.why"), new Equations(lines)])];
    }

    /// <summary>
    /// The working of N, Mx and My at the centroid: by formula for one force, and by a table for several.
    /// </summary>
    private static Block[] Reduction(CentroidalLoadStep step, Writer writer)
    {
        var load = step.Load;
        var centroid = writer.Point(step.Section.Constants.Centroid.Value);
        var totals = new Equations(Spaced(writer.Result(load.N), writer.Result(load.Mx), writer.Result(load.My)));
        if (load.Forces.All(force => force.IsCentral))
            return [writer.Sentence("section.load.central", centroid), totals];

        var why = writer.Sentence("section.load.why", centroid);
        if (load.Forces is not [var only])
            return [why, ForceTable(step, writer), totals];
        var given = Spaced(writer.Result(only.N), writer.Result(only.Ex), writer.Result(only.Ey));
        return [why, new Equations(given, writer.Worked(load.Mx), writer.Worked(load.My))];
    }

    private static Table ForceTable(CentroidalLoadStep step, Writer writer)
    {
        Line[] header =
        [
            Line.Math($"i"),
            writer.Column(Tex.Raw("N_i"), Quantity.Force),
            writer.LengthColumn($"e_x"),
            writer.LengthColumn($"e_y"),
            writer.Column(Tex.Raw("-N_i e_y"), Quantity.Moment),
            writer.Column(Tex.Raw("N_i e_x"), Quantity.Moment),
        ];
        IEnumerable<Line> Cells(int row)
        {
            var force = step.Load.Forces[row];
            return writer.LabelledRow(
                writer.Number(row + 1),
                force.N,
                force.Ex,
                force.Ey,
                force.MomentX,
                force.MomentY
            );
        }

        var table = Table.Of(writer, header, Enumerable.Range(0, step.Load.Forces.Count), Cells);
        var n = writer.Bare(step.Load.N);
        return table.WithTotal("Σ", n, "", "", writer.Bare(step.MomentXOfForces), writer.Bare(step.MomentYOfForces));
    }
}
