using System.Collections.Concurrent;

namespace Lintel.ForceMethod;

/// <summary>
/// The primary structure under the loads (E0) and under each unit redundant (E1, E2 ...), and the gaps δ that they
/// open. States and redundants go by the numbers that are printed, so the first redundant is 1.
/// </summary>
internal sealed class CanonicalStates
{
    /// <summary>The most redundants whose states are all set out. Of more, only the first few are.</summary>
    public const int MostSetOut = 6;

    private const int FirstFew = 2;

    private readonly ConcurrentDictionary<(int Release, int State), WorkColumn> gaps = new();
    private readonly List<WorkState> states;

    /// <summary>
    /// Finds state 0, the primary structure under the loads, and state i under a unit of redundant i. Where there are
    /// many, only the first few go in the printed table of forces.
    /// </summary>
    public CanonicalStates(ForceSolver solver, Loading loading)
    {
        Primary = solver.Primary;
        Structure = new ReleasedStructure(Skeleton, Primary.Redundants);
        states = [WorkState.Numbered(Primary.State(loading), 0, Quantity.Ratio)];
        foreach (var number in Numbers)
            states.Add(WorkState.Numbered(solver.UnitStates[number - 1], number, Redundant(number).Quantity));
        SetOutCount = Count <= MostSetOut ? Count : FirstFew;
        Sheet = new WorkSheet(states.GetRange(0, SetOutCount + 1));
    }

    public PrimaryStructure Primary { get; }

    public ReleasedStructure Structure { get; }

    public Skeleton Skeleton => Primary.Skeleton;

    public Loading Loading => states[0].Forces.Loading;

    /// <summary>How many redundants there are.</summary>
    public int Count => Primary.Redundants.Count;

    /// <summary>1, 2 ... for the redundants.</summary>
    public IEnumerable<int> Numbers => Enumerable.Range(1, Count);

    /// <summary>How many of the unit states are on the <see cref="Sheet"/>, after E0.</summary>
    public int SetOutCount { get; }

    /// <summary>The table of member forces, for E0 and the unit states that are set out.</summary>
    public WorkSheet Sheet { get; }

    public WorkState this[int number] => states[number];

    public Redundant Redundant(int number) => Primary.Redundants[number - 1];

    /// <summary>Xᵢ, before its value is known.</summary>
    public Unknown Unknown(int number) => new(new Symbol("X").Sub(number), Redundant(number).Quantity);

    /// <summary>δᵢⱼ: the gap that state j opens at release i, which is the work of Eᵢ through Eⱼ.</summary>
    public WorkColumn Gap(int i, int j)
    {
        // By Maxwell's theorem δᵢⱼ is δⱼᵢ, so only one of the two is worked.
        if (j > 0 && j < i)
            return Gap(j, i);
        return gaps.GetOrAdd((i, j), _ => WorkOutGap(i, j));
    }

    /// <summary>δᵢⱼ as one named value. With j = 0 it is the gap under the loads.</summary>
    public Named Delta(int i, int j) => Gap(i, j).Sum.Total;

    /// <summary>δᵢⱼ from the sheet's formulas if both states are on it, and else by numerical integration.</summary>
    private WorkColumn WorkOutGap(int i, int j)
    {
        var separator = i > 9 || j > 9 ? "," : "";
        var symbol = new Symbol("δ").Sub(FormattableString.Invariant($"{i}{separator}{j}"));
        if (Math.Max(i, j) <= SetOutCount)
            return Sheet.Column(symbol, states[i], states[j]);
        return new WorkColumn(states[i], states[j], WorkSum.ByQuadrature(symbol, states[i], states[j]));
    }
}
