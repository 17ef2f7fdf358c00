namespace Lintel.Tests;

/// <summary>Combinations, envelopes, stresses and sizing.</summary>
public class DesignTests
{
    private static readonly Structure Spans = Structure
        .Plane(EI: 1)
        .ContinuousBeam(4, 4)
        .DistributedLoad("A-B-C", -1, loadCase: "G")
        .DistributedLoad("AB", -2, loadCase: "Q1")
        .DistributedLoad("BC", -2, loadCase: "Q2");

    private static readonly Structure Steel = Structure.Plane(E: 210e6).YieldStress(235e3);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(5);

    [Fact]
    public void Pattern_loading_gives_the_tabulated_coefficients()
    {
        var envelope = Spans.CaseGroup("G", 1.35, 1).CaseGroup("Q1", 1.5, 0).CaseGroup("Q2", 1.5, 0).Envelope();
        var reaction = 4 * (3 * 1.35 / 8 + 7 * 3.0 / 16);

        Near.Equal(-4.35 * 16 / 8, envelope.Moment.Min.Value);
        Near.Equal(
            [reaction * reaction / 8.7, reaction / 4.35],
            [envelope.Moment["AB"].Max.Value, envelope.Moment["AB"].Max.At]
        );
        Assert.Equal(new Dictionary<string, double> { ["G"] = 1.35, ["Q1"] = 1.5 }, envelope.Moment["AB"].Max.Factors);
        Near.Equal(1.5 - 0.75, envelope.Min(solution => solution.Reactions["A"].Fy).Value);
        Near.Equal(-4.35 * 2.5, envelope.Shear.Min.Accompanying([new Effect(Component.Y)]).Single().Value);
        Displays.AssertSound(
            Render.Row(envelope, envelope.Deflection["BC"], envelope.Max(solution => solution.Reactions["B"].Fy))
        );
    }

