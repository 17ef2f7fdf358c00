namespace Lintel.MomentDistribution;

/// <summary>The factors of one member's end or support spring at a joint.</summary>
/// <param name="JointStiffness">ΣK.</param>
internal sealed record FactorRow(int Row, Named Stiffness, Term JointStiffness, Term Factor, Term CarryOver);

/// <summary>The columns that a table has under one node, by their rows among the frame's forces.</summary>
internal sealed record JointColumns(int Node, IReadOnlyList<int> Rows);

/// <summary>The head of every table: its columns, and their distribution and carry-over factors as terms.</summary>
internal sealed class FactorTerms(Distributor distributor)
{
    private readonly FactorRow[]?[] atJoints = new FactorRow[]?[distributor.Factors.Length];

    /// <summary>A column for each moment that the distribution can change or needs, grouped by node.</summary>
    public IReadOnlyList<JointColumns> Columns => field ??= FindColumns();

    /// <summary>The rows of all those columns.</summary>
    public IEnumerable<int> Rows => Columns.SelectMany(joint => joint.Rows);

    /// <summary>Whether some end carries over neither a half nor nothing.</summary>
    public bool HasUnusualCarryOver =>
        ByRow
            .Values.Select(row => row.CarryOver.Value)
            .Any(carried => carried != 0 && Math.Abs(carried - 0.5) > Tolerance.Tie);

    private HandFrame Frame => distributor.Frame;

    private Dictionary<int, FactorRow> ByRow =>
        field ??= Enumerable.Range(0, atJoints.Length).SelectMany(At).ToDictionary(factor => factor.Row);

    /// <summary>The factors at a joint, in the order of the far nodes, with any spring last.</summary>
    public IReadOnlyList<FactorRow> At(int joint) => atJoints[joint] ??= Derive(joint);

    /// <summary>The factors of a column, or null where it resists the turning of no joint.</summary>
    public FactorRow? Of(int row) => ByRow.GetValueOrDefault(row);

    /// <summary>The distribution factor of any column: 1 at a pinned end, and 0 at a clamp or on an overhang.</summary>
    public Term Factor(int row)
    {
        if (Frame.EndAt(row) is { Kind: EndKind.Pinned })
            return 1;
        return Of(row)?.Factor ?? 0;
    }

    /// <summary>
    /// The stiffness K, distribution factor K/ΣK and carry-over factor of each beam end and spring at a joint.
    /// </summary>
    private FactorRow[] Derive(int joint)
    {
        var rows = distributor.Factors[joint].Select(factor => factor.Row).OrderBy(FarNode).ToList();
        var stiffnesses = rows.ConvertAll(Stiffness);
        var total = new Sum(stiffnesses);
        FactorRow Factors(int row, Named stiffness) =>
            new(row, stiffness, total, stiffness / total, Frame.EndAt(row)?.CarryOverTerm ?? 0);
        return [.. rows.Zip(stiffnesses, Factors)];
    }

    /// <summary>The node at the far end of a column's beam, as a key to sort by. A spring sorts last.</summary>
    private int FarNode(int row) => Frame.EndAt(row)?.Far.Node ?? int.MaxValue;

    private Named Stiffness(int row) =>
        Frame.EndAt(row)?.StiffnessTerm
        ?? new Named("k", Frame.BarOrSpringAt(row).Stiffness, BeamConstants.RotationalStiffness);

    /// <summary>
    /// The table's columns, grouped by node: one for each beam end that can take a moment and each rotational spring. A
    /// column is known by its row, the index of its moment among the structure's forces.
    /// </summary>
    private List<JointColumns> FindColumns()
    {
        bool HasColumn(MemberEnd end) =>
            !end.IsHinged && end.Kind != EndKind.Rigid && !Frame.Overhangs.ContainsNode(end.Node);
        int NodeOf(int row) => Frame.EndAt(row)?.Node ?? Frame.Skeleton.NodeOf(Frame.BarOrSpringAt(row).Freedom);

        var ends = Frame.Ends.Where(HasColumn).Select(end => end.Row);
        var springs = Frame.BarsAndSprings.Where(Frame.IsRotationalSpring).Select(spring => spring.Row);
        var byNode = ends.Concat(springs).OrderBy(FarNode).GroupBy(NodeOf).OrderBy(rows => rows.Key);
        return [.. byNode.Select(rows => new JointColumns(rows.Key, [.. rows]))];
    }
}
