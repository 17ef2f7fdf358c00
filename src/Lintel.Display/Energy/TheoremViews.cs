namespace Lintel.Display.Energy;

/// <summary>Castigliano's second theorem, and that of Crotti and Engesser.</summary>
internal sealed class EnergyDerivativeView : View<EnergyDerivative>
{
    protected override Notation NotationOf(EnergyDerivative value) => value.Unit.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(EnergyDerivative value, Writer writer) =>
        Show(value, new Step(value, name: nameof(StrainEnergy.CrottiEngesser)), writer);

    protected override IEnumerable<Block> Show(EnergyDerivative value, Step step, Writer writer)
    {
        var (movement, complementary) = (value.Movement, step.Name == nameof(StrainEnergy.CrottiEngesser));
        var (energy, per, measure) = (
            Tex.Raw(complementary ? "U^*" : "U"),
            UnitLoadView.Per(movement),
            UnitLoadView.Measure(movement)
        );
        List<WorkColumn> columns =
        [
            new($"a", value.Energy.Shares, Quantity.Energy),
            new($"b", value.Linear, measure),
            new($"c", value.Quadratic, measure / per),
        ];
        var (a, b, c) = (columns[0].Shares.Total(), columns[1].Shares.Total(), columns[2].Shares.Total());
        var sketch = new Sketch(value.Unit.Skeleton, writer, FigureSize.Small).Structure().Loads();
        sketch.Loads(value.Unit.State.Loading.Loads, Ink.Purple, (component, size) =>
            writer.Term(size, Quantity.ForceAlong(component) / per, $"Q")
        );
        var elastic = columns[1].Shares.Where(share => share.IsElastic).Total();
        return
        [
            new Titled(
                writer.Say(complementary ? "energy.crotti" : "energy.second"),
                [
                    new Paragraph(
                        writer.Say("energy.dummy", movement.Description, Tex.Of($"{energy} = a + b\\,Q + c\\,Q^2"))
                    ),
                    new SideBySide([
                        sketch.NodeNames().Finish(writer.Say("energy.dummyCaption"), writer.Say("energy.dummyCaption")),
                        .. WorkTables.Shares(value.Unit.Skeleton, columns, writer),
                    ]),
                    new Paragraph(writer.Say("energy.differentiate")),
                    new Equations(
                        $@"\frac{{\partial {energy}}}{{\partial Q}} = b + 2c\,Q = {Tex.Sum(writer.Bare(b, measure), writer.Term(2 * c, measure / per, $"Q"))}",
                        $"{UnitLoadView.Symbol(movement)} = {writer.Value(b, measure)}"
                    ),
                    .. RoundOff.Sum(elastic, -b) == 0
                        ? []
                        : (Block[])[new Paragraph(writer.Say("energy.notStrain", writer.Value(elastic, measure)))],
                    UnitLoadView.Agreement(
                        writer,
                        b,
                        value.Measured,
                        Math.Sqrt(Math.Abs(a * c)),
                        "work.agrees",
                        writer.Value(value.Measured, measure)
                    ),
                ]
            ),
        ];
    }
}

/// <summary>The theorems of Betti and Maxwell.</summary>
internal sealed class ReciprocityView : View<Reciprocity>
{
    protected override Notation NotationOf(Reciprocity value) => value.First.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Reciprocity value, Step step, Writer writer) => Show(value, writer);

    protected override IEnumerable<Block> Show(Reciprocity value, Writer writer)
    {
        Figure Draw(Solution solution, int number, Movement? movement)
        {
            var sketch = new Sketch(solution.Skeleton, writer, FigureSize.Small).Ghost();
            sketch.ElasticCurve(solution);
            if (movement is null)
                sketch.Loads(solution.State.Loading.Loads);
            else
                UnitLoadView.UnitLoad(sketch, solution.State.Loading.Loads, movement);
            return sketch
                .NodeNames()
                .Finish(writer.Say("energy.loading", number), writer.Say("energy.loading", number));
        }

        double Work(Solution loads, Solution moved) =>
            RoundOff.Sum(VirtualWork.External(loads.State.Loading, moved).Select(part => part.Work));
        var (first, second) = (Work(value.First, value.Second), Work(value.Second, value.First));
        var quantity = value.Movements is var (one, two)
            ? Quantity.Energy / UnitLoadView.Per(one) / UnitLoadView.Per(two)
            : Quantity.Energy;
        IEnumerable<Block> working = value.Movements is var (a, b)
            ?
            [
                new Bullets([
                    writer.Say(
                        "energy.maxwellLine",
                        2,
                        a.Description,
                        Tex.Of($@"\delta_{{12}} = {writer.Value(first, quantity)}")
                    ),
                    writer.Say(
                        "energy.maxwellLine",
                        1,
                        b.Description,
                        Tex.Of($@"\delta_{{21}} = {writer.Value(second, quantity)}")
                    ),
                ]),
            ]
            :
            [
                new SideBySide([
                    EnergyView.ExternalWork(value.First.State.Loading, value.Second, writer) with
                    {
                        Caption = writer.Say("energy.through", 1, 2),
                    },
                    EnergyView.ExternalWork(value.Second.State.Loading, value.First, writer) with
                    {
                        Caption = writer.Say("energy.through", 2, 1),
                    },
                ]),
            ];
        var inner = VirtualWork.Shares(value.First.State, value.Second.State).Total();
        return
        [
            new Titled(
                writer.Say(value.Movements is null ? "energy.betti" : "energy.maxwell"),
                [
                    new SideBySide([
                        Draw(value.First, 1, value.Movements?.First),
                        Draw(value.Second, 2, value.Movements?.Second),
                    ]),
                    .. working,
                    UnitLoadView.Agreement(
                        writer,
                        first,
                        second,
                        Math.Sqrt(value.First.Energy * value.Second.Energy),
                        "energy.reciprocal",
                        writer.Value(inner, quantity)
                    ),
                ]
            ),
        ];
    }
}
