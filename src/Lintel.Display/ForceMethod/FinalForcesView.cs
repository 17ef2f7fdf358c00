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

    public static IEnumerable<Block> Superposition(SuperposedStatesStep step, Writer writer)
    {
        if (!step.IsSetOut)
        {
            var general = new Paragraph(writer.Say("force.superpositionIntro", Tex.Raw(@"E_0 + \sum X_iE_i")));
            return [general, new SideBySide([.. ResultTables.MemberForces(step.Final, writer)])];
        }

        var sum = Tex.Sum(Parts(step.States, state => state.Name, writer));
        var tables = step.Tables.Select(table => Superposed(table, step.States, writer));
        return [new Paragraph(writer.Say("force.superpositionIntro", sum)), .. tables];
    }

    public static IEnumerable<Block> Check(ClosedGapsStep step, Writer writer)
    {
        var equilibrium = ResultTables.Check(step.Final, writer);
        if (step.Gaps.Count == 0)
            return equilibrium;

        var telling = step.Gaps.FirstOrDefault(gap => !gap.Check.Holds) ?? step.Gaps[0];
        return
        [
            new Paragraph(writer.Say("force.checkIntro")),
            new Equations([.. step.Gaps.Select(gap => Gap(gap, writer))]),
            writer.Check(telling.Check, "force.closed"),
            .. equilibrium,
        ];
    }

    /// <summary>S₀, X₁S₁, X₂S₂ ..., for some symbol S of each state.</summary>
    private static IEnumerable<Tex> Parts(CanonicalStates states, Func<WorkState, Symbol> symbol, Writer writer)
    {
        yield return writer.Symbol(symbol(states[0]));
        foreach (var number in states.Numbers)
            yield return $"{writer.Symbol(states.Unknown(number).Symbol)}{writer.Symbol(symbol(states[number]))}";
    }

    private static Table Superposed(SuperpositionTable table, CanonicalStates states, Writer writer)
    {
        var skeleton = states.Skeleton;
        IEnumerable<Line> Row(SuperposedPlace place)
        {
            yield return place.At == 0 ? skeleton.Elements[place.Member].Name : "";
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
        var symbols = Parts(states, state => state.SymbolOf(table.Effect), writer).Append(writer.Symbol(table.Symbol));
        header.AddRange(symbols.Select(symbol => writer.Column(symbol, table.Effect.Quantity)));
        return Table.Of(writer, header, table.Places, Row);
    }

    /// <summary>δ = its parts = 0. What the parts leave is written only if it is more than round-off.</summary>
    private static Tex Gap(RemainingGap remaining, Writer writer)
    {
        var (gap, partCount, check) = remaining;
        var parts = partCount < 2 ? Tex.Empty : writer.Print(gap.Definition);
        return Tex.Join(" = ", [writer.Symbol(gap.Symbol), parts, writer.Bare(check.Holds ? check.Expected : gap)]);
    }
}
