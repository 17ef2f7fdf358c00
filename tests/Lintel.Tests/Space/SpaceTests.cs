namespace Lintel.Tests;

public class SpaceTests
{
    public static TheoryData<int> Seeds => RandomStructures.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plane_frame_placed_anywhere_in_space_gives_the_plane_answers(int seed)
    {
        var plane = SpaceStructures.PlaneFrame(seed);
        var turned = SpaceStructures.Turned(plane, SpaceStructures.RandomAxes(seed));
        var flat = new Structure(plane).Solve();
        var solid = Structure.FromJson(new Structure(turned).ToJson()).Solve();
        static IEnumerable<double> Forces(Solution solution) =>
            new[] { solution.Axial, solution.Shear, solution.Moment }.SelectMany(Near.Samples);

        Near.Equal(Forces(flat), Forces(solid), 1e-8);
        Near.Equal(Near.Samples(flat.Deflection), Near.Samples(solid.Deflection), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_method_agrees_on_a_deck_or_a_frame(int seed)
    {
        var structure = SpaceStructures.Symmetric(seed);
        var solution = structure.Solve();
        var node = structure.NodeNames[^2];
        var drop = structure.UnitLoadMethod(Movement.Down(node)).Value;

        Near.Same(solution, structure.ForceMethod().Solution);
        Near.Same(solution, structure.Symmetry().Solution);
        Near.Equal(solution.Displacements[node].Uy, -drop, 1e-8, solution.Freedoms.Max(Math.Abs));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_influence_surface_gives_the_response_to_a_unit_load(int seed)
    {
        var structure = SpaceStructures.Symmetric(seed);
        var member = structure.MemberNames[1];
        var node = structure.NodeNames[^2];
        var isBar = structure.Model.Member(member).Type == MemberType.Bar;
        var surface = structure.InfluenceSurface(isBar ? Response.Axial(member) : Response.Moment(member, 0.5));

        var loaded = structure.Unloaded().NodeLoad(node, fy: -1).Solve();
        var (carrier, start) = loaded.Skeleton.EndsAt[loaded.Skeleton.NodeIndex(node)].First();
        var response = carrier.IsBeam ? loaded.Moment[member].At(0.5) : loaded.Axial[member].Start;

        Near.Equal(response, surface.At(carrier.Name, start ? 0 : carrier.Length), 1e-8, 1);
    }

    [Fact]
    public void A_cantilever_bends_about_both_axes_and_twists_with_the_formats_signs()
    {
        var solution = Structure
            .Space(E: 100, nu: 0.25, A: 1, I: 3, Iy: 2, J: 5)
            .Nodes(("A", 0, 0, 0), ("B", 2, 0, 0))
            .Beams("A-B")
            .Fixed("A")
            .NodeLoad("B", fy: -6, fz: 4, mx: 10)
            .Solve();
        Diagram[] forces = [solution.Shear, solution.Moment, solution.ShearZ, solution.MomentY, solution.Torque];
        var tip = solution.Displacements["B"];

        Near.Equal([6, -12, -4, -8, 10], forces.Select(force => force.Start));
        Near.Equal([-6 * 8 / 900.0, 4 * 8 / 600.0, 10 * 2 / 200.0], [tip.Uy, tip.Uz, tip.Rx]);
    }

    [Fact]
    public void A_rotation_that_nothing_resists_is_dropped_unless_it_is_loaded()
    {
        var beam = Structure
            .Grillage(EI: 1, GJ: 1)
            .Nodes(("A", 0, 0), ("B", 3, 4))
            .Beams("A-B")
            .Pinned("A", "B")
            .DistributedLoad("AB", -8);

        Near.Equal(25, beam.Solve().Moment.Max.Value);
        Near.Equal(0, 0.6 * beam.Solve().Displacements["A"].Rx + 0.8 * beam.Solve().Displacements["A"].Rz, 1e-12, 1);
        Assert.Contains(
            "nothing resists that rotation",
            Assert.Throws<LintelException>(() => beam.NodeLoad("B", mx: 1).Solve()).Message
        );
    }

    [Fact]
    public void A_bent_cantilever_with_no_torsional_stiffness_is_a_mechanism()
    {
        var bent = Structure
            .Grillage(EI: 1, GJ: 0)
            .Nodes(("A", 0, 0), ("B", 3, 0), ("C", 3, 2))
            .Beams("A-B-C")
            .Fixed("A");
        var refusal = Assert.Throws<LintelException>(() => bent.Solve());

        Assert.Contains("node C along y", refusal.Message);
        Displays.AssertSound(refusal);
    }

    [Fact]
    public void The_tower_is_determinate_and_its_view_holds_a_chart()
    {
        var tower = Structure.Space(EA: 1).Tower(3, 3, 4, topWidth: 2).NodeLoad("A3", fx: 5);

        Assert.Equal((true, 0), (tower.Classify().IsStable, tower.Classify().Static));
        Assert.Contains("<lintel-chart", Render.Html(tower.View3D));
        Assert.Contains("<lintel-chart", Render.Html(tower.Solve().View3D));
    }
}
