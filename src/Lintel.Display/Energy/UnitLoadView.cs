namespace Lintel.Display.Energy;

/// <summary>Lays out the steps of the unit-load method.</summary>
internal static class UnitLoadView
{
    /// <summary>Draws a movement's unit load, whose parts are plain numbers and carry no unit.</summary>
    public static void UnitLoad(this Sketch sketch, IReadOnlyList<Load> loads, Movement movement)
    {
        Tex Label(int component, double size) =>
            sketch.Writer.Bare(size, Quantity.ForceAlong(component) / movement.LoadQuantity);
        sketch.Loads(loads, Ink.Purple, Label);
    }

    public static IEnumerable<Block> RealState(RealStateStep step, Writer writer)
    {
        var figures = new StateFigures(step.States.Real, step.Structure, writer);
        yield return new Paragraph(writer.Say(step.States.IsDeterminate ? "unit.realStatics" : "unit.realForces"));
        yield return new SideBySide(figures.UnderLoads(writer.Say("unit.realCaption")));
    }

    public static IEnumerable<Block> VirtualState(VirtualStateStep step, Writer writer)
    {
        var states = step.States;
        var figures = new StateFigures(states.Virtual, states.Primary, writer);
        void DrawUnitLoad(Sketch sketch) => sketch.UnitLoad(states.Virtual.Forces.Loading.Loads, states.Movement);

        var intro = states.IsDeterminate ? "unit.virtualIntro" : "unit.virtualPrimary";
        yield return new Paragraph(writer.Say(intro, states.Movement.Description));
        yield return new SideBySide(figures.Under(DrawUnitLoad, writer.Say("unit.virtualCaption")));
    }

    /// <summary>
    /// The virtual-work equation with its tables, and whether the movement goes with the unit load or against it.
    /// </summary>
    public static IEnumerable<Block> Work(UnitLoadWorkStep step, Writer writer)
    {
        var states = step.States;
        var sum = states.Work.Sum;
        var formula = new WorkFormula(states.Sheet.Skeleton, states.Virtual.Name, states.Real.Name, writer);
        var conclusion = sum.Total.Value switch
        {
            > 0 => "unit.with",
            < 0 => "unit.against",
            _ => "unit.none",
        };
        return
        [
            new Paragraph(writer.Say("unit.workIntro")),
            new Equations($@"1\cdot{writer.Symbol(sum.Total.Symbol)} = {formula.Of(sum.Parts)}"),
            .. WorkTables.Working(states.Sheet, [states.Work], writer),
            new Paragraph(writer.Say(conclusion, states.Movement.Description, writer.Result(sum.Total))),
        ];
    }

    public static IEnumerable<Block> Check(UnitLoadCheckStep step, Writer writer)
    {
        var sought = (step.UnitLoad, writer.Result(step.Measured));
        yield return ResultFigures.Deflected(step.Solution, writer, FigureSize.Small, sought);
        yield return writer.Check(step.Check, "work.agrees", writer.Value(step.Measured));
    }
}
