namespace Lintel.Symmetry;

/// <summary>
/// A structure compared with its image in one mirror: the ways in which they differ, or else its two halves.
/// </summary>
internal sealed class MirrorSplit
{
    /// <summary>The most faults that a refusal lists.</summary>
    private const int MostFaults = 3;

    /// <summary>
    /// Compares a structure with its image in a mirror, and lists as faults the ways in which they differ.
    /// </summary>
    /// <param name="halved">
    /// If the structure is a half, to be split into quarters, the model that it is half of.
    /// </param>
    public MirrorSplit(Skeleton whole, Mirror mirror, Model? halved = null)
    {
        Division = new Division(whole, mirror, halved);
        var warmed = whole.Model.Loads.Items.Any(load => load is Temperature);
        Pairing = new Pairing(Division, warmed);
        Restraints = new Restraints(whole, Pairing);

        var crossing = whole.Elements.Where(element => element.IsBeam && mirror.IsCrossedBy(element)).ToList();
        CrossingBeams = crossing.FindAll(beam => mirror.Swaps(beam.Origin, beam.Point(beam.Length)));

        // A beam that crosses at a slant passes its image without joining it, and no support on a half can say that.
        var slanting = crossing.Except(CrossingBeams).Where(beam => !IsSquareToMirror(beam));
        var crossingFaults = slanting.Select(beam => new Message("fault.crossing", beam.Name));

        // Several pieces of one member can have the same fault.
        var ofMembers = Pairing.Faults.DistinctBy(fault => fault.ToString());
        Faults = [.. ofMembers, .. crossingFaults, .. Restraints.Faults];
    }

    public Skeleton Whole => Division.Whole;

    public Mirror Mirror => Division.Mirror;

    public Notation Notation => Whole.Model.Notation;

    public Division Division { get; }

    public Pairing Pairing { get; }

    public Restraints Restraints { get; }

    /// <summary>The ways in which the structure differs from its image. There are none if it is symmetric.</summary>
    public List<Message> Faults { get; }

    /// <summary>The beams that are their own image.</summary>
    public List<Element> CrossingBeams { get; }

    public Loading Loading => field ??= new Loading(Whole);

    public DividedLoads DividedLoads => new(Division, Loading.Loads);

    /// <summary>The reactions of the restraints that have no image, which the halves take as loads.</summary>
    public double[] LoneReactions => field ??= Restraints.Reactions(Loading);

    /// <summary>The symmetric half, and then the antisymmetric.</summary>
    public HalfModel[] Halves => field ??= BuildHalves();

    /// <summary>
    /// The mirrors about which the structure is symmetric, those that leave the fewest restraints without an image
    /// first.
    /// </summary>
    /// <exception cref="LintelException">It has none.</exception>
    public static List<MirrorSplit> Find(Skeleton skeleton)
    {
        skeleton.Mobility.RequireStable();
        if (skeleton.Ties.Length > 0)
            throw new LintelException("mirror.groups", skeleton.Ties[0].Pivot.First);

        // A member that lacks a property is refused here, before it is cut into pieces with other names.
        _ = skeleton.Flexibilities;

        var all = MirrorCandidates.Of(skeleton).ConvertAll(mirror => new MirrorSplit(skeleton, mirror));
        var nearest = all.MinBy(split => split.Faults.Count) ?? throw new LintelException("solve.noMembers");
        if (nearest.Faults.Count == 0)
            return [.. all.Where(split => split.Faults.Count == 0).OrderBy(split => split.Restraints.Lone.Count)];

        var faults = nearest.Faults.Take(MostFaults).ToList();
        throw new LintelException("mirror.none", nearest.Mirror.Describe(skeleton.Kind), faults)
        {
            Illustration = nearest,
        };
    }

    private bool IsSquareToMirror(Element beam) =>
        beam.Line.IsStraight && beam.Axes.X.Cross(Mirror.Normal).Length <= Tolerance.Typed;

    /// <summary>
    /// The symmetric half and then the antisymmetric. A restraint with no mirror image (a lone one) is replaced by its
    /// reaction, as a load.
    /// </summary>
    private HalfModel[] BuildHalves()
    {
        var loads = DividedLoads
            .All()
            .Select(load => load is Settlement settlement ? WithoutRigidMotion(settlement) : load)
            .ToList();
        foreach (var (lone, reaction) in Restraints.Lone.Zip(LoneReactions))
            loads.Add(new NodeLoad(Whole.Nodes[lone.Node].Name, reaction * lone.Direction));
        return
        [
            new HalfModel(Pairing, Restraints, loads, sign: 1),
            new HalfModel(Pairing, Restraints, loads, sign: -1),
        ];
    }

    /// <summary>
    /// A settlement in global axes, less its part along any restraint with no image, which only moves the structure as
    /// a rigid body.
    /// </summary>
    private Settlement WithoutRigidMotion(Settlement settlement)
    {
        var node = Whole.NodeIndex(settlement.Node);
        var movement = Whole.NodeAxes(node).ToGlobal(settlement.Movement);
        var deforming = movement;
        foreach (var lone in Restraints.Lone.Where(lone => lone.Node == node))
            deforming -= lone.Direction.Dot(movement) * lone.Direction;
        return settlement with { Movement = deforming };
    }
}
