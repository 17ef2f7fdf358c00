namespace Lintel.Tests;

public class EnergyTests
{
    private static readonly Structure Cantilever = Structure
        .Plane(EI: 2000, EA: 1e4, alpha: 1e-5)
        .ContinuousBeam(3)
        .Fixed("A")
        .Unsupported("B");

    public static TheoryData<int> Seeds => RandomStructures.Seeds(16);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_unit_load_method_finds_the_solved_movements(int seed)
    {
        var structure = seed % 4 == 0 ? RandomStructures.Truss(seed) : RandomStructures.Frame(seed);
        var solution = structure.Solve();
        var node = structure.NodeNames[^1];
        var scale = solution.Freedoms.Max(Math.Abs);
        var sway = structure.UnitLoadMethod(Movement.Of(node, Freedom.Ux));
        var sag = structure.UnitLoadMethod(Movement.Down(structure.MemberNames[1], 1));

        Near.Equal(solution.Displacements[node].Ux, sway.Value, 1e-8, scale);
        Near.Equal(-solution.Curve(1).At(1).Linear.Y, sag.Value, 1e-8, scale);
        Near.Equal(solution.Energy, structure.Energy().Total, 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(8)]
    public void Every_theorem_holds_on_a_random_structure(int seed)
    {
        var structure = seed % 4 == 0 ? RandomStructures.Truss(seed) : RandomStructures.Frame(seed);
        var forceLoads = structure.Model.Loads.Items.Where(load => !load.IsImposed);
        var forces = new Structure(structure.Model.WithLoads(forceLoads));
        var energy = structure.Energy();
        var down = Movement.Down(structure.NodeNames[^1]);
        var apart = Movement.Apart(structure.NodeNames[0], structure.NodeNames[^2]);
        List<Step> theorems =
        [
            energy.Clapeyron,
            energy.CastiglianoFirst,
            energy.CrottiEngesser(apart),
            energy.Maxwell(down, apart),
            forces.Energy().CastiglianoSecond(down),
            forces.Energy().Betti(forces.Unloaded().NodeLoad(structure.NodeNames[^1], fx: 3)),
            structure.UnitLoadMethod(apart).Check,
        ];
        if (structure.Classify().Static > 0)
            theorems.Add(energy.Menabrea());

        Assert.All(theorems, theorem => Assert.Contains("✓", Render.Text(theorem)));
        Displays.AssertSound(energy);
    }

    [Fact]
    public void The_energy_splits_by_kind()
    {
        var table = Cantilever.NodeLoad("B", fx: 10, fy: -4).Energy().Table;

        Near.Equal([100 * 3 / 2e4, 16 * 27 / (6 * 2000.0)], [(double)table["axial"][0], (double)table["bending"][0]]);
    }

    [Fact]
    public void A_quarter_circle_deflects_as_the_lecture_says()
    {
        var working = Structure
            .Plane(EI: 3, EA: 7)
            .Nodes(("A", 0, 0), ("B", 2, 2))
            .Beams("A-B")
            .Curved("AB", degrees: 90)
            .Fixed("A")
            .NodeLoad("B", fy: -5)
            .UnitLoadMethod(Movement.Down("B"));
        var parts = ((UnitLoadWorkStep)working.Work).States.Work.Sum.Parts;

        Near.Equal([Math.PI * 5 * 2 / (4 * 7), Math.PI * 5 * 8 / (4 * 3)], parts.Select(part => part.Value));
        Assert.Contains("-10 cos φ", Render.Text(working.Work));
    }

    [Fact]
    public void Relative_movements_have_their_closed_forms()
    {
        var gerber = Structure
            .Plane(EI: 1)
            .ContinuousBeam(3, 2)
            .Fixed("A")
            .Unsupported("B")
            .Hinge("B")
            .NodeLoad("B", fy: -2);

        Near.Equal(18 / 2.0 + 9, gerber.UnitLoadMethod(Movement.Kink("AB", "BC")).Value);
        Near.Equal(18 / 2.0, gerber.UnitLoadMethod(Movement.ChordRotation("B", "C")).Value);
        Near.Equal(1e-5 * 20 * 3, Cantilever.Temperature("AB", 20).UnitLoadMethod(Movement.Apart("A", "B")).Value);
    }

    [Fact]
    public void Castiglianos_second_theorem_refuses_a_temperature_change()
    {
        var energy = Cantilever.Temperature("AB", 20).Energy();
        var refusal = Assert.Throws<LintelException>(() => energy.CastiglianoSecond(Movement.Down("B")));

        Assert.Contains("CrottiEngesser", refusal.Message);
    }

    [Fact]
    public void Two_loads_that_do_equal_work_are_both_written()
    {
        var beam = Structure.Plane(EI: 1).ContinuousBeam(3).PointLoad("AB", 1, fy: -6).PointLoad("AB", 2, fy: -6);

        Assert.Contains("(-6)·(-5/EI) + (-6)·(-5/EI)", Render.Text(beam.Energy().Clapeyron));
    }

    [Fact]
    public void The_results_print_as_text()
    {
        var pulled = Cantilever.NodeLoad("B", fx: 10);
        var stretch = Movement.Apart("A", "B");

        Assert.StartsWith("Strain energy: U = 0.015", pulled.Energy().ToString());
        Assert.Matches("^Unit-load method, .*: δ = 0.003", pulled.UnitLoadMethod(stretch).ToString());
        Assert.Matches("^Movement: .*A.*B", stretch.ToString());
    }
}
