namespace Lintel.Symmetry;

/// <summary>
/// One half of a symmetric structure, as an ordinary model, under the symmetric or the antisymmetric part of the loads.
/// </summary>
internal sealed class HalfModel
{
    /// <summary>
    /// A drifting half is held at a support if that moves more than this share of the largest movement.
    /// </summary>
    private const double LeastMoveAtSupport = 0.2;

    private readonly Pairing pairing;

    /// <summary>
    /// Takes the symmetric or antisymmetric part of the loads, and builds the model of one side of the mirror under it,
    /// with supports on the mirror that stand for the other side.
    /// </summary>
    /// <param name="loads">All the loads on the divided structure, with settlements in global axes.</param>
    /// <param name="sign">1 for the symmetric part and -1 for the antisymmetric.</param>
    public HalfModel(Pairing pairing, Restraints restraints, IReadOnlyList<Load> loads, int sign)
    {
        this.pairing = pairing;
        Sign = sign;
        var part = LoadSum.Merge(Divided.Model, loads.SelectMany(PartOfLoad));
        Whole = WithLoads(restraints.OnMatchedSupports(Divided.Model), part);
        var half = WithSupports(KeptMembers(), restraints);
        FreeToDrift = WithLoads(half, part.Select(LoadOnHalf).OfType<Load>());
        Model = WithDriftStopped(FreeToDrift);
    }

    public int Sign { get; }

    /// <summary>The whole structure, on its matched supports, under this part of the loads.</summary>
    public Model Whole { get; }

    /// <summary>The half itself, with its supports on the mirror and its loads.</summary>
    public Model Model { get; }

    /// <summary>The half before it is held at the <see cref="Steadying"/> nodes. It may be a mechanism.</summary>
    public Model FreeToDrift { get; }

    /// <summary>The nodes that are held only to stop a motion that nothing loads.</summary>
    public List<string> Steadying { get; } = [];

    private Skeleton Divided => pairing.Skeleton;

    private Mirror Mirror => pairing.Mirror;

    /// <summary>A model under some loads, less those that are zero. Settlements are given in global axes.</summary>
    private static Model WithLoads(Model model, IEnumerable<Load> loads)
    {
        var applied = loads.Select(load => load is Settlement settlement ? InSupportAxes(model, settlement) : load);
        return model.WithLoads(applied.Where(load => load != load.Scaled(0)));
    }

    /// <summary>A settlement turned to the axes of its support, keeping only what that support fixes.</summary>
    private static Settlement InSupportAxes(Model model, Settlement settlement)
    {
        if (model.Supports[settlement.Node] is not { } support)
            return settlement with { Movement = default };
        var local = support.Axes.ToLocal(settlement.Movement);
        var held = SixVector.Of(component => support.Fixed.Has(component) ? local[component] : 0);
        return settlement with { Movement = LoadImage.Tidy(held) };
    }

    /// <summary>Adds a member that lies in the mirror, with half of each of its stiffnesses.</summary>
    private static Model WithMemberInMirror(Model model, Element element)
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

    /// <summary>
    /// A section with half of each property. A rigid member that gives no A or I shares forces with others as if it
    /// were 1, so it gets ½.
    /// </summary>
    private static Section Halved(Section section, Element element)
    {
        var area = section.A ?? (element.IsInextensible ? 1 : null);
        var inertia = section.Iz ?? (element.Member.RigidBending ? 1 : null);
        return new Section($"{section.Name} / 2", area / 2, inertia / 2, section.Iy / 2, section.J / 2, section.As / 2);
    }

    /// <summary>Half of a load, plus or minus half of its image.</summary>
    private IEnumerable<Load> PartOfLoad(Load load) =>
        [load.Scaled(0.5), .. LoadImage.Of(load, pairing).Select(image => image.Scaled(Sign / 2.0))];

    /// <summary>The nodes and members on the kept side and in the mirror, with no supports or loads.</summary>
    private Model KeptMembers()
    {
        var half = Divided.Model with { Title = null, Nodes = new(), Members = new(), Supports = new(), Loads = new() };
        // A side is negative in the kept half, 0 in the mirror, and positive in the half that is dropped.
        foreach (var node in Divided.Nodes.Where(node => Mirror.Side(node.At) <= 0))
            half = half.With(node);
        foreach (var (index, element) in Divided.Elements.Index())
        {
            if (pairing.Side(index) < 0)
                half = half.With(element.Member);
            else if (pairing.Side(index) == 0)
                half = WithMemberInMirror(half, element);
        }
        return half;
    }

