namespace Lintel.Display.ForceMethod;

/// <summary>Lays out the force method's last steps: the final forces, and their checks.</summary>
internal static class FinalForcesView
{
    public static IEnumerable<Block> ByEquilibrium(DeterminateForcesStep step, Writer writer) =>
        [
            .. ReactionEquations.Of(step.Supports, writer),
            new Paragraph(writer.Say("force.byCuts")),
            new SideBySide([.. ResultTables.MemberForces(step.State, writer)]),
        ];

    /// <summary>
    /// The final forces as E₀ + Σ XᵢEᵢ, with a column for each state; or, if the states are many, only the totals.
    /// </summary>
    public static IEnumerable<Block> Superposition(SuperposedStatesStep step, Writer writer)
    {
        if (!step.IsSetOut)
        {
            var general = new Paragraph(writer.Say("force.superpositionIntro", Tex.Raw(@"E_0 + \sum X_iE_i")));
            return [general, new SideBySide([.. ResultTables.MemberForces(step.Final, writer)])];
        }

        var sum = Tex.Sum(SuperpositionTerms(step.States, state => state.Name, writer));
        var tables = step.Tables.Select(table => TableOfForces(table, step.States, writer));
        return [new Paragraph(writer.Say("force.superpositionIntro", sum)), .. tables];
    }

    /// <summary>
    /// Checks that the final forces close the gap at every release, and that they are in equilibrium.
    /// </summary>
    public static IEnumerable<Block> Check(ClosedGapsStep step, Writer writer)
    {
        var equilibrium = ResultTables.Check(step.Final, writer);
        if (step.Gaps.Count == 0)
            return equilibrium;

        // One verdict stands for all the gaps, so it is that of an open one if there is any.
        var judged = step.Gaps.FirstOrDefault(gap => !gap.Check.Holds) ?? step.Gaps[0];
        return
        [
            new Paragraph(writer.Say("force.checkIntro")),
            new Equations([.. step.Gaps.Select(gap => GapEquation(gap, writer))]),
            writer.Check(judged.Check, "force.closed"),
            .. equilibrium,
        ];
    }

    /// <summary>The terms of a superposition, such as M₀, X₁M₁, X₂M₂.</summary>
    /// <param name="symbol">Gives a state's symbol: its name E₁, or one of its forces M₁.</param>
    private static IEnumerable<Tex> SuperpositionTerms(
        CanonicalStates states,
        Func<WorkState, Symbol> symbol,
        Writer writer
    )
    {
        yield return writer.Symbol(symbol(states[0]));
        foreach (var number in states.Numbers)
            yield return $"{writer.Symbol(states.Unknown(number).Symbol)}{writer.Symbol(symbol(states[number]))}";
    }

    /// <summary>A row for each key place, with columns such as M₀, X₁M₁, X₂M₂ and their sum M.</summary>
    private static Table TableOfForces(SuperpositionTable table, CanonicalStates states, Writer writer)
    {
        var skeleton = states.Skeleton;
        IEnumerable<Line> Row(SuperposedPlace place)
        {
            var isMembersFirstRow = place.At == 0;
            yield return isMembersFirstRow ? skeleton.Elements[place.Member].Name : "";
            // A bar's force is the same all along it, so a truss has no column for x.
            if (!skeleton.IsTruss)
                yield return writer.Bare(place.At, Quantity.Length);
            var force = table.ForceAt(place);
            foreach (var part in force.Terms)
                yield return writer.Bare(part);
            yield return writer.Bare(force);
        }

        List<Line> header = [writer.Say("word.member")];
        if (!skeleton.IsTruss)
            header.Add(writer.Column(Line.Math($"x"), Quantity.Length));
        var symbols = SuperpositionTerms(states, state => state.SymbolOf(table.Effect), writer)
            .Append(writer.Symbol(table.Symbol));
        header.AddRange(symbols.Select(symbol => writer.Column(symbol, table.Effect.Quantity)));
        return Table.Of(writer, header, table.Places, Row);
    }

    /// <summary>
    /// The check of one release, such as "δ₁ = 12.5 - 12.5 = 0". If the gap does not close, its size replaces the 0.
    /// </summary>
    private static Tex GapEquation(RemainingGap remaining, Writer writer)
    {
        var gap = remaining.Gap;
        var sumOverMembers = remaining.PartCount > 1 ? writer.Print(gap.Definition) : Tex.Empty;
        var zero = remaining.Check.Expected;
        var total = remaining.Check.Holds ? zero : gap;
        return Tex.Join(" = ", [writer.Symbol(gap.Symbol), sumOverMembers, writer.Bare(total)]);
    }
}
