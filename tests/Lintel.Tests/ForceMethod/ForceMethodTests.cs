namespace Lintel.Tests;

public class ForceMethodTests
{
    private static readonly Structure Propped = Structure
        .Plane(EI: 1)
        .ContinuousBeam(6)
        .Fixed("A")
        .DistributedLoad("AB", -10);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(60);

    public static TheoryData<string> Published => Cases.SolvedBy("force");

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_valid_redundants_give_the_stiffness_answer(int seed)
    {
        var structure = seed % 3 == 0 ? RandomStructures.Truss(seed) : RandomStructures.Frame(seed);
        var expected = structure.Solve();
        var working = structure.ForceMethod(RandomReleases(structure, new Random(seed)));

        Near.Same(expected, structure.ForceMethod().Solution);
        Near.Same(expected, working.Solution);
        Near.Equal(-working.LoadTerms, working.Flexibility * working.X, 1e-8);
    }

    [Fact]
    public void A_propped_cantilever_has_the_books_coefficients()
    {
        var prop = Propped.ForceMethod();
        var hinge = Propped.ForceMethod(Release.Hinge("A"));

        Near.Equal([72, -1620, 22.5], [prop.Flexibility[0, 0], prop.LoadTerms[0], prop.X[0]]);
        Near.Equal([2, 90, -45], [hinge.Flexibility[0, 0], hinge.LoadTerms[0], hinge.X[0]]);
    }

    [Fact]
    public void A_long_beam_is_hinged_over_its_supports() =>
        Near.Equal(
            [-1.6, -1.6],
            Structure.Plane(EI: 1).ContinuousBeam(4, 4, 4).DistributedLoad("A-B-C-D", -1).ForceMethod().X
        );

