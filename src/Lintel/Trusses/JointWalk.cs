namespace Lintel.Trusses;

/// <summary>A bar that carries nothing, and the joint that shows it.</summary>
/// <param name="IsOfPair">Whether that joint has only two bars and no load.</param>
internal sealed record ZeroBar(Element Bar, int Node, bool IsOfPair);

/// <summary>The equations of one joint along x and y, and the bars that they give.</summary>
internal sealed record BalancedJoint(int Node, IReadOnlyList<Equation> Equations, IReadOnlyList<Element> Found);

/// <summary>Goes through a truss from joint to joint, solving each once it has at most two unknown bars.</summary>
internal sealed class JointWalk
{
    private readonly Dictionary<Element, Named> tensions = [];
    private readonly List<ZeroBar> zeroBars = [];
    private readonly List<BalancedJoint> joints = [];

    public JointWalk(DeterminateTruss truss)
    {
        Truss = truss;
        FindZeroBars();
        BalanceJoints();

        // In a compound or complex truss no joint may be left with only two unknowns.
        Simultaneous = [.. Skeleton.Elements.Where(bar => !tensions.ContainsKey(bar))];
        foreach (var bar in Simultaneous)
            tensions[bar] = truss.TensionByStatics(bar);
    }

    public DeterminateTruss Truss { get; }

    public IReadOnlyList<ZeroBar> ZeroBars => zeroBars;

    /// <summary>The joints in the order that they were solved.</summary>
    public IReadOnlyList<BalancedJoint> Joints => joints;

    /// <summary>The bars that only several joints together can give.</summary>
    public IReadOnlyList<Element> Simultaneous { get; }

    private Skeleton Skeleton => Truss.Skeleton;

    public Named Tension(Element bar) => tensions[bar];

    /// <summary>ΣFx = 0 and ΣFy = 0 at a joint, with the values of the bars that are known so far.</summary>
    public Equation[] EquationsAt(int node) => [Balance(node, Component.X), Balance(node, Component.Y)];

    private static int FarEnd(Element bar, int node) => bar.Start == node ? bar.End : bar.Start;

    /// <summary>
    /// ΣF = 0 along one axis at a joint: each bar's tension times its cosine, plus the load and the reaction.
    /// </summary>
    private Equation Balance(int node, int axis)
    {
        var terms = new List<Term>();
        foreach (var bar in Truss.BarsAt(node))
        {
            var cosine = RoundOff.Clean(DeterminateTruss.Pull(bar, node)[axis], 1);
            Term tension = tensions.TryGetValue(bar, out var known) ? known : DeterminateTruss.UnknownTension(bar);
            terms.Add(new Multiple(new Number(cosine, Quantity.Ratio), tension));
        }
        terms.AddRange(Truss.AppliedAt(node).Select(force => new Number(force[axis], Quantity.Force)));
        return new Equation(Sum.OfNonZero(terms), 0);
    }

    private List<Element> UnknownBarsAt(int node) => [.. Truss.BarsAt(node).Where(bar => !tensions.ContainsKey(bar))];

    /// <summary>
    /// Finds the zero-force bars by inspection. A bar carries nothing if all the other forces at one of its joints lie
    /// on one line, and the bar does not.
    /// </summary>
    private void FindZeroBars()
    {
        var waiting = new Queue<int>(Enumerable.Range(0, Skeleton.Nodes.Count));
        while (waiting.TryDequeue(out var node))
        {
            var bars = UnknownBarsAt(node);
            var applied = Truss.AppliedAt(node);
            foreach (var bar in bars)
            {
                var otherBars = bars.Where(other => other != bar).Select(other => other.Axes.X);
                if (!CannotBeBalanced(bar.Axes.X, [.. otherBars, .. applied]))
                    continue;
                tensions[bar] = new Named(StandardSymbols.Tension(bar), 0, Quantity.Force);
                var isUnloadedPair = bars.Count <= 2 && applied.Count == 0;
                zeroBars.Add(new ZeroBar(bar, node, IsOfPair: isUnloadedPair));
                // With this bar gone, the joint at its other end may show another.
                waiting.Enqueue(FarEnd(bar, node));
            }
        }
    }

    /// <summary>
    /// Whether nothing could balance a force along a direction, because the others lie on another line.
    /// </summary>
    private static bool CannotBeBalanced(Vec direction, List<Vec> others)
    {
        if (others.Count == 0)
            return true;
        var line = others[0];
        return !DeterminateTruss.AreParallel(line, direction)
            && others.TrueForAll(other => DeterminateTruss.AreParallel(other, line));
    }

    /// <summary>
    /// Solves each joint that has one unknown bar, or two that are not parallel. It starts at a support, and goes on to
    /// the neighbour that lies nearest that start along x.
    /// </summary>
    private void BalanceJoints()
    {
        var nodes = Enumerable.Range(0, Skeleton.Nodes.Count);
        var starts = new Queue<int>(nodes.OrderByDescending(node => Skeleton.Supports[node] is not null));
        // Solving a joint may unlock its neighbours, so they come first. The nearest is pushed last, to be taken next.
        var neighbours = new Stack<int>();
        while (neighbours.TryPop(out var node) || starts.TryDequeue(out node))
        {
            var bars = UnknownBarsAt(node);
            var areTwoDirections = bars.Count == 2 && !DeterminateTruss.AreParallel(bars[0].Axes.X, bars[1].Axes.X);
            var isSolvable = bars.Count == 1 || areTwoDirections;
            if (!isSolvable)
                continue;
            Solve(node, bars);
            foreach (var neighbour in bars.Select(bar => FarEnd(bar, node)).OrderByDescending(DistanceFromFirstJoint))
                neighbours.Push(neighbour);
        }
    }

    private double DistanceFromFirstJoint(int node) =>
        Math.Abs(Skeleton.Nodes[node].At.X - Skeleton.Nodes[joints[0].Node].At.X);

    /// <summary>Finds the one or two unknown bars at a joint from its equilibrium, and records the joint.</summary>
    private void Solve(int node, List<Element> bars)
    {
        var equations = EquationsAt(node);

        // One unknown bar needs one equation: that of the axis which it lies nearer to.
        var direction = bars[0].Axes.X;
        var nearerAxis = Math.Abs(direction.X) >= Math.Abs(direction.Y) ? Component.X : Component.Y;
        var used = bars.Count == 1 ? [equations[nearerAxis]] : equations;

        var system = new LinearSystem(used, bars.ConvertAll(DeterminateTruss.UnknownTension));
        foreach (var (bar, tension) in bars.Zip(system.Solution))
            tensions[bar] = tension;
        joints.Add(new BalancedJoint(node, equations, bars));
    }
}
