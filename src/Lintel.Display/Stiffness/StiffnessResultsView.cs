namespace Lintel.Display.Stiffness;

/// <summary>Lays out what follows from solving: displacements, members' forces, diagrams and the check.</summary>
internal static class StiffnessResultsView
{
    /// <summary>The most displacements that are listed one by one, in columns of at least so many lines.</summary>
    private const int MostListed = 24;
    private const int MostColumns = 3;
    private const int LeastLines = 3;

    /// <summary>
    /// The solved displacement of each free freedom, in columns; or a table by node if there are none or too many.
    /// </summary>
    public static IEnumerable<Block> Displacements(SolvedFreedomsStep step, Writer writer)
    {
        var free = step.Numbering.Free;
        if (free.Length is 0 or > MostListed)
            return [ResultTables.Displacements(step.Working.Solution.Displacements, writer)];

        Tex Result(int freedom) =>
            $"{writer.Symbol(step.Numbering.SymbolOf(freedom))} = {writer.Result(step.Working.Movement(freedom))}";
        var lines = Math.Max(LeastLines, (int)Math.Ceiling((double)free.Length / MostColumns));
        var columns = free.Select(Result).Chunk(lines).Select(column => new Equations(column));
        return
        [
            new Paragraph(writer.Say(step.IsTied ? "stiff.solvedTied" : "stiff.solved")),
            new SideBySide([.. columns]),
        ];
    }

    /// <summary>
    /// The working of the end forces of the members whose matrices are printed, notes on rigid members and on signs
    /// where they apply, and the tables of every member's forces.
    /// </summary>
    public static IEnumerable<Block> MemberForces(MemberEndForcesStep step, Writer writer)
    {
        var skeleton = step.Skeleton;
        yield return new Paragraph(writer.Say(skeleton.IsTruss ? "stiff.barForcesIntro" : "stiff.endForcesIntro"));
        foreach (var member in PrintedMatrices.Members(step).Where(member => member.LocalFreedoms.Length > 0))
            yield return EndForces(step.Of(member), writer);
        if (skeleton.Constraints.HasRigidMembers)
            yield return new Paragraph(writer.Say("stiff.rigidForces"));
        if (!skeleton.IsTruss)
            yield return new Paragraph(writer.Say("stiff.internalSigns"));
        yield return new SideBySide([.. ResultTables.MemberForces(step.Working.Solution.State, writer)]);
    }

    public static IEnumerable<Block> Torsion(JointTorsionStep step, Writer writer) =>
        TorsionTransfer.Show(step.Working.Solution.State, writer);

    public static IEnumerable<Block> Diagrams(StiffnessResultsStep step, Writer writer) =>
        [new Paragraph(writer.Say("stiff.reactions")), .. ResultFigures.All(step.Working.Solution, writer)];

    public static IEnumerable<Block> Check(StiffnessCheckStep step, Writer writer) =>
        ResultTables.Check(step.Working.Solution.State, writer);

    /// <summary>
    /// One member's end forces, p = k Rᵀu + p⁰, with each vector written out. Rᵀu is its end displacements in its own
    /// axes, and p⁰ its fixed-end forces.
    /// </summary>
    private static MatrixEquation EndForces(MemberEndForces forces, Writer writer)
    {
        Grid Column(Term[] terms) => PrintedMatrices.Column(terms.Length, row => terms[row], writer);
        var labels = PrintedMatrices.LocalLabels(forces.Member, writer);
        var displacements = Column(forces.Displacements) with { RowLabels = labels };
        List<MatrixTerm> parts = [Tex.Of($@"\mathbf p_{forces.Member.Element.Name} = \mathbf k"), displacements];
        if (forces.IsLoaded)
            parts.AddRange(Tex.Raw(@"+\;\mathbf p^0 ="), Column(forces.Elastic), Tex.Raw("+"), Column(forces.FixedEnd));
        return new MatrixEquation([.. parts, Tex.Raw("="), Column(forces.Total)]);
    }
}
