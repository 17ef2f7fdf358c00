namespace Lintel.Symmetry;

/// <summary>
/// Puts a structure's solution together from those of its halves: added on the kept side, and subtracted and reflected
/// on the other.
/// </summary>
internal sealed class Recombination(MirrorSplit split, Solution symmetric, Solution antisymmetric)
{
    /// <summary>Reads a force or movement, in global axes, at one end of a half's member.</summary>
    private delegate SixVector EndReader(Solution half, int member, bool start);

    private Skeleton Whole => split.Whole;

    private Skeleton Divided => split.Pairing.Skeleton;

    /// <summary>The solution of the whole structure, from those of its symmetric and antisymmetric halves.</summary>
    public Solution Solution()
    {
        var displacements = Displacements();
        var forces = new double[Whole.ForceCount];
        foreach (var (index, element) in Whole.Elements.Index())
        {
            // The basic forces are what the end forces have beyond those of the simply supported member.
            var ends = new Ends(EndForce(element, start: true), EndForce(element, start: false));
            element.SetForces(forces, ends + -1 * split.Loading.Member(index).Reactions);
        }
        foreach (var (spring, freedom) in Whole.Springs.Index())
            forces[Whole.MemberForceCount + spring] = Whole.SpringAt(freedom) * displacements[freedom];
        return new Solution(split.Loading, displacements, forces);
    }

    private static SixVector ReadMovement(Solution half, int member, bool start) =>
        half.Curve(member).At(start ? 0 : half.Skeleton.Elements[member].Length);

    private static SixVector ReadForce(Solution half, int member, bool start) =>
        half.Skeleton.Elements[member].Axes.ToGlobal(half.State.Member(member).Forces.At(start));

    /// <summary>
    /// A force or movement of the whole: S + A on the kept side, and the reflection of S - A on the other.
    /// </summary>
    /// <param name="side">-1 on the kept side, 0 on the mirror and 1 beyond it.</param>
    /// <param name="read">Reads the value in the symmetric half (S) or the antisymmetric (A).</param>
    private SixVector Combined(int side, Func<Solution, SixVector> read) =>
        side <= 0 ? read(symmetric) + read(antisymmetric) : split.Mirror.Reflect(read(symmetric) - read(antisymmetric));

    /// <summary>A node's movement in global axes, from the two halves.</summary>
    private SixVector NodeMovement(int node)
    {
        var side = split.Mirror.Side(Divided.Nodes[node].At);
        // The halves hold only one side of the mirror, so a node beyond it (side 1) is read at its image.
        var kept = Divided.Nodes[side > 0 ? split.Pairing.Nodes[node] : node].Name;
        return Combined(side, half => half.Skeleton.AtNode(half.Freedoms, half.Skeleton.NodeIndex(kept)));
    }

    /// <summary>The index, in the divided structure, of the piece at one end of a member.</summary>
    private int PieceAt(Element element, bool start) => Divided.ElementIndex(split.Division.PieceAt(element, start));

    /// <summary>
    /// A force or movement at one end of a member, in global axes, from the symmetric and antisymmetric solutions.
    /// Those hold only one side of the mirror, so a piece beyond it (side 1) is read at its image.
    /// </summary>
    private SixVector AtEnd(Element element, bool start, EndReader read)
    {
        var piece = PieceAt(element, start);
        var side = split.Pairing.Side(piece);
        var (kept, reversed) = side > 0 ? split.Pairing.Members[piece] : new MemberImage(piece, Reversed: false);
        var name = Divided.Elements[kept].Name;
        return Combined(side, half => read(half, half.Skeleton.ElementIndex(name), start != reversed));
    }

    /// <summary>
    /// The displacements of the whole: those of the halves, plus the rigid motion that puts any restraint with no image
    /// back in its place.
    /// </summary>
    private double[] Displacements()
    {
        var rigidMotion = split.Restraints.FreeMotion([.. split.Restraints.Lone.Zip(split.LoneReactions, Shortfall)]);
        var displacements = new double[Whole.FreedomCount];
        for (var node = 0; node < Whole.Nodes.Count; node++)
        {
            // A node that the division made a hinge turns with the end that was rigid.
            var movement = NodeMovement(node);
            if (split.Division.Hinges.TryGetValue(node, out var end))
                movement = movement with { Angular = AtEnd(end.Element, end.Start, ReadMovement).Angular };
            movement += rigidMotion[node];
            Whole.AddAtNode(displacements, node, Whole.Turns(node) ? movement : new SixVector(movement.Linear));
        }
        return displacements;
    }

    /// <summary>
    /// How far a restraint with no image is from where it should be: its settlement or its spring's yield, less the
    /// movement that the halves give it.
    /// </summary>
    private double Shortfall(LoneRestraint lone, double reaction)
    {
        var settlement = lone.Direction.Dot(Whole.AtNode(split.Loading.Settlements, lone.Node));
        var due = lone.Stiffness > 0 ? -reaction / lone.Stiffness : settlement;
        return due - lone.Direction.Dot(NodeMovement(lone.Node));
    }

    /// <summary>What a node applies to a member's end, in the chord's axes.</summary>
    private SixVector EndForce(Element element, bool start)
    {
        // A member in the mirror gets its forces from both sides.
        var liesInMirror = split.Pairing.Side(PieceAt(element, start: true)) == 0;
        var sides = liesInMirror ? 2 : 1;
        var force = sides * element.Axes.ToLocal(AtEnd(element, start, ReadForce));

        // Two loads were moved to make the halves, and now go back: those along a bar that the mirror cuts went to its
        // nodes, and a couple on a node that was made a hinge went to the one member that was rigid there.
        if (split.Division.IsCutBar(element))
            force += split.DividedLoads.HeldEndForces(element).At(start);
        var node = element.NodeAt(start);
        if (split.Division.Hinges.TryGetValue(node, out var rigidEnd) && rigidEnd == (element, start))
        {
            var couple = Whole.AtNode(split.Loading.Nodal, node).Angular;
            force += element.Axes.ToLocal(new SixVector(default, couple));
        }
        return force;
    }
}
