namespace Lintel.Review;

/// <summary>Makes a model what its near misses suggest was meant, with a remark for each thing that it does.</summary>
internal sealed class Mender
{
    private readonly TypedPrecision precision;

    /// <summary>The near misses that cannot be mended without a guess. They stay, and are still warned of.</summary>
    private readonly HashSet<string> leftAlone = [];

    private Model model;

    private Mender(Model model)
    {
        this.model = model;
        precision = new TypedPrecision(model);
    }

    /// <summary>
    /// Repairs the slips of a typed model: it merges nodes that nearly coincide, straightens chains that are nearly
    /// straight, joins members to the nodes that they pass, and removes repeated members.
    /// </summary>
    public static Model Mend(Model model)
    {
        var mender = new Mender(model);
        mender.MendEach<TwinNodes>(mender.Merge);
        mender.Straighten();
        mender.MendEach<PassedNode>(mender.Join);
        mender.MendEach<TwinMembers>(mender.RemoveOne);
        return mender.model;
    }

    /// <summary>
    /// A point moved onto the line through two others. It keeps its coordinate along the axis that the line lies
    /// nearest: its x, for a shallow line.
    /// </summary>
    /// <remarks>So a post under a rafter is lengthened, and stays plumb.</remarks>
    private static Vec OntoLine(Vec point, Vec start, Vec end)
    {
        var chord = end - start;
        var axis = Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(chord[axis]));
        return start + (point[axis] - start[axis]) / chord[axis] * chord;
    }

    private static Member WithNodeReplaced(Member member, string from, string to) =>
        member with
        {
            From = member.From == from ? to : member.From,
            To = member.To == from ? to : member.To,
        };

    private static Load WithNodeReplaced(Load load, string from, string to) =>
        load switch
        {
            NodeLoad onNode when onNode.Node == from => onNode with { Node = to },
            Settlement settlement when settlement.Node == from => settlement with { Node = to },
            _ => load,
        };

    /// <summary>
    /// Tries to mend every near miss of one type. Each mend changes the model, so the search starts again after it.
    /// </summary>
    /// <param name="tryMend">Mends one, or returns false where it cannot.</param>
    private void MendEach<T>(Func<T, bool> tryMend)
        where T : NearMiss
    {
        bool IsNew(T miss) => !leftAlone.Contains(miss.Description.ToString());
        while (NearMissFinder.In(model).OfType<T>().FirstOrDefault(IsNew) is { } miss)
        {
            if (!tryMend(miss))
                leftAlone.Add(miss.Description.ToString());
        }
    }

    private void AddRemark(string key, params object[] arguments) =>
        model = model.With(new Remark(new Message(key, arguments)));

    private void Move(string node, Vec place) =>
        model = model.WithNodesAt(new Dictionary<string, Vec> { [node] = place });

    private bool IsInJoint(string node) => model.Pivots.Items.Any(pivot => pivot.First == node || pivot.Second == node);

    /// <summary>
    /// Merges two nodes into the first, which takes the second's members, support, hinge and loads. Returns false, and
    /// changes nothing, if their supports differ or the second is pinned to another node.
    /// </summary>
    private bool Merge(TwinNodes twins)
    {
        var kept = twins.First.Name;
        var gone = twins.Second.Name;
        var support = model.Supports[gone];
        var hasTwoSupports =
            support is not null && model.Supports[kept] is { } other && other != support with { Node = kept };
        if (hasTwoSupports || IsInJoint(gone))
            return false;

        Vec[] places = [twins.First.At, twins.Second.At];
        var surerPlace = places.MinBy(precision.ErrorOf);
        Move(kept, surerPlace);
        Move(gone, surerPlace);
        foreach (var member in model.Members.Items.Where(member => member.From == gone || member.To == gone))
            model = model.With(WithNodeReplaced(member, gone, kept));
        if (support is not null)
            model = model.With(support with { Node = kept });
        // With(name, null) takes an entry out of a table.
        if (model.HingedNodes[gone] is not null)
            model = model with { HingedNodes = model.HingedNodes.With(gone, null).With(kept, kept) };

        model = model.WithLoads([.. model.Loads.Items.Select(load => WithNodeReplaced(load, gone, kept))]);
        model = model with { Nodes = model.Nodes.With(gone, null), Supports = model.Supports.With(gone, null) };
        AddRemark("mend.merged", gone, kept);
        return true;
    }

    /// <summary>
    /// Moves the inner nodes of each nearly straight chain of members onto the line between its ends.
    /// </summary>
    private void Straighten()
    {
        var moved = new HashSet<string>();
        foreach (var run in StraightRuns.In(model, precision))
        {
            foreach (var name in run[1..^1])
            {
                var place = model.Node(name).At;
                var onLine = OntoLine(place, model.Node(run[0]).At, model.Node(run[^1]).At);
                var shift = (onLine - place).Length;
                var isOnLineAlready = shift <= Tolerance.RoundOff * (place - model.Node(run[0]).At).Length;
                // A node where two chains cross is moved only for the first.
                if (isOnLineAlready || !moved.Add(name))
                    continue;
                Move(name, onLine);
                AddRemark("mend.straightened", name, new Distance(shift), run[0], run[^1]);
            }
        }
    }

    /// <summary>
    /// Puts the node on the member, and divides the member there. Returns false for a spring or a parabolic haunch,
    /// which cannot be divided.
    /// </summary>
    private bool Join(PassedNode passed)
    {
        var (member, node, _) = passed;
        var hasParabolicHaunch = member.Segments.Any(segment => segment.Parabolic);
        if (member.Type == MemberType.Spring || hasParabolicHaunch)
            return false;

        var start = model.Node(member.From).At;
        var onLine = OntoLine(node.At, start, model.Node(member.To).At);
        Move(node.Name, onLine);
        if (passed.Gap > 0)
            AddRemark("mend.snapped", node.Name, new Distance((onLine - node.At).Length), member.Name);

        var division = new MemberDivision(model, member, node.Name, (onLine - start).Length);
        model = division.Divided();
        AddRemark("mend.divided", member.Name, node.Name, division.First.Name, division.Second.Name);
        return true;
    }

    /// <summary>
    /// Removes one of two repeated members, keeping the loaded one. Returns false where both are loaded, since there is
    /// no telling whether the loads were entered twice too.
    /// </summary>
    private bool RemoveOne(TwinMembers twins)
    {
        bool IsLoaded(Member member) => model.Loads.Items.OfType<MemberLoad>().Any(load => load.Member == member.Name);
        if (IsLoaded(twins.First) && IsLoaded(twins.Second))
            return false;
        var (kept, gone) = IsLoaded(twins.Second) ? (twins.Second, twins.First) : (twins.First, twins.Second);
        model = model with { Members = model.Members.With(gone.Name, null) };
        AddRemark("mend.removed", gone.Name, kept.Name);
        return true;
    }
}
