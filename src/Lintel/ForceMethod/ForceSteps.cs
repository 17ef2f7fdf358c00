namespace Lintel.ForceMethod;

/// <summary>The count that says how many redundants there are.</summary>
internal sealed class IndeterminacyStep(PrimaryStructure primary) : Step(primary.Skeleton.Model.Notation)
{
    public Classification Classification => field ??= new Classification(primary.Skeleton);

    public int RedundantCount => primary.Redundants.Count;
}

/// <summary>The reactions and member forces of a structure that needs no redundant.</summary>
internal sealed class DeterminateForcesStep(ForceState state) : Step(state.Skeleton.Model.Notation)
{
    public ForceState State { get; } = state;

    public SupportEquations Supports => field ??= new SupportEquations(State);
}

/// <summary>The primary structure, with its redundants.</summary>
internal sealed class PrimaryStructureStep(CanonicalStates states) : Step(states.Skeleton.Model.Notation)
{
    public CanonicalStates States { get; } = states;
}

/// <summary>The canonical states side by side.</summary>
internal sealed class CanonicalStatesStep(CanonicalStates states) : Step(states.Skeleton.Model.Notation)
{
    public CanonicalStates States { get; } = states;
}

/// <summary>One canonical state.</summary>
internal sealed class CanonicalStateStep(CanonicalStates states, int number) : Step(states.Skeleton.Model.Notation)
{
    public CanonicalStates States { get; } = states;

    /// <summary>0 for the loads, or a redundant's number.</summary>
    public int Number { get; } = number;
}

/// <summary>The virtual work that gives each δ of the states that are set out.</summary>
internal sealed class FlexibilityCoefficientsStep(CanonicalStates states) : Step(states.Skeleton.Model.Notation)
{
    public CanonicalStates States { get; } = states;

    /// <summary>δ₁₀, δ₂₀ ...</summary>
    public List<WorkColumn> LoadTerms => [.. SetOut.Select(i => States.Gap(i, 0))];

    /// <summary>δ₁₁, δ₁₂ ... δ₂₂ ...: the upper triangle of the matrix.</summary>
    public List<WorkColumn> Flexibilities =>
        [.. SetOut.SelectMany(i => SetOut.Where(j => j >= i).Select(j => States.Gap(i, j)))];

    private IEnumerable<int> SetOut => States.Numbers.Take(States.SetOutCount);
}

/// <summary>The compatibility equations and their solution.</summary>
internal sealed class CompatibilityEquationsStep(CompatibilityEquations equations)
    : Step(equations.States.Skeleton.Model.Notation)
{
    public CompatibilityEquations Equations { get; } = equations;
}

/// <summary>The final forces as a sum of the canonical states.</summary>
internal sealed class SuperposedStatesStep(CompatibilityEquations equations, ForceState final)
    : Step(final.Skeleton.Model.Notation)
{
    public CanonicalStates States => equations.States;

    public ForceState Final { get; } = final;

    /// <summary>Whether the states are few enough to have a column each.</summary>
    public bool IsSetOut => States.SetOutCount == States.Count;

    /// <summary>One for each internal force that deforms the structure.</summary>
    public IEnumerable<SuperpositionTable> Tables
    {
        get
        {
            var real = WorkState.Real(Final);
            var effects = Final.Skeleton.IsTruss ? [new Effect(Component.X)] : real.DeformingForces;
            return effects.Select(effect => new SuperpositionTable(equations, real, effect));
        }
    }
}

/// <summary>The reactions and diagrams that the force method ends in.</summary>
internal sealed class ForceResultsStep(Solution solution) : Step(solution.Skeleton.Model.Notation)
{
    public Solution Solution { get; } = solution;
}

/// <summary>The gap that the final forces open at one release, which must be zero.</summary>
/// <param name="Gap">The virtual work of that release's unit state through the final deformations, as a sum.</param>
/// <param name="PartCount">How many members and supports add something to that sum.</param>
/// <param name="Check">The comparison of the gap with zero.</param>
internal sealed record RemainingGap(Named Gap, int PartCount, Agreement Check);

/// <summary>The checks that the final forces are compatible and in equilibrium.</summary>
internal sealed class ClosedGapsStep(CanonicalStates states, ForceState final) : Step(final.Skeleton.Model.Notation)
{
    /// <summary>With more parts than this, a gap is written as the sums of its positive and negative ones.</summary>
    private const int MostParts = 6;

    public ForceState Final { get; } = final;

    public IReadOnlyList<RemainingGap> Gaps =>
        field ??= [.. states.Numbers.Take(CanonicalStates.MostSetOut).Select(GapAt)];

    /// <summary>δᵢ = Σ ∫ Mᵢ M/EI dx + ..., with the final forces M: what is still open at release i.</summary>
    private RemainingGap GapAt(int release)
    {
        var work = WorkSum.ByQuadrature(new Symbol("δ").Sub(release), states[release], WorkState.Real(Final));

        // Too many parts to write out are gathered by their sign.
        var groups = work.Parts.Count <= MostParts ? work.Parts.Select(part => part.Work) : BySign(work.Parts);
        var terms = groups.Select(group => new Evaluated(group, work.Total.Quantity));
        var gap = new Named(work.Total.Symbol, new Sum(terms), work.Total.Quantity);
        var scale = work.Size + states.Gap(release, 0).Sum.Size;
        return new RemainingGap(gap, work.Parts.Count, new Agreement(gap, 0, scale));
    }

    /// <summary>The sum of the positive parts, and the sum of the negative ones.</summary>
    private static IEnumerable<Term> BySign(IEnumerable<WorkPart> parts) =>
        parts.GroupBy(part => part.Value < 0, part => part.Work).Select(side => new Sum(side));
}
