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
        var structure = Mirrored(seed);
        var working = structure.Symmetry();

        Near.Same(structure.Solve(), working.Solution);
        Near.Same(
            working.Symmetric.Solve(),
            Structure.FromJson(working.Symmetric.ToJson()).ForceMethod().Solution,
            1e-7
        );
    }

    [Theory]
    [MemberData(nameof(Published))]
    public void A_published_problem_is_halved(string name)
    {
        var (structure, working) = (Cases.Structure(name), Cases.Structure(name).Symmetry());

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
        static string Refusal(Structure structure) =>
            Assert.Throws<LintelException>(() => structure.Symmetry()).Message;

        Assert.Contains("line x = 3, but the support at 'A'", Refusal(Portal.Pinned("D")));
        Assert.Contains("'AB' and 'CD' differ in stiffness", Refusal(Portal.Without("CD").Beams("C-D", EI: 2)));
        Assert.Contains("jointed differently", Refusal(Portal.Hinge("B")));
        Assert.Contains("has no mirror image", Refusal(Portal.Bars("A-C", EA: 1)));
    }

    [Fact]
    public void A_column_is_a_spring_of_3EI_over_L_cubed() =>
        Near.Equal(
            3 * 50 / 64.0,
            Structure
                .Plane(EI: 50)
                .Nodes(("A", 0, 0), ("B", 0, 4))
                .Beams("A-B")
                .Fixed("A")
                .EquivalentSpring(Movement.Of("B", Freedom.Ux))
                .Stiffness
        );

    /// <summary>A symmetric frame with something of every kind on or across its mirror, turned to any direction and loaded at random.</summary>
    private static Structure Mirrored(int seed)
    {
        for (var random = new Random(seed); ; )
        {
            var degrees = seed % 2 == 0 ? 0 : random.Between(0, 360);
            (string, double, double) At(string name, double x, double y) =>
                Axes.Along(Vec.Heading(degrees)).ToGlobal(new Vec(x, y)) is var point
                    ? (name, point.X + 3, point.Y - 7)
                    : default;
            var (foot, knee, top) = (random.Between(3, 5), random.Between(3, 5), random.Between(7, 8));
            var frame = Structure
                .Plane()
                .Material("default", 2e8, 0.3, alpha: 1e-5, weight: 78)
                .Section("default", A: 5e-3, I: 1e-4, As: 2e-3)
                .AxiallyRigid(random.Next(3) == 0)
                .Nodes(At("A", -foot, 0), At("Z", foot, 0), At("B", -knee, 4), At("Y", knee, 4), At("C", 0, top))
                .Beams(random.Next(2) == 0 ? "A-B, Y-Z" : "A-B, Z-Y")
                .Beams("B-C-Y", EI: 3e4);
            frame = random.Next(5) switch
            {
                0 => frame.Beams("Y-B"),
                1 => frame.Bars("B-Y"),
                2 => frame.Bars("A-Y, B-Z"),
                3 => frame.Springs("B-Y", 4e3),
                _ => frame.Beams("B-Y").Curved("BY", degrees: 50),
            };
            frame = random.Next(5) switch
            {
                0 => frame.HingedEnd("BC", "C"),
                1 => frame.Curved("BC, CY", degrees: 40),
                2 => frame.Tapered("BC", 2, 1).Tapered("CY", 1, 2),
                3 => frame.WithShear("BC, CY"),
                _ => frame,
            };
            frame = random.Next(4) switch
            {
                0 => frame.Support("A", Freedom.Ux | Freedom.Uy, degrees).Roller("Z", degrees),
                1 => frame.Fixed("A", "Z"),
                2 => frame
                    .Roller("A", degrees + 20)
                    .Roller("Z", degrees - 20)
                    .Support("C", Freedom.None, degrees)
                    .SpringSupport("C", Freedom.Ux | Freedom.Uy, 5e3),
                _ => frame.Pinned("A", "Z").Nodes(At("K", 0, top + 3)).Beams("C-K").Pinned("K"),
            };
            var loaded = RandomStructures.Loaded(random, random.Next(3) == 0 ? frame.SelfWeight() : frame);
            if (degrees != 0)
                loaded = new Structure(
                    loaded.Model.WithLoads(
                        loaded.Model.Loads.Items.Where(load =>
                            load is not DistributedLoad { IsProjected: true } spread
                            || loaded.Model.Member(spread.Member).Arc == 0
                        )
                    )
                );
            if (
                RandomStructures.IsSolvable(loaded)
                && (frame.Model.Nodes["K"] is null || frame.Model.Member("BC").EndSpring is null)
            )
                return loaded;
        }
    }
}
