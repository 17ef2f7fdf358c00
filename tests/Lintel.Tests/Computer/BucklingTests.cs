using MathNet.Numerics.RootFinding;

namespace Lintel.Tests;

/// <summary>
/// Buckling and vibration against closed forms, most of them in Timoshenko and Gere's Theory of Elastic Stability.
/// </summary>
public class BucklingTests
{
    private const double Euler = Math.PI * Math.PI;

    private static readonly Structure Column = Structure
        .Plane(EI: 1)
        .Nodes(("A", 0, 0), ("B", 0, 1))
        .Beams("A-B")
        .Pinned("A")
        .Support("B", Freedom.Ux)
        .NodeLoad("B", fy: -1);

    private static readonly Structure Cantilever = Column.Fixed("A").Unsupported("B");

    public static TheoryData<int> Seeds => RandomStructures.Seeds(8);

    [Fact]
    public void A_pinned_column_has_all_of_Eulers_loads()
    {
        foreach (var (index, factor) in Column.Buckle(10).Factors.Index())
            Near.Equal(Euler * Math.Pow(index + 1, 2), factor, 1e-6);
        Near.Equal(Euler, Column.Hinge("A", "B").Buckle().Factor, 1e-6);
        Near.Equal([12, 60], Column.Buckle(elements: 1).Factors);
        Near.Equal(Math.Sqrt(0.5), Column.Buckle().Modes[0].At("AB", 0.25).Ux, 1e-4);
        Near.Equal(2, Cantilever.Buckle().EffectiveLength("AB"), 1e-6);
    }

    [Theory]
    [InlineData(1e-3, 1e-9, 1e4)]
    [InlineData(4000, 2e13, 1e-3)]
    public void Units_and_inclination_do_not_matter(double length, double rigidity, double load)
    {
        var strut = Structure
            .Plane(EI: rigidity, EA: 1e4 * rigidity / length / length)
            .Nodes(("A", 0, 0), ("B", 0.8 * length, 0.6 * length))
            .Beams("A-B")
            .Pinned("A")
            .Roller("B", double.RadiansToDegrees(Math.Atan2(3, 4)))
            .NodeLoad("B", -0.8 * load, -0.6 * load);

        Near.Equal(Euler * rigidity / length / length / load, strut.Buckle().Factor, 1e-6);
    }

    [Fact]
    public void Repeated_factors_are_all_found()
    {
        var twins = Column
            .Nodes(("C", 1, 0), ("D", 1, 1))
            .Beams("C-D")
            .Pinned("C")
            .Support("D", Freedom.Ux)
            .NodeLoad("D", fy: -1);

        Near.Equal([Euler, Euler, 4 * Euler, 4 * Euler], twins.Buckle(4).Factors, 1e-6);
    }

    [Fact]
    public void A_leaning_column_weakens_the_one_that_holds_it()
    {
        var frame = Cantilever
            .Nodes(("C", 1, 0), ("D", 1, 1))
            .Bars("C-D, B-D")
            .Rigid("CD, BD")
            .Pinned("C")
            .NodeLoad("D", fy: -1);

        Near.Equal(SquareOfRoot(x => Math.Tan(x) - 2 * x, 1, 1.5), frame.Buckle().Factor, 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e4)]
    public void A_beam_in_tension_steadies_a_column(double pull)
    {
        var frame = Column
            .Unsupported("B")
            .Nodes(("C", 1, 1))
            .Beams("B-C")
            .Support("B", Freedom.Ux)
            .Roller("C")
            .NodeLoad("C", fx: pull);
        double Stiffness(double x, double y) => x * x / (1 - x / Math.Tan(x)) + y * y / (y / Math.Tanh(y) - 1);
        var expected = SquareOfRoot(x => Stiffness(x, x * Math.Sqrt(pull)), 3.2, 4.4934);

        Near.Equal(expected, frame.Buckle().Factor, 1e-5);
    }

    [Fact]
    public void A_semi_rigid_foot_is_a_rotational_spring()
    {
        var sprung = Cantilever.SemiRigidEnd("AB", "A", 3);

        Near.Equal(SquareOfRoot(x => x * Math.Tan(x) - 3, 0.5, 1.5), sprung.Buckle().Factor, 1e-6);
    }

    [Fact]
    public void A_rigid_column_on_a_joint_spring_has_one_mode() =>
        Near.Equal([3], Cantilever.Rigid("AB").SemiRigidEnd("AB", "A", 3).Buckle().Factors);

    [Fact]
    public void Shear_deformation_gives_Engessers_load()
    {
        var deep = Column.Material("default", E: 1, G: 1).Section("default", I: 1, As: 20).WithShear("AB");
        static double Engesser(double euler) => euler / (1 + euler / 20);

        Near.Equal([Engesser(Euler), Engesser(4 * Euler)], deep.Buckle(2).Factors, 1e-6);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(3e7)]
    public void A_foundation_shortens_the_waves(double k)
    {
        var byHalfWaves = Enumerable.Range(1, 60).Select(n => Euler * n * n + k / (Euler * n * n));

        Near.Equal(byHalfWaves.Order().Take(3), Column.Foundation("AB", k).Buckle().Factors, 1e-6);
    }

