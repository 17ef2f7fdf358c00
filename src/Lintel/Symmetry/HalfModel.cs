namespace Lintel.Symmetry;

/// <summary>
/// One half of a symmetric structure, as an ordinary model, under the symmetric or the antisymmetric part of the loads.
/// </summary>
internal sealed class HalfModel
{
    /// <summary>
    /// A supported node is the one to hold if it makes more than this share of a motion's largest move.
    /// </summary>
    private const double TellingMove = 0.2;

    private readonly Pairing pairing;

    /// <param name="loads">All the loads on the divided structure, with settlements in global axes.</param>
    /// <param name="sign">1 for the symmetric part and -1 for the antisymmetric.</param>
    public HalfModel(Pairing pairing, Restraints restraints, IReadOnlyList<Load> loads, int sign)
    {
        this.pairing = pairing;
        Sign = sign;
        var part = LoadSum.Merge(Divided.Model, loads.SelectMany(PartOf));
        Whole = Loaded(restraints.OnMatchedSupports(Divided.Model), part);
        var half = Supported(KeptMembers(), restraints);
        Model = Steadied(Loaded(half, part.Select(Kept).OfType<Load>()));
    }

    public int Sign { get; }

    /// <summary>The whole structure, on its matched supports, under this part of the loads.</summary>
    public Model Whole { get; }

    public Model Model { get; }

    /// <summary>The nodes that are held only to stop a motion that nothing loads.</summary>
    public List<string> Steadying { get; } = [];

    private Skeleton Divided => pairing.Skeleton;

    private Mirror Mirror => pairing.Mirror;

    private static Model Loaded(Model model, IEnumerable<Load> loads)
    {
        var applied = loads.Select(load => load is Settlement settlement ? OnSupport(model, settlement) : load);
        return model.WithLoads(applied.Where(load => load != load.Scaled(0)));
    }

    /// <summary>A settlement turned to the axes of its support, keeping only what that support fixes.</summary>
    private static Settlement OnSupport(Model model, Settlement settlement)
    {
        if (model.Supports[settlement.Node] is not { } support)
            return settlement with { Movement = default };
        var local = support.Axes.ToLocal(settlement.Movement);
        var held = SixVector.Of(component => support.Fixed.Has(component) ? local[component] : 0);
        return settlement with { Movement = LoadImage.Tidy(held) };
    }

    /// <summary>Adds a member that lies in the mirror, and so belongs half to each side.</summary>
    private static Model WithHalved(Model model, Element element)
    {
        string AddHalfOf(string? name)
        {
            var half = Halved(name is null ? new Section(Model.Default) : model.Section(name), element);
            model = model.With(half);
            return half.Name;
        }
        Segment HalfOf(Segment segment) =>
            segment.Section is null ? segment : segment with { Section = AddHalfOf(segment.Section) };

        var whole = element.Member;
        var member = whole with
        {
            Section = AddHalfOf(whole.Section),
            Segments = [.. whole.Segments.Select(HalfOf)],
            K = whole.K / 2,
            Foundation = whole.Foundation / 2,
            StartSpring = whole.StartSpring / 2,
            EndSpring = whole.EndSpring / 2,
        };
        return model.With(member);
    }

    /// <summary>Rigid members share forces as if a missing property were 1, so that 1 is halved too.</summary>
    private static Section Halved(Section section, Element element)
    {
        var area = section.A ?? (element.IsInextensible ? 1 : null);
        var inertia = section.Iz ?? (element.Member.RigidBending ? 1 : null);
        return new Section($"{section.Name} / 2", area / 2, inertia / 2, section.Iy / 2, section.J / 2, section.As / 2);
    }

    /// <summary>Half of a load, plus or minus half of its image.</summary>
    private IEnumerable<Load> PartOf(Load load) =>
        [load.Scaled(0.5), .. LoadImage.Of(load, pairing).Select(image => image.Scaled(Sign / 2.0))];

