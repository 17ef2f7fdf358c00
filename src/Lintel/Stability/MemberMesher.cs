namespace Lintel.Stability;

/// <summary>What the elements of a mesh can follow.</summary>
/// <param name="IsTextbook">Whether they are the textbook's, cubic across and linear along, or of degree 7.</param>
/// <param name="HasInertia">Whether they follow the axial movement inside members, which only their mass feels.</param>
internal sealed record ElementFamily(bool IsTextbook, bool HasInertia);

/// <summary>
/// Divides one member into elements. Each has the straight-line movement of the whole member's chord, and then shape
/// functions that are measured from that chord, so that a stiff member loses no digits.
/// </summary>
internal sealed class MemberMesher
{
    // How many shape functions an element of degree 7 has inside it.
    private const int BendingBubbles = 4;
    private const int ShearStrains = 7;
    private const int AxialBubbles = 6;

    private readonly MeshUnknowns unknowns;
    private readonly ElementFamily family;
    private readonly int index;
    private readonly Element member;
    private readonly bool bends;
    private readonly bool stretches;

    public MemberMesher(MeshUnknowns unknowns, ElementFamily family, int index)
    {
        this.unknowns = unknowns;
        this.family = family;
        this.index = index;
        member = unknowns.Skeleton.Elements[index];
        bends = FrameMesh.Bends(member);
        // Axial movement inside a member needs unknowns only where mass feels it. A spring, which has a K, has no mass.
        stretches = family.HasInertia && IsExtensible && member.Member.K is null;
    }

    private int AxialForce => member.IndexOf(BasicForce.Axial);

    private bool IsExtensible => !unknowns.Skeleton.Rigid[AxialForce];

    /// <summary>The member's elements. Their unknowns and springs are added to the mesh.</summary>
    /// <param name="nodes">The distances of the elements' ends, from 0 to the member's length.</param>
    public MeshElement[] Divide(double[] nodes)
    {
        // With no mass to feel the movement inside it, a member is one spring along its length.
        if (!family.HasInertia && IsExtensible)
        {
            var axialFlexibility = unknowns.Skeleton.Flexibilities[index][0, 0];
            unknowns.AddSpring(unknowns.Deformation(AxialForce), 1 / axialFlexibility);
        }
        var needsOnlyOneElement = !bends && !stretches;
        if (needsOnlyOneElement)
            nodes = [0, member.Length];

        var meshNodes = AddNodes(nodes);
        // Every element shares the movement of the chord, the straight line between the member's two nodes.
        var chord = new ChordRows(
            Shift: unknowns.AddStartMovement(member, member.Axes.Y),
            Turn: unknowns.AddGradient(member, member.Axes.Y),
            Slide: unknowns.AddStartMovement(member, member.Axes.X),
            Strain: unknowns.AddGradient(member, member.Axes.X)
        );
        return [.. meshNodes.Zip(meshNodes.Skip(1), (start, end) => ElementBetween(start, end, chord))];
    }

    /// <summary>
    /// The member's mesh nodes at these distances from its start. It adds unknowns for the movements of the inner ones
    /// and the turns of the ends, all measured from the member's chord.
    /// </summary>
    private MeshNode[] AddNodes(double[] nodes)
    {
        var along = AddInnerUnknowns(nodes.Length, stretches);
        var across = AddInnerUnknowns(nodes.Length, bends);
        var turns = AddInnerUnknowns(nodes.Length, bends);
        turns[0] = AddEndTurn(start: true);
        turns[^1] = AddEndTurn(start: false);
        return [.. nodes.Select((at, node) => new MeshNode(at, along[node], across[node], turns[node]))];
    }

    /// <summary>
    /// Adds an unknown at each inner node, if wanted, and gives each node's row: NoRow where it has none.
    /// </summary>
    private int[] AddInnerUnknowns(int nodeCount, bool wanted)
    {
        var rows = new int[nodeCount];
        Array.Fill(rows, MeshUnknowns.NoRow);
        for (var node = 1; wanted && node < nodeCount - 1; node++)
            rows[node] = unknowns.AddUnknown();
        return rows;
    }

