namespace Lintel.Tests.Review;

public class ModelSlipTests
{
    private static readonly Structure Beam = Structure.Plane(EI: 1).ContinuousBeam(6);
    private static readonly Structure Portal = Structure.Plane(EI: 20000).Portal(6, 4).DistributedLoad("BC", -12);

    private static readonly Structure Kinked = Structure
        .Plane(EI: 1)
        .Nodes(("A", 0, 0), ("B", 2, 0.667), ("C", 6, 2))
        .Beams("A-B-C")
        .Pinned("A", "C")
        .NodeLoad("B", fy: -9);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(15);

    [Fact]
    public void A_warning_heads_every_display_of_its_model_once()
    {
        var solution = Kinked.Solve();
        object[] results =
        [
            solution,
            Kinked.StiffnessMethod(),
            Kinked.ForceMethod(),
            Kinked.SlopeDeflection(),
            Kinked.MomentDistribution(),
            Kinked.UnitLoadMethod(Movement.Down("AB", 1)),
            Kinked.Energy(),
            Kinked.InfluenceLine(Response.Moment("AB", 1), "A-B-C"),
            Kinked.Vibrate(mass: 1),
        ];
        object[] others =
        [
            Kinked,
            Kinked.Classify(),
            Kinked.CompareMethods(),
            solution.Moment,
            solution.Moment.Max,
            solution.Reactions["A"],
            Render.Row(Kinked, solution.Shear),
        ];
        foreach (var shown in results.SelectMany(StepsOf).Concat(results).Concat(others))
        {
            Assert.True(Render.Text(shown).StartsWith("Do not trust", StringComparison.Ordinal), $"{shown}");
            Assert.Equal(2, Render.Text(shown).Split("Do not trust").Length);
        }
        Assert.StartsWith("No confíe", Render.Text(solution.Check.Show(language: Language.Spanish)));
    }

    [Fact]
    public void A_modulus_in_the_wrong_unit_is_warned_of_on_a_lone_figure()
    {
        var soft = Structure.Plane(E: 210, I: 8356e-8).ContinuousBeam(6).DistributedLoad("AB", -10);
        Assert.Contains("too much for the theory", Render.Html(soft.Solve().Deflected));
    }

    [Fact]
    public void A_solve_with_no_load_says_so_but_a_drawing_or_an_influence_line_does_not()
    {
        Assert.All((object[])[Beam.Solve(), Beam.ForceMethod(), Beam.Solve().Moment], shown =>
            Assert.Contains("There is no load", Render.Text(shown))
        );
        Assert.Empty(Beam.Warnings);
        Assert.DoesNotContain("There is no load", Render.Text(Beam.InfluenceLine(Response.Reaction("A"), "A-B")));
    }

    [Theory]
    [InlineData("B-A")]
    [InlineData("BA")]
    public void A_distance_on_a_member_named_backwards_keeps_its_meaning_and_is_warned_of(string member)
    {
        var loaded = Beam.PointLoad(member, at: 1, fy: -12);
        Assert.Equal(10, loaded.Solve().Reactions["A"].Fy, 1e-9);
        Assert.Contains("measured from its start, 'A'", Assert.Single(loaded.Warnings));
        Assert.Single(Beam.DistributedLoad(member, 0, to: -5).Warnings);
        Assert.Single(Beam.Tapered(member, 2, 1).Warnings);

        Assert.Empty(loaded.Unloaded().Warnings);
        Assert.Empty(Beam.DistributedLoad(member, -5).PointLoad(member, at: 3, fy: -1).Warnings);
    }

    [Fact]
    public void Loads_that_go_with_a_member_are_warned_of_until_it_is_loaded_again()
    {
        var rebuilt = Portal.Without("BC").Beams("B-C", EI: 40000);
        Assert.Contains("WithStiffness", Assert.Single(rebuilt.Warnings));
        Assert.Empty(rebuilt.DistributedLoad("BC", -12).Warnings);
        Assert.Empty(Portal.Without("CD").Fixed("C", "D").Warnings);
    }

