namespace Lintel.Statics;

/// <summary>
/// The null space of the compatibility matrix: the movements that deform nothing. It depends on geometry alone, never on
/// loads, stiffness or units. Nodes that members join rigidly are first merged into bodies, which is exact, so a finely
/// divided frame is as easy to judge as a coarse one.
/// </summary>
internal sealed class Mobility
{
    private const int MostModesKept = 6;

    private readonly Skeleton skeleton;

    /// <param name="supported">False takes the supports away, to count how the structure holds itself together.</param>
    public Mobility(Skeleton skeleton, bool supported = true)
    {
        this.skeleton = skeleton;
        var (bodies, count) = Bodies();
        var scales = skeleton.Scales()[..(count * skeleton.Width)];
        var equations = new Elimination(scales);
        for (var freedom = 0; supported && freedom < skeleton.FreedomCount; freedom++)
            if (skeleton.IsFixed(freedom) || skeleton.SpringAt(freedom) != 0)
                equations.Add(InBodyTerms(freedom, bodies));

        SparseRow[]? all = null;
        SparseRow[] All() =>
            all ??= [.. Enumerable.Range(0, skeleton.FreedomCount).Select(freedom => InBodyTerms(freedom, bodies))];
        foreach (var element in skeleton.Elements)
            for (var i = 0; i < element.Forces.Length; i++)
                if (
                    element.Forces[i] >= BasicForce.StartSoil
                        ? supported
                        : bodies[element.Start].Index != bodies[element.End].Index
                )
                    equations.Add(skeleton.Compatibility[element.Offset + i].Times(All()));
        foreach (
            var tie in skeleton.Ties.Where(tie =>
                bodies[skeleton.NodeIndex(tie.Pivot.First)].Index != bodies[skeleton.NodeIndex(tie.Pivot.Second)].Index
            )
        )
            equations.Add(tie.Row.Times(All()));
        Nullity = equations.Nullity;
        if (Nullity == 0 || !supported)
            return;

        var movements = Array.ConvertAll(All(), equations.Reduce);
        var translations = new Elimination(scales);
        for (var freedom = 0; freedom < movements.Length; freedom++)
            if (!skeleton.IsRotation(freedom))
                translations.Add(movements[freedom]);
        MechanismCount = translations.Rank;
        var modes = SparseRow.Transpose(movements, scales.Length);
        Mechanisms =
        [
            .. modes
                .Where((_, unknown) => translations.IsTied(unknown))
                .Take(MostModesKept)
                .Select(mode => new Mechanism(skeleton, mode)),
        ];
        Modes = [.. modes.Where(mode => mode.Count > 0)];
    }

    /// <summary>How many independent movements deform nothing: mechanisms and idle rotations together.</summary>
    public int Nullity { get; }

    public int MechanismCount { get; }

    /// <summary>A basis of the null space, as displacements of the freedoms.</summary>
    public SparseRow[] Modes { get; } = [];

    /// <summary>The first few movements in which some node changes its place.</summary>
    public IReadOnlyList<Mechanism> Mechanisms { get; } = [];

    /// <summary>
    /// Movements of a stable structure in which nodes only turn, as the joints of a truss can. They are dropped unless a
    /// load works through them.
    /// </summary>
    public SparseRow[] IdleRotations => MechanismCount > 0 ? [] : Modes;

    /// <summary>One freedom for each idle rotation, which stops it when held.</summary>
    public int[] IdleFreedoms => field ??= FindIdleFreedoms();

    public void RequireStable()
    {
        if (skeleton.Elements.Length == 0)
            throw new LintelException("solve.noMembers");
        if (MechanismCount > 0)
            throw new LintelException(
                MechanismCount == 1 ? "mechanism.one" : "mechanism.several",
                Mechanisms[0].Description,
                MechanismCount
            )
            {
                Illustration = Mechanisms[0],
            };
    }

    /// <summary>Takes the idle rotations out of some displacements, so that they do not depend on which freedoms were held.</summary>
    public void RemoveIdle(double[] displacements)
    {
        if (IdleRotations.All(rotation => rotation.Count == 1))
            return;
        MatrixBlock[] weights =
        [
            .. Enumerable.Range(0, displacements.Length).Select(freedom => new MatrixBlock([freedom], [1])),
        ];
        var nearest = new ElasticSystem(
            IdleRotations.Length,
            SparseRow.Transpose(IdleRotations, displacements.Length),
            weights
        );
        var shares = nearest.Solve(new double[IdleRotations.Length], displacements).Unknowns;
        for (var i = 0; i < shares.Length; i++)
            IdleRotations[i].AddTo(displacements, -shares[i]);
    }

    private int[] FindIdleFreedoms()
    {
        if (IdleRotations.Length == 0)
            return [];
        var pivots = new Elimination(skeleton.FreedomCount);
        foreach (var rotation in IdleRotations)
            pivots.Add(rotation);
        return [.. Enumerable.Range(0, skeleton.FreedomCount).Where(pivots.IsTied)];
    }

    /// <summary>For each node, the body that it belongs to and the node whose movement stands for that body's.</summary>
    private ((int Index, int Root)[] Bodies, int Count) Bodies()
    {
        int[] parents = [.. Enumerable.Range(0, skeleton.Nodes.Count)];
        int Root(int node)
        {
            while (parents[node] != node)
                node = parents[node] = parents[parents[node]];
            return node;
        }

        foreach (var element in skeleton.Elements)
            if (element.Forces.Length - element.SoilForces == skeleton.Width)
            {
                var (a, b) = (Root(element.Start), Root(element.End));
                parents[Math.Max(a, b)] = Math.Min(a, b);
            }
        var (bodies, count) = (new (int Index, int Root)[parents.Length], 0);
        for (var node = 0; node < parents.Length; node++)
            bodies[node] = Root(node) == node ? (count++, node) : bodies[Root(node)];
        return (bodies, count);
    }

    private SparseRow InBodyTerms(int freedom, (int Index, int Root)[] bodies)
    {
        var node = skeleton.NodeOf(freedom);
        var (body, root) = bodies[node];
        var reach = skeleton
            .NodeAxes(node)
            .ToGlobal(SixVector.Unit(skeleton.ComponentOf(freedom)))
            .ActingAt(skeleton.Nodes[node].At - skeleton.Nodes[root].At);
        return SparseRow.Of(
            skeleton.Kind.Components.Select((component, i) => (body * skeleton.Width + i, reach[component]))
        );
    }
}
