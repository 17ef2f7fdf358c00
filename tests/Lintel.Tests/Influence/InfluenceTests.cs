namespace Lintel.Tests;

public class InfluenceTests
{
    private static readonly Structure Simple = Structure.Plane(EI: 1).ContinuousBeam(10);
    private static readonly Structure TwoSpans = Structure.Plane(EI: 1).ContinuousBeam(10, 10);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_ordinate_is_the_response_to_a_unit_load_placed_there(int seed)
    {
        var random = new Random(seed);
        var truss = seed % 4 == 0;
        var structure = (truss ? RandomStructures.Truss(seed) : RandomStructures.Frame(seed)).Unloaded();
        var member = random.Pick(structure.Model.Members.Items.Where(item => !item.RigidBending).ToList()).Name;
        var node = structure.NodeNames[0];
        var top = structure.NodeNames[^1];
        var at = random.Between(0, structure.Length(member));
        (Response Response, Func<Solution, double> Read)[] responses =
        [
            (Response.Reaction(node), solved => solved.Reactions[node].Fy),
            (Response.Reaction(node, Freedom.Ux), solved => solved.Reactions[node].Fx),
            (Response.Axial(member, at), solved => solved.Axial[member].At(at)),
            (Response.Shear(member, at), solved => solved.Shear[member].At(at)),
            (Response.Moment(member, at), solved => solved.Moment[member].At(at)),
            (Response.Of(Movement.Of(top, Freedom.Ux)), solved => solved.Displacements[top].Ux),
        ];

        foreach (var (response, read) in responses)
        {
            var line = structure.InfluenceLine(response, truss ? "N0-N2-N3" : "A0-A1-B1-B0");
            for (var trial = 0; trial < 5; trial++)
            {
                var distance = random.Between(0, line.Length);
                var loaded = new Structure(structure.Model.WithLoads(line.Path.Force(distance, 1)));
                Near.Equal(read(loaded.Solve()), line.At(distance), 1e-8, response.Movement is null ? 1 : 1e-5);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_released_structures_flexibility_is_the_inverse_of_its_resistance(int seed)
    {
        var frame = RandomStructures.Frame(seed).Unloaded();
        var member = frame.Model.Members.Items.First(item => !item.RigidBending).Name;
        Response[] responses = [Response.Reaction("A0"), Response.Moment(member, 1), Response.Shear(member, 1)];

        foreach (var response in responses)
        {
            var line = frame.InfluenceLine(response, "A1-B1");
            if (new MullerBreslau(line).Flexibility() is { } flexibility)
                Near.Equal(1, flexibility.Value * response.In(line.Shape).Value, 1e-7);
        }
    }

    [Fact]
    public void The_flexibility_at_a_middle_support_is_the_sum_of_its_integrals()
    {
        var flexibility = new MullerBreslau(TwoSpans.InfluenceLine(Response.Reaction("B"), "A-B-C")).Flexibility();

        Near.Equal(20 * 20 * 20 / 48.0, flexibility.Value);
        Assert.All(Assert.IsType<Sum>(flexibility.Definition).Terms, term => Assert.IsType<Integral>(term));
    }

    [Fact]
    public void The_unit_action_at_an_inclined_roller_is_the_one_that_its_flexibility_belongs_to()
    {
        // A reaction of 1/cos 60° = 2 has components 1 and tan 60°, so δ₁₁ = L³/3EI + tan² 60° L/EA.
        var beam = Structure.Plane(EI: 1, EA: 2).ContinuousBeam(6).Fixed("A").Roller("B", 60);
        var line = beam.InfluenceLine(Response.Reaction("B"), "AB");
        var principle = new MullerBreslau(line);
        var figure = Displays
            .Figures(Render.Views.Document(new UnitActionStep(principle), new DisplayOptions()))
            .Single();

        Near.Equal(6 * 6 * 6 / 3.0 + 3 * 6 / 2.0, principle.Flexibility().Value);
        Assert.Contains("2", figure.Picture.Labels.Select(label => MathRuns.Plain(label.Text)));
        Assert.Contains("takes a reaction of", Render.Text(line.Working));
        Displays.AssertSound(line.Working);
    }

    [Fact]
    public void A_release_that_a_rigid_member_keeps_shut_has_no_flexibility()
    {
        var rafter = Structure.Plane(EI: 1).Nodes(("A", 0, 0), ("B", 4, 3)).Beams("A-B").Fixed("A", "B");
        var text = Render.Text(rafter.InfluenceLine(Response.Reaction("A"), "AB").Working);

        Assert.DoesNotContain("δ", text);
        Assert.Contains("✓", text);
    }

    [Fact]
    public void A_shear_line_has_both_ordinates_at_its_jump_with_its_zeros_and_areas()
    {
        var line = Simple.InfluenceLine(Response.Shear("AB", 4), "A-B");

        Near.Equal([-0.4, 0.6, 1.8, -0.8], [line.Before(4), line.At(4), line.PositiveArea, line.NegativeArea]);
        Assert.Equal([0, 10], line.Zeros);
        Near.Equal(0.3, Simple.InfluenceLine(Response.Shear("AB", 4), "B-A").At(3));
    }

    [Fact]
    public void The_moment_over_the_middle_support_peaks_at_L_over_root_three()
    {
        var line = TwoSpans.InfluenceLine(Response.Moment("AB", 10), "A-B-C");

        Near.Equal(
            [10 / Math.Sqrt(3), -10 / (6 * Math.Sqrt(3)), -12.5],
            [Math.Min(line.Min.At, 20 - line.Min.At), line.Min.Value, line.NegativeArea]
        );
    }

    [Fact]
    public void An_inextensible_rafter_between_pins_has_a_line_for_its_thrust()
    {
        var rafter = Structure.Plane(EI: 1).Nodes(("A", 0, 0), ("B", 4, 3)).Beams("A-B").Pinned("A", "B");

        Near.Equal(-0.6 * 0.8, rafter.InfluenceLine(Response.Axial("AB"), "AB").At(1));
    }

    [Fact]
    public void A_uniform_load_covers_one_span_for_the_worst_sagging()
    {
        var worst = TwoSpans.InfluenceLine(Response.Moment("AB", 4), "A-B-C").Worst(Traffic.Uniform(2));

        Near.Equal([0.095 * 200, -0.025 * 200], [worst.Max, worst.Min]);
    }

    [Fact]
    public void A_train_is_tried_in_both_directions()
    {
        var train = Traffic.Axles([20, 80], 2);

        Near.Equal(80 + 20 * 0.8, Simple.InfluenceLine(Response.Reaction("A"), "AB").Worst(train).Max);
        Near.Equal(80 + 20 * 0.8, Simple.InfluenceLine(Response.Reaction("B"), "AB").Worst(train).Max);
        Near.Equal(-80 * 0.4 - 20 * 0.2, Simple.InfluenceLine(Response.Shear("AB", 4), "AB").Worst(train).Min);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void No_position_of_a_train_beats_the_worst(int seed)
    {
        var random = new Random(seed);
        var line = Structure
            .Plane(EI: 1)
            .ContinuousBeam(6, 9, 5)
            .InfluenceLine(Response.Moment("BC", random.Between(0, 9)), "A-B-C-D");
        double[] loads = [random.Between(10, 50), random.Between(10, 50)];
        var gap = random.Between(1, 7);
        double Ordinate(double x) => x is < 0 or > 20 ? 0 : line.At(x);
        var stepped = new List<double>();
        foreach (var x in Enumerable.Range(-800, 3600).Select(step => step / 100.0))
        {
            stepped.Add(loads[0] * Ordinate(x) + loads[1] * Ordinate(x + gap));
            stepped.Add(loads[0] * Ordinate(x) + loads[1] * Ordinate(x - gap));
        }
        var worst = line.Worst(Traffic.Axles(loads, gap));

        Assert.InRange(worst.Max - stepped.Max(), -1e-9, 0.01 * loads.Sum());
        Assert.InRange(stepped.Min() - worst.Min, -1e-9, 0.01 * loads.Sum());
    }

    [Fact]
    public void The_absolute_maximum_lies_where_midspan_halves_the_gap_to_the_resultant()
    {
        var envelope = Simple.MovingEnvelope(Traffic.Axles([60, 40], 3), "AB");

        // The resultant is 1.2 behind the heavier axle.
        Near.Equal(100 * 4.4 * 4.4 / 10, envelope.MaxMoment.Value);
        Near.Equal(0.6, Math.Abs(envelope.MaxMoment.At - 5), 1e-4);
        Displays.AssertSound(Render.Row(envelope, envelope.AbsoluteMaximum));
    }

    [Fact]
    public void An_envelope_adds_the_permanent_load()
    {
        var envelope = TwoSpans.DistributedLoad("A-B-C", -3).MovingEnvelope(Traffic.Uniform(2), "A-B-C");

        // With one span loaded, the end reaction is 3/8 of the permanent load and 7/16 of the live.
        Near.Equal(
            [-62.5, Math.Pow(30 * 3 / 8.0 + 20 * 7 / 16.0, 2) / 10],
            [envelope.MinMoment.Value, envelope.MaxMoment.Value]
        );
    }

    [Fact]
    public void The_working_is_sound_and_checks_itself()
    {
        var truss = Structure.Plane(EA: 1).PrattTruss(4, 3, 3);
        InfluenceLine[] lines =
        [
            TwoSpans.InfluenceLine(Response.Reaction("B"), "A-B-C"),
            TwoSpans.SpringSupport("B", Freedom.Uy, 0.01).InfluenceLine(Response.Reaction("B"), "A-B-C"),
            Simple.InfluenceLine(Response.Shear("AB", 5), "AB"),
            Simple.InfluenceLine(Response.Of(Movement.Down("AB", 3)), "AB"),
            truss.InfluenceLine(Response.Axial("U1L2"), "L0-L1-L2-L3-L4"),
        ];

        var traffic = Traffic.Axles([3, 4], 1).AndUniform(2);
        foreach (var line in lines)
        {
            Displays.AssertSound(Render.Row(line.Working, line.LoadAt(2), line.Worst(traffic)));
            Assert.Contains("✓", Render.Text(line.Working));
        }
        Near.Equal(
            [-Math.Sqrt(2) / 4, Math.Sqrt(2) / 2, Math.Sqrt(2) / 8],
            [lines[4].At(3), lines[4].At(6), lines[4].At(4.5)]
        );
    }

    [Fact]
    public void A_broken_path_and_a_bad_effect_are_refused()
    {
        var beam = Structure.Plane(EI: 1).ContinuousBeam(1, 1, 1);
        var broken = Assert.Throws<LintelException>(() => beam.InfluenceLine(Response.Reaction("A"), "AB, CD"));

        Assert.Contains("path is broken", broken.Message);
        Assert.Contains("is not an effect", Assert.Throws<LintelException>(() => Response.Parse("moment:AB")).Message);
    }

    [Fact]
    public void The_results_print_as_text()
    {
        var response = Response.Moment("AB", 5);
        var line = Simple.InfluenceLine(response, "AB");
        var axle = Traffic.Axles([4]);

        Assert.Equal("Traffic: 60 at 0, 40 at 3, 9 per length", Traffic.Axles([60, 40], 3).AndUniform(9).ToString());
        Assert.Matches("^Response: .*AB", response.ToString());
        Assert.Matches("^Influence line of .*: max 2.5.* at 5", line.ToString());
        Assert.Matches("^Influence surface of .*: max 2.5.* on AB", Simple.InfluenceSurface(response).ToString());
        Assert.Matches("^Worst placings for .*: max 10", line.Worst(axle).ToString());
        Assert.Matches("^Moving envelope: max M 10.* in AB", Simple.MovingEnvelope(axle, "AB").ToString());
    }
}
