namespace Lintel.Statics;

/// <summary>
/// A model, numbered. Each node has one freedom for each component of its kind, in its support's axes. The unknown
/// forces are the members' basic forces, then the forces in support springs and joints. The compatibility matrix A gives their
/// deformations from the displacements, and its transpose gives the nodal forces that they balance.
/// </summary>
internal sealed class Skeleton
{
    private readonly Dictionary<string, int> nodeIndices;

    public Skeleton(Model model)
    {
        (Model, Nodes, Width) = (model, model.Nodes.Items, model.Kind.Components.Length);
        nodeIndices = new Dictionary<string, int>(Nodes.Count);
        for (var node = 0; node < Nodes.Count; node++)
            nodeIndices.Add(Nodes[node].Name, node);
        Supports = new Support?[Nodes.Count];
        foreach (var support in model.Supports.Items)
            Supports[nodeIndices[support.Node]] = support;

        var members = model.JointedMembers;
        Elements = new Element[members.Count];
        for (var i = 0; i < members.Count; i++)
        {
            Elements[i] = new Element(
                model,
                members[i],
                nodeIndices[members[i].From],
                nodeIndices[members[i].To],
                MemberForceCount
            );
            MemberForceCount += Elements[i].Forces.Length;
        }
        Springs = [.. Enumerable.Range(0, FreedomCount).Where(freedom => SpringAt(freedom) != 0)];
        Ties = Tie.Of(this);
        Size =
            Nodes.Count < 2 ? 1
            : Nodes.Max(node => (node.At - Nodes[0].At).Length) is > 0 and var size ? size
            : 1;
    }

    public Model Model { get; }

    public Kind Kind => Model.Kind;

    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>The support of each node, or null.</summary>
    public Support?[] Supports { get; }

    public Element[] Elements { get; }

    /// <summary>The freedoms that have springs. Their forces follow the members'.</summary>
    public int[] Springs { get; }

    /// <summary>The forces between the groups of joints, which come last.</summary>
    public Tie[] Ties { get; }

    /// <summary>The place of the first of the <see cref="Ties"/> among the unknown forces.</summary>
    public int FirstTie => MemberForceCount + Springs.Length;

    /// <summary>A length of the order of the whole structure's, which makes rotations and translations comparable.</summary>
    public double Size { get; }

    /// <summary>Freedoms at each node.</summary>
    public int Width { get; }

    public int FreedomCount => Nodes.Count * Width;

    public int MemberForceCount { get; }

    public int ForceCount => FirstTie + Ties.Length;

    public bool IsTruss => Elements.All(element => !element.IsBeam);

    /// <summary>The rows of A, one for each unknown force.</summary>
    public SparseRow[] Compatibility => field ??= BuildCompatibility();

    /// <summary>The rows of Aᵀ, one for each freedom.</summary>
    public SparseRow[] Equilibrium => field ??= SparseRow.Transpose(Compatibility, FreedomCount);

    /// <summary>For each unknown force, whether it causes no deformation.</summary>
    public bool[] Rigid => field ??= FindRigid();

    /// <summary>The flexibility of each member and then of each support spring and tie.</summary>
    public MatrixBlock[] Flexibilities =>
        field ??= [
            .. Elements.Select(element => element.Elasticity.Flexibility()),
            .. Springs.Select((freedom, index) => new MatrixBlock([MemberForceCount + index], [1 / SpringAt(freedom)])),
            .. Ties.Select((tie, index) => new MatrixBlock([FirstTie + index], [tie.Flexibility])),
        ];

    /// <summary>What the structure can do without deforming.</summary>
    public Mobility Mobility => field ??= new Mobility(this);

    /// <summary>The freedoms that supports and rigid members leave. Asking for them refuses a mechanism.</summary>
    public Constraints Constraints => field ??= new Constraints(this);

    /// <summary>The members that end at each node.</summary>
    public ILookup<int, (Element Element, bool Start)> EndsAt =>
        field ??= Elements
            .SelectMany(element => new[] { (element, true), (element, false) })
            .ToLookup(end => end.element.NodeAt(end.Item2));

