namespace Lintel;

/// <summary>A symmetric structure solved by halves, or by quarters where it has two mirrors at right angles.</summary>
public sealed class SymmetryWorking
{
    internal SymmetryWorking(Model model, int axis = 1)
    {
        model.RequirePlainJoints();
        Mirrors = MirrorSplit.Find(new Skeleton(model));
        Split =
            axis >= 1 && axis <= Mirrors.Count
                ? Mirrors[axis - 1]
                : throw new LintelException("mirror.noAxis", axis, Mirrors.Count);
        Split.Whole.Constraints.ImposedDisplacements(Split.Loading);
        var second = Mirrors.Find(other => Math.Abs(other.Mirror.Normal.Dot(Split.Mirror.Normal)) < 1e-6)?.Mirror;
        var again = Split
            .Halves.Select(half => second is null ? null : new MirrorSplit(new Skeleton(half.Model), second))
            .ToList();
        QuarterSplits = again.TrueForAll(split => split is { Faults.Count: 0 }) ? [.. again.OfType<MirrorSplit>()] : [];
        Solved =
            QuarterSplits.Count > 0
                ?
                [
                    .. QuarterSplits.Select(split =>
                        split.Recombine(
                            StiffnessSolver.Solve(split.Halves[0].Model),
                            StiffnessSolver.Solve(split.Halves[1].Model)
                        )
                    ),
                ]
                : [.. Split.Halves.Select(half => StiffnessSolver.Solve(half.Model))];
        Solution = Split.Recombine(Solved[0], Solved[1]);
    }

    /// <summary>The answer for the whole structure, put together from its parts.</summary>
    public Solution Solution { get; }

    /// <summary>The half under the symmetric part of the loads: an ordinary structure, which any method can work.</summary>
    public Structure Symmetric => new(Split.Halves[0].Model);

    /// <summary>The half under the antisymmetric part of the loads.</summary>
    public Structure Antisymmetric => new(Split.Halves[1].Model);

    /// <summary>
    /// With a second mirror, the four quarters: the symmetric half's symmetric and antisymmetric parts, and then the
    /// antisymmetric half's. Otherwise none.
    /// </summary>
    public IReadOnlyList<Structure> Quarters =>
        [.. QuarterSplits.SelectMany(split => split.Halves).Select(quarter => new Structure(quarter.Model))];

    /// <summary>The mirror, drawn on the structure.</summary>
    public Step Axis => new(this);

    /// <summary>The symmetric and antisymmetric parts of the loads, side by side.</summary>
    public Step Loads => new(this);

    /// <summary>The two halves with their supports on the mirror, and any quarters.</summary>
    public Step Halves => new(this);

    /// <summary>The unknowns that are saved, and which results are even and which odd.</summary>
    public Step Savings => new(this);

    /// <summary>The forces in each half.</summary>
    public Step HalfSolutions => new(this);

    /// <summary>The whole, recombined.</summary>
    public Step Results => new(this);

    /// <summary>The equilibrium of the whole.</summary>
    public Step Check => new(this);

    internal List<MirrorSplit> Mirrors { get; }

    internal MirrorSplit Split { get; }

    internal List<MirrorSplit> QuarterSplits { get; }

    /// <summary>The solutions of the two halves.</summary>
    internal Solution[] Solved { get; }
}
