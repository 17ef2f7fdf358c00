namespace Lintel.Tests;

public class ClassificationTests
{
    private static readonly Structure Portal = Structure.Plane(EI: 1).Portal(6, 4);

    [Fact]
    public void A_fixed_portal_has_three_redundant_reactions_and_three_unknowns()
    {
        var counted = Portal.Classify();

        Assert.Equal((3, 3, 0, 3), (counted.Static, counted.External, counted.Internal, counted.Kinematic));
        Assert.Equal(6, Portal.AxiallyRigid(false).Classify().Kinematic);
    }

    [Fact]
    public void A_closed_ring_is_indeterminate_inside()
    {
        var counted = Portal.Beams("D-A").Pinned("A").Roller("D").Classify();

        Assert.Equal((3, 0, 3), (counted.Static, counted.External, counted.Internal));
    }

    [Fact]
    public void A_three_hinged_frame_needs_its_fourth_reaction()
    {
        var counted = Portal.Pinned("A", "D").Hinge("B").Classify();

        Assert.Equal(
            (0, 0, 0, 1, -1),
            (counted.Static, counted.External, counted.Internal, counted.ExternalByCounting, counted.InternalByCounting)
        );
    }

    [Fact]
    public void Counting_misses_a_mechanism_beside_a_redundant_bar()
    {
        var counted = Structure.Plane().PrattTruss(4, 3, 3).Without("L2U3").Bars("L1-U2").Classify();

        Assert.Equal((0, 1, 1), (counted.StaticByCounting, counted.Static, counted.Mechanisms));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(1500)]
    public void The_truss_templates_are_determinate_at_any_size(int panels)
    {
        var empty = Structure.Plane(EA: 1);
        foreach (
            var truss in (Structure[])
                [empty.PrattTruss(panels, 3, 2), empty.HoweTruss(panels, 3, 2), empty.WarrenTruss(panels, 3, 2)]
        )
        {
            Assert.Equal((0, true), (truss.Classify().Static, truss.Classify().IsStable));
            Assert.Equal(1, truss.Without(truss.MemberNames[^1]).Classify().Mechanisms);
            Near.Equal(1.0 / panels, truss.NodeLoad("L1", fy: -1).Solve().Reactions[$"L{panels}"].Fy, 1e-8);
        }
    }

    [Fact]
    public void Pratt_diagonals_pull_and_Howe_diagonals_push()
    {
        Assert.True(Structure.Plane(EA: 1).PrattTruss(4, 3, 3).NodeLoad("L2", fy: -1).Solve().Axial["U1L2"].Start > 0);
        Assert.True(Structure.Plane(EA: 1).HoweTruss(4, 3, 3).NodeLoad("L2", fy: -1).Solve().Axial["L1U2"].Start < 0);
    }

    [Fact]
    public void A_mechanism_is_refused_with_its_motion_even_when_unloaded()
    {
        static string Refusal(Structure structure) => Assert.Throws<LintelException>(() => structure.Solve()).Message;

        Assert.Contains("slide along x", Refusal(Portal.Roller("A", "D")));
        Assert.Contains("turn about node A", Refusal(Portal.Pinned("A").Roller("D", 90)));
        Assert.Contains("node B along x, node C along x", Refusal(Portal.Pinned("A", "D").Hinge("B", "C")));
        Assert.Contains("Node 'Z' belongs to no member", Refusal(Portal.Nodes(("Z", 9, 9))));
    }
}
