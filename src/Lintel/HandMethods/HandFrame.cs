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

    /// <summary>
    /// Finds the unknowns of a frame whose beams keep their length, the equilibrium equation of each, and the forces
    /// while all of them are 0.
    /// </summary>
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
        BarsAndSprings = BarOrSpring.AllOf(Skeleton);
        Sways = new Sways(Skeleton, Overhangs, Guides, drifts);

        Freedoms = FreedomsInUnknowns();
        Deformations = DeformationsInUnknowns();

        // By virtual work, an unknown's equation weighs each force by the deformation that a unit of that unknown gives
        // it.
        Equations = SparseRow.Transpose(Deformations, UnknownCount);
        Loads = Array.ConvertAll(SparseRow.Transpose(Freedoms, UnknownCount), shape =>
            shape.CleanDot(Loading.Equivalent)
        );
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
    public bool IsLarge => Skeleton.Elements.Length > MostMembers || UnknownCount > MostUnknowns;

    public Overhangs Overhangs { get; }

    public Guides Guides { get; }

    public Sways Sways { get; }

    /// <summary>The nodes whose rotations are unknown.</summary>
    public int[] Joints { get; }

    /// <summary>Both ends of every beam.</summary>
    public MemberEnd[] Ends { get; }

    public BarOrSpring[] BarsAndSprings { get; }

    /// <summary>The number of unknowns.</summary>
    public int UnknownCount => Joints.Length + Sways.Count;

    /// <summary>Each beam, by its start.</summary>
    public IEnumerable<MemberEnd> Beams => Ends.Where(end => end.Start);

    /// <summary>The beams that bend with the frame.</summary>
    public IEnumerable<MemberEnd> BendingBeams => Beams.Where(start => start.IsElastic || start.Far.IsElastic);

    /// <summary>The bending beams that are not plain, so that 4EI/L and ½ do not hold for them.</summary>
    public IEnumerable<MemberEnd> NonStandardBeams => BendingBeams.Where(start => !start.Clamped.IsPlain);

    /// <summary>The members that are no part of an overhang.</summary>
    public IEnumerable<Element> NonOverhangs => Skeleton.Elements.Where(element => !Overhangs.Contains(element));

    /// <summary>The rows of the end moments, bar forces and spring forces that depend on how the frame moves.</summary>
    public IEnumerable<int> ElasticRows =>
        Ends.Where(end => end.IsElastic)
            .Select(end => end.Row)
            .Concat(BarsAndSprings.Select(barOrSpring => barOrSpring.Row));

    /// <summary>
    /// Each nodal displacement in terms of the unknowns. The turning of pinned ends, the sliding of guided ends and the
    /// bending of overhangs are left out, and <see cref="Finish"/> adds them.
    /// </summary>
    public SparseRow[] Freedoms { get; }

    /// <summary>The deformation that goes with each force, in terms of the unknowns: θ - ψ for an end moment.</summary>
    public SparseRow[] Deformations { get; }

    /// <summary>
    /// The equilibrium equation of each unknown, as coefficients of the forces. It equals that unknown's entry of
    /// <see cref="Loads"/>: at a joint, M_BA + M_BC = the applied couple.
    /// </summary>
    public SparseRow[] Equations { get; }

    /// <summary>The couple on each joint, and then the work of the loads in each unit sway.</summary>
    public double[] Loads { get; }

    /// <summary>The stiffness of each beam, bar and spring, which turns its deformations into its forces.</summary>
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
        && (NonOverhangs.Any(member => Sways.Chord(member).CleanDot(Imposed) != 0) || !Locked.SequenceEqual(FixedEnd));

    private Dictionary<int, MemberEnd> EndsByRow =>
        field ??= Ends.Where(end => !end.IsHinged).ToDictionary(end => end.Row);

    private Dictionary<int, BarOrSpring> BarsAndSpringsByRow =>
        field ??= BarsAndSprings.ToDictionary(barOrSpring => barOrSpring.Row);

    public int RotationFreedom(int node) => Skeleton.FreedomOf(node, Component.Rz);

    /// <summary>
    /// Whether a node is a pinned end: one member frames into it, and nothing else stops it from turning.
    /// </summary>
    public bool IsPinned(int node) => kinds.IsPinned(node);

    /// <summary>
    /// The end whose moment is this row of the forces, or null where the row is a bar's or a spring's.
    /// </summary>
    public MemberEnd? EndAt(int row) => EndsByRow.GetValueOrDefault(row);

    public BarOrSpring BarOrSpringAt(int row) => BarsAndSpringsByRow[row];

    public bool IsRotationalSpring(BarOrSpring barOrSpring) =>
        barOrSpring.IsSupportSpring && Skeleton.IsRotation(barOrSpring.Freedom);

    public bool IsMoment(int row) => EndsByRow.ContainsKey(row) || IsRotationalSpring(BarOrSpringAt(row));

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

    /// <summary>
    /// Completes a solution from the unknowns and the elastic forces: statics gives the forces in rigid members, and
    /// geometry gives the movements of pinned ends, guided ends and overhangs.
    /// </summary>
    public Solution Finish(double[] unknowns, double[] forces)
    {
        forces = Skeleton.Constraints.WithRigidForces(forces, Loading);
        double[] displacements = [.. Freedoms.Zip(Imposed, (row, imposed) => imposed + row.Dot(unknowns))];
        var elastic = MatrixBlock.Multiply(Skeleton.Flexibilities, forces);
        double[] deformations = [.. elastic.Zip(Loading.Deformations, (strained, free) => strained + free)];

        // Pinned ends turn, guided ends slide and overhangs move until their members' deformations fit.
        double Misfit(MemberEnd end) => deformations[end.Row] - Skeleton.Compatibility[end.Row].Dot(displacements);
        foreach (var end in Ends.Where(end => end.IsPinnedByNode))
            displacements[RotationFreedom(end.Node)] += Misfit(end);
        foreach (var end in Ends.Where(end => end.Kind == EndKind.Guided))
            Guides.Slide(end.Element).AddTo(displacements, -Misfit(end));
        Overhangs.Move(displacements, deformations);
        return new Solution(Loading, displacements, forces);
    }

    /// <summary>
    /// Refuses what slope-deflection and moment distribution cannot treat, such as a model that is not plane, a curved
    /// member, or a truss, which has no end moments to find.
    /// </summary>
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

    /// <summary>
    /// Each nodal displacement in terms of the unknowns, which are the joints' rotations and then the sways.
    /// </summary>
    private SparseRow[] FreedomsInUnknowns()
    {
        var freedoms = Array.ConvertAll(Sways.Freedoms, row => row.Renumbered(sway => Joints.Length + sway));
        foreach (var (joint, node) in Joints.Index())
            freedoms[RotationFreedom(node)] = SparseRow.Unit(joint);
        return freedoms;
    }

    /// <summary>
    /// The deformation that goes with each force, such as θ - ψ for an end moment, in terms of the joints' rotations
    /// and the sways.
    /// </summary>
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

    /// <summary>
    /// The matrices that turn deformations into forces: 2 by 2 for a beam whose two end moments depend on the
    /// rotations, and 1 by 1 for a beam with one such moment, a bar or a spring.
    /// </summary>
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
        return
        [
            .. blocks,
            .. BarsAndSprings.Select(barOrSpring => new MatrixBlock([barOrSpring.Row], [barOrSpring.Stiffness])),
        ];
    }
}
