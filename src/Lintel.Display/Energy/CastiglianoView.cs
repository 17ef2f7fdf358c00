namespace Lintel.Display.Energy;

/// <summary>Lays out the theorems that differentiate an energy: Castigliano's two, and Crotti and Engesser's.</summary>
internal static class CastiglianoView
{
    /// <summary>
    /// Castigliano's first theorem: writes U in the unknown displacements, and shows that each slope ∂U/∂u equals the
    /// load there.
    /// </summary>
    public static IEnumerable<Block> First(CastiglianoFirstStep step, Writer writer)
    {
        if (step.Count == 0)
            return [new Paragraph(writer.Say("stiff.noUnknowns"))];
        if (step.Count > CastiglianoFirstStep.MostUnknowns)
            return [new Paragraph(writer.Say("stiff.tooMany", step.Count))];

        var slopes = step.Slopes.Take(CastiglianoFirstStep.MostWritten).ToList();
        var displacements = slopes.Select(slope => writer.Result(slope.Displacement));
        var intro = step.HasOnlyNodeLoads ? "energy.firstIntro" : "energy.firstEquivalent";
        List<Block> blocks = [new Paragraph(writer.Say(intro))];
        if (slopes.Count == step.Count)
            blocks.Add(new Equations($"U = {writer.Print(step.Energy)}"));
        blocks.Add(new Paragraph(writer.Say("energy.firstAt", displacements)));
        blocks.Add(Derivatives(slopes, writer));
        blocks.Add(writer.Check(step.Check, "energy.firstCheck"));
        return blocks;
    }

    public static Line SecondTitle(EnergyDerivativeStep step, Writer writer) =>
        writer.Say(step.IsComplementary ? "energy.crotti" : "energy.second");

    /// <summary>
    /// Castigliano's second theorem: adds a dummy load Q, writes the energy as a parabola in Q, and differentiates it
    /// to find the movement.
    /// </summary>
    public static IEnumerable<Block> Second(EnergyDerivativeStep step, Writer writer)
    {
        var energy = writer.Symbol(step.Energy);
        var parabola = Tex.Of($@"{energy} = a + b\,Q + c\,Q^2");
        var parts = WorkTables.Parts(step.UnitLoad.Skeleton, [step.Constant, step.Linear, step.Quadratic], writer);
        yield return new Paragraph(writer.Say("energy.dummy", step.Movement.Description, parabola));
        yield return new SideBySide([WithDummyLoad(step, writer), .. parts]);

        yield return new Paragraph(writer.Say("energy.differentiate"));
        yield return new Equations(
            $@"\frac{{\partial {energy}}}{{\partial Q}} = b + 2c\,Q = {writer.Print(step.Derivative)}",
            writer.Result(step.Result)
        );
        if (step.WithoutImposed is { } elastic)
            yield return new Paragraph(writer.Say("energy.notStrain", writer.Value(elastic)));
        var check = step.Check;
        yield return writer.Check(check, "work.agrees", writer.Value(check.Expected));
    }

    /// <summary>A row for each unknown displacement: ∂U/∂u, its value, and the load that it must equal.</summary>
    private static Table Derivatives(List<EnergySlope> slopes, Writer writer)
    {
        IEnumerable<Line> Row(EnergySlope slope)
        {
            var by = writer.Symbol(slope.Displacement.Symbol);
            yield return Line.Math($@"\frac{{\partial U}}{{\partial {by}}} = {writer.Print(slope.Formula)}");
            yield return writer.Value(slope.Value);
            yield return writer.Value(slope.Load);
        }
        List<Line> header = [writer.Say("energy.derivative"), writer.Say("energy.value"), writer.Say("energy.load")];
        return Table.Of(writer, header, slopes, Row);
    }

    /// <summary>The structure under its real loads and the extra load Q.</summary>
    private static Figure WithDummyLoad(EnergyDerivativeStep step, Writer writer)
    {
        Tex Label(int component, double size) =>
            writer.Term(size, Quantity.ForceAlong(component) / step.Movement.LoadQuantity, $"Q");
        var sketch = new Sketch(step.UnitLoad.Skeleton, writer, FigureSize.Small).Structure().Loads();
        sketch.Loads(step.UnitLoad.Loads, Ink.Purple, Label);
        var caption = writer.Say("energy.dummyCaption");
        return sketch.NodeNames().Finish(caption, caption);
    }
}
