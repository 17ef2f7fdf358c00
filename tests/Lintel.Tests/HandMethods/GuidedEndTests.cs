namespace Lintel.Tests;

public class GuidedEndTests
{
    private const double Span = 8;
    private const double Height = 5;
    private const double Load = 6;

    private static readonly Structure Half = Structure
        .Plane(EI: 1)
        .Portal(Span, Height)
        .DistributedLoad("BC", -Load)
        .Symmetry()
        .Symmetric;

    private static readonly Structure Guided = Structure
        .Plane(EI: 2)
        .ContinuousBeam(3)
        .Fixed("A")
        .Support("B", Freedom.Ux | Freedom.Rz);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(30);

    [Fact]
    public void A_symmetric_portal_balances_in_one_step()
    {
        var working = Half.MomentDistribution();
        var factor = 2 / Span / (2 / Span + 4 / Height);
        var fixedEnd = Load * Span * Span / 12;

        Assert.Equal((1, 0, 1), (working.JointCount, working.SwayCount, working.BalanceCount));
        Near.Equal(2 / Span, working.Stiffness("B", "M"));
        Near.Equal(factor, working.DistributionFactor("B", "M"));
        Near.Equal(-1, working.CarryOverFactor("B", "M"));
        Near.Equal(fixedEnd, working.FixedEndMoment("B", "M"));
        Near.Equal(fixedEnd / 2, working.FixedEndMoment("M", "B"));
        Near.Equal(fixedEnd * (1 - factor), working.TableMoment("B", "M"));
        Near.Equal(Load * Span * Span / 8 - fixedEnd * (1 - factor), working.TableMoment("M", "B"));
    }

    [Fact]
    public void The_general_equations_keep_the_sliding_as_a_sway() =>
        Assert.Equal(
            (1, 1),
            (Half.SlopeDeflection(modified: false).SwayCount, Half.MomentDistribution(modified: false).SwayCount)
        );

    [Fact]
    public void A_force_on_the_guided_node_gives_half_its_moment_to_each_end()
    {
        var working = Guided.NodeLoad("B", fy: -10).SlopeDeflection();

        Near.Equal(10 * 3 / 2.0, working.FixedEndMoment("A", "B"));
        Near.Equal(10 * 3 / 2.0, working.FixedEndMoment("B", "A"));
        Near.Equal(-10 * 27 / (12 * 2.0), working.Solution.Freedoms[working.Frame.Skeleton.FreedomOf(1, Component.Y)]);
        Assert.Contains("S_AB = (10)(3) = 30", Render.Text(working.FixedEndMoments));
    }

    [Fact]
    public void A_stepped_beam_has_the_reciprocal_of_its_flexibility() =>
        Near.Equal(1 / (1 / 5.0 + 2 / 2.0), Guided.Stepped("AB", 0, 1, EI: 5).SlopeDeflection().Stiffness("A", "B"));

    [Fact]
    public void A_clamp_on_a_spring_or_askew_is_a_sway()
    {
        var rafter = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 0, 4), ("C", 4, 6))
            .Beams("A-B-C")
            .Fixed("A")
            .Support("C", Freedom.Ux | Freedom.Rz);

        Assert.Equal(1, Guided.SpringSupport("B", Freedom.Uy, 5).SlopeDeflection().SwayCount);
        Assert.Equal(1, rafter.SlopeDeflection().SwayCount);
    }

    [Fact]
    public void The_working_names_the_stiffness_of_the_whole_beam()
    {
        Assert.Contains("2EI/L of the whole beam", Render.Text(Half.SlopeDeflection().MemberEquations));
        Assert.Contains("2EI/L of the whole beam", Render.Text(Half.MomentDistribution().Factors));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_halves_of_a_symmetric_frame_agree_with_the_stiffness_method(int seed)
    {
        var halves = Mirrored(seed).Symmetry();

        Assert.Equal(
            2,
            halves.Symmetric.SlopeDeflection(modified: false).SwayCount - halves.Symmetric.SlopeDeflection().SwayCount
        );
        foreach (var half in new[] { halves.Symmetric, halves.Antisymmetric })
        {
            Near.Same(half.Solve(), half.SlopeDeflection().Solution);
            Near.Same(half.Solve(), half.MomentDistribution().Solution);
        }
    }

    /// <summary>
    /// Two storeys on leaning legs, with both beams across the mirror, turned to any direction and loaded at random.
    /// </summary>
    private static Structure Mirrored(int seed)
    {
        var random = new Random(seed);
        var axes = Axes.Along(Vec.Heading(seed % 2 == 0 ? 0 : random.Between(0, 360)));
        (string, double, double) At(string name, double x, double y)
        {
            var point = axes.ToGlobal(new Vec(x, y));
            return (name, point.X, point.Y);
        }

        var foot = random.Between(3, 5);
        var knee = random.Between(3, 5);
        var top = random.Between(3, 5);
        var frame = Structure
            .Plane()
            .Material("default", 2e8, 0.3, alpha: 1e-5)
            .Section("default", A: 5e-3, I: 1e-4, As: 2e-3)
            .AxiallyRigid()
            .Nodes(
                At("A", -foot, 0),
                At("Z", foot, 0),
                At("B", -knee, 4),
                At("Y", knee, 4),
                At("C", -top, 7),
                At("X", top, 7)
            )
            .Beams("A-B-C, Z-Y-X, B-Y, X-C");
        frame =
            seed % 3 == 0
                ? frame.Pinned("A", "Z").Haunched("BY", start: (1, 2), end: (1, 2))
                : frame.Fixed("A", "Z").WithShear("XC");
        return frame
            .DistributedLoad("BY", random.Between(-9, -1), to: random.Between(-9, -1))
            .PointLoad("XC", top, fy: random.Between(-20, 20))
            .PointLoad("BY", random.Between(1, 5), fy: random.Between(-20, 20), mz: random.Between(-9, 9))
            .NodeLoad("C", fx: random.Between(-9, 9))
            .Temperature("XC", 10, gradient: random.Between(-30, 30))
            .Settlement("A", uy: random.Between(-0.01, 0.01));
    }
}
