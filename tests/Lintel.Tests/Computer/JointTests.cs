namespace Lintel.Tests;

/// <summary>Joints whose groups turn separately, and misfit and prestress in every end freedom.</summary>
public class JointTests
{
    private static readonly Structure Portal = Structure
        .Plane(EI: 900, EA: 5e4)
        .Portal(6, 4)
        .DistributedLoad("BC", -3)
        .NodeLoad("B", fx: 5);
    private static readonly Structure Clamped = Structure
        .Plane(EI: 900, EA: 5e4)
        .Nodes(("A", 0, 0), ("B", 3, 4))
        .Beams("A-B")
        .Fixed("A", "B");

    [Theory]
    [InlineData(0, false)]
    [InlineData(700, false)]
    [InlineData(700, true)]
    public void A_group_of_one_member_is_a_semi_rigid_end(double k, bool inextensible)
    {
        var portal = Portal.AxiallyRigid(inextensible).Settlement("D", uy: -0.01);
        var grouped = Structure.FromJson(portal.JointGroup("B", "B2", "BC", k).ToJson());
        var plain = portal.SemiRigidEnd("BC", "B", k);

        Near.Equal(Near.Samples(plain.Solve().Moment), Near.Samples(grouped.Solve().Moment), 1e-9);
        Near.Equal(Near.Samples(plain.Solve().Axial), Near.Samples(grouped.Solve().Axial), 1e-9);
        Near.Equal(plain.Solve().Slope["BC"].Start, grouped.Solve().Displacements["B2"].Rz, 1e-9);
        Near.Equal(plain.Solve().Energy, grouped.Solve().Energy, 1e-9);
        Near.Equal(plain.Buckle().Factors, grouped.Buckle().Factors, 1e-6);
        Assert.Equal(plain.Classify().Static, grouped.Classify().Static);
        Assert.Empty(grouped.Warnings);
    }

    [Fact]
    public void Scissors_pass_force_but_no_moment()
    {
        var cross = Structure
            .Plane(EI: 1)
            .Nodes(("A", -2, 0), ("O", 0, 0), ("B", 2, 0), ("C", 0, -2), ("D", 0, 2))
            .Beams("A-O-B, C-O-D")
            .Pinned("C")
            .Roller("A", "B")
            .NodeLoad("D", fx: 1);
        var scissors = cross.JointGroup("O", "P", "CO, OD");

        Assert.Contains("mechanism", Assert.Throws<LintelException>(() => scissors.Solve()).Message);
        var solution = scissors.Pinned("A").Solve();
        Near.Equal(
            [-2, 1, 0],
            [solution.Reactions["A"].Fx, solution.Reactions["C"].Fx, solution.Moment["AO"].End],
            1e-8
        );
        var sprung = scissors.JointSpring("O", "P", 8);
        Near.Equal(-0.5, sprung.Solve().Displacements["P"].Rz - sprung.Solve().Displacements["O"].Rz);
        Displays.AssertSound(
            Render.Row(sprung, sprung.Classify(), sprung.StiffnessMethod(), sprung.Solve().JointFreeBody("P"))
        );
        var refusal = Assert.Throws<LintelException>(() => Method.Named("force").Solve(sprung.Model));
        Assert.Contains("turn separately", refusal.Message);
    }

    [Theory]
    [InlineData("A")]
    [InlineData("B")]
    public void A_misfit_acts_as_the_opposite_settlement(string node)
    {
        var beam = Structure.Plane(EI: 900, EA: 5e4).ContinuousBeam(5).Fixed("A", "B");
        var misfit = beam.EndMisfit("AB", node, ux: 0.001, uy: 0.02, rz: -0.01).Solve();
        var settled = beam.Settlement(node, ux: -0.001, uy: -0.02, rz: 0.01).Solve();
        static IEnumerable<double> Forces(Solution solution) =>
            Near.Samples(solution.Moment).Concat(Near.Samples(solution.Axial));

        Near.Equal(Forces(settled), Forces(misfit));
    }

    [Theory]
    [InlineData("A")]
    [InlineData("B")]
    public void A_prestress_is_the_end_force_while_the_nodes_are_held(string node)
    {
        var force = Clamped
            .Tapered("AB", 1, 2)
            .SemiRigidEnd("AB", "A", 500)
            .EndPrestress("AB", node, fx: 7, fy: -2, mz: 3)
            .Solve()
            .State.EndForce(0, node == "A");

        Near.Equal([7, -2, 3], [force[Component.X], force[Component.Y], force[Component.Rz]]);
        Assert.Throws<LintelException>(() => Clamped.HingedEnd("AB", node).EndPrestress("AB", node, mz: 3));
    }
}
