namespace Lintel.Comparison;

/// <summary>One result that every method finds, such as M_AB.</summary>
internal sealed record ComparedResult(Symbol Symbol, Quantity Quantity, Func<Solution, double> ValueIn)
{
    public Term In(Solution solution) => new Number(ValueIn(solution), Quantity);
}

/// <summary>The results of a comparison by kind, how far the methods differ, and what rigid beams cost.</summary>
internal sealed class ComparedResults
{
    /// <summary>
    /// Differences are measured against the true results, but against no less than this share of those found.
    /// </summary>
    private const double LeastScale = 1e-3;

    private readonly MethodComparison comparison;
    private readonly int sense;

    /// <summary>Lists the results to compare, kind by kind, without any kind that is all zero.</summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    public ComparedResults(MethodComparison comparison, int sense)
    {
        this.comparison = comparison;
        this.sense = Skeleton.Kind == Kind.Plane ? sense : 1;
        IEnumerable<ComparedResult>[] kinds =
        [
            EndMoments(),
            BarForces(),
            Reactions(),
            Movements(Quantity.Displacement),
            Movements(Quantity.Rotation),
        ];
        Kinds = [.. kinds.Select(kind => kind.ToList()).Where(kind => kind.Exists(IsNotZero))];
    }

    /// <summary>End moments, bar forces, reactions, translations and rotations, but no kind that is all zero.</summary>
    public IReadOnlyList<List<ComparedResult>> Kinds { get; }

    /// <summary>The largest difference of any method from the stiffness method, as a percentage.</summary>
    public Term Disagreement => field ??= Percentage(comparison.Solved.SelectMany(DifferencesOf));

    public bool MethodsAgree => Disagreement.Value < 100 * Tolerance.Agreement;

    private Solution Reference => comparison.Reference;

    private Skeleton Skeleton => Reference.Skeleton;

    /// <summary>
    /// The few largest results of one kind that are not zero, in the order in which they were listed.
    /// </summary>
    public List<ComparedResult> Largest(List<ComparedResult> kind, int count)
    {
        var truth = comparison.Extensible ?? Reference;
        var notZero = kind.FindAll(IsNotZero);
        return [.. notZero.Intersect(notZero.OrderByDescending(result => Math.Abs(result.ValueIn(truth))).Take(count))];
    }

    /// <summary>
    /// The percentage by which taking beams as axially rigid changes a result, or null where either value is zero.
    /// </summary>
    /// <param name="extensible">The solution in which beams change their length.</param>
    public Term? AxialError(ComparedResult result, Solution extensible)
    {
        var rigid = result.In(Reference);
        var truth = result.In(extensible);
        if (rigid.Value == 0 || truth.Value == 0)
            return null;
        var error = rigid / truth - 1;
        return Math.Abs(error.Value) > Tolerance.Negligible ? 100 * error : 0;
    }

    /// <summary>
    /// The most that taking beams as axially rigid changes results of one quantity, as a percentage of the largest.
    /// </summary>
    /// <param name="extensible">The solution in which beams change their length.</param>
    public Term LargestAxialError(Quantity quantity, Solution extensible)
    {
        var kinds = Kinds.Where(kind => kind[0].Quantity == quantity);
        var error = Percentage(kinds.Select(kind => Difference(kind, Reference, extensible)));
        return error.Value > 100 * Tolerance.RoundOff ? error : 0;
    }

    /// <summary>The largest of some shares, as a percentage.</summary>
    private static Term Percentage(IEnumerable<Term> shares) => 100 * (shares.MaxBy(share => share.Value) ?? 0);

    /// <summary>
    /// The largest difference between two solutions in one kind of result, such as end moments, as a share of the
    /// largest true result of that kind, up to 1.
    /// </summary>
    private static Term Difference(List<ComparedResult> kind, Solution found, Solution truth)
    {
        // A small share of what was found keeps the divisor from vanishing where the true results are all zero.
        double Size(ComparedResult result) =>
            Math.Max(Math.Abs(result.ValueIn(truth)), LeastScale * Math.Abs(result.ValueIn(found)));
        var largest = new Number(kind.Max(Size), kind[0].Quantity);
        if (largest.Value == 0)
            return 0;
        var worst = kind.MaxBy(result => Math.Abs(result.ValueIn(found) - result.ValueIn(truth)))!;
        var share = new Absolute(worst.In(found) - worst.In(truth)) / largest;
        return share.Value < 1 ? share : 1;
    }

    /// <summary>How far one method is from the stiffness method, in each kind of result.</summary>
    private IEnumerable<Term> DifferencesOf(MethodAnswer answer) =>
        Kinds.Select(kind => Difference(kind, answer.Solution, Reference));

    private bool IsNotZero(ComparedResult result) =>
        result.ValueIn(Reference) != 0 || (comparison.Extensible is { } extensible && result.ValueIn(extensible) != 0);

    /// <summary>
    /// The moment on each end of each beam, positive in the chosen sense: counter-clockwise (1) or clockwise (-1).
    /// </summary>
    private IEnumerable<ComparedResult> EndMoments()
    {
        foreach (var (index, beam) in Skeleton.Elements.Index().Where(member => member.Item.IsBeam))
        {
            ComparedResult At(bool start) =>
                new(StandardSymbols.AtEnd("M", beam, start), Quantity.Moment, solution =>
                    sense * solution.State.EndForce(index, start).Angular.Z
                );
            yield return At(start: true);
            yield return At(start: false);
        }
    }

    private IEnumerable<ComparedResult> BarForces()
    {
        foreach (var (index, bar) in Skeleton.Elements.Index().Where(member => !member.Item.IsBeam))
        {
            double Tension(Solution solution) => solution.State.EndForce(index, start: false).Linear.X;
            yield return new ComparedResult(StandardSymbols.Tension(bar), Quantity.Force, Tension);
        }
    }

    private IEnumerable<ComparedResult> Reactions()
    {
        var forces = Skeleton.Kind.Components.Where(component => !Component.IsRotation(component)).Order().ToList();
        foreach (
            var node in Enumerable.Range(0, Skeleton.Nodes.Count).Where(node => Skeleton.Supports[node] is not null)
        )
        {
            foreach (var component in forces)
            {
                var symbol = StandardSymbols.Force(Skeleton.Kind, component, Skeleton.Nodes[node].Name, "R");
                yield return new ComparedResult(symbol, Quantity.Force, solution =>
                    solution.State.Reaction(node)[component]
                );
            }
        }
    }

    /// <summary>The translations or the rotations of the nodes.</summary>
    private IEnumerable<ComparedResult> Movements(Quantity quantity)
    {
        // Rotations are positive in the same sense as end moments: counter-clockwise (1) or clockwise (-1).
        var sign = quantity == Quantity.Rotation ? sense : 1;
        var components = Skeleton
            .Kind.Components.Where(along => Quantity.MovementAlong(along) == quantity)
            .Order()
            .ToList();
        foreach (var node in Enumerable.Range(0, Skeleton.Nodes.Count))
        {
            foreach (var component in components)
            {
                var symbol = StandardSymbols.Movement(Skeleton.Kind, component, Skeleton.Nodes[node].Name);
                double Movement(Solution solution) => sign * (solution.Displacements.At(node, component) ?? 0);
                yield return new ComparedResult(symbol, quantity, Movement);
            }
        }
    }
}
