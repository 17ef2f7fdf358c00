namespace Lintel.Tests;

/// <summary>Single members against the formulas of any strength-of-materials table.</summary>
public class ClosedFormTests
{
    private const double EI = 3000,
        EA = 5e4,
        L = 6;

    private static readonly Structure Simple = Structure.Plane(EI, EA, alpha: 1e-5, weight: 2e-4).ContinuousBeam(L);
    private static readonly Structure Cantilever = Simple.Fixed("A").Unsupported("B");

    [Fact]
    public void A_load_that_leaves_the_free_nodes_still_gives_the_fixed_end_moments() =>
        Near.Equal(
            -2.5 * 0.6 * 500 * 500 / 12,
            Structure
                .Plane(E: 2e6, A: 30, I: 2000)
                .Nodes(("A", 0, 0), ("B", 400, 300))
                .Beams("A-B")
                .Fixed("A", "B")
                .SpringSupport("B", Freedom.Uy, 900)
                .DistributedLoad("AB", 2.5, direction: Direction.X)
                .Solve()
                .Moment.Start
        );

    [Fact]
    public void A_triangular_load_has_its_true_extremes()
    {
        var solution = Simple.DistributedLoad("AB", 0, to: -10).Solve();

        Near.Equal(10 * L * L / (9 * Math.Sqrt(3)), solution.Moment.Max.Value);
        Near.Equal(L / Math.Sqrt(3), solution.Moment.Max.At);
        Near.Equal(L * Math.Sqrt(1 - Math.Sqrt(8.0 / 15)), solution.Deflection.Min.At);
        Near.Equal(-7 * 10 * L * L * L / (360 * EI), solution.Slope.Start);
    }

    [Fact]
    public void A_jump_has_both_its_sides()
    {
        var solution = Simple.PointLoad("AB", at: 2, fy: -9).PointLoad("AB", at: 3, mz: 12).Solve();

        Near.Equal([8, -1], [solution.Shear.Before(2), solution.Shear.At(2)]);
        Near.Equal([15, 3], [solution.Moment.Before(3), solution.Moment.At(3)]);
        Near.Equal([0, 16, 15, 3, 0], solution.Moment.Table["M"].Cast<double>());
    }

    [Fact]
    public void A_load_on_the_very_end_lies_outside_the_diagram()
    {
        var solution = Cantilever.PointLoad("AB", at: 0, fy: -5).PointLoad("AB", at: L, fy: -2).Solve();

        Near.Equal([2, 2, 7], [solution.Shear.Start, solution.Shear.End, solution.Reactions["A"].Fy]);
    }

    [Fact]
    public void Self_weight_is_a_uniform_load() =>
        Near.Equal(2e-4 * EA * L * L / 8, Simple.SelfWeight().Solve().Moment.Max.Value);

    [Fact]
    public void A_hinged_end_has_a_rotation_of_its_own()
    {
        var solution = Simple.Fixed("A", "B").HingedEnd("AB", "B").DistributedLoad("AB", -4).Solve();

        Near.Equal(4 * L * L * L / (48 * EI), solution.Slope.End);
        Near.Equal(-4 * L * L / 8, solution.Moment.Start);
    }

