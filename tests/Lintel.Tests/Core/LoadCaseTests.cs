namespace Lintel.Tests.Core;

/// <summary>Each method, asked for one case, gives the closed form for that case's load alone.</summary>
public class LoadCaseTests
{
    private const double Span = 6;
    private const double Dead = 10;

    /// <summary>Fixed at both ends, with a uniform load in one case and a point load in the other.</summary>
    private static readonly Structure Beam = Structure
        .Plane(EI: 1)
        .ContinuousBeam(Span)
        .Fixed("A", "B")
        .DistributedLoad("AB", -Dead, loadCase: "dead")
        .PointLoad("AB", at: 2, fy: -50, loadCase: "live")
        .Combination("double", ("dead", 2));

    /// <summary>A 3-4-5 triangle: 12 down at its apex compresses each rafter by 10.</summary>
    private static readonly Structure Truss = Structure
        .Plane(EA: 1)
        .Nodes(("A", 0, 0), ("B", 8, 0), ("C", 4, 3))
        .Bars("A-B-C-A")
        .Pinned("A")
        .Roller("B")
        .NodeLoad("C", fy: -12, loadCase: "dead")
        .NodeLoad("C", fx: 7, loadCase: "wind");

    [Theory]
    [InlineData("dead", 1)]
    [InlineData("double", 2)]
    public void Each_method_for_frames_takes_a_case_or_a_combination(string loadCase, double factor)
    {
        Solution[] solutions =
        [
            Beam.StiffnessMethod(loadCase).Solution,
            Beam.ForceMethod(loadCase).Solution,
            Beam.ForceMethod(loadCase, Release.Reaction("B")).Solution,
            Beam.SlopeDeflection(loadCase).Solution,
            Beam.MomentDistribution(loadCase).Solution,
            Beam.Symmetry(loadCase).Solution,
        ];
        var fixedEndMoment = factor * Dead * Span * Span / 12;
        Assert.All(solutions, solution => Assert.Equal(fixedEndMoment, solution.Reactions["A"].Mz, 1e-9));
    }

    [Fact]
    public void The_energy_methods_take_a_case()
    {
        var sag = Beam.UnitLoadMethod(Movement.Down("AB", Span / 2), "dead").Value;
        Assert.Equal(Dead * Math.Pow(Span, 4) / 384, sag, 1e-9);
        Assert.Equal(Dead * Dead * Math.Pow(Span, 5) / 1440, Beam.Energy("dead").Total, 1e-9);
    }

    [Fact]
    public void The_methods_for_trusses_take_a_case()
    {
        Assert.Equal(-10, Truss.MethodOfJoints("dead")["CA"], 1e-9);
        Assert.Equal(-10, Truss.MethodOfSections("AB, CA", "dead")["CA"], 1e-9);
    }

    [Fact]
    public void A_moving_envelope_adds_its_traffic_to_one_case()
    {
        var envelope = Beam.MovingEnvelope(Traffic.Uniform(5), "A-B", "dead");
        Assert.Equal(-(Dead + 5) * Span * Span / 12, envelope.MinMoment.Value, 1e-6);
    }

    [Fact]
    public void A_case_that_does_not_exist_is_refused_by_name() =>
        Assert.Contains("dead", Assert.Throws<LintelException>(() => Beam.ForceMethod("daed")).Message);

    [Fact]
    public void A_structure_and_its_workings_print_as_one_line()
    {
        Assert.Equal("Structure (plane): 3 nodes, 3 members, 2 supports, 2 loads", $"{Truss}");
        Assert.Equal("Method of joints: N_AB = 8 kN, N_BC = -10 kN, N_CA = -10 kN", $"{Truss.MethodOfJoints("dead")}");
        Assert.Equal("Step: zero bars", $"{Truss.MethodOfJoints().ZeroForceBars}");
    }
}
