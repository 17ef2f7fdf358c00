namespace Lintel.HandMethods;

/// <summary>An elastic bar, a spring member or a support spring: one force in proportion to one deformation.</summary>
/// <param name="Element">The member, or null for a support spring, which acts on <paramref name="Freedom"/>.</param>
internal sealed record Link(int Row, double Stiffness, Element? Element, int Freedom = -1);

/// <summary>
/// A plane frame as slope-deflection and moment distribution see it. Beams keep their length, so the unknowns are the
/// rotations of the joints, numbered first, and then the sways. Every force is its value in the locked frame plus a
/// stiffness times the deformations that the unknowns cause.
/// </summary>
internal sealed class HandFrame
{
    private readonly HashSet<int> pinned;

    /// <param name="modified">Whether a joint that holds one member only is a pinned end, and a sliding clamp a guided one, rather than an unknown.</param>
    /// <param name="drifts">Whether each storey's sway is measured against the floor below.</param>
    /// <exception cref="LintelException">The hand methods cannot treat the model.</exception>
    public HandFrame(Model model, bool modified, bool drifts)
    {
        model.RequireStatical();
        RequireTreatable(model);
        WasExtensible = !model.AxiallyRigid;
        Skeleton = new Skeleton(model with { AxiallyRigid = true });
        Skeleton.Mobility.RequireStable();
        (Loading, Overhangs) = (new Loading(Skeleton), new Overhangs(Skeleton));
        Guides = new Guides(Skeleton, Overhangs, modified);

        var turning = Enumerable.Range(0, Skeleton.Nodes.Count).Where(IsFreeToTurn).ToList();
        pinned = [.. turning.Where(node => modified && HoldsOneEnd(node))];
        Joints = [.. turning.Where(node => !pinned.Contains(node))];
        Ends =
        [
            .. Skeleton.Elements.Where(element => element.IsBeam).SelectMany(element => MemberEnd.Of(element, KindOf)),
        ];
        Links = [.. FindLinks()];
        Sways = new Sways(Skeleton, Overhangs, Guides, drifts);

        Freedoms = Array.ConvertAll(Sways.Freedoms, row =>
            row with
            {
                Columns = Array.ConvertAll(row.Columns, sway => Joints.Length + sway),
            }
        );
        foreach (var (joint, node) in Joints.Index())
            Freedoms[Rotation(node)] = SparseRow.Unit(joint);
        Deformations =
        [
            .. Skeleton.Compatibility.Select(
                (row, index) =>
                    Skeleton.Rigid[index] && !IsOverhangMoment(index) ? SparseRow.Empty : row.CleanTimes(Freedoms)
            ),
        ];
        Equations = SparseRow.Transpose(Deformations, Count);
        Loads = Array.ConvertAll(SparseRow.Transpose(Freedoms, Count), shape => shape.CleanDot(Loading.Equivalent));

        Stiffnesses =
        [
            .. Ends.Where(end => end.IsElastic && (end.Start || !end.Far.IsElastic)).Select(StiffnessOf),
            .. Links.Select(link => new MatrixBlock([link.Row], [link.Stiffness])),
        ];
        Imposed = Sways.Propped(WithGuidesFollowing(ImposedDisplacements()));
        turning.ForEach(node => Imposed[Rotation(node)] = 0);
        FixedEnd = FindFixedEndForces();
        var forced = MatrixBlock.Multiply(
            Stiffnesses,
            Array.ConvertAll(Skeleton.Compatibility, row => Loading.HasImposed ? row.CleanDot(Imposed) : 0)
        );
        Locked = [.. FixedEnd.Zip(forced, (own, imposed) => RoundOff.Sum(own, imposed))];
    }

    public Skeleton Skeleton { get; }

    public Loading Loading { get; }

    /// <summary>Whether the model, as it was given, lets its beams change their length.</summary>
    public bool WasExtensible { get; }

    public Overhangs Overhangs { get; }

    public Guides Guides { get; }

    public Sways Sways { get; }

    /// <summary>The nodes whose rotations are unknown.</summary>
    public int[] Joints { get; }

    /// <summary>Both ends of every beam.</summary>
    public MemberEnd[] Ends { get; }

    public Link[] Links { get; }

