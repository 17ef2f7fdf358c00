namespace Lintel.Statics;

/// <summary>
/// A model, numbered. Each node has one freedom for each component of its kind, in its support's axes. The unknown
/// forces are the members' basic forces, then the forces in support springs and joints. The compatibility matrix A
/// gives their deformations from the displacements, and its transpose gives the nodal forces that they balance.
/// </summary>
internal sealed class Skeleton
{
    private static readonly bool[] BothEnds = [true, false];

    private readonly Dictionary<string, int> nodeIndices;

    /// <summary>
    /// Numbers a model's nodes, members and unknown forces: those of the members first, then of the support springs,
    /// then of the pins between nodes (ties).
    /// </summary>
    public Skeleton(Model model)
    {
        Model = model;
        Nodes = model.Nodes.Items;
        Width = model.Kind.Components.Length;
        nodeIndices = new Dictionary<string, int>(Nodes.Count);
        for (var node = 0; node < Nodes.Count; node++)
            nodeIndices.Add(Nodes[node].Name, node);

        Supports = new Support?[Nodes.Count];
        foreach (var support in model.Supports.Items)
            Supports[nodeIndices[support.Node]] = support;

        var members = model.JointedMembers;
        Elements = new Element[members.Count];
        foreach (var (i, member) in members.Index())
        {
            Elements[i] = new Element(
                model,
                member,
                nodeIndices[member.From],
                nodeIndices[member.To],
                offset: MemberForceCount
            );
            MemberForceCount += Elements[i].Forces.Length;
        }

        Springs = [.. Enumerable.Range(0, FreedomCount).Where(freedom => SpringAt(freedom) != 0)];
        Ties = Tie.Of(this);
        // Size scales the tolerances, so it must not be 0 even for a single node.
        var reach = Nodes.Select(node => (node.At - Nodes[0].At).Length).DefaultIfEmpty().Max();
        Size = reach > 0 ? reach : 1;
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

    /// <summary>
    /// A length of the order of the whole structure's, which makes rotations and translations comparable.
    /// </summary>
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
        field ??= AllEnds().ToLookup(end => end.Element.NodeAt(end.Start));

    /// <summary>The lines of members that continue one another, along which diagrams are drawn.</summary>
    public MemberRuns Runs => field ??= new MemberRuns(this);

    private Dictionary<string, int> ElementIndices =>
        field ??= Elements.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);

    /// <exception cref="LintelException">There is no such node. The model's own look-up words that refusal.</exception>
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

    /// <summary>Whether a support fixes a freedom or has a spring on it, so that it has a reaction.</summary>
    public bool IsHeld(int freedom) => IsFixed(freedom) || SpringAt(freedom) != 0;

    public Axes NodeAxes(int node) => Supports[node]?.Axes ?? Axes.Global;

    /// <summary>Whether a node has a rotation of its own: not if every member is pinned to it.</summary>
    public bool Turns(int node)
    {
        var hasRotationalSpring = Supports[node] is { } support && support.Springs.Angular != default;
        return hasRotationalSpring
            || EndsAt[node]
                .Any(end => !end.Element.Member.IsHingedAt(end.Start) || end.Element.Carries(BasicForce.Torque));
    }

    /// <summary>The nodes that can be reached from one along the members that pass a test.</summary>
    public HashSet<int> Reachable(int from, Func<Element, bool> passable)
    {
        HashSet<int> reached = [from];
        var waiting = new Stack<int>([from]);
        while (waiting.TryPop(out var node))
        {
            foreach (var (element, start) in EndsAt[node])
            {
                var neighbour = element.NodeAt(!start);
                if (passable(element) && reached.Add(neighbour))
                    waiting.Push(neighbour);
            }
        }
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

    private IEnumerable<(Element Element, bool Start)> AllEnds()
    {
        foreach (var element in Elements)
        {
            yield return (element, true);
            yield return (element, false);
        }
    }

    /// <summary>
    /// For each unknown force, whether what carries it cannot deform: a rigid part of a member, or a pin.
    /// </summary>
    private bool[] FindRigid()
    {
        var rigid = new bool[ForceCount];
        foreach (var element in Elements)
        {
            for (var i = 0; i < element.Forces.Length; i++)
                rigid[element.Offset + i] = element.IsRigid(element.Forces[i]);
        }
        foreach (var (index, tie) in Ties.Index())
            rigid[FirstTie + index] = tie.Flexibility == 0;
        return rigid;
    }

    /// <summary>
    /// The matrix A of v = A u. For each unknown force, of members, then support springs, then pins between nodes, a
    /// row gives its deformation in terms of the freedoms.
    /// </summary>
    private SparseRow[] BuildCompatibility()
    {
        var rows = new SparseRow[ForceCount];
        foreach (var element in Elements)
        {
            for (var i = 0; i < element.Forces.Length; i++)
                rows[element.Offset + i] = DeformationRow(element, element.Forces[i]);
        }
        for (var spring = 0; spring < Springs.Length; spring++)
            rows[MemberForceCount + spring] = SparseRow.Unit(Springs[spring]);
        foreach (var (index, tie) in Ties.Index())
            rows[FirstTie + index] = tie.Row;
        return rows;
    }

    /// <summary>
    /// One row of the compatibility matrix A: a member's deformation in terms of its nodes' freedoms. By virtual work,
    /// the entries are the end forces that go with a unit value of the matching basic force.
    /// </summary>
    private SparseRow DeformationRow(Element element, BasicForce force)
    {
        var endForces = Ends.Of(force, element.Line.Chord);
        Span<int> freedoms = stackalloc int[2 * Width];
        Span<double> shares = stackalloc double[2 * Width];
        var count = 0;
        foreach (var start in BothEnds)
        {
            var node = element.NodeAt(start);
            var onNode = InNodeAxes(node, element.Axes.ToGlobal(endForces.At(start)));
            for (var i = 0; i < Width; i++)
            {
                freedoms[count] = node * Width + i;
                shares[count] = onNode[Kind.Components[i]];
                // The row is sparse: a zero is not counted, so the next entry overwrites it.
                if (shares[count] != 0)
                    count++;
            }
        }
        return new SparseRow(freedoms[..count].ToArray(), shares[..count].ToArray());
    }
}
