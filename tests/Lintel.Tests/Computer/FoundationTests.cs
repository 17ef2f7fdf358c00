namespace Lintel.Tests;

/// <summary>Beams on a Winkler foundation. The closed forms are Hetényi's.</summary>
public class FoundationTests
{
    public static TheoryData<int> Seeds => RandomStructures.Seeds(10);

    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(30)]
    public void A_free_beam_under_a_central_load_has_the_closed_form(double span)
    {
        var solution = Floating(span).PointLoad("AB", span / 2, fy: -1).Solve();
        var sum = Math.Sinh(span) + Math.Sin(span);

        Near.Equal(-(Math.Cosh(span) + Math.Cos(span) + 2) / sum / 8, solution.Deflection.At(span / 2), 1e-9);
        Near.Equal((Math.Cosh(span) - Math.Cos(span)) / sum / 4, solution.Moment.Max.Value, 1e-9);
        Near.Equal(-solution.Deflection.At(span / 2) / 2, solution.Energy, 1e-9);
        Near.Equal(1, solution.State.TotalReaction().Linear.Y, 1e-9);
    }

    [Fact]
    public void A_very_long_beam_is_the_semi_infinite_one()
    {
        var solution = Floating(900).NodeLoad("A", fy: -1).DistributedLoad("AB", -2).Solve();

        Near.Equal(-1, solution.Displacements["A"].Uy, 1e-9);
        Near.Equal(-Math.Exp(-Math.PI / 4) * Math.Sqrt(0.5), solution.Moment.Min.Value, 1e-9);
        Near.Equal(2, solution.SoilPressure.At(500), 1e-7);
    }

    [Fact]
    public void A_vanishing_foundation_leaves_the_ordinary_beam()
    {
        var beam = Structure
            .Plane(EI: 3)
            .ContinuousBeam(4, 5)
            .Fixed("A")
            .DistributedLoad("AB", -2, -5)
            .PointLoad("BC", 1, fy: -3, mz: 2);

        Near.Same(beam.Solve(), beam.Foundation("A-B-C", 1e-13).Solve());
    }

    [Fact]
    public void A_rigid_footing_has_a_linear_pressure()
    {
        var solution = Floating(6).Rigid("AB").PointLoad("AB", 4, fy: -12).Solve();

        Near.Equal([0, 4], [solution.SoilPressure.Start, solution.SoilPressure.End]);
        Near.Equal(64.0 / 9, solution.Moment.Max.Value);
    }

    [Fact]
    public void A_long_beam_cannot_curl_under_a_thermal_gradient() =>
        Near.Equal(
            0.03,
            Floating(60).Material("default", E: 1, alpha: 0.01).Temperature("AB", gradient: 3).Solve().Moment.At(30)
        );

    [Fact]
    public void A_deep_tapered_beam_is_the_limit_of_one_on_close_springs()
    {
        var empty = Structure.Plane().Material("default", E: 1, G: 1).Section("default", A: 1, I: 1, As: 2);
        double OnSprings(int count)
        {
            var beam = empty
                .Nodes([.. Enumerable.Range(0, count + 1).Select(i => ($"N{i}", 4.0 * i / count, 0.0))])
                .Support("N0", Freedom.Ux);
            for (var i = 0; i <= count; i++)
                beam = beam.SpringSupport($"N{i}", Freedom.Uy, (i % count == 0 ? 8.0 : 16.0) / count);
            for (var i = 0; i < count; i++)
                beam = beam.Beams($"N{i}-N{i + 1}", name: $"M{i}")
                    .WithShear($"M{i}")
                    .Tapered($"M{i}", 1 + (double)i / count, 1 + (i + 1.0) / count);
            return beam.NodeLoad("N0", fy: -1).Solve().Displacements["N0"].Uy;
        }

        var exact = empty
            .Nodes(("A", 0, 0), ("B", 4, 0))
            .Beams("A-B")
            .WithShear("AB")
            .Tapered("AB", 1, 2)
            .Foundation("AB", 4)
            .Support("A", Freedom.Ux)
            .NodeLoad("A", fy: -1);
        Near.Equal((4 * OnSprings(128) - OnSprings(64)) / 3, exact.Solve().Displacements["A"].Uy, 1e-5);
    }

    [Fact]
    public void A_load_within_a_member_acts_as_on_a_node_there()
    {
        var whole = Floating(5)
            .HingedEnd("AB", "B")
            .PointLoad("AB", 2, fy: -3, mz: 2)
            .PointLoad("AB", 0, fy: 1)
            .PointLoad("AB", 5, fy: -2)
            .DistributedLoad("AB", -1, -4, (2, 5))
            .Solve();
        var cut = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("C", 2, 0), ("B", 5, 0))
            .Beams("A-C-B")
            .Foundation("A-C-B", 4)
            .Support("A", Freedom.Ux)
            .NodeLoad("C", fy: -3, mz: 2)
            .NodeLoad("A", fy: 1)
            .NodeLoad("B", fy: -2)
            .DistributedLoad("CB", -1, -4)
            .Solve();

        Near.Equal(
            [cut.Moment["AC"].At(1), cut.Shear["CB"].At(1), cut.Slope["CB"].End, cut.Deflection["CB"].At(2)],
            [whole.Moment.At(1), whole.Shear.At(3), whole.Slope.End, whole.Deflection.At(4)]
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_frame_on_soil_balances_and_its_soil_follows_its_deflection(int seed)
    {
        var frame = RandomStructures.Frame(seed);
        var random = new Random(seed);
        foreach (var member in frame.Model.Members.Items.Where(member => member is { Type: MemberType.Beam, Arc: 0 }))
            frame = frame.Foundation(member.Name, Math.Pow(10, random.Between(1, 6)));
        var solution = Structure.FromJson(frame.ToJson()).Solve();
        var loads = solution.State.TotalLoad();
        var reactions = solution.State.TotalReaction();

        foreach (var component in Kind.Plane.Components)
            Near.Equal(-loads[component], reactions[component], 1e-8, 100);
        foreach (var (index, element) in solution.Skeleton.Elements.Index().Where(entry => entry.Item.OnSoil))
        {
            var at = 0.4 * element.Length;
            Near.Equal(
                solution.State.Member(index).Soil.Pressure(at),
                solution.SoilPressure.Of(index).At(at),
                1e-7,
                10
            );
        }
        Near.Equal(solution.Energy, frame.Energy().Total, 1e-8);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(5.5)]
    public void A_kink_gives_the_influence_line_of_the_moment(double at)
    {
        var kink = new Dislocation("AB", 3, SixVector.Unit(Component.Rz));
        var kinked = new Structure(Floating(7).Model.With(kink)).Solve();
        var loaded = Floating(7).PointLoad("AB", at, fy: -1).Solve();

        Near.Equal(loaded.Moment.At(3), -kinked.Deflection.At(at), 1e-9);
    }

    [Fact]
    public void It_is_drawn_and_the_other_methods_say_why_they_cannot()
    {
        var beam = Floating(40).PointLoad("AB", 12, fy: -1);

        Displays.AssertSound(Render.Row(beam, beam.Classify(), beam.StiffnessMethod(), beam.Solve()));
        string[] methods = ["force", "slope-deflection", "moment-distribution"];
        foreach (var name in methods)
        {
            var refusal = Assert.Throws<LintelException>(() => Method.Named(name).Solve(beam.Model));
            Assert.Contains("'AB' rests on an elastic foundation", refusal.Message);
        }
        Assert.Contains("mechanism", Assert.Throws<LintelException>(() => beam.Unsupported("A").Solve()).Message);
    }

    /// <summary>A beam whose characteristic length is 1.</summary>
    private static Structure Floating(double span) =>
        Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", span, 0))
            .Beams("A-B")
            .Foundation("AB", 4)
            .Support("A", Freedom.Ux);
}
