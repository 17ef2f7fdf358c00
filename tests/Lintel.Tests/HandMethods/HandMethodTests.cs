namespace Lintel.Tests;

public class HandMethodTests
{
    private static readonly Structure Unit = Structure.Plane(EI: 1);

    /// <summary>Hibbeler's three spans of 12, 12 and 8 m, with fixed ends.</summary>
    private static readonly Structure ThreeSpans = Cases.Structure("frames/hibbeler-three-span-fixed-ends");

    [Theory]
    [InlineData("no unknowns", 0, 0)]
    [InlineData("cantilever", 0, 0)]
    [InlineData("overhangs", 1, 0)]
    [InlineData("gerber", 1, 1)]
    [InlineData("sliding clamp", 1, 0)]
    [InlineData("guided and swaying", 2, 1)]
    [InlineData("guided haunch", 1, 0)]
    [InlineData("guided from a pin", 1, 0)]
    [InlineData("guided on a slope", 1, 0)]
    [InlineData("guided from a hinge", 0, 1)]
    [InlineData("rigid girder", 0, 1)]
    [InlineData("gable", 3, 2)]
    [InlineData("rigid tie", 2, 1)]
    [InlineData("three storeys", 6, 3)]
    public void The_unknowns_are_the_fewest(string name, int joints, int sways)
    {
        var working = HandFrames.Special[name].SlopeDeflection();

        Assert.Equal((joints, sways), (working.JointCount, working.SwayCount));
    }

    [Fact]
    public void The_general_equations_keep_pinned_ends_as_unknowns() =>
        Assert.Equal(3, HandFrames.Special["overhangs"].SlopeDeflection(modified: false).JointCount);

    [Fact]
    public void A_gable_is_measured_at_its_eaves()
    {
        var frame = HandFrames.Special["gable"].SlopeDeflection().Frame;

        Assert.Equal(
            [("B", Component.X), ("D", Component.X)],
            frame.Sways.Leads.Select(lead =>
                (frame.Skeleton.Nodes[frame.Skeleton.NodeOf(lead)].Name, frame.Skeleton.ComponentOf(lead))
            )
        );
    }

    [Fact]
    public void The_system_is_that_of_the_published_portal()
    {
        // Pérez Zerpa et al., Resistencia de Materiales 2, equation 3.86. Its sway is positive to the left.
        var working = Unit.Nodes(("A", 0, 0), ("B", 0, 6), ("C", 9, 6), ("D", 9, -3))
            .Beams("A-B-C-D")
            .Fixed("A", "D")
            .PointLoad("BC", 3, fy: -1)
            .SlopeDeflection();
        double[][] halfOfMatrix =
        [
            [2 * (1 / 6.0 + 1 / 9.0), 1 / 9.0, 3 / 36.0],
            [1 / 9.0, 4 / 9.0, 3 / 81.0],
            [3 / 36.0, 3 / 81.0, 6 * (1 / 216.0 + 1 / 729.0)],
        ];
        var system = working.Derivation(sense: 1).System;
        int[] unknowns = [0, 1, 2];

        Near.Equal(
            halfOfMatrix.SelectMany(row => row).Select(entry => 2 * entry),
            unknowns.SelectMany(row => unknowns.Select(column => system.Coefficient(row, column).Value))
        );
        Near.Equal([-4 / 3.0, 2 / 3.0, 0], unknowns.Select(row => system.RightSide(row).Value));
    }

    [Fact]
    public void One_cycle_is_one_balance_carried_over_to_the_supports()
    {
        // At B, 240 is shared equally. At C, -240 + 250 is shared as 4/12 to 4/8.
        var working = ThreeSpans.MomentDistribution(cycles: 1);

        Near.Equal(
            [0.5, 0.4, 0.6, 0],
            [
                working.DistributionFactor("B", "C"),
                working.DistributionFactor("C", "B"),
                working.DistributionFactor("C", "D"),
                working.DistributionFactor("A", "B"),
            ]
        );
        Near.Equal(
            [-60, 120, -244, -253],
            [
                working.TableMoment("A", "B"),
                working.TableMoment("B", "C"),
                working.TableMoment("C", "B"),
                working.TableMoment("D", "C"),
            ]
        );
        Near.Same(ThreeSpans.Solve(), working.Solution);
    }

    [Fact]
    public void Joints_are_released_in_the_order_asked_for()
    {
        static IEnumerable<int> Released(MomentDistributionWorking working) =>
            working.Stages.Tables[0].Rounds.Take(3).Select(round => Assert.Single(round.Joints));

        Assert.Equal([0, 1, 0], Released(ThreeSpans.MomentDistribution(oneAtATime: true)));
        Assert.Equal([1, 0, 1], Released(ThreeSpans.MomentDistribution(order: ["C", "B"])));
        Assert.Equal(4, ThreeSpans.MomentDistribution(order: ["C", "B"], cycles: 2).BalanceCount);
    }

