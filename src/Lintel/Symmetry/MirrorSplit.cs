namespace Lintel.Symmetry;

/// <summary>A structure held against one mirror: what spoils the match, or else its two halves and the way back to the whole.</summary>
internal sealed class MirrorSplit
{
    private readonly Division division;

    public MirrorSplit(Skeleton whole, Mirror mirror)
    {
        (Whole, Mirror, division) = (whole, mirror, new Division(whole, mirror));
        Pairing = new Pairing(
            new Skeleton(division.Model),
            mirror,
            whole.Model.Loads.Items.Any(load => load is Temperature)
        );
        Restraints = new Restraints(whole, Pairing, mirror);
        var crossing = whole
            .Elements.Where(element =>
                element.IsBeam && mirror.Side(element.Origin) * mirror.Side(element.Point(element.Length)) < 0
            )
            .ToList();
        CrossingBeams = crossing.FindAll(element =>
            (mirror.Image(element.Origin) - element.Point(element.Length)).Length <= 4 * mirror.Tolerance
        );

        // A beam that crosses at a slant passes its image without joining it, and no support on a half can say that.
        var slanting = crossing
            .Except(CrossingBeams)
            .Where(element => !element.Line.IsStraight || element.Axes.X.Cross(mirror.Normal).Length > 1e-6);
        Faults =
        [
            .. Pairing.Faults,
            .. slanting.Select(element => new Message("fault.crossing", element.Name)),
            .. Restraints.Faults,
        ];
    }

    public Skeleton Whole { get; }

    public Mirror Mirror { get; }

    public Pairing Pairing { get; }

    public Restraints Restraints { get; }

    public List<Message> Faults { get; }

    /// <summary>The beams that are their own image.</summary>
    public List<Element> CrossingBeams { get; }

    public Loading Loading => field ??= new Loading(Whole);

    /// <summary>The reactions of the lone restraints.</summary>
    public double[] LoneReactions => field ??= Restraints.Reactions(Loading);

    /// <summary>The symmetric half, and then the antisymmetric.</summary>
    public HalfModel[] Halves => field ??= BuildHalves();

    /// <summary>The structure's mirrors, the plainest first.</summary>
    /// <exception cref="LintelException">It has none.</exception>
    public static List<MirrorSplit> Find(Skeleton skeleton)
    {
        skeleton.Mobility.RequireStable();
        if (skeleton.Ties.Length > 0)
            throw new LintelException("mirror.groups", skeleton.Ties[0].Pivot.First);
        var all = Mirror.Candidates(skeleton).ConvertAll(mirror => new MirrorSplit(skeleton, mirror));
        var nearest = all.MinBy(split => split.Faults.Count) ?? throw new LintelException("solve.noMembers");
        return nearest.Faults.Count == 0
            ? [.. all.Where(split => split.Faults.Count == 0).OrderBy(split => split.Restraints.Lones.Count)]
            : throw new LintelException(
                "mirror.none",
                nearest.Mirror.Describe(skeleton.Kind),
                nearest.Faults.Take(3).ToList()
            )
            {
                Illustration = nearest,
            };
    }