    private Model KeptMembers()
    {
        var half = Divided.Model with { Title = null, Nodes = new(), Members = new(), Supports = new(), Loads = new() };
        foreach (var node in Divided.Nodes.Where(node => Mirror.Side(node.At) <= 0))
            half = half.With(node);
        foreach (var (index, element) in Divided.Elements.Index())
        {
            if (pairing.Side(index) < 0)
                half = half.With(element.Member);
            else if (pairing.Side(index) == 0)
                half = WithHalved(half, element);
        }
        return half;
    }

    private Model Supported(Model half, Restraints restraints)
    {
        var bare = new Skeleton(half);
        foreach (var (index, node) in bare.Nodes.Index())
        {
            var support = restraints.Matched[Divided.NodeIndex(node.Name)] ?? new Support(node.Name, Freedom.None);
            if (Mirror.Side(node.At) == 0)
                support = OnMirror(support, bare.Turns(index));
            if (Divided.Kind.Components.Any(support.Holds))
                half = half.With(support);
        }
        return half;
    }

    /// <summary>A node on the mirror is its own image, so it can move only as this part's sign allows.</summary>
    private Support OnMirror(Support support, bool turns)
    {
        support = SupportAxes.SquareTo(support, Mirror, Divided.Kind);
        var held = support.Fixed;
        foreach (var component in Divided.Kind.Components.Where(component => turns || !Component.IsRotation(component)))
        {
            var direction = SupportAxes.Direction(support, component);
            if (Sign * Mirror.Reflect(direction).Dot(direction) < 0)
                held |= Component.Flag(component);
        }
        var springs = SixVector.Of(component => held.Has(component) ? 0 : support.Springs[component] / 2);
        return support with { Fixed = held, Springs = springs };
    }

    /// <summary>
    /// A load of the kept half. A force in the mirror is halved; an imposed deformation there is not.
    /// </summary>
    private Load? Kept(Load load)
    {
        var side = SideOf(load);
        if (side > 0)
            return null;

        // A couple on a joint that only pinned members reach goes straight into the joint's clamp.
        if (load is NodeLoad onNode && !Divided.Turns(Divided.NodeIndex(onNode.Node)))
            load = onNode with { Force = new SixVector(onNode.Force.Linear) };
        var isForce = load is Prestress || !load.IsImposed;
        return side == 0 && isForce ? load.Scaled(0.5) : load;
    }

    private int SideOf(Load load) =>
        load switch
        {
            NodeLoad onNode => Mirror.Side(Divided.Model.Node(onNode.Node).At),
            Settlement settlement => Mirror.Side(Divided.Model.Node(settlement.Node).At),
            MemberLoad onMember => pairing.Side(Divided.ElementIndex(onMember.Member)),
            _ => -1,
        };

    /// <summary>
    /// Stops what a lone restraint stops in the whole, and the cut end of a bar from swinging. The loads balance, so
    /// these supports carry nothing.
    /// </summary>
    private Model Steadied(Model model)
    {
        while (BestToHold(new Skeleton(model)) is { } move)
        {
            var support = model.Supports[move.Node] ?? new Support(move.Node, Freedom.None);
            model = model.With(support with { Fixed = support.Fixed | Component.Flag(move.Axis) });
            Steadying.Add(move.Node);
        }
        return model;
    }

    /// <summary>The largest move of a mechanism, at a support if one moves much; null for a stable structure.</summary>
    private NodeMove? BestToHold(Skeleton skeleton)
    {
        if (skeleton.Mobility.Mechanisms is not [var motion, ..])
            return null;
        var moves = new List<NodeMove>();
        foreach (var (index, node) in skeleton.Nodes.Index())
        {
            var local = skeleton.NodeAxes(index).ToLocal(motion.Moves[index]);
            moves.AddRange(Enumerable.Range(0, 3).Select(axis => new NodeMove(node.Name, axis, Math.Abs(local[axis]))));
        }
        var atSupports = moves.FindAll(move =>
            move.Size > TellingMove && Divided.Model.Supports[move.Node] is not null
        );
        return (atSupports.Count > 0 ? atSupports : moves).MaxBy(move => Math.Round(move.Size, 6));
    }

    private sealed record NodeMove(string Node, int Axis, double Size);
}