    [Fact]
    public void A_ring_pinched_across_a_diameter_has_the_known_moment()
    {
        var ring = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, -1), ("B", 0, 1))
            .Beams("A-B-A")
            .Curved("AB, BA", degrees: 180)
            .Pinned("A")
            .Support("B", Freedom.Ux)
            .NodeLoad("B", fy: -1);

        Near.Equal(1 / Math.PI, Math.Abs(ring.ForceMethod().Solution.Moment["AB"].Start));
        Near.Equal(Math.PI / 4 - 2 / Math.PI, ring.UnitLoadMethod(Movement.Down("B")).Value);
    }

    [Fact]
    public void The_fan_is_answered_in_the_books_form()
    {
        var fan = Cases.Structure("trusses/energy-three-bar-fan-axial-load").InTermsOf(force: "P");
        var text = Render.Text(fan.ForceMethod().Show(exact: true));

        Assert.Contains("80P/253", text);
        Assert.Contains("125P/253", text);
    }

    [Fact]
    public void A_bad_choice_is_refused_with_its_mechanism_or_its_count()
    {
        var portal = Structure.Plane(EI: 1).Portal(6, 4);
        var mechanism = Assert.Throws<LintelException>(() => Propped.ForceMethod(Release.Reaction("A", Freedom.Ux)));
        var motion = Assert.IsType<ReleasedMotion>(mechanism.Illustration).Motion;

        Assert.Contains("mechanism", mechanism.Message);
        Near.Equal([-1, -1], [motion.Displacements["A"].Ux, motion.Displacements["B"].Ux]);
        Displays.AssertSound(mechanism);
        Assert.Contains("remain: 2", Refusal(() => portal.ForceMethod(Release.Hinge("B"))));
        Assert.Contains("free 4 forces", Refusal(() => portal.ForceMethod(Release.Cut("BC", 3), Release.Hinge("A"))));
    }

    [Fact]
    public void A_mechanism_opens_its_cut_bar_and_has_pins_only_at_its_joints()
    {
        var girder = Structure.Plane(EA: 1).PrattTruss(3, panelLength: 4, height: 3).Bars("L1-U2").Roller("L2");
        var refusal = Assert.Throws<LintelException>(() =>
            girder.ForceMethod(Release.Reaction("L2"), Release.Bar("L0U1"))
        );
        var shapes = Displays.Figures(Render.Views.Document(refusal, new DisplayOptions())).Single().Picture.Shapes;

        Assert.Equal(girder.NodeNames.Count, shapes.Count(shape => shape is { Radius: > 0, Pen.Ink: Ink.Purple }));
        var gap = Assert.Single(shapes, shape => shape is { Pen.Ink: Ink.Paper, Points.Count: 2 });
        Assert.True((gap.Points[1] - gap.Points[0]).Length > 10);
    }

    [Fact]
    public void A_trial_redundant_leaves_a_gap()
    {
        var trial = (ForceTrialStep)Propped.ForceMethod().Trial(10);

        Near.Equal([-900, -900], [trial.Gap.Value, trial.Solution.Displacements["B"].Uy]);
    }

    [Theory]
    [MemberData(nameof(Published))]
    public void A_published_problem_is_worked(string name)
    {
        var working = Cases.Structure(name).ForceMethod();
        var steps = Render.Row(
            working.Primary,
            working.States,
            working.Coefficients,
            working.Equations,
            working.Superposition
        );

        Displays.AssertSound(steps);
        Assert.Contains("✓ The gaps are closed", Render.Text(working.Check));
    }

    [Theory]
    [InlineData("trusses/resmat-1-3-warren-truss-load-down")]
    [InlineData("trusses/energy-king-post-truss")]
    [InlineData("trusses/hibbeler-truss-inclined-roller")]
    [InlineData("trusses/hibbeler-two-bar-truss")]
    public void The_method_of_joints_gives_the_stiffness_answer(string name)
    {
        var truss = Cases.Structure(name);
        var joints = truss.MethodOfJoints();

        Near.Equal(
            truss.MemberNames.Select(bar => truss.Solve().Axial[bar].Start),
            truss.MemberNames.Select(bar => joints[bar])
        );
        Assert.Empty(joints.Walk.Simultaneous);
        Displays.AssertSound(joints);
    }

    [Fact]
    public void A_section_through_a_Pratt_truss_gives_moment_over_depth_and_shear()
    {
        var truss = Structure.Plane().PrattTruss(4, 4, 3).NodeLoad("L2", fy: -12);
        var cut = truss.MethodOfSections("U1U2, U1L2, L1L2");

        Near.Equal([-16, 10, 8], [cut["U1U2"], cut["U1L2"], cut["L1L2"]]);
        Assert.Equal(
            ["L1U1", "L2U2", "L3U3"],
            truss.MethodOfJoints().Walk.ZeroBars.Select(zero => zero.Bar.Name).Order()
        );
        Assert.Contains("does not divide", Refusal(() => truss.MethodOfSections("U1U2, L1L2")));
        Displays.AssertSound(cut);
    }

    [Fact]
    public void A_determinate_frame_is_solved_by_equilibrium()
    {
        var threeHinged = Structure.Plane(EI: 1).Portal(6, 4).Pinned("A", "D").Hinge("C").NodeLoad("B", fx: 3);
        var text = Render.Text(threeHinged.ForceMethod());

        Assert.Contains("statically determinate", text);
        Assert.Contains("6 R_Dy - 3·4 = 0", text);
        Assert.Contains("4 R_Dx = 0", text);
    }

    [Fact]
    public void A_working_and_a_release_print_as_text()
    {
        Assert.StartsWith("Force method: X_1 = 22.5", Propped.ForceMethod().ToString());
        Assert.Equal("Force method: statically determinate", Propped.Pinned("A").ForceMethod().ToString());
        Assert.Equal("Release: a hinge in AB at 2.5", Release.Hinge("AB", 2.5).ToString());
    }

    private static string Refusal(Func<object> ask) => Assert.Throws<LintelException>(ask).Message;

    /// <summary>Releases drawn at random, each kept if the structure stays firmly stable.</summary>
    private static Release[] RandomReleases(Structure structure, Random random)
    {
        var skeleton = new Skeleton(structure.Model);
        var equations = new Elimination(skeleton.ForceCount);
        foreach (var freedom in PrimaryStructure.FreeFreedoms(skeleton))
            equations.Add(skeleton.Equilibrium[freedom]);
        var chosen = new List<Release>();
        while (equations.Nullity > 0)
        {
            var release = RandomRelease(skeleton, random);
            var row = release.Resolve(skeleton).Single().Row(skeleton);
            var isFirm = equations.Reduce(row).Values.Any(value => Math.Abs(value) > 0.02);
            if (isFirm && equations.Add(row))
                chosen.Add(release);
        }
        return [.. chosen];
    }

    private static Release RandomRelease(Skeleton skeleton, Random random)
    {
        var member = random.Pick(skeleton.Elements);
        var support = random.Pick(skeleton.Model.Supports.Items);
        if (random.Next(3) == 0)
        {
            var held = Enumerable.Range(0, 6).Where(support.Holds).ToList();
            return Release.Reaction(support.Node, Component.Flag(random.Pick(held)));
        }
        return member.IsBeam ? Release.Hinge(member.Name, random.Between(0, member.Length)) : Release.Bar(member.Name);
    }
}
