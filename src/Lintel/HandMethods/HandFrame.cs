namespace Lintel.HandMethods;

/// <summary>
/// A plane frame as slope-deflection and moment distribution see it. Beams keep their length, so the unknowns are the
/// rotations of the joints, numbered first, and then the sways. Every force is its value in the locked frame plus a
/// stiffness times the deformations that the unknowns cause. A force is known by its row among the structure's forces.
/// </summary>
internal sealed class HandFrame
{
    /// <summary>The most members, and unknowns, whose working is derived line by line.</summary>
    private const int MostMembers = 20;
    private const int MostUnknowns = 12;

    private readonly JointKinds kinds;

    /// <param name="modified">Whether pinned and guided ends are taken as such, rather than as unknowns.</param>
    /// <param name="drifts">Whether each storey's sway is measured against the floor below.</param>
    /// <exception cref="LintelException">The hand methods cannot treat the model.</exception>
    public HandFrame(Model model, bool modified, bool drifts)
    {
        RequireTreatable(model);
        WasExtensible = !model.AxiallyRigid;
        Skeleton = new Skeleton(model with { AxiallyRigid = true });
        Skeleton.Mobility.RequireStable();
        Loading = new Loading(Skeleton);

        Overhangs = new Overhangs(Skeleton);
        Guides = new Guides(Skeleton, Overhangs, modified);
        kinds = new JointKinds(Skeleton, Overhangs, Guides, modified);
        Joints = Array.FindAll(kinds.Turning, node => !kinds.IsPinned(node));
        var beams = Skeleton.Elements.Where(member => member.IsBeam);
        Ends = [.. beams.SelectMany(beam => MemberEnd.Of(beam, kinds.KindOf))];
        Links = Link.AllOf(Skeleton);
        Sways = new Sways(Skeleton, Overhangs, Guides, drifts);

        Freedoms = FreedomsInUnknowns();
        Deformations = DeformationsInUnknowns();
        Equations = SparseRow.Transpose(Deformations, Count);
        Loads = Array.ConvertAll(SparseRow.Transpose(Freedoms, Count), shape => shape.CleanDot(Loading.Equivalent));
        Stiffnesses = FindStiffnesses();

        Imposed = LockedFrame.Displacements(this, kinds.Turning);
        FixedEnd = LockedFrame.FixedEndForces(this);
        Locked = LockedFrame.Forces(this);
    }

    public Skeleton Skeleton { get; }

    public Loading Loading { get; }

    public Notation Notation => Skeleton.Model.Notation;

    public FrameSymbols Symbols => field ??= new FrameSymbols(this);

    /// <summary>Whether the model, as it was given, lets its beams change their length.</summary>
    public bool WasExtensible { get; }

    /// <summary>Whether the working is a summary, for which only a few sample terms are built.</summary>
    public bool IsLarge => Skeleton.Elements.Length > MostMembers || Count > MostUnknowns;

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

    /// <summary>Each beam, by its start.</summary>
    public IEnumerable<MemberEnd> Beams => Ends.Where(end => end.Start);

    /// <summary>The beams that bend with the frame.</summary>
    public IEnumerable<MemberEnd> BendingBeams => Beams.Where(start => start.IsElastic || start.Far.IsElastic);

    /// <summary>Those of them that the standard formulas do not cover.</summary>
    public IEnumerable<MemberEnd> SpecialBeams => BendingBeams.Where(start => !start.Clamped.IsPlain);

    /// <summary>The members that are no part of an overhang.</summary>
    public IEnumerable<Element> Framed => Skeleton.Elements.Where(element => !Overhangs.Contains(element));

    /// <summary>The forces that depend on how the frame moves.</summary>
    public IEnumerable<int> ElasticRows =>
        Ends.Where(end => end.IsElastic).Select(end => end.Row).Concat(Links.Select(link => link.Row));

    /// <summary>Each freedom in terms of the unknowns, but for what <see cref="Finish"/> puts right.</summary>
    public SparseRow[] Freedoms { get; }

    /// <summary>The deformation that goes with each force, in terms of the unknowns: θ - ψ for an end moment.</summary>
    public SparseRow[] Deformations { get; }

    /// <summary>For each unknown, the combination of the forces that equals its entry of <see cref="Loads"/>.</summary>
    public SparseRow[] Equations { get; }

    /// <summary>The couple on each joint, and then the work of the loads in each unit sway.</summary>
    public double[] Loads { get; }

    public MatrixBlock[] Stiffnesses { get; }

    /// <summary>The displacements that settlements and changes of length impose on the locked frame.</summary>
    public double[] Imposed { get; }

    /// <summary>The forces while no node moves, but pinned ends are free to turn and guided ends to slide.</summary>
    public double[] FixedEnd { get; }

    /// <summary>
    /// The forces while every unknown is 0: <see cref="FixedEnd"/> and those of the imposed movement.
    /// </summary>
    public double[] Locked { get; }

    /// <summary>Whether settlements or changes of length turn some chord or joint of the locked frame.</summary>
    public bool IsMovedWhileLocked =>
        Loading.HasImposed
        && (Framed.Any(member => Sways.Chord(member).CleanDot(Imposed) != 0) || !Locked.SequenceEqual(FixedEnd));

