namespace Lintel.Tests;

/// <summary>What must hold for any structure.</summary>
public class PropertyTests
{
    public static TheoryData<int> Seeds => RandomStructures.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Loads_and_reactions_balance(int seed)
    {
        var state = Any(seed).Solve().State;

        Near.Equal(
            Enumerable.Range(0, 6).Select(i => state.TotalLoad()[i]),
            Enumerable.Range(0, 6).Select(i => -state.TotalReaction()[i]),
            1e-9
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_elastic_curve_meets_its_nodes(int seed)
    {
        var solution = Any(seed).Solve();
        var scale = solution.Freedoms.Max(Math.Abs);

        foreach (var (index, element) in solution.Skeleton.Elements.Index())
        foreach (var start in (bool[])[true, false])
        {
            var gap = solution.Curve(index).At(start ? 0 : element.Length) - solution.Movement(element.NodeAt(start));
            Near.Equal(0, gap.Linear.Length, 1e-8, scale);
            if (element.IsBeam && element.Member.SpringAt(start) is null)
                Near.Equal(0, gap.Angular.Z, 1e-8, scale);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Displacements_are_reciprocal_and_work_equals_energy(int seed)
    {
        var structure = Any(seed).Unloaded();
        var (a, b) = (structure.NodeNames[^1], structure.NodeNames[^2]);
        var (first, second) = (structure.NodeLoad(a, fx: 1).Solve(), structure.NodeLoad(b, fy: 1).Solve());

        Near.Equal(first.Displacements[b].Uy, second.Displacements[a].Ux, 1e-9, first.Freedoms.Max(Math.Abs));
        Near.Equal(first.Displacements[a].Ux / 2, first.Energy, 1e-9, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_printed_equations_are_satisfied_by_the_solution(int seed)
    {
        var working = Any(seed).StiffnessMethod();
        var (matrix, loads) = working.ReducedSystem();
        var unknowns = working.Skeleton.Constraints.Independent;

        Near.Equal(
            loads,
            loads.Select(
                (_, i) => unknowns.Select((freedom, j) => matrix[i, j] * working.Solution.Freedoms[freedom]).Sum()
            ),
            1e-8
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_saved_file_opens_whole(int seed)
    {
        var structure = Any(seed);
        var again = Structure.FromJson(structure.ToJson());

        Assert.Equal(structure.ToJson(), again.ToJson());
        Near.Same(structure.Solve(), again.Solve(), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Turning_moving_and_reordering_a_model_changes_no_internal_force(int seed)
    {
        var given = Any(seed).Model;
        var model = given.WithLoads(
            given.Loads.Items.Select(load =>
                load is DistributedLoad spread ? spread with { Direction = Direction.LocalY } : load
            )
        );
        var turn = Axes.Along(Vec.Heading(37 * seed));
        var turned = model
            .Nodes.Items.Reverse()
            .Aggregate(model with { Nodes = new() }, (all, node) =>
                all.With(node with { At = turn.ToGlobal(node.At) + new Vec(100, -40) })
            );
        turned = model
            .Supports.Items.Aggregate(turned, (all, support) =>
                all.With(support with { Angle = support.Angle + 37 * seed })
            )
            .WithLoads(
                model.Loads.Items.Select(load =>
                    load switch
                    {
                        NodeLoad onNode => onNode with { Force = turn.ToGlobal(onNode.Force) },
                        PointLoad { Local: false } point => point with { Force = turn.ToGlobal(point.Force) },
                        _ => load,
                    }
                )
            );

        var (before, after) = (new Structure(model).Solve(), new Structure(turned).Solve());
        Near.Equal(
            Near.Samples(before.Axial).Concat(Near.Samples(before.Moment)),
            Near.Samples(after.Axial).Concat(Near.Samples(after.Moment)),
            1e-8
        );
        Near.Equal(Near.Samples(before.Deflection), Near.Samples(after.Deflection), 1e-8);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e3)]
    [InlineData(1e9)]
    public void The_unit_of_length_changes_nothing(double unit)
    {
        Structure Gable(double u) =>
            Structure
                .Plane(EI: 2e4 * u * u)
                .Nodes(("A", 0, 0), ("B", 0, 4 * u), ("C", 5 * u, 6 * u), ("D", 10 * u, 4 * u), ("E", 10 * u, 0))
                .Beams("A-B-C-D-E")
                .Hinge("C")
                .Bars("B-D", EA: 1e4)
                .Pinned("A", "E")
                .DistributedLoad("BC", -8 / u)
                .NodeLoad("B", fx: 5);

        Near.Equal(
            Near.Samples(Gable(1).Solve().Moment),
            Near.Samples(Gable(unit).Solve().Moment).Select(moment => moment / unit)
        );
        Assert.False(Gable(unit).Hinge("B", "D").Classify().IsStable);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rigid_members_are_the_limit_of_stiff_ones(int seed)
    {
        var model = RandomStructures.Frame(seed, exotic: false).Model;
        model = model.WithLoads(model.Loads.Items.Where(load => !load.IsImposed));
        var beams = model
            .Members.Items.Where(member => member.Type == MemberType.Beam)
            .Select(member => model.SectionOf(member));
        var stiff = beams.Aggregate(model with { AxiallyRigid = false }, (all, section) =>
            all.With(section with { A = section.A * 1e7 })
        );

        Near.Same(new Structure(model).AxiallyRigid().Solve(), new Structure(stiff).Solve(), 1e-5);
    }

    private static Structure Any(int seed) =>
        seed % 4 == 0 ? RandomStructures.Truss(seed) : RandomStructures.Frame(seed);
}
