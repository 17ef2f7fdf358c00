namespace Lintel.Results;

/// <summary>The elastic curve of a solved structure.</summary>
internal sealed class DeflectedShapeStep(Solution solution) : Step(solution.Notation)
{
    public Solution Solution { get; } = solution;
}

/// <summary>The axial force in each member.</summary>
internal sealed class SolvedBarForcesStep(ForceState state) : Step(state.Notation)
{
    public ForceState State { get; } = state;
}

/// <summary>A solved structure, to be seen from any side.</summary>
internal sealed class Solution3DStep(Solution solution) : Step(solution.Notation)
{
    public Solution Solution { get; } = solution;
}

/// <summary>The check that the reactions balance the loads.</summary>
internal sealed class OverallEquilibriumStep(ForceState state) : Step(state.Notation)
{
    public OverallEquilibrium Equilibrium => state.OverallEquilibrium;
}

/// <summary>A member cut free.</summary>
internal sealed class MemberFreeBodyStep(Solution solution, int member) : Step(solution.Notation)
{
    public Solution Solution { get; } = solution;

    public int Member { get; } = member;
}

/// <summary>A joint cut free.</summary>
internal sealed class JointFreeBodyStep(FreeJoint joint) : Step(joint.State.Notation)
{
    public FreeJoint Joint { get; } = joint;
}