    [Theory]
    [InlineData(1e-2, false)]
    [InlineData(1e-6, false)]
    [InlineData(1e-3, true)]
    public void A_table_ends_within_its_tolerance_with_the_joints_in_balance(double tolerance, bool oneAtATime)
    {
        var working = ThreeSpans.MomentDistribution(tolerance: tolerance, oneAtATime: oneAtATime);

        Near.Equal(ThreeSpans.Solve().Moment["BC"].End, working.TableMoment("C", "B"), tolerance, scale: 250);
        Near.Equal(-working.TableMoment("C", "D"), working.TableMoment("C", "B"));
    }

    [Fact]
    public void The_holding_force_is_the_reaction_of_a_real_prop()
    {
        var frame = Cases.Structure("frames/kassimali-frame-one-inclined-leg").DistributedLoad("CD", -2);

        Near.Equal(frame.Support("C", Freedom.Ux).Solve().Reactions["C"].Fx, frame.MomentDistribution().HoldingForce());
        Near.Equal(
            frame.MomentDistribution().TableMoment("A", "C"),
            frame.MomentDistribution(swayMoment: 7).TableMoment("A", "C")
        );
    }

    [Fact]
    public void A_stepped_beam_has_its_closed_form_constants()
    {
        // With 2EI over the first half of a unit span: f_AA = 3/16, f_AB = 1/8, f_BB = 5/16.
        // A unit load turns the ends by 7/256 and 9/256.
        var working = Unit.ContinuousBeam(1)
            .Fixed("A", "B")
            .Stepped("AB", 0, 0.5, EI: 2)
            .DistributedLoad("AB", -1)
            .SlopeDeflection();

        Near.Equal([80 / 11.0, 48 / 11.0], [working.Stiffness("A", "B"), working.Stiffness("B", "A")]);
        Near.Equal([2 / 5.0, 2 / 3.0], [working.CarryOverFactor("A", "B"), working.CarryOverFactor("B", "A")]);
        Near.Equal([17 / 176.0, -13 / 176.0], [working.FixedEndMoment("A", "B"), working.FixedEndMoment("B", "A")]);
    }

    [Fact]
    public void A_tapered_beam_has_its_closed_form_constants()
    {
        // The integrals of (1 - x)², x(1 - x) and x² over (1 + x)³, from 0 to 1.
        var first = Math.Log(2) - 0.5;
        var mutual = 0.75 - Math.Log(2);
        var last = Math.Log(2) - 0.625;
        var beam = Unit.ContinuousBeam(1).Fixed("A", "B").Tapered("AB", 1, 2);

        Near.Equal(last / (first * last - mutual * mutual), beam.MomentDistribution().Stiffness("A", "B"));
        Near.Equal(mutual / last, beam.MomentDistribution().CarryOverFactor("A", "B"));
        Near.Equal(1 / first, beam.Pinned("B").MomentDistribution().Stiffness("A", "B"));
    }

    [Fact]
    public void A_haunched_beam_has_its_closed_form_constants()
    {
        // Straight haunches a quarter of the span long and twice as deep.
        // With m = 1 - 2x, ∫1/EI = 1/2 + 3/16 and ∫m²/EI = 1/24 + ln 2/8.
        var uniform = 11 / 16.0;
        var skew = 1 / 24.0 + Math.Log(2) / 8;
        var working = Unit.ContinuousBeam(1)
            .Fixed("A", "B")
            .Haunched("AB", (0.25, 2), (0.25, 2))
            .DistributedLoad("AB", -1)
            .MomentDistribution();

        Near.Equal(1 / skew + 1 / uniform, working.Stiffness("A", "B"));
        Near.Equal((uniform - skew) / (uniform + skew), working.CarryOverFactor("A", "B"));
        Near.Equal((1 - skew / uniform) / 8, working.FixedEndMoment("A", "B"));
    }

    [Theory]
    [InlineData("trusses/hibbeler-two-bar-truss", "truss")]
    [InlineData("space/resmat-5-example-u-grillage", "grillage")]
    [InlineData("space/resmat-5-5-space-frame-sway", "space structure")]
    public void What_is_no_plane_frame_is_refused_with_a_method_that_can(string name, string reason) =>
        AssertRefused(Cases.Structure(name), reason);

    [Fact]
    public void A_curved_member_is_refused() =>
        AssertRefused(Unit.Portal(6, 4).Curved("BC", rise: 1), "'BC' is curved");