    [Fact]
    public void An_inextensible_beam_shares_an_axial_load_as_an_elastic_one_would()
    {
        var beam = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 2, 0), ("C", 6, 0))
            .Beams("A-B", EA: 3)
            .Beams("B-C")
            .Pinned("A", "C")
            .PointLoad("BC", at: 1, fx: 10);

        // The flexibilities on the two sides of the load are 2/3 + 1 and 3.
        Near.Equal(-10 * 3 / (3 + 5.0 / 3), beam.Solve().Reactions["A"].Fx);
    }

    [Fact]
    public void A_quarter_circle_deflects_by_stretching_and_bending()
    {
        const double radius = 2,
            load = 5;
        var solution = Structure
            .Plane(EI, EA)
            .Nodes(("A", 0, 0), ("B", radius, radius))
            .Beams("A-B")
            .Curved("AB", degrees: 90)
            .Fixed("A")
            .NodeLoad("B", fy: -load)
            .Solve();

        Near.Equal(
            -(Math.PI * load * radius / (4 * EA) + Math.PI * load * Math.Pow(radius, 3) / (4 * EI)),
            solution.Displacements["B"].Uy
        );
        Near.Equal(-load * radius * Math.Cos(0.6), solution.Moment.At(0.6 * radius));
        Near.Equal(solution.Displacements["B"].Uy, solution.Deflection.End);
    }

    [Fact]
    public void A_two_hinged_semicircle_under_snow_has_the_known_thrust()
    {
        var arch = Structure
            .Plane(EI: 1)
            .ContinuousBeam(10)
            .Curved("AB", rise: 5)
            .Pinned("B")
            .DistributedLoad("AB", -3, direction: Direction.ProjectedY);

        Near.Equal(4 * 3 * 5 / (3 * Math.PI), arch.Solve().Reactions["A"].Fx);
    }

    [Fact]
    public void A_tapered_cantilever_follows_the_logarithmic_formula() =>
        Near.Equal(
            -(Math.Log(2) - 5.0 / 8) * L * L * L / EI,
            Cantilever.Tapered("AB", 2, 1).NodeLoad("B", fy: -1).Solve().Displacements["B"].Uy
        );

    [Fact]
    public void A_stepped_beam_equals_two_members()
    {
        var stepped = Simple.Fixed("A", "B").Stepped("AB", 0, 2, EI: 3 * EI).DistributedLoad("AB", -5).Solve();
        var divided = Structure
            .Plane(EI, EA)
            .Nodes(("A", 0, 0), ("S", 2, 0), ("B", L, 0))
            .Beams("A-S", EI: 3 * EI)
            .Beams("S-B")
            .Fixed("A", "B")
            .DistributedLoad("A-S-B", -5)
            .Solve();

        Near.Equal(divided.Reactions["A"].Mz, stepped.Reactions["A"].Mz);
        Near.Equal(divided.Displacements["S"].Uy, stepped.Deflection.At(2));
    }

    [Fact]
    public void A_determinate_structure_takes_up_imposed_deformations_with_no_force()
    {
        var solution = Simple.Temperature("AB", 30, 50).Settlement("B", uy: -0.01).Solve();

        Assert.Equal(
            [0, 0, 0],
            (double[])[solution.Moment.Max.Value, solution.Moment.Min.Value, solution.Reactions["A"].Fy]
        );
        Near.Equal(1e-5 * 50 * L * L / 8 - 0.005, solution.Deflection.At(L / 2));
    }

    [Theory]
    [InlineData(50, 1)]
    [InlineData(5000, 1)]
    [InlineData(2000, 1000)]
    public void A_finely_divided_cantilever_is_stable_and_accurate(int pieces, double unit)
    {
        var beam = Structure
            .Plane(EI * unit * unit, EA)
            .ContinuousBeam([.. Enumerable.Repeat(L * unit / pieces, pieces)]);
        var solution = beam.Unsupported([.. beam.NodeNames]).Fixed("A").NodeLoad(beam.NodeNames[^1], fy: -1).Solve();

        Near.Equal(-L * L * L * unit / (3 * EI), solution.Displacements[beam.NodeNames[^1]].Uy, 1e-8);
        Near.Equal(L * unit, solution.Reactions["A"].Mz, 1e-8);
    }

    [Fact]
    public void A_tall_frame_sways_as_an_independent_solver_finds() =>
        Near.Equal(0.117274897657, Yardstick.Frame(20, 50).Solve().Displacements["A50"].Ux, 1e-9);

    [Fact]
    public void The_matrices_of_a_beam_are_the_books()
    {
        var working = Structure
            .Plane(EI, EA)
            .Nodes(("A", 0, 0), ("B", 3, 4))
            .Beams("A-B")
            .Fixed("A")
            .NodeLoad("B", fx: 1)
            .StiffnessMethod();
        var member = working.Member("AB");

        Near.Equal([0, 12 * EI / 125, 6 * EI / 25, 0, -12 * EI / 125, 6 * EI / 25], member.Local.Row(1));
        Near.Equal([0.6, -0.8, 0, 0, 0, 0], member.Rotation.Row(0));
        Near.Equal(0.36 * EA / 5 + 0.64 * 12 * EI / 125, member.Global[0, 0]);
        Near.Equal(working.F.SubVector(0, 3), working.Kff * working.U.SubVector(0, 3));
    }
}
