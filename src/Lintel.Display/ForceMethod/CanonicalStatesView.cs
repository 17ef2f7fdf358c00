namespace Lintel.Display.ForceMethod;

/// <summary>Lays out the force method's first steps: the degree, the primary structure and its states.</summary>
internal static class CanonicalStatesView
{
    /// <summary>The most redundants that are drawn on one figure.</summary>
    private const int MostDrawn = 12;

    public static IEnumerable<Block> Degree(IndeterminacyStep step, Writer writer)
    {
        var count = step.RedundantCount;
        var conclusion = count == 0 ? writer.Say("force.determinate") : writer.Say("force.indeterminate", count);
        return [.. ClassificationView.Count(step.Classification, writer), new Paragraph(conclusion)];
    }

    public static IEnumerable<Block> Primary(PrimaryStructureStep step, Writer writer)
    {
        var states = step.States;
        Tex Name(int number) => writer.Symbol(states.Unknown(number).Symbol);
        IEnumerable<Line> Row(int number) =>
            [Name(number), writer.Say(states.Redundant(number).Describe(states.Skeleton))];

        var sketch = new Sketch(states.Structure.Skeleton, writer).Structure().Releases(states.Structure.Redundants);
        if (states.Count <= MostDrawn)
        {
            foreach (var number in states.Numbers)
                sketch.Redundant(states.Redundant(number), Name(number));
        }
        var caption = writer.Say("force.primaryCaption");
        var list = Table.Of(writer, [Line.Empty, writer.Say("force.redundant")], states.Numbers, Row);

        yield return new Paragraph(writer.Say("force.primaryIntro"));
        yield return new SideBySide([sketch.NodeNames().Finish(caption, caption), list with { LabelColumns = 2 }]);
    }

    /// <summary>
    /// The figures of the primary structure under the loads (state 0) and under each unit redundant. Of many, only the
    /// first few are drawn.
    /// </summary>
    public static IEnumerable<Block> States(CanonicalStatesStep step, Writer writer)
    {
        var states = step.States;
        var rows = Enumerable
            .Range(0, states.SetOutCount + 1)
            .Select(number => Figures(states, number, writer))
            .ToList();

        // A truss has one figure for each state, and those share a row.
        if (rows.TrueForAll(figures => figures.Count == 1))
            rows = [rows.ConvertAll(figures => figures[0])];

        yield return new Paragraph(writer.Say("force.statesIntro"));
        foreach (var figures in rows)
            yield return new SideBySide(figures);
        var others = states.Count - states.SetOutCount;
        if (others > 0)
            yield return new Paragraph(writer.Say("force.otherStates", others, states.Count));
    }

    public static IEnumerable<Block> State(CanonicalStateStep step, Writer writer) =>
        [new SideBySide(Figures(step.States, step.Number, writer))];

    /// <summary>The figures of E0 under the loads, or of a unit state under its Xᵢ = 1.</summary>
    private static List<Figure> Figures(CanonicalStates states, int number, Writer writer)
    {
        var figures = new StateFigures(states[number], states.Structure, writer);
        if (number == 0)
            return figures.UnderLoads(writer.Say("force.stateLoads"));

        var unit = Tex.Of($"{writer.Symbol(states.Unknown(number).Symbol)} = 1");
        var caption = writer.Say("force.stateUnit", writer.Symbol(states[number].Name), unit);
        return figures.Under(sketch => sketch.Redundant(states.Redundant(number), $"1"), caption);
    }
}
