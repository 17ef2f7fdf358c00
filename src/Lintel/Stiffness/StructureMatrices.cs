using MatrixEntries = System.Collections.Generic.Dictionary<(int Row, int Column), double>;

namespace Lintel.Stiffness;

/// <summary>Assembles K and f from the members' matrices. Rows and columns are the numbers of the freedoms.</summary>
internal sealed class StructureMatrices
{
    private readonly Solution solution;
    private readonly FreedomNumbering numbering;

    /// <param name="basicStiffnesses">The stiffness of each member's elastic forces.</param>
    public StructureMatrices(Solution solution, FreedomNumbering numbering, MatrixBlock[] basicStiffnesses)
    {
        this.solution = solution;
        this.numbering = numbering;
        Members = new MemberMatrices[Skeleton.Elements.Length];
        foreach (var (index, element) in Skeleton.Elements.Index())
            Members[index] = new MemberMatrices(Skeleton, element, basicStiffnesses[index], numbering);
    }

    public MemberMatrices[] Members { get; }

    /// <summary>The entries of K that are not zero.</summary>
    public MatrixEntries Stiffness => field ??= StiffnessOfFirst(Members.Length);

    /// <summary>The part of K that comes from the springs of supports and joints.</summary>
    public MatrixEntries SpringStiffness => field ??= StiffnessOfFirst(members: 0);

    /// <summary>The fixed-end forces gathered at each number.</summary>
    public double[] FixedEnd => field ??= GatherFixedEndForces();

    /// <summary>f: the nodal loads less the fixed-end forces.</summary>
    public double[] Loads =>
        field ??= [.. numbering.Freedoms.Zip(FixedEnd, (freedom, held) => RoundOff.Sum(Loading.Nodal[freedom], -held))];

    /// <summary>The displacements u₀ that settlements and rigid members impose, for each freedom.</summary>
    public double[] Imposed => field ??= Skeleton.Constraints.ImposedDisplacements(Loading);

    private Skeleton Skeleton => solution.Skeleton;

    private Loading Loading => solution.State.Loading;

    /// <summary>
    /// K from the first so many members, the support springs, and the rotational springs of pins (ties).
    /// </summary>
    public MatrixEntries StiffnessOfFirst(int members)
    {
        var sums = new EntrySums();
        foreach (var member in Members.Take(members))
        {
            foreach (var row in member.Numbers)
            {
                foreach (var column in member.Numbers)
                    sums.Add(row, column, member.Contribution(row, column));
            }
        }
        foreach (var freedom in Skeleton.Springs)
            sums.Add(numbering.NumberOf(freedom), numbering.NumberOf(freedom), Skeleton.SpringAt(freedom));
        foreach (var tie in Skeleton.Ties.Where(tie => tie.Flexibility > 0))
        {
            var twist = tie.Row with { Columns = Array.ConvertAll(tie.Row.Columns, numbering.NumberOf) };
            sums.AddOuterProduct(twist, 1 / tie.Flexibility, twist);
        }
        return sums.NonZero();
    }

    /// <summary>Tᵀ K T z = Tᵀ (f - K u₀), where T gives each freedom in terms of the independent ones, z.</summary>
    public (double[,] Matrix, double[] Loads) Reduced()
    {
        var count = Skeleton.Constraints.Independent.Length;
        var rowsOfT = Array.ConvertAll(numbering.Freedoms, freedom => Skeleton.Constraints.Transformation[freedom]);
        var sums = new EntrySums();
        var loads = Loads.ToArray();
        foreach (var ((row, column), stiffness) in Stiffness)
        {
            sums.AddOuterProduct(rowsOfT[row], stiffness, rowsOfT[column]);
            loads[row] -= stiffness * Imposed[numbering.Freedoms[column]];
        }

        var matrix = new double[count, count];
        foreach (var ((row, column), stiffness) in sums.NonZero())
            matrix[row, column] = stiffness;
        double Gathered(SparseRow shares) =>
            RoundOff.Sum(shares.Entries.Select(entry => entry.Value * loads[entry.Column]));
        return (matrix, Array.ConvertAll(SparseRow.Transpose(rowsOfT, count), Gathered));
    }

    /// <summary>The members' fixed-end forces, summed at the nodes and listed in the order of K's rows.</summary>
    private double[] GatherFixedEndForces()
    {
        var gathered = new double[Skeleton.FreedomCount];
        foreach (var member in Members)
        {
            var element = member.Element;
            var ends = member.FixedEndForces(Loading);
            Skeleton.AddAtNode(gathered, element.Start, element.Axes.ToGlobal(ends.Start));
            Skeleton.AddAtNode(gathered, element.End, element.Axes.ToGlobal(ends.End));
        }
        var roundOff = solution.State.RoundOff;
        return Array.ConvertAll(numbering.Freedoms, freedom =>
            roundOff.Clean(Skeleton.ComponentOf(freedom), gathered[freedom])
        );
    }

    /// <summary>Keeps the terms of each entry apart until the end, so that those that cancel give exactly 0.</summary>
    private sealed class EntrySums
    {
        private readonly Dictionary<(int Row, int Column), List<double>> terms = [];

        public void Add(int row, int column, double value)
        {
            if (!terms.TryGetValue((row, column), out var ofEntry))
                terms[(row, column)] = ofEntry = [];
            ofEntry.Add(value);
        }

        public void AddOuterProduct(SparseRow rows, double factor, SparseRow columns)
        {
            foreach (var (row, left) in rows.Entries)
            {
                foreach (var (column, right) in columns.Entries)
                    Add(row, column, left * factor * right);
            }
        }

        public MatrixEntries NonZero()
        {
            var sums = terms.Select(entry => KeyValuePair.Create(entry.Key, RoundOff.Sum(entry.Value)));
            return sums.Where(sum => sum.Value != 0).ToDictionary();
        }
    }
}
