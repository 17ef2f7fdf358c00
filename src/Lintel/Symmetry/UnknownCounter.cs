namespace Lintel.Symmetry;

/// <summary>How many unknowns the force method and the displacement methods have in one part.</summary>
internal sealed record UnknownCounts(MirroredPart Part, int Redundants, int JointMovements);

/// <summary>
/// Counts the unknowns of a symmetric structure and of its parts. Each unknown of the whole is either symmetric or
/// antisymmetric, so the counts of the halves add up to those of the whole.
/// </summary>
internal sealed class UnknownCounter
{
    private readonly MirrorSplit split;
    private readonly IReadOnlyList<MirrorSplit> quarterSplits;

    /// <summary>
    /// The nodes whose movements count. A node at a cut, or one that the user put on one side only, is just a point
    /// inside a beam, and a hand method has no unknown there.
    /// </summary>
    private readonly HashSet<string> joints;

    /// <summary>
    /// Finds the joints, whose movements count as unknowns: the structure's own nodes whose mirror images are such
    /// nodes too.
    /// </summary>
    /// <param name="quarterSplits">Each half split about a second mirror, or none.</param>
    public UnknownCounter(MirrorSplit split, IReadOnlyList<MirrorSplit> quarterSplits)
    {
        this.split = split;
        this.quarterSplits = quarterSplits;
        joints = [.. split.Whole.Nodes.Select(node => node.Name)];

        // A node drops out if its image in either mirror is no joint, which takes a second look at the first mirror.
        foreach (var each in (MirrorSplit[])[split, .. quarterSplits, split])
            DropNodesWithoutImage(each.Pairing);
    }

    /// <summary>The counts of the whole, of each half, and of any quarters.</summary>
    public IEnumerable<UnknownCounts> All()
    {
        yield return Count(new MirroredPart(split.Halves[0].Whole));
        foreach (var half in split.Halves)
            yield return Count(new MirroredPart(half.FreeToDrift, half.Sign));
        foreach (var (half, again) in split.Halves.Zip(quarterSplits))
        {
            foreach (var quarter in again.Halves)
                yield return Count(new MirroredPart(quarter.FreeToDrift, half.Sign, quarter.Sign));
        }
    }

    /// <summary>What a unit basic force puts on an end of its member, in global axes.</summary>
    private static SixVector EndAction(Element member, BasicForce force)
    {
        var ends = Ends.Of(force, chord: 1);
        return member.Axes.ToGlobal(ends.End == default ? ends.Start : ends.End);
    }

    /// <summary>The equations u = 0 for each freedom that a support fixes.</summary>
    private static Elimination Supports(Skeleton skeleton)
    {
        var equations = new Elimination(skeleton.Scales());
        foreach (var freedom in Enumerable.Range(0, skeleton.FreedomCount).Where(skeleton.IsFixed))
            equations.Add(SparseRow.Unit(freedom));
        return equations;
    }

    /// <summary>Adds some equations, and gives how many of them were independent.</summary>
    private static int AddAll(Elimination equations, IEnumerable<SparseRow> rows)
    {
        var rankBefore = equations.Rank;
        foreach (var row in rows)
            equations.Add(row);
        return equations.Rank - rankBefore;
    }

    /// <summary>
    /// Stops counting a node as a joint if its mirror image is none, but only a point inside a member.
    /// </summary>
    private void DropNodesWithoutImage(Pairing pairing)
    {
        var nodes = pairing.Skeleton.Nodes;
        foreach (var (node, image) in pairing.Nodes.Index())
        {
            if (!joints.Contains(nodes[image].Name))
                joints.Remove(nodes[node].Name);
        }
    }

    /// <summary>
    /// The unknowns of the whole, a half or a quarter: its redundants for the force method, and its joint movements for
    /// the displacement methods.
    /// </summary>
    private UnknownCounts Count(MirroredPart part)
    {
        var skeleton = part.Skeleton;

        // A drift of the whole part, or the spin of a pinned joint, deforms nothing and is no unknown.
        var possible = JointMovements(skeleton, staysUndeformed: force => skeleton.Rigid[force]);
        var deformingNothing = JointMovements(skeleton, staysUndeformed: _ => true);
        return new UnknownCounts(part, Redundants(part), possible - deformingNothing);
    }

