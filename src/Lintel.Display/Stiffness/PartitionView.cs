namespace Lintel.Display.Stiffness;

/// <summary>Lays out the split into free and supported freedoms, any constraints, and the equations to solve.</summary>
internal static class PartitionView
{
    private const int MostConstraints = 24;

    /// <summary>
    /// K u = f split into free (f) and supported (s) freedoms, with the reactions r, and the equations left to solve.
    /// </summary>
    public static IEnumerable<Block> Show(PartitionStep step, Writer writer)
    {
        var legend = new MatrixEquation(
            Partitioned([@"\mathbf K_{ff}", @"\mathbf K_{fs}"], [@"\mathbf K_{sf}", @"\mathbf K_{ss}"]),
            Partitioned([@"\mathbf u_f"], [@"\mathbf u_s"]),
            Tex.Raw("="),
            Partitioned([@"\mathbf f_f"], [@"\mathbf f_s + \mathbf r"])
        );
        return
        [
            new Paragraph(writer.Say("stiff.partitionIntro")),
            legend,
            .. Reduction(step, writer),
            System(step, writer),
        ];
    }

    /// <summary>A block matrix in TeX, with its free row above its supported row.</summary>
    private static Grid Partitioned(string[] free, string[] supported) =>
        Grid.Of(2, free.Length, (row, column) => Tex.Raw(row == 0 ? free[column] : supported[column])) with
        {
            Partition = 1,
        };

    /// <summary>
    /// Says how the equations to solve come from K u = f, and lists the constraints of any tied freedoms: those that
    /// rigid members make follow others.
    /// </summary>
    private static IEnumerable<Block> Reduction(PartitionStep step, Writer writer)
    {
        if (!step.IsTied)
        {
            yield return new Paragraph(writer.Say(step.IsImposed ? "stiff.firstRowSettled" : "stiff.firstRow"));
            yield break;
        }
        var tied = step.Tied;
        yield return new Paragraph(writer.Say("stiff.ties", tied.Count));
        if (tied.Count <= MostConstraints)
        {
            var constraints = tied.Select(freedom => writer.Print(step.Constraint(freedom)));
            const int ConstraintsPerLine = 4;
            yield return new Equations([.. constraints.Chunk(ConstraintsPerLine).Select(Algebra.Row)]);
        }
        yield return new Paragraph(writer.Say(step.IsImposed ? "stiff.reducedImposed" : "stiff.reduced"));
    }

    /// <summary>The equations to solve as a matrix equation, or a sentence where there are none or too many.</summary>
    private static Block System(PartitionStep step, Writer writer)
    {
        var size = step.Independent.Length;
        if (size == 0)
            return new Paragraph(writer.Say("stiff.noUnknowns"));
        if (size > PrintedMatrices.MostRows)
            return new Paragraph(writer.Say("stiff.tooMany", size));
        return new MatrixEquation(
            PrintedMatrices.Tabulated(size, size, step.Coefficient, writer),
            Grid.Column([.. step.Independent.Select(freedom => writer.Symbol(step.Numbering.SymbolOf(freedom)))]),
            Tex.Raw("="),
            PrintedMatrices.Column(size, step.Load, writer)
        );
    }
}
