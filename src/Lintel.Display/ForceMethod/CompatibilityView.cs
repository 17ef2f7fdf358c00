namespace Lintel.Display.ForceMethod;

/// <summary>Lays out the flexibility coefficients, and the compatibility equations that they make.</summary>
internal static class CompatibilityView
{
    /// <summary>The most redundants whose values are written side by side. More go in a table.</summary>
    private const int MostInLines = 24;

    /// <summary>The most undecided redundants that are named.</summary>
    private const int MostNamed = 6;

    /// <summary>
    /// The formulas and tables that give the flexibilities δᵢⱼ, and the gaps δᵢ₀ under the loads, by virtual work.
    /// </summary>
    public static IEnumerable<Block> Coefficients(FlexibilityCoefficientsStep step, Writer writer)
    {
        var states = step.States;
        // The work of the forces of state Eᵢ through the deformation of the state whose subscript is given.
        Tex Formula(List<WorkColumn> columns, string deformed)
        {
            Symbol state = "E";
            var formula = new WorkFormula(states.Skeleton, state.Sub("i"), state.Sub(deformed), writer);
            return formula.Of(columns.SelectMany(column => column.Sum.Parts));
        }

        yield return new Paragraph(writer.Say("force.coefficientsIntro"));
        yield return new Equations(
            $@"\delta_{{ij}} = {Formula(step.Flexibilities, "j")}",
            $@"\delta_{{i0}} = {Formula(step.LoadTerms, "0")}"
        );
        foreach (var block in WorkTables.Working(states.Sheet, [.. step.LoadTerms, .. step.Flexibilities], writer))
            yield return block;
        if (states.SetOutCount < states.Count)
            yield return new Paragraph(writer.Say("force.otherCoefficients"));
    }

    /// <summary>
    /// The compatibility equations and the redundants that solve them. Any that only rigid members carry are named as
    /// undecided.
    /// </summary>
    public static IEnumerable<Block> Equations(CompatibilityEquationsStep step, Writer writer)
    {
        var equations = step.Equations;
        yield return new Paragraph(writer.Say("force.equationsIntro"));
        if (equations.IsSingle)
        {
            yield return SingleEquation(equations, writer);
            yield break;
        }

        if (equations.AreWritten)
            yield return Matrices(equations, writer);
        if (equations.Undecided.Count > 0)
        {
            var open = equations.Undecided.Take(MostNamed).Select(equations.States.Unknown);
            yield return new Paragraph(writer.Say("force.undecided", open.Select(x => writer.Symbol(x.Symbol))));
        }
        yield return equations.Redundants.Count <= MostInLines
            ? writer.Results(equations.Redundants)
            : Table.Of(writer, [writer.Say("force.redundant")], equations.Redundants, x => [writer.Result(x)]);
    }

    /// <summary>δ₁₀ + δ₁₁X₁ = 0 in numbers, and then X₁ = -δ₁₀/δ₁₁.</summary>
    private static Equations SingleEquation(CompatibilityEquations equations, Writer writer)
    {
        var redundant = equations.Redundants[0];
        return new Equations(
            $@"\delta_{{10}} + \delta_{{11}}X_1 = {writer.Print(equations.Closing(1))}",
            $"{writer.Symbol(redundant.Symbol)} = {writer.Formula(redundant.Definition)} = {writer.Value(redundant)}"
        );
    }

    /// <summary>[δᵢⱼ] [Xⱼ] = -[δᵢ₀].</summary>
    private static MatrixEquation Matrices(CompatibilityEquations equations, Writer writer)
    {
        var states = equations.States;
        return new MatrixEquation(
            Grid.Of(writer, states.Count, states.Count, (row, column) => equations.Flexibility(row + 1, column + 1)),
            Grid.Column([.. equations.Redundants.Select(redundant => writer.Symbol(redundant.Symbol))]),
            Tex.Raw("= -"),
            Grid.Of(writer, states.Count, 1, (row, _) => states.Delta(row + 1, 0))
        );
    }
}
