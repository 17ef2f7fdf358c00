namespace Lintel.Display.Results;

/// <summary>The report of a solved structure, and the views of its parts.</summary>
internal static class SolutionView
{
    public static IEnumerable<Block> Report(Solution solution, Writer writer)
    {
        List<Block> blocks =
        [
            ReactionsSection(solution, writer),
            ForcesSection(solution.State, writer),
            DisplacementsSection(solution, writer),
            .. StructureView.Source(solution.Skeleton.Model, writer),
        ];
        return [new Titled(solution.Skeleton.Model.Title ?? writer.Say("result.title"), blocks)];
    }

    public static IEnumerable<Block> Ordinate(Ordinate ordinate, Writer writer)
    {
        var distance = writer.Value(ordinate.At, Quantity.Length);
        var origin = ordinate.Diagram.Skeleton.Element(ordinate.Member).Member.From;
        var result = writer.Result(ordinate.Result);
        return [new Paragraph(writer.Say("result.ordinate", result, ordinate.Member, distance, origin))];
    }

    public static IEnumerable<Block> Reactions(Reactions reactions, Writer writer) =>
        [ResultFigures.Reactions(reactions.State, writer), ResultTables.Reactions(reactions, writer)];

    public static IEnumerable<Block> Displacements(Displacements displacements, Writer writer) =>
        [ResultTables.Displacements(displacements, writer)];

    public static IEnumerable<Block> Reaction(Reaction reaction, Writer writer) =>
        [OnOneLine(reaction.Components, writer)];

    public static IEnumerable<Block> Displacement(Displacement displacement, Writer writer) =>
        [OnOneLine(displacement.Components, writer)];

    public static IEnumerable<Block> MemberFreeBody(MemberFreeBodyStep step, Writer writer) =>
        [FreeBodies.Member(step.Solution.State, step.Member, writer, soil: step.Solution.SoilPressure)];

    private static Equations OnOneLine(IEnumerable<Named> results, Writer writer) =>
        new(Algebra.Row(results.Select(writer.Result)));

    private static Titled ReactionsSection(Solution solution, Writer writer) =>
        new(
            writer.Say("word.reactions"),
            [.. Reactions(solution.Reactions, writer), .. ResultFigures.Soil(solution, writer)]
        );

    private static Titled ForcesSection(ForceState state, Writer writer)
    {
        var figures = new SideBySide([.. ResultFigures.InternalForces(state, writer, FigureSize.Small)]);
        var tables = new SideBySide([.. ResultTables.MemberForces(state, writer)]);
        return new Titled(writer.Say("result.forces"), [figures, tables]);
    }

    private static Titled DisplacementsSection(Solution solution, Writer writer)
    {
        var figure = ResultFigures.Deflected(solution, writer, FigureSize.Small);
        var table = ResultTables.Displacements(solution.Displacements, writer);
        return new Titled(writer.Say("result.displacements"), [new SideBySide([figure, table])]);
    }
}