    /// <summary>The unknown forces that symmetry allows, less the independent equations of equilibrium.</summary>
    private int Redundants(MirroredPart part)
    {
        var skeleton = part.Skeleton;
        var forces = skeleton.Springs.Length + skeleton.Elements.Sum(member => AllowedForces(member, part.Signs));

        // There are as many equations of equilibrium as there are independent deformations that the nodes can cause.
        var equations = Supports(skeleton);
        foreach (var row in HoldsOnFirstMirror(part))
            equations.Add(row);
        return forces - AddAll(equations, skeleton.Compatibility);
    }

    /// <summary>
    /// Where a second mirror cuts a member that lies in the first, the new node has no support for the first. These
    /// equations, u = ± the image of u, stand for that support.
    /// </summary>
    private IEnumerable<SparseRow> HoldsOnFirstMirror(MirroredPart part)
    {
        var hasSecondMirror = part.Signs.Count >= 2;
        if (!hasSecondMirror)
            yield break;
        var skeleton = part.Skeleton;
        var components = skeleton.Kind.Components;
        var roundOff = new RoundOff(Tolerance.Typed, Tolerance.Typed);
        foreach (var (index, node) in skeleton.Nodes.Index())
        {
            var isNewOnFirstMirror = !joints.Contains(node.Name) && split.Mirror.Side(node.At) == 0;
            if (!isNewOnFirstMirror)
                continue;
            foreach (var direction in components.Select(SixVector.Unit))
            {
                // This is twice the part of the direction with the wrong symmetry, along which the node must not move.
                var forbidden = direction - part.Signs[0] * split.Mirror.Reflect(direction);
                var local = roundOff.Clean(skeleton.NodeAxes(index).ToLocal(forbidden));
                var involved = components.Where(component => local[component] != 0);
                yield return SparseRow.Of(
                    involved.Select(component => (skeleton.FreedomOf(index, component), local[component]))
                );
            }
        }
    }

    /// <summary>
    /// How many basic forces of a member symmetry does not make zero. A column on the axis of a plane frame has no end
    /// moments under symmetric loads, and no axial force under antisymmetric ones.
    /// </summary>
    /// <param name="signs">For each mirror, 1 for the symmetric part and -1 for the antisymmetric.</param>
    private int AllowedForces(Element member, IReadOnlyList<int> signs)
    {
        // Each force counts by the share of it that has the right symmetry. That is 0 or 1 unless the member's axes
        // are rolled, and then the shares of its two bending moments add up to 1.
        var allowed = 0.0;
        foreach (var force in member.Forces.Where(force => !IsSoilForceAtCut(member, force)))
        {
            var action = EndAction(member, force);
            var kept = action;
            foreach (var (index, sign) in signs.Index())
            {
                var mirror = index == 0 ? split.Mirror : quarterSplits[0].Mirror;
                // For a member that lies in the mirror, (v ± its image) / 2 is the part of v with that symmetry.
                if (mirror.Holds(member))
                    kept = 0.5 * (kept + sign * mirror.Reflect(kept));
            }
            allowed += kept.Dot(action) / action.Dot(action);
        }
        return (int)Math.Round(allowed);
    }

    /// <summary>
    /// Whether this is a foundation's force at an end that is no real joint, such as a cut at the mirror. A foundation
    /// counts as one force at each end of its member, so cutting the member must add none.
    /// </summary>
    private bool IsSoilForceAtCut(Element member, BasicForce force) =>
        force switch
        {
            BasicForce.StartSoil => !joints.Contains(member.Member.From),
            BasicForce.EndSoil => !joints.Contains(member.Member.To),
            _ => false,
        };

    /// <summary>In how many independent ways the joints can move while the supports hold.</summary>
    /// <param name="staysUndeformed">Whether the deformation that goes with a basic force must stay zero.</param>
    private int JointMovements(Skeleton skeleton, Func<int, bool> staysUndeformed)
    {
        var equations = Supports(skeleton);
        foreach (var force in Enumerable.Range(0, skeleton.ForceCount).Where(staysUndeformed))
            equations.Add(skeleton.Compatibility[force]);

        // Holding every joint still then takes one more independent equation for each way in which they could move.
        bool IsAtJoint(int freedom) => joints.Contains(skeleton.Nodes[skeleton.NodeOf(freedom)].Name);
        var atJoints = Enumerable.Range(0, skeleton.FreedomCount).Where(IsAtJoint);
        return AddAll(equations, atJoints.Select(SparseRow.Unit));
    }
}
