namespace Lintel.Display.HandMethods;

/// <summary>Lays out the shears of the beams and the axial forces from the joints.</summary>
internal static class FrameStaticsView
{
    private const int MostFreeBodies = 6;

    /// <summary>
    /// Finds each beam's shears from its end moments, and then the axial forces. V⁰ is the shear of a simply supported
    /// beam.
    /// </summary>
    public static IEnumerable<Block> Show(ShearsAndAxialForcesStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        var state = step.Working.Solution.State;
        var legend = Tex.Raw($@"V = V^0 {(text.Sense > 0 ? '+' : '-')} \frac{{M_{{ij}} + M_{{ji}}}}{{L}}");
        List<Block> blocks = [text.Say("hand.shearIntro"), new Equations(legend)];
        if (step.Frame.IsLarge)
            return [.. blocks, new SideBySide([.. ResultTables.MemberForces(state, writer)])];

        var shears = step.Shears(text.Sense);
        blocks.Add(new Equations(shears.ConvertAll(beam => Shears(beam, writer))));
        if (step.AxialForces(shears, text.Sense) is { } walk)
            blocks.AddRange(AxialForces(walk, text));
        if (shears.Count <= MostFreeBodies)
            blocks.Add(new SideBySide([.. shears.Select(FreeBody)]));
        return blocks;

        Figure FreeBody(BeamShears beam) =>
            FreeBodies.Member(state, text.Skeleton.ElementIndex(beam.Beam.Name), writer, FigureSize.Small);
    }

    /// <summary>The line that finds the shear at both ends of a beam, written once if it is constant.</summary>
    private static EquationLine Shears(BeamShears shears, Writer writer)
    {
        var bothEnds = Algebra.Chain(writer.Symbol(shears.AtStart.Symbol), writer.Symbol(shears.AtEnd.Symbol));
        var formula = shears.IsConstant
            ? writer.SubstitutedAfter(bothEnds, shears.AtStart)
            : Algebra.Row(writer.Substituted(shears.AtStart), writer.Substituted(shears.AtEnd));
        return new EquationLine(formula, shears.Beam.Name);
    }

    /// <summary>
    /// The axial forces, found from the equilibrium of one joint after another; then any that no single joint gives.
    /// </summary>
    private static IEnumerable<Block> AxialForces(AxialForceWalk walk, HandText text)
    {
        yield return text.Say("hand.axialIntro");
        if (walk.Balances.Count > 0)
            yield return new Equations([.. walk.Balances.SelectMany(balance => Joint(balance, text))]);
        var remaining = walk.Remaining.ToList();
        if (remaining.Count == 0)
            yield break;
        yield return text.Say("hand.axialOpen");
        yield return text.Writer.Results(remaining);
    }

    /// <summary>
    /// A line for each equilibrium equation of a joint. The last ends with the axial forces that they give.
    /// </summary>
    private static IEnumerable<EquationLine> Joint(AxialBalance balance, HandText text)
    {
        var writer = text.Writer;
        Tex[] lines = [.. balance.Equations.Select(equation => writer.Print(equation))];
        var found = Algebra.Row(balance.Found.Select(writer.Result));
        lines[^1] = balance.IsTrivial ? found : $@"{lines[^1]} \quad\Rightarrow\quad {found}";

        foreach (var (line, freedom) in lines.Zip(balance.Freedoms))
        {
            var joint = writer.Say("hand.joint", text.Name(text.Skeleton.NodeOf(freedom)));
            yield return new EquationLine(line, Line.Concat(joint, ", ", Line.Math($@"\Sigma F_{text.Axis(freedom)}")));
        }
    }
}