    /// <summary>The number of unknowns.</summary>
    public int Count => Joints.Length + Sways.Count;

    /// <summary>Each freedom in terms of the unknowns. Pinned ends, guided ends and overhangs are put right by <see cref="Finish"/>.</summary>
    public SparseRow[] Freedoms { get; }

    /// <summary>The deformation that goes with each force, in terms of the unknowns: θ - ψ for an end moment.</summary>
    public SparseRow[] Deformations { get; }

    /// <summary>For each unknown, the combination of the forces that must equal its entry of <see cref="Loads"/>.</summary>
    public SparseRow[] Equations { get; }

    /// <summary>The couple on each joint, and then the work of the loads in each unit sway.</summary>
    public double[] Loads { get; }

    public MatrixBlock[] Stiffnesses { get; }

    /// <summary>The displacements that settlements and changes of length impose on the locked frame.</summary>
    public double[] Imposed { get; }

    /// <summary>The forces while no node moves, with pinned ends free to turn, guided ends free to slide and overhangs loaded.</summary>
    public double[] FixedEnd { get; }

    /// <summary>The forces while every unknown is zero: <see cref="FixedEnd"/> and those of <see cref="Imposed"/>.</summary>
    public double[] Locked { get; }

    private HashSet<int> OverhangMoments =>
        field ??= [.. Ends.Where(end => end.Kind == EndKind.Overhang).Select(end => end.Row)];

    public int Rotation(int node) => Skeleton.FreedomOf(node, Component.Rz);

    /// <summary>Whether a node is a pinned end: one member frames into it, and nothing else stops it from turning.</summary>
    public bool IsPinned(int node) => pinned.Contains(node);

    /// <summary>The loads that act on a member.</summary>
    public IReadOnlyList<Load> LoadsOn(Element element) => Loading.Member(Skeleton.ElementIndex(element.Name)).Loads;

    /// <summary>The end at one node of the beam that runs to another.</summary>
    public MemberEnd End(string near, string far)
    {
        var (from, to) = (Skeleton.NodeIndex(near), Skeleton.NodeIndex(far));
        return Array.Find(Ends, end => end.Node == from && end.Far.Node == to)
            ?? throw new LintelException("hand.noBeam", near, far);
    }

    /// <summary>The forces that some values of the unknowns add to those of the locked frame.</summary>
    public double[] ForcesOf(double[] unknowns) =>
        MatrixBlock.Multiply(Stiffnesses, Array.ConvertAll(Deformations, row => row.Dot(unknowns)));

    /// <summary>The whole answer, from the unknowns and the forces that they give. The rest is statics and geometry.</summary>
    public Solution Finish(double[] unknowns, double[] forces)
    {
        forces = Skeleton.Constraints.WithRigidForces(forces, Loading);
        double[] displacements = [.. Freedoms.Zip(Imposed, (row, imposed) => imposed + row.Dot(unknowns))];
        double[] deformations =
        [
            .. MatrixBlock
                .Multiply(Skeleton.Flexibilities, forces)
                .Zip(Loading.Deformations, (elastic, free) => elastic + free),
        ];
        foreach (var end in Ends.Where(end => end is { Kind: EndKind.Pinned, Row: >= 0 }))
            displacements[Rotation(end.Node)] +=
                deformations[end.Row] - Skeleton.Compatibility[end.Row].Dot(displacements);
        foreach (var end in Ends.Where(end => end.Kind == EndKind.Guided))
            Guides
                .Slide(end.Element)
                .AddTo(displacements, Skeleton.Compatibility[end.Row].Dot(displacements) - deformations[end.Row]);
        Overhangs.Move(displacements, deformations);
        return new Solution(Loading, displacements, forces);
    }

    private static void RequireTreatable(Model model)
    {
        if (model.Kind != Kind.Plane)
            throw new LintelException($"hand.{model.Kind.Name}");
        if (model.Members.Items.FirstOrDefault(member => member.Arc != 0) is { } curved)
            throw new LintelException("hand.curved", curved.Name);
        if (model.Members.Items.Count > 0 && model.Members.Items.All(member => member.Type != MemberType.Beam))
            throw new LintelException("hand.truss");
    }