    private Dictionary<int, MemberEnd> EndsByRow =>
        field ??= Ends.Where(end => !end.IsHinged).ToDictionary(end => end.Row);

    private Dictionary<int, Link> LinksByRow => field ??= Links.ToDictionary(link => link.Row);

    public int Rotation(int node) => Skeleton.FreedomOf(node, Component.Rz);

    /// <summary>Whether one member frames into a node, and nothing else stops it from turning.</summary>
    public bool IsPinned(int node) => kinds.IsPinned(node);

    /// <summary>The end whose moment has this row, or null where it is a link's.</summary>
    public MemberEnd? EndAt(int row) => EndsByRow.GetValueOrDefault(row);

    public Link LinkAt(int row) => LinksByRow[row];

    public bool IsRotationalSpring(Link link) => link.IsSupportSpring && Skeleton.IsRotation(link.Freedom);

    public bool IsMoment(int row) => EndsByRow.ContainsKey(row) || IsRotationalSpring(LinkAt(row));

    public MemberLoading LoadingOf(Element element) => Loading.Member(Skeleton.ElementIndex(element.Name));

    public IReadOnlyList<Load> LoadsOn(Element element) => LoadingOf(element).Loads;

    /// <summary>The end at one node of the beam that runs to another.</summary>
    public MemberEnd End(string near, string far)
    {
        var nearNode = Skeleton.NodeIndex(near);
        var farNode = Skeleton.NodeIndex(far);
        return Array.Find(Ends, end => end.Node == nearNode && end.Far.Node == farNode)
            ?? throw new LintelException("hand.noBeam", near, far);
    }

    /// <summary>The forces that some values of the unknowns add to those of the locked frame.</summary>
    public double[] ForcesOf(double[] unknowns) =>
        MatrixBlock.Multiply(Stiffnesses, Array.ConvertAll(Deformations, row => row.Dot(unknowns)));

    /// <summary>The whole answer, from the unknowns and the forces that they give, by statics and geometry.</summary>
    public Solution Finish(double[] unknowns, double[] forces)
    {
        forces = Skeleton.Constraints.WithRigidForces(forces, Loading);
        double[] displacements = [.. Freedoms.Zip(Imposed, (row, imposed) => imposed + row.Dot(unknowns))];
        var elastic = MatrixBlock.Multiply(Skeleton.Flexibilities, forces);
        double[] deformations = [.. elastic.Zip(Loading.Deformations, (strained, free) => strained + free)];

        // Pinned ends turn, guided ends slide and overhangs move until their members' deformations fit.
        double Misfit(MemberEnd end) => deformations[end.Row] - Skeleton.Compatibility[end.Row].Dot(displacements);
        foreach (var end in Ends.Where(end => end.IsGivenItsMoment))
            displacements[Rotation(end.Node)] += Misfit(end);
        foreach (var end in Ends.Where(end => end.Kind == EndKind.Guided))
            Guides.Slide(end.Element).AddTo(displacements, -Misfit(end));
        Overhangs.Move(displacements, deformations);
        return new Solution(Loading, displacements, forces);
    }

    private static void RequireTreatable(Model model)
    {
        model.RequireStatical();
        if (model.Kind != Kind.Plane)
            throw new LintelException($"hand.{model.Kind.Name}");
        if (model.Members.Items.FirstOrDefault(member => member.Arc != 0) is { } curved)
            throw new LintelException("hand.curved", curved.Name);
        if (model.Members.Items.Count > 0 && model.Members.Items.All(member => member.Type != MemberType.Beam))
            throw new LintelException("hand.truss");
    }

    private SparseRow[] FreedomsInUnknowns()
    {
        var freedoms = Array.ConvertAll(Sways.Freedoms, row => row.Renumbered(sway => Joints.Length + sway));
        foreach (var (joint, node) in Joints.Index())
            freedoms[Rotation(node)] = SparseRow.Unit(joint);
        return freedoms;
    }

    private SparseRow[] DeformationsInUnknowns()
    {
        // The moment at the root of an overhang enters its joint's equation even where the overhang is rigid.
        var overhangMoments = Ends.Where(end => end.Kind == EndKind.Overhang).Select(end => end.Row).ToHashSet();
        var deformations = new SparseRow[Skeleton.Compatibility.Length];
        foreach (var (row, inFreedoms) in Skeleton.Compatibility.Index())
        {
            var staysZero = Skeleton.Rigid[row] && !overhangMoments.Contains(row);
            deformations[row] = staysZero ? SparseRow.Empty : inFreedoms.CleanTimes(Freedoms);
        }
        return deformations;
    }

    private MatrixBlock[] FindStiffnesses()
    {
        var blocks = new List<MatrixBlock>();
        foreach (var end in Ends.Where(end => end.IsElastic))
        {
            var mutual = end.MutualStiffness;
            if (!end.Far.IsElastic)
                blocks.Add(new MatrixBlock([end.Row], [end.Stiffness]));
            else if (end.Start)
                blocks.Add(new MatrixBlock([end.Row, end.Far.Row], [end.Stiffness, mutual, mutual, end.Far.Stiffness]));
        }
        return [.. blocks, .. Links.Select(link => new MatrixBlock([link.Row], [link.Stiffness]))];
    }
}
