namespace Lintel.ForceMethod;

/// <summary>The primary structure with one redundant at a trial value and the others at their true ones.</summary>
internal sealed class ForceTrial
{
    public ForceTrial(ForceWorking working, int redundant, double value)
    {
        (Working, Redundant, Value) = (
            working,
            redundant,
            double.IsFinite(value) ? value : throw new LintelException("release.trial")
        );
        var (skeleton, primary, loading, known) = (
            working.Skeleton,
            working.Solver.Primary,
            working.Solution.State.Loading,
            working.X
        );
        var forces = primary.State(loading, i => i == redundant ? value : known[i]).Forces;
        var (displacements, gaps) = primary.Movements([
            .. MatrixBlock
                .Multiply(skeleton.Flexibilities, forces)
                .Zip(loading.Gaps(loading.Settlements), (elastic, given) => elastic + given),
        ]);
        Gap = RoundOff.Clean(gaps[redundant], working.LoadTerms[redundant]);
        var opened = new Loading(
            skeleton,
            [
                .. loading.Loads,
                .. primary.Redundants.Select((other, i) => other.Opening(skeleton, -gaps[i])).OfType<Load>(),
            ]
        );
        Solution = new Solution(
            opened,
            [.. displacements.Zip(opened.Settlements, (moved, settled) => moved + settled)],
            forces
        );
    }

    public ForceWorking Working { get; }

    public int Redundant { get; }

    public double Value { get; }

    /// <summary>The movement at the release, in the redundant's sense.</summary>
    public double Gap { get; }

    /// <summary>The primary structure's forces and movements.</summary>
    public Solution Solution { get; }
}
