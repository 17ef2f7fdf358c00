namespace Lintel;

/// <summary>A symmetric structure solved by halves, or by quarters where it has two mirrors at right angles.</summary>
public sealed class SymmetryWorking : IWorking
{
    private readonly List<MirrorSplit> mirrors;

    /// <summary>Each half held against a second mirror, or none where there is no such mirror.</summary>
    private readonly List<MirrorSplit> quarterSplits;
    private readonly Solution symmetric;
    private readonly Solution antisymmetric;

    /// <param name="axis">Which of the structure's mirrors to use, counted from 1.</param>
    internal SymmetryWorking(Model model, int axis = 1)
    {
        model.RequirePlainJoints();
        mirrors = MirrorSplit.Find(new Skeleton(model));
        if (axis < 1 || axis > mirrors.Count)
            throw new LintelException("mirror.noAxis", axis, mirrors.Count);
        Split = mirrors[axis - 1];

        // Rigid members that cannot follow what is imposed are refused here, by the names that they have in the whole.
        Split.Whole.Constraints.ImposedDisplacements(Split.Loading);

        quarterSplits = SplitAgain();
        symmetric = SolveHalf(0);
        antisymmetric = SolveHalf(1);
        Solution = new Recombination(Split, symmetric, antisymmetric).Solution();
    }

    /// <summary>The answer for the whole structure, put together from its parts.</summary>
    public Solution Solution { get; }

    /// <summary>The half under the symmetric part of the loads: an ordinary structure, for any method.</summary>
    public Structure Symmetric => new(Split.Halves[0].Model);

    /// <summary>The half under the antisymmetric part of the loads.</summary>
    public Structure Antisymmetric => new(Split.Halves[1].Model);

    /// <summary>
    /// With a second mirror, the four quarters: the symmetric half's symmetric and antisymmetric parts, and then the
    /// antisymmetric half's. Otherwise none.
    /// </summary>
    public IReadOnlyList<Structure> Quarters =>
        [.. quarterSplits.SelectMany(split => split.Halves).Select(quarter => new Structure(quarter.Model))];

    /// <summary>The mirror, drawn on the structure.</summary>
    public Step Axis => new MirrorStep(Split, mirrors);

    /// <summary>The symmetric and antisymmetric parts of the loads, side by side.</summary>
    public Step Loads => new SplitLoadsStep(Split);

    /// <summary>The two halves with their supports on the mirror, and any quarters.</summary>
    public Step Halves => new HalvesStep(Split, quarterSplits);

    /// <summary>The unknowns that are saved, and which results are even and which odd.</summary>
    public Step Savings => new SymmetrySavingsStep(new HalvesStep(Split, quarterSplits));

    /// <summary>The forces in each half.</summary>
    public Step HalfSolutions =>
        new SolvedHalvesStep(symmetric, antisymmetric, Split.Whole.Model, isByQuarters: quarterSplits.Count > 0);

    /// <summary>The whole, recombined.</summary>
    public Step Results => new RecombinedStep(Solution);

    /// <summary>The equilibrium of the whole.</summary>
    public Step Check => new RecombinedCheckStep(Solution.State);

    internal MirrorSplit Split { get; }

    Notation IWorking.Notation => Split.Notation;

    IEnumerable<Step> IWorking.Steps => [Axis, Loads, Halves, Savings, HalfSolutions, Results, Check];

    /// <summary>The mirror in one line.</summary>
    public override string ToString()
    {
        var parts = quarterSplits.Count > 0 ? "solved by quarters" : "solved by halves";
        return Summary.Of($"Symmetry about {Split.Mirror.Describe(Split.Whole.Kind)}", parts);
    }

    /// <summary>Whether each load has an image that a model can hold. If not, a half is solved as it is.</summary>
    private static bool CanSplitLoads(MirrorSplit split)
    {
        try
        {
            _ = split.Halves;
            return true;
        }
        catch (LintelException refusal) when (refusal.Reason.Key == "mirror.cannotSplit")
        {
            return false;
        }
    }

    /// <summary>
    /// Splits each half about a second mirror, square to the first; empty if there is none that suits both.
    /// </summary>
    private List<MirrorSplit> SplitAgain()
    {
        var square = mirrors.Find(other => Math.Abs(other.Mirror.Normal.Dot(Split.Mirror.Normal)) < Tolerance.Typed);
        if (square is null)
            return [];
        var splits = Split
            .Halves.Select(half => new MirrorSplit(new Skeleton(half.Model), square.Mirror, halved: Split.Whole.Model))
            .ToList();
        return splits.TrueForAll(split => split.Faults.Count == 0 && CanSplitLoads(split)) ? splits : [];
    }

    /// <summary>Solves the symmetric (0) or antisymmetric (1) half, from its quarters if it has any.</summary>
    private Solution SolveHalf(int half)
    {
        if (quarterSplits.Count == 0)
            return StiffnessSolver.Solve(Split.Halves[half].Model);
        var again = quarterSplits[half];
        var quarters = Array.ConvertAll(again.Halves, quarter => StiffnessSolver.Solve(quarter.Model));
        return new Recombination(again, quarters[0], quarters[1]).Solution();
    }
}
