namespace Lintel.Stability;

/// <summary>An assembled matrix of a small mesh, in full, with its unknowns named.</summary>
internal sealed class AssembledMeshMatrix
{
    /// <summary>The most unknowns whose matrices are written out.</summary>
    public const int MostUnknowns = 8;

    private readonly FrameMesh mesh;
    private readonly double[][] columns;
    private readonly Quantity multiplier;

    /// <summary>
    /// Assembles the elements' blocks in full: each column is their product with a unit value of one unknown.
    /// </summary>
    /// <param name="multiplier">What the matrix is multiplied by to give a stiffness.</param>
    public AssembledMeshMatrix(FrameMesh mesh, MatrixBlock[] blocks, Quantity multiplier)
    {
        this.mesh = mesh;
        this.multiplier = multiplier;
        columns = new double[mesh.Unknowns][];
        for (var unknown = 0; unknown < mesh.Unknowns; unknown++)
        {
            var unit = new double[mesh.Unknowns];
            unit[unknown] = 1;
            columns[unknown] = mesh.Multiply(blocks, unit);
        }
    }

    public IReadOnlyList<Symbol> Unknowns => [.. Enumerable.Range(0, mesh.Unknowns).Select(SymbolOf)];

    private int[] NodalFreedoms => mesh.Skeleton.Constraints.Independent;

    /// <summary>
    /// One entry with its unit, or 0 if it is round-off beside the diagonal entries of its row and column.
    /// </summary>
    public Term Entry(int row, int column)
    {
        var scale = Math.Sqrt(Math.Abs(columns[row][row] * columns[column][column]));
        var quantity = Quantity.Stiffness(ComponentOf(row), ComponentOf(column)) / multiplier;
        return new Number(RoundOff.Clean(columns[row][column], scale), quantity);
    }

    /// <summary>
    /// An unknown's symbol: that of a nodal movement, φ for a hinged end's rotation, and otherwise a₁, a₂ ...
    /// </summary>
    private Symbol SymbolOf(int unknown)
    {
        if (unknown < NodalFreedoms.Length)
            return StandardSymbols.Movement(mesh.Skeleton, NodalFreedoms[unknown]);
        return mesh.EndTurns.GetValueOrDefault(unknown) ?? new Symbol("a").Sub(unknown - NodalFreedoms.Length + 1);
    }

    /// <summary>
    /// The component that an unknown moves along. With one element for each member, every unknown that is not at a node
    /// is a rotation.
    /// </summary>
    private int ComponentOf(int unknown) =>
        unknown < NodalFreedoms.Length ? mesh.Skeleton.ComponentOf(NodalFreedoms[unknown]) : Component.Rz;
}
