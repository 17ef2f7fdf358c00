namespace Lintel.Tests;

public class SpaceTests
{
    public static TheoryData<int> Seeds => RandomStructures.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plane_frame_placed_anywhere_in_space_gives_the_plane_answers(int seed)
    {
        var random = new Random(seed);
        var given = RandomStructures.Frame(seed, exotic: false).Fixed("A0", "B0").Model;
        var plane = given.WithLoads(
            given
                .Loads.Items.Where(load => load is not Settlement)
                .Select(load => load is DistributedLoad spread ? spread with { Direction = Direction.LocalY } : load)
        );
        var (x, other) = (Random(random).Unit, Random(random));
        var turn = new Axes(x, x.Cross(other).Unit, x.Cross(x.Cross(other).Unit));

        var space = plane with { Kind = Kind.Space, Nodes = new(), Members = new(), Supports = new(), Loads = new() };
        space = plane.Nodes.Items.Aggregate(space, (model, node) =>
            model.With(node with { At = turn.ToGlobal(node.At) })
        );
        space = plane.Sections.Items.Aggregate(space, (model, section) =>
            model.With(section with { Iy = 3e-5, J = 2e-5 })
        );
        space = plane.Members.Items.Aggregate(space, (model, member) =>
        {
            var unrolled = new Skeleton(space.With(member)).Elements[0].Axes;
            return model.With(
                member with
                {
                    Roll = double.RadiansToDegrees(Math.Atan2(-turn.Z.Dot(unrolled.Y), turn.Z.Dot(unrolled.Z))),
                }
            );
        });
        var supports = plane
            .Nodes.Items.Select(node => plane.Supports[node.Name] ?? new Support(node.Name, Freedom.None))
            .Select(support =>
                support with
                {
                    Angle = 0,
                    Fixed = support.Fixed | Freedom.Uz,
                    Turned = new Axes(turn.ToGlobal(support.Axes.X), turn.ToGlobal(support.Axes.Y), turn.Z),
                }
            );
        space = supports
            .Aggregate(space, (model, support) => model.With(support))
            .WithLoads(
                plane.Loads.Items.Select(load =>
                    load switch
                    {
                        NodeLoad onNode => onNode with { Force = turn.ToGlobal(onNode.Force) },
                        PointLoad { Local: false } point => point with { Force = turn.ToGlobal(point.Force) },
                        _ => load,
                    }
                )
            );

        var (flat, solid) = (new Structure(plane).Solve(), Structure.FromJson(new Structure(space).ToJson()).Solve());
        Near.Equal(
            new[] { flat.Axial, flat.Shear, flat.Moment }.SelectMany(Near.Samples),
            new[] { solid.Axial, solid.Shear, solid.Moment }.SelectMany(Near.Samples),
            1e-8
        );
        Near.Equal(Near.Samples(flat.Deflection), Near.Samples(solid.Deflection), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_method_agrees_on_a_deck_or_a_frame(int seed)
    {
        var structure = Symmetric(seed);
        var solution = structure.Solve();
        var (member, node) = (structure.MemberNames[1], structure.NodeNames[^2]);

        Near.Same(solution, structure.ForceMethod().Solution);
        Near.Same(solution, structure.Symmetry().Solution);
        Near.Equal(
            solution.Displacements[node].Uy,
            -structure.UnitLoadMethod(Movement.Down(node)).Value,
            1e-8,
            solution.Freedoms.Max(Math.Abs)
        );
        var loaded = structure.Unloaded().NodeLoad(node, fy: -1).Solve();
        var surface = structure.InfluenceSurface(
            structure.Model.Member(member).Type == MemberType.Bar
                ? Response.Axial(member)
                : Response.Moment(member, 0.5)
        );
        var (index, element) = solution
            .Skeleton.Elements.Index()
            .First(entry => entry.Item.Member.From == node || entry.Item.Member.To == node);
        Near.Equal(
            element.IsBeam ? loaded.Moment[member].At(0.5) : loaded.Axial[member].Start,
            surface.At(structure.MemberNames[index], element.Member.From == node ? 0 : element.Length),
            1e-8,
            1
        );
    }

    [Fact]
    public void A_cantilever_bends_about_both_axes_and_twists_with_the_formats_signs()
    {
        var solution = Structure
            .Space(E: 100, nu: 0.25, A: 1, I: 3, Iy: 2, J: 5)
            .Nodes(("A", 0, 0, 0), ("B", 2, 0, 0))
            .Beams("A-B")
            .Fixed("A")
            .NodeLoad("B", fy: -6, fz: 4, mx: 10)
            .Solve();

        Near.Equal(
            [6, -12, -4, -8, 10],
            [
                solution.Shear.Start,
                solution.Moment.Start,
                solution.ShearZ.Start,
                solution.MomentY.Start,
                solution.Torque.Start,
            ]
        );
        Near.Equal(
            [-6 * 8 / 900.0, 4 * 8 / 600.0, 10 * 2 / 200.0],
            [solution.Displacements["B"].Uy, solution.Displacements["B"].Uz, solution.Displacements["B"].Rx]
        );
    }

    [Fact]
    public void A_rotation_that_nothing_resists_is_dropped_unless_it_is_loaded()
    {
        var beam = Structure
            .Grillage(EI: 1, GJ: 1)
            .Nodes(("A", 0, 0), ("B", 3, 4))
            .Beams("A-B")
            .Pinned("A", "B")
            .DistributedLoad("AB", -8);

        Near.Equal(25, beam.Solve().Moment.Max.Value);
        Near.Equal(0, 0.6 * beam.Solve().Displacements["A"].Rx + 0.8 * beam.Solve().Displacements["A"].Rz, 1e-12, 1);
        Assert.Contains(
            "nothing resists that rotation",
            Assert.Throws<LintelException>(() => beam.NodeLoad("B", mx: 1).Solve()).Message
        );
    }

    [Fact]
    public void A_bent_cantilever_with_no_torsional_stiffness_is_a_mechanism()
    {
        var bent = Structure
            .Grillage(EI: 1, GJ: 0)
            .Nodes(("A", 0, 0), ("B", 3, 0), ("C", 3, 2))
            .Beams("A-B-C")
            .Fixed("A");
        var refusal = Assert.Throws<LintelException>(() => bent.Solve());

        Assert.Contains("node C along y", refusal.Message);
        Displays.AssertSound(refusal);
    }

    [Fact]
    public void The_tower_is_determinate_and_its_view_holds_a_chart()
    {
        var tower = Structure.Space(EA: 1).Tower(3, 3, 4, topWidth: 2).NodeLoad("A3", fx: 5);

        Assert.Equal((true, 0), (tower.Classify().IsStable, tower.Classify().Static));
        Assert.All((object[])[tower.View3D, tower.Solve().View3D], view =>
            Assert.Contains("<lintel-chart", Render.Html(view))
        );
    }

    private static Vec Random(Random random) =>
        new(random.Between(-1, 1), random.Between(-1, 1), random.Between(-1, 1));

    /// <summary>A deck, a table-like frame or a crossed lattice, with a mirror in any vertical plane and loads of every type.</summary>
    private static Structure Symmetric(int seed)
    {
        var random = new Random(seed);
        var turn = Vec.Heading(seed % 2 == 0 ? 0 : random.Between(0, 180));
        var structure = (seed % 3) switch
        {
            0 => Structure
                .Grillage(EI: 3e4, GJ: random.Next(2) * 1e4)
                .Deck(12, 6, girders: 3, panels: 3, crossEI: 1e4)
                .SpringSupport("B1", Freedom.Uy, 2e3)
                .SpringSupport("B2", Freedom.Uy, 2e3),
            1 => Table(Structure.Space(E: 2e8, nu: 0.3, A: 5e-3, I: 1e-4, Iy: 1e-4, J: 5e-5))
                .Beams("A-E, B-F, C-G, D-H, E-F-G-H-E")
                .HingedEnd("FG", "F")
                .HingedEnd("FG", "G")
                .Bars("E-G, F-H"),
            _ => Table(Structure.Space(EA: 2e5))
                .Bars("A-E, B-F, C-G, D-H, E-F-G-H-E, A-F, B-E, B-G, C-F, C-H, D-G, D-E, A-H"),
        };
        var model = structure.Model;
        model = model.Nodes.Items.Aggregate(model with { Nodes = new() }, (all, node) =>
            all.With(
                node with
                {
                    At = new Vec(
                        turn.X * node.At.X - turn.Y * node.At.Z,
                        node.At.Y,
                        turn.Y * node.At.X + turn.X * node.At.Z
                    ),
                }
            )
        );
        model = model.With(model.Material(Model.Default) with { Alpha = 1e-5 });
        var (space, member) = (model.Kind == Kind.Space ? 1 : 0, structure.MemberNames[4]);
        structure = new Structure(model)
            .NodeLoad(structure.NodeNames[^2], fx: 4 * space, fy: -9, fz: -3 * space)
            .Settlement(structure.NodeNames[0], uy: -0.002)
            .Temperature(member, 20 * space, 30);
        return seed % 3 == 2
            ? structure.Misfit(member, 0.001)
            : structure
                .DistributedLoad(member, -3, to: -7, over: (0.5, 2))
                .PointLoad(member, 1, fy: -5, fz: 2 * space, mz: 6, local: true);
    }

    private static Structure Table(Structure empty) =>
        empty
            .Nodes(
                ("A", 0, 0, 0),
                ("B", 6, 0, 0),
                ("C", 6, 0, 4),
                ("D", 0, 0, 4),
                ("E", 1, 3, 0),
                ("F", 5, 3, 0),
                ("G", 5, 3, 4),
                ("H", 1, 3, 4)
            )
            .Fixed("A", "B", "C", "D");
}