    /// <summary>
    /// Adds the rotation of an end against the chord, and the spring of a semi-rigid end. Returns that rotation's index
    /// in <see cref="MeshUnknowns.Rows"/>, or NoRow if the member does not bend.
    /// </summary>
    private int AddEndTurn(bool start)
    {
        var moment = member.IndexOf(start ? BasicForce.StartMoment : BasicForce.EndMoment);
        // The end's spring is null if it is rigid, 0 if it is hinged, and positive if it is semi-rigid.
        var spring = member.Member.SpringAt(start);
        if (!bends)
        {
            // The member stays straight, so a spring takes the whole turn of the node against the chord.
            if (spring > 0)
                unknowns.AddSpring(unknowns.Deformation(moment), spring.Value);
            return MeshUnknowns.NoRow;
        }
        // A rigid end turns with its node.
        if (spring is null)
            return unknowns.AddRow(unknowns.Deformation(moment));

        // A hinged or semi-rigid end turns by itself, and its spring takes what the node turns beyond that.
        var ownTurn = unknowns.Count;
        var row = unknowns.AddUnknown();
        unknowns.EndTurns[ownTurn] = new Symbol("φ").Of(member.Member.NodeAt(start) + member.Member.NodeAt(!start));
        if (spring > 0)
        {
            var nodeTurnLessOwn = SparseRow.Of(unknowns.Deformation(moment).Entries.Append((ownTurn, -1.0)));
            unknowns.AddSpring(nodeTurnLessOwn, spring.Value);
        }
        return row;
    }

    /// <summary>
    /// The element between two mesh nodes, with the shape functions of the chord, of its ends and of its inside.
    /// </summary>
    private MeshElement ElementBetween(MeshNode start, MeshNode end, ChordRows chord)
    {
        var length = end.At - start.At;
        // The distance from the member's start, as a polynomial in the element's t, which runs from -1 to 1.
        double[] distance = [(end.At + start.At) / 2, length / 2];
        // Each shape goes with the index of the mesh's row that gives its size in terms of the unknowns.
        List<(int Row, ShapeFunction Shape)> shapes =
        [
            (chord.Shift, new ShapeFunction(length, across: [1])),
            (chord.Turn, new ShapeFunction(length, across: distance)),
            (chord.Slide, new ShapeFunction(length, along: [1])),
            (chord.Strain, new ShapeFunction(length, along: distance)),
            (start.Along, ShapeFunction.Axial(length, start: true)),
            (end.Along, ShapeFunction.Axial(length, start: false)),
            (start.Across, ShapeFunction.Deflection(length, start: true)),
            (start.Turn, ShapeFunction.Rotation(length, start: true)),
            (end.Across, ShapeFunction.Deflection(length, start: false)),
            (end.Turn, ShapeFunction.Rotation(length, start: false)),
        ];
        foreach (var shape in InnerShapes(length))
            shapes.Add((unknowns.AddUnknown(), shape));
        // Drop the shapes that this member lacks, and those that supports or rigid members hold at zero.
        shapes.RemoveAll(shape => shape.Row == MeshUnknowns.NoRow || unknowns.Rows[shape.Row].Count == 0);

        int[] rows = [.. shapes.Select(shape => shape.Row)];
        return new MeshElement(index, start.At, end.At, rows, [.. shapes.Select(shape => shape.Shape)]);
    }

    /// <summary>
    /// The shape functions that move neither end of an element: the "bubbles" that raise its degree above the
    /// textbook's cubic, and the shear strains of a member that deforms in shear.
    /// </summary>
    private List<ShapeFunction> InnerShapes(double length)
    {
        var shapes = new List<ShapeFunction>();
        void Add(int count, Func<double, int, ShapeFunction> ofPower) =>
            shapes.AddRange(Enumerable.Range(0, count).Select(power => ofPower(length, power)));

        if (bends && !family.IsTextbook)
            Add(BendingBubbles, ShapeFunction.Bubble);
        if (bends && member.Member.Shear)
        {
            // The textbook's element has just one shear strain, constant along it.
            Add(family.IsTextbook ? 1 : ShearStrains, ShapeFunction.Shearing);
        }
        if (stretches && !family.IsTextbook)
            Add(AxialBubbles, ShapeFunction.AxialBubble);
        return shapes;
    }

    /// <summary>
    /// A node of the mesh at a distance along the member, with the rows of its movements from the chord.
    /// </summary>
    private sealed record MeshNode(double At, int Along, int Across, int Turn);

    /// <summary>The rows of the chord's movement: across it with its turn, and along it with its strain.</summary>
    private sealed record ChordRows(int Shift, int Turn, int Slide, int Strain);
}