    [Fact]
    public void A_load_part_way_up_buckles_the_part_below() =>
        Near.Equal(Euler / 4 / 0.09, Cantilever.Unloaded().PointLoad("AB", 0.3, fy: -1).Buckle().Factor, 1e-6);

    [Fact]
    public void A_stepped_cantilever_has_the_closed_form()
    {
        var expected = SquareOfRoot(x => Math.Tan(0.6 * x) * Math.Tan(0.2 * x) - 2, 1.5, 2.6);

        Near.Equal(expected, Cantilever.Stepped("AB", 0, 0.4, EI: 4).Buckle().Factor, 1e-6);
    }

    [Fact]
    public void A_ring_under_pressure_of_fixed_direction_buckles_at_four_EI_over_R_cubed()
    {
        var quarter = Structure
            .Plane(EI: 1, EA: 1e8)
            .Nodes(("A", 0, 1), ("B", 1, 0))
            .Beams("A-B")
            .Curved("AB", degrees: 90)
            .Support("A", Freedom.Ux | Freedom.Rz)
            .Support("B", Freedom.Uy | Freedom.Rz)
            .DistributedLoad("AB", -1, direction: Direction.LocalY);

        Near.Equal(4, quarter.Buckle(1).Factor, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Plain_elements_approach_the_factor_from_above(int seed)
    {
        var frame = RandomStructures.Frame(seed, exotic: false);
        if (frame.Buckle(1).Factors.Count == 0)
        {
            // A beam that is compressed anywhere buckles at some load.
            foreach (var beam in frame.Model.Members.Items.Where(member => member.Type == MemberType.Beam))
                Assert.True(frame.Solve().Axial[beam.Name].Min.Value >= 0, beam.Name);
            return;
        }
        var exact = frame.Buckle(1).Factor;
        var coarse = frame.Buckle(1, elements: 2).Factors.FirstOrDefault(double.PositiveInfinity);
        var fine = frame.Buckle(1, elements: 64).Factor;

        Assert.InRange(fine, exact * (1 - 1e-6), coarse * (1 + 1e-9));
        Near.Equal(exact, fine, 1e-3);
    }

    [Fact]
    public void One_element_between_clamps_is_said_to_be_too_few()
    {
        var clamped = Column.Fixed("A").Support("B", Freedom.Ux | Freedom.Rz);

        Assert.Contains("few elements", WhyNoFactor(clamped.Buckle(elements: 1)));
        Near.Equal(4 * Euler, clamped.Buckle().Factor, 1e-5);
    }

    [Fact]
    public void Without_compression_it_says_so()
    {
        var tie = Column.Unloaded().NodeLoad("B", fy: 1).Buckle();

        Assert.Empty(tie.Factors);
        Assert.Contains("No member is in compression", Render.Text(tie));
        Assert.Contains("cannot bend", WhyNoFactor(Column.Rigid("AB").Buckle()));
    }

    [Fact]
    public void Beams_and_bars_vibrate_at_their_known_frequencies()
    {
        var bar = Structure.Plane(EA: 4).Nodes(("A", 0, 0), ("B", 1, 0)).Bars("A-B").Pinned("A").Roller("B");

        Near.Equal([Euler, 4 * Euler, 9 * Euler], Column.Vibrate(mass: 1).Frequencies, 1e-6);
        Near.Equal(Math.Pow(1.875104068712, 2), Cantilever.Vibrate(mass: 1).Frequencies[0], 1e-6);
        Near.Equal([Math.PI, 3 * Math.PI, 5 * Math.PI], bar.Vibrate(mass: 1).Frequencies, 1e-6);
        Near.Equal([Math.Sqrt(12)], bar.Vibrate(elements: 1, mass: 1).Frequencies);
        Near.Equal(Math.PI, bar.Material("default", E: 1, weight: 9.80665 / 4).Vibrate().Frequencies[0], 1e-6);
    }

    [Fact]
    public void The_working_is_sound()
    {
        var portal = Structure
            .Plane(EI: 1)
            .InTermsOf("P", length: "L")
            .Portal(1, 1)
            .HingedEnd("BC", "C")
            .NodeLoad("B", fy: -1)
            .NodeLoad("C", fy: -1);
        var truss = RandomStructures.Truss(2);
        var frame = RandomStructures.Frame(3);

        Displays.AssertSound(
            Render.Row(portal.Buckle(), portal.Vibrate(2, 1, mass: 1), truss.Buckle(), frame.Buckle(1))
        );
    }

    [Fact]
    public void A_column_that_cannot_buckle_has_no_check_to_show() =>
        Assert.IsType<AbsentStep>(Column.Unloaded().NodeLoad("B", fy: 1).Buckle().Check);

    /// <summary>A closed form gives kL as the root of an equation, and the load is its square.</summary>
    private static double SquareOfRoot(Func<double, double> equation, double from, double to) =>
        Math.Pow(Brent.FindRoot(equation, from, to), 2);

    private static string WhyNoFactor(Buckling buckling) =>
        Assert.Throws<LintelException>(() => buckling.Factor).Message;
}