    [Fact]
    public void A_foundation_is_refused_and_gets_no_standard_formula()
    {
        var beam = Unit.ContinuousBeam(6).Fixed("A").Foundation("AB", 0.1).DistributedLoad("AB", -3);

        AssertRefused(beam, "elastic foundation");
        Assert.DoesNotContain("wL²", Render.Text(beam.StiffnessMethod().FixedEndForces));
    }

    [Fact]
    public void A_beam_that_must_stretch_is_refused() =>
        AssertRefused(
            Structure
                .Plane(E: 2e8, A: 0.01, I: 1e-4, alpha: 1e-5)
                .ContinuousBeam(5)
                .Fixed("A", "B")
                .Temperature("AB", 20),
            "deform AB"
        );

    [Fact]
    public void Options_that_make_no_sense_are_refused()
    {
        static string Refusal(Func<object> attempt) => Assert.Throws<LintelException>(attempt).Message;

        Assert.Contains("between 0 and 1", Refusal(() => ThreeSpans.MomentDistribution(tolerance: double.NaN)));
        Assert.Contains("from 1 to 50", Refusal(() => ThreeSpans.MomentDistribution(cycles: 0)));
        Assert.Contains("positive", Refusal(() => ThreeSpans.MomentDistribution(swayMoment: 0)));
        Assert.Contains("Those are: B, C", Refusal(() => ThreeSpans.MomentDistribution(order: ["A", "B", "C"])));
        Assert.Contains("leaves out joint 'C'", Refusal(() => ThreeSpans.MomentDistribution(order: ["B"])));
        Assert.Contains(
            "No beam runs from node 'A' to node 'C'",
            Refusal(() => ThreeSpans.SlopeDeflection().EndMoment("A", "C"))
        );
        Assert.Contains("no sway 1", Refusal(() => ThreeSpans.MomentDistribution().HoldingForce()));
    }

    [Fact]
    public void The_comparison_shows_what_axial_deformation_changes()
    {
        // The thrust of a pinned portal under a uniform load is wL³h/12 over (2h³/3 + h²L + L·I/A).
        var comparison = Structure
            .Plane(E: 1000, A: 0.1, I: 1)
            .Portal(6, 3)
            .Pinned("A", "D")
            .DistributedLoad("BC", -4)
            .CompareMethods();

        Assert.All(["stiffness", "slope-deflection", "moment-distribution"], method =>
            Near.Equal(216.0 / 72, comparison[method].Reactions["A"].Fx)
        );
        Near.Equal(216.0 / 132, comparison.Extensible.Reactions["A"].Fx);
        Assert.Contains("methods agree", Render.Text(comparison));
        Assert.Contains("end moments by up to 83 %", Render.Text(comparison));
        Displays.AssertSound(comparison);
    }

    [Fact]
    public void The_comparison_says_why_a_method_does_not_apply()
    {
        var comparison = Cases.Structure("trusses/hibbeler-two-bar-truss").CompareMethods();

        Assert.DoesNotContain("slope-deflection", comparison.Methods);
        Assert.Contains("This is a truss", Render.Text(comparison));
        Assert.Contains(
            "This is a truss",
            Assert.Throws<LintelException>(() => comparison["moment-distribution"]).Message
        );
    }

    [Fact]
    public void Each_working_prints_as_one_line()
    {
        // The clamp of a propped cantilever takes wL²/8, and its other end turns through wL³/48EI.
        var beam = Structure.Plane(E: 1000, A: 1, I: 1).ContinuousBeam(4).Fixed("A").DistributedLoad("AB", -3);

        Assert.Equal("Slope-deflection: M_AB = 6 kN·m, M_BA = 0 kN·m", beam.SlopeDeflection().ToString());
        Assert.Equal("Moment distribution: M_AB = 6 kN·m, M_BA = 0 kN·m", beam.MomentDistribution().ToString());
        Assert.Equal("Stiffness method: u_Bx = 0 m, θ_B = 0.004 rad", beam.StiffnessMethod().ToString());
        Assert.Equal("Matrices of member AB: 6 local freedoms", beam.StiffnessMethod().Member("AB").ToString());
        Assert.StartsWith("Comparison of methods: stiffness, force, ", beam.CompareMethods().ToString());
    }

    private static void AssertRefused(Structure structure, string reason)
    {
        var pattern = $"{reason}.*Use the stiffness method";
        Assert.Matches(pattern, Assert.Throws<LintelException>(() => structure.SlopeDeflection()).Message);
        Assert.Matches(pattern, Assert.Throws<LintelException>(() => structure.MomentDistribution()).Message);
    }
}