    private Dictionary<string, int> ElementIndices =>
        field ??= Elements.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);

    public int NodeIndex(string name) =>
        nodeIndices.TryGetValue(name, out var index) ? index : nodeIndices[Model.Node(name).Name];

    public int ElementIndex(string name) =>
        ElementIndices.TryGetValue(name, out var index) ? index : ElementIndices[Model.Member(name).Name];

    public Element Element(string name) => Elements[ElementIndex(name)];

    public int FreedomOf(int node, int component) => node * Width + Array.IndexOf(Kind.Components, component);

    public int NodeOf(int freedom) => freedom / Width;

    public int ComponentOf(int freedom) => Kind.Components[freedom % Width];

    public bool IsRotation(int freedom) => Component.IsRotation(ComponentOf(freedom));

    /// <summary>Whether an unknown force is a moment.</summary>
    public bool IsMoment(int row) => Array.Exists(Compatibility[row].Columns, IsRotation);

    public bool IsFixed(int freedom) => Supports[NodeOf(freedom)]?.Fixed.Has(ComponentOf(freedom)) == true;

    public double SpringAt(int freedom) => Supports[NodeOf(freedom)]?.Springs[ComponentOf(freedom)] ?? 0;

    public Axes NodeAxes(int node) => Supports[node]?.Axes ?? Axes.Global;

    /// <summary>Whether a node has a rotation of its own: not if every member is pinned to it.</summary>
    public bool Turns(int node) =>
        Supports[node] is { } support && support.Springs.Angular != default
        || EndsAt[node]
            .Any(end => !end.Element.Member.IsHingedAt(end.Start) || end.Element.IndexOf(BasicForce.Torque) >= 0);

    /// <summary>The nodes that can be reached from one along the members that pass a test.</summary>
    public HashSet<int> Reachable(int from, Func<Element, bool> passable)
    {
        var (reached, waiting) = (new HashSet<int> { from }, new Stack<int>([from]));
        while (waiting.TryPop(out var node))
            foreach (var (element, start) in EndsAt[node])
                if (passable(element) && reached.Add(element.NodeAt(!start)))
                    waiting.Push(element.NodeAt(!start));
        return reached;
    }

    /// <summary>For each freedom, 1 for a translation and <see cref="Size"/> for a rotation.</summary>
    public double[] Scales() =>
        [.. Enumerable.Range(0, FreedomCount).Select(freedom => IsRotation(freedom) ? Size : 1)];

    /// <summary>A node's part of a vector of freedoms, in global axes.</summary>
    public SixVector AtNode(double[] vector, int node)
    {
        var local = default(SixVector);
        for (var i = 0; i < Width; i++)
            local += vector[node * Width + i] * SixVector.Unit(Kind.Components[i]);
        return Supports[node] is { IsTurned: true } support ? support.Axes.ToGlobal(local) : local;
    }

    /// <summary>Adds a force or movement, given in global axes, to a node's part of a vector of freedoms.</summary>
    public void AddAtNode(double[] vector, int node, SixVector value)
    {
        value = InNodeAxes(node, value);
        for (var i = 0; i < Width; i++)
            vector[node * Width + i] += value[Kind.Components[i]];
    }

    /// <summary>The deformations A u.</summary>
    public double[] Deformations(double[] displacements) =>
        Array.ConvertAll(Compatibility, row => row.Dot(displacements));

    /// <summary>The part of the nodal loads that some forces leave unbalanced: f - Aᵀq.</summary>
    public double[] Unbalanced(double[] loads, double[] forces)
    {
        var rest = (double[])loads.Clone();
        for (var row = 0; row < forces.Length; row++)
            Compatibility[row].AddTo(rest, -forces[row]);
        return rest;
    }

    private SixVector InNodeAxes(int node, SixVector value) =>
        Supports[node] is { IsTurned: true } support ? support.Axes.ToLocal(value) : value;

    private bool[] FindRigid()
    {
        var rigid = new bool[ForceCount];
        foreach (var element in Elements)
            for (var i = 0; i < element.Forces.Length; i++)
                rigid[element.Offset + i] = element.IsRigid(element.Forces[i]);
        foreach (var (index, tie) in Ties.Index())
            rigid[FirstTie + index] = tie.Flexibility == 0;
        return rigid;
    }

    private SparseRow[] BuildCompatibility()
    {
        var rows = new SparseRow[ForceCount];
        var (columns, values) = (new int[2 * Width], new double[2 * Width]);
        foreach (var element in Elements)
            for (var force = 0; force < element.Forces.Length; force++)
            {
                var (ends, count) = (Ends.Of(element.Forces[force], element.Line.Chord), 0);
                foreach (var start in (ReadOnlySpan<bool>)[true, false])
                {
                    var node = element.NodeAt(start);
                    var action = InNodeAxes(node, element.Axes.ToGlobal(ends.At(start)));
                    for (var i = 0; i < Width; i++)
                        if (action[Kind.Components[i]] is not 0 and var value)
                            (columns[count], values[count++]) = (node * Width + i, value);
                }
                rows[element.Offset + force] = new SparseRow(columns[..count], values[..count]);
            }
        for (var spring = 0; spring < Springs.Length; spring++)
            rows[MemberForceCount + spring] = SparseRow.Unit(Springs[spring]);
        foreach (var (index, tie) in Ties.Index())
            rows[FirstTie + index] = tie.Row;
        return rows;
    }
}
