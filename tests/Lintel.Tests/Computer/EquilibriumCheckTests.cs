namespace Lintel.Tests;

/// <summary>The checks of a whole structure and of one joint, which must be able to fail.</summary>
public class EquilibriumCheckTests
{
    private static readonly Structure Portal = Structure.Plane(EI: 900, EA: 5e4).Portal(6, 4).NodeLoad("B", fx: 5);

    [Fact]
    public void A_solution_balances_as_a_whole_and_at_a_joint()
    {
        var state = Portal.Solve().State;
        var joint = state.Joint(state.Skeleton.NodeIndex("B"));

        Assert.True(state.OverallEquilibrium.Holds);
        Assert.All(joint.Components, component => Assert.Equal(0, joint.Total(joint.Forces(), component).Value));
    }

    [Fact]
    public void Members_that_carry_nothing_leave_the_load_unbalanced()
    {
        var solved = Portal.Solve().State;
        var idle = new ForceState(solved.Loading, new double[solved.Forces.Length]);
        var joint = idle.Joint(idle.Skeleton.NodeIndex("B"));

        Assert.False(idle.OverallEquilibrium.Holds);
        Near.Equal(5, idle.OverallEquilibrium.Balances[0].Residual.Value);
        Near.Equal(5, joint.Total(joint.Forces(), Component.X).Value);
    }
}