    [Fact]
    public void Renaming_the_units_of_a_built_model_with_a_profile_is_warned_of()
    {
        var steel = Structure.Plane(E: 210e6).Section(CrossSection.Profile("IPE 300"));
        Assert.Contains("ConvertedTo", Assert.Single(steel.ContinuousBeam(6).InUnits("N", "mm").Warnings));
        Assert.Empty(steel.InUnits("N", "mm").ContinuousBeam(6000).Warnings);
        Assert.Empty(Beam.InUnits("kip", "ft").Warnings);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Converting_the_units_changes_no_force_and_no_movement(int seed)
    {
        var frame = RandomStructures.Frame(seed);
        var inMetres = frame.Solve();
        var inMillimetres = frame.ConvertedTo("N", "mm").Solve();
        Assert.Equal(inMetres.Energy, inMillimetres.Energy / 1e6, 1e-7 * inMetres.Energy);
        var largest = inMetres.Moment.Largest.Value;
        Assert.Equal(largest, inMillimetres.Moment.Largest.Value / 1e6, 1e-7 * Math.Abs(largest));
        Near.Same(inMetres, frame.ConvertedTo("kip", "ft").ConvertedTo("kN", "m").Solve());
    }

    [Fact]
    public void A_converted_model_keeps_its_profile_its_weight_and_its_foundation_through_a_file()
    {
        var beam = Structure.Plane(E: 210e6, weight: 78.5).Section(CrossSection.Profile("IPE 300")).YieldStress(275e3);
        beam = beam.ContinuousBeam(6, 4).Foundation("BC", 500).SelfWeight().PointLoad("AB", 2, fy: -30);
        var converted = Structure.FromJson(beam.ConvertedTo("N", "mm").ToJson());
        Assert.Equal(1000 * beam.Solve().Deflection.Min.Value, converted.Solve().Deflection.Min.Value, 1e-7);
        Assert.Contains("'furlong'", Assert.Throws<LintelException>(() => beam.ConvertedTo("N", "furlong")).Message);
    }

    [Fact]
    public void A_member_takes_a_new_stiffness_and_keeps_its_load()
    {
        // A portal's corner moment is wL²/6(k + 2), with k = (EI of the beam / L) / (EI of a column / h).
        const double k = 40000.0 / 6 / (20000.0 / 4);
        var stiffer = Portal.WithStiffness("BC", EI: 40000);
        Assert.Equal(-12 * 36 / (6 * (k + 2)), stiffer.Solve().Moment["BC"].Start, 1e-9);
    }

    [Fact]
    public void A_moved_node_takes_its_members_and_their_loads_with_it()
    {
        var longer = Beam.PointLoad("AB", 3, fy: -10).MoveNode("B", x: 8);
        Assert.Equal(10 * 8 / 4.0, longer.Solve().Moment.Max.Value, 1e-9);
        Assert.Contains("'AB'", Assert.Throws<LintelException>(() => Beam.MoveNode("B", x: 0)).Message);
    }

    [Fact]
    public void A_member_may_be_named_backwards_wherever_that_leaves_no_doubt()
    {
        var moment = Portal.Solve().Moment;
        Assert.Equal(moment["BC"].Max.Value, moment["CB"].Max.Value);
        Assert.Contains(
            "'CB' is member 'BC' named backwards",
            Assert.Throws<LintelException>(() => moment["CB"].At(1)).Message
        );
    }

    [Fact]
    public void Nodes_may_be_listed_with_commas() =>
        Assert.Equal(Beam.Fixed("A", "B").Hinge("A", "B").ToJson(), Beam.Fixed("A, B").Hinge("A,B").ToJson());

    [Fact]
    public void A_missing_property_is_asked_for_as_the_user_would_give_it()
    {
        var message = Assert.Throws<LintelException>(() => Portal.Bars("A-C").Solve()).Message;
        Assert.StartsWith("Member 'AC' needs EA.", message);
        Assert.DoesNotContain("default", message);
    }

    [Theory]
    [InlineData(4.243, true)]
    [InlineData(4.25, true)]
    [InlineData(4.244, false)]
    [InlineData(4.3, false)]
    public void A_distance_may_be_its_members_length_rounded_up(double distance, bool isAccepted)
    {
        var rafter = Structure.Plane(EI: 1).Nodes(("A", 0, 0), ("B", 3, 3)).Beams("A-B");
        Assert.Equal(isAccepted, Record.Exception(() => rafter.PointLoad("AB", distance, fy: -1)) is null);
    }

    [Fact]
    public void A_member_that_is_entered_twice_is_mended_and_keeps_its_load()
    {
        var twice = Beam.Beams("B-A").DistributedLoad("BA", -10);
        var mended = twice.Mend();
        Assert.Equal(["BA"], mended.MemberNames);
        Assert.Equal(10 * 36 / 8.0, -mended.Solve().Moment.Min.Value, 1e-9);
    }

    [Fact]
    public void A_member_that_a_mend_divides_keeps_its_buckling_lengths()
    {
        var propped = Beam.LengthFactor("AB", 0.7, 1).Nodes(("C", 2, 0), ("D", 2, -3)).Beams("D-C").Fixed("D");
        var piece = propped.Mend().Model.Member("AC");
        Assert.Equal(0.7 * 6, piece.Bracing.InPlane * 2, 1e-12);
        Assert.Equal(6, piece.Bracing.OutOfPlane * 2, 1e-12);
    }

    private static IEnumerable<Step> StepsOf(object result) =>
        result
            .GetType()
            .GetProperties()
            .Where(property => property.PropertyType == typeof(Step))
            .Select(property => (Step)property.GetValue(result))
            .Where(step => step is not AbsentStep);
}