    [Fact]
    public void A_combination_is_solved_by_name_and_governs_by_name()
    {
        var beam = Structure.FromJson(
            Spans
                .Combination("both", ("G", 1), ("Q1", 1), ("Q2", 1))
                .Combination("left", ("G", 1), ("Q1", 1.5))
                .ToJson()
        );

        Near.Equal(-6, beam.Solve("both").Moment.Min.Value);
        Assert.Equal(
            ("both", "left"),
            (beam.Envelope().Moment.Min.Combination, beam.Envelope().Moment.Max.Combination)
        );
        Assert.Contains("left out: Q1, Q2", Render.Text(Spans.CaseGroup("G", 1, 1).Envelope()));
        Refused("Did you mean 'Q1'", () => Spans.Combination("c", ("q1", 1)));
        Refused("counted twice", () => Spans.CaseGroup("G", 1, 1).CaseGroup("H", 1, 0, "G"));
        Refused("is a combination", () => beam.NodeLoad("B", fy: 1, loadCase: "both"));
        Assert.Empty(Structure.FromJson(beam.Unloaded().ToJson()).Model.Combinations.Items);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_envelope_is_the_worst_of_every_combination_solved_alone(int seed)
    {
        var model = RandomStructures.Frame(seed).Model;
        var inCases = model.Loads.Items.Select(
            (load, index) => load with { Case = load.IsImposed ? "a" : "abcd"[index % 4].ToString() }
        );
        var frame = new Structure(model.WithLoads(inCases))
            .CaseGroup("a", 1.35, 0.8)
            .CaseGroup("wind", 1.5, 0, "b", "c")
            .CaseGroup("d", 1.5, 0)
            .Combination("odd", ("b", 2), ("d", -1));
        (string Case, double Factor)[] winds = [("b", 0), ("b", 1.5), ("c", 1.5)];
        List<Solution> all = [frame.Solve("odd")];
        foreach (var a in new[] { 1.35, 0.8 })
        foreach (var wind in winds)
        foreach (var d in new[] { 0, 1.5 })
            all.Add(frame.Combination("try", ("a", a), wind, ("d", d)).Solve("try"));
        var envelope = Structure.FromJson(frame.ToJson()).Envelope();

        foreach (var member in frame.MemberNames.Take(4))
        {
            var greatestMoment = all.Max(one => one.Moment[member].Max.Value);
            var leastShear = all.Min(one => one.Shear[member].Min.Value);
            var leastMomentAtOne = all.Min(one => one.Moment[member].At(1));
            var moment = envelope.Moment[member];
            double[] found = [moment.Max.Value, envelope.Shear[member].Min.Value, moment.MinAt(1).Value];
            Near.Equal([greatestMoment, leastShear, leastMomentAtOne], found, 1e-8);
        }
    }

    [Fact]
    public void A_rectangular_beam_has_the_textbook_stresses()
    {
        var check = Steel
            .Section(CrossSection.Rectangle(0.1, 0.2))
            .ContinuousBeam(3)
            .DistributedLoad("AB", 0, -60)
            .Utilisation();
        var moment = 60 * 9 / (9 * Math.Sqrt(3));
        var modulus = 0.1 * 0.04 / 6;

        Near.Equal(
            [moment / modulus, 1.5 * 60 / 0.02, moment / modulus / 235e3 * 1e5],
            [check["AB"].Normal, check["AB"].Shear, 1e5 * check.Max],
            1e-8
        );
        Near.Equal(Math.Sqrt(3), check["AB"].At, 1e-6);
        Near.Equal(Math.Sqrt(3) * 1.5 * 30 / 0.02, check["AB"].StressesAt(0).VonMises, 1e-8);
        Displays.AssertSound(check);
    }

    [Fact]
    public void In_a_short_I_beam_the_top_of_the_web_governs()
    {
        var check = Steel
            .Section(CrossSection.I(0.2, 0.4, 0.008, 0.02))
            .ContinuousBeam(1)
            .Fixed("A")
            .Unsupported("B")
            .NodeLoad("B", fy: -100)
            .Utilisation();
        var inertia = (0.2 * Math.Pow(0.4, 3) - 0.192 * Math.Pow(0.36, 3)) / 12;
        var normal = 100 * 0.18 / inertia;
        var shear = 100 * 0.004 * 0.19 / inertia / 0.008;

        Near.Equal(Math.Sqrt(normal * normal + 3 * shear * shear), check["AB"].VonMises, 1e-8);
    }

    /// <summary>The values that are tabulated for the European curves at a slenderness of 1.</summary>
    [Theory]
    [InlineData("a0", 0.7253)]
    [InlineData("a", 0.6656)]
    [InlineData("b", 0.5970)]
    [InlineData("c", 0.5399)]
    [InlineData("d", 0.4671)]
    public void A_strut_is_reduced_by_its_curve(string curve, double chi)
    {
        var length = Math.PI * Math.Sqrt(210e6 * 1e-5 / (0.01 * 235e3)) / 2;
        var strut = Steel
            .Section("default", A: 0.01, I: 1e-5)
            .Nodes(("A", 0, 0), ("B", length, 0))
            .Bars("A-B")
            .Pinned("A")
            .Roller("B")
            .NodeLoad("B", fx: -235)
            .LengthFactor("AB", 2, curve: curve);

        Near.Equal(0.1 / chi, Structure.FromJson(strut.ToJson()).Utilisation().Max, 1e-4);
    }

    [Fact]
    public void A_rolled_column_buckles_about_its_weak_axis_whichever_way_it_is_turned()
    {
        double Chi(CrossSection shape) =>
            Structure
                .FromJson(Steel.Section(shape).ContinuousBeam(4).NodeLoad("B", fx: -100).ToJson())
                .Utilisation()["AB"]
                .Chi;

        // IPE 200 has a least radius of gyration of 22.4 mm, which makes the slenderness 1.90, on curve b.
        Near.Equal(0.229, Chi(CrossSection.Profile("IPE 200")), 5e-3);
        Near.Equal(0.229, Chi(CrossSection.Profile("IPE 200").Rotate(90)), 5e-3);
    }

    [Fact]
    public void A_simple_beam_takes_the_profile_that_the_tables_give()
    {
        var beam = Steel
            .Section(CrossSection.Profile("IPE 100"))
            .ContinuousBeam(6)
            .DistributedLoad("AB", -20, loadCase: "Q")
            .CaseGroup("Q", 1.5, 0);

        // W must be 574 cm³, between IPE 300 and IPE 330; and for 10 mm, I must be 16071 cm⁴, just under that of IPE
        // 360.
        Assert.Equal("IPE 330", beam.Size().Profiles["default"]);
        Assert.Equal("IPE 360", beam.Size(deflection: 0.01).Profiles["default"]);
        Near.Equal(6 * 49.1, beam.Size().Mass, 3e-3);
        Refused("No profile", () => beam.YieldStress(1e3).Size());
        Refused("stiff enough", () => beam.Size(deflection: 1e-5));
    }

    [Fact]
    public void A_sized_frame_passes_and_no_section_can_be_lighter()
    {
        var frame = Steel
            .Section("beam", CrossSection.Profile("IPE 160"))
            .Section("column", CrossSection.Profile("HEB 400"))
            .Nodes(("A", 0, 0), ("B", 0, 4), ("C", 8, 4), ("D", 8, 0))
            .Beams("A-B, C-D", section: "column")
            .Beams("B-C", section: "beam")
            .Fixed("A", "D")
            .DistributedLoad("BC", -25)
            .NodeLoad("B", fx: 20);
        var sizing = frame.Size();

        Assert.InRange(sizing.Structure.Utilisation().Max, 0.5, 1);
        foreach (var (section, chosen) in sizing.Profiles)
        {
            var lighter = CrossSection.Profiles(chosen[..3]).TakeWhile(profile => profile.Title != chosen).Last();
            Assert.True(sizing.Structure.Section(section, lighter).Utilisation().Max > 1);
        }
        Displays.AssertSound(Render.Row(sizing, sizing.Utilisation, sizing.Utilisation["CD"]));
    }

    [Fact]
    public void The_checks_terms_give_the_stress_that_the_search_found()
    {
        var column = Steel.Section(CrossSection.Profile("IPE 200")).ContinuousBeam(3).NodeLoad("B", fx: -80);
        var check = column.PointLoad("AB", at: 0.2, fy: -90).Utilisation()["AB"];

        Assert.True(check.Chi < 1 && check.AtWorst.IsBent);
        Near.Equal(check.Worst.VonMises / 235e3, check.Ratio);
    }

    [Fact]
    public void Every_result_prints_as_one_line()
    {
        var envelope = Spans.Combination("all", ("G", 1), ("Q1", 1), ("Q2", 1)).Envelope();
        var beam = Steel
            .Section(CrossSection.Rectangle(0.1, 0.3))
            .ContinuousBeam(3)
            .DistributedLoad("AB", -156.6666667);

        Assert.Equal("Envelope: 3 load cases, 1 combination", $"{envelope}");
        Assert.Equal("Envelope of M: from -6 kN·m to 3.375 kN·m", $"{envelope.Moment}");
        Assert.Equal("max M = 3.375 kN·m on AB at 1.5 m", $"{envelope.Moment["AB"].Max}");
        Assert.Equal("Utilisation: AB 0.5", $"{beam.Utilisation()}");
        Assert.Equal("Check of member AB: η = 0.5, x = 1.5 m", $"{beam.Utilisation()["AB"]}");
        Assert.Matches(@"^Sizing, [\d.]+ kg: default = IPE \d+$", $"{beam.Size("IPE")}");
    }

    private static void Refused(string words, Func<object> action) =>
        Assert.Contains(words, Assert.Throws<LintelException>(action).Message);
}
