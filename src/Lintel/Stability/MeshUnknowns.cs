namespace Lintel.Stability;

/// <summary>
/// Numbers the unknowns of a mesh as it is built. It keeps a row for each shape function and spring, which gives its
/// size in terms of those unknowns.
/// </summary>
internal sealed class MeshUnknowns(Skeleton skeleton)
{
    /// <summary>Stands for the row of a shape function that a member does not have.</summary>
    public const int NoRow = -1;

    public Skeleton Skeleton { get; } = skeleton;

    /// <summary>The first unknowns are those that supports and rigid members leave at the nodes.</summary>
    public int Count { get; private set; } = skeleton.Constraints.Independent.Length;

    public List<SparseRow> Rows { get; } = [];

    public List<MatrixBlock> Springs { get; } = [];

    /// <summary>The symbol of each unknown that is the turn of a hinged or semi-rigid end against its chord.</summary>
    public Dictionary<int, Symbol> EndTurns { get; } = [];

    /// <summary>Records a movement in terms of the unknowns, and returns the index of its row.</summary>
    public int AddRow(SparseRow row)
    {
        Rows.Add(row);
        return Rows.Count - 1;
    }

    /// <summary>Adds an unknown inside a member, and returns its row.</summary>
    public int AddUnknown() => AddRow(SparseRow.Unit(Count++));

    public void AddSpring(SparseRow deformation, double stiffness) =>
        Springs.Add(new MatrixBlock([AddRow(deformation)], [stiffness]));

    /// <summary>The deformation that goes with one of the structure's unknown forces.</summary>
    public SparseRow Deformation(int force) => Skeleton.Compatibility[force].Times(Skeleton.Constraints.Transformation);

    /// <summary>Adds the row of the movement of a member's start along a direction.</summary>
    public int AddStartMovement(Element member, Vec direction) => AddRow(NodalRow(member, direction, 1, 0));

    /// <summary>
    /// Adds the row of (end's movement - start's movement)/L along a direction: the chord's rotation where that is
    /// across the member, and its strain where it is along it.
    /// </summary>
    public int AddGradient(Element member, Vec direction) =>
        AddRow(NodalRow(member, direction, -1 / member.Length, 1 / member.Length));

    /// <summary>
    /// A weighted sum of the movements of a member's two nodes along a global direction, as a coefficient for each of
    /// the mesh's unknowns.
    /// </summary>
    private SparseRow NodalRow(Element member, Vec direction, double startWeight, double endWeight)
    {
        (int, double)[] Entries(int node, double weight)
        {
            var local = Skeleton.NodeAxes(node).ToLocal(direction);
            return
            [
                (Skeleton.FreedomOf(node, Component.X), weight * local.X),
                (Skeleton.FreedomOf(node, Component.Y), weight * local.Y),
            ];
        }
        var inFreedoms = SparseRow.Of(Entries(member.Start, startWeight).Concat(Entries(member.End, endWeight)));
        var row = inFreedoms.Times(Skeleton.Constraints.Transformation);

        // Round-off that was left in would pass for a freedom.
        var negligible = Tolerance.Negligible * Math.Abs(startWeight);
        return SparseRow.Of(row.Entries.Where(entry => Math.Abs(entry.Value) > negligible * Arm(entry.Column)));
    }

    /// <summary>The size of the translations that a unit value of a nodal unknown causes.</summary>
    private double Arm(int unknown) =>
        Skeleton.IsRotation(Skeleton.Constraints.Independent[unknown]) ? Skeleton.Size : 1;
}