    private static MatrixBlock StiffnessOf(MemberEnd end) =>
        end.Far.IsElastic
            ? new([end.Row, end.Far.Row], [end.Stiffness, end.Mutual, end.Mutual, end.Far.Stiffness])
            : new([end.Row], [end.Stiffness]);

    private bool IsOverhangMoment(int row) => OverhangMoments.Contains(row);

    /// <summary>The rows of the moments with which members, other than overhangs, hold a node.</summary>
    private IEnumerable<int> FramedInto(int node) =>
        Skeleton
            .EndsAt[node]
            .Where(end => !Overhangs.Contains(end.Element))
            .Select(end => MemberEnd.RowOf(end.Element, end.Start))
            .Where(row => row >= 0);

    /// <summary>Whether one member alone stops a node from turning. One with a guided end does not count: the node's rotation gives its moments.</summary>
    private bool HoldsOneEnd(int node) =>
        Skeleton.SpringAt(Rotation(node)) == 0
        && FramedInto(node).Count() == 1
        && !Skeleton.EndsAt[node].Any(end => Guides.Contains(end.Element));

    private bool IsFreeToTurn(int node) =>
        !Overhangs.Carry(node)
        && !Skeleton.IsFixed(Rotation(node))
        && Skeleton.Turns(node)
        && !FramedInto(node).Any(row => Skeleton.Rigid[row]);

    private EndKind KindOf(Element element, bool start) =>
        MemberEnd.RowOf(element, start) switch
        {
            _ when Overhangs.Contains(element) => EndKind.Overhang,
            < 0 => EndKind.Pinned,
            var row when Skeleton.Rigid[row] => EndKind.Rigid,
            _ when Guides.Guide(element.NodeAt(start)) => EndKind.Guided,
            _ => IsPinned(element.NodeAt(start)) ? EndKind.Pinned : EndKind.Elastic,
        };

    private IEnumerable<Link> FindLinks() =>
        Skeleton
            .Elements.Index()
            .Where(entry => !entry.Item.IsBeam && !Skeleton.Rigid[entry.Item.Offset])
            .Select(entry => new Link(entry.Item.Offset, 1 / Skeleton.Flexibilities[entry.Index][0, 0], entry.Item))
            .Concat(
                Skeleton.Springs.Select(
                    (freedom, spring) =>
                        new Link(Skeleton.MemberForceCount + spring, Skeleton.SpringAt(freedom), null, freedom)
                )
            );

    private double[] ImposedDisplacements()
    {
        try
        {
            return Skeleton.Constraints.ImposedDisplacements(Loading);
        }
        catch (LintelException refusal) when (WasExtensible && refusal.Reason.Key == "solve.rigidMisfit")
        {
            throw new LintelException("hand.stretches", refusal.Reason.Arguments);
        }
    }

    /// <summary>Slides each guided end until the chord of its beam has not turned.</summary>
    private double[] WithGuidesFollowing(double[] displacements)
    {
        foreach (var element in Guides.Members)
            Guides.Slide(element).AddTo(displacements, -Sways.Chord(element).Dot(displacements));
        return displacements;
    }

    private double[] FindFixedEndForces()
    {
        var forces = Overhangs.Forces(Loading);
        var rest = Skeleton.Unbalanced(Loading.Equivalent, forces);
        foreach (var end in Ends.Where(end => end is { Kind: EndKind.Pinned, Row: >= 0 }))
            forces[end.Row] = rest[Rotation(end.Node)];
        foreach (var end in Ends.Where(end => end.IsElastic))
        {
            var clamped = end.Clamped.FixedEndMoments(LoadsOn(end.Element));
            if (end.Slides)
            {
                var share = end.Clamped.SlidingShare(end.Start);
                forces[end.Row] = RoundOff.Sum(
                    end.Of(clamped),
                    share * Guides.MomentSum(end.Element, Loading),
                    -share * clamped.Start,
                    -share * clamped.End
                );
                continue;
            }
            var released = end.IsModified ? end.Clamped.CarryOver(!end.Start) : 0;
            forces[end.Row] = RoundOff.Sum(
                end.Of(clamped),
                -released * end.Far.Of(clamped),
                released * end.Far.In(forces)
            );
        }
        foreach (var link in Links)
            forces[link.Row] = -link.Stiffness * Loading.Deformations[link.Row];
        return forces;
    }
}
