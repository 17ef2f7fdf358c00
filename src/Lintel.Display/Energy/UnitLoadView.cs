namespace Lintel.Display.Energy;

/// <summary>The worked unit-load method.</summary>
internal sealed class UnitLoadView : WorkingView<UnitLoadWorking>
{
    public static Quantity Per(Movement movement) => movement.IsRotation ? Quantity.Moment : Quantity.Force;

    public static Quantity Measure(Movement movement) => Quantity.Energy / Per(movement);

    public static Tex Symbol(Movement movement) => Tex.Raw(movement.IsRotation ? @"\theta " : @"\delta ");

    /// <summary>Draws a unit load, whose parts are plain numbers and carry no unit.</summary>
    public static void UnitLoad(Sketch sketch, IReadOnlyList<Load> loads, Movement movement) =>
        sketch.Loads(loads, Ink.Purple, (component, size) =>
            sketch.Writer.Bare(size, Quantity.ForceAlong(component) / Per(movement))
        );

    /// <summary>A check that a result equals the one found another way.</summary>
    public static Notice Agreement(
        Writer writer,
        double found,
        double expected,
        double scale,
        string key,
        params object[] arguments
    ) =>
        Math.Abs(found - expected) <= 1e-7 * (Math.Abs(expected) + scale)
            ? new Notice(Tone.Check, writer.Say(key, arguments))
            : new Notice(Tone.Warning, writer.Say("work.disagree"));

    protected override Notation NotationOf(UnitLoadWorking value) => value.Real.Skeleton.Model.Notation;

    protected override Line Title(UnitLoadWorking working, Writer writer) =>
        writer.Say("unit.title", working.Movement.Description);

    protected override IEnumerable<Stage> Stages(UnitLoadWorking working, Writer writer)
    {
        var (movement, redundants, skeleton) = (working.Movement, working.Primary.Redundants, working.Real.Skeleton);
        var (real, unit) = (
            new WorkState(working.Real, Tex.Empty, Quantity.Ratio),
            new WorkState(working.Virtual, Tex.Raw("-"), Per(movement))
        );
        var value = writer.Value(working.Value, Measure(movement));
        yield return new(nameof(working.RealState), writer.Say("unit.real"), () =>
            [
                new Paragraph(writer.Say(redundants.Count == 0 ? "unit.realStatics" : "unit.realForces")),
                new SideBySide([
                    .. PrimaryPainter.State(
                        working.Real,
                        [],
                        writer,
                        real.Per,
                        real.Index,
                        writer.Say("unit.realCaption"),
                        sketch => sketch.Loads(working.Real.Loading.Loads, skeleton.IsTruss ? Ink.Black : Ink.Red)
                    ),
                ]),
            ]
        );
        yield return new(nameof(working.VirtualState), writer.Say("unit.virtual"), () =>
            [
                new Paragraph(
                    writer.Say(
                        redundants.Count == 0 ? "unit.virtualIntro" : "unit.virtualPrimary",
                        movement.Description
                    )
                ),
                new SideBySide([
                    .. PrimaryPainter.State(
                        working.Virtual,
                        redundants,
                        writer,
                        unit.Per,
                        unit.Index,
                        writer.Say("unit.virtualCaption"),
                        sketch => UnitLoad(sketch, working.Virtual.Loading.Loads, movement)
                    ),
                ]),
            ]
        );
        yield return new(nameof(working.Work), writer.Say("unit.work"), () => [
                new Paragraph(writer.Say("unit.workIntro")),
                new Equations(
                    $@"1\cdot{Symbol(movement)} = {WorkTables.Formula(skeleton, working.Shares, unit.Index, real.Index)}"
                ),
                .. WorkTables.Working(
                    [real, unit],
                    [new WorkColumn(Symbol(movement), working.Shares, Measure(movement), unit, real)],
                    writer
                ),
                new Paragraph(
                    writer.Say(
                        working.Value > 0 ? "unit.with"
                            : working.Value < 0 ? "unit.against"
                            : "unit.none",
                        movement.Description,
                        Tex.Of($"{Symbol(movement)} = {value}")
                    )
                ),
            ]);
        yield return new(nameof(working.Check), writer.Say("result.check"), () =>
            [
                ResultFigures.Deflected(
                    working.Solved,
                    writer,
                    FigureSize.Small,
                    (
                        working.Virtual.Loading.Loads,
                        $"{Symbol(movement)} = {writer.Value(working.Measured, Measure(movement))}"
                    )
                ),
                Agreement(
                    writer,
                    working.Value,
                    working.Measured,
                    working.Shares.Sum(share => Math.Abs(share.Value)),
                    "work.agrees",
                    writer.Value(working.Measured, Measure(movement))
                ),
            ]
        );
    }
}
