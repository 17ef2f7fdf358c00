namespace Lintel.Display.Symmetry;

/// <summary>Lays out what the halves save, their solutions, and the whole that they make.</summary>
internal static class SolvedHalvesView
{
    /// <summary>
    /// What symmetry saves: the counts of unknowns, and which results are even or odd about the mirror.
    /// </summary>
    public static IEnumerable<Block> Savings(SymmetrySavingsStep step, Writer writer)
    {
        yield return Counts(step, writer);
        if (step.MembersInMirror.Count > 0)
            yield return new Paragraph(writer.Say("sym.ruledOut", step.MembersInMirror));
        if (step.LeavesOutMovements)
            yield return new Paragraph(writer.Say("sym.uncounted"));
        yield return new Paragraph(writer.Say("sym.parityIntro"));
        yield return Parities(step, writer);
    }

    public static IEnumerable<Block> Solutions(SolvedHalvesStep step, Writer writer) =>
        [
            new Paragraph(writer.Say(step.IsByQuarters ? "sym.solveQuarters" : "sym.solveIntro")),
            new Titled(HalvingView.Name(1, writer), [Half(step.Symmetric, writer)]),
            new Titled(HalvingView.Name(-1, writer), [Half(step.Antisymmetric, writer)]),
        ];

    public static IEnumerable<Block> Recombined(RecombinedStep step, Writer writer) =>
        [new Paragraph(writer.Say("sym.recombineIntro")), .. ResultFigures.All(step.Solution, writer)];

    /// <summary>The redundants and unknown movements of the whole, and of each half and quarter.</summary>
    private static Table Counts(SymmetrySavingsStep step, Writer writer)
    {
        IEnumerable<Line> Row(UnknownCounts counts) =>
            [
                HalvingView.Name(counts.Part, writer),
                Line.Math($"{counts.Redundants}"),
                Line.Math($"{counts.JointMovements}"),
            ];
        List<Line> header = [Line.Empty, writer.Say("sym.redundants"), writer.Say("sym.displacements")];
        return Table.Of(writer, header, step.Counts, Row);
    }

    /// <summary>For each half, whether N, V, M and the movements are even or odd about the mirror.</summary>
    private static Table Parities(SymmetrySavingsStep step, Writer writer)
    {
        IEnumerable<Line> Row(MirroredPart half)
        {
            yield return HalvingView.Name(half, writer);
            foreach (var result in step.Results)
                yield return writer.Say(result.IsEvenUnder(half.Signs[0]) ? "sym.even" : "sym.odd");
        }
        var symbols = step.Results.Select(result => (Line)writer.Symbol(result.Symbol));
        return Table.Of(writer, [Line.Empty, .. symbols], step.Halves, Row);
    }

    /// <summary>A half's diagrams and deflected shape, or a sentence if it has no load.</summary>
    private static Block Half(Solution solution, Writer writer)
    {
        if (solution.State.Loading.Loads.Count == 0)
            return new Paragraph(writer.Say("sym.nothing"));
        var forces = ResultFigures.InternalForces(solution.State, writer, FigureSize.Small);
        return new SideBySide([.. forces, ResultFigures.Deflected(solution, writer, FigureSize.Small)]);
    }
}
