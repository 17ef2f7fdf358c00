namespace Lintel.Symmetry;

/// <summary>One half of a symmetric structure, as an ordinary model, under the symmetric or the antisymmetric part of the loads.</summary>
internal sealed class HalfModel
{
    private readonly Mirror mirror;
    private readonly Pairing pairing;

    /// <param name="sign">1 for the symmetric part and -1 for the antisymmetric.</param>
    /// <param name="loads">All the loads on the divided structure, with settlements in global axes.</param>
    public HalfModel(Mirror mirror, Pairing pairing, Restraints restraints, IReadOnlyList<Load> loads, int sign)
    {
        (this.mirror, this.pairing, Sign) = (mirror, pairing, sign);
        var skeleton = pairing.Skeleton;
        var part = LoadSum.Merge(
            skeleton.Model,
            loads.SelectMany(load =>
                pairing.Image(load).Select(image => image.Scaled(sign / 2.0)).Prepend(load.Scaled(0.5))
            )
        );
        Whole = Loaded(
            restraints
                .Matched.OfType<Support>()
                .Aggregate(skeleton.Model with { Supports = new() }, (model, support) => model.With(support)),
            part
        );

        var half = skeleton.Model with
        {
            Title = null,
            Nodes = new(),
            Members = new(),
            Supports = new(),
            Loads = new(),
        };
        half = skeleton
            .Nodes.Where(node => mirror.Side(node.At) <= 0)
            .Aggregate(half, (model, node) => model.With(node));
        foreach (var (index, element) in skeleton.Elements.Index().Where(entry => pairing.Side(entry.Index) <= 0))
            half = pairing.Side(index) < 0 ? half.With(element.Member) : WithHalved(half, element);
        var bare = new Skeleton(half);
        foreach (var (index, node) in bare.Nodes.Index())
        {
            var support = restraints.Matched[skeleton.NodeIndex(node.Name)];
            support =
                mirror.Side(node.At) < 0
                    ? support
                    : OnMirror(support ?? new Support(node.Name, Freedom.None), bare.Turns(index));
            half = support is null || !skeleton.Kind.Components.Any(support.Holds) ? half : half.With(support);
        }
        Model = Steadied(Loaded(half, part.Select(load => Kept(load)).OfType<Load>()));
    }

    public int Sign { get; }

    /// <summary>The whole structure, on its matched supports, under this part of the loads.</summary>
    public Model Whole { get; }

    public Model Model { get; }

    /// <summary>The nodes that are held only to stop a motion that nothing loads.</summary>
    public List<string> Steadying { get; } = [];

    /// <summary>Puts loads on a model, turning each settlement to the axes of its support and keeping what that fixes.</summary>
    private static Model Loaded(Model model, IEnumerable<Load> loads) =>
        model.WithLoads(
            loads
                .Select(load =>
                    load is not Settlement settlement
                        ? load
                        : settlement with
                        {
                            Movement = model.Supports[settlement.Node] is { } support
                                ? Pairing.Tidy(
                                    SixVector.Of(component =>
                                        support.Fixed.Has(component)
                                            ? support.Axes.ToLocal(settlement.Movement)[component]
                                            : 0
                                    )
                                )
                                : default,
                        }
                )
                .Where(load => load != load.Scaled(0))
        );

    /// <summary>A member in the mirror belongs half to each side.</summary>
    private static Model WithHalved(Model model, Element element)
    {
        string? Halve(string? name)
        {
            var section = name is null ? new Section(Model.Default) : model.Section(name);
            var half = new Section(
                $"{section.Name} / 2",
                (section.A ?? (element.IsInextensible ? 1 : null)) / 2,
                (section.Iz ?? (element.Member.RigidBending ? 1 : null)) / 2,
                section.Iy / 2,
                section.J / 2,
                section.As / 2
            );
            model = model.With(half);
            return half.Name;
        }

        var member = element.Member;
        member = member with
        {
            Section = Halve(member.Section),
            Segments =
            [
                .. member.Segments.Select(segment =>
                    segment with
                    {
                        Section = segment.Section is null ? null : Halve(segment.Section),
                    }
                ),
            ],
            K = member.K / 2,
            Foundation = member.Foundation / 2,
            StartSpring = member.StartSpring / 2,
            EndSpring = member.EndSpring / 2,
        };
        return model.With(member);
    }

    /// <summary>A node on the mirror is its own image, so it can move only in the ways that the mirror maps to this part's sign.</summary>
    private Support OnMirror(Support support, bool turns)
    {
        var kind = pairing.Skeleton.Kind;
        support = Restraints.InMirrorAxes(support, mirror, kind);
        var held = kind
            .Components.Where(component => turns || !Component.IsRotation(component))
            .Where(component =>
                support.Axes.ToGlobal(SixVector.Unit(component)) is var direction
                && Sign * mirror.Reflect(direction).Dot(direction) < 0
            )
            .Aggregate(support.Fixed, (all, component) => all | Component.Flag(component));
        return support with
        {
            Fixed = held,
            Springs = SixVector.Of(component => held.Has(component) ? 0 : support.Springs[component] / 2),
        };
    }

    /// <summary>A load of the kept half. A force in the mirror is halved; an imposed deformation there is not.</summary>
    private Load? Kept(Load load)
    {
        var skeleton = pairing.Skeleton;
        var side = load switch
        {
            NodeLoad onNode => mirror.Side(skeleton.Model.Node(onNode.Node).At),
            Settlement settlement => mirror.Side(skeleton.Model.Node(settlement.Node).At),
            MemberLoad onMember => pairing.Side(skeleton.ElementIndex(onMember.Member)),
            _ => -1,
        };

        // A couple on a joint that only pinned members reach goes straight into the joint's clamp.
        if (side <= 0 && load is NodeLoad couple && !skeleton.Turns(skeleton.NodeIndex(couple.Node)))
            load = couple with { Force = new SixVector(couple.Force.Linear) };
        return side > 0 ? null
            : side == 0 && (load is Prestress || !load.IsImposed) ? load.Scaled(0.5)
            : load;
    }

    /// <summary>Stops what a lone restraint used to stop, and the cut end of a bar from swinging. The loads balance, so these carry nothing.</summary>
    private Model Steadied(Model model)
    {
        while (new Skeleton(model) is { Mobility.Mechanisms: [var motion, ..] } skeleton)
        {
            var (node, component) = (
                from index in Enumerable.Range(0, skeleton.Nodes.Count)
                from axis in Enumerable.Range(0, 3)
                let move = Math.Abs(skeleton.NodeAxes(index).ToLocal(motion.Moves[index])[axis])
                let supported = pairing.Skeleton.Model.Supports[skeleton.Nodes[index].Name] is not null
                orderby move > 0.2 && supported descending, Math.Round(move, 6) descending
                select (skeleton.Nodes[index].Name, axis)
            ).First();
            var support = model.Supports[node] ?? new Support(node, Freedom.None);
            model = model.With(support with { Fixed = support.Fixed | Component.Flag(component) });
            Steadying.Add(node);
        }
        return model;
    }
}
