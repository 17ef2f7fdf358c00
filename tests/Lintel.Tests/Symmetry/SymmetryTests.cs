namespace Lintel.Tests;

public class SymmetryTests
{
    private static readonly Structure Portal = Structure.Plane(EI: 1).Portal(6, 4);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(80);

    public static TheoryData<string> Published => Cases.SolvedBy("symmetry");

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_halves_recombine_into_the_whole(int seed)
    {
        var structure = MirroredFrames.Loaded(seed);
        var working = structure.Symmetry();
        var savedHalf = Structure.FromJson(working.Symmetric.ToJson());

        Near.Same(structure.Solve(), working.Solution);
        Near.Same(working.Symmetric.Solve(), savedHalf.ForceMethod().Solution, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Published))]
    public void A_published_problem_is_halved(string name)
    {
        var structure = Cases.Structure(name);
        var working = structure.Symmetry();

        Near.Same(structure.Solve(), working.Solution);
        Displays.AssertSound(Render.Row(working.Axis, working.Loads, working.Halves, working.Savings));
    }

    [Fact]
    public void Each_half_of_a_portal_has_the_books_support_and_loads()
    {
        var working = Portal.NodeLoad("B", fx: 10).Symmetry();

        Assert.Equal(Freedom.Ux | Freedom.Rz, working.Symmetric.Model.Supports["M"].Fixed);
        Assert.Equal(Freedom.Uy, working.Antisymmetric.Model.Supports["M"].Fixed);
        Assert.Equal(
            new Vec(5, 0),
            Assert.IsType<NodeLoad>(Assert.Single(working.Antisymmetric.Model.Loads.Items)).Force.Linear
        );
        Assert.Equal((2, 1), (working.Symmetric.Classify().Static, working.Antisymmetric.Classify().Static));
    }

    [Fact]
    public void A_box_on_a_pin_and_a_roller_is_solved_by_quarters()
    {
        var box = Portal
            .Beams("D-A")
            .Pinned("A")
            .Roller("D")
            .DistributedLoad("BC", -3)
            .NodeLoad("B", fx: 5)
            .Settlement("D", uy: 0);
        var working = Portal
            .Beams("D-A")
            .Pinned("A", "B", "C", "D")
            .AxiallyRigid()
            .PointLoad("AB", 1, fx: 4)
            .Symmetry();

        Near.Same(box.Solve(), box.Symmetry().Solution);
        Assert.Equal(4, working.Quarters.Count);
        Near.Same(new Structure(working.Split.Whole.Model).Solve(), working.Solution);
    }

    [Fact]
    public void A_node_on_one_side_only_does_not_spoil_symmetry()
    {
        var frame = Portal.Without("BC").Nodes(("P", 2, 4)).Beams("B-P, C-P").NodeLoad("P", fy: -9, mz: 2);

        Near.Same(frame.Solve(), frame.Symmetry().Solution);
    }

    [Fact]
    public void What_breaks_the_symmetry_is_named()
    {
        Assert.Contains("line x = 3, but the support at 'A'", Refusal(Portal.Pinned("D")));
        Assert.Contains("'AB' and 'CD' differ in stiffness", Refusal(Portal.Without("CD").Beams("C-D", EI: 2)));
        Assert.Contains("jointed differently", Refusal(Portal.Hinge("B")));
        Assert.Contains("has no mirror image", Refusal(Portal.Bars("A-C", EA: 1)));
    }

    [Fact]
    public void A_refusal_names_only_what_the_user_made()
    {
        var beam = Structure.Plane(EI: 1).ContinuousBeam(4, 6).Hinge("B").DistributedLoad("AB", -1);
        var noArea = Structure.Plane(EI: 1).Portal(6, 4).Without("BC").Bars("B-C");

        Assert.Contains("the joint at 'B' is not rigid, while member 'BC' is continuous", Refusal(beam));
        Assert.DoesNotMatch("'(PC|BM|MP|M|P)'", Refusal(beam));
        Assert.Contains("the two ends of member 'BC'", Refusal(Portal.HingedEnd("BC", "B").SemiRigidEnd("BC", "C", 2)));
        Assert.Contains("member 'BC' is stiffer on one side", Refusal(Portal.Tapered("BC", 2, 1)));
        Assert.Contains("'BC'", Refusal(noArea));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_unsymmetric_structure_is_refused_by_its_own_names(int seed)
    {
        var structure = seed % 2 == 0 ? RandomStructures.Frame(seed) : RandomStructures.Truss(seed);
        var quoted = System.Text.RegularExpressions.Regex.Matches(Refusal(structure), "'([^']+)'");

        Assert.All(quoted, name =>
            Assert.Contains(name.Groups[1].Value, structure.NodeNames.Concat(structure.MemberNames))
        );
    }

    [Fact]
    public void A_load_that_only_the_second_mirror_cannot_split_is_solved_by_halves()
    {
        var box = Portal
            .Beams("D-A")
            .Pinned("A", "B", "C", "D")
            .Material("default", E: 1, weight: 2)
            .Section("default", A: 3, I: 1)
            .Haunched("AB, CD", start: (1, 2), end: (1, 2), parabolic: true)
            .SelfWeight();

        Assert.Empty(box.Symmetry().Quarters);
        Near.Same(box.Solve(), box.Symmetry().Solution);
    }

    [Fact]
    public void A_quarters_new_node_does_not_take_a_name_from_the_other_half()
    {
        var box = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 0, 4), ("Q", 6, 4), ("R", 6, 0))
            .Beams("A-B-Q-R-A")
            .Pinned("A", "B", "Q", "R");

        Assert.Empty(box.Symmetry().Quarters[0].NodeNames.Intersect(["Q", "R"]));
    }

    [Fact]
    public void The_halves_solutions_carry_the_warnings_of_the_whole()
    {
        var limp = Structure.Plane(E: 50, A: 200, I: 1).Portal(6, 4).DistributedLoad("BC", -30);
        var text = Render.Text(limp.Symmetry().HalfSolutions);

        Assert.Contains(Assert.Single(limp.Warnings), System.Text.RegularExpressions.Regex.Replace(text, @"\s+", " "));
    }

    [Fact]
    public void A_column_is_a_spring_of_3EI_over_L_cubed()
    {
        var column = Structure.Plane(EI: 50).Nodes(("A", 0, 0), ("B", 0, 4)).Beams("A-B").Fixed("A");
        var spring = column.EquivalentSpring(Movement.Of("B", Freedom.Ux));

        Near.Equal(3 * 50 / 64.0, spring.Stiffness);
        Assert.StartsWith("Equivalent spring: k = 2.34375", spring.ToString());
    }

    [Fact]
    public void A_working_prints_as_text() =>
        Assert.Matches("^Symmetry about .*x = 3.*: solved by halves", Portal.Symmetry().ToString());

    private static string Refusal(Structure structure) =>
        Assert.Throws<LintelException>(() => structure.Symmetry()).Message;
}