    /// <summary>Gives a half the structure's symmetric supports, and one at each node on the mirror.</summary>
    private Model WithSupports(Model half, Restraints restraints)
    {
        var bare = new Skeleton(half);
        foreach (var (index, node) in bare.Nodes.Index())
        {
            var support = restraints.Matched[Divided.NodeIndex(node.Name)] ?? new Support(node.Name, Freedom.None);
            var isOnMirror = Mirror.Side(node.At) == 0;
            var hasRotationalSpring = support.Springs.Angular != default;
            if (isOnMirror)
                support = SupportOnMirror(support, turns: bare.Turns(index) || hasRotationalSpring);
            var holdsAnything = Divided.Kind.Components.Any(support.Holds);
            if (holdsAnything)
                half = half.With(support);
        }
        return half;
    }

    /// <summary>
    /// The support of a node on the mirror. It fixes each movement that the mirror reverses (symmetric part) or leaves
    /// alone (antisymmetric part), and halves any spring.
    /// </summary>
    /// <param name="turns">Whether the node has a rotation to fix, which a pinned joint has not.</param>
    private Support SupportOnMirror(Support support, bool turns)
    {
        support = SupportAxes.SquareTo(support, Mirror, Divided.Kind);
        var held = support.Fixed;
        foreach (var component in Divided.Kind.Components.Where(component => turns || !Component.IsRotation(component)))
        {
            var direction = SupportAxes.Direction(support, component);
            // The dot product is -1 if the mirror reverses the direction, and Sign is -1 in the antisymmetric part.
            var breaksSymmetry = Sign * Mirror.Reflect(direction).Dot(direction) < 0;
            if (breaksSymmetry)
                held |= Component.Flag(component);
        }
        var springs = SixVector.Of(component => held.Has(component) ? 0 : support.Springs[component] / 2);
        return support with { Fixed = held, Springs = springs };
    }

    /// <summary>
    /// A load as the kept half takes it; null if it is on the other side. A force in the mirror is halved, and an
    /// imposed deformation there is not.
    /// </summary>
    private Load? LoadOnHalf(Load load)
    {
        var side = SideOf(load);
        var isOnOtherSide = side > 0;
        var isInMirror = side == 0;
        if (isOnOtherSide)
            return null;

        // A joint that only pinned members reach passes no couple to them, so the half keeps only the load's force.
        if (load is NodeLoad onNode && !Divided.Turns(Divided.NodeIndex(onNode.Node)))
            load = onNode with { Force = new SixVector(onNode.Force.Linear) };
        // A prestress is imposed, but is given as a force, so it is halved too.
        var isForce = load is Prestress || !load.IsImposed;
        return isInMirror && isForce ? load.Scaled(0.5) : load;
    }

    /// <summary>-1 for a load on the kept side, 0 on the mirror and 1 beyond it. Self-weight counts as kept.</summary>
    private int SideOf(Load load) =>
        load switch
        {
            NodeLoad onNode => Mirror.Side(Divided.Model.Node(onNode.Node).At),
            Settlement settlement => Mirror.Side(Divided.Model.Node(settlement.Node).At),
            MemberLoad onMember => pairing.Side(Divided.ElementIndex(onMember.Member)),
            _ => -1,
        };

    /// <summary>
    /// Adds supports until the half is no mechanism. It may slide where a support of the whole had no mirror image and
    /// was replaced by its reaction, and the cut end of a bar may swing. The loads balance, so these supports carry
    /// nothing.
    /// </summary>
    private Model WithDriftStopped(Model model)
    {
        while (BestToHold(new Skeleton(model)) is { } move)
        {
            var support = model.Supports[move.Node] ?? new Support(move.Node, Freedom.None);
            model = model.With(support with { Fixed = support.Fixed | Component.Flag(move.Axis) });
            Steadying.Add(move.Node);
        }
        return model;
    }

    /// <summary>
    /// The node and axis that move most in a mechanism, with supported nodes preferred; null if the half is stable.
    /// </summary>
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
            move.Size > LeastMoveAtSupport && Divided.Model.Supports[move.Node] is not null
        );
        var candidates = atSupports.Count > 0 ? atSupports : moves;
        // Rounding lets the first of equal moves win, whatever their round-off.
        return candidates.MaxBy(move => Math.Round(move.Size, digits: 6));
    }

    private sealed record NodeMove(string Node, int Axis, double Size);
}