    /// <summary>The whole structure's solution: the halves added on one side, and subtracted and reflected on the other.</summary>
    public Solution Recombine(Solution symmetric, Solution antisymmetric)
    {
        var divided = Pairing.Skeleton;
        SixVector Combine(int side, Func<Solution, SixVector> of) =>
            side <= 0 ? of(symmetric) + of(antisymmetric) : Mirror.Reflect(of(symmetric) - of(antisymmetric));
        SixVector Movement(int node) =>
            Mirror.Side(divided.Nodes[node].At) is var side
                ? Combine(side, half =>
                    half.Skeleton.AtNode(
                        half.Freedoms,
                        half.Skeleton.NodeIndex(divided.Nodes[side > 0 ? Pairing.Nodes[node] : node].Name)
                    )
                )
                : default;
        SixVector AtEnd(Element element, bool start, Func<Solution, int, bool, SixVector> of)
        {
            var piece = divided.ElementIndex(division.Piece(element, start));
            var (side, (image, reversed)) = (Pairing.Side(piece), Pairing.Members[piece]);
            return Combine(side, half =>
                of(
                    half,
                    half.Skeleton.ElementIndex(divided.Elements[side > 0 ? image : piece].Name),
                    start != (side > 0 && reversed)
                )
            );
        }

        var rigid = Restraints.FreeMotion([
            .. Restraints.Lones.Select(
                (lone, i) =>
                    (
                        lone.Stiffness > 0
                            ? -LoneReactions[i] / lone.Stiffness
                            : lone.Direction.Dot(Whole.AtNode(Loading.Settlements, lone.Node))
                    ) - lone.Direction.Dot(Movement(lone.Node))
            ),
        ]);
        var (displacements, forces) = (new double[Whole.FreedomCount], new double[Whole.ForceCount]);
        for (var node = 0; node < Whole.Nodes.Count; node++)
        {
            var turn = !division.Hinges.TryGetValue(node, out var end)
                ? Movement(node).Angular
                : AtEnd(end.Element, end.Start, (half, member, start) =>
                    half.Curve(member).At(start ? 0 : half.Skeleton.Elements[member].Length)
                ).Angular;
            Whole.AddAtNode(
                displacements,
                node,
                Whole.Turns(node)
                    ? new SixVector(Movement(node).Linear, turn) + rigid(node)
                    : new SixVector(Movement(node).Linear + rigid(node).Linear)
            );
        }
        foreach (var (index, element) in Whole.Elements.Index())
        {
            var share = Pairing.Side(divided.ElementIndex(division.Piece(element, start: true))) == 0 ? 2 : 1;
            SixVector Force(bool start) =>
                share
                    * element.Axes.ToLocal(
                        AtEnd(element, start, (half, member, first) =>
                            half.Skeleton.Elements[member].Axes.ToGlobal(half.State.Member(member).Forces.At(first))
                        )
                    )
                + (division.IsCutBar(element) ? Division.Held(element, Loading.Loads).At(start) : default)
                + (
                    division.Hinges.TryGetValue(element.NodeAt(start), out var hinge) && hinge == (element, start)
                        ? element.Axes.ToLocal(
                            new SixVector(default, Whole.AtNode(Loading.Nodal, element.NodeAt(start)).Angular)
                        )
                        : default
                );
            element.SetForces(
                forces,
                new Ends(Force(start: true), Force(start: false)) + -1 * Loading.Member(index).Reactions
            );
        }
        foreach (var (spring, freedom) in Whole.Springs.Index())
            forces[Whole.MemberForceCount + spring] = Whole.SpringAt(freedom) * displacements[freedom];
        return new Solution(Loading, displacements, forces);
    }

    private HalfModel[] BuildHalves()
    {
        List<Load> loads =
        [
            .. division
                .Loads(Loading.Loads)
                .Select(load =>
                    load is Settlement settlement ? settlement with { Movement = Matched(settlement) } : load
                ),
            .. Restraints.Lones.Select(
                (lone, i) => new NodeLoad(Whole.Nodes[lone.Node].Name, LoneReactions[i] * lone.Direction)
            ),
        ];
        return
        [
            new HalfModel(Mirror, Pairing, Restraints, loads, 1),
            new HalfModel(Mirror, Pairing, Restraints, loads, -1),
        ];
    }

    /// <summary>A settlement in global axes, without the part along lone restraints, which deforms nothing.</summary>
    private SixVector Matched(Settlement settlement)
    {
        var node = Whole.NodeIndex(settlement.Node);
        var movement = Whole.NodeAxes(node).ToGlobal(settlement.Movement);
        return Restraints
            .Lones.Where(lone => lone.Node == node)
            .Aggregate(movement, (rest, lone) => rest - lone.Direction.Dot(movement) * lone.Direction);
    }
}
